import type { GmeObject } from '@gme/core';
import type { Call, Invocation } from '../checker/terms.js';
import { ANY, distance, OBJECT } from '../types/types.js';
import type { Run } from '../values/run.js';
import type { Collection, Value } from '../values/values.js';
import type { Builder, Code } from './code.js';
import { refuseReceiver } from './guards.js';

const DEEPEST_CALL = 100;
const STEPS_PER_CALL = 10;

type Apply = (run: Run, ...operands: Value[]) => Value;

/** Comparisons of plain numbers with a constant, which most constraints end in. */
function quickComparison(
  { feature: { name }, operands: [, right] }: Call,
  left: Code,
  apply: Apply,
): Code | undefined {
  const bound = right?.form === 'constant' ? right.value : undefined;
  if (typeof bound !== 'number') return undefined;
  const slowly = (run: Run, value: Value): Value => (value === undefined ? value : apply(run, value, bound));
  let value: Value;
  switch (name) {
    case '<':
      return (run) => (typeof (value = left(run)) === 'number' ? value < bound : slowly(run, value));
    case '<=':
      return (run) => (typeof (value = left(run)) === 'number' ? value <= bound : slowly(run, value));
    case '>':
      return (run) => (typeof (value = left(run)) === 'number' ? value > bound : slowly(run, value));
    case '>=':
      return (run) => (typeof (value = left(run)) === 'number' ? value >= bound : slowly(run, value));
    default:
      return undefined;
  }
}

function compileReceiver(builder: Builder, { feature: { owner, name }, operands }: Call): Code {
  const term = operands[0]!;
  const code = builder.value(term);
  if (!owner || name === 'isNull' || distance(owner, OBJECT) === Infinity) return code;
  const { metaKind } = owner.facts;
  const suits = (object: GmeObject): boolean =>
    metaKind
      ? object.metaKind === metaKind
      : (object.metaKind as string) !== 'null' && (owner === OBJECT || object.metaKind !== 'folder');
  if (term.form === 'variable' && !builder.wraps) {
    const { slot } = term.variable;
    return (run) => {
      const value = run.slots[slot];
      return value === undefined || suits(value as GmeObject) || !refuseReceiver(run, value, owner, name)
        ? value
        : undefined;
    };
  }
  return (run) => {
    const value = code(run);
    return value === undefined || suits(value as GmeObject) || !refuseReceiver(run, value, owner, name)
      ? value
      : undefined;
  };
}

export function compileCall(builder: Builder, term: Call): Code {
  const { owner, name, parameters } = term.feature;
  const apply = term.feature.apply as Apply;
  const receiver = compileReceiver(builder, term);
  if (owner === ANY && name === 'isUndefined') return (run) => receiver(run) === undefined;
  if (owner?.element && name === 'size')
    return (run) => (receiver(run) as Collection | undefined)?.items.length;
  const quick = quickComparison(term, receiver, apply);
  if (quick) return quick;

  const given = term.operands
    .slice(1)
    .map((operand, index) =>
      owner && parameters![index] === ANY ? builder.instance(operand) : builder.value(operand),
    );
  const [first] = given;
  if (!first) {
    return (run) => {
      const self = receiver(run);
      return self === undefined ? undefined : apply(run, self);
    };
  }
  if (given.length === 1) {
    return (run) => {
      const self = receiver(run);
      const value = self === undefined ? undefined : first(run);
      return value === undefined ? undefined : apply(run, self, value);
    };
  }
  return (run) => {
    const self = receiver(run);
    const values = self === undefined ? [undefined] : given.map((code) => code(run));
    return values.includes(undefined) ? undefined : apply(run, self, values[0], values[1], values[2]);
  };
}

export function compileInvocation(builder: Builder, { definition, operands }: Invocation): Code {
  const inputs = operands.map((operand) => builder.instance(operand));
  const unit = definition.unit();
  const callee = builder.enter(unit);
  return (run) => {
    const slots = new Array<Value>(unit.slotCount);
    for (let index = 0; index < inputs.length; index++) {
      if ((slots[index] = inputs[index]!(run)) === undefined) return undefined;
    }
    if (run.depth >= DEEPEST_CALL)
      return run.fail(`Calls of '${definition.name}' are nested ${DEEPEST_CALL} deep.`);
    run.spend(STEPS_PER_CALL);
    const { slots: callerSlots, names } = run;
    run.slots = slots;
    run.names = unit.names;
    run.depth++;
    const result = callee.body(run);
    run.depth--;
    run.slots = callerSlots;
    run.names = names;
    return result;
  };
}
