import { BOOLEAN, INTEGER, REAL, type Type } from '../types/types.js';
import type { Run } from '../values/run.js';
import { isInteger, numberOf, real, type Integer, type Numeric, type Value } from '../values/values.js';
import { method, type Feature, type Implementation } from './feature.js';

/** Gives undefined beyond 64 bits. */
export function integerOf(value: bigint): Integer | undefined {
  if (BigInt.asIntN(64, value) !== value) return undefined;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function fitted(run: Run, value: bigint): Value {
  return integerOf(value) ?? run.fail('The result does not fit a 64-bit Integer.');
}

type Arithmetic = (run: Run, one: Numeric, other: Numeric) => Value;

/** Works on numbers while they are exact. An Integer collection can hold Reals, so these may come too. */
function whole(quick: (a: number, b: number) => number, exact: (a: bigint, b: bigint) => bigint): Arithmetic {
  return (run, one, other) => {
    if (!isInteger(one) || !isInteger(other)) return real(quick(numberOf(one), numberOf(other)));
    if (typeof one === 'number' && typeof other === 'number') {
      const result = quick(one, other);
      // Adding zero turns -0 into 0.
      if (Number.isSafeInteger(result)) return result + 0;
    }
    return fitted(run, exact(BigInt(one), BigInt(other)));
  };
}

function dividing(divide: Arithmetic): Arithmetic {
  return (run, one, other) =>
    numberOf(other) === 0 ? run.fail('Division by zero.') : divide(run, one, other);
}

function fractional(compute: (a: number, b: number) => number): Arithmetic {
  return (_, one, other) => real(compute(numberOf(one), numberOf(other)));
}

function rounding(round: (value: number) => number): Implementation {
  return (run: Run, value: Numeric) => {
    if (isInteger(value)) return value;
    const rounded = round(numberOf(value));
    return Number.isFinite(rounded)
      ? fitted(run, BigInt(rounded))
      : run.fail(`${rounded} has no nearest Integer.`);
  };
}

/** A value that `<` compares exactly. */
export function magnitude(value: Numeric): Integer {
  return typeof value === 'object' ? value.value : value;
}

export const add = whole(
  (a, b) => a + b,
  (a, b) => a + b,
);

/** Both a method and a global function. */
function bothWays(
  owner: Type,
  name: string,
  parameters: Type[],
  result: Type,
  apply: Implementation,
): Feature[] {
  return method(owner, name, parameters, result, apply).concat(
    method(undefined, name, [owner, ...parameters], result, apply),
  );
}

export function numberFeatures(): Feature[][] {
  const subtract = whole(
    (a, b) => a - b,
    (a, b) => a - b,
  );
  return [
    method(INTEGER, '+', [INTEGER], INTEGER, add),
    method(INTEGER, '-', [INTEGER], INTEGER, subtract),
    method(
      INTEGER,
      '*',
      [INTEGER],
      INTEGER,
      whole(
        (a, b) => a * b,
        (a, b) => a * b,
      ),
    ),
    method(
      INTEGER,
      'div',
      [INTEGER],
      INTEGER,
      dividing(
        whole(
          (a, b) => (a - (a % b)) / b,
          (a, b) => a / b,
        ),
      ),
    ),
    method(
      INTEGER,
      'mod',
      [INTEGER],
      INTEGER,
      dividing(
        whole(
          (a, b) => a % b,
          (a, b) => a % b,
        ),
      ),
    ),
    method(INTEGER, '-', [], INTEGER, (run, value: Numeric) => subtract(run, 0, value)),
    bothWays(INTEGER, 'abs', [], INTEGER, (run, value: Numeric) =>
      magnitude(value) < 0 ? subtract(run, 0, value) : value,
    ),
    bothWays(
      INTEGER,
      'max',
      [INTEGER],
      INTEGER,
      whole(Math.max, (a, b) => (a > b ? a : b)),
    ),
    bothWays(
      INTEGER,
      'min',
      [INTEGER],
      INTEGER,
      whole(Math.min, (a, b) => (a < b ? a : b)),
    ),

    method(
      REAL,
      '+',
      [REAL],
      REAL,
      fractional((a, b) => a + b),
    ),
    method(
      REAL,
      '-',
      [REAL],
      REAL,
      fractional((a, b) => a - b),
    ),
    method(
      REAL,
      '*',
      [REAL],
      REAL,
      fractional((a, b) => a * b),
    ),
    method(
      REAL,
      '/',
      [REAL],
      REAL,
      fractional((a, b) => a / b),
    ),
    method(REAL, '-', [], REAL, (_, value: Numeric) => real(-numberOf(value))),
    bothWays(REAL, 'abs', [], REAL, (_, value: Numeric) => real(Math.abs(numberOf(value)))),
    bothWays(REAL, 'max', [REAL], REAL, fractional(Math.max)),
    bothWays(REAL, 'min', [REAL], REAL, fractional(Math.min)),
    bothWays(REAL, 'floor', [], INTEGER, rounding(Math.floor)),
    bothWays(REAL, 'round', [], INTEGER, rounding(Math.round)),

    method(REAL, '<', [REAL], BOOLEAN, (_, a: Numeric, b: Numeric) => magnitude(a) < magnitude(b)),
    method(REAL, '<=', [REAL], BOOLEAN, (_, a: Numeric, b: Numeric) => magnitude(a) <= magnitude(b)),
    method(REAL, '>', [REAL], BOOLEAN, (_, a: Numeric, b: Numeric) => magnitude(a) > magnitude(b)),
    method(REAL, '>=', [REAL], BOOLEAN, (_, a: Numeric, b: Numeric) => magnitude(a) >= magnitude(b)),
  ];
}
