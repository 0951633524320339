import type { KindDefinition, ParadigmDefinition } from '../definition.js';
import { contentGuid } from '../guid.js';
import type { Constraint } from '../paradigm.js';
import { aspectsOf } from './aspects.js';
import { attributesOf } from './attributes.js';
import { defineConstraints, defineFunctions } from './constraints.js';
import { containmentOf, countConstraints, type Containment } from './containment.js';
import { SpecifiedKinds, type SpecifiedKind } from './kinds.js';
import { checkName, checkShape, DESCRIBED, isList, mistake, namesIn } from './mistakes.js';
import { registryOf } from './preferences.js';
import { jointSpecsOf, Relations } from './relations.js';
import type { RootSpec, UntypedSpec } from './spec.js';

const ROOT = 'RootFolder';
const GUID = /^\{?([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})\}?$/i;

const PARADIGM = {
  name: 'string!',
  displayName: 'string',
  version: 'string',
  guid: 'string',
  author: 'string',
  comment: 'string',
  kinds: 'object!',
  root: 'array object',
  constraints: 'object',
  functions: 'object',
};

/** Spells out what a specification leaves to defaults and inheritance. Throws at its first mistake. */
export function translateSpec(spec: UntypedSpec): ParadigmDefinition {
  checkShape('paradigm', spec, PARADIGM);
  checkName('name', spec.name);
  const kinds = new SpecifiedKinds(spec.kinds);
  const containment = containmentOf(kinds);
  const relations = new Relations(kinds, containment);
  relations.placeLooseConnections();

  const constraints = new Map<string, Partial<Constraint>[]>();
  for (const [owner, specs] of Object.entries(spec.constraints ?? {})) {
    if (owner !== ROOT) kinds.get('constraints', owner);
    constraints.set(owner, defineConstraints(owner, specs));
  }

  const defineKind = (kind: SpecifiedKind): KindDefinition => {
    const attributes = attributesOf(kind);
    const inherited = kind.lineage.flatMap(({ name }) => constraints.get(name) ?? []);
    const definition: KindDefinition = {
      name: kind.name,
      displayName: kind.spec.displayName,
      metaKind: kind.metaKind,
      registry: [...new Map(kind.lineage.flatMap(({ place, spec }) => registryOf(place, spec.preferences)))],
      attributes: attributes.map(({ name }) => name),
      attributeDefinitions: attributes,
      constraints: [...new Map(inherited.map((constraint) => [constraint.name, constraint])).values()],
    };
    addRules(definition, kind, containment, relations);
    return definition;
  };

  const root: RootSpec = isList(spec.root) ? { contains: spec.root } : (spec.root ?? {});
  checkShape('root', root, { ...DESCRIBED, contains: 'array' });
  const { name, displayName, version, author, comment } = spec;
  return {
    name,
    displayName,
    version,
    author,
    comment,
    // From what the user wrote, not from our defaults, which a later version may change.
    guid: spec.guid === undefined ? contentGuid(spec) : guidOf(spec.guid),
    root: {
      name: ROOT,
      metaKind: 'folder',
      displayName: root.displayName,
      registry: registryOf('root', root.preferences),
      constraints: [...(constraints.get(ROOT) ?? []), ...defineFunctions(spec.functions)],
      kinds: kinds.concrete.map(defineKind),
      childKinds: rootKinds(root, kinds, containment),
    },
  };
}

function addRules(
  definition: KindDefinition,
  kind: SpecifiedKind,
  containment: Containment,
  relations: Relations,
): void {
  const roles = containment.get(kind) ?? [];
  switch (kind.metaKind) {
    case 'folder':
      definition.childKinds = roles.map(({ name }) => name);
      break;
    case 'model':
      definition.roles = roles.map(({ name, kind, options, place }) => ({
        name,
        kind: kind.name,
        displayName: options.displayName,
        registry: registryOf(place, options.preferences),
      }));
      definition.aspects = aspectsOf(kind, roles, definition.attributeDefinitions!, relations);
      definition.constraints = definition.constraints!.concat(countConstraints(kind, roles));
      break;
    case 'reference':
      definition.targets = relations.targetsOf(kind);
      break;
    case 'set':
      definition.targets = relations.membersOf(kind);
      break;
    case 'connection': {
      definition.joints = relations.jointsOf(kind);
      const isDirected = !jointSpecsOf(kind).some((joint) => joint.bidirectional);
      const hasStyle = definition.registry!.some(([key]) => key === 'srcStyle' || key === 'dstStyle');
      if (isDirected && !hasStyle) definition.registry!.push(['dstStyle', 'arrow']);
    }
  }
}

/** Unless the specification says, the root holds the models and folders that nothing else holds. */
function rootKinds(root: RootSpec, kinds: SpecifiedKinds, containment: Containment): string[] {
  const namesOf = (list: SpecifiedKind[]): string[] => list.map(({ name }) => name);
  if (root.contains) {
    const names = namesIn('root', root.contains);
    return [
      ...new Set(names.flatMap((name) => (name === ROOT ? ROOT : namesOf(kinds.family('root', name))))),
    ];
  }
  const held = new Set(
    [...containment].flatMap(([holder, roles]) =>
      roles.map(({ kind }) => kind).filter((kind) => kind !== holder),
    ),
  );
  const containers = [...containment.keys()];
  const candidates = [
    containers.filter((kind) => !held.has(kind)),
    containers,
    kinds.concrete.filter(({ metaKind }) => metaKind === 'atom' || metaKind === 'reference'),
  ];
  return namesOf(candidates.find((list) => list.length > 0) ?? []);
}

function guidOf(text: string): string {
  const digits = GUID.exec(text)?.[1];
  return digits
    ? `{${digits.toUpperCase()}}`
    : mistake('guid', `"${text}" is not a GUID. Leave it out to get one.`);
}
