import type { Change } from '../store/changes.js';

export interface HistoryEntry {
  readonly label: string;
  changes: Change[];
  /** The history's epoch when the changes were last known to fit exactly. */
  epoch: number;
}

const MOST_STEPS = 1000;

/** The undo and redo stacks, and whether the project stands where it was saved. */
export class History {
  readonly done: HistoryEntry[] = [];
  readonly undone: HistoryEntry[] = [];
  /** Counts the changes that the stacks do not hold. */
  epoch = 0;
  /** The newest entry when the project was saved; null when no undo or redo leads back there. */
  private saved: HistoryEntry | undefined | null = undefined;

  get modified(): boolean {
    return this.saved !== this.done.at(-1);
  }

  markSaved(): void {
    this.saved = this.done.at(-1);
  }

  /** Notes a change that the stacks do not hold. */
  markDiverged(): void {
    this.saved = null;
    this.epoch++;
  }

  clear(): void {
    this.saved = this.modified ? null : undefined;
    this.done.length = this.undone.length = 0;
  }

  add(entry: HistoryEntry): void {
    this.undone.length = 0;
    this.done.push(entry);
    while (this.done.length > MOST_STEPS) {
      const dropped = this.done.shift();
      if (this.saved === dropped) this.saved = undefined;
      else if (this.saved === undefined) this.saved = null;
    }
  }
}
