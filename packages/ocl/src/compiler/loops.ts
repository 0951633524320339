import type { Loop } from '../checker/terms.js';
import { limitError } from '../diagnostics/diagnostics.js';
import { COLLECT, type Turn } from '../library/iterators.js';
import type { Collection } from '../values/values.js';
import type { Builder, Code } from './code.js';
import { compileGuard } from './guards.js';

/** One turn for each tuple of elements. */
export function countTurns({ variables }: Loop, { items }: Collection): number {
  if (variables.length === 1) return items.length;
  const turns = items.length ** variables.length;
  if (turns > Number.MAX_SAFE_INTEGER) throw limitError('An iterator has too many combinations of elements.');
  return turns;
}

export function compileTurn({ variables }: Loop, body: Code): Turn {
  const bindings = variables.map(({ variable: { slot }, guard }) => ({
    slot,
    gate: guard && compileGuard(guard),
  }));
  if (bindings.length > 1) {
    const lastFirst = bindings.reverse();
    return (run, items, turn) => {
      let rest = turn;
      for (const { slot, gate } of lastFirst) {
        const item = items[rest % items.length];
        run.slots[slot] = gate ? gate(run, item) : item;
        rest = Math.floor(rest / items.length);
      }
      run.spend(1);
      return body(run);
    };
  }
  const { slot, gate } = bindings[0]!;
  return (run, items, turn) => {
    run.slots[slot] = gate ? gate(run, items[turn]) : items[turn];
    run.spend(1);
    return body(run);
  };
}

export function compileLoop(builder: Builder, term: Loop): Code {
  const { iterator, accumulator } = term;
  const source = builder.instance(term.source);
  const site = builder.site(term);
  const body = accumulator || iterator === COLLECT ? builder.instance(term.body) : builder.value(term.body);
  if (!accumulator) {
    const take = compileTurn(term, body);
    return (run) => {
      const collection = source(run) as Collection | undefined;
      return collection && iterator.loop(run, collection, countTurns(term, collection), take, site);
    };
  }
  const { slot } = accumulator.variable;
  const first = builder.instance(accumulator.value);
  const take = compileTurn(term, (run) => (run.slots[slot] = body(run)));
  return (run) => {
    const collection = source(run) as Collection | undefined;
    if (!collection) return undefined;
    run.slots[slot] = first(run);
    iterator.loop(run, collection, countTurns(term, collection), take, site);
    return run.slots[slot];
  };
}
