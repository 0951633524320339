import { Database, resultOf } from '../storage/database.js';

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

/** The drafts in IndexedDB. Each method is one transaction, so a crash leaves no half of it. */
export class DraftStore {
  readonly #database = new Database(DATABASE, (database) => {
    database.createObjectStore(DRAFTS, { keyPath: 'id' });
    database.createObjectStore(ENTRIES);
  });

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
    this.#database.close();
  }

  #run<T>(
    mode: IDBTransactionMode,
    work: (drafts: IDBObjectStore, entries: IDBObjectStore) => Promise<T>,
  ): Promise<T> {
    return this.#database.run([DRAFTS, ENTRIES], mode, (transaction) =>
      work(transaction.objectStore(DRAFTS), transaction.objectStore(ENTRIES)),
    );
  }
}
