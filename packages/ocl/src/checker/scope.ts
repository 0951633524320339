import type { Diagnostics, SourceRange } from '../diagnostics/diagnostics.js';
import type { Library } from '../library/library.js';
import type { Expression, Name } from '../syntax/tree.js';
import type { TypeNames } from '../types/type-names.js';
import { FAULTY, type Type } from '../types/types.js';
import { closestName } from './suggest.js';
import type { Definition, Term, Variable } from './terms.js';

/** Hears of each name that cannot be resolved; completion plants one at the cursor. */
export type Probe = (name: Name, scope: Scope, receiver: Type | undefined) => void;

/** What the checker knows at one place in an expression. */
export class Scope {
  /** Outermost first. */
  readonly variables: Variable[] = [];
  readonly calls = new Map<Definition, SourceRange>();
  slotCount = 0;
  comparesInstances = false;
  /** In a definition, the type of the name `result`, which counts as declared. */
  resultType: Type | undefined;
  probe: Probe | undefined;

  constructor(
    readonly library: Library<Definition>,
    readonly names: TypeNames,
    readonly report: Diagnostics,
    readonly check: (node: Expression) => Term,
  ) {}

  declare(name: string, type: Type, implicit = false): Variable {
    const variable = { name, type, implicit, slot: this.slotCount++ };
    this.variables.push(variable);
    return variable;
  }

  leave(count: number): void {
    this.variables.length -= count;
  }

  variable(name: string): Variable | undefined {
    return this.variables.findLast((variable) => variable.name === name);
  }

  /** Innermost first. */
  implicitVariables(): Variable[] {
    return this.variables.filter((variable) => variable.implicit).reverse();
  }

  /** Reports an unknown name as an error, or as a warning that ends with `tolerance`. */
  type(name: Name, tolerance?: string): Type | undefined {
    const type = this.names.find(name.text);
    if (type) return type;
    const qualified = this.names.find(`ocl::${name.text}`)?.name;
    const suggestion = qualified ?? closestName(name.text, this.names.all());
    if (tolerance) this.report.warn(name, `There is no type '${name.text}'; ${tolerance}.`, suggestion);
    else this.report.error(name, `There is no type '${name.text}'.`, suggestion);
    return undefined;
  }

  fault(range: SourceRange, message: string, suggestion?: string): Term {
    this.report.error(range, message, suggestion);
    return faulty(range);
  }
}

export function faulty(range: SourceRange): Term {
  return { form: 'constant', value: undefined, type: FAULTY, range };
}

export function isFaulty(term: Term): boolean {
  return term.type === FAULTY;
}

export function reading(variable: Variable, range: SourceRange): Term {
  return { form: 'variable', variable, type: variable.type, range };
}
