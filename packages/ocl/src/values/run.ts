import type { Project } from '@gme/core';
import { generalError, limitError, TimeLimitError, type SourceRange } from '../diagnostics/diagnostics.js';
import type { TypeNames } from '../types/type-names.js';
import { ORDERED_SET, SET, type Type } from '../types/types.js';
import { distinct } from './equality.js';
import { Collection, type Value } from './values.js';

export const DEFAULT_TIME_LIMIT = 2000;
const LARGEST_COLLECTION = 1_000_000;
const STEPS_BETWEEN_CLOCK_READS = 1000;

/** A stretch of one constraint's or definition's text. */
export interface Site extends SourceRange {
  readonly text: string;
  readonly definition: string | undefined;
}

/** The state of one evaluation. */
export class Run {
  /** The variables of the expression or definition in progress; the first is `self`. */
  slots: Value[];
  /** Resolves kinds that are given as strings. */
  names: TypeNames;
  /** How many definitions are in progress. */
  depth = 0;
  /** Why the latest undefined value arose. */
  failure: string | undefined = undefined;
  /** Filled by traced code only. */
  failures: { message: string; site: Site }[] | undefined = undefined;
  /** A `forAll` that met undefined, and so gave true without seeing the remaining elements. */
  cutShort: Site | undefined = undefined;
  /** The variable `project`, once `==` has needed its identity. */
  projectInstance: Value = undefined;
  private steps = STEPS_BETWEEN_CLOCK_READS;
  private deadline = 0;

  constructor(
    readonly project: Project | undefined,
    slots: Value[],
    names: TypeNames,
    private readonly timeLimit: number,
  ) {
    this.slots = slots;
    this.names = names;
  }

  fail(reason: string): undefined {
    this.failure = reason;
    return undefined;
  }

  /** Counts work, and ends the evaluation once it has taken too long. Short ones never read the clock. */
  spend(steps: number): void {
    if ((this.steps -= steps) > 0) return;
    this.steps = STEPS_BETWEEN_CLOCK_READS;
    const now = performance.now();
    if (this.deadline === 0) this.deadline = now + this.timeLimit;
    else if (now > this.deadline) {
      throw new TimeLimitError(
        generalError('limit', `The evaluation was stopped after ${this.timeLimit} ms.`),
      );
    }
  }

  allow(size: number): void {
    if (size > LARGEST_COLLECTION) {
      throw limitError(
        `A collection may hold at most ${LARGEST_COLLECTION} elements; this one would hold ${size}.`,
      );
    }
    this.spend(size + 1);
  }

  /** For items that are known to differ where `type` needs it. */
  list(type: Type, items: readonly Value[]): Collection {
    this.spend(items.length + 1);
    return new Collection(type, items);
  }

  /** Drops repeated items where `type` needs it. */
  collect(type: Type, items: readonly Value[]): Collection {
    this.allow(items.length);
    return new Collection(type, type === SET || type === ORDERED_SET ? distinct(items) : items);
  }
}
