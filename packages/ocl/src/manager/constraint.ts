import type { Constraint, GmeObject, Kind, Paradigm } from '@gme/core';
import {
  generalError,
  isError,
  OclError,
  TimeLimitError,
  type Diagnostic,
} from '../diagnostics/diagnostics.js';
import type { ExplainOptions, Explanation } from '../language/explanation.js';
import type { CompiledExpression } from '../language/expression.js';
import type { OclEngine } from './engine.js';

export type ConstraintSource = 'paradigm' | 'user' | 'library';

/** @internal */
export interface Origin {
  readonly source: ConstraintSource;
  readonly paradigm: Paradigm;
  readonly kindName: string;
  readonly library?: GmeObject;
  readonly enabledByDefault: boolean;
  readonly engine: OclEngine | undefined;
  readonly timeLimit: number | undefined;
}

/** @internal How an evaluation fell short of true. */
export interface Breach {
  readonly result: false | undefined;
  /** Set where the evaluation was cut off or threw. */
  readonly error?: string;
}

const FALSE: Breach = { result: false };
const UNDEFINED: Breach = { result: undefined };
export const NO_EXPLANATION: Explanation = { reasons: [], culprits: [] };

/** A constraint of a paradigm, a user or a library, as one manager knows it. It is compiled on first use. */
export class ManagedConstraint {
  readonly name: string;
  /** `meta::Kind::Name`. */
  readonly fullName: string;
  readonly kindName: string;
  /** The exact kind that it applies to. Absent if the paradigm has none of that name. */
  readonly kind: Kind | undefined;
  readonly source: ConstraintSource;
  /** The root of the library that defines it. */
  readonly library: GmeObject | undefined;
  readonly description: string;
  /** Empty where `isFunction`. */
  readonly expression: string;
  readonly isFunction: boolean;
  readonly eventMask: number;
  readonly depth: Constraint['depth'];
  readonly priority: number;
  /** Whether it applies to an object that has no enable flag for it. */
  readonly enabledByDefault: boolean;
  readonly #definition: Constraint;
  readonly #origin: Origin;
  #compiled: CompiledExpression | undefined;
  #diagnostics: readonly Diagnostic[] | undefined;
  #timeout: Diagnostic | undefined;

  /** @internal */
  constructor(definition: Constraint, origin: Origin) {
    this.#definition = definition;
    this.#origin = origin;
    this.name = definition.name;
    this.kindName = origin.kindName;
    this.fullName = `meta::${origin.kindName}::${definition.name}`;
    this.kind = origin.paradigm.kind(origin.kindName);
    this.source = origin.source;
    this.library = origin.library;
    this.description = definition.description;
    this.isFunction = definition.check !== undefined;
    this.expression = this.isFunction ? '' : definition.expression;
    this.eventMask = definition.type === 'ondemand' ? 0 : definition.eventMask;
    this.depth = definition.depth;
    this.priority = definition.priority;
    this.enabledByDefault = origin.enabledByDefault;
  }

  get critical(): boolean {
    return this.priority === 1;
  }

  get namespace(): string | undefined {
    return this.#definition.namespace;
  }

  /** Its errors, or else the faults that GME tolerates. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#timeout ? [this.#timeout] : (this.#diagnostics ??= this.#compile());
  }

  /** A faulty constraint is never evaluated. One that ran out of time is faulty until the next check on demand. */
  get faulty(): boolean {
    return this.diagnostics.some(isError);
  }

  /** @internal Tells whether it had run out of time. */
  resume(): boolean {
    const stopped = this.#timeout !== undefined;
    this.#timeout = undefined;
    return stopped;
  }

  /** @internal Gives nothing where it holds, or is faulty. */
  test(object: GmeObject, warn?: (message: string) => void): Breach | undefined {
    if ((!this.#compiled || this.#timeout) && this.faulty) return undefined;
    try {
      const result: unknown = this.#compiled
        ? this.#compiled.evaluate(object, warn)
        : this.#definition.check!(object as never);
      if (result === true) return undefined;
      if (result === false) return FALSE;
      return this.#compiled
        ? UNDEFINED
        : { result: undefined, error: `The function gave ${typeof result}, not true or false.` };
    } catch (error) {
      // Waiting as long again for every other object would freeze the page after all.
      if (error instanceof TimeLimitError) this.#timeout = error.diagnostics[0];
      return { result: undefined, error: error instanceof Error ? error.message : String(error) };
    }
  }

  /** @internal */
  explain(object: GmeObject, options: ExplainOptions): Explanation {
    return this.#compiled?.explain(object, options) ?? NO_EXPLANATION;
  }

  #compile(): readonly Diagnostic[] {
    const { engine, paradigm, timeLimit } = this.#origin;
    if (!this.kind) return [generalError('type', `The paradigm has no kind '${this.kindName}'.`)];
    if (this.isFunction) return [];
    if (!engine)
      return [
        generalError('syntax', 'This constraint is written in OCL, but the manager has no OCL engine.'),
      ];
    try {
      const { expression, kind: self, namespace } = this;
      this.#compiled = engine.compile(expression, {
        paradigm,
        self,
        namespace,
        result: 'ocl::Boolean',
        timeLimit,
      });
      return this.#compiled.warnings;
    } catch (error) {
      if (error instanceof OclError) return error.diagnostics;
      throw error;
    }
  }
}
