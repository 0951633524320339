import { EditError } from '../errors/index.js';
import { refuseIf } from '../rules/access.js';
import { endPath, isIntact, loopRefusal, redirectionRefusal, relationRefusal } from '../rules/relations.js';
import { writeLinks } from '../store/links.js';
import {
  childrenOf,
  describe,
  endData,
  END_NAMES,
  NONE,
  ownData,
  referenceChain,
  subtree,
  outermost,
  withDerived,
} from '../store/record.js';
import type { EndRecord, ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { basesFirst, endThrough, samePort } from './counterparts.js';
import { followBase } from './follow.js';

/** What gives way when an edit breaks a relation elsewhere. By default the edit is refused. */
export interface Leniency {
  /** A connection through a redirected reference moves to the matching port, or else is deleted. */
  readonly rewire?: boolean;
  /** A derived reference that no longer narrows its base's target follows the base again. */
  readonly revert?: boolean;
}

/**
 * Collects the consequences of one edit. Edits change the structure and name the relations that this
 * may have affected; `settle` then brings those, and all derived from them, back in line.
 */
export class Cascade {
  private unsettled = new Set<ObjectRecord>();
  private readonly guarded = new Set<ObjectRecord>();

  constructor(
    readonly store: Store,
    private readonly leniency: Leniency = {},
  ) {}

  affect(record: ObjectRecord): void {
    const { metaKind } = record;
    if (metaKind === 'reference' || metaKind === 'set' || metaKind === 'connection')
      this.unsettled.add(record);
  }

  /** Call before the edit: those of the relations that the paradigm allows now must stay allowed. */
  guard(records: Iterable<ObjectRecord>): void {
    for (const record of records) if (!relationRefusal(record)) this.guarded.add(record);
  }

  /** The relation must be allowed when the edit is over, whatever it was before. */
  insistOn(record: ObjectRecord): void {
    this.guarded.add(record);
  }

  /** Whether the edit has made a guarded relation illegal. */
  hasSpoiled(record: ObjectRecord): boolean {
    return this.guarded.has(record) && relationRefusal(record) !== undefined;
  }

  /** Deletes the records, their contents, all derived from those, and the connections left dangling. */
  destroy(records: Iterable<ObjectRecord>): void {
    const { store } = this;
    const doomed = new Set([...records].filter((record) => record.exists));
    for (const record of doomed) {
      record.contents?.all.forEach((child) => doomed.add(child));
      record.derived?.forEach((derived) => doomed.add(derived));
      for (const connection of connectionsAt(record)) if (!connection.inherited) doomed.add(connection);
    }
    for (const record of doomed) writeLinks(store, record, {});
    for (const record of doomed) {
      for (const set of [...(record.sets ?? NONE)]) {
        store.setMember(set, record, null);
        if (set.bound) this.affect(set);
      }
      for (const reference of [...(record.referrers ?? NONE)]) {
        store.set(reference, 'target', null);
        this.affect(reference);
      }
      for (const connection of connectionsAt(record)) this.release(connection, (each) => doomed.has(each));
    }
    for (const record of subtree(outermost(doomed)).reverse()) {
      store.write({ op: 'delete', id: record.id, object: ownData(record) });
    }
  }

  /** Deletes a connection. An inherited one cannot go, so it returns to its base's ends. */
  disconnect(connection: ObjectRecord): void {
    if (!connection.exists) return;
    if (connection.inherited) this.release(connection, () => true);
    else this.destroy([connection]);
  }

  settle(): void {
    while (this.unsettled.size > 0) {
      const affected = [...this.unsettled].filter((record) => record.exists);
      this.unsettled = new Set();
      const references = basesFirst(
        withDerived(affected.filter((record) => record.metaKind === 'reference')),
      );
      for (const reference of references) this.settleReference(reference);
      const loops = new Map<ObjectRecord, boolean>();
      for (const reference of references) refuseIf(loopRefusal(reference, loops));
      const others = affected.filter((record) => record.metaKind !== 'reference');
      for (const reference of references) reference.connectionsThrough?.forEach((each) => others.push(each));
      for (const record of basesFirst(withDerived(others))) {
        if (!record.exists) continue;
        followBase(this.store, record);
        if (record.metaKind === 'connection') this.settleConnection(record);
      }
    }
    for (const record of this.guarded) if (record.exists) refuseIf(relationRefusal(record));
  }

  /** Takes away the ends of an inherited connection that touch a lost object; `settle` refills them. */
  private release(connection: ObjectRecord, isLost: (record: ObjectRecord) => boolean): void {
    for (const name of END_NAMES) {
      const end = connection[name];
      if (end && [end.target, ...end.references].some(isLost)) this.store.set(connection, name, null);
    }
    this.store.set(connection, 'otherEnds', null);
    this.affect(connection);
  }

  private settleReference(reference: ObjectRecord): void {
    if (!reference.bound) {
      const refusal = redirectionRefusal(reference);
      if (refusal && this.leniency.revert) this.store.set(reference, 'bound', true);
      else refuseIf(refusal);
    }
    followBase(this.store, reference);
  }

  private settleConnection(connection: ObjectRecord): void {
    const isWhole = (): boolean =>
      END_NAMES.every((name) => connection[name] || (connection.base && !connection.base[name])) &&
      isIntact(connection);
    // A file can hold a connection that lacks an end; that is no fault of this edit.
    const isReachable = connection.base ? isWhole() : isIntact(connection);
    if (isReachable && !(this.leniency.rewire && this.hasSpoiled(connection))) return;
    if (this.leniency.rewire) {
      this.rewire(connection);
      if (isWhole() && !relationRefusal(connection)) return;
      if (!connection.inherited) return this.destroy([connection]);
      this.store.set(connection, 'bound', true);
      followBase(this.store, connection);
      if (isWhole()) return;
    }
    const reference = END_NAMES.map((name) => connection[name]).find(
      (end) => end && !endPath(connection.parent!, end),
    )?.references[0];
    throw new EditError(
      reference
        ? `${describe(connection)} runs through ${describe(reference)} and would lose its end.`
        : `${describe(connection)} in ${describe(connection.parent!)} would lose an end.`,
    );
  }

  private rewire(connection: ObjectRecord): void {
    for (const name of END_NAMES) {
      const former = connection[name];
      if (!former?.references[0] || isAtPort(former)) continue;
      const end = endThrough(former.references[0], (model) => matchingPort(former.target, model));
      if (end) this.store.set(connection, name, endData({ ...end, bound: false }));
    }
  }
}

function connectionsAt(record: ObjectRecord): ObjectRecord[] {
  return [...(record.connections ?? NONE), ...(record.connectionsThrough ?? NONE)];
}

function isAtPort({ target, references }: EndRecord): boolean {
  const chain = referenceChain(references[0]!);
  return (
    chain.pop() === target.parent &&
    chain.length === references.length &&
    chain.every((each, index) => each === references[index])
  );
}

/** The same port by derivation, else by name, with the kind breaking ties. */
function matchingPort(port: ObjectRecord, model: ObjectRecord): ObjectRecord | undefined {
  for (let step: ObjectRecord | undefined = port; step; step = step.inherited ? step.base : undefined) {
    const same = samePort(step, model);
    if (same) return same;
  }
  const namesakes = childrenOf(model).filter((child) => child.name === port.name);
  return namesakes.find((child) => child.kindName === port.kindName) ?? namesakes[0];
}

/** Runs an edit and settles its consequences. */
export function withCascade<Result>(
  store: Store,
  edit: (cascade: Cascade) => Result,
  leniency?: Leniency,
): Result {
  const cascade = new Cascade(store, leniency);
  const result = edit(cascade);
  cascade.settle();
  return result;
}
