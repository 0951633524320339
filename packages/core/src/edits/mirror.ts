import { refuseIf } from '../rules/access.js';
import { depthRefusal, recursionRefusal } from '../rules/containment.js';
import type { OwnData } from '../store/data.js';
import { guidFrom, idFrom, randomGuid } from '../store/identity.js';
import { childrenOf, isWithin, subtree, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { Cascade } from './cascade.js';
import { primaryOf } from './counterparts.js';

// Keeps the contents of derived models the same as their bases'.

/** Issues the parent's next relid. */
export function nextRelid(store: Store, parent: ObjectRecord): number {
  const relid = Math.max(parent.relidCounter, parent.contents?.relidFloor ?? 0) + 1;
  store.set(parent, 'relidCounter', relid);
  return relid;
}

/** Creates an object that is not inherited, with a new id, and a new GUID unless `data` has one. */
export function createOwn(store: Store, parent: ObjectRecord, data: OwnData): ObjectRecord {
  const guid = randomGuid();
  // A literal that starts with a spread and adds keys gets a new hidden class each time, which doubles the cost.
  const own = Object.assign({ guid }, data, { parent: parent.id, relid: nextRelid(store, parent) });
  const record = store.create(idFrom(data.metaKind, guid), own);
  refuseIf(depthRefusal(record));
  return record;
}

/** The identity follows from the parent's and the base's, so that two machines agree on it. */
function createInherited(cascade: Cascade, parent: ObjectRecord, base: ObjectRecord): ObjectRecord {
  const { store } = cascade;
  let guid = guidFrom(`${parent.guid} ${parent.id} ${base.id}`);
  // A child that was detached since may hold the id.
  while (store.records.has(idFrom(base.metaKind, guid))) guid = guidFrom(guid);
  const data = Object.assign(derivedData(base, parent.instance), {
    guid,
    parent: parent.id,
    inherited: true,
  });
  data.order = base.order;
  if (base.roleName !== undefined) data.role = base.roleName;
  const record = store.create(idFrom(base.metaKind, guid), data);
  refuseIf(depthRefusal(record));
  store.set(record, 'base', base.id);
  cascade.affect(record);
  return record;
}

export function derivedData(base: ObjectRecord, instance: boolean): OwnData {
  const data: OwnData = { metaKind: base.metaKind, kind: base.kindName, name: base.name };
  if (instance || base.instance) data.instance = true;
  if (base.metaKind !== 'model' && base.metaKind !== 'atom') data.bound = true;
  return data;
}

/** Fills a new derived record with counterparts of `contents`: its base's descendants, parents first. */
export function mirrorContents(
  cascade: Cascade,
  derived: ObjectRecord,
  contents: readonly ObjectRecord[],
): void {
  const counterparts = new Map([[derived.base, derived]]);
  for (const base of contents)
    counterparts.set(base, createInherited(cascade, counterparts.get(base.parent)!, base));
}

function mirror(cascade: Cascade, parent: ObjectRecord, base: ObjectRecord): ObjectRecord {
  const contents = subtree(base).slice(1);
  const counterpart = createInherited(cascade, parent, base);
  mirrorContents(cascade, counterpart, contents);
  return counterpart;
}

/** Gives every model derived from the record's parent a counterpart of it, where one is missing. */
export function propagate(cascade: Cascade, record: ObjectRecord): void {
  if (!record.parent!.derived) return;
  const pending = [record];
  for (const base of pending) {
    for (const parent of [...(base.parent!.derived ?? [])]) {
      pending.push(parent.contents?.byBase?.get(base) ?? mirror(cascade, parent, base));
    }
  }
}

/**
 * Puts the counterparts of `bases`, given parents first, where those now lie. One that has moved within its type
 * keeps its identity and overrides; one that is missing is made.
 */
export function realign(
  cascade: Cascade,
  bases: readonly ObjectRecord[],
  follows: (model: ObjectRecord) => boolean,
): void {
  for (const first of bases) {
    const pending = [first];
    for (const base of pending) {
      if (!base.parent!.derived) continue;
      const inherited = [...(base.derived ?? [])].filter((each) => each.inherited);
      const byPrimary = new Map(inherited.map((each) => [primaryOf(each), each]));
      for (const parent of [...base.parent!.derived]) {
        if (!follows(parent) || isWithin(parent, base)) continue;
        let counterpart = parent.contents?.byBase?.get(base);
        const stray = counterpart ? undefined : byPrimary.get(primaryOf(parent));
        if (stray && !recursionRefusal(subtree(stray), parent))
          cascade.store.move((counterpart = stray), parent, base.roleName, base.order);
        pending.push(counterpart ?? createInherited(cascade, parent, base));
      }
    }
  }
}

/** Adds the inherited children that derived models lack, and deletes those their base no longer has. */
export function conform(cascade: Cascade, models: Iterable<ObjectRecord>): void {
  for (const model of models) {
    if (!model.exists || !model.base) continue;
    cascade.destroy(
      childrenOf(model).filter((child) => child.inherited && child.base?.parent !== model.base),
    );
    if (!model.exists) continue;
    for (const base of childrenOf(model.base)) {
      // Old files can hold a subtype inside its own base, which lacks its own counterpart.
      if (model.contents?.byBase?.has(base) || isWithin(model, base)) continue;
      propagate(cascade, mirror(cascade, model, base));
    }
  }
}
