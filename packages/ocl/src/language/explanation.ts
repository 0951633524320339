import type { GmeObject } from '@gme/core';
import type { SourceRange } from '../diagnostics/diagnostics.js';
import type { OclValue } from '../values/results.js';

/** A variable or a sub-expression, and the value that it had. */
export interface NamedValue {
  readonly name: string;
  readonly value: OclValue;
  /** The value in words, as it was at the time. */
  readonly text: string;
}

/** A smallest sub-expression whose value made the constraint fail. */
export interface Reason {
  readonly expression: string;
  /** In the constraint's text, or in the body of `definition` if there is one. */
  readonly range: SourceRange;
  readonly line: number;
  readonly definition: string | undefined;
  /** True only below a `not`. */
  readonly value: boolean | undefined;
  /** What went wrong while it ran, if anything did. */
  readonly failure: string | undefined;
  readonly operands: readonly NamedValue[];
  readonly variables: readonly NamedValue[];
}

export interface Explanation {
  readonly reasons: readonly Reason[];
  /** The objects that broke a `forAll`, an `isUnique` or a `not … exists`. */
  readonly culprits: readonly GmeObject[];
}

export interface ExplainOptions {
  /** Whether to go on past the first false operand of an `and`. */
  readonly everyOperand?: boolean;
  /** Whether to give reasons for every element that breaks a `forAll`, not just the first. */
  readonly everyElement?: boolean;
}

/** One line, such as `count <= 1 is false, where count = 3`. */
export function formatReason({ expression, value, failure, operands, variables }: Reason): string {
  const listed = new Set(operands.map((operand) => operand.name));
  const mentioned = new Set(expression.match(/\w+/g));
  const values = operands.concat(
    variables.filter(({ name }) => name !== 'self' && mentioned.has(name) && !listed.has(name)),
  );
  const where =
    values.length > 0 ? `, where ${values.map(({ name, text }) => `${name} = ${text}`).join(', ')}` : '';
  return `${expression} is ${String(value)}${where}.${failure ? ` ${failure}` : ''}`;
}
