import { EditError } from '../errors/index.js';
import { createRefusal, editRefusal, leaveRefusal, refuseIf } from '../rules/access.js';
import { depthRefusal, recursionRefusal, roleIn } from '../rules/containment.js';
import { isIntact, memberRefusal } from '../rules/relations.js';
import {
  describe,
  endsOf,
  isWithin,
  outermost,
  subtree,
  usersOf,
  withDerived,
  type ObjectRecord,
} from '../store/record.js';
import type { Store } from '../store/store.js';
import { withCascade, type Cascade } from './cascade.js';
import { counterpartIn, primaryOf } from './counterparts.js';
import { nextRelid, propagate } from './mirror.js';
import { dropMember } from './relations.js';

export function moveRecords(
  store: Store,
  records: readonly ObjectRecord[],
  parent: ObjectRecord,
  role?: string,
): void {
  refuseIf(createRefusal(parent));
  const roles = new Map<ObjectRecord, string | undefined>();
  for (const record of outermost(records)) {
    refuseIf(leaveRefusal(record, 'moved') ?? editRefusal(record.parent!));
    if (isWithin(parent, record)) throw new EditError(`${describe(record)} cannot be moved into itself.`);
    const isLibraryPlace = record.libraryName !== undefined && parent === store.root;
    const newRole = isLibraryPlace ? undefined : roleIn(parent, record, role);
    if (record.parent !== parent || newRole !== record.roleName) roles.set(record, newRole);
  }
  const roots = [...roles.keys()];
  const contents = subtree(roots);
  refuseIf(recursionRefusal(contents, parent));
  const base = parent.derived && roots.find((root) => root.parent !== parent && isBaseOfPrimary(root));
  if (base) {
    throw new EditError(
      `${describe(base)} has subtypes or instances, so it cannot move into a model that has too.`,
    );
  }

  withCascade(store, (cascade) => {
    cascade.guard(new Set([...withDerived(contents)].flatMap((record) => [record, ...usersOf(record)])));
    const { moved, stranded } = relocate(store, roles, parent);
    const travellers = new Set(subtree(outermost(moved)));
    for (const record of travellers) refuseIf(depthRefusal(record));
    for (const record of travellers) for (const owner of [record, ...usersOf(record)]) cascade.affect(owner);
    cutOutsideRelations(cascade, travellers);
    cascade.destroy(stranded);
    for (const record of roots) {
      if (!record.exists) throw new EditError(`${describe(record)} would be deleted by this move.`);
      propagate(cascade, record);
    }
  });
}

function isBaseOfPrimary(record: ObjectRecord): boolean {
  return [...(record.derived ?? [])].some((derived) => !derived.inherited);
}

/** Moves the records, and their counterparts with them. A counterpart is stranded when they leave its type. */
function relocate(
  store: Store,
  roles: ReadonlyMap<ObjectRecord, string | undefined>,
  parent: ObjectRecord,
): { moved: ObjectRecord[]; stranded: ObjectRecord[] } {
  const moves = [...roles].map(([record, role]) => ({ record, role, destination: parent }));
  const stranded: ObjectRecord[] = [];
  // Planned whole before anything moves, while each counterpart still lies in its own derived tree.
  for (const { record, role, destination } of moves) {
    for (const counterpart of record.derived ?? []) {
      if (!counterpart.inherited) continue;
      const place = counterpartIn(primaryOf(counterpart), destination);
      if (place) moves.push({ record: counterpart, role, destination: place });
      else stranded.push(counterpart);
    }
  }
  for (const { record, role, destination } of moves) {
    if (!record.inherited && record.parent !== destination)
      store.set(record, 'relid', nextRelid(store, destination));
    store.move(record, destination, role, record.inherited ? record.base!.order : undefined);
  }
  return { moved: moves.map(({ record }) => record), stranded };
}

/** Sets and connections that stay behind lose what has moved, unless they reach it through a reference. */
function cutOutsideRelations(cascade: Cascade, travellers: ReadonlySet<ObjectRecord>): void {
  const cut = new Set<ObjectRecord>();
  for (const record of travellers) {
    for (const user of usersOf(record)) {
      if (user.metaKind === 'set') {
        const isLeftBehind = !travellers.has(user) || (user.inherited && memberRefusal(user, record));
        if (isLeftBehind) dropMember(cascade.store, user, record);
      } else if (user.metaKind === 'connection' && !travellers.has(user)) {
        const isAnchored = endsOf(user).some((end) => travellers.has(end.references[0] ?? end.target));
        if (isAnchored || cascade.hasSpoiled(user) || !isIntact(user)) cut.add(user);
      }
    }
  }
  for (const connection of cut) cascade.disconnect(connection);
}
