import { insertCopies, type CopyData } from '../edits/copy.js';
import { createChild } from '../edits/create.js';
import { EditError } from '../errors/index.js';
import { childrenOf, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { Clipping } from './clipping.js';
import { finder, type Locator } from './locate.js';

// What comes before any way of pasting.

/** Objects from another language are refused. Those of this project's own stand-in kinds may be copied within it. */
export function checkVocabulary(store: Store, { objects, support, paradigm }: Clipping): void {
  const stranger = [...objects, ...support].find(
    ({ kind, metaKind }) => !store.vocabulary.knownKind(kind, metaKind) && store.ofKind(kind).size === 0,
  );
  if (!stranger) return;
  const source = paradigm ? ` It comes from a project in ${paradigm}.` : '';
  throw new EditError(`This project's paradigm has no kind ${stranger.kind}.${source}`);
}

/**
 * Adds the supporting objects that `locate` does not find, and gives the outermost. They keep their GUIDs, so that
 * a second paste finds them and adds no more.
 */
export function pasteSupport(store: Store, { support, folders }: Clipping, locate: Locator): ObjectRecord[] {
  if (support.length === 0) return [];
  const find = finder(store);
  const missing = new Set<string | undefined>();
  const objects = support.filter((data) => {
    const isMissing = data.parent === undefined ? !locate(data.id) : missing.has(data.parent);
    return isMissing && missing.add(data.id);
  });
  const parentOf = (root: CopyData): ObjectRecord =>
    (folders.get(root.id) ?? []).reduce(
      (parent, { kind, name }) =>
        childrenOf(parent).find((child) => child.kindName === kind && child.name === name) ??
        createChild(store, parent, kind, name),
      store.root,
    );
  const outside = (id: string): string | undefined => locate(id)?.id;
  return insertCopies(store, objects, { outside, parentOf, keepsGuid: (guid) => !find('', guid) });
}
