import * as types from '../types/types.js';
import type { Type } from '../types/types.js';
import { equal, keyOf, keysOf } from '../values/equality.js';
import { describeValue } from '../values/results.js';
import type { Run } from '../values/run.js';
import { isNumeric, numberOf, unwrap, type Collection, type Numeric, type Value } from '../values/values.js';
import { method, property, type Feature, type Implementation, type Result } from './feature.js';
import { add } from './numbers.js';

const { ANY, BAG, BOOLEAN, COLLECTION, INTEGER, ORDERED_SET, SEQUENCE, SET } = types;

/** A collection of the receiver's element type. */
const keeping =
  (type: Type): Result =>
  (receiver) =>
    type.of(receiver.element!);

/** A collection whose element type also covers the last argument, or that argument's elements. */
const widening =
  (type: Type, spread = false): Result =>
  (receiver, given) =>
    type.of(types.commonSupertype(receiver.element!, spread ? given.at(-1)!.element! : given.at(-1)!));

function indexOf(run: Run, { items }: Collection, value: Value): number {
  run.spend(items.length);
  return items.findIndex((item) => equal(item, value));
}

function except(run: Run, { items }: Collection, value: Value): Value[] {
  run.spend(items.length);
  return items.filter((item) => !equal(item, value));
}

function membership(run: Run, { items }: Collection): (item: Value) => boolean {
  run.spend(items.length);
  const keys = keysOf(items);
  return (item) => keys.has(keyOf(item));
}

function without(run: Run, one: Collection, other: Collection): Value[] {
  const has = membership(run, other);
  run.spend(one.items.length);
  return one.items.filter((item) => !has(item));
}

function commonCounts(run: Run, one: Collection, other: Collection): Value {
  const left = new Map<Value, number>();
  for (const key of other.items.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  run.spend(one.items.length + other.items.length);
  const taken = one.items.filter((item) => {
    const count = left.get(keyOf(item)) ?? 0;
    left.set(keyOf(item), count - 1);
    return count > 0;
  });
  return run.list(BAG, taken);
}

function outOfRange(run: Run, { items }: Collection, position: number): undefined {
  return run.fail(
    items.length === 0
      ? 'The collection is empty.'
      : `Position ${position} is outside 0..${items.length - 1}.`,
  );
}

function elementAt(run: Run, collection: Collection, position: number): Value {
  return position in collection.items ? collection.items[position] : outOfRange(run, collection, position);
}

function sum(run: Run, { items }: Collection): Value {
  let total: Value = 0;
  run.spend(items.length);
  for (const item of items.map(unwrap)) {
    if (item === undefined || !isNumeric(total)) return undefined;
    total = isNumeric(item) ? add(run, total, item) : run.fail(`${describeValue(item)} is not a number.`);
  }
  return total;
}

function commonFeatures(): Feature[][] {
  const conversion = (name: string, type: Type): Feature[] =>
    method(COLLECTION, name, [], keeping(type), (run, c: Collection) =>
      c.type === type ? c : run.collect(type, c.items),
    );
  return [
    property(COLLECTION, 'size', INTEGER, (_, c: Collection) => c.items.length),
    method(COLLECTION, 'isEmpty', [], BOOLEAN, (_, c: Collection) => c.items.length === 0),
    method(COLLECTION, 'notEmpty', [], BOOLEAN, (_, c: Collection) => c.items.length > 0),
    method(COLLECTION, 'includes', [ANY], BOOLEAN, (run, c: Collection, x: Value) => indexOf(run, c, x) >= 0),
    method(COLLECTION, 'excludes', [ANY], BOOLEAN, (run, c: Collection, x: Value) => indexOf(run, c, x) < 0),
    method(COLLECTION, 'count', [ANY], INTEGER, (run, { items }: Collection, x: Value) => {
      run.spend(items.length);
      return items.filter((item) => equal(item, x)).length;
    }),
    method(
      COLLECTION,
      'includesAll',
      [COLLECTION],
      BOOLEAN,
      (run, c: Collection, other: Collection) => without(run, other, c).length === 0,
    ),
    method(
      COLLECTION,
      'excludesAll',
      [COLLECTION],
      BOOLEAN,
      (run, c: Collection, other: Collection) => without(run, other, c).length === other.items.length,
    ),
    method(COLLECTION, 'theOnly', [], 'element', (run, { items }: Collection) =>
      items.length === 1 ? items[0] : run.fail(`theOnly() needs one element, but there are ${items.length}.`),
    ),
    method(COLLECTION, 'sum', [], ({ element }) => (element === INTEGER ? INTEGER : types.REAL), sum),
    conversion('asSet', SET),
    conversion('asBag', BAG),
    conversion('asSequence', SEQUENCE),
    conversion('asOrderedSet', ORDERED_SET),
    ...[SET, BAG, SEQUENCE, ORDERED_SET].flatMap((type) => [
      method(type, 'including', [ANY], widening(type), (run, c: Collection, x: Value) => {
        run.allow(c.items.length + 1);
        const present = (type === SET || type === ORDERED_SET) && indexOf(run, c, x) >= 0;
        return run.list(type, present ? c.items : c.items.concat([x]));
      }),
      method(type, 'excluding', [ANY], keeping(type), (run, c: Collection, x: Value) =>
        run.list(type, except(run, c, x)),
      ),
    ]),
  ];
}

function algebra(): Feature[][] {
  const joined =
    (type: Type): Implementation =>
    (run, a: Collection, b: Collection) =>
      run.collect(type, a.items.concat(b.items));
  const union = (owner: Type, other: Type, type: Type, byOperator = type): Feature[] =>
    method(owner, 'union', [other], widening(type, true), joined(type)).concat(
      method(owner, '+', [other], keeping(byOperator), joined(byOperator)),
    );
  const common: Implementation = (run, a: Collection, b: Collection) =>
    run.collect(SET, a.items.filter(membership(run, b)));
  const inOne: Implementation = (run, a: Collection, b: Collection) =>
    run.collect(SET, without(run, a, b).concat(without(run, b, a)));
  return [
    union(SET, SET, SET),
    union(SET, BAG, BAG),
    union(BAG, SET, BAG, SET),
    union(BAG, BAG, BAG),
    union(SEQUENCE, SEQUENCE, SEQUENCE),
    method(SET, '* intersection', [SET], keeping(SET), common),
    method(SET, '* intersection', [BAG], keeping(SET), common),
    method(BAG, '* intersection', [SET], keeping(SET), common),
    method(BAG, '* intersection', [BAG], keeping(BAG), commonCounts),
    method(SET, '- subtract', [COLLECTION], keeping(SET), (run, a: Collection, b: Collection) =>
      run.list(SET, without(run, a, b)),
    ),
    method(SET, '%', [SET], keeping(SET), inOne),
    method(SET, 'symmetricDifference', [SET], widening(SET, true), inOne),
  ];
}

function orderedFeatures(type: Type, sliceName: string): Feature[][] {
  const insert = (run: Run, c: Collection, position: number, x: Value): Value => {
    const items = type === ORDERED_SET ? except(run, c, x) : c.items;
    return run.collect(type, items.slice(0, position).concat([x], items.slice(position)));
  };
  const slice = (run: Run, c: Collection, first: Numeric, last?: Numeric): Value => {
    const from = numberOf(first);
    const to = last === undefined ? c.items.length - 1 : numberOf(last);
    for (const position of [from, to]) if (!(position in c.items)) return outOfRange(run, c, position);
    return from <= to
      ? run.list(type, c.items.slice(from, to + 1))
      : run.fail(`Position ${from} is after ${to}.`);
  };
  return [
    method(type, 'first', [], 'element', (run, c: Collection) => elementAt(run, c, 0)),
    method(type, 'last', [], 'element', (run, c: Collection) => elementAt(run, c, c.items.length - 1)),
    method(type, 'at', [INTEGER], 'element', (run, c: Collection, i: Numeric) =>
      elementAt(run, c, numberOf(i)),
    ),
    method(type, 'append', [ANY], widening(type), (run, c: Collection, x: Value) =>
      insert(run, c, c.items.length, x),
    ),
    method(type, 'prepend', [ANY], widening(type), (run, c: Collection, x: Value) => insert(run, c, 0, x)),
    method(type, 'insertAt', [INTEGER, ANY], widening(type), (run, c: Collection, i: Numeric, x: Value) =>
      numberOf(i) in c.items ? insert(run, c, numberOf(i), x) : outOfRange(run, c, numberOf(i)),
    ),
    method(type, 'indexOf', [ANY], INTEGER, indexOf),
    method(type, sliceName, [INTEGER], keeping(type), slice),
    method(type, sliceName, [INTEGER, INTEGER], keeping(type), slice),
  ];
}

export function collectionFeatures(): Feature[][] {
  return [
    ...commonFeatures(),
    ...algebra(),
    ...orderedFeatures(SEQUENCE, 'subSequence'),
    ...orderedFeatures(ORDERED_SET, 'subOrderedSet'),
  ];
}
