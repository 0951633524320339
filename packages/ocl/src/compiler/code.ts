import type { Term } from '../checker/terms.js';
import type { Unit } from '../checker/unit.js';
import type { Run, Site } from '../values/run.js';
import type { Value } from '../values/values.js';

export type Code = (run: Run) => Value;

/** What the compiling functions ask of the compiler. */
export interface Builder {
  /** Code that gives the bare value. */
  value(term: Term): Code;
  /** Code for a value that is kept in a variable or a collection, where `==` may later need its identity. */
  instance(term: Term): Code;
  site(term: Term): Site;
  /** The same compiler for a definition's body. */
  enter(unit: Unit): { readonly body: Code };
  /** Whether values carry their identity. */
  readonly wraps: boolean;
}
