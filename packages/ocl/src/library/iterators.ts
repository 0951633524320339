import { BAG, BOOLEAN, ORDERED_SET, REAL, SEQUENCE, STRING, type Type } from '../types/types.js';
import { keyOf } from '../values/equality.js';
import type { Run, Site } from '../values/run.js';
import { isNumeric, type Collection, type Numeric, type Value } from '../values/values.js';
import { magnitude } from './numbers.js';
import { compareText } from './strings.js';

/** Binds the variables for one turn and gives the body's value. */
export type Turn = (run: Run, items: readonly Value[], turn: number) => Value;

export interface Iterator {
  readonly name: string;
  /** The body must conform to one of these. Any type will do where there is no list. */
  readonly body?: readonly Type[];
  /** Whether it exists on the static type Collection. */
  readonly general: boolean;
  readonly result: 'element' | ((source: Type, body: Type) => Type);
  /** With several variables there is a turn for each tuple of elements. */
  loop(run: Run, source: Collection, turns: number, take: Turn, site: Site): Value;
}

/** The element that the first variable holds in a turn. */
function elementOf({ items }: Collection, turns: number, turn: number): Value {
  return items[turns === items.length ? turn : Math.floor(turn / (turns / items.length))];
}

function predicate(name: string, loop: Iterator['loop']): Iterator {
  return { name, body: [BOOLEAN], general: true, result: () => BOOLEAN, loop };
}

function filter(name: string, wanted: boolean): Iterator {
  const loop: Iterator['loop'] = (run, source, turns, take) => {
    const kept: Value[] = [];
    for (let turn = 0; turn < turns; turn++) {
      if (take(run, source.items, turn) === wanted) kept.push(elementOf(source, turns, turn));
    }
    return turns === source.items.length ? run.list(source.type, kept) : run.collect(source.type, kept);
  };
  return { name, body: [BOOLEAN], general: false, result: (source) => source, loop };
}

function collected(source: Type): Type {
  return source.base === SEQUENCE ? SEQUENCE : BAG;
}

function compareKeys(one: Numeric | string, other: Numeric | string): number {
  if (typeof one === 'string' || typeof other === 'string')
    return compareText(one as string, other as string);
  return Number(magnitude(one) > magnitude(other)) - Number(magnitude(one) < magnitude(other));
}

export const COLLECT: Iterator = {
  name: 'collect',
  general: false,
  result: (source, body) => collected(source).of(body),
  loop(run, source, turns, take) {
    if (source.type === ORDERED_SET)
      return run.fail('An OrderedSet has no collect; call asSequence() first.');
    run.allow(turns);
    const values: Value[] = [];
    for (let turn = 0; turn < turns; turn++) values.push(take(run, source.items, turn));
    return run.list(collected(source.type), values);
  },
};

/** Its turn stores the body's value in the accumulator, which the compiler then reads. */
export const ITERATE: Iterator = {
  name: 'iterate',
  general: true,
  result: (_, accumulator) => accumulator,
  loop(run, { items }, turns, take) {
    for (let turn = 0; turn < turns; turn++) take(run, items, turn);
    return undefined;
  },
};

const LIST: Iterator[] = [
  predicate('forAll', (run, { items }, turns, take, site) => {
    for (let turn = 0; turn < turns; turn++) {
      const holds = take(run, items, turn);
      if (holds === true) continue;
      if (holds === false) return false;
      run.cutShort ??= site;
      break;
    }
    return true;
  }),
  predicate('exists', (run, { items }, turns, take) => {
    for (let turn = 0; turn < turns; turn++) if (take(run, items, turn) === true) return true;
    return false;
  }),
  predicate('one', (run, { items }, turns, take) => {
    let found = 0;
    for (let turn = 0; turn < turns && found < 2; turn++) if (take(run, items, turn) === true) found++;
    return found === 1;
  }),
  {
    ...predicate('any', (run, source, turns, take) => {
      for (let turn = 0; turn < turns; turn++) {
        if (take(run, source.items, turn) === true) return elementOf(source, turns, turn);
      }
      return run.fail('any() found no element that fits.');
    }),
    result: 'element',
  },
  {
    name: 'isUnique',
    general: true,
    result: () => BOOLEAN,
    loop(run, { items }, turns, take) {
      const seen = new Set<Value>();
      for (let turn = 0; turn < turns; turn++)
        if (seen.add(keyOf(take(run, items, turn))).size <= turn) return false;
      return true;
    },
  },
  {
    name: 'sortedBy',
    body: [REAL, STRING],
    general: true,
    result: (source) => SEQUENCE.of(source.element!),
    loop(run, source, turns, take) {
      run.allow(turns);
      const keyed: [Numeric | string, Value][] = [];
      for (let turn = 0; turn < turns; turn++) {
        const key = take(run, source.items, turn);
        if (typeof key === 'string' || isNumeric(key)) keyed.push([key, elementOf(source, turns, turn)]);
      }
      keyed.sort(([one], [other]) => compareKeys(one, other));
      return run.list(
        SEQUENCE,
        keyed.map(([, item]) => item),
      );
    },
  },
  filter('select', true),
  filter('reject', false),
  COLLECT,
  ITERATE,
];

export const ITERATORS: ReadonlyMap<string, Iterator> = new Map(
  LIST.map((iterator) => [iterator.name, iterator]),
);
