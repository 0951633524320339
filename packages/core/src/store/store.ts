import type { Kind } from '../paradigm/index.js';
import type { Change, FieldChange, Fields } from './changes.js';
import type { EndData, Membership, OwnData, ProjectInfo } from './data.js';
import { Contents, endData, endsOf, NONE, ObjectRecord, type EndName, type EndRecord } from './record.js';
import { Facet, Observation, registryFacet } from './tracker.js';
import type { Vocabulary } from './vocabulary.js';

type Index = 'derived' | 'referrers' | 'sets' | 'connections' | 'connectionsThrough';

/** Below this key the root folder holds preferences for all objects of a kind, as `Kind/key`. */
export const KIND_PREFERENCES = 'KindPreferences/';

/** The records of a project and their indexes. It applies changes as given and checks nothing. */
export class Store {
  readonly records = new Map<string, ObjectRecord>();
  readonly observation = new Observation();
  /** Attribute defaults that the paradigm lacks, by kind and attribute. */
  readonly defaults = new Map<string, Map<string, string>>();
  /** Relations that a file left for the reader to take from the base. Saving leaves them out again. */
  readonly unstated = new Map<ObjectRecord, readonly ('bound' | 'target' | EndName)[]>();
  root: ObjectRecord = undefined as never;
  /** Absent only while loading. */
  vocabulary: Vocabulary = undefined as never;
  /** The changes of the open transaction. */
  log: Change[] | undefined = undefined;

  private readonly byKind = new Map<string, Set<ObjectRecord>>();
  private readonly kindRegistries = new Map<Kind, ReadonlyMap<string, string>>();
  /** Deleted in the open transaction. */
  private readonly departed = new Map<string, ObjectRecord>();
  /** Deleted earlier, and held by a caller, who gets the same object back after an undo. */
  private readonly buried = new Map<string, WeakRef<ObjectRecord>>();
  private readonly forgotten = new FinalizationRegistry<string>((id) => {
    if (!this.buried.get(id)?.deref()) this.buried.delete(id);
  });

  constructor(readonly info: ProjectInfo) {}

  get(id: string): ObjectRecord {
    return this.records.get(id)!;
  }

  /** Also finds what the open transaction has deleted. */
  recall(id: string): ObjectRecord | undefined {
    return this.records.get(id) ?? this.departed.get(id);
  }

  ofKind(name: string): Set<ObjectRecord> {
    let records = this.byKind.get(name);
    if (!records) this.byKind.set(name, (records = new Set()));
    return records;
  }

  /** The paradigm's registry of a kind, with what the project has set for that kind over it. */
  registryOfKind(kind: Kind): ReadonlyMap<string, string> {
    let values = this.kindRegistries.get(kind);
    if (values) return values;
    const prefix = `${KIND_PREFERENCES}${kind.name}/`;
    let own: Map<string, string> | undefined;
    for (const [key, text] of this.root.registry ?? NONE)
      if (key.startsWith(prefix)) (own ??= new Map(kind.registry)).set(key.slice(prefix.length), text);
    this.kindRegistries.set(kind, (values = own ?? kind.registry));
    return values;
  }

  /** Applies a change and logs it. */
  write(change: Change): void {
    this.apply(change);
    this.log?.push(change);
  }

  /** Writes a field, unless it holds the value already. */
  set<Field extends keyof Fields>(record: ObjectRecord, key: Field, after: Fields[Field]): void {
    const before = readField(record, key);
    if (!sameField(before, after))
      this.write({ op: 'set', id: record.id, key, before, after } as FieldChange);
  }

  setText(record: ObjectRecord, op: 'attribute' | 'registry', key: string, after: string | null): void {
    const before = (op === 'attribute' ? record.attributes : record.registry)?.get(key) ?? null;
    if (before !== after) this.write({ op, id: record.id, key, before, after });
  }

  setMember(set: ObjectRecord, member: ObjectRecord, after: Membership | null): void {
    const before = set.members?.get(member) ?? null;
    if (before !== after) this.write({ op: 'member', id: set.id, key: member.id, before, after });
  }

  /** Creates an object, last among its siblings unless `object` gives an order. */
  create(id: string, object: OwnData): ObjectRecord {
    object.order ??= this.get(object.parent!).contents?.nextOrder ?? 0;
    this.write({ op: 'create', id, object });
    return this.get(id);
  }

  move(record: ObjectRecord, parent: ObjectRecord, role: string | undefined, order?: number): void {
    order ??= parent === record.parent ? record.order : (parent.contents?.nextOrder ?? 0);
    if (parent === record.parent && role === record.roleName && order === record.order) return;
    const before = { parent: record.parent!.id, order: record.order, role: record.roleName ?? null };
    this.write({
      op: 'move',
      id: record.id,
      before,
      after: { parent: parent.id, order, role: role ?? null },
    });
  }

  /** Ends a transaction's hold on what it deleted. */
  bury(): void {
    if (this.departed.size === 0) return;
    for (const [id, record] of this.departed) {
      if (!record.handle || this.buried.get(id)?.deref() === record) continue;
      this.buried.set(id, new WeakRef(record));
      this.forgotten.register(record, id);
    }
    this.departed.clear();
  }

  apply(change: Change): void {
    if (change.op === 'project') {
      if (change.after === null) Reflect.deleteProperty(this.info, change.key);
      else this.info[change.key] = change.after;
      return this.observation.touch(this.info, Facet.all);
    }
    if (change.op === 'create') return void this.add(change.id, change.object);
    const record = this.get(change.id);
    switch (change.op) {
      case 'delete':
        return this.remove(record);
      case 'move':
        this.leaveParent(record);
        record.roleName = change.after.role ?? undefined;
        this.enterParent(record, this.get(change.after.parent), change.after.order);
        this.vocabulary.resolve(record);
        return this.observation.touch(record, Facet.place);
      case 'set':
        return this.applyField(record, change);
      case 'attribute':
        record.attributes = withEntry(record.attributes, change.key, change.after);
        return this.observation.touch(record, Facet.attributes);
      case 'registry':
        record.registry = withEntry(record.registry, change.key, change.after);
        if (record === this.root && change.key.startsWith(KIND_PREFERENCES)) {
          this.kindRegistries.clear();
          for (const each of this.ofKind(change.key.split('/')[1]!))
            this.observation.touch(each, Facet.registry);
        }
        return this.observation.touch(record, registryFacet(change.key));
      case 'member': {
        const member = this.get(change.key);
        record.members = withEntry(record.members, member, change.after);
        this.index(member, 'sets', record, change.after !== null);
        return this.observation.touch(record, Facet.relations);
      }
    }
  }

  add(id: string, data: OwnData): ObjectRecord {
    const record = this.departed.get(id) ?? this.buried.get(id)?.deref() ?? new ObjectRecord(id);
    this.departed.delete(id);
    record.metaKind = data.metaKind;
    record.kindName = data.kind;
    record.roleName = data.role;
    record.name = data.name;
    record.guid = data.guid ?? '';
    record.relid = data.relid;
    record.relidCounter = data.relidCounter ?? 0;
    record.instance = data.instance ?? false;
    record.inherited = data.inherited ?? false;
    record.bound = data.bound ?? false;
    record.readOnly = data.readOnly ?? false;
    record.libraryName = data.libraryName;
    record.attributes = data.attributes?.length ? new Map(data.attributes) : undefined;
    record.registry = data.registry?.length ? new Map(data.registry) : undefined;
    record.exists = true;
    this.records.set(id, record);
    if (data.parent === undefined) this.root = record;
    else this.enterParent(record, this.get(data.parent), data.order);
    this.vocabulary?.resolve(record);
    this.indexKind(record, true);
    return record;
  }

  private remove(record: ObjectRecord): void {
    this.leaveParent(record);
    record.parent = undefined;
    record.exists = false;
    this.records.delete(record.id);
    this.departed.set(record.id, record);
    this.indexKind(record, false);
  }

  private indexKind(record: ObjectRecord, present: boolean): void {
    const records = this.ofKind(record.kindName);
    if (present) records.add(record);
    else records.delete(record);
    this.observation.touch(records, Facet.all);
    this.observation.touch(this.records, Facet.all);
    this.observation.touch(record, Facet.all);
  }

  private enterParent(record: ObjectRecord, parent: ObjectRecord, order: number | undefined): void {
    const contents = (parent.contents ??= new Contents());
    record.parent = parent;
    record.order = order ?? contents.nextOrder;
    contents.add(record);
    indexByBase(record, true);
    this.observation.touch(parent, Facet.children);
  }

  private leaveParent(record: ObjectRecord): void {
    indexByBase(record, false);
    record.parent!.contents!.delete(record);
    this.observation.touch(record.parent!, Facet.children);
  }

  private applyField(record: ObjectRecord, change: FieldChange): void {
    let facet: number = Facet.place;
    switch (change.key) {
      case 'name':
        record.name = change.after;
        if (record.parent) record.parent.contents!.ranks = undefined;
        facet = Facet.name;
        break;
      case 'relidCounter':
        record.relidCounter = change.after;
        return;
      case 'base':
        indexByBase(record, false);
        record.base = this.relink(record, record.base, 'derived', change.after);
        indexByBase(record, true);
        // Every inherited value may differ now.
        facet = Facet.base | Facet.attributes | Facet.registry | Facet.layout;
        break;
      case 'inherited':
        indexByBase(record, false);
        record.inherited = change.after;
        indexByBase(record, true);
        break;
      case 'target':
        record.target = this.relink(record, record.target, 'referrers', change.after);
        facet = Facet.relations;
        break;
      case 'src':
      case 'dst':
      case 'otherEnds':
        this.indexEnds(record, false);
        if (change.key === 'otherEnds')
          record.otherEnds = change.after?.map((end) => this.end(end.role, end));
        else record[change.key] = change.after ? this.end(change.key, change.after) : undefined;
        this.indexEnds(record, true);
        facet = Facet.relations;
        break;
      default:
        Object.assign(record, { [change.key]: change.after ?? undefined });
    }
    this.observation.touch(record, facet);
  }

  private end(role: string, data: EndData): EndRecord {
    const references = data.references?.map((id) => this.get(id)) ?? NONE;
    return { role, target: this.get(data.target), references, bound: data.bound ?? false };
  }

  private relink(
    record: ObjectRecord,
    former: ObjectRecord | undefined,
    index: Index,
    id: string | null,
  ): ObjectRecord | undefined {
    const next = id === null ? undefined : this.get(id);
    if (former) this.index(former, index, record, false);
    if (next) this.index(next, index, record, true);
    return next;
  }

  private indexEnds(connection: ObjectRecord, present: boolean): void {
    for (const end of endsOf(connection)) {
      this.index(end.target, 'connections', connection, present);
      for (const reference of end.references)
        this.index(reference, 'connectionsThrough', connection, present);
    }
  }

  private index(record: ObjectRecord, index: Index, user: ObjectRecord, present: boolean): void {
    const users = record[index];
    if (present) record[index] = (users ?? new Set()).add(user);
    else if (users?.delete(user) && users.size === 0) record[index] = undefined;
    this.observation.touch(record, index === 'derived' ? Facet.derived : Facet.users);
  }
}

function indexByBase(record: ObjectRecord, present: boolean): void {
  const contents = record.parent?.contents;
  if (!record.inherited || !record.base || !contents) return;
  if (present) (contents.byBase ??= new Map()).set(record.base, record);
  else if (contents.byBase?.get(record.base) === record) contents.byBase.delete(record.base);
}

function withEntry<Key, Value>(
  entries: Map<Key, Value> | undefined,
  key: Key,
  value: Value | null,
): Map<Key, Value> | undefined {
  if (value !== null) return (entries ?? new Map<Key, Value>()).set(key, value);
  entries?.delete(key);
  return entries?.size ? entries : undefined;
}

export function readField<Field extends keyof Fields>(record: ObjectRecord, key: Field): Fields[Field] {
  const value = record[key];
  if (typeof value !== 'object') return (value ?? null) as Fields[Field];
  if (value instanceof ObjectRecord) return value.id as Fields[Field];
  if (key !== 'otherEnds') return endData(value as EndRecord) as Fields[Field];
  return record.otherEnds!.map((end) => ({ role: end.role, ...endData(end) })) as never;
}

export function sameField(first: Fields[keyof Fields], second: Fields[keyof Fields]): boolean {
  if (typeof first !== 'object' || typeof second !== 'object' || !first || !second) return first === second;
  // A fixed key order, since stored JSON can come back in any.
  const keys = ['role', 'target', 'references', 'bound'];
  return JSON.stringify(first, keys) === JSON.stringify(second, keys);
}
