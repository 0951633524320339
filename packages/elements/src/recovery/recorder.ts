import { writeProject, type Project } from '@gme/core';
import { discarded } from './discarded.js';
import { hold } from './locks.js';
import type { DraftStore } from './store.js';

export interface RecorderOptions {
  readonly store: DraftStore;
  readonly name: string;
  /** The project has gone from saved to unsaved. */
  onUnsaved(): void;
  /** Called for the first of a run of failed writes. */
  onFailure(error: unknown): void;
}

/** A new snapshot is taken once the transactions outweigh the old one, and these many characters. */
const SMALL_LOG = 200_000;

/** `markSaved()` tells nobody, so unsaved projects are asked this often, in milliseconds. */
const SAVE_POLL = 250;

/** A project that is shown again goes on with its draft, and is not offered its own edits. */
const draftIds = new WeakMap<Project, Map<string, string>>();

/** Keeps one project's edits in a draft: a snapshot, written with the first edit, and then only the transactions. */
export class Recorder {
  readonly id: string;
  readonly #project: Project;
  readonly #options: RecorderOptions;
  readonly #unsubscribe: () => void;
  #release!: () => void;
  #entries: string[] = [];
  #logSize = 0;
  #written = 0;
  #savedCount = 0;
  /** Whether the store may hold a draft that would be offered. */
  #unsaved: boolean;
  #failing = false;
  #stopped = false;
  #queue = Promise.resolve(true);
  #poll: ReturnType<typeof setTimeout> | undefined;

  constructor(project: Project, options: RecorderOptions) {
    this.#project = project;
    this.#options = options;
    const ids = draftIds.get(project) ?? new Map<string, string>();
    this.#unsaved = ids.has(options.name);
    this.id = ids.get(options.name) ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
    draftIds.set(project, ids.set(options.name, this.id));
    void hold(this.id, new Promise((resolve) => (this.#release = resolve)));
    this.#takeSnapshot();
    this.#unsubscribe = project.subscribe((transaction) => {
      if (transaction.changes.length > 0) {
        discarded.delete(project);
        const entry = JSON.stringify(transaction);
        this.#entries.push(entry);
        this.#logSize += entry.length;
      }
      void this.flush();
    });
    void this.flush();
  }

  /** Resolves with whether all edits so far are stored. */
  flush(): Promise<boolean> {
    return (this.#queue = this.#queue.then(() => this.#write()));
  }

  /** Leaves the draft if it has unsaved edits that the user wants, and removes it otherwise. */
  async stop(): Promise<void> {
    this.#unsubscribe();
    this.#stopped = true;
    const isDiscarded = discarded.delete(this.#project);
    await this.flush();
    if (isDiscarded || (!this.#unsaved && this.#written > 0))
      await this.#options.store.remove(this.id).catch(() => {});
    this.#release();
  }

  #takeSnapshot(): void {
    this.#entries = [writeProject(this.#project, 'json')];
    this.#logSize = this.#written = this.#savedCount = 0;
  }

  async #write(): Promise<boolean> {
    clearTimeout(this.#poll);
    const { store, name, onUnsaved, onFailure } = this.#options;
    const { modified: unsaved, name: title } = this.#project;
    const entries = this.#entries;
    const count = entries.length;
    if (!unsaved) this.#savedCount = count - 1;
    try {
      // Until the next edit, what is stored stands for a new snapshot too.
      if (count === 1 && this.#unsaved && !unsaved) {
        await store.remove(this.id);
        this.#unsaved = false;
      } else if (count > 1 && (unsaved ? count > this.#written : this.#unsaved)) {
        const draft = { id: this.id, name, title, time: Date.now(), unsaved, savedCount: this.#savedCount };
        await store.write(draft, entries, this.#written);
        if (unsaved && !this.#unsaved) onUnsaved();
        this.#written = count;
        this.#unsaved = unsaved;
      }
      this.#failing = false;
    } catch (error) {
      // The entries stay, and go with the next edit.
      if (!this.#failing) onFailure(error);
      this.#failing = true;
      return false;
    }
    if (this.#stopped) return true;
    if (entries.length === count && this.#logSize > Math.max(SMALL_LOG, entries[0]!.length))
      this.#takeSnapshot();
    if (this.#unsaved) this.#poll = setTimeout(() => void this.flush(), SAVE_POLL);
    return true;
  }
}
