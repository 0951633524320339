import type { Diagnostic } from '../diagnostics/diagnostics.js';
import type { TypeNames } from '../types/type-names.js';
import type { Definition, Term, Variable } from './terms.js';

/** The checked text of one expression or one definition's body. */
export interface Unit {
  readonly text: string;
  /** The definition's name, if it is one. */
  readonly definition: string | undefined;
  readonly names: TypeNames;
  /** Absent when a diagnostic is an error. */
  readonly term: Term | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** `self` and the parameters. */
  readonly inputs: readonly Variable[];
  readonly slotCount: number;
  /** The definitions that it calls directly, each with the first place. */
  readonly calls: ReadonlyMap<Definition, Diagnostic['range']>;
  readonly comparesInstances: boolean;
}

/** The unit and the bodies of all definitions that it can reach. */
export function reachable(unit: Unit): Set<Unit> {
  const units = new Set([unit]);
  for (const each of units) for (const definition of each.calls.keys()) units.add(definition.unit());
  return units;
}
