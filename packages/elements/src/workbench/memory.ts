import { GmeError, readParadigm, writeParadigm, type Paradigm } from '@gme/core';
import { Database, resultOf } from '../storage/database.js';
import type { Arrangement } from './layout.js';
import { text } from './messages.js';
import type { GmeWorkbench } from './workbench.js';

const ENTRIES = 'entries';

/** Each has a key of its own, so that two tabs add to each other's. */
type Entry =
  | { readonly type: 'paradigm'; readonly xmp: string; readonly time: number }
  | { readonly type: 'icon'; readonly name: string; readonly image: Blob }
  | { readonly type: 'arrangement'; readonly arrangement: Arrangement };

export interface Memories {
  /** Oldest first, so that the last of a name is current. */
  readonly paradigms: Paradigm[];
  readonly icons: Map<string, Blob>;
  readonly arrangement: Arrangement | undefined;
}

/** What a workbench keeps in the browser between visits, under the name that the host gives. */
export class Memory {
  readonly #database = new Database('gme-workbench', (database) => database.createObjectStore(ENTRIES));
  #hasFailed = false;
  #time = 0;

  constructor(
    private readonly host: GmeWorkbench,
    readonly name: string,
  ) {}

  async recall(): Promise<Memories> {
    // Arrays sort after strings, so this spans every key that starts with the name.
    const entries: Entry[] =
      (await this.#run('readonly', (store) =>
        store.getAll(IDBKeyRange.bound([this.name], [this.name, []])),
      )) ?? [];
    const paradigms = entries.filter((entry) => entry.type === 'paradigm').sort((a, b) => a.time - b.time);
    return {
      paradigms: paradigms.flatMap(({ xmp }) => {
        try {
          return readParadigm(xmp);
        } catch (error) {
          return (this.#fail(error), []);
        }
      }),
      icons: new Map(entries.flatMap((entry) => (entry.type === 'icon' ? [[entry.name, entry.image]] : []))),
      arrangement: entries.find((entry) => entry.type === 'arrangement')?.arrangement,
    };
  }

  keepParadigm(paradigm: Paradigm): void {
    const time = (this.#time = Math.max(this.#time + 1, Date.now()));
    this.#put([
      [`${paradigm.name} ${paradigm.guid}`, { type: 'paradigm', xmp: writeParadigm(paradigm), time }],
    ]);
  }

  forgetParadigm({ name, guid }: Paradigm): void {
    void this.#run('readwrite', (store) => store.delete([this.name, 'paradigm', `${name} ${guid}`]));
  }

  keepIcons(files: readonly File[]): void {
    this.#put(files.map((image) => [image.name.toLowerCase(), { type: 'icon', name: image.name, image }]));
  }

  keepArrangement(arrangement: Arrangement): void {
    this.#put([['', { type: 'arrangement', arrangement }]]);
  }

  close(): void {
    this.#database.close();
  }

  #put(entries: readonly [key: string, entry: Entry][]): void {
    if (entries.length === 0) return;
    void this.#run('readwrite', (store) =>
      entries.map(([key, entry]) => store.put(entry, [this.name, entry.type, key])).at(-1)!,
    );
  }

  #run<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => IDBRequest<T>): Promise<T | undefined> {
    return this.#database
      .run([ENTRIES], mode, (transaction) => resultOf(work(transaction.objectStore(ENTRIES))))
      .catch((error) => void this.#fail(error));
  }

  /** Work goes on without the memory, so once is enough to say so. */
  #fail(cause: unknown): void {
    if (!this.#hasFailed)
      this.host.workspace.fail(
        new GmeError(text(this.host).cannotRemember((cause as Error).message), { cause }),
      );
    this.#hasFailed = true;
  }
}
