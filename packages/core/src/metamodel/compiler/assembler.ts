import type { AspectDefinition, KindDefinition } from '../../paradigm/definition.js';
import type { MetaKind } from '../../paradigm/index.js';
import type { GmeObject } from '../../project/index.js';
import type { PartChoice } from '../choices.js';
import type { CompiledName } from '../compile.js';
import { Aspects } from './aspects.js';
import { Attributes } from './attributes.js';
import { cardinalityConstraints } from './cardinalities.js';
import { checkWhole, contentsOf } from './checks.js';
import { Constraints, type CompiledConstraint } from './constraints.js';
import type { Drawing } from './drawing.js';
import { SORTS, type Element } from './element.js';
import { Metarefs } from './metarefs.js';
import { Preferences } from './preferences.js';
import { Relations } from './relations.js';
import { Roles } from './roles.js';
import { rootStorage, storageOf, type Storage } from './storage.js';

const ROOT = 'RootFolder';

/** Puts the results of the other steps together as kinds, and records where each name came from. */
export class Assembler {
  readonly names: CompiledName[] = [];
  readonly parts: PartChoice[] = [];
  readonly aspects: Aspects;
  readonly #roles: Roles;
  readonly #relations: Relations;
  readonly #attributes: Attributes;
  readonly #preferences: Preferences;
  readonly #constraints: Constraints;
  readonly #cardinalities: Map<Element, CompiledConstraint[]>;
  readonly #metarefs = new Metarefs();
  readonly #storages = new Map<GmeObject, Storage>();

  constructor(private readonly drawing: Drawing) {
    this.#roles = new Roles(drawing);
    this.#relations = new Relations(drawing, this.#roles);
    this.aspects = new Aspects(drawing, this.#roles, this.#relations);
    this.#attributes = new Attributes(drawing);
    this.#preferences = new Preferences(drawing);
    this.#constraints = new Constraints(drawing);
    this.#cardinalities = cardinalityConstraints(drawing, this.#roles, this.#relations);
    checkWhole(drawing, this.#roles, this.#relations);
  }

  root(): KindDefinition {
    const elements = SORTS.flatMap((sort) => (sort === 'Aspect' ? [] : this.drawing.ofSort(sort))).filter(
      ({ abstract }) => !abstract,
    );
    const root: KindDefinition = {
      name: ROOT,
      metaKind: 'folder',
      metaref: '1000',
      constraints: this.#recordConstraints(ROOT, ROOT, this.#constraints.ofRoot),
      attributeDefinitions: this.#attributes.globals.map(({ object, definition }) =>
        this.#numbered(definition, object),
      ),
      kinds: elements.map((element) => this.#kind(element)),
      ...holding(elements.filter((element) => element.inRootFolder)),
    };
    this.#metarefs.finish(this.drawing.project);
    return root;
  }

  #kind(element: Element): KindDefinition {
    const { name, survivor, sort } = element;
    const attributes = this.#attributes.of(element);
    const attributeNames = attributes.map((attribute) => attribute.name);
    const registry = this.#preferences.of(element, attributeNames);
    if (sort === 'Reference' && !this.#relations.showsPorts(element)) registry.set('showPorts', 'false');
    for (const object of element.members) this.names.push({ sort: 'kind', key: keyOf(object), object, name });
    for (const { object, name: attribute } of attributes) {
      this.names.push({
        sort: 'attribute',
        key: `${keyOf(survivor)} ${keyOf(object)}`,
        object,
        owner: name,
        name: attribute,
      });
    }
    const constraints = this.#constraints.of(element).concat(this.#cardinalities.get(element) ?? []);
    const kind = this.#numbered<KindDefinition>(
      {
        name,
        metaKind: sort.toLowerCase() as MetaKind,
        displayName: element.displayName || undefined,
        registry: [...registry],
        attributes: attributeNames,
        constraints: this.#recordConstraints(name, keyOf(survivor), constraints),
      },
      survivor,
    );
    kind.attributeDefinitions = attributes
      .filter(({ isGlobal }) => !isGlobal)
      .map(({ object, definition }) => this.#numbered(definition, object, name));

    if (sort === 'Folder') Object.assign(kind, holding(contentsOf(this.drawing, element)));
    if (sort === 'Reference')
      kind.targets = this.#relations
        .targetsOf(element)
        .map((target) => target.name)
        .sort();
    if (sort === 'Set') kind.targets = this.#relations.membersOf(element);
    if (sort === 'Connection') kind.joints = this.#relations.jointsOf(element);
    if (sort === 'Model') {
      const viewable = attributes
        .filter(({ definition }) => definition.viewable)
        .map((attribute) => attribute.name);
      kind.roles = this.#modelRoles(element);
      kind.aspects = this.#modelAspects(element, viewable);
    }
    return kind;
  }

  #modelRoles(model: Element): KindDefinition['roles'] {
    return this.#roles.in(model).map(({ name, kind, lines }) => {
      for (const line of lines) {
        const key = `${keyOf(model.survivor)} ${keyOf(line)} ${keyOf(kind.survivor)}`;
        this.names.push({ sort: 'role', key, object: line, owner: model.name, name });
      }
      return this.#numbered({ name, kind: kind.name }, kind.survivor, model.name, name);
    });
  }

  #modelAspects(model: Element, attributes: string[]): AspectDefinition[] {
    const { root } = this.drawing.project;
    const parts = this.aspects.partsOf(model, (kind) => this.#storage(kind.survivor));
    for (const { choice } of parts) this.parts.push(choice);
    return this.aspects.of(model).map(({ name, element }) => {
      const object = element?.survivor ?? model.survivor;
      this.names.push({
        sort: 'aspect',
        key: `${keyOf(model.survivor)} ${keyOf(object)}`,
        object,
        owner: model.name,
        name,
      });
      const aspect = {
        name,
        displayName: element?.displayName || undefined,
        attributes,
        parts: parts
          .filter(({ choice }) => choice.aspect === name)
          .map(({ role, choice: { primary, kindAspect } }) =>
            this.#numbered(
              { role: role.name, linked: role.port, primary, kindAspect },
              role.kind.survivor,
              model.name,
              role.name,
              name,
            ),
          ),
      };
      return this.#metarefs.assign(
        aspect,
        rootStorage(root, 'AspectRegistry/AspectMetaRefs').get(`${name}/MetaRef/${model.name}`),
      );
    });
  }

  #recordConstraints(
    owner: string,
    ownerKey: string,
    constraints: CompiledConstraint[],
  ): KindDefinition['constraints'] {
    return constraints.map(({ name, object, definition }) => {
      this.names.push({ sort: 'constraint', key: `${ownerKey} ${keyOf(object)}`, object, owner, name });
      return definition;
    });
  }

  /** A copy of the definition with the metaref that is stored for the object, at a path below its own. */
  #numbered<T extends object>(definition: T, object: GmeObject, ...path: string[]): T {
    return this.#metarefs.assign(
      { ...definition },
      this.#storage(object).get(['MetaRef', ...path].join('/')),
    );
  }

  #storage(object: GmeObject): Storage {
    if (!this.#storages.has(object)) this.#storages.set(object, storageOf(object));
    return this.#storages.get(object)!;
  }
}

function holding(contents: Element[]): Pick<KindDefinition, 'subfolders' | 'childKinds'> {
  const names = (folders: boolean): string[] =>
    contents
      .filter(({ sort }) => (sort === 'Folder') === folders)
      .map(({ name }) => name)
      .sort();
  return { subfolders: names(true), childKinds: names(false) };
}

/** Two copies of one library have the same GUIDs. */
function keyOf({ library, guid }: GmeObject): string {
  return library ? `${library.relid} ${guid}` : guid;
}
