import type { GmeObject, Project, Tracker, Transaction } from '@gme/core';
import type { Catalog } from './catalog.js';
import type { ManagedConstraint } from './constraint.js';
import { isEnabled } from './flags.js';
import { Violation, type Revision } from './violation.js';

/** Which constraints are on for one object. It is tracked apart from them, since dragging a box changes its registry. */
class Watched {
  pairs: Pair[] = [];
  constructor(readonly object: GmeObject) {}
}

class Pair {
  violation: Violation | undefined = undefined;
  constructor(
    readonly constraint: ManagedConstraint,
    readonly object: GmeObject,
  ) {}
}

const SLICE_MILLISECONDS = 8;
/** The tracker's key for the set of objects. */
const CENSUS = 'census';

/**
 * The violations of a whole project, kept current. Each evaluation records what it read, and an edit repeats only
 * those that read something it changed. Work that does not fit in a few milliseconds continues in later slices.
 */
export class LiveCheck {
  readonly #project: Project;
  readonly #readCatalog: () => Catalog;
  readonly #tracker: Tracker<Watched | Pair | typeof CENSUS>;
  readonly #watched = new Map<GmeObject, Watched>();
  readonly #queue = new Set<Watched | Pair>();
  readonly #violated = new Set<Pair>();
  readonly #listeners = new Set<(objects: ReadonlySet<GmeObject>) => void>();
  readonly #revision: Revision = { count: 0 };
  readonly #stops: (() => void)[];
  /** Objects whose constraints have yet to be looked up. */
  #unseen: GmeObject[] = [];
  #catalog: Catalog | undefined;
  #changed = new Set<GmeObject>();
  #sorted: readonly Violation[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiting: (() => void)[] = [];
  #evaluations = 0;

  /** @internal */
  constructor(project: Project, readCatalog: () => Catalog, disposed: () => void) {
    this.#project = project;
    this.#readCatalog = readCatalog;
    this.#tracker = project.createTracker();
    this.#stops = [project.subscribe((transaction) => this.#follow(transaction)), disposed];
    this.#followCatalog();
    this.#tracker.run(CENSUS, () => project.size);
    this.#schedule();
  }

  /** Every violation, the most critical first. Reading it finishes any outstanding work at once. */
  get violations(): readonly Violation[] {
    // A listener that was there before ours may ask ahead of the events, and so may a transaction in progress.
    if (this.#stops.length > 0 && this.#takeChanges())
      this.#meet([...this.#watched.keys()].concat([...this.#project.objects()]));
    this.#work(Infinity);
    return this.found;
  }

  /** The violations as far as they are known, at no cost. They equal `violations` unless `busy`. */
  get found(): readonly Violation[] {
    return (this.#sorted ??= [...this.#violated]
      .map((pair) => pair.violation!)
      .sort((one, other) => one.constraint.priority - other.constraint.priority));
  }

  get busy(): boolean {
    return this.#queue.size > 0 || this.#unseen.length > 0;
  }

  /** How many evaluations it has made. */
  get evaluations(): number {
    return this.#evaluations;
  }

  /** The part of `found` that is about one object. */
  violationsOf(object: GmeObject): Violation[] {
    return this.#watched.get(object)?.pairs.flatMap((pair) => pair.violation ?? []) ?? [];
  }

  /** Resolves once no work is outstanding. */
  settled(): Promise<void> {
    return this.busy ? new Promise((resolve) => this.#waiting.push(resolve)) : Promise.resolve();
  }

  /** The listener gets the objects whose violations have changed. It is also called when `busy` ends. */
  subscribe(listener: (objects: ReadonlySet<GmeObject>) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  dispose(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#tracker.dispose();
    this.#listeners.clear();
    this.#queue.clear();
    this.#unseen = [];
    this.#work(0);
  }

  /** @internal Evaluates a constraint again for every object. */
  repeat(constraint: ManagedConstraint): void {
    for (const object of this.#project.objectsOfKind(constraint.kindName)) {
      for (const pair of this.#watched.get(object)?.pairs ?? [])
        if (pair.constraint === constraint) this.#queue.add(pair);
    }
    this.#schedule();
  }

  #follow({ events }: Transaction): void {
    this.#revision.count++;
    this.#takeChanges();
    this.#meet(events.keys());
    this.#work(SLICE_MILLISECONDS);
  }

  /** Queues what is out of date, and tells whether objects have come or gone. */
  #takeChanges(): boolean {
    this.#followCatalog();
    const stale = this.#tracker.takeStale();
    if (stale.length > 0) this.#revision.count++;
    for (const key of stale) if (key !== CENSUS) this.#queue.add(key);
    if (!stale.includes(CENSUS)) return false;
    this.#tracker.run(CENSUS, () => this.#project.size);
    return true;
  }

  /** Starts or stops watching those of the objects that have come or gone. */
  #meet(objects: Iterable<GmeObject>): void {
    for (const object of objects) {
      const watched = this.#watched.get(object);
      if (watched && !object.exists) this.#drop(watched);
      else if (!watched && this.#catalog!.of(object).length > 0) this.#unseen.push(object);
    }
  }

  #followCatalog(): void {
    const previous = this.#catalog;
    const catalog = (this.#catalog = this.#readCatalog());
    if (catalog === previous) return;
    for (const kind of new Set([...catalog.byKind.keys(), ...(previous?.byKind.keys() ?? [])])) {
      const [now = [], before = []] = [catalog.byKind.get(kind), previous?.byKind.get(kind)];
      if (now.length === before.length && now.every((constraint, index) => constraint === before[index]))
        continue;
      for (const object of this.#project.objectsOfKind(kind.name).toReversed()) this.#unseen.push(object);
    }
  }

  #schedule(): void {
    if (this.busy) this.#timer ??= setTimeout(() => this.#work(SLICE_MILLISECONDS));
  }

  #work(milliseconds: number): void {
    const wasBusy = this.#timer !== undefined;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const end = performance.now() + milliseconds;
    const hasTime = (): boolean => performance.now() < end;
    drain: do {
      for (const task of this.#queue) {
        this.#queue.delete(task);
        if (task instanceof Pair) this.#evaluate(task);
        else this.#lookUp(task);
        if (!hasTime()) break drain;
      }
      const object = this.#unseen.pop();
      if (object?.exists) this.#lookUp(this.#watched.get(object) ?? new Watched(object));
    } while (this.busy && hasTime());
    this.#schedule();

    const { busy } = this;
    if (!busy) for (const resolve of this.#waiting.splice(0)) resolve();
    if (this.#changed.size === 0 && (busy || !wasBusy)) return;
    const changed = this.#changed;
    this.#changed = new Set();
    for (const listener of [...this.#listeners]) listener(changed);
  }

  #lookUp(watched: Watched): void {
    const { object, pairs } = watched;
    const enabled = this.#tracker.run(watched, () =>
      this.#catalog!.of(object).filter((each) => isEnabled(each, object)),
    );
    this.#watched.set(object, watched);
    if (enabled.length === pairs.length && pairs.every((pair, index) => pair.constraint === enabled[index]))
      return;
    const earlier = new Map(pairs.map((pair) => [pair.constraint, pair]));
    watched.pairs = enabled.map((constraint) => {
      const pair = earlier.get(constraint) ?? new Pair(constraint, object);
      if (!earlier.delete(constraint)) this.#queue.add(pair);
      return pair;
    });
    for (const pair of earlier.values()) this.#forget(pair);
  }

  #evaluate(pair: Pair): void {
    const { constraint, object, violation } = pair;
    this.#evaluations++;
    const breach = this.#tracker.run(pair, () => constraint.test(object));
    if (breach && violation && violation.result === breach.result && violation.error === breach.error) return;
    this.#record(pair, breach && new Violation(constraint, object, breach, this.#revision));
  }

  #record(pair: Pair, violation: Violation | undefined): void {
    if (violation === pair.violation) return;
    pair.violation = violation;
    if (violation) this.#violated.add(pair);
    else this.#violated.delete(pair);
    this.#sorted = undefined;
    this.#changed.add(pair.object);
  }

  #forget(key: Watched | Pair): void {
    this.#tracker.forget(key);
    this.#queue.delete(key);
    if (key instanceof Pair) this.#record(key, undefined);
  }

  #drop(watched: Watched): void {
    this.#watched.delete(watched.object);
    this.#forget(watched);
    for (const pair of watched.pairs) this.#forget(pair);
  }
}
