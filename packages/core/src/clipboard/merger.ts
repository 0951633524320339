import { withCascade } from '../edits/cascade.js';
import type { CopyData } from '../edits/copy.js';
import { basesFirst } from '../edits/counterparts.js';
import { derive } from '../edits/derive.js';
import { createOwn, propagate } from '../edits/mirror.js';
import { addMember, refer, removeMember, setEnd } from '../edits/relations.js';
import { rename } from '../edits/values.js';
import { EditError } from '../errors/index.js';
import { createRefusal, refuseIf } from '../rules/access.js';
import { roleIn } from '../rules/containment.js';
import { endsRefusal, type EndPoint } from '../rules/relations.js';
import { linkedIds } from '../store/links.js';
import { describe, endData, END_NAMES, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { Locator } from './locate.js';
import { mergeValues } from './merge-values.js';
import { describeData, type Outcome } from './outcome.js';
import { Pairing } from './pairing.js';

export interface MergeOptions {
  readonly destination: ObjectRecord;
  /** Where the outermost objects may have moved to. Without it they are looked for in the destination only. */
  readonly scope: ObjectRecord | undefined;
  readonly overwrites: boolean;
  readonly keepsAccess: boolean;
  /** Finds the objects that are linked to but not coming. */
  readonly locate: Locator;
  readonly keepsGuid: (guid: string) => boolean;
}

type Ends = readonly (EndPoint | undefined)[];

function isSameEnd(first: EndPoint | undefined, { target, references }: EndPoint): boolean {
  return (
    first?.target === target &&
    first.references.length === references.length &&
    first.references.every((each, index) => each === references[index])
  );
}

/**
 * Merges objects into a project by the edits that a user would make, so that subtypes and instances follow and every
 * rule holds. It removes nothing that the project had.
 */
export class Merger {
  readonly #store: Store;
  readonly #incoming: ReadonlyMap<string, CopyData>;
  readonly #pairing: Pairing;
  /** What each incoming object has become. Undefined for one that could not come. */
  readonly #placed = new Map<string, ObjectRecord | undefined>();
  readonly #waiting = new Map<string, CopyData[]>();

  constructor(
    objects: readonly CopyData[],
    private readonly options: MergeOptions,
    private readonly outcome: Outcome,
  ) {
    this.#store = outcome.project.store;
    this.#incoming = new Map(objects.map((data) => [data.id, data]));
    this.#pairing = new Pairing(objects, outcome.former);
  }

  run(): void {
    const { destination, scope, keepsAccess } = this.options;
    const objects = [...this.#incoming.values()];
    const isConnection = (data: CopyData | undefined): boolean => data?.metaKind === 'connection';
    const refersToConnection = ({ target = '' }: CopyData): boolean =>
      isConnection(this.#incoming.get(target));
    const references = objects.filter(({ metaKind }) => metaKind === 'reference');
    this.#pairing.start(destination, scope);
    // Connections run through references, and references and sets can point at connections.
    this.#placeAll(objects.filter((data) => !isConnection(data)));
    this.#link(references.filter((data) => !refersToConnection(data)));
    this.#placeAll(objects.filter(isConnection));
    this.#link(references.filter(refersToConnection));
    this.#link(objects.filter(({ metaKind }) => metaKind === 'set'));
    for (const data of objects) {
      const record = this.#placed.get(data.id);
      if (record && keepsAccess && data.readOnly && this.#isNew(record))
        this.#store.set(record, 'readOnly', true);
      if (!this.#placed.has(data.id))
        this.outcome.drop(destination, `${describeData(data)} was left out, as it depends on itself.`);
    }
  }

  #resolve(id: string | undefined): ObjectRecord | undefined {
    if (id === undefined) return undefined;
    const record = this.#incoming.has(id) ? this.#placed.get(id) : this.options.locate(id);
    return record?.exists ? record : undefined;
  }

  #isNew(record: ObjectRecord): boolean {
    return !this.outcome.former.has(record);
  }

  /** Places each object after its parent, its base and its ends. */
  #placeAll(objects: readonly CopyData[]): void {
    const ready = [...objects];
    for (const data of ready) {
      const needs = [data.parent, data.base, ...(data.metaKind === 'connection' ? linkedIds(data) : [])];
      const awaited = needs.find((id) => id !== undefined && this.#incoming.has(id) && !this.#placed.has(id));
      if (awaited === undefined) {
        this.#placed.set(data.id, this.#place(data));
        for (const waiter of this.#waiting.get(data.id) ?? []) ready.push(waiter);
      } else if (!this.#waiting.get(awaited)?.push(data)) this.#waiting.set(awaited, [data]);
    }
  }

  #place(data: CopyData): ObjectRecord | undefined {
    const { outcome } = this;
    const parent = data.parent === undefined ? this.options.destination : this.#resolve(data.parent);
    if (!parent) return undefined;
    const found = this.#resolve(data.base);
    const base = found?.kindName === data.kind && found.metaKind === data.metaKind ? found : undefined;
    const ends = END_NAMES.map((name) => this.#endOf(data, name));
    const record =
      this.#pairing.take(data, parent, base, ends) ??
      outcome.attempt(parent, `${describeData(data)} was left out`, () =>
        this.#create(data, parent, base, ends),
      );
    if (!record) return undefined;
    if (data.base !== undefined && !data.inherited && !record.base && this.#isNew(record))
      outcome.lack(record, 'base');
    this.#pairing.enter(data.id, record);
    this.#mergeName(data, record);
    const follows = !!base && record.base === base;
    const overwrites = this.options.overwrites || this.#isNew(record);
    const gathered = follows ? undefined : data.gathered;
    mergeValues(record, gathered ?? data, { overwrites, onlyDiffering: !!gathered }, outcome);
    END_NAMES.forEach((name, index) => {
      const end = ends[index];
      if (!end || (follows && (data.bound || data[name]!.bound))) return;
      if (isSameEnd(record[name], end) && !(record[name]!.bound && this.#isNew(record))) return;
      if (!overwrites && record[name]?.bound === false)
        outcome.conflict(
          record,
          `${describe(record)} keeps its end at ${describe(record[name].target)}, not ${describe(end.target)}.`,
        );
      else
        outcome.change(record, `${describe(record)} keeps its end`, () =>
          setEnd(this.#store, record, name, end),
        );
    });
    return record;
  }

  #endOf(data: CopyData, name: 'src' | 'dst'): EndPoint | undefined {
    const target = this.#resolve(data[name]?.target);
    const references = (data[name]?.references ?? []).map((id) => this.#resolve(id));
    return target && references.every((each) => each !== undefined) ? { target, references } : undefined;
  }

  #create(
    data: CopyData,
    parent: ObjectRecord,
    base: ObjectRecord | undefined,
    [src, dst]: Ends,
  ): ObjectRecord {
    const store = this.#store;
    const { metaKind, kind, name, guid } = data;
    refuseIf(createRefusal(parent));
    const role = roleIn(parent, { kindName: kind, metaKind, roleName: data.role });
    const identity = guid !== undefined && this.options.keepsGuid(guid) ? { guid } : {};
    let record: ObjectRecord;
    if (base && !data.inherited)
      record = derive(store, base, parent, { instance: data.instance, role }, identity);
    else {
      record = createOwn(store, parent, {
        metaKind,
        kind,
        name,
        ...(role !== undefined && { role }),
        ...identity,
      });
      if (metaKind === 'connection') {
        if (!src || !dst) throw new EditError('One of its ends is not in this project.');
        refuseIf(endsRefusal(parent, [record.kind], src, dst));
        store.set(record, 'src', endData({ ...src, bound: false }));
        store.set(record, 'dst', endData({ ...dst, bound: false }));
      }
      if (parent.derived) withCascade(store, (cascade) => propagate(cascade, record));
    }
    this.outcome.added.push(record);
    return record;
  }

  #mergeName(data: CopyData, record: ObjectRecord): void {
    const followsBase = record.inherited && record.name === record.base?.name;
    const isBaseName = data.inherited && data.name === this.#incoming.get(data.base ?? '')?.name;
    if (record.name === data.name || (followsBase && isBaseName)) return;
    if (this.options.overwrites || followsBase || this.#isNew(record))
      this.outcome.change(record, `${describe(record)} keeps its name`, () =>
        rename(this.#store, record, data.name),
      );
    else this.outcome.conflict(record, `${describe(record)} keeps its name, not "${data.name}".`);
  }

  /** Gives references their targets and sets their members, bases first. */
  #link(objects: readonly CopyData[]): void {
    const byRecord = new Map(objects.map((data) => [this.#resolve(data.id), data]));
    for (const record of basesFirst([...byRecord.keys()].filter((each) => each !== undefined))) {
      const data = byRecord.get(record)!;
      if (!record.exists || (data.bound && record.base && record.base === this.#resolve(data.base))) continue;
      if (record.metaKind === 'reference') this.#mergeTarget(data, record);
      else this.#mergeMembers(data, record);
    }
  }

  #mergeTarget(data: CopyData, record: ObjectRecord): void {
    const { outcome } = this;
    const target = this.#resolve(data.target);
    if (data.target !== undefined && !target && !record.target) outcome.lack(record, 'target');
    if (!target || (target === record.target && !(record.bound && this.#isNew(record)))) return;
    if (record.target && !record.bound && !this.options.overwrites)
      return outcome.conflict(
        record,
        `${describe(record)} keeps its target, ${describe(record.target)}, not ${describe(target)}.`,
      );
    // Rewiring deletes a connection that finds no port, unless it is inherited.
    const rewires = [...(record.connectionsThrough ?? [])].every(({ inherited }) => inherited);
    outcome.change(record, `${describe(record)} does not refer to ${describe(target)}`, () =>
      refer(this.#store, record, target, rewires),
    );
  }

  #mergeMembers(data: CopyData, record: ObjectRecord): void {
    const { outcome } = this;
    const members = new Set((data.members ?? []).map(([id]) => this.#resolve(id)));
    if (members.has(undefined)) outcome.lack(record, 'members');
    for (const member of members) {
      if (member && !record.members?.has(member))
        outcome.change(record, `${describe(record)} lacks ${describe(member)}`, () =>
          addMember(this.#store, record, member),
        );
    }
    if (!this.#isNew(record)) return;
    for (const member of [...(record.members?.keys() ?? [])])
      if (!members.has(member)) removeMember(this.#store, record, member);
  }
}
