import { createProject, type GmeObject, type Project } from '../../project/index.js';
import type { AttributeValue, Paradigm } from '../../paradigm/index.js';
import { compileMetamodel, metaGme } from '../index.js';

type Values = Record<string, AttributeValue>;

/** Draws a metamodel on one sheet. Each object is placed below the one before. */
export class Sheet {
  readonly project: Project;
  readonly sheet: GmeObject;

  constructor(name = 'Language') {
    this.project = createProject(metaGme(), { name });
    this.sheet = this.project.root.create('ParadigmSheet', { name: 'Sheet' });
  }

  add(kind: string, name = kind, attributes: Values = {}): GmeObject {
    return this.sheet.create(kind, {
      name,
      attributes,
      position: { x: 0, y: this.sheet.children.length * 10 },
    });
  }

  proxy(target: GmeObject, attributes: Values = {}): GmeObject {
    return this.sheet.create(`${target.kind.name}Proxy`, { target, attributes });
  }

  line(role: string, src: GmeObject, dst: GmeObject, attributes: Values = {}): GmeObject {
    return this.sheet.connect(src, dst, { role, attributes });
  }

  /** A model in the root folder that contains the given classes. */
  model(name: string, ...children: GmeObject[]): GmeObject {
    const model = this.add('Model', name, { InRootFolder: true });
    for (const child of children) this.line('Containment', child, model);
    return model;
  }

  /** `sort` is '', 'Int' or 'Imp'. Gives the line to the derived class. */
  inherit(base: GmeObject, derived: GmeObject, sort = ''): GmeObject {
    const operator = this.add(`${{ Int: 'Interface', Imp: 'Implementation' }[sort] ?? ''}Inheritance`);
    this.line(`Base${sort}Inheritance`, base, operator);
    return this.line(`Derived${sort}Inheritance`, operator, derived);
  }

  merge(right: GmeObject, left: GmeObject, name = 'Merged'): GmeObject {
    const sort = /^(Folder|Aspect)/.exec(right.kind.name)?.[0];
    const operator = this.add(sort ? `Same${sort}` : 'Equivalence', name);
    this.line(`${sort ? operator.kind.name : 'Equiv'}Right`, right, operator);
    this.line(`${sort ? operator.kind.name : 'Equiv'}Left`, operator, left);
    return operator;
  }

  join(
    connection: GmeObject,
    src: GmeObject,
    dst: GmeObject,
    srcValues: Values = {},
    dstValues: Values = {},
  ): GmeObject {
    const connector = this.add('Connector');
    this.line('SourceToConnector', src, connector, srcValues);
    this.line('ConnectorToDestination', connector, dst, dstValues);
    this.line('AssociationClass', connection, connector);
    return connector;
  }

  /** `sort` is 'Field', 'Enum' or 'Boolean'. */
  attribute(owner: GmeObject, name: string, values: Values = {}, sort = 'Field'): GmeObject {
    const attribute = this.add(`${sort}Attribute`, name, values);
    this.line('HasAttribute', attribute, owner);
    return attribute;
  }

  aspect(name: string, models: GmeObject[], members: GmeObject[], values: Values = {}): GmeObject {
    const aspect = this.add('Aspect', name, values);
    for (const model of models) this.line('HasAspect', aspect, model);
    for (const member of members) aspect.addMember(member);
    return aspect;
  }

  get paradigm(): Paradigm {
    return compileMetamodel(this.project).paradigm!;
  }
}
