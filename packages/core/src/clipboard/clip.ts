import { copyData } from '../edits/copy.js';
import type { GmeObject } from '../project/object.js';
import { linkedIds } from '../store/links.js';
import { childrenOf, outermost, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { Clipping, FolderName, Place } from './clipping.js';
import { namesakeFinder } from './locate.js';

/** The root folder cannot be copied, so it stands for its contents. */
export function recordsToCopy(objects: readonly GmeObject[]): ObjectRecord[] {
  return objects.flatMap(({ record, project }) =>
    record === project.store.root ? childrenOf(record) : [record],
  );
}

/** Records as a clipping, which also says how to find the objects that they link to. */
export function clip(
  store: Store,
  paradigm: string,
  selection: readonly ObjectRecord[],
  support: readonly ObjectRecord[] = [],
): Clipping {
  const data = { objects: copyData(selection, true), support: copyData(support, true) };
  const outside = new Map<string, string>();
  const places = new Map<string, Place>();
  const ranks = new Map<ObjectRecord, number>();
  const namesakesOf = namesakeFinder();
  const note = (id: string): void => {
    for (let step = store.get(id); step.parent && !places.has(step.id); step = step.parent) {
      const { kindName: kind, name, parent } = step;
      if (!ranks.has(step)) namesakesOf(parent, kind, name).forEach((each, rank) => ranks.set(each, rank));
      const rank = ranks.get(step)!;
      outside.set(step.id, step.guid);
      places.set(step.id, {
        kind,
        name,
        ...(parent.parent && { parent: parent.id }),
        ...(rank > 0 && { rank }),
      });
    }
  };
  const copied = new Set(data.objects.map(({ id }) => id));
  for (const object of data.objects) {
    // An inherited child keeps its original base when its parent does, even if that base is copied too.
    for (const id of linkedIds(object)) if (!copied.has(id) || id === object.base) note(id);
  }
  // Any part of the support may be at the destination already, and the rest must then find it.
  for (const root of outermost(support)) note(root.id);
  for (const object of data.support) linkedIds(object).forEach(note);
  const folders = new Map(support.map((root) => [root.id, foldersAround(store, root)]));
  return { paradigm, ...data, folders, outside, places };
}

/** What comes out of a library becomes the destination's own, so the path starts inside the library. */
function foldersAround(store: Store, record: ObjectRecord): FolderName[] {
  const folders: FolderName[] = [];
  for (let step = record.parent!; step.parent && step.kindName !== store.root.kindName; step = step.parent) {
    folders.unshift({ kind: step.kindName, name: step.name });
  }
  return folders;
}
