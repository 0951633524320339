import type { EndData, ObjectData } from './data.js';
import { NONE, type ObjectRecord } from './record.js';
import type { Store } from './store.js';

export type Links = Pick<ObjectData, 'base' | 'target' | 'members' | 'src' | 'dst' | 'otherEnds'>;

/** Makes a record's links those of `links`, all of whose ids must exist. */
export function writeLinks(store: Store, record: ObjectRecord, links: Links): void {
  store.set(record, 'base', links.base ?? null);
  if (record.metaKind === 'reference') store.set(record, 'target', links.target ?? null);
  else if (record.metaKind === 'connection') {
    store.set(record, 'src', links.src ?? null);
    store.set(record, 'dst', links.dst ?? null);
    store.set(record, 'otherEnds', links.otherEnds ?? null);
  } else if (record.metaKind === 'set') {
    const members = new Map(links.members);
    for (const member of [...(record.members?.keys() ?? NONE)]) {
      if (!members.has(member.id)) store.setMember(record, member, null);
    }
    for (const [id, membership] of members) store.setMember(record, store.get(id), membership);
  }
}

/** Every id that `links` names. */
export function linkedIds(links: Links): string[] {
  const ids = links.members?.map(([id]) => id) ?? [];
  if (links.base !== undefined) ids.push(links.base);
  if (links.target !== undefined) ids.push(links.target);
  for (const end of [links.src, links.dst, ...(links.otherEnds ?? NONE)]) {
    if (end) for (const id of [end.target, ...(end.references ?? NONE)]) ids.push(id);
  }
  return ids;
}

/** The links with each id replaced. A link that `replace` gives no id for is left out. */
export function mapLinks(links: Links, replace: (id: string) => string | undefined): Links {
  const mapEnd = <End extends EndData>(end: End | undefined): End | undefined => {
    const target = end && replace(end.target);
    const references = end?.references?.map(replace);
    if (!end || target === undefined || references?.includes(undefined)) return undefined;
    return { ...end, target, ...(references && { references }) };
  };
  return {
    base: links.base === undefined ? undefined : replace(links.base),
    target: links.target === undefined ? undefined : replace(links.target),
    members: links.members?.flatMap(([id, membership]) => {
      const member = replace(id);
      return member === undefined ? [] : [[member, membership]];
    }),
    src: mapEnd(links.src),
    dst: mapEnd(links.dst),
    otherEnds: links.otherEnds?.map(mapEnd).filter((end) => end !== undefined),
  };
}

/** The data without its id and links, as a `create` change holds it. */
export function withoutLinks(data: ObjectData): Omit<ObjectData, keyof Links | 'id'> {
  const own: Partial<ObjectData> = { ...data };
  for (const key of ['id', 'base', 'target', 'members', 'src', 'dst', 'otherEnds'])
    Reflect.deleteProperty(own, key);
  return own as ObjectData;
}
