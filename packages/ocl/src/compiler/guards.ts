import { GmeObject } from '@gme/core';
import type { Guard } from '../checker/terms.js';
import { cast } from '../library/basics.js';
import { COLLECTION, distance, OBJECT, REAL, type Type } from '../types/types.js';
import { describeValue } from '../values/results.js';
import type { Run } from '../values/run.js';
import { Collection, isKindOf, Null, unwrap, type Value } from '../values/values.js';

export type Gate = (run: Run, value: Value) => Value;

/** Lets through the values that a guard allows, and turns the others into undefined. */
export function compileGuard({ reason, type }: Guard): Gate {
  // For an element, the representation is all that matters: features test the rest themselves.
  const wide =
    reason === 'element'
      ? [OBJECT, REAL, COLLECTION].find((each) => distance(type, each) < Infinity)
      : undefined;
  const { kind } = type.facts;
  if (wide === OBJECT) return (run, value) => (value instanceof GmeObject ? value : cast(run, value, OBJECT));
  if (wide === COLLECTION)
    return (run, value) => (value instanceof Collection ? value : cast(run, value, type));
  if (wide === REAL) return (run, value) => (typeof value === 'number' ? value : cast(run, value, REAL));
  if (kind)
    return (run, value) =>
      value instanceof GmeObject && value.kind === kind ? value : cast(run, value, type);
  return (run, value) => cast(run, value, type);
}

/** Fails for a receiver that has no feature of `owner`: null, or an object of another meta-kind. */
export function refuseReceiver(run: Run, receiver: Value, owner: Type, name: string): boolean {
  if (receiver instanceof Null) run.fail(`A null object has no '${name}'.`);
  else if (!isKindOf(unwrap(receiver), owner.facts.kind ? owner.supertype! : owner))
    run.fail(`${describeValue(receiver)} has no '${name}'.`);
  else return false;
  return true;
}
