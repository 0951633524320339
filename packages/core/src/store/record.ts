import type { Kind, MetaKind, Role } from '../paradigm/index.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import type { EndData, Membership, ObjectData, OwnData } from './data.js';

export interface EndRecord {
  readonly role: string;
  readonly target: ObjectRecord;
  readonly references: readonly ObjectRecord[];
  readonly bound: boolean;
}

export type EndName = 'src' | 'dst';
export const END_NAMES: readonly EndName[] = ['src', 'dst'];
export const NONE: readonly never[] = Object.freeze([]);

/** The stored state of one object. Only the store writes it; see `OwnData` for the fields' meaning. */
export class ObjectRecord {
  metaKind: MetaKind = 'atom';
  kindName = '';
  roleName: string | undefined = undefined;
  name = '';
  guid = '';
  relid: number | undefined = undefined;
  relidCounter = 0;
  order = 0;
  instance = false;
  inherited = false;
  bound = false;
  readOnly = false;
  libraryName: string | undefined = undefined;
  attributes: Map<string, string> | undefined = undefined;
  registry: Map<string, string> | undefined = undefined;

  parent: ObjectRecord | undefined = undefined;
  base: ObjectRecord | undefined = undefined;
  target: ObjectRecord | undefined = undefined;
  members: Map<ObjectRecord, Membership> | undefined = undefined;
  src: EndRecord | undefined = undefined;
  dst: EndRecord | undefined = undefined;
  otherEnds: readonly EndRecord[] | undefined = undefined;

  // The rest follows from the fields above.
  exists = false;
  known = true;
  kind: Kind = undefined as never;
  role: Role | undefined = undefined;
  contents: Contents | undefined = undefined;
  derived: Set<ObjectRecord> | undefined = undefined;
  referrers: Set<ObjectRecord> | undefined = undefined;
  sets: Set<ObjectRecord> | undefined = undefined;
  connections: Set<ObjectRecord> | undefined = undefined;
  connectionsThrough: Set<ObjectRecord> | undefined = undefined;
  handle: GmeObject | undefined = undefined;

  constructor(readonly id: string) {}
}

/** How many changes in a row patch the lists of children, before sorting them anew is cheaper. */
const MOST_PATCHES = 8;

/** The children of a folder or model. The lists that it gives never change. */
export class Contents {
  readonly all = new Set<ObjectRecord>();
  /** Inherited children by their base. */
  byBase: Map<ObjectRecord, ObjectRecord> | undefined = undefined;
  /** Each child's place among its namesakes. */
  ranks: Map<ObjectRecord, number> | undefined = undefined;
  nextOrder = 0;
  /** The highest relid in the file, which can lie above the counter. */
  relidFloor = 0;
  private list: readonly ObjectRecord[] | undefined = undefined;
  private objects: readonly GmeObject[] | undefined = undefined;
  private project: Pick<Project, 'handleOf'> | undefined = undefined;
  private patches = 0;

  sorted(): readonly ObjectRecord[] {
    this.patches = 0;
    return (this.list ??= [...this.all].sort(compareOrder));
  }

  /** @internal */
  handles(project: Pick<Project, 'handleOf'>): readonly GmeObject[] {
    const list = this.sorted();
    this.project = project;
    return (this.objects ??= list.map((record) => project.handleOf(record)));
  }

  add(record: ObjectRecord): void {
    this.all.add(record);
    this.nextOrder = Math.max(this.nextOrder, record.order + 1);
    const list = this.listToPatch();
    if (!list) return;
    const index = list.findLastIndex((each) => compareOrder(each, record) < 0) + 1;
    this.list = list.toSpliced(index, 0, record);
    this.objects = this.objects?.toSpliced(index, 0, this.project!.handleOf(record));
  }

  delete(record: ObjectRecord): void {
    this.all.delete(record);
    if (this.nextOrder === record.order + 1) this.nextOrder--;
    const index = this.listToPatch()?.indexOf(record) ?? -1;
    this.list = this.list?.toSpliced(index, 1);
    this.objects = this.objects?.toSpliced(index, 1);
  }

  private listToPatch(): readonly ObjectRecord[] | undefined {
    this.ranks = undefined;
    if (this.list && ++this.patches > MOST_PATCHES) this.list = this.objects = undefined;
    return this.list;
  }
}

function compareOrder(first: ObjectRecord, second: ObjectRecord): number {
  return first.order - second.order || compareText(first.id, second.id);
}

export function compareText(first: string, second: string): number {
  return first < second ? -1 : first > second ? 1 : 0;
}

export function childrenOf(record: ObjectRecord): readonly ObjectRecord[] {
  return record.contents?.sorted() ?? NONE;
}

/** The roots and all below them, in document order. */
export function subtree(roots: ObjectRecord | readonly ObjectRecord[]): ObjectRecord[] {
  const found: ObjectRecord[] = [];
  const pending = roots instanceof ObjectRecord ? [roots] : [...roots].reverse();
  for (let record = pending.pop(); record; record = pending.pop()) {
    found.push(record);
    const children = childrenOf(record);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
  }
  return found;
}

export function depthOf(record: ObjectRecord): number {
  let depth = 0;
  for (let step = record.parent; step; step = step.parent) depth++;
  return depth;
}

/** Whether `record` is `ancestor` or lies inside it. */
export function isWithin(record: ObjectRecord, ancestor: ObjectRecord): boolean {
  for (let step: ObjectRecord | undefined = record; step; step = step.parent)
    if (step === ancestor) return true;
  return false;
}

/** Whether `record` is `base` or derives from it at any distance. */
export function derivesFrom(record: ObjectRecord, base: ObjectRecord): boolean {
  for (let step: ObjectRecord | undefined = record; step; step = step.base) if (step === base) return true;
  return false;
}

/** The records and all that derives from them, at any distance. */
export function withDerived(records: Iterable<ObjectRecord>): Set<ObjectRecord> {
  const found = new Set(records);
  for (const record of found) record.derived?.forEach((derived) => found.add(derived));
  return found;
}

/** The records that lie in no other of them. */
export function outermost(records: Iterable<ObjectRecord>): ObjectRecord[] {
  const all = new Set(records);
  return [...all].filter((record) => {
    for (let step = record.parent; step; step = step.parent) if (all.has(step)) return false;
    return true;
  });
}

export function libraryOf(record: ObjectRecord | undefined): ObjectRecord | undefined {
  while (record && record.libraryName === undefined) record = record.parent;
  return record;
}

export function endsOf(record: ObjectRecord): readonly EndRecord[] {
  if (record.metaKind !== 'connection') return NONE;
  return [record.src, record.dst, ...(record.otherEnds ?? NONE)].filter((end) => end !== undefined);
}

/** The references, sets and connections that point at a record or run through it. */
export function usersOf(record: ObjectRecord): ObjectRecord[] {
  const { referrers, sets, connections, connectionsThrough } = record;
  return [
    ...(referrers ?? NONE),
    ...(sets ?? NONE),
    ...(connections ?? NONE),
    ...(connectionsThrough ?? NONE),
  ];
}

/** A reference, the references it leads through, and what they end at. It stops where a loop closes. */
export function referenceChain(reference: ObjectRecord): ObjectRecord[] {
  const chain = new Set([reference]);
  for (const step of chain) if (step.target) chain.add(step.target);
  return [...chain];
}

/** How messages name an object. */
export function describe(record: ObjectRecord): string {
  const kind = record.kind.displayName;
  return record.name === '' || record.name === kind ? kind : `${kind} "${record.name}"`;
}

export function pathOf(record: ObjectRecord): string {
  const names: string[] = [];
  for (let step = record; step.parent; step = step.parent) names.push(step.name);
  return names.length === 0 && !record.exists ? record.name : names.reverse().join('/');
}

export function endData(end: Omit<EndRecord, 'role'>): EndData {
  return {
    target: end.target.id,
    ...(end.references.length > 0 && { references: end.references.map((reference) => reference.id) }),
    ...(end.bound && { bound: true }),
  };
}

export function ownData(record: ObjectRecord): OwnData {
  const data: OwnData = {
    metaKind: record.metaKind,
    kind: record.kindName,
    name: record.name,
    guid: record.guid,
  };
  if (record.parent) {
    data.parent = record.parent.id;
    data.order = record.order;
  }
  if (record.roleName !== undefined) data.role = record.roleName;
  if (record.relid !== undefined) data.relid = record.relid;
  if (record.relidCounter !== 0) data.relidCounter = record.relidCounter;
  if (record.instance) data.instance = true;
  if (record.inherited) data.inherited = true;
  if (record.bound) data.bound = true;
  if (record.readOnly) data.readOnly = true;
  if (record.libraryName !== undefined) data.libraryName = record.libraryName;
  if (record.attributes?.size) data.attributes = sortedEntries(record.attributes);
  if (record.registry?.size) data.registry = sortedEntries(record.registry);
  return data;
}

export function objectData(record: ObjectRecord): ObjectData {
  const data: ObjectData = { id: record.id, ...ownData(record) };
  if (record.base) data.base = record.base.id;
  if (record.target) data.target = record.target.id;
  if (record.members?.size)
    data.members = sortedEntries([...record.members].map(([{ id }, how]) => [id, how]));
  if (record.src) data.src = endData(record.src);
  if (record.dst) data.dst = endData(record.dst);
  if (record.otherEnds) data.otherEnds = record.otherEnds.map((end) => ({ role: end.role, ...endData(end) }));
  return data;
}

export function sortedEntries<Value>(entries: Iterable<[string, Value]>): [string, Value][] {
  return [...entries].sort(([first], [second]) => compareText(first, second));
}
