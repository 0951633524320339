import { EditError } from '../errors/index.js';
import { ObjectEvent } from '../paradigm/events.js';
import type { AnyLanguage, KindName, Language, Paradigm } from '../paradigm/index.js';
import { refuseIf, textRefusal } from '../rules/access.js';
import type { Change, ChangeSet } from '../store/changes.js';
import type { ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { createTracker, Facet, type Tracker } from '../store/tracker.js';
import { eventsOf } from '../transactions/events.js';
import { Journal, type Origin, type Step } from '../transactions/journal.js';
import { GmeObject } from './object.js';
import { ProblemList, type Problem } from './problems.js';

/** What one edit, undo or redo did. `JSON.stringify` gives a `ChangeSet`. */
export interface Transaction<L extends Language = AnyLanguage> {
  readonly label: string;
  readonly origin: Origin;
  /** Empty when only the history has changed, at the end of a `Step`. */
  readonly changes: readonly Change[];
  /** The `ObjectEvent` bits of each object concerned. */
  readonly events: ReadonlyMap<GmeObject<L>, number>;
  toJSON(): ChangeSet;
}

/** What an edit would do. */
export interface Preview<L extends Language = AnyLanguage> {
  /** Why it would be refused. */
  readonly refusal?: string;
  readonly created: readonly GmeObject<L>[];
  readonly deleted: readonly GmeObject<L>[];
}

const LOCAL = { origin: 'local', hooked: true } as const;

/** A tree of objects in one paradigm, with its history. Made by `createProject` and `readProject`. */
export class Project<L extends Language = AnyLanguage> {
  readonly #store: Store;
  readonly #journal: Journal<Transaction<L>>;
  readonly #problems: ProblemList;
  /** True when the project was opened without a paradigm, and `paradigm` was inferred from its contents. */
  readonly paradigmIsInferred: boolean;

  /** @internal */
  constructor(store: Store, paradigmIsInferred: boolean, problems: readonly Problem[]) {
    this.#store = store;
    this.paradigmIsInferred = paradigmIsInferred;
    this.#problems = new ProblemList(store, problems, (record) => this.handleOf(record));
    this.#journal = new Journal<Transaction<L>>(store, (label, origin, changes) => ({
      label,
      origin,
      changes,
      events: this.eventsOf(changes),
      toJSON: () => ({ format: 'gme-changes', version: 1, label, changes }),
    }));
  }

  /** @internal Vue and its like wrap untagged objects in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'Project';
  }

  /** @internal */
  get store(): Store {
    return this.#store;
  }

  /** @internal */
  get journal(): Journal<Transaction<L>> {
    return this.#journal;
  }

  get paradigm(): Paradigm<L> {
    return this.#store.vocabulary.paradigm;
  }

  get root(): GmeObject<L, 'RootFolder'> {
    return this.handleOf(this.#store.root);
  }

  /** What the project holds and its paradigm does not allow. The array is the same until the list changes. */
  get problems(): readonly Problem[] {
    return this.#problems.current;
  }

  get name(): string {
    return this.info('name');
  }

  set name(name: string) {
    this.setInfo('name', name);
  }

  get author(): string {
    return this.info('author');
  }

  set author(author: string) {
    this.setInfo('author', author);
  }

  get comment(): string {
    return this.info('comment');
  }

  set comment(comment: string) {
    this.setInfo('comment', comment);
  }

  get version(): string {
    return this.info('version');
  }

  set version(version: string) {
    this.setInfo('version', version);
  }

  get guid(): string {
    return this.info('guid');
  }

  /** The paradigm that the project was saved with, which need not be the one it is open with. */
  get savedParadigm(): { readonly name: string; readonly guid: string; readonly version: string } {
    return {
      name: this.info('paradigmName'),
      guid: this.info('paradigmGuid'),
      version: this.info('paradigmVersion'),
    };
  }

  /** The number of objects, the root folder included. */
  get size(): number {
    this.#store.observation.read(this.#store.records, Facet.all);
    return this.#store.records.size;
  }

  /** The object at a path of names below the root folder, such as `System/Filter`. */
  find(path: string): GmeObject<L> | undefined {
    return (this.root as GmeObject).find(path);
  }

  object(id: string): GmeObject<L> | undefined {
    const record = this.#store.records.get(id);
    this.#store.observation.read(record ?? this.#store.records, Facet.place);
    return record && this.handleOf(record);
  }

  /** Every object in document order, starting with the root folder. */
  *objects(): Generator<GmeObject<L>> {
    const root: GmeObject = this.root;
    yield root;
    yield* root.descendants();
  }

  objectsOfKind<Name extends KindName<L>>(kind: Name): GmeObject<L, Name>[] {
    const records = this.#store.ofKind(kind);
    this.#store.observation.read(records, Facet.all);
    return Array.from(records, (record) => this.handleOf(record));
  }

  /** Runs edits as one undo step. If `edit` throws, nothing remains of them. Transactions nest. */
  transact<Result>(label: string, edit: () => Result): Result {
    return this.#journal.run(label, edit, LOCAL);
  }

  /** Tries an edit and takes it back. Listeners, add-ons and constraints do not hear of it. */
  preview(edit: () => void): Preview<L> {
    try {
      return this.#journal.dryRun(edit, (changes) => {
        const events = [...this.eventsOf(changes)];
        const having = (bit: number): GmeObject<L>[] =>
          events.filter(([, mask]) => mask & bit).map(([object]) => object);
        return { created: having(ObjectEvent.created), deleted: having(ObjectEvent.destroyed) };
      });
    } catch (error) {
      if (error instanceof EditError) return { refusal: error.message, created: [], deleted: [] };
      throw error;
    }
  }

  /** Starts one undo step that spans several transactions, such as a live drag. Undo waits until it ends. */
  beginStep(label: string): Step {
    return this.#journal.beginStep(label);
  }

  /** Gives false when there is nothing to undo. */
  undo(): boolean {
    return this.#journal.travel('undo');
  }

  redo(): boolean {
    return this.#journal.travel('redo');
  }

  get canUndo(): boolean {
    return !this.#journal.isBusy && this.undoLabel !== undefined;
  }

  get canRedo(): boolean {
    return !this.#journal.isBusy && this.redoLabel !== undefined;
  }

  get undoLabel(): string | undefined {
    return this.#journal.history.done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.#journal.history.undone.at(-1)?.label;
  }

  /** Forgets all undo steps, as after building a project that the user should start from. */
  clearHistory(): void {
    this.#journal.history.clear();
  }

  /** Whether the project differs from what was opened, or last marked as saved. */
  get modified(): boolean {
    return this.#journal.modified;
  }

  markSaved(): void {
    this.#journal.history.markSaved();
  }

  /** Calls `listener` after each transaction, undo and redo. Gives the function that stops it. */
  subscribe(listener: (transaction: Transaction<L>) => void): () => void {
    return register(this.#journal.listeners, listener);
  }

  /** Calls `hook` at the end of each local transaction, still inside it. It may edit, or throw to veto. */
  beforeCommit(hook: (transaction: Transaction<L>) => void): () => void {
    return register(this.#journal.hooks, hook);
  }

  createTracker<Key>(): Tracker<Key> {
    return createTracker(this.#store.observation);
  }

  /** @internal */
  handleOf(record: ObjectRecord): GmeObject {
    return (record.handle ??= new GmeObject(this as Project, record));
  }

  private eventsOf(changes: readonly Change[]): Map<GmeObject<L>, number> {
    const events = new Map<GmeObject<L>, number>();
    for (const [record, mask] of eventsOf(this.#store, changes)) events.set(this.handleOf(record), mask);
    return events;
  }

  private info(key: keyof Store['info']): string {
    this.#store.observation.read(this.#store.info, Facet.all);
    return this.#store.info[key] ?? '';
  }

  private setInfo(key: keyof Store['info'], after: string): void {
    refuseIf(textRefusal(after, `The project's ${key}`));
    if (this.info(key) === after) return;
    const before = this.#store.info[key] ?? null;
    this.transact(`Set the project's ${key}`, () => this.#store.write({ op: 'project', key, before, after }));
  }
}

/** Wrapped, so that one function can be registered twice and removed once. */
function register<Notice>(
  set: Set<(notice: Notice) => void>,
  callback: (notice: Notice) => void,
): () => void {
  const entry = (notice: Notice): void => callback(notice);
  set.add(entry);
  return () => void set.delete(entry);
}
