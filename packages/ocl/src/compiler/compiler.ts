import type { CollectionTerm, Equality, Logic, Term } from '../checker/terms.js';
import type { Unit } from '../checker/unit.js';
import { add } from '../library/numbers.js';
import { BAG, COLLECTION } from '../types/types.js';
import { equal } from '../values/equality.js';
import type { Site } from '../values/run.js';
import { isInteger, unwrap, wrap, type Value } from '../values/values.js';
import { compileCall, compileInvocation } from './calls.js';
import type { Builder, Code } from './code.js';
import { compileGuard } from './guards.js';
import { compileLoop } from './loops.js';

const MOST_FAILURES = 100;

export interface Mode {
  /** Values carry an identity for `==`. Slower, so only for expressions that need it. */
  readonly wraps: boolean;
  /** Each failure is logged with its place. */
  readonly traces: boolean;
}

/** The word forms give the same values whether or not they stop early, so they always do. */
function compileLogic(builder: Builder, term: Logic): Code {
  const left = builder.value(term.left);
  const right = builder.value(term.right);
  const decisive = term.operator === 'or';
  const outcome = term.operator !== 'and';
  return (run) => {
    const first = left(run);
    if (first === decisive) return outcome;
    const second = right(run);
    return second === outcome || first !== undefined ? second : undefined;
  };
}

function compileEquality(builder: Builder, term: Equality): Code {
  const { negated, identity } = term;
  const left = identity ? builder.instance(term.left) : builder.value(term.left);
  const right = identity ? builder.instance(term.right) : builder.value(term.right);
  return (run) => {
    const one = left(run);
    const other = right(run);
    if (one === undefined || other === undefined) return (one === other) !== negated || undefined;
    return (identity ? one === other : equal(one, other)) !== negated;
  };
}

function compileCollection(builder: Builder, term: CollectionTerm): Code {
  const type = term.type.base === COLLECTION ? BAG : term.type.base;
  const items = term.items.map(({ from, to }) =>
    to ? { from: builder.value(from), to: builder.value(to) } : { from: builder.instance(from), to },
  );
  return (run) => {
    const values: Value[] = [];
    for (const item of items) {
      const from = item.from(run);
      if (!item.to) {
        values.push(from);
        continue;
      }
      const to = item.to(run);
      if (from === undefined || to === undefined) return undefined;
      if (!isInteger(from) || !isInteger(to)) return run.fail('The bounds of a range must be Integers.');
      const count = Math.max(0, Number(BigInt(to) - BigInt(from)) + 1);
      run.allow(values.length + count);
      for (let step = 0; step < count; step++) values.push(add(run, from, step));
    }
    return run.collect(type, values);
  };
}

/** Turns the terms of one unit into closures. */
export class Compiler implements Builder {
  readonly wraps: boolean;
  private whole: Code | undefined;

  private constructor(
    readonly unit: Unit,
    private readonly mode: Mode,
  ) {
    this.wraps = mode.wraps;
  }

  private static readonly known = new WeakMap<Unit, Compiler[]>();

  static for(unit: Unit, mode: Mode): Compiler {
    const byMode = Compiler.known.get(unit) ?? [];
    Compiler.known.set(unit, byMode);
    return (byMode[Number(mode.wraps) * 2 + Number(mode.traces)] ??= new Compiler(unit, mode));
  }

  /** Compiled on first use, since a definition may call itself. */
  get body(): Code {
    return (this.whole ??= this.instance(this.unit.term!));
  }

  enter(unit: Unit): Compiler {
    return Compiler.for(unit, this.mode);
  }

  site({ range: { start, end } }: Term): Site {
    return { start, end, text: this.unit.text, definition: this.unit.definition };
  }

  value(term: Term): Code {
    const code = this.traced(term);
    return this.wraps ? (run) => unwrap(code(run)) : code;
  }

  instance(term: Term): Code {
    const code = this.traced(term);
    return this.wraps ? (run) => wrap(code(run)) : code;
  }

  private traced(term: Term): Code {
    const code = this.compile(term);
    if (!this.mode.traces) return code;
    const site = this.site(term);
    return (run) => {
      const value = code(run);
      const { failure: message, failures } = run;
      if (message !== undefined && failures && failures.length < MOST_FAILURES)
        failures.push({ message, site });
      run.failure = undefined;
      return value;
    };
  }

  /** The code may give a wrapped or a bare value. */
  private compile(term: Term): Code {
    switch (term.form) {
      case 'constant': {
        const { value } = term;
        return () => value;
      }
      case 'variable': {
        const { slot } = term.variable;
        return (run) => run.slots[slot];
      }
      case 'project':
        return this.wraps ? (run) => (run.projectInstance ??= wrap(run.project)) : (run) => run.project;
      case 'let': {
        const { slot } = term.variable;
        const value = this.instance(term.value);
        const body = this.traced(term.body);
        return (run) => {
          run.slots[slot] = value(run);
          return body(run);
        };
      }
      case 'if': {
        const condition = this.value(term.condition);
        const whenTrue = this.traced(term.whenTrue);
        const whenFalse = this.traced(term.whenFalse);
        return (run) => {
          const holds = condition(run);
          return holds === undefined ? undefined : holds ? whenTrue(run) : whenFalse(run);
        };
      }
      case 'cast': {
        const operand = this.traced(term.operand);
        const gate = compileGuard(term.guard);
        return (run) => gate(run, operand(run));
      }
      case 'logic':
        return compileLogic(this, term);
      case 'equality':
        return compileEquality(this, term);
      case 'collection':
        return compileCollection(this, term);
      case 'call':
        return compileCall(this, term);
      case 'invocation':
        return compileInvocation(this, term);
      case 'loop':
        return compileLoop(this, term);
    }
  }
}
