import { EditError } from '../errors/index.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import { invertChange, type Change } from '../store/changes.js';
import { isRecord } from '../store/shapes.js';
import { replay } from '../transactions/replay.js';
import { merge, type Loss } from './merge.js';

/** Something that gave way when edits were merged. */
export interface Conflict {
  /** The label of the transaction whose merge caused it. */
  readonly label: string;
  readonly message: string;
  /** The objects concerned, as far as they still exist. */
  readonly objects: readonly GmeObject[];
  /** The transaction was made here, or an object concerned was edited here. */
  readonly affectsMe: boolean;
}

export interface SharedLogOptions {
  /** Receives each local transaction as an entry, to be put at the end of the log of every peer. */
  append(entry: string): void;
  onConflict(conflict: Conflict): void;
}

interface Entry {
  readonly text: unknown;
  /** What the entry did to the project at its present place in the log. */
  readonly applied: readonly Change[];
}

/**
 * Keeps a project equal to the outcome of a log of transactions. Peers that start from the same snapshot and hold
 * the same log hold the same project; the transport need only agree on the log's order.
 */
export class SharedLog {
  private readonly entries: Entry[] = [];
  private readonly ownEntries = new Set<unknown>();
  private readonly editedHere = new Set<string>();
  private readonly reported = new Map<unknown, Set<string>>();
  private isMerging = false;

  constructor(
    private readonly project: Project,
    private readonly options: SharedLogOptions,
  ) {
    if (project.journal.sharing) throw new EditError('This project is shared already.');
    if (project.journal.isBusy) throw new EditError('A project cannot be shared in the middle of an edit.');
    project.journal.sharing = {
      record: (label, changes) => this.record(label, changes),
      rewind: (label, changes) => this.rewind(label, changes),
    };
  }

  get length(): number {
    return this.entries.length;
  }

  /** False inside a transaction, where `reconcile` must wait. */
  get isIdle(): boolean {
    return this.project.store.log === undefined;
  }

  /** Makes the log, from index `from` on, hold `texts`. What that changes is one remote transaction. */
  reconcile(from: number, texts: readonly unknown[]): void {
    const { entries, project } = this;
    let same = 0;
    while (same < texts.length && from + same < entries.length && entries[from + same]!.text === texts[same])
      same++;
    const conflicts: (() => Conflict)[] = [];
    const rebase = (): void => {
      this.isMerging = true;
      while (entries.length > from + same) {
        for (const change of entries.pop()!.applied.toReversed()) project.store.write(invertChange(change));
      }
      for (const text of texts.slice(same)) this.integrate(text, conflicts);
    };
    project.journal.checkedReplay = replay;
    project.journal.run(
      'Edits by others',
      rebase,
      { origin: 'remote', hooked: false },
      () => (this.isMerging = false),
    );
    for (const conflict of conflicts) this.options.onConflict(conflict());
  }

  /** Leaves the project as it is, on its own again. */
  dispose(): void {
    this.project.journal.sharing = undefined;
  }

  private record(label: string, changes: readonly Change[]): void {
    if (this.isMerging) return;
    const text = JSON.stringify({ seen: this.entries.length, label, changes });
    this.entries.push({ text, applied: changes.slice() });
    this.ownEntries.add(text);
    for (const change of changes) if (change.op !== 'project') this.editedHere.add(change.id);
    this.options.append(text);
  }

  private rewind(label: string, changes: readonly Change[]): void {
    const tell = (loss: Loss): void =>
      queueMicrotask(() => this.options.onConflict(this.conflict(label, loss, true)));
    try {
      merge(this.project.store, label, changes, true).forEach(tell);
    } catch (error) {
      if (error instanceof EditError)
        tell({ message: `"${label}" cannot be undone or redone. ${error.message}`, ids: [] });
      throw error;
    }
  }

  private integrate(text: unknown, conflicts: (() => Conflict)[]): void {
    const { entries, project } = this;
    const log = project.store.log!;
    const first = log.length;
    const transaction = parseEntry(text);
    const label = transaction?.label ?? '';
    const losses = transaction
      ? this.applyEntry(transaction)
      : [{ message: 'A malformed entry in the shared document was ignored.', ids: [] }];
    // An entry that has seen more than is here will be merged again when the rest arrives.
    const isEarly = transaction !== undefined && transaction.seen > entries.length;
    entries.push({ text, applied: log.slice(first) });
    for (const loss of isEarly ? [] : losses) {
      if (!this.reported.has(text)) this.reported.set(text, new Set());
      const messages = this.reported.get(text)!;
      if (messages.size < messages.add(loss.message).size)
        conflicts.push(() => this.conflict(label, loss, this.ownEntries.has(text)));
    }
  }

  /** An entry that saw the whole log before it is replayed exactly. Any other is merged. */
  private applyEntry({ seen, label, changes }: ParsedEntry): Loss[] {
    const { project } = this;
    const attempt = (apply: () => Loss[]): Loss[] | Error => {
      try {
        return project.transact(label, apply);
      } catch (error) {
        return error as Error;
      }
    };
    const exactly = (): Loss[] => (replay(project.store, changes), []);
    if (seen === this.entries.length && !(attempt(exactly) instanceof Error)) return [];
    const outcome = attempt(() => merge(project.store, label, changes, false));
    if (!(outcome instanceof Error)) return outcome;
    const ids = changes.flatMap((change) => (isRecord(change) && 'id' in change ? [String(change.id)] : []));
    return [{ message: `"${label}" was taken back. ${outcome.message}`, ids }];
  }

  private conflict(label: string, { message, ids }: Loss, isOwn: boolean): Conflict {
    const objects = [...new Set(ids)]
      .map((id) => this.project.object(id))
      .filter((object) => object !== undefined);
    return { label, message, objects, affectsMe: isOwn || ids.some((id) => this.editedHere.has(id)) };
  }
}

interface ParsedEntry {
  readonly seen: number;
  readonly label: string;
  readonly changes: readonly Change[];
}

function parseEntry(text: unknown): ParsedEntry | undefined {
  try {
    const entry: unknown = JSON.parse(text as string);
    const isSound =
      isRecord(entry) &&
      Number.isInteger(entry.seen) &&
      typeof entry.label === 'string' &&
      Array.isArray(entry.changes);
    return isSound ? (entry as unknown as ParsedEntry) : undefined;
  } catch {
    return undefined;
  }
}
