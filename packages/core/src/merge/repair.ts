import { Cascade } from '../edits/cascade.js';
import { basesFirst } from '../edits/counterparts.js';
import { conform } from '../edits/mirror.js';
import { EditError } from '../errors/index.js';
import { refuseIf } from '../rules/access.js';
import { depthRefusal, recursionRefusal } from '../rules/containment.js';
import { memberRefusal } from '../rules/relations.js';
import type { Change } from '../store/changes.js';
import {
  childrenOf,
  describe,
  endsOf,
  subtree,
  usersOf,
  withDerived,
  type ObjectRecord,
} from '../store/record.js';
import type { Store } from '../store/store.js';

const PLAIN_FIELDS: readonly string[] = ['name', 'guid', 'relid', 'relidCounter', 'readOnly', 'libraryName'];

/** Restores what the kernel promises, around the objects that a merged transaction names. */
export class Repair {
  private readonly cascade: Cascade;
  private readonly doomed: ObjectRecord[] = [];
  /** Ids of the objects that were created, or whose links or flags were written. */
  private readonly written = new Set<string>();
  private readonly moved = new Set<string>();
  /** Ids of the objects that gained or lost a child. */
  private readonly parents = new Set<string>();

  /** Made before the changes are applied. */
  constructor(
    private readonly store: Store,
    changes: readonly Change[],
  ) {
    this.cascade = new Cascade(store, { rewire: true, revert: true });
    for (const change of changes) {
      if (change.op === 'create' || change.op === 'delete') this.parents.add(change.object.parent!);
      if (change.op === 'move') {
        this.moved.add(change.id);
        this.parents
          .add(change.after.parent)
          .add(store.records.get(change.id)?.parent?.id ?? change.before.parent);
      }
      const isStructural =
        change.op === 'set'
          ? !PLAIN_FIELDS.includes(change.key)
          : change.op === 'create' || change.op === 'member';
      if (isStructural && 'id' in change) this.written.add(change.id);
    }
    const around = withDerived([...subtree(this.present(this.moved)), ...this.present(this.written)]);
    for (const record of around) this.cascade.guard([record, ...usersOf(record)]);
  }

  destroy(record: ObjectRecord): void {
    this.parents.add(record.parent!.id);
    this.cascade.destroy([record]);
  }

  /** Marks a new object whose base is gone. */
  doom(record: ObjectRecord): void {
    this.doomed.push(record);
  }

  run(): void {
    const { cascade } = this;
    for (const record of this.doomed) if (record.exists) this.destroy(record);
    const placed = (): ObjectRecord[] =>
      basesFirst(withDerived(this.present([...this.written, ...this.moved])));
    for (const record of placed()) if (record.exists) this.dropStrays(record);
    for (const record of this.present(this.moved)) {
      refuseIf(recursionRefusal(subtree(record), record.parent!));
      for (const each of subtree(record)) refuseIf(depthRefusal(each));
    }
    for (const record of this.present(this.written)) {
      if (record.base && !record.inherited) refuseIf(recursionRefusal(subtree(record.base), record));
    }
    conform(cascade, basesFirst(withDerived(this.present([...this.written, ...this.parents]))));
    for (const record of placed()) {
      if (record.inherited && record.base) this.store.move(record, record.parent!, record.base.roleName);
      verifyFlags(record);
    }
    this.settleRelations(placed());
  }

  /** Deletes inherited objects that mirror nothing, or the same as a sibling. */
  private dropStrays(record: ObjectRecord): void {
    const isStray = ({ inherited, base, parent }: ObjectRecord): boolean =>
      inherited && (!base || base.parent !== parent?.base);
    if (isStray(record)) return this.destroy(record);
    const twins = record.inherited
      ? [...record.base!.derived!].filter((each) => each.inherited && each.parent === record.parent)
      : [];
    if (twins.length > 1) throw new EditError(`${describe(record)} would be inherited twice.`);
    if (this.written.has(record.id))
      for (const child of childrenOf(record)) if (child.exists && isStray(child)) this.destroy(child);
  }

  private settleRelations(placed: readonly ObjectRecord[]): void {
    const { cascade, store } = this;
    for (const record of this.present(this.written)) {
      // What the paradigm does not know cannot be judged by it.
      const isJudged =
        record.known &&
        [record.target, ...endsOf(record).map(({ target }) => target)].every((each) => each?.known ?? true);
      const lacksEnd = record.metaKind === 'connection' && !(record.src && record.dst);
      if (isJudged || lacksEnd) cascade.insistOn(record);
    }
    const travellers = withDerived(subtree(this.present(this.moved)));
    for (const record of new Set([
      ...placed,
      ...[...travellers].flatMap((each) => [each, ...usersOf(each)]),
    ])) {
      cascade.affect(record);
      if (record.metaKind !== 'set' || !cascade.hasSpoiled(record)) continue;
      for (const member of [...record.members!.keys()])
        if (memberRefusal(record, member)) store.setMember(record, member, null);
    }
    // A redirection rests on what its target derives from.
    for (const record of placed) record.referrers?.forEach((each) => each.base && cascade.affect(each));
    cascade.settle();
  }

  private present(ids: Iterable<string>): ObjectRecord[] {
    return Array.from(new Set(ids), (id) => this.store.records.get(id)).filter(
      (record) => record !== undefined,
    );
  }
}

/** Such faults come from attaching or detaching while others edit, and have no natural mend. */
function verifyFlags(record: ObjectRecord): void {
  const { base, parent, instance, inherited, bound } = record;
  const fitsBase = base ? instance || !base.instance : !instance && !inherited && !bound;
  const fitsParent = !parent?.instance || (inherited && instance);
  const fitsChildren = !instance || childrenOf(record).every((child) => child.inherited && child.instance);
  if (!fitsBase || !fitsParent || !fitsChildren) {
    throw new EditError(`${describe(record)} was attached, detached or added to meanwhile.`);
  }
}
