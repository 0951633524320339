import type { SourceRange } from '../diagnostics/diagnostics.js';
import type { Feature, Signature } from '../library/feature.js';
import type { Iterator } from '../library/iterators.js';
import type { Item } from '../syntax/tree.js';
import type { Type } from '../types/types.js';
import type { Value } from '../values/values.js';
import type { Unit } from './unit.js';

// A checked expression: every name is resolved, and every part has its static type.

export interface Variable {
  /** Empty for the element of an iterator that declares none. */
  readonly name: string;
  readonly type: Type;
  readonly slot: number;
  /** Whether a name without a receiver may mean one of its features. */
  readonly implicit: boolean;
}

/** A method or attribute that the paradigm defines in OCL. */
export interface Definition extends Signature {
  readonly result: Type;
  /** Checked on first use, since definitions may call each other in any order. */
  unit(): Unit;
}

/**
 * What a value must be to enter a variable. A `declared` type is a cast. An `element` type is only
 * the checker's belief, which an operator such as `Set{1} + Set{"a"}` can make wrong.
 */
export interface Guard {
  readonly reason: 'declared' | 'element';
  readonly type: Type;
}

type Form<F extends string, Fields = unknown> = Readonly<
  { form: F; type: Type; range: SourceRange } & Fields
>;

export type Logic = Form<
  'logic',
  { operator: 'and' | 'or' | 'implies'; symbolic: boolean; left: Term; right: Term }
>;
export type Equality = Form<'equality', { negated: boolean; identity: boolean; left: Term; right: Term }>;
export type Call = Form<'call', { feature: Feature; operands: readonly Term[] }>;
export type Invocation = Form<'invocation', { definition: Definition; operands: readonly Term[] }>;
export type CollectionTerm = Form<'collection', { items: readonly Item<Term>[] }>;
export type Loop = Form<
  'loop',
  {
    iterator: Iterator;
    source: Term;
    variables: readonly { variable: Variable; guard: Guard | undefined }[];
    accumulator: { variable: Variable; value: Term } | undefined;
    body: Term;
  }
>;

export type Term =
  | Form<'constant', { value: Value }>
  | Form<'variable', { variable: Variable }>
  | Form<'project'>
  | Form<'let', { variable: Variable; value: Term; body: Term }>
  | Form<'if', { condition: Term; whenTrue: Term; whenFalse: Term }>
  | Form<'cast', { operand: Term; guard: Guard }>
  | Logic
  | Equality
  | Call
  | Invocation
  | CollectionTerm
  | Loop;
