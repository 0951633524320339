import { hasMadeUpGuid } from '../diff/matching.js';
import { childrenOf, NONE, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { Clipping, Place } from './clipping.js';

/** Gives the object of this project that stands for one of a clipping's ids. */
export type Locator = (id: string) => ObjectRecord | undefined;

/** Finds an object by id and GUID, or by GUID alone, which needs a pass over the project. */
export function finder(store: Store): (id: string, guid: string | undefined) => ObjectRecord | undefined {
  let byGuid: Map<string, ObjectRecord> | undefined;
  return (id, guid) => {
    if (guid === undefined) return undefined;
    if (store.records.get(id)?.guid === guid) return store.get(id);
    byGuid ??= new Map(
      [...store.records.values()].reverse().map((record) => [record.guid.toLowerCase(), record]),
    );
    return byGuid.get(guid.toLowerCase());
  };
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Finds the children of one kind and name, in order, with one pass over each parent that it is asked about. */
export function namesakeFinder(): (
  parent: ObjectRecord,
  kind: string,
  name: string,
) => readonly ObjectRecord[] {
  const byParent = new Map<ObjectRecord, Map<string, ObjectRecord[]>>();
  return (parent, kind, name) => {
    if (!byParent.has(parent)) {
      byParent.set(
        parent,
        groupBy(childrenOf(parent), (child) => `${child.kindName} ${child.name}`),
      );
    }
    return byParent.get(parent)!.get(`${kind} ${name}`) ?? NONE;
  };
}

/** Files without GUIDs are all given the same ones, so there the name must agree too. */
function fits(record: ObjectRecord, { kind, name }: Place): boolean {
  return record.kindName === kind && (record.name === name || !hasMadeUpGuid(record));
}

/** Finds what a clipping links to by GUID alone. */
export function guidLocator(store: Store, { outside, places }: Clipping): Locator {
  const find = finder(store);
  return (id) => {
    const [twin, place] = [find(id, outside.get(id)), places.get(id)];
    return twin && (!place || fits(twin, place)) ? twin : undefined;
  };
}

/**
 * Finds what a clipping links to by GUID, or else by its kind and name inside whatever stands for its parent.
 * It sees the project as it is when first asked.
 */
export function locator(store: Store, clipping: Clipping): Locator {
  const { places } = clipping;
  const byGuid = guidLocator(store, clipping);
  const namesakesOf = namesakeFinder();
  const answers = new Map<string, ObjectRecord | undefined>();
  return (id) => {
    const unknown: string[] = [];
    for (let step: string | undefined = id; step !== undefined && !answers.has(step);) {
      const place = places.get(step);
      const found = byGuid(step);
      answers.set(step, found);
      if (found || !place) break;
      unknown.push(step);
      step = place.parent;
    }
    for (const step of unknown.reverse()) {
      const { parent, kind, name, rank = 0 } = places.get(step)!;
      const holder = parent === undefined ? store.root : answers.get(parent);
      answers.set(step, holder && namesakesOf(holder, kind, name)[rank]);
    }
    return answers.get(id);
  };
}
