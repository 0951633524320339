import { basesFirst } from '../edits/counterparts.js';
import { followBase, inheritedMembers } from '../edits/follow.js';
import { ReadError } from '../errors/index.js';
import type { Paradigm } from '../paradigm/index.js';
import { DEEPEST_STORED } from '../rules/containment.js';
import { registryDepthRefusal } from '../rules/values.js';
import { eachInSteps, stretch, type Steps } from '../steps/steps.js';
import type { ObjectData, ProjectData } from '../store/data.js';
import { guidFrom } from '../store/identity.js';
import { linkedIds, writeLinks } from '../store/links.js';
import { depthOf, END_NAMES, libraryOf, NONE, type ObjectRecord } from '../store/record.js';
import { Store } from '../store/store.js';
import { Vocabulary } from '../store/vocabulary.js';
import { inferParadigm } from './infer.js';

const INHERITED_RELIDS = 0x8000000;

export interface LoadOptions {
  readonly paradigm?: Paradigm | undefined;
  /** The line of the file where an object starts, by its index. */
  readonly lines?: readonly number[];
  /** XME does not say which members a derived set inherited. */
  readonly guessMemberships?: boolean;
}

/** Builds a store. It refuses only what is no project at all; what the paradigm lacks is kept. */
export function* loadStore(data: ProjectData, options: LoadOptions): Steps<Store> {
  const store = new Store({ ...data.info });
  const fail = (index: number, reason: string): never => {
    const { metaKind, name, id } = data.objects[index]!;
    throw new ReadError(`The ${metaKind} "${name}" (${id}) ${reason}`, { line: options.lines?.[index] });
  };
  if (data.objects[0]?.metaKind !== 'folder')
    throw new ReadError('A project must start with its root folder.');

  const records: ObjectRecord[] = [];
  const add = (object: ObjectData, index: number): void => {
    const fault = placeFault(store, object, index) ?? registryFault(object);
    records.push(fault ? fail(index, fault) : store.add(object.id, object));
  };
  const link = (object: ObjectData, index: number): void => {
    const absent = linkedIds(object).find((id) => !store.records.has(id));
    if (absent !== undefined) {
      fail(
        index,
        `points to ${absent}, which is not in the file. Restore that object or remove the link; a faulty merge often causes this.`,
      );
    }
    if (
      object.base !== undefined &&
      (object.metaKind === 'folder' || store.get(object.base).metaKind !== object.metaKind)
    ) {
      fail(
        index,
        `cannot derive from the ${store.get(object.base).metaKind} ${object.base}. Correct or remove its base.`,
      );
    }
    writeLinks(store, records[index]!, object);
  };
  yield* stretch(eachInSteps(data.objects, add), 0, 0.5);
  yield* stretch(eachInSteps(data.objects, link), 0.5, 0.8);
  const cyclic = findCyclicBase(records);
  if (cyclic)
    fail(
      records.indexOf(cyclic),
      'derives from itself through a circle of bases. Remove the base of one of them.',
    );

  completeRelations(store, records, options.guessMemberships ?? false);
  yield 0.85;
  completeIdentities(store, records);
  yield 0.95;
  for (const [kind, attribute, text] of data.defaults ?? []) {
    if (options.paradigm?.kind(kind)?.attribute(attribute)) continue;
    store.defaults.set(kind, (store.defaults.get(kind) ?? new Map<string, string>()).set(attribute, text));
  }
  const { paradigm } = options;
  const isCovered =
    paradigm && records.every((record) => paradigm.kind(record.kindName)?.metaKind === record.metaKind);
  const inferred = isCovered ? undefined : inferParadigm(store);
  store.vocabulary = new Vocabulary(paradigm ?? inferred!, inferred);
  for (const record of records) store.vocabulary.resolve(record);
  return store;
}

function placeFault(store: Store, object: ObjectData, index: number): string | undefined {
  if (store.records.has(object.id))
    return 'has the id of an earlier object. Give each object an id of its own.';
  if (index === 0)
    return object.parent === undefined ? undefined : 'is the root folder, which has no parent.';
  const parent = store.records.get(object.parent ?? '');
  if (!parent) return 'has no parent before it.';
  if (depthOf(parent) >= DEEPEST_STORED) return `is nested more than ${DEEPEST_STORED} deep.`;
  const fits = parent.metaKind === 'folder' || (parent.metaKind === 'model' && object.metaKind !== 'folder');
  return fits ? undefined : `cannot lie inside the ${parent.metaKind} "${parent.name}". Move it out.`;
}

function registryFault({ registry }: ObjectData): string | undefined {
  for (const [key] of registry ?? NONE) {
    const refusal = registryDepthRefusal(key);
    if (refusal) return `cannot be read. ${refusal}`;
  }
  return undefined;
}

function findCyclicBase(records: readonly ObjectRecord[]): ObjectRecord | undefined {
  const reachedFrom = new Map<ObjectRecord, ObjectRecord>();
  for (const record of records) {
    let step: ObjectRecord | undefined = record;
    for (; step?.base && !reachedFrom.has(step); step = step.base) reachedFrom.set(step, record);
    if (step && reachedFrom.get(step) === record) return step;
  }
  return undefined;
}

/** Files leave out the relations that follow a base. */
function completeRelations(store: Store, records: readonly ObjectRecord[], guessMemberships: boolean): void {
  const derived = basesFirst(records.filter((record) => record.base));
  for (const record of derived) {
    if (record.metaKind !== 'reference' || record.target || !record.base!.target) continue;
    store.unstated.set(record, record.bound ? ['target'] : ['bound', 'target']);
    record.bound = true;
    followBase(store, record);
  }
  for (const record of derived) {
    if (record.metaKind === 'connection') {
      const missing = END_NAMES.filter((name) => !record[name]);
      if (!record.bound && missing.length > 0) store.unstated.set(record, missing);
      if (record.bound || missing.length > 0) followBase(store, record);
    }
    if (record.metaKind !== 'set') continue;
    followBase(store, record);
    if (!guessMemberships) continue;
    for (const member of inheritedMembers(record))
      if (record.members?.has(member)) record.members.set(member, 'inherited');
  }
}

/**
 * Supplies missing relids, and GUIDs where they are missing or repeated within a library. A supplied GUID
 * follows from the relids, by which GME matches the objects of such files when it refreshes a library.
 */
function completeIdentities(store: Store, records: readonly ObjectRecord[]): void {
  for (const { parent, relid } of records) {
    const contents = parent?.contents;
    if (contents && relid && relid < INHERITED_RELIDS)
      contents.relidFloor = Math.max(contents.relidFloor, relid);
  }
  for (const record of records) {
    const { parent } = record;
    if (record.relid !== undefined || record.inherited) continue;
    record.relid = parent
      ? (parent.relidCounter = Math.max(parent.relidCounter, parent.contents!.relidFloor) + 1)
      : 1;
  }
  const relids = new Map<ObjectRecord | undefined, number>();
  if (records.some(({ guid }) => guid === '')) {
    for (const record of basesFirst(records))
      relids.set(record, record.relid ?? (relids.get(record.base) ?? 0) + INHERITED_RELIDS);
  }
  const guidsByLibrary = new Map<ObjectRecord | undefined, Set<string>>();
  for (const record of records) {
    const { parent } = record;
    const library = libraryOf(record);
    if (!guidsByLibrary.has(library)) guidsByLibrary.set(library, new Set());
    const guids = guidsByLibrary.get(library)!;
    if (record.guid === '') {
      const seed = parent
        ? `${parent.guid} ${relids.get(record)}`
        : `${store.info.paradigmName} ${store.info.created}`;
      record.guid = guidFrom(`${seed} ${record.kindName}`);
    }
    while (guids.has(record.guid.toLowerCase())) record.guid = guidFrom(`${record.guid} ${record.id}`);
    guids.add(record.guid.toLowerCase());
  }
}

/** An inherited object's relid is its base's plus a fixed offset. */
export function relidOf(record: ObjectRecord): number {
  let offset = 0;
  for (; record.relid === undefined && record.base; record = record.base) offset += INHERITED_RELIDS;
  return offset + (record.relid ?? 0);
}
