import { hasMadeUpGuid } from '../diff/matching.js';
import type { CopyData } from '../edits/copy.js';
import type { EndPoint } from '../rules/relations.js';
import { childrenOf, libraryOf, subtree, type ObjectRecord } from '../store/record.js';
import { groupBy } from './locate.js';

type Named = Pick<CopyData, 'kind' | 'name' | 'role' | 'guid' | 'inherited'>;

const named = ({ kindName, name, roleName, guid, inherited }: ObjectRecord): Named => ({
  ...{ kind: kindName, name, role: roleName, guid, inherited },
});
const byGuid = ({ kind, guid }: Named): string => `${kind} ${guid?.toLowerCase()}`;
const byRole = ({ kind, role, name, inherited }: Named): string => `${kind} ${role} ${!!inherited} ${name}`;
const byName = ({ kind, name }: Named): string => `${kind} ${name}`;

function endsKey(kind: string, ends: readonly (EndPoint | undefined)[]): string {
  const ids = ends.map((end) => end && [end.target, ...end.references].map(({ id }) => id).join());
  return `${kind} ${ids.join(' ')}`;
}

/** Files without GUIDs are all given the same ones, so there the name must agree too. */
function isTwin(data: CopyData, record: ObjectRecord): boolean {
  return record.name === data.name || !hasMadeUpGuid(record);
}

/** Decides which object of the project each incoming one is. No object is given out twice. */
export class Pairing {
  /** The project's objects before the merge. */
  readonly #former: ReadonlySet<ObjectRecord>;
  readonly #children: Map<string | undefined, CopyData[]>;
  readonly #guids: ReadonlySet<string>;
  readonly #pairs = new Map<CopyData, ObjectRecord>();
  readonly #promised = new Set<ObjectRecord>();
  readonly #taken = new Set<ObjectRecord>();
  readonly #connections = new Map<ObjectRecord, Map<string, ObjectRecord[]>>();
  /** Where an object that has been moved is looked for, by GUID. */
  #movable: Map<string, ObjectRecord[]> | undefined;

  constructor(objects: readonly CopyData[], former: ReadonlySet<ObjectRecord>) {
    this.#former = former;
    this.#children = groupBy(objects, ({ parent }) => parent);
    this.#guids = new Set(objects.map(byGuid));
  }

  /** Pairs the outermost objects. Those inside them may have moved anywhere within them, or within `scope`. */
  start(destination: ObjectRecord, scope: ObjectRecord | undefined): void {
    const index = (roots: ObjectRecord[]): Map<string, ObjectRecord[]> =>
      groupBy(
        subtree(roots).filter((record) => !record.inherited && !libraryOf(record)),
        (record) => byGuid(named(record)),
      );
    if (scope) this.#movable = index([scope]);
    this.enter(undefined, destination);
    this.#movable ??= index([...this.#promised]);
  }

  /** Pairs the children of an incoming object with those of the object that it has turned out to be. */
  enter(id: string | undefined, parent: ObjectRecord): void {
    const incoming = this.#children.get(id);
    if (!incoming || !this.#former.has(parent)) return;
    const present = childrenOf(parent).filter(
      (child) => this.#former.has(child) && child.libraryName === undefined,
    );
    for (const key of [byGuid, byRole, byName]) {
      const free = present.filter((child) =>
        key === byGuid ? !this.#promised.has(child) : this.#isUnclaimed(child),
      );
      const waiting = groupBy(free.reverse(), (child) => key(named(child)));
      for (const data of incoming) {
        if (this.#pairs.has(data) || (key !== byGuid && data.metaKind === 'connection')) continue;
        const record = waiting.get(key(data))?.pop();
        if (record && isTwin(data, record)) this.#promise(data, record);
      }
    }
    for (const data of incoming) {
      if (this.#pairs.has(data) || data.inherited || data.metaKind === 'connection') continue;
      const [moved] = this.#movable?.get(byGuid(data)) ?? [];
      if (moved && !this.#promised.has(moved) && isTwin(data, moved)) this.#promise(data, moved);
    }
  }

  /** The object that an incoming one is, if any. An inherited one goes by its base, and a connection by its ends. */
  take(
    data: CopyData,
    parent: ObjectRecord,
    base: ObjectRecord | undefined,
    ends: readonly (EndPoint | undefined)[],
  ): ObjectRecord | undefined {
    const counterpart = data.inherited && base ? parent.contents?.byBase?.get(base) : undefined;
    const record = counterpart ?? this.#pairs.get(data) ?? this.#connectionLike(data, parent, ends);
    if (!record?.exists || this.#taken.has(record)) return undefined;
    this.#taken.add(record);
    return record;
  }

  #connectionLike(
    data: CopyData,
    parent: ObjectRecord,
    ends: readonly (EndPoint | undefined)[],
  ): ObjectRecord | undefined {
    if (data.metaKind !== 'connection') return undefined;
    if (!this.#connections.has(parent)) {
      const free = childrenOf(parent).filter(
        (child) => child.metaKind === 'connection' && this.#former.has(child) && this.#isUnclaimed(child),
      );
      this.#connections.set(
        parent,
        groupBy(free.reverse(), ({ kindName, src, dst }) => endsKey(kindName, [src, dst])),
      );
    }
    return this.#connections.get(parent)!.get(endsKey(data.kind, ends))?.pop();
  }

  /** An object whose own GUID is coming is not paired by anything weaker. */
  #isUnclaimed(record: ObjectRecord): boolean {
    return !this.#promised.has(record) && (!this.#guids.has(byGuid(named(record))) || hasMadeUpGuid(record));
  }

  #promise(data: CopyData, record: ObjectRecord): void {
    this.#pairs.set(data, record);
    this.#promised.add(record);
  }
}
