/** What one tab did to one project. Only that tab writes it. */
export interface Draft {
  readonly id: string;
  /** The host's name for the document. */
  readonly name: string;
  /** The project's name, to show. */
  readonly title: string;
  readonly time: number;
  readonly unsaved: boolean;
  /** How many of the transactions are part of what was last saved. */
  readonly savedCount: number;
}

/** The project as JSON, and then each transaction as JSON. */
export type Entries = readonly string[];

const DATABASE = 'gme-recovery';
const DRAFTS = 'drafts';
const ENTRIES = 'entries';

function entriesOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id, 0], [id, Infinity]);
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** The drafts in IndexedDB. Each method is one transaction, so a crash leaves no half of it. */
export class DraftStore {
  #database: Promise<IDBDatabase> | undefined;

  list(): Promise<Draft[]> {
    return this.#run('readonly', (drafts) => resultOf(drafts.getAll()));
  }

  /** Empty if the draft is gone. */
  read(id: string): Promise<Entries> {
    return this.#run('readonly', (_, entries) => resultOf(entries.getAll(entriesOf(id))));
  }

  /** Adds the entries from `from` on. All are written anew from 0, and when the draft has been removed meanwhile. */
  write(draft: Draft, all: Entries, from: number): Promise<void> {
    const end = all.length;
    return this.#run('readwrite', async (drafts, entries) => {
      const start = from > 0 && (await resultOf(drafts.count(draft.id))) ? from : 0;
      if (start === 0) entries.delete(entriesOf(draft.id));
      for (let index = start; index < end; index++) entries.put(all[index], [draft.id, index]);
      drafts.put(draft);
    });
  }

  remove(id: string): Promise<void> {
    return this.#run('readwrite', async (drafts, entries) => {
      drafts.delete(id);
      entries.delete(entriesOf(id));
    });
  }

  /** Transactions under way still end. The next use opens the database again. */
  close(): void {
    void this.#database?.then((database) => database.close()).catch(() => {});
    this.#database = undefined;
  }

  async #run<T>(
    mode: IDBTransactionMode,
    work: (drafts: IDBObjectStore, entries: IDBObjectStore) => Promise<T>,
  ): Promise<T> {
    try {
      const transaction = (await (this.#database ??= this.#open())).transaction([DRAFTS, ENTRIES], mode);
      const ended = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error ?? new Error('The write was cancelled.'));
      });
      const working = work(transaction.objectStore(DRAFTS), transaction.objectStore(ENTRIES));
      working.catch(() => transaction.abort()).catch(() => {});
      return (await Promise.all([working, ended]))[0];
    } catch (error) {
      this.close();
      throw error;
    }
  }

  #open(): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open(DATABASE, 1);
      request.onupgradeneeded = () => {
        request.result.createObjectStore(DRAFTS, { keyPath: 'id' });
        request.result.createObjectStore(ENTRIES);
      };
      request.onblocked = () => reject(new Error('Another tab holds the database.'));
      resultOf(request).then((database) => {
        // Never stand in the way of a page that deletes the database.
        database.onversionchange = database.onclose = () => this.close();
        resolve(database);
      }, reject);
    });
  }
}
