/** The parts of an object that are read, and go stale, separately. */
export const Facet = {
  name: 1,
  attributes: 2,
  registry: 4,
  /** The registry below `PartRegs`, which every drag writes. */
  layout: 8,
  children: 16,
  /** Existence, parent, role and flags. */
  place: 32,
  relations: 64,
  users: 128,
  base: 256,
  derived: 512,
  all: 1023,
} as const;

export function registryFacet(key: string): number {
  return key.startsWith('PartRegs') ? Facet.layout : Facet.registry;
}

/** A cell is a record, or any object that stands for other state. */
export type CellListener = (cell: object, facets: number) => void;

/** Carries reads to the running computation, and writes to whoever watches. */
export class Observation {
  reader: CellListener | undefined = undefined;
  readonly watchers = new Set<CellListener>();
  /** Set during a dry run, whose writes are all taken back. */
  muted = false;

  read(cell: object, facets: number): void {
    this.reader?.(cell, facets);
  }

  touch(cell: object, facets: number): void {
    if (this.watchers.size > 0 && !this.muted) for (const watcher of this.watchers) watcher(cell, facets);
  }
}

/** Remembers what computations read from a project, and tells which of them an edit has outdated. */
export interface Tracker<Key> {
  /** Runs `compute`, and replaces what `key` depends on by what it reads. Nested runs are separate. */
  run<Result>(key: Key, compute: () => Result): Result;
  /** The keys outdated since the last call. */
  takeStale(): Key[];
  forget(key: Key): void;
  dispose(): void;
}

/** What each key has read of one cell. Most cells have one reader, which is kept without a Map. */
class Readers<Key> {
  private hasFirst = true;
  private firstFacets = 0;
  private others: Map<Key, number> | undefined = undefined;

  constructor(private readonly first: Key) {}

  get isEmpty(): boolean {
    return !this.hasFirst && !this.others?.size;
  }

  get(key: Key): number | undefined {
    if (key !== this.first) return this.others?.get(key);
    return this.hasFirst ? this.firstFacets : undefined;
  }

  set(key: Key, facets: number): void {
    if (key === this.first) {
      this.hasFirst = true;
      this.firstFacets = facets;
    } else (this.others ??= new Map()).set(key, facets);
  }

  delete(key: Key): void {
    if (key === this.first) this.hasFirst = false;
    else this.others?.delete(key);
  }

  /** Adds the keys that have read any of the facets. */
  collect(facets: number, keys: Set<Key>): void {
    if (this.hasFirst && this.firstFacets & facets) keys.add(this.first);
    this.others?.forEach((read, key) => {
      if (read & facets) keys.add(key);
    });
  }
}

export function createTracker<Key>(observation: Observation): Tracker<Key> {
  const dependents = new Map<object, Readers<Key>>();
  const cellsOf = new Map<Key, object[]>();
  const stale = new Set<Key>();

  const watcher: CellListener = (cell, facets) => dependents.get(cell)?.collect(facets, stale);
  observation.watchers.add(watcher);

  function release(key: Key, cell: object): void {
    const keys = dependents.get(cell);
    keys?.delete(key);
    if (keys?.isEmpty) dependents.delete(cell);
  }

  function run<Result>(key: Key, compute: () => Result): Result {
    // Entries are zeroed and reused: deleting and re-adding one key is slow in a large Map.
    const former = cellsOf.get(key);
    if (former) for (const cell of former) dependents.get(cell)?.set(key, 0);
    const cells: object[] = [];
    cellsOf.set(key, cells);
    stale.delete(key);
    let lastCell: object | undefined;
    let lastFacets = 0;
    const outer = observation.reader;
    observation.reader = (cell, facets) => {
      if (cell === lastCell && (lastFacets & facets) === facets) return;
      let keys = dependents.get(cell);
      if (!keys) dependents.set(cell, (keys = new Readers(key)));
      const known = keys.get(key) ?? 0;
      if (known === 0) cells.push(cell);
      lastCell = cell;
      lastFacets = known | facets;
      if (lastFacets !== known) keys.set(key, lastFacets);
    };
    try {
      return compute();
    } finally {
      observation.reader = outer;
      if (former) for (const cell of former) if (dependents.get(cell)?.get(key) === 0) release(key, cell);
    }
  }

  return {
    run,
    takeStale(): Key[] {
      const keys = [...stale];
      stale.clear();
      return keys;
    },
    forget(key): void {
      for (const cell of cellsOf.get(key) ?? []) release(key, cell);
      cellsOf.delete(key);
      stale.delete(key);
    },
    dispose(): void {
      observation.watchers.delete(watcher);
      for (const collection of [dependents, cellsOf, stale]) collection.clear();
    },
  };
}
