import { endData, END_NAMES, isWithin, NONE, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { inheritedEnd, inheritedTarget, mapped } from './counterparts.js';

/** Makes the bound target, members or ends of a derived record what its base's give. */
export function followBase(store: Store, record: ObjectRecord): void {
  const base = record.base;
  if (!base) return;
  if (record.metaKind === 'connection') {
    for (const name of END_NAMES) {
      if (!record.bound && record[name]?.bound === false) continue;
      const end = inheritedEnd(record, name);
      store.set(record, name, end ? endData({ ...end, bound: true }) : null);
    }
  } else if (record.bound && record.metaKind === 'reference') {
    store.set(record, 'target', inheritedTarget(record)?.id ?? null);
  } else if (record.bound && record.metaKind === 'set') {
    const members = inheritedMembers(record);
    for (const member of [...(record.members?.keys() ?? NONE)]) {
      if (!members.has(member)) store.setMember(record, member, null);
    }
    for (const member of members) store.setMember(record, member, 'inherited');
  }
}

export function inheritedMembers(set: ObjectRecord): Set<ObjectRecord> {
  const members = [...(set.base?.members?.keys() ?? NONE)].map((member) => inheritedMember(set, member));
  return new Set(members.filter((member) => member !== undefined));
}

/** A set derived into another model cannot reach the base's members. */
export function inheritedMember(set: ObjectRecord, member: ObjectRecord): ObjectRecord | undefined {
  const counterpart = mapped(set, member);
  return counterpart.parent && isWithin(counterpart.parent, set.parent!) ? counterpart : undefined;
}
