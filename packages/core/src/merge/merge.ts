import { EditError } from '../errors/index.js';
import type { Change, FieldChange } from '../store/changes.js';
import { linkedIds } from '../store/links.js';
import { describe, isWithin, ownData, type ObjectRecord } from '../store/record.js';
import { readField, sameField, type Store } from '../store/store.js';
import { replay, shapeRefusal } from '../transactions/replay.js';
import { Repair } from './repair.js';

/** Something that gave way in a merge. */
export interface Loss {
  readonly message: string;
  readonly ids: readonly string[];
}

const LINKS: readonly string[] = ['base', 'target', 'src', 'dst', 'otherEnds'];

/**
 * Applies a transaction to a project that has changed since it was made, and leaves the project well formed. The
 * outcome depends on nothing but the project's contents and the changes. It throws if the transaction must give way
 * as a whole. A `yielding` merge, as for an undo, neither overwrites nor deletes what others have done since.
 */
export function merge(store: Store, label: string, changes: readonly Change[], yielding: boolean): Loss[] {
  const malformed = changes.map(shapeRefusal).find((refusal) => refusal !== undefined);
  if (malformed) throw new EditError(`A change is malformed: ${malformed}.`);
  return new Merge(store, label, changes, yielding).run();
}

class Merge {
  private readonly losses = new Map<string, Loss>();
  private readonly repair: Repair;
  /** What the transaction itself creates and deletes. */
  private readonly created = new Set<string>();
  private readonly deleted = new Set<string>();
  /** By parent: how far others have moved its relid counter. */
  private readonly relidShifts = new Map<string, number>();

  constructor(
    private readonly store: Store,
    private readonly label: string,
    private readonly changes: readonly Change[],
    private readonly yielding: boolean,
  ) {
    for (const change of changes) {
      if (change.op === 'create') this.created.add(change.id);
      else if (change.op === 'delete') this.deleted.add(change.id);
    }
    this.repair = new Repair(store, changes);
  }

  run(): Loss[] {
    const { store } = this;
    const first = store.log!.length;
    for (const change of this.changes) this.take(change);
    this.repair.run();
    for (const change of store.log!.slice(first)) {
      if (change.op !== 'delete' || change.object.inherited || this.deleted.has(change.id)) continue;
      const name = describe(store.recall(change.id)!);
      if (this.yielding && !this.created.has(change.id)) throw new EditError(`${name} depends on it now.`);
      this.lose(`${name} was deleted, because what it depends on was deleted or moved meanwhile.`, change.id);
    }
    return [...this.losses.values()];
  }

  private lose(message: string, ...ids: string[]): void {
    this.losses.set(message, { message, ids: [...(this.losses.get(message)?.ids ?? []), ...ids] });
  }

  private write(change: Change): void {
    replay(this.store, [change]);
  }

  private take(change: Change): void {
    const { store } = this;
    if (change.op === 'project') {
      const before = store.info[change.key] ?? null;
      if (this.mayWrite(change, before, `The project's ${change.key}`, store.root.id))
        this.write({ ...change, before });
      return;
    }
    if (change.op === 'create') return this.create(change);
    const record = store.records.get(change.id);
    if (!record) {
      const isOwnDoing = this.created.has(change.id) || this.deleted.has(change.id);
      if (!isOwnDoing)
        this.lose(`"${this.label}" was lost for an object that was deleted meanwhile.`, change.id);
      return;
    }
    switch (change.op) {
      case 'delete':
        return this.delete(record, change);
      case 'move':
        return this.move(record, change);
      case 'set':
        return this.set(record, change);
      case 'member': {
        const member = store.records.get(change.key);
        const before = (member && record.members?.get(member)) ?? null;
        if (member && before !== change.after) this.write({ ...change, before });
        else if (!member && change.after === 'own')
          this.lose(`A new member of ${describe(record)} was deleted meanwhile.`, record.id);
        return;
      }
      default: {
        const before =
          (change.op === 'attribute' ? record.attributes : record.registry)?.get(change.key) ?? null;
        const what = change.key.startsWith('PartRegs/') ? 'The position' : change.key;
        if (this.mayWrite(change, before, `${what} of ${describe(record)}`, record.id))
          this.write({ ...change, before });
      }
    }
  }

  /** Of two writes to one field, the later in the log wins. */
  private mayWrite(
    change: { before: unknown; after: unknown },
    current: unknown,
    what: string,
    id: string,
  ): boolean {
    if (current === change.after) return false;
    if (current === change.before) return true;
    this.lose(
      this.yielding
        ? `${what} stays, because someone else has changed it since.`
        : `${what} was changed by two people at once, and one value was replaced.`,
      id,
    );
    return !this.yielding;
  }

  private create(change: Change & { op: 'create' }): void {
    const { store } = this;
    const { parent, relid, inherited, name } = change.object;
    if (store.records.has(change.id)) return;
    if (store.records.has(parent!)) {
      const shift = relid === undefined ? 0 : (this.relidShifts.get(parent!) ?? 0);
      this.write(shift === 0 ? change : { ...change, object: { ...change.object, relid: relid! + shift } });
    } else if (!inherited && !this.created.has(parent!)) {
      this.lose(`"${name}" was added to something that was deleted meanwhile.`, change.id);
    }
  }

  private delete(record: ObjectRecord, change: Change & { op: 'delete' }): void {
    if (!record.parent) throw new EditError('The root folder cannot be deleted.');
    const content = ({ name, attributes, registry }: typeof change.object): string =>
      JSON.stringify([name, attributes, registry]);
    if (content(ownData(record)) !== content(change.object)) {
      this.lose(`${describe(record)} was deleted while someone else was changing it.`, record.id);
    }
    this.repair.destroy(record);
  }

  private move(record: ObjectRecord, change: Change & { op: 'move' }): void {
    const parent = this.store.records.get(change.after.parent);
    if (!record.parent || !parent || isWithin(parent, record)) {
      // The repair puts counterparts where they belong.
      if (record.inherited) return;
      throw new EditError(
        parent
          ? `${describe(record)} would end up inside itself.`
          : `The place that ${describe(record)} was moved to is gone.`,
      );
    }
    if (record.parent.id !== change.before.parent) {
      if (this.yielding) throw new EditError(`Someone else has moved ${describe(record)} since.`);
      if (!record.inherited && record.parent !== parent)
        this.lose(`${describe(record)} was moved to two places at once, and went to one.`, record.id);
    }
    this.write({ ...change, before: { ...change.before, parent: record.parent.id } });
  }

  private set(record: ObjectRecord, change: FieldChange): void {
    const { store } = this;
    if (change.key === 'relidCounter') {
      const shift = record.relidCounter - change.before;
      if (change.after < change.before && shift !== 0) return;
      this.relidShifts.set(record.id, Math.max(shift, 0));
      return store.set(record, 'relidCounter', change.after + Math.max(shift, 0));
    }
    const before = readField(record, change.key);
    if (sameField(before, change.after)) return;
    if (change.key === 'name' && !record.inherited) {
      if (!this.mayWrite(change, before, `The name of ${describe(record)}`, record.id)) return;
    } else if (!sameField(before, change.before)) {
      // Clearing a link meant the link that was there then.
      if (this.yielding || (change.after === null && LINKS.includes(change.key))) return;
    }
    if (LINKS.includes(change.key) && change.after !== null && !this.canLink(record, change)) return;
    this.write({ ...change, before } as FieldChange);
  }

  private canLink(record: ObjectRecord, change: FieldChange): boolean {
    if (linkedIds({ [change.key]: change.after }).every((id) => this.store.records.has(id))) {
      // An end that followed the base does so no longer, if the connection was detached meanwhile.
      return !(
        (change.key === 'src' || change.key === 'dst') &&
        change.after?.bound &&
        !record.base &&
        !this.created.has(record.id)
      );
    }
    if (change.key === 'base') {
      if (!this.created.has(record.id)) throw new EditError(`The new base of ${describe(record)} is gone.`);
      this.repair.doom(record);
    } else if (!record.inherited && (change.key === 'target' || !this.created.has(record.id))) {
      this.lose(`What ${describe(record)} was to point to was deleted meanwhile.`, record.id);
    }
    return false;
  }
}
