import { childrenOf, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { Facet } from '../store/tracker.js';

function ranksOf(parent: ObjectRecord): Map<ObjectRecord, number> {
  const counts = new Map<string, number>();
  const ranks = new Map<ObjectRecord, number>();
  for (const child of childrenOf(parent)) {
    const rank = counts.get(child.name) ?? 0;
    ranks.set(child, rank);
    counts.set(child.name, rank + 1);
  }
  return ranks;
}

function segmentOf(record: ObjectRecord): string {
  const ranks = (record.parent!.contents!.ranks ??= ranksOf(record.parent!));
  return `@${record.name}|kind=${record.kindName}|relpos=${ranks.get(record)}`;
}

/** GME's unambiguous form of a path, such as `/@F|kind=Folder|relpos=0`. */
export function absolutePathOf(record: ObjectRecord): string {
  const segments: string[] = [];
  for (let step = record; step.parent; step = step.parent) segments.push(`/${segmentOf(step)}`);
  return segments.reverse().join('');
}

/** The first object that a path of names, or an absolute path, leads to. Names may hold `/` and repeat. */
export function findByPath(store: Store, start: ObjectRecord, path: string): ObjectRecord | undefined {
  if (path === '') return start;
  const isAbsolute = path.startsWith('/@');
  const pending = [{ record: start, offset: isAbsolute ? 1 : 0 }];
  for (const { record, offset } of pending) {
    store.observation.read(record, Facet.children);
    for (const child of childrenOf(record)) {
      store.observation.read(child, Facet.name);
      if (!path.startsWith(child.name, isAbsolute ? offset + 1 : offset)) continue;
      const segment = isAbsolute ? segmentOf(child) : child.name;
      if (!path.startsWith(segment, offset)) continue;
      const end = offset + segment.length;
      if (end === path.length) return child;
      if (path[end] === '/') pending.push({ record: child, offset: end + 1 });
    }
  }
  return undefined;
}
