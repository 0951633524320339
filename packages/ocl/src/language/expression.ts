import { GmeError, type GmeObject } from '@gme/core';
import { reachable, type Unit } from '../checker/unit.js';
import type { Code } from '../compiler/code.js';
import { Compiler } from '../compiler/compiler.js';
import { isError, limitError, OclError, placeOf, type Diagnostic } from '../diagnostics/diagnostics.js';
import type { Type } from '../types/types.js';
import { describeValue, exportValue, type OclValue } from '../values/results.js';
import { DEFAULT_TIME_LIMIT, Run } from '../values/run.js';
import { isKindOf, wrap, type Value } from '../values/values.js';
import { Dialect, type OclContext } from './dialect.js';
import { Explainer } from './explain.js';
import type { ExplainOptions, Explanation } from './explanation.js';

export interface CompileOptions extends OclContext {
  /** Milliseconds after which one evaluation ends in an error. The default is 2000. */
  readonly timeLimit?: number;
}

export interface Inspection {
  readonly value: OclValue;
  /** Why parts of the expression were undefined, in the order met. */
  readonly failures: readonly string[];
}

/** A checked expression, ready to run any number of times. Passing a limit throws an `OclError` of kind `limit`. */
export interface CompiledExpression {
  /** The static type, such as `ocl::Set(gme::FCO)`. */
  readonly type: string;
  /** The faults that GME tolerates. */
  readonly warnings: readonly Diagnostic[];
  /** `warn` hears of a `forAll` that gave true only because it met an undefined value. */
  evaluate(self?: GmeObject, warn?: (message: string) => void): OclValue;
  /** Evaluates more slowly, noting each failure. */
  inspect(self?: GmeObject): Inspection;
  /** Why a Boolean expression is not true. Where it is true, there are no reasons. */
  explain(self?: GmeObject, options?: ExplainOptions): Explanation;
}

/** Deep recursion over deep values can still exhaust the stack. Firefox calls that an InternalError. */
function asLimit(error: unknown): unknown {
  const exhausted = error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
  return exhausted ? limitError('The evaluation is nested too deeply.') : error;
}

class Expression implements CompiledExpression {
  readonly type: string;
  readonly warnings: readonly Diagnostic[];
  private readonly wraps: boolean;
  private readonly selfType: Type | undefined;
  private code: Code | undefined;

  constructor(
    private readonly unit: Unit,
    private readonly timeLimit: number,
  ) {
    this.type = unit.term!.type.toString();
    this.warnings = unit.diagnostics;
    this.wraps = [...reachable(unit)].some((each) => each.comparesInstances);
    this.selfType = unit.inputs[0]?.type;
  }

  evaluate(self?: GmeObject, warn?: (message: string) => void): OclValue {
    const run = this.start(self);
    try {
      const value = (this.code ??= this.compiler(false).body)(run);
      if (warn && run.cutShort) {
        const { text, start, definition } = run.cutShort;
        const place = `line ${placeOf(text, start).line}${definition ? ` of ${definition}` : ''}`;
        warn(
          `The forAll on ${place} met an undefined value, so it gave true without testing the remaining elements.`,
        );
      }
      return typeof value === 'boolean' ? value : exportValue(value);
    } catch (error) {
      throw asLimit(error);
    }
  }

  inspect(self?: GmeObject): Inspection {
    const run = this.start(self);
    const failures: Run['failures'] = (run.failures = []);
    try {
      const value = exportValue(this.compiler(true).body(run));
      return { value, failures: [...new Set(failures.map((failure) => failure.message))] };
    } catch (error) {
      throw asLimit(error);
    }
  }

  explain(self?: GmeObject, options: ExplainOptions = {}): Explanation {
    const explainer = new Explainer(this.start(self), this.compiler(true), options);
    try {
      explainer.explain(this.unit.term!, true);
    } catch (error) {
      // Explaining takes longer than evaluating. What it found in time is still worth having.
      if (!(asLimit(error) instanceof OclError)) throw error;
    }
    return { reasons: explainer.reasons, culprits: explainer.culprits };
  }

  private compiler(traces: boolean): Compiler {
    return Compiler.for(this.unit, { wraps: this.wraps, traces });
  }

  private start(self: GmeObject | undefined): Run {
    const { selfType, unit } = this;
    const value = selfType?.name === 'gme::Project' ? self?.project : self;
    if (selfType && !(value && isKindOf(value, selfType))) {
      throw new GmeError(
        `The expression was compiled for ${selfType.name}, but self is ${describeValue(self)}.`,
      );
    }
    const slots = new Array<Value>(unit.slotCount);
    if (selfType) slots[0] = this.wraps ? wrap(value) : value;
    return new Run(self?.project, slots, unit.names, this.timeLimit);
  }
}

/** Throws an `OclError` for a syntax or type error. */
export function compile(expression: string, options: CompileOptions = {}): CompiledExpression {
  if (typeof expression !== 'string') throw new GmeError('An OCL expression must be a string.');
  const unit = Dialect.of(options.paradigm).check(expression, options);
  const errors = unit.diagnostics.filter(isError);
  if (errors[0]) throw new OclError(errors[0], errors);
  return new Expression(unit, options.timeLimit ?? DEFAULT_TIME_LIMIT);
}

/** The errors and warnings of an expression, in the order of the text. */
export function diagnose(expression: string, context: OclContext = {}): Diagnostic[] {
  const { diagnostics } = Dialect.of(context.paradigm).check(expression, context);
  return diagnostics.toSorted((one, other) => one.range.start - other.range.start);
}

const CACHED_PER_KIND = 256;
const WITHOUT_SELF = {};
const compiled = new WeakMap<object, Map<string, CompiledExpression>>();

/**
 * The value of an expression, with `self` of its kind's type. Throws an `OclError` whose `kind` is
 * `syntax`, `type` or `limit`.
 */
export function evaluate(expression: string, self?: GmeObject): OclValue {
  const key = self?.kind ?? WITHOUT_SELF;
  let known = compiled.get(key);
  if (!known || known.size >= CACHED_PER_KIND)
    compiled.set(key, (known = new Map<string, CompiledExpression>()));
  let ready = known.get(expression);
  if (!ready)
    known.set(
      expression,
      (ready = compile(expression, { paradigm: self?.project.paradigm, self: self?.kind })),
    );
  return ready.evaluate(self);
}
