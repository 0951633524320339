export function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** A database in IndexedDB, opened when first used and again after a failure. */
export class Database {
  #database: Promise<IDBDatabase> | undefined;

  constructor(
    private readonly name: string,
    private readonly createStores: (database: IDBDatabase) => void,
  ) {}

  /** Does the work in one transaction, and resolves once that is stored. */
  async run<T>(
    stores: string[],
    mode: IDBTransactionMode,
    work: (transaction: IDBTransaction) => Promise<T>,
  ): Promise<T> {
    try {
      const transaction = (await (this.#database ??= this.#open())).transaction(stores, mode);
      const ended = new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = () => reject(transaction.error ?? new Error('The write was cancelled.'));
      });
      const working = work(transaction);
      working.catch(() => transaction.abort()).catch(() => {});
      return (await Promise.all([working, ended]))[0];
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Transactions under way still end. The next use opens the database again. */
  close(): void {
    void this.#database?.then((database) => database.close()).catch(() => {});
    this.#database = undefined;
  }

  #open(): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open(this.name, 1);
      request.onupgradeneeded = () => this.createStores(request.result);
      request.onblocked = () => reject(new Error('Another tab holds the database.'));
      resultOf(request).then((database) => {
        // Never stand in the way of a page that deletes the database.
        database.onversionchange = database.onclose = () => this.close();
        resolve(database);
      }, reject);
    });
  }
}
