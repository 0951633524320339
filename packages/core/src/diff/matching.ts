import { relidOf } from '../project/load.js';
import { guidFrom } from '../store/identity.js';
import { childrenOf, endsOf, sortedEntries, subtree, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

type Records = readonly ObjectRecord[];
/** Records with equal keys are paired. One without a key sits the round out. */
type Key = (record: ObjectRecord) => string | undefined;

const isConnection = (record: ObjectRecord): boolean => record.metaKind === 'connection';
const guidOf = (record: ObjectRecord): string => `${record.metaKind} ${record.guid.toLowerCase()}`;
const nameOf = (record: ObjectRecord): string => `${record.metaKind} ${record.kindName} ${record.name}`;
const placeOf = (record: ObjectRecord): string => `${relidOf(record)} ${nameOf(record)}`;
const valuesOf = (record: ObjectRecord): string =>
  JSON.stringify([
    nameOf(record),
    sortedEntries(record.attributes ?? []),
    sortedEntries(record.registry ?? []),
  ]);

/** The reader makes up a missing GUID from the object's number in its parent, which is weaker evidence. */
export function hasMadeUpGuid(record: ObjectRecord): boolean {
  return record.guid === guidFrom(`${record.parent?.guid} ${relidOf(record)} ${record.kindName}`);
}

/** Decides which objects of two versions are the same. Ids are no help: GME renumbers them on every export. */
export class Matching {
  /** Each in document order. */
  readonly before: Records;
  readonly after: Records;
  private readonly partners = new Map<ObjectRecord, ObjectRecord>();
  private readonly numbers = new Map<ObjectRecord, number>();
  /** Paired containers of the older version whose children are yet to be looked at. */
  private readonly pending: ObjectRecord[] = [];
  private readonly madeUp: ReadonlySet<ObjectRecord>;

  constructor(before: Store | undefined, after: Store | undefined) {
    this.before = before ? subtree(before.root) : [];
    this.after = after ? subtree(after.root) : [];
    this.madeUp = new Set(this.before.concat(this.after).filter(hasMadeUpGuid));
    if (!before || !after) return;
    this.pair(before.root, after.root);
    this.pairByGuid();
    this.pairChildren();
    this.pairMoved();
    this.pairConnections();
  }

  /** The same object in the other version. */
  partnerOf(record: ObjectRecord | undefined): ObjectRecord | undefined {
    return record && this.partners.get(record);
  }

  /** Whether two links, one from each version, lead to the same object or both to none. */
  same(before: ObjectRecord | undefined, after: ObjectRecord | undefined): boolean {
    return before && after ? this.partners.get(before) === after : before === after;
  }

  /** A GUID is unique only within a library, and one library may be attached twice. */
  private pairByGuid(): void {
    const scopes = new Map<ObjectRecord | undefined, string>();
    for (const record of this.before.concat(this.after)) {
      const outer = scopes.get(record.parent) ?? '';
      scopes.set(
        record,
        record.libraryName === undefined ? outer : `${outer}${record.guid} ${record.relid} `,
      );
    }
    const isReal = (record: ObjectRecord): boolean => !this.madeUp.has(record);
    this.pairWhere(isReal, this.before, this.after, (record) => scopes.get(record) + guidOf(record));
    this.pairWhere(isReal, this.before, this.after, guidOf);
  }

  private pairChildren(): void {
    for (let parent = this.pending.pop(); parent; parent = this.pending.pop()) {
      const isFree = (record: ObjectRecord): boolean => !isConnection(record) && !this.partners.has(record);
      const before = childrenOf(parent).filter(isFree);
      const after = childrenOf(this.partners.get(parent)!).filter(isFree);
      if (before.length === 0 || after.length === 0) continue;
      const isDoubtful = (record: ObjectRecord): boolean => this.isDoubtful(record);
      this.pairBy(before, after, (record) => `${relidOf(record)} ${valuesOf(record)}`);
      this.pairWhere(isDoubtful, before, after, valuesOf);
      // A parent never gives a number out twice, so the same number and name outweigh a new GUID.
      this.pairBy(before, after, placeOf);
      this.pairWhere(isDoubtful, before, after, nameOf);
      // A migration renames kinds.
      this.pairWhere(isDoubtful, before, after, ({ metaKind, name }) =>
        name ? `${metaKind} ${name}` : undefined,
      );
      this.pairByNumber(before, after);
    }
  }

  /** Without GUIDs, an object has moved if it went in one place and its only namesake came in another. */
  private pairMoved(): void {
    const candidates = (records: Records): Records => {
      const free = records.filter(
        (each) => !this.partners.has(each) && !isConnection(each) && !each.inherited,
      );
      const counts = new Map<string, number>();
      for (const record of free) counts.set(nameOf(record), (counts.get(nameOf(record)) ?? 0) + 1);
      return free.filter((record) => counts.get(nameOf(record)) === 1);
    };
    const [before, after] = [candidates(this.before), candidates(this.after)];
    this.pairWhere((record) => this.madeUp.has(record), before, after, nameOf);
    this.pairChildren();
  }

  /** Connections are mostly namesakes, so their ends tell them apart. An end can itself be a connection. */
  private pairConnections(): void {
    const isFree = (record: ObjectRecord): boolean => isConnection(record) && !this.partners.has(record);
    const [before, after] = [this.before.filter(isFree), this.after.filter(isFree)];
    const byEnds: Key = (record) => {
      const ends = endsOf(record).flatMap(({ target, references }) => [target].concat(references));
      const numbers = [record.parent!].concat(ends).map((each) => this.numbers.get(each));
      return numbers.includes(undefined) ? undefined : numbers.join();
    };
    const andBy =
      (key: Key): Key =>
      (record) => {
        const ends = byEnds(record);
        return ends && `${ends} ${key(record)}`;
      };
    const isDoubtful = (record: ObjectRecord): boolean => this.isDoubtful(record);
    for (let paired = -1; paired < this.partners.size;) {
      paired = this.partners.size;
      this.pairBy(before, after, andBy(placeOf));
      this.pairWhere(isDoubtful, before, after, andBy(valuesOf));
      this.pairWhere(
        isDoubtful,
        before,
        after,
        andBy((record) => record.kindName),
      );
      this.pairWhere(isDoubtful, before, after, byEnds);
    }
    this.pairByNumber(before, after);
  }

  /** What is left to recognize a renamed or reconnected object by, in a file without GUIDs. */
  private pairByNumber(before: Records, after: Records): void {
    this.pairWhere(
      (record) => this.madeUp.has(record),
      before,
      after,
      (record) => {
        const parent = this.numbers.get(record.parent!);
        return parent === undefined ? undefined : `${parent} ${relidOf(record)} ${record.kindName}`;
      },
    );
  }

  /** Whether a differing GUID proves nothing: it is made up, or renewed along with its parent's or base's. */
  private isDoubtful(record: ObjectRecord): boolean {
    const parent = record.parent!;
    const partner = this.partners.get(parent);
    return this.madeUp.has(record) || record.inherited || (!!partner && guidOf(partner) !== guidOf(parent));
  }

  /** Pairs records of which at least one passes a test. */
  private pairWhere(
    test: (record: ObjectRecord) => boolean,
    before: Records,
    after: Records,
    key: Key,
  ): void {
    this.pairBy(before.filter(test), after, key);
    this.pairBy(before, after.filter(test), key);
  }

  private pairBy(before: Records, after: Records, key: Key): void {
    if (before.length === 0 || after.length === 0) return;
    const waiting = new Map<string, ObjectRecord[]>();
    for (const record of before.toReversed()) {
      const text = this.partners.has(record) ? undefined : key(record);
      if (text !== undefined && !waiting.get(text)?.push(record)) waiting.set(text, [record]);
    }
    for (const record of waiting.size > 0 ? after : []) {
      const text = this.partners.has(record) ? undefined : key(record);
      const partner = text === undefined ? undefined : waiting.get(text)?.pop();
      if (partner) this.pair(partner, record);
    }
  }

  private pair(before: ObjectRecord, after: ObjectRecord): void {
    const number = this.numbers.size;
    this.partners.set(before, after).set(after, before);
    this.numbers.set(before, number).set(after, number);
    if (before.contents) this.pending.push(before);
  }
}
