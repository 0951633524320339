import { limitError } from '../diagnostics/diagnostics.js';
import { matches } from './matches.js';
import { BOOLEAN, INTEGER, REAL, STRING } from '../types/types.js';
import { describeValue } from '../values/results.js';
import type { Run } from '../values/run.js';
import { numberOf, real, type Numeric, type Value } from '../values/values.js';
import { method, property, type Feature, type Implementation } from './feature.js';
import { integerOf } from './numbers.js';

const LONGEST_STRING = 2 ** 24;
const BEYOND_ASCII = /[^\0-\x7f]/;
const LEADING_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i;

function byteLength(text: string): number {
  return BEYOND_ASCII.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** Orders as UTF-8 bytes do, which puts surrogate pairs after every other character. */
export function compareText(one: string, other: string): number {
  const shorter = Math.min(one.length, other.length);
  let at = 0;
  while (at < shorter && one.charCodeAt(at) === other.charCodeAt(at)) at++;
  return at === shorter ? one.length - other.length : one.codePointAt(at)! - other.codePointAt(at)!;
}

function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

function concat(_: Run, one: string, other: string): string {
  if (one.length + other.length <= LONGEST_STRING) return one + other;
  throw limitError(`A string may hold at most ${LONGEST_STRING} characters.`);
}

function substring(run: Run, text: string, first: Numeric, last?: Numeric): Value {
  const size = byteLength(text);
  const from = numberOf(first);
  const to = last === undefined ? size : numberOf(last);
  if (from < 0 || from >= size || to < from || to > size) {
    return run.fail(`${describeValue(text)} has no substring from ${from} to ${to}.`);
  }
  if (size === text.length) return text.slice(from, to);
  return new TextDecoder().decode(new TextEncoder().encode(text).subarray(from, to));
}

function toInteger(run: Run, text: string, form: RegExp): Value {
  const digits = trim(text);
  const value = form.test(digits) && digits.length < 100 ? integerOf(BigInt(digits)) : undefined;
  return value ?? run.fail(`${describeValue(text)} is not an Integer.`);
}

function toReal(run: Run, text: string): Value {
  const [digits] = LEADING_NUMBER.exec(trim(text)) ?? [];
  return digits === undefined ? run.fail(`${describeValue(text)} is not a number.`) : real(Number(digits));
}

/** Charges the run for the receiver's length. */
function metered(apply: Implementation): Implementation {
  return (run: Run, text: string, first: never, second: never) => {
    run.spend(text.length >> 3);
    return apply(run, text as never, first, second);
  };
}

export function stringFeatures(): Feature[][] {
  const ordering = (name: string, holds: (order: number) => boolean): Feature[] =>
    method(STRING, name, [STRING], BOOLEAN, (_, one: string, other: string) =>
      holds(compareText(one, other)),
    );
  return [
    property(STRING, 'size', INTEGER, (_, text: string) => byteLength(text)),
    method(STRING, '+ concat', [STRING], STRING, concat),
    ordering('<', (order) => order < 0),
    ordering('<=', (order) => order <= 0),
    ordering('>', (order) => order > 0),
    ordering('>=', (order) => order >= 0),
    method(STRING, 'toUpper', [], STRING, (_, text: string) => text.toUpperCase()),
    method(STRING, 'toLower', [], STRING, (_, text: string) => text.toLowerCase()),
    method(STRING, 'trim', [], STRING, (_, text: string) => trim(text)),
    method(STRING, 'substring', [INTEGER], STRING, substring),
    method(STRING, 'substring', [INTEGER, INTEGER], STRING, substring),
    method(STRING, 'toInteger', [], INTEGER, (run, text: string) => toInteger(run, text, /^[+-]?\d+$/)),
    method(STRING, 'intValue!', [], INTEGER, (run, text: string) => toInteger(run, text, /^\d*$/)),
    method(STRING, 'toReal doubleValue!', [], REAL, toReal),
    method(STRING, 'match', [STRING], BOOLEAN, matches),
  ].map((group) => group.map((feature) => ({ ...feature, apply: metered(feature.apply) })));
}
