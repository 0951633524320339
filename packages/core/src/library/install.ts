import { nextRelid } from '../edits/mirror.js';
import { EditError } from '../errors/index.js';
import { refuseIf } from '../rules/access.js';
import { depthRefusal } from '../rules/containment.js';
import type { ObjectData } from '../store/data.js';
import { idFrom, randomGuid } from '../store/identity.js';
import { mapLinks, withoutLinks, writeLinks } from '../store/links.js';
import type { ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { keysOfData, recordsByKey, splitNested, topLevelLibraries } from './contents.js';

export const INCLUDES = '_includes';
const INCLUDED_BY = '_includedBy';

/** Writes a library's objects into a project, reusing the records that an earlier copy left. */
export class Installation {
  /** The record for each id of the library's file. */
  private readonly records = new Map<string, ObjectRecord>();
  private readonly written: ObjectData[] = [];
  readonly added: ObjectRecord[] = [];

  constructor(private readonly store: Store) {}

  /** Gives the library's root folder. With `optimize`, nested libraries are shared at the top level. */
  install(
    objects: readonly ObjectData[],
    place: ObjectRecord,
    name: string,
    optimize: boolean,
    former?: ObjectRecord,
  ): ObjectRecord {
    const { own, nested } = optimize ? splitNested(objects) : { own: objects, nested: [] };
    const included = new Set(nested.map((library) => this.share(library, place, former)));
    const includedBy = former?.registry?.get(INCLUDED_BY);
    const root = this.place(own, place, name, former);
    this.link();
    if (includedBy !== undefined) this.store.setText(root, 'registry', INCLUDED_BY, includedBy);
    if (optimize)
      this.store.setText(root, 'registry', INCLUDES, [...included].map(({ guid }) => guid).join('\n'));
    for (const library of included) {
      const users = new Set(library.registry?.get(INCLUDED_BY)?.split('\n')).add(root.guid);
      this.store.setText(library, 'registry', INCLUDED_BY, [...users].join('\n'));
    }
    return root;
  }

  /** The records that the library now consists of. */
  get kept(): Set<ObjectRecord> {
    return new Set(this.written.map(({ id }) => this.records.get(id)!));
  }

  private share(
    objects: readonly ObjectData[],
    place: ObjectRecord,
    former: ObjectRecord | undefined,
  ): ObjectRecord {
    const { guid, libraryName } = objects[0]!;
    const present = topLevelLibraries(this.store.ofKind(this.store.root.kindName)).find(
      (library) => library !== former && library.guid.toLowerCase() === guid!.toLowerCase(),
    );
    if (!present) return this.place(objects, place, libraryName!, undefined);
    const byKey = recordsByKey(present);
    for (const [id, key] of keysOfData(objects)) if (byKey.has(key)) this.records.set(id, byKey.get(key)!);
    return present;
  }

  private place(
    objects: readonly ObjectData[],
    place: ObjectRecord,
    name: string,
    former: ObjectRecord | undefined,
  ): ObjectRecord {
    const { store } = this;
    const keys = keysOfData(objects);
    const earlier = former ? recordsByKey(former) : new Map<string, ObjectRecord>();
    for (const original of objects) {
      const isRoot = original === objects[0];
      const parent = isRoot ? place : this.records.get(original.parent!)!;
      const data: ObjectData = { ...original, parent: parent.id };
      if (isRoot) {
        const relid = former?.relid ?? nextRelid(store, place);
        Object.assign(data, {
          name,
          libraryName: name,
          relid,
          order: former?.order ?? place.contents?.nextOrder ?? 0,
        });
      }
      const key = keys.get(data.id)!;
      let record = earlier.get(key);
      earlier.delete(key);
      if (record && (isRoot || (record.kindName === data.kind && record.metaKind === data.metaKind)))
        this.update(record, data, parent);
      else this.added.push((record = store.create(idFrom(data.metaKind, randomGuid()), withoutLinks(data))));
      refuseIf(depthRefusal(record));
      this.records.set(data.id, record);
      this.written.push(data);
    }
    return this.records.get(objects[0]!.id)!;
  }

  private update(record: ObjectRecord, data: ObjectData, parent: ObjectRecord): void {
    const { store } = this;
    // Bases are cut first and set last, so that none forms a circle on the way.
    if (record.base && record.base !== this.records.get(data.base ?? '')) store.set(record, 'base', null);
    store.move(record, parent, data.role, data.order);
    store.set(record, 'name', data.name);
    store.set(record, 'guid', data.guid!);
    store.set(record, 'relid', data.relid ?? null);
    store.set(record, 'relidCounter', data.relidCounter ?? 0);
    store.set(record, 'libraryName', data.libraryName ?? null);
    for (const flag of ['instance', 'inherited', 'bound', 'readOnly'] as const)
      store.set(record, flag, data[flag] ?? false);
    for (const [op, field] of [
      ['attribute', 'attributes'],
      ['registry', 'registry'],
    ] as const) {
      const texts = new Map(data[field]);
      for (const key of new Set([...(record[field]?.keys() ?? []), ...texts.keys()])) {
        store.setText(record, op, key, texts.get(key) ?? null);
      }
    }
  }

  private link(): void {
    for (const data of this.written) {
      const idOf = (id: string): string => {
        const record = this.records.get(id);
        if (record) return record.id;
        throw new EditError(
          `"${data.name}" needs an object that this project's copy of a shared library lacks. Refresh that library first.`,
        );
      };
      writeLinks(this.store, this.records.get(data.id)!, mapLinks(data, idOf));
    }
  }
}
