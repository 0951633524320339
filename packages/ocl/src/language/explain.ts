import { GmeObject } from '@gme/core';
import type { Invocation, Logic, Loop, Term, Variable } from '../checker/terms.js';
import type { Code } from '../compiler/code.js';
import type { Compiler } from '../compiler/compiler.js';
import { compileTurn, countTurns } from '../compiler/loops.js';
import { placeOf } from '../diagnostics/diagnostics.js';
import { keyOf } from '../values/equality.js';
import { describeValue, exportValue } from '../values/results.js';
import type { Run } from '../values/run.js';
import { unwrap, type Collection, type Value } from '../values/values.js';
import type { ExplainOptions, Explanation, NamedValue, Reason } from './explanation.js';

const MOST_REASONS = 20;

function named(name: string, value: Value): NamedValue {
  return { name, value: exportValue(value), text: describeValue(value) };
}

function isNot(term: Term): term is Term & { form: 'call' } {
  return term.form === 'call' && term.feature.name === 'not';
}

/** Walks down from a failed expression to the parts that are to blame, evaluating them again on the way. */
export class Explainer implements Explanation {
  readonly reasons: Reason[] = [];
  readonly culprits: GmeObject[] = [];
  private readonly blamed = new Set<GmeObject>();
  private readonly codes = new Map<Term, Code>();
  private variables: { variable: Variable; failure?: string }[];

  constructor(
    private readonly run: Run,
    private compiler: Compiler,
    private readonly options: ExplainOptions,
  ) {
    this.variables = compiler.unit.inputs.map((variable) => ({ variable }));
  }

  /** Does nothing if the term has the wanted value. Gives the value that it has. */
  explain(term: Term, wanted: boolean): Value {
    const value = unwrap(this.evaluate(term));
    if (value === wanted) return value;
    const failure = this.run.failures![0]?.message;
    const before = this.reasons.length;
    if (before >= MOST_REASONS) return value;
    this.descend(term, wanted, value);
    if (this.reasons.length === before) this.report(term, value, failure);
    return value;
  }

  private evaluate(term: Term): Value {
    const code = this.codes.get(term) ?? this.compiler.instance(term);
    this.codes.set(term, code);
    this.run.failures = [];
    return code(this.run);
  }

  private descend(term: Term, wanted: boolean, value: Value): void {
    if (term.form === 'logic') this.explainLogic(term, wanted);
    else if (term.form === 'invocation') this.explainDefinition(term, wanted);
    else if (term.form === 'loop' && value !== undefined) this.explainLoop(term, wanted);
    else if (isNot(term) && ['logic', 'loop', 'invocation'].includes(term.operands[0]!.form))
      this.explain(term.operands[0]!, !wanted);
    else if (term.form === 'if') {
      const holds = unwrap(this.evaluate(term.condition));
      const branch = holds === undefined ? term.condition : holds ? term.whenTrue : term.whenFalse;
      // That `false` is false tells nobody anything; the condition that chose it does.
      if (branch.form === 'constant') this.explain(term.condition, !holds);
      else this.explain(branch, wanted);
    } else if (term.form === 'let') {
      this.run.slots[term.variable.slot] = this.evaluate(term.value);
      this.variables.push({ variable: term.variable, failure: this.run.failures![0]?.message });
      this.explain(term.body, wanted);
      this.variables.pop();
    }
  }

  private explainLogic({ operator, symbolic, left, right }: Logic, wanted: boolean): void {
    if (operator === 'implies' && wanted) {
      if (unwrap(this.evaluate(left)) === undefined) this.explain(left, true);
      this.explain(right, true);
      return;
    }
    const first = this.explain(left, operator === 'implies' ? true : wanted);
    const decided = first === (operator === 'or');
    if (!decided || (this.options.everyOperand && !symbolic)) this.explain(right, wanted);
  }

  private explainDefinition({ definition, operands }: Invocation, wanted: boolean): void {
    const inputs = operands.map((operand) => this.evaluate(operand));
    const { run, compiler, variables } = this;
    if (inputs.includes(undefined) || run.depth >= MOST_REASONS) return;
    const { slots, names } = run;
    const unit = definition.unit();
    this.compiler = compiler.enter(unit);
    this.variables = unit.inputs.map((variable) => ({ variable }));
    Object.assign(run, { slots: inputs, names: unit.names, depth: run.depth + 1 });
    this.explain(unit.term!, wanted);
    Object.assign(run, { slots, names, depth: run.depth - 1 });
    this.compiler = compiler;
    this.variables = variables;
  }

  private explainLoop(term: Loop, wanted: boolean): void {
    const { name } = term.iterator;
    const unique = name === 'isUnique' && wanted;
    if (!unique && name !== (wanted ? 'forAll' : 'exists')) return;
    const source = this.evaluate(term.source) as Collection;
    const take = compileTurn(term, () => unwrap(this.evaluate(term.body)));
    const bound = (): Value[] => term.variables.map(({ variable }) => unwrap(this.run.slots[variable.slot]));
    const firstWith = new Map<Value, Value[]>();
    let explained = false;
    for (const { variable } of term.variables) this.variables.push({ variable });
    for (let turn = 0, turns = countTurns(term, source); turn < turns; turn++) {
      const value = take(this.run, source.items, turn);
      if (unique) {
        const earlier = firstWith.get(keyOf(value));
        if (earlier) this.blame(earlier.concat(bound()));
        else firstWith.set(keyOf(value), bound());
      } else if (value === !wanted) {
        this.blame(bound());
        if (!explained || this.options.everyElement) this.explain(term.body, wanted);
        explained = true;
      }
    }
    this.variables.length -= term.variables.length;
  }

  private blame(values: readonly Value[]): void {
    for (const value of values) {
      if (!(value instanceof GmeObject) || this.blamed.has(value)) continue;
      this.blamed.add(value);
      this.culprits.push(value);
    }
  }

  private textOf({ range }: Term): string {
    return this.compiler.unit.text.slice(range.start, range.end).replace(/\s*\n\s*/g, ' ');
  }

  private operandsOf(term: Term): readonly Term[] {
    if (isNot(term)) return this.operandsOf(term.operands[0]!);
    if (term.form === 'equality') return [term.left, term.right];
    if (term.form === 'loop') return [term.source];
    return term.form === 'call' || term.form === 'invocation' ? term.operands : [];
  }

  private report(term: Term, value: Value, ownFailure: string | undefined): void {
    const { text, definition } = this.compiler.unit;
    const { slots } = this.run;
    const telling = (operand: Term): boolean =>
      operand.form !== 'constant' && !(operand.form === 'variable' && operand.variable.implicit);
    const undefinedVariable = this.variables.findLast(
      ({ variable, failure }) => failure && slots[variable.slot] === undefined,
    );
    this.reasons.push({
      expression: this.textOf(term),
      range: { start: term.range.start, end: term.range.end },
      line: placeOf(text, term.range.start).line,
      definition,
      value: value as boolean | undefined,
      failure: ownFailure ?? (value === undefined ? undefinedVariable?.failure : undefined),
      operands: this.operandsOf(term)
        .filter(telling)
        .map((operand) => named(this.textOf(operand), this.evaluate(operand))),
      variables: this.variables.map(({ variable }) =>
        named(variable.name || 'the element', slots[variable.slot]),
      ),
    });
  }
}
