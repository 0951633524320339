import { ParadigmError } from '../errors/index.js';
import type {
  AspectDefinition,
  AttributeDefinition,
  ElementDefinition,
  KindDefinition,
  ParadigmDefinition,
} from './definition.js';
import { contentGuid } from './guid.js';
import type {
  Aspect,
  Attribute,
  Constraint,
  Kind,
  MetaElement,
  Paradigm,
  Part,
  Role,
  TargetPath,
} from './paradigm.js';
import { parseValue } from './values.js';

/** A name that a definition uses and nothing defines. */
export class UnresolvedNameError extends ParadigmError {
  constructor(
    message: string,
    /** The definition that uses the name. */
    readonly user: object,
  ) {
    super(message);
  }
}

type BuiltParadigm = Paradigm & { readonly definition: ParadigmDefinition };

/** A kind under construction, and the names that are defined directly inside it. */
interface Scope {
  definition: KindDefinition;
  outer: Scope | undefined;
  kind: { -readonly [Key in keyof Kind]: Kind[Key] };
  attributes: Map<string, Attribute>;
  fcoKinds: Map<string, Kind>;
  folderKinds: Map<string, Kind>;
}

/**
 * Resolves a definition's names. Of namesakes in one place the first counts. Names are not checked for their
 * spelling, so whatever a file says can be built; only a name that nothing defines throws.
 */
export function buildParadigm(definition: ParadigmDefinition): Paradigm {
  const scopes = [declareKind(definition.root, undefined)];
  for (const scope of scopes) {
    for (const inner of scope.definition.kinds ?? []) scopes.push(declareKind(inner, scope));
  }
  scopes.forEach(resolveKind);
  const kinds: Kind[] = scopes.map((scope) => scope.kind);
  const kindsByName = byName(kinds);
  let { guid } = definition;
  const paradigm: BuiltParadigm = {
    name: definition.name,
    displayName: definition.displayName || definition.name,
    get guid() {
      return (guid ??= contentGuid(definition));
    },
    version: definition.version ?? '',
    author: definition.author ?? '',
    comment: definition.comment ?? '',
    root: kinds[0]!,
    kinds,
    kind: (name) => kindsByName.get(name),
    definition,
  };
  // Vue and its like would wrap an untagged object in a proxy, whose kinds are not those of its projects.
  Object.defineProperty(paradigm, Symbol.toStringTag, { value: 'Paradigm' });
  return paradigm;
}

/** The definition that a paradigm was built from. Do not change it. */
export function definitionOf(paradigm: Paradigm): ParadigmDefinition {
  const { definition } = paradigm as Partial<BuiltParadigm>;
  if (!definition) throw new ParadigmError('Expected a paradigm, as readParadigm or defineParadigm gives.');
  return definition;
}

function declareKind(definition: KindDefinition, outer: Scope | undefined): Scope {
  const kind: Scope['kind'] = {
    ...buildElement(definition),
    metaKind: definition.metaKind,
    attributes: [],
    constraints: (definition.constraints ?? []).map(buildConstraint),
    childKinds: [],
    roles: [],
    aspects: [],
    targets: buildPaths(definition.targets ?? []),
    joints: (definition.joints ?? []).map(({ src, dst }) => ({ src: buildPaths(src), dst: buildPaths(dst) })),
    attribute: () => undefined,
    role: () => undefined,
    aspect: () => undefined,
  };
  const attributes = byName((definition.attributeDefinitions ?? []).map(buildAttribute));
  const scope: Scope = { definition, outer, kind, attributes, fcoKinds: new Map(), folderKinds: new Map() };
  // The root kind is visible from inside itself, so that it may list itself as a subfolder.
  const siblings = (outer ?? scope)[kind.metaKind === 'folder' ? 'folderKinds' : 'fcoKinds'];
  if (!siblings.has(kind.name)) siblings.set(kind.name, kind);
  return scope;
}

function resolveKind(scope: Scope): void {
  const { definition, kind } = scope;
  const kindNamed = (name: string, user: object): Kind =>
    lookUp(scope, (at) => at.fcoKinds.get(name)) ?? folderNamed(name, user);
  const folderNamed = (name: string, user: object): Kind =>
    lookUp(scope, (at) => at.folderKinds.get(name)) ?? unresolved(scope, 'kind', name, user);

  const attributes = byName(attributesNamed(scope, definition));
  const roles = byName(
    (definition.roles ?? []).map((role) => ({ ...buildElement(role), kind: kindNamed(role.kind, role) })),
  );
  const aspects = byName((definition.aspects ?? []).map((aspect) => buildAspect(aspect, scope, roles)));
  kind.attributes = [...attributes.values()];
  kind.roles = [...roles.values()];
  kind.aspects = [...aspects.values()];
  kind.childKinds = [
    ...new Set([
      ...(definition.subfolders ?? []).map((name) => folderNamed(name, definition)),
      ...(definition.childKinds ?? []).map((name) => kindNamed(name, definition)),
    ]),
  ];
  kind.attribute = (name) => attributes.get(name);
  kind.role = (name) => roles.get(name);
  kind.aspect = (name) => aspects.get(name);
}

function buildAspect(definition: AspectDefinition, scope: Scope, roles: Map<string, Role>): Aspect {
  const parts = new Map<string, Part>();
  for (const part of definition.parts ?? []) {
    if (parts.has(part.role)) continue;
    parts.set(part.role, {
      role: roles.get(part.role) ?? unresolved(scope, 'role', part.role, part),
      primary: part.primary ?? false,
      linked: part.linked ?? false,
      kindAspect: part.kindAspect,
      registry: buildRegistry(part),
    });
  }
  return {
    ...buildElement(definition),
    attributes: attributesNamed(scope, definition),
    parts: [...parts.values()],
    part: (role) => parts.get(role),
  };
}

function attributesNamed(scope: Scope, user: { attributes?: string[] }): Attribute[] {
  return [...new Set(user.attributes)].map(
    (name) => lookUp(scope, (at) => at.attributes.get(name)) ?? unresolved(scope, 'attribute', name, user),
  );
}

function lookUp<T>(scope: Scope, find: (scope: Scope) => T | undefined): T | undefined {
  for (let at: Scope | undefined = scope; at; at = at.outer) {
    const found = find(at);
    if (found) return found;
  }
  return undefined;
}

function unresolved({ kind }: Scope, sort: string, name: string, user: object): never {
  throw new UnresolvedNameError(
    `The ${kind.metaKind} "${kind.name}" uses the ${sort} "${name}", which the paradigm does not define.`,
    user,
  );
}

function buildElement(definition: ElementDefinition): MetaElement {
  const { name, displayName } = definition;
  return { name, displayName: displayName?.trim() ? displayName : name, registry: buildRegistry(definition) };
}

function buildRegistry({ registry = [] }: Pick<ElementDefinition, 'registry'>): Map<string, string> {
  return new Map(registry.filter((entry): entry is [string, string] => entry[1] !== undefined));
}

function buildAttribute(definition: AttributeDefinition): Attribute {
  const { type = 'string', viewable = true } = definition;
  const items = type === 'enum' ? (definition.items ?? []) : [];
  const defaultValue = parseValue(type, definition.defaultText ?? items[0]?.value ?? '') ?? 0;
  return { ...buildElement(definition), type, defaultValue, viewable, items };
}

/** Fills in the defaults of the file format. */
export function buildConstraint(definition: Partial<Constraint>): Constraint {
  return {
    name: definition.name ?? '',
    description: definition.description ?? '',
    expression: definition.expression ?? '',
    ...(definition.check && { check: definition.check }),
    type: definition.type ?? 'eventbased',
    eventMask: (definition.eventMask ?? 0) >>> 0,
    depth: definition.depth ?? 1,
    priority: definition.priority ?? 5,
    namespace: definition.namespace,
  };
}

function buildPaths(paths: readonly string[]): TargetPath[] {
  return [...new Set(paths)].map((path) => path.match(/\S+/g) ?? []).filter((path) => path.length > 0);
}

function byName<T extends { name: string }>(elements: readonly T[]): Map<string, T> {
  const map = new Map<string, T>();
  for (const element of elements) if (!map.has(element.name)) map.set(element.name, element);
  return map;
}
