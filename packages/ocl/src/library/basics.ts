import { ANY, BOOLEAN, ENUMERATION, STRING, TYPE, type Type } from '../types/types.js';
import { describeValue } from '../values/results.js';
import type { Run } from '../values/run.js';
import { isKindOf, typeOf, type Enumeration, type Value } from '../values/values.js';
import { method, type Feature } from './feature.js';

export function cast(run: Run, value: Value, type: Type): Value {
  if (value === undefined || isKindOf(value, type)) return value;
  return run.fail(`${describeValue(value)} is not of type ${type.name}.`);
}

export function basicFeatures(): Feature[][] {
  return [
    method(
      ANY,
      'oclIsTypeOf isTypeOf!',
      [TYPE],
      BOOLEAN,
      (_, value: Value, type: Type) => typeOf(value) === type,
    ),
    method(ANY, 'oclIsKindOf isKindOf!', [TYPE], BOOLEAN, (_, value: Value, type: Type) =>
      isKindOf(value, type),
    ),
    // The checker narrows the result where the type is written out.
    method(ANY, 'oclAsType', [TYPE], ANY, cast),
    // The compiler answers for an undefined receiver, which reaches no feature.
    method(ANY, 'isUndefined', [], BOOLEAN, () => false),
    method(BOOLEAN, 'not', [], BOOLEAN, (_, value: boolean) => !value),
    method(BOOLEAN, 'xor', [BOOLEAN], BOOLEAN, (_, one: boolean, other: boolean) => one !== other),
    method(ENUMERATION, 'toString', [], STRING, (_, value: Enumeration) => value.name),
  ];
}
