import type { KindSpec, PartOptions, RoleOptions } from '../../paradigm/define/spec.js';
import * as attributes from './attributes.js';
import { LABELS } from './labels.js';

// Abstract kinds shape this definition only; MetaGME's files know just the concrete ones.
// The aspect bases (Core, Structure, Views, Rules, Fields) say where on a sheet a kind is drawn.

type Kinds = Record<string, KindSpec>;

const decorator = 'Mga.Decorator.MetaDecorator';
const BOX = { decorator, namePosition: 8 };

/** A class and its proxy, with a base for the two. */
function withProxy(name: string, bases: string[], own: KindSpec = {}): Kinds {
  const either = `Any${name}`;
  return {
    [either]: { abstract: true, extends: bases },
    [name]: { extends: either, ...own },
    [`${name}Proxy`]: { extends: either, refersTo: name },
  };
}

function operator(base: string, autorouterPref: string): KindSpec {
  return { extends: base, preferences: { decorator, autorouterPref } };
}

function line(
  base: string,
  displayName: string,
  from: KindSpec['from'],
  to: string | string[],
  more: KindSpec = {},
): KindSpec {
  return {
    extends: base,
    displayName,
    from,
    to,
    ...more,
    preferences: { dstStyle: 'butt', ...more.preferences },
  };
}

function inheritance(name: string, infix: string): Kinds {
  return {
    [name]: operator('InheritanceOperator', 'Sn'),
    [`Base${infix}Inheritance`]: line('Core', 'Base class', 'Class', name),
    [`Derived${infix}Inheritance`]: line('Core', 'Derived class', name, 'Class'),
  };
}

function merger(name: string, prefix: string, base: string, operand: string): Kinds {
  return {
    [name]: operator(base, 'Ew'),
    [`${prefix}Right`]: line(base, 'Right operand', operand, name),
    [`${prefix}Left`]: line(base, 'Left operand', name, operand),
  };
}

const diamond = { dstStyle: 'diamond' };
const shown = (role: string): PartOptions => ({ role, primary: false });
const GROUPS = ['Core', 'Structure', 'Views', 'Rules', 'Fields'];

const ON_SHEET: Kinds = {
  ...Object.fromEntries(GROUPS.map((name) => [name, { abstract: true }])),

  Class: { abstract: true, extends: 'Core', attributes: attributes.COMMON, preferences: BOX },
  Drawn: { abstract: true, extends: 'Class', attributes: attributes.LOOK },
  DrawnModel: { abstract: true, extends: 'Drawn', attributes: attributes.MODEL },
  Boxed: { abstract: true, preferences: BOX },
  ...withProxy('FCO', ['Drawn']),
  ...withProxy('Atom', ['Drawn']),
  ...withProxy('Model', ['DrawnModel'], { preferences: { itemResizable: true } }),
  ...withProxy('Reference', ['Drawn']),
  ...withProxy('Set', ['Drawn']),
  ...withProxy('Connection', ['Class'], { attributes: attributes.LINE }),
  ...withProxy('Folder', ['Core', 'Boxed'], { attributes: attributes.FOLDER }),
  ...withProxy('Aspect', ['Views', 'Boxed'], {
    attributes: attributes.ASPECT,
    members: ['Class', 'Containment'],
  }),

  Containment: line('Structure', 'Containment', 'Class', 'AnyModel', {
    attributes: attributes.CONTAINMENT,
    preferences: { ...diamond, srcLabel1: '%Rolename%', srcLabel2: '%Cardinality%' },
  }),
  FolderContainment: line('Structure', 'Folder containment', ['Class', 'AnyFolder'], 'AnyFolder', {
    attributes: { Cardinality: attributes.Cardinality },
    preferences: diamond,
  }),
  ReferTo: line('Structure', 'Refers to', 'AnyReference', 'Class', {
    attributes: attributes.REFER_TO,
    preferences: { dstStyle: 'arrow' },
  }),
  SetMembership: line('Structure', 'Set membership', 'Class', 'AnySet', { preferences: diamond }),
  Connector: { extends: 'Structure', preferences: { decorator } },
  SourceToConnector: line('Structure', 'Source', 'Class', 'Connector', {
    attributes: attributes.SOURCE,
    preferences: { srcLabel1: '%srcRolename%', srcLabel2: '%Cardinality%' },
  }),
  ConnectorToDestination: line('Structure', 'Destination', 'Connector', 'Class', {
    attributes: attributes.DESTINATION,
    preferences: { dstLabel1: '%dstRolename%', dstLabel2: '%Cardinality%' },
  }),
  AssociationClass: line('Structure', 'Connection class', 'AnyConnection', 'Connector', {
    bidirectional: true,
    preferences: { lineType: 'dash' },
  }),

  InheritanceOperator: { abstract: true, extends: 'Core' },
  ...inheritance('Inheritance', ''),
  ...inheritance('InterfaceInheritance', 'Int'),
  ...inheritance('ImplementationInheritance', 'Imp'),
  ...merger('Equivalence', 'Equiv', 'Core', 'Class'),
  ...merger('SameFolder', 'SameFolder', 'Core', 'AnyFolder'),
  ...merger('SameAspect', 'SameAspect', 'Views', 'AnyAspect'),
  HasAspect: line('Views', 'Aspect of', 'Aspect', 'AnyModel', { preferences: diamond }),

  Attribute: { abstract: true, extends: ['Fields', 'Boxed'], attributes: attributes.ATTRIBUTE },
  FieldAttribute: { extends: 'Attribute', attributes: attributes.FIELD },
  BooleanAttribute: { extends: 'Attribute', attributes: attributes.BOOLEAN },
  EnumAttribute: { extends: 'Attribute', attributes: attributes.ENUM },
  HasAttribute: line('Fields', 'Attribute of', 'Attribute', 'Class', { preferences: diamond }),

  Constraint: { extends: 'Rules', attributes: attributes.CONSTRAINT, preferences: { decorator } },
  ConstraintFunc: { extends: 'Rules', attributes: attributes.FUNCTION, preferences: { decorator } },
  HasConstraint: line('Rules', 'Constraint of', 'Constraint', ['Class', 'AnyFolder']),
};

/** A label goes on the role, since a new object is named after its kind's. */
function roleOf([kind, spec]: [string, KindSpec]): [string, RoleOptions][] {
  const proxy = spec.refersTo && `Proxy of ${String(spec.refersTo)}`;
  return spec.abstract
    ? []
    : [[kind, { kind, displayName: LABELS.get(kind)?.[0] ?? proxy ?? spec.displayName }]];
}

function described([kind, spec]: [string, KindSpec]): [string, KindSpec] {
  const description = LABELS.get(kind)?.[1];
  return [kind, description ? { ...spec, preferences: { ...spec.preferences, description } } : spec];
}

export const KINDS: Kinds = {
  SheetFolder: { metaKind: 'folder', contains: ['ParadigmSheet'] },
  ParadigmSheet: {
    contains: Object.fromEntries(Object.entries(ON_SHEET).flatMap(roleOf)),
    preferences: { namePosition: 0 },
    aspects: {
      ClassDiagram: { displayName: 'Class Diagram', parts: ['Core', 'Structure'] },
      Visualization: ['Views', shown('Core'), shown('Structure')],
      Constraints: ['Rules', shown('Core')],
      Attributes: ['Fields', shown('Core')],
      All: GROUPS,
    },
  },
  ...Object.fromEntries(Object.entries(ON_SHEET).map(described)),
};
