import { EditError } from '../errors/index.js';
import { createRefusal, existenceRefusal, refuseIf } from '../rules/access.js';
import { depthRefusal, recursionRefusal, roleIn } from '../rules/containment.js';
import { memberRefusal, relationRefusal } from '../rules/relations.js';
import type { ObjectData } from '../store/data.js';
import { idFrom, randomGuid } from '../store/identity.js';
import { mapLinks, withoutLinks, writeLinks } from '../store/links.js';
import {
  derivesFrom,
  describe,
  END_NAMES,
  objectData,
  outermost,
  sortedEntries,
  subtree,
} from '../store/record.js';
import type { ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { withCascade } from './cascade.js';
import { basesFirst } from './counterparts.js';
import { gatheredValues } from './derive.js';
import { conform, nextRelid, propagate } from './mirror.js';

/** An object ready to be copied. The copied roots have no parent. */
export interface CopyData extends ObjectData {
  /** Own and inherited values together, for a destination that lacks the base. */
  gathered?: Pick<ObjectData, 'attributes' | 'registry'>;
}

/** An inherited root absorbs its bases up to the first that is not inherited, and takes that one's base. */
export function copyData(records: readonly ObjectRecord[], withGathered = false): CopyData[] {
  for (const record of records) refuseIf(existenceRefusal(record));
  const roots = new Set(outermost(records));
  const hops = new Map<ObjectRecord, number>();
  return subtree([...roots]).map((record) => {
    const most = roots.has(record) ? Infinity : hops.get(record.parent!)!;
    const absorbed = [record];
    for (let step = record; step.inherited && step.base && absorbed.length <= most; step = step.base) {
      absorbed.push(step.base);
    }
    hops.set(record, absorbed.length - 1);
    const data: CopyData = objectData(record);
    if (absorbed.length > 1) absorb(data, absorbed);
    if (withGathered && data.base) data.gathered = valuesOf(record, undefined);
    if (roots.has(record)) data.parent = undefined;
    return { ...data, order: undefined };
  });
}

function valuesOf(record: ObjectRecord, last: ObjectRecord | undefined): NonNullable<CopyData['gathered']> {
  return {
    attributes: sortedEntries(gatheredValues(record, 'attributes', last)),
    registry: sortedEntries(gatheredValues(record, 'registry', last)),
  };
}

function absorb(data: CopyData, chain: readonly ObjectRecord[]): void {
  const last = chain.at(-1)!;
  Object.assign(data, valuesOf(chain[0]!, last));
  data.base = last.base?.id;
  data.inherited = last.inherited;
  data.instance = last.instance;
  if (!data.inherited) data.relid = undefined;
  if (!chain.every((each) => each.bound)) unbind(data);
}

function unbind(data: ObjectData): void {
  data.bound = false;
  data.members = data.members?.map(([id]) => [id, 'own']);
  for (const name of END_NAMES) {
    const end = data[name];
    if (end) data[name] = { target: end.target, ...(end.references && { references: end.references }) };
  }
}

export interface InsertOptions {
  readonly role?: string;
  /** The id in this project of an object that was not copied, if it is here. */
  readonly outside: (id: string) => string | undefined;
  /** Where each root goes. */
  readonly parentOf: (root: CopyData) => ObjectRecord;
  /** Whether a copy keeps the original's GUID. */
  readonly keepsGuid?: (guid: string) => boolean;
  /** Libraries stay libraries, and read-only objects read-only. */
  readonly keepsAccess?: boolean;
  /** Is given each copy, by the original's id. */
  readonly copies?: Map<string, ObjectRecord>;
}

/** Makes copies, which must be legal where they land, and gives the copies of the roots. */
export function insertCopies(
  store: Store,
  objects: readonly CopyData[],
  options: InsertOptions,
): ObjectRecord[] {
  const { copies = new Map<string, ObjectRecord>() } = options;
  const planned = planBases(store, objects, options.outside);
  const roots: ObjectRecord[] = [];
  for (const data of planned) {
    const parent = data.parent === undefined ? options.parentOf(data) : copies.get(data.parent)!;
    const own = compact({
      ...withoutLinks(data),
      gathered: undefined,
      baseIsOutside: undefined,
      ...(!options.keepsAccess && { readOnly: undefined, libraryName: undefined }),
      parent: parent.id,
    });
    if (data.parent === undefined && own.libraryName === undefined) {
      refuseIf(createRefusal(parent));
      const role = roleIn(
        parent,
        { kindName: data.kind, metaKind: data.metaKind, roleName: data.role },
        options.role,
      );
      if (role === undefined) delete own.role;
      else own.role = role;
    }
    if (!data.inherited && (data.parent === undefined || data.relid === undefined))
      own.relid = nextRelid(store, parent);
    const guid = randomGuid();
    if (!data.guid || !options.keepsGuid?.(data.guid)) own.guid = guid;
    const copy = store.create(idFrom(data.metaKind, guid), own);
    refuseIf(depthRefusal(copy));
    copies.set(data.id, copy);
    if (data.parent === undefined) roots.push(copy);
  }
  for (const data of planned) {
    const links = mapLinks(data, (id) => copies.get(id)?.id ?? options.outside(id));
    if (data.baseIsOutside) links.base = options.outside(data.base!);
    const copy = copies.get(data.id)!;
    const base = store.records.get(links.base ?? '');
    if (base && (base.metaKind !== copy.metaKind || derivesFrom(base, copy))) {
      throw new EditError(`${describe(copy)} cannot derive from ${describe(base)}.`);
    }
    writeLinks(store, copy, links);
  }
  for (const root of roots) refuseIf(recursionRefusal(subtree(root), root.parent!));
  settleCopies(store, [...copies.values()], roots);
  return roots.filter((root) => root.exists);
}

function settleCopies(store: Store, copies: readonly ObjectRecord[], roots: readonly ObjectRecord[]): void {
  const copied = new Set(copies);
  withCascade(
    store,
    (cascade) => {
      for (const copy of copies) {
        cascade.affect(copy);
        for (const member of [...(copy.members?.keys() ?? [])]) {
          if (!copied.has(member) || memberRefusal(copy, member)) store.setMember(copy, member, null);
        }
      }
      for (const root of roots) if (root.metaKind === 'connection') refuseIf(relationRefusal(root));
      // A connection whose port stayed in another project cannot come along.
      cascade.destroy(
        copies.filter((each) => each.metaKind === 'connection' && !each.base && !(each.src && each.dst)),
      );
      conform(cascade, basesFirst(copies));
      for (const root of roots) if (root.exists) propagate(cascade, root);
    },
    { rewire: true, revert: true },
  );
}

interface Planned extends CopyData {
  baseIsOutside?: boolean;
}

/** Decides which base each copy gets: a copy, the original, or none where that is not in this project. */
function planBases(store: Store, objects: readonly CopyData[], outside: InsertOptions['outside']): Planned[] {
  const copied = new Set(objects.map((data) => data.id));
  const planned = new Map<string, Planned>();
  for (const original of objects) {
    const data: Planned = { ...original };
    const parent = data.parent === undefined ? undefined : planned.get(data.parent);
    if (data.parent !== undefined && !parent) continue;
    if (data.base !== undefined) {
      data.baseIsOutside = data.inherited ? parent?.baseIsOutside : !copied.has(data.base);
      const base = store.records.get(outside(data.base) ?? '');
      const isMissing =
        data.baseIsOutside && (base?.kindName !== data.kind || base.metaKind !== data.metaKind);
      // The type has lost this child since the text was copied.
      if (data.inherited && parent?.base !== undefined && isMissing) continue;
      if (data.inherited ? parent?.base === undefined : isMissing) {
        Object.assign(data, data.gathered, {
          base: undefined,
          baseIsOutside: false,
          inherited: false,
          instance: false,
        });
        unbind(data);
      } else if (data.baseIsOutside) data.instance ||= base!.instance || parent?.instance;
    }
    planned.set(data.id, data);
  }
  return [...planned.values()];
}

/** Changes are JSON, which has no undefined. */
function compact<Data extends object>(data: Data): Data {
  return Object.fromEntries(
    Object.entries(data).filter(([, value]) => value !== undefined && value !== false),
  ) as Data;
}

export function copyRecords(
  store: Store,
  records: readonly ObjectRecord[],
  parent: ObjectRecord,
  role?: string,
): ObjectRecord[] {
  const root = records.find((record) => record === store.root);
  if (root) throw new EditError(`${describe(root)} is the root folder, which cannot be copied.`);
  return insertCopies(store, copyData(records), { role, outside: (id) => id, parentOf: () => parent });
}
