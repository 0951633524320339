import { EditError } from '../errors/index.js';
import type { Kind, Role } from '../paradigm/index.js';
import { depthOf, describe, type ObjectRecord } from '../store/record.js';
import { rolesFor } from '../store/vocabulary.js';
import { listNames, type Refusal } from './access.js';

/** How deep edits may nest objects: far above real use, and within what the readers accept. */
const DEEPEST_NESTING = 400;
/** How deep files and stored changes may nest them. */
export const DEEPEST_STORED = 1000;

/** What a new child will be. */
export interface Slot {
  readonly kind: Kind;
  readonly role: Role | undefined;
}

/** The slot that `create(name)` means: a role of the parent, or a kind that has one place in it. */
export function slotNamed(parent: ObjectRecord, name: string): Slot {
  const role = parent.kind.role(name);
  if (role) return { kind: role.kind, role };
  const kind = parent.kind.childKinds.find((each) => each.name === name);
  if (kind) return { kind, role: undefined };
  const roles = rolesFor(parent.kind, name);
  if (roles.length === 1) return { kind: roles[0]!.kind, role: roles[0] };
  if (roles.length === 0) throw new EditError(cannotContain(parent, name));
  const choices = listNames(roles.map((each) => each.name));
  throw new EditError(`${name} has several roles in ${describe(parent)}. Name one: ${choices}.`);
}

/** The role that an existing object takes in `parent`: the one asked for, else its present one, else the first. */
export function roleIn(
  parent: ObjectRecord,
  object: { readonly kindName: string; readonly metaKind: string; readonly roleName: string | undefined },
  asked?: string,
): string | undefined {
  const fits = (kind: Kind): boolean => kind.name === object.kindName && kind.metaKind === object.metaKind;
  if (parent.metaKind === 'folder') {
    if (parent.kind.childKinds.some(fits)) return undefined;
    throw new EditError(cannotContain(parent, object.kindName));
  }
  const roles = parent.kind.roles.filter((role) => fits(role.kind));
  if (roles.length === 0) throw new EditError(cannotContain(parent, object.kindName));
  const role = roles.find((each) => each.name === (asked ?? object.roleName));
  if (role || asked === undefined) return (role ?? roles[0]!).name;
  const choices = listNames(roles.map((each) => each.name));
  throw new EditError(`In ${describe(parent)}, ${object.kindName} plays the role ${choices}, not ${asked}.`);
}

function cannotContain(parent: ObjectRecord, name: string): string {
  const legal = [...parent.kind.childKinds, ...parent.kind.roles.map((role) => role.kind)];
  const hint = legal.length > 0 ? ` It holds ${listNames(legal.map((kind) => kind.displayName))}.` : '';
  return `${describe(parent)} cannot contain ${name}.${hint}`;
}

export function depthRefusal(record: ObjectRecord): Refusal {
  return depthOf(record) > DEEPEST_NESTING
    ? `Objects cannot be nested more than ${DEEPEST_NESTING} deep.`
    : undefined;
}

/** Refuses objects that derive from `parent` or from a model around it: the type would contain itself. */
export function recursionRefusal(records: Iterable<ObjectRecord>, parent: ObjectRecord): Refusal {
  const ancestors = new Set<ObjectRecord>();
  for (let step: ObjectRecord | undefined = parent; step; step = step.parent) ancestors.add(step);
  const cleared = new Set<ObjectRecord>();
  for (const record of records) {
    for (let base: ObjectRecord | undefined = record; base && !cleared.has(base); base = base.base) {
      if (ancestors.has(base)) return `${describe(base)} cannot contain itself or anything derived from it.`;
      cleared.add(base);
    }
  }
  return undefined;
}
