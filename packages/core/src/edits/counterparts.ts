import type { EndPoint } from '../rules/relations.js';
import { compareText, isWithin, referenceChain, type EndName, type ObjectRecord } from '../store/record.js';

// What a base's relations become in a derived object.

/** The subtype or instance whose derivation brought `record` about; `record` itself unless inherited. */
export function primaryOf(record: ObjectRecord): ObjectRecord {
  while (record.inherited && record.parent) record = record.parent;
  return record;
}

/** What stands in `derived` where `record` stands in its base. */
export function counterpartIn(derived: ObjectRecord, record: ObjectRecord): ObjectRecord | undefined {
  const path: ObjectRecord[] = [];
  for (let step: ObjectRecord | undefined = record; step !== derived.base; step = step.parent) {
    if (!step) return undefined;
    path.push(step);
  }
  let found: ObjectRecord | undefined = derived;
  while (found && path.length > 0) found = found.contents?.byBase?.get(path.pop()!);
  return found;
}

/** Where `owner` points when its base points at `target`: internal targets map, external ones stay. */
export function mapped(owner: ObjectRecord, target: ObjectRecord): ObjectRecord {
  return counterpartIn(primaryOf(owner), target) ?? target;
}

export function inheritedTarget(reference: ObjectRecord): ObjectRecord | undefined {
  const base = reference.base!;
  // The archetype's relation decides: what was external to it stays external all the way down.
  if (!base.target || (base.bound && base.base?.target === base.target)) return base.target;
  return mapped(reference, base.target);
}

/** What `port` of some model is in `model`, which is that model or derives from it. */
export function samePort(port: ObjectRecord, model: ObjectRecord): ObjectRecord | undefined {
  const chain: ObjectRecord[] = [];
  for (let step: ObjectRecord | undefined = model; step; step = step.base) {
    if (isWithin(port, step)) {
      return chain.reduceRight<ObjectRecord | undefined>(
        (found, derived) => found && counterpartIn(derived, found),
        port,
      );
    }
    chain.push(step);
  }
  return undefined;
}

/** An end through `first`, as it refers now, at the port that `findPort` picks in the model reached. */
export function endThrough(
  first: ObjectRecord,
  findPort: (model: ObjectRecord) => ObjectRecord | undefined,
): EndPoint | undefined {
  const references = referenceChain(first);
  const model = references.pop()!;
  const target = model.metaKind === 'model' ? findPort(model) : undefined;
  return target && { target, references };
}

export function inheritedEnd(connection: ObjectRecord, name: EndName): EndPoint | undefined {
  const end = connection.base![name];
  if (!end) return undefined;
  const first = end.references[0];
  if (!first) return { target: mapped(connection, end.target), references: end.references };
  return endThrough(mapped(connection, first), (model) => samePort(end.target, model));
}

/** The records sorted so that each base comes before what derives from it, and alike on every machine. */
export function basesFirst(records: Iterable<ObjectRecord>): ObjectRecord[] {
  const pending = new Set([...records].sort((a, b) => compareText(a.id, b.id)));
  const sorted: ObjectRecord[] = [];
  for (const record of pending) {
    const chain: ObjectRecord[] = [];
    for (let step: ObjectRecord | undefined = record; step && pending.delete(step); step = step.base)
      chain.push(step);
    while (chain.length > 0) sorted.push(chain.pop()!);
  }
  return sorted;
}
