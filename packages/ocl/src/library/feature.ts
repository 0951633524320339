import type { Type } from '../types/types.js';
import type { Run } from '../values/run.js';
import type { Value } from '../values/values.js';

/** Gets the receiver and the arguments, none undefined. The static check vouches for their types. */
export type Implementation = (run: Run, ...operands: never[]) => Value;

/** Gives the result's type from the receiver's and the arguments'. `element` is the receiver's element type. */
export type Result = Type | 'element' | ((receiver: Type, given: readonly Type[]) => Type);

/** What overload resolution needs to know of a built-in feature or a definition. */
export interface Signature {
  /** A global function has none. An operator belongs to its first operand. */
  readonly owner: Type | undefined;
  readonly name: string;
  /** An attribute has none. */
  readonly parameters: readonly Type[] | undefined;
  readonly result: Result;
  /** Left out of completion. */
  readonly deprecated?: boolean;
}

export interface Feature extends Signature {
  readonly apply: Implementation;
}

/** `names` holds synonyms, apart by spaces; one that ends in `!` is deprecated. */
function features(
  owner: Type | undefined,
  names: string,
  parameters: readonly Type[] | undefined,
  result: Result,
  apply: Implementation,
): Feature[] {
  return names.split(' ').map((name) => {
    const deprecated = /\w!$/.test(name);
    return { owner, name: deprecated ? name.slice(0, -1) : name, parameters, result, apply, deprecated };
  });
}

export function method(
  owner: Type | undefined,
  names: string,
  parameters: readonly Type[],
  result: Result,
  apply: Implementation,
): Feature[] {
  return features(owner, names, parameters, result, apply);
}

export function attribute(owner: Type, names: string, result: Result, apply: Implementation): Feature[] {
  return features(owner, names, undefined, result, apply);
}

/** An attribute that may also be written with `()`. */
export function property(owner: Type, name: string, result: Result, apply: Implementation): Feature[] {
  return attribute(owner, name, result, apply).concat(method(owner, `${name}!`, [], result, apply));
}
