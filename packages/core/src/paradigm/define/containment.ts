import {
  allowsAnyCount,
  cardinalityExpression,
  countOfParts,
  describeCardinality,
  parseCardinality,
} from '../cardinality.js';
import type { Constraint } from '../paradigm.js';
import type { SpecifiedKind, SpecifiedKinds } from './kinds.js';
import { checkName, checkShape, checkSort, DESCRIBED, isList, mistake, namesIn } from './mistakes.js';
import type { RoleOptions } from './spec.js';

const ROLE = { ...DESCRIBED, kind: 'string!', count: 'number string', hidden: 'boolean' };

/** A role of a model, or a kind that a folder may hold. */
export interface SpecifiedRole {
  name: string;
  /** The name in the specification, which may stand for a role for each of several kinds. */
  given: string;
  kind: SpecifiedKind;
  options: Partial<RoleOptions>;
  port: boolean;
  place: string;
}

/** What each concrete model and folder holds. */
export type Containment = ReadonlyMap<SpecifiedKind, SpecifiedRole[]>;

export function containmentOf(kinds: SpecifiedKinds): Containment {
  const containers = kinds.concrete.filter(({ metaKind }) => metaKind === 'model' || metaKind === 'folder');
  return new Map(containers.map((container) => [container, rolesOf(container, kinds)]));
}

/** Whether a name in the specification means this role: by the role's name, its kind or a base of that. */
export function means(name: string, role: SpecifiedRole): boolean {
  return role.name === name || role.given === name || role.kind.is(name);
}

export function plainRole(kind: SpecifiedKind, place: string): SpecifiedRole {
  return { name: kind.name, given: kind.name, kind, options: {}, port: false, place };
}

function rolesOf(container: SpecifiedKind, kinds: SpecifiedKinds): SpecifiedRole[] {
  const roles = new Map<string, SpecifiedRole>();
  const add = (place: string, given: string, options: RoleOptions): void => {
    const family = kinds.family(place, options.kind);
    for (const kind of family) {
      checkHolds(place, container, kind);
      const name = given === options.kind ? kind.name : family.length > 1 ? kind.name + given : given;
      const other = roles.get(name)?.kind ?? kind;
      if (other !== kind) mistake(place, `The role "${name}" is for both ${other.name} and ${kind.name}.`);
      roles.set(name, { name, given, kind, options, port: false, place });
    }
  };
  for (const owner of container.lineage) {
    const place = `${owner.place}.contains`;
    const { contains = [] } = owner.spec;
    if (isList(contains)) {
      for (const kind of namesIn(place, contains)) add(place, kind, { kind });
      continue;
    }
    if (container.metaKind === 'folder') mistake(place, 'A folder has no roles. Give a list of kinds.');
    for (const [given, spec] of Object.entries(contains)) {
      checkName(place, given);
      checkSort(`${place}.${given}`, spec, 'string object');
      const options = typeof spec === 'string' ? { kind: spec } : spec;
      checkShape(`${place}.${given}`, options, ROLE);
      add(`${place}.${given}`, given, options);
    }
  }
  for (const owner of container.lineage) {
    const place = `${owner.place}.ports`;
    for (const name of namesIn(place, owner.spec.ports)) {
      const held = [...roles.values()];
      const isRole = held.some((role) => role.given === name || role.name === name);
      for (const kind of isRole ? [] : kinds.family(place, name)) {
        if (!held.some((role) => role.kind === kind) && !roles.has(kind.name)) {
          checkHolds(place, container, kind);
          roles.set(kind.name, plainRole(kind, place));
        }
      }
      for (const role of rolesNamed(name, [...roles.values()])) role.port = true;
    }
  }
  return [...roles.values()];
}

/** The roles that the specification gave under a name or, failing that, those that the name means. */
export function rolesNamed(name: string, roles: readonly SpecifiedRole[]): SpecifiedRole[] {
  const given = roles.filter((role) => role.given === name || role.name === name);
  return given.length > 0 ? given : roles.filter((role) => role.kind.is(name));
}

function checkHolds(place: string, container: SpecifiedKind, kind: SpecifiedKind): void {
  if (container.metaKind === 'model' && kind.metaKind === 'folder') {
    mistake(place, `A model cannot hold the folder "${kind.name}".`);
  }
}

/** The constraints that the `count` settings of a model's roles stand for. */
export function countConstraints(
  model: SpecifiedKind,
  roles: readonly SpecifiedRole[],
): Partial<Constraint>[] {
  const constraints: Partial<Constraint>[] = [];
  for (const options of new Set(roles.map((role) => role.options))) {
    const group = roles.filter((role) => role.options === options);
    const { place, given } = group[0]!;
    const ranges = parseCardinality(String(options.count ?? ''));
    if (typeof ranges === 'string') mistake(`${place}.count`, ranges);
    if (allowsAnyCount(ranges)) continue;
    constraints.push({
      name: `Valid${model.name.replaceAll(':', '_')}PartCardinality${constraints.length + 1}`,
      description: `${model.spec.displayName ?? model.name} needs ${describeCardinality(ranges)} of ${options.displayName ?? given}.`,
      expression: cardinalityExpression(countOfParts(group.map((role) => role.name)), ranges),
      priority: 1,
    });
  }
  return constraints;
}
