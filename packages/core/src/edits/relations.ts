import { EditError } from '../errors/index.js';
import type { MetaKind } from '../paradigm/index.js';
import { editRefusal, existenceRefusal, refuseIf } from '../rules/access.js';
import {
  endPath,
  endsRefusal,
  loopRefusal,
  memberRefusal,
  redirectionRefusal,
  targetRefusal,
} from '../rules/relations.js';
import type { EndPoint } from '../rules/relations.js';
import {
  describe,
  endData,
  END_NAMES,
  withDerived,
  type EndName,
  type ObjectRecord,
} from '../store/record.js';
import type { Store } from '../store/store.js';
import { withCascade, type Cascade } from './cascade.js';
import { endThrough, samePort } from './counterparts.js';
import { inheritedMember } from './follow.js';

function checkOwner(record: ObjectRecord, metaKind: MetaKind, other: ObjectRecord | undefined): void {
  if (record.metaKind !== metaKind) throw new EditError(`${describe(record)} is not a ${metaKind}.`);
  refuseIf(editRefusal(record) ?? (other && existenceRefusal(other)));
}

/** With `rewire`, connections through the reference move to the new model's ports instead of refusing. */
export function refer(
  store: Store,
  reference: ObjectRecord,
  target: ObjectRecord | undefined,
  rewire: boolean,
): void {
  checkOwner(reference, 'reference', target);
  refuseIf(targetRefusal(reference, target));
  const [through] = reference.connectionsThrough ?? [];
  if (through && target !== reference.target && !rewire) {
    throw new EditError(
      `${describe(through)} runs through ${describe(reference)}. Delete it first, or redirect.`,
    );
  }
  retarget(store, reference, rewire, () => {
    store.set(reference, 'bound', false);
    store.set(reference, 'target', target?.id ?? null);
    refuseIf(redirectionRefusal(reference));
    if (reference.base) overrideEnds(store, reference);
  });
}

/** Changes a relation, minding the connections through it and through what derives from it. */
function retarget(store: Store, record: ObjectRecord, rewire: boolean, change: () => void): void {
  // Most references have nothing that follows them, and nothing to make a loop with.
  const isAlone = !record.base && !record.derived && !record.referrers && !record.connectionsThrough;
  if (isAlone) {
    change();
    return refuseIf(loopRefusal(record));
  }
  const edit = (cascade: Cascade): void => {
    for (const each of withDerived([record])) cascade.guard(each.connectionsThrough ?? []);
    change();
    cascade.affect(record);
  };
  withCascade(store, edit, { rewire });
}

/** GME loads an end through a redirected reference only when the file spells it out as overridden. */
function overrideEnds(store: Store, reference: ObjectRecord): void {
  for (const connection of [...(reference.connectionsThrough ?? [])]) {
    for (const name of END_NAMES) {
      const former = connection[name];
      if (!former?.bound || former.references[0] !== reference || endPath(connection.parent!, former))
        continue;
      const port = connection.base?.[name]?.target;
      const end = port && endThrough(reference, (model) => samePort(port, model));
      if (!end) continue;
      store.set(connection, 'bound', false);
      store.set(connection, name, endData({ ...end, bound: false }));
    }
  }
}

export function setEnd(store: Store, connection: ObjectRecord, name: EndName, end: EndPoint): void {
  checkOwner(connection, 'connection', end.target);
  if (!END_NAMES.includes(name)) throw new EditError(`A connection's ends are src and dst, not ${name}.`);
  const [src, dst] = name === 'src' ? [end, connection.dst] : [connection.src, end];
  if (src && dst) refuseIf(endsRefusal(connection.parent!, [connection.kind], src, dst));
  if (end.target === connection) throw new EditError(`${describe(connection)} cannot end on itself.`);
  store.set(connection, 'bound', false);
  store.set(connection, name, endData({ ...end, bound: false }));
  withCascade(store, (cascade) => cascade.affect(connection));
}

export function addMember(store: Store, set: ObjectRecord, member: ObjectRecord): void {
  checkOwner(set, 'set', member);
  refuseIf(memberRefusal(set, member));
  if (set.members?.has(member)) return;
  store.set(set, 'bound', false);
  store.setMember(set, member, 'own');
  passDown(set, member, (derived, counterpart) => {
    if (derived.members?.has(counterpart)) return false;
    store.setMember(derived, counterpart, 'inherited');
    return true;
  });
}

export function removeMember(store: Store, set: ObjectRecord, member: ObjectRecord): void {
  checkOwner(set, 'set', member);
  if (!set.members?.has(member)) throw new EditError(`${describe(member)} is not in ${describe(set)}.`);
  store.set(set, 'bound', false);
  dropMember(store, set, member);
}

export function dropMember(store: Store, set: ObjectRecord, member: ObjectRecord): void {
  store.setMember(set, member, null);
  passDown(set, member, (derived, counterpart) => {
    if (derived.members?.get(counterpart) !== 'inherited') return false;
    store.setMember(derived, counterpart, null);
    return true;
  });
}

/** Offers a membership change to each derived set, and on below those that `apply` changed. */
function passDown(
  set: ObjectRecord,
  member: ObjectRecord,
  apply: (derived: ObjectRecord, counterpart: ObjectRecord) => boolean,
): void {
  const pending = [[set, member] as const];
  for (const [base, baseMember] of pending) {
    for (const derived of base.derived ?? []) {
      const counterpart = inheritedMember(derived, baseMember);
      if (counterpart && apply(derived, counterpart)) pending.push([derived, counterpart]);
    }
  }
}

/** Makes the target, members or ends follow the base again. */
export function revert(store: Store, record: ObjectRecord): void {
  refuseIf(editRefusal(record));
  if (!record.base || record.metaKind === 'model' || record.metaKind === 'atom') {
    throw new EditError(`${describe(record)} has no target, members or ends to take from a base.`);
  }
  retarget(store, record, true, () => {
    store.set(record, 'bound', true);
    store.set(record, 'otherEnds', null);
  });
}
