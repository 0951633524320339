import { EditError, type GmeObject } from '@gme/core';
import type { Explanation, Reason } from '../language/explanation.js';
import { NO_EXPLANATION, type Breach, type ManagedConstraint } from './constraint.js';
import { readSettings } from './settings.js';

/** @internal Counts a project's changes, so that an explanation knows when it is out of date. */
export interface Revision {
  count: number;
}

/** A constraint that is false or undefined for one object. */
export class Violation implements Explanation {
  readonly constraint: ManagedConstraint;
  readonly object: GmeObject;
  readonly result: false | undefined;
  /** Why the evaluation did not finish: it passed a limit, or a function threw. */
  readonly error: string | undefined;
  readonly #revision: Revision | undefined;
  #explanation: Explanation | undefined;
  #explainedAt: number | undefined;

  /** @internal With a revision it explains the project as it is when asked; without, as it is now. */
  constructor(constraint: ManagedConstraint, object: GmeObject, breach: Breach, revision?: Revision) {
    this.constraint = constraint;
    this.object = object;
    this.result = breach.result;
    this.error = breach.error;
    this.#revision = revision;
    if (!revision) this.#explain();
  }

  /** The constraint's description, or else a sentence with its name. */
  get message(): string {
    return this.constraint.description.trim() || `The constraint ${this.constraint.name} does not hold.`;
  }

  get reasons(): readonly Reason[] {
    return this.#explain().reasons;
  }

  get culprits(): readonly GmeObject[] {
    return this.#explain().culprits;
  }

  #explain(): Explanation {
    if (this.#explanation && this.#explainedAt === this.#revision?.count) return this.#explanation;
    const { tracking, shortCircuitOperators, shortCircuitIterators } = readSettings(this.object.project);
    const options = { everyOperand: !shortCircuitOperators, everyElement: !shortCircuitIterators };
    const possible = tracking && this.error === undefined && (this.object.exists || !this.#revision);
    this.#explainedAt = this.#revision?.count;
    return (this.#explanation = possible ? this.constraint.explain(this.object, options) : NO_EXPLANATION);
  }
}

/** One sentence for the first violation, and a count of the rest. */
export function summarizeViolations(violations: readonly Violation[]): string {
  const [first] = violations;
  if (!first) return '';
  const more = violations.length > 1 ? ` (and ${violations.length - 1} more)` : '';
  return `${first.object.name || first.object.kind.displayName}: ${first.message}${more}`;
}

/** An edit that was rolled back because it violates constraints. */
export class ConstraintError extends EditError {
  override readonly name: string = 'ConstraintError';
  readonly violations: readonly Violation[];

  constructor(violations: readonly Violation[]) {
    super(summarizeViolations(violations));
    this.violations = violations;
  }
}
