import { EditError } from '../errors/index.js';
import { invertChange, invertChanges, type Change } from '../store/changes.js';
import type { Store } from '../store/store.js';
import { History, type HistoryEntry } from './history.js';
import { localized } from './localize.js';

export type Origin = 'local' | 'undo' | 'redo' | 'remote';

/** Joins the transactions made until it ends into one undo step. */
export interface Step {
  end(): void;
  /** Takes the step's transactions back, and leaves nothing to redo. */
  cancel(): void;
}

export interface RunOptions {
  readonly origin: Origin;
  /** Whether `beforeCommit` hooks see the transaction. */
  readonly hooked: boolean;
}

/** How a shared project's transactions reach its peers, and its history copes with theirs. */
export interface Sharing {
  record(label: string, changes: readonly Change[]): void;
  /** Applies changes that others' edits have overtaken, as far as they still fit. */
  rewind(label: string, changes: readonly Change[]): void;
}

const MOST_HOOK_ROUNDS = 100;

/** Runs transactions on a store, keeps their history and tells listeners. */
export class Journal<Notice> {
  readonly history = new History();
  readonly hooks = new Set<(notice: Notice) => void>();
  readonly listeners = new Set<(notice: Notice) => void>();
  sharing: Sharing | undefined;
  /** Set by whatever brings in remote changes. Until then each step of the history is sure to fit. */
  checkedReplay: ((store: Store, changes: readonly Change[]) => void) | undefined;
  private openStep: (HistoryEntry & { depth: number }) | undefined;
  private readonly queue: Notice[] = [];
  private isNotifying = false;

  constructor(
    private readonly store: Store,
    private readonly describe: (label: string, origin: Origin, changes: readonly Change[]) => Notice,
  ) {}

  get isBusy(): boolean {
    return this.store.log !== undefined || this.openStep !== undefined;
  }

  get modified(): boolean {
    return this.history.modified || Boolean(this.openStep?.changes.length);
  }

  /** A nested run that throws is taken back alone, and the outer one may go on. */
  run<Result>(
    label: string,
    edit: () => Result,
    options: RunOptions,
    committed?: (changes: Change[]) => void,
  ): Result {
    const { store } = this;
    if (store.log) return this.guarded(edit);
    const changes: Change[] = (store.log = []);
    let result: Result;
    try {
      result = this.guarded(() => {
        const value = edit();
        if (options.hooked && this.hooks.size > 0) this.runHooks(label, changes);
        return value;
      });
      if (changes.length > 0) {
        this.record(label, changes, options.origin);
        if (this.listeners.size > 0) this.queue.push(this.describe(label, options.origin, changes));
      }
    } finally {
      store.log = undefined;
      store.bury();
    }
    if (changes.length > 0) this.sharing?.record(label, changes);
    committed?.(changes);
    if (this.queue.length > 0) this.notify();
    return result;
  }

  /** Runs `edit`, lets `inspect` look at the outcome, and takes it all back unseen. */
  dryRun<Result>(edit: () => void, inspect: (changes: readonly Change[]) => Result): Result {
    const { store } = this;
    const { observation } = store;
    const outer = { log: store.log, muted: observation.muted };
    const changes: Change[] = (store.log = []);
    observation.muted = true;
    try {
      this.guarded(edit);
      return inspect(changes);
    } finally {
      this.rollBack(0);
      store.log = outer.log;
      observation.muted = outer.muted;
      if (!outer.log) store.bury();
    }
  }

  beginStep(label: string): Step {
    const step = (this.openStep ??= { label, changes: [], depth: 0, epoch: this.history.epoch });
    const start = step.changes.length;
    step.depth++;
    let isOpen = true;
    const end = (): void => {
      if (!isOpen) return;
      isOpen = false;
      if (--step.depth > 0) return;
      this.openStep = undefined;
      if (step.changes.length === 0) return;
      this.history.add({ label: step.label, changes: step.changes, epoch: step.epoch });
      this.notifyOfHistory(step.label);
    };
    const cancel = (): void => {
      if (!isOpen) return;
      try {
        const changes = invertChanges(step.changes.slice(start));
        const forget = (): void => void step.changes.splice(start);
        this.run(label, () => this.rewind(step, changes), { origin: 'undo', hooked: false }, forget);
      } finally {
        end();
      }
    };
    return { end, cancel };
  }

  /** Undoes or redoes a step. One that remote changes have made impossible is dropped. */
  travel(origin: 'undo' | 'redo'): boolean {
    if (this.store.log) throw new EditError(`Cannot ${origin} inside a transaction.`);
    const { history } = this;
    const [from, to] = origin === 'undo' ? [history.done, history.undone] : [history.undone, history.done];
    const entry = this.openStep ? undefined : from.pop();
    if (!entry) return false;
    const turn = (changes: Change[]): Change[] => (origin === 'undo' ? invertChanges(changes) : changes);
    const { epoch } = history;
    const committed = (changes: Change[]): void => {
      if (entry.epoch !== epoch) Object.assign(entry, { changes: turn(changes), epoch });
      to.push(entry);
      if (changes.length === 0) this.notifyOfHistory(entry.label);
    };
    try {
      this.run(
        entry.label,
        () => this.rewind(entry, turn(entry.changes)),
        { origin, hooked: false },
        committed,
      );
      return true;
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      history.markDiverged();
      this.notifyOfHistory(entry.label);
      return false;
    }
  }

  private rewind(entry: HistoryEntry, changes: readonly Change[]): void {
    if (this.sharing && entry.epoch !== this.history.epoch) this.sharing.rewind(entry.label, changes);
    else if (this.checkedReplay) this.checkedReplay(this.store, changes);
    else for (const change of changes) this.store.write(localized(this.store, change));
  }

  /** Nothing has changed but the history, which toolbars follow too. */
  private notifyOfHistory(label: string): void {
    if (this.listeners.size === 0 || this.store.log) return;
    this.queue.push(this.describe(label, 'local', []));
    this.notify();
  }

  private guarded<Result>(edit: () => Result): Result {
    const savepoint = this.store.log!.length;
    try {
      const result = edit();
      if (result instanceof Promise) {
        throw new TypeError(
          'A transaction cannot be asynchronous. Use beginStep() to join edits across an await.',
        );
      }
      return result;
    } catch (error) {
      this.rollBack(savepoint);
      throw error;
    }
  }

  private rollBack(savepoint: number): void {
    const log = this.store.log!;
    while (log.length > savepoint) this.store.apply(invertChange(log.pop()!));
  }

  /** Each hook sees every change but its own, once. */
  private runHooks(label: string, changes: readonly Change[]): void {
    const seen = new Map<(notice: Notice) => void, number>();
    for (let round = 0; round < MOST_HOOK_ROUNDS; round++) {
      const before = changes.length;
      for (const hook of [...this.hooks]) {
        const from = seen.get(hook) ?? 0;
        if (from < changes.length) hook(this.describe(label, 'local', changes.slice(from)));
        seen.set(hook, changes.length);
      }
      if (changes.length === before) return;
    }
    throw new EditError(`"${label}" was taken back, because add-ons kept answering each other's edits.`);
  }

  private record(label: string, changes: Change[], origin: Origin): void {
    if (origin === 'remote') this.history.markDiverged();
    else if (origin !== 'local') return;
    else if (this.openStep) for (const change of changes) this.openStep.changes.push(change);
    else this.history.add({ label, changes, epoch: this.history.epoch });
  }

  /** Listeners hear transactions in order, also when one of them edits. */
  private notify(): void {
    if (this.isNotifying) return;
    this.isNotifying = true;
    const { observation } = this.store;
    const { reader } = observation;
    observation.reader = undefined;
    for (let notice = this.queue.shift(); notice; notice = this.queue.shift()) {
      for (const listener of [...this.listeners]) {
        try {
          if (this.listeners.has(listener)) listener(notice);
        } catch (error) {
          // As with DOM events, a failing listener is reported and fails neither the edit nor the others.
          queueMicrotask(() => {
            throw error;
          });
        }
      }
    }
    observation.reader = reader;
    this.isNotifying = false;
  }
}
