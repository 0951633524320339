import type { Constraint, Kind, Paradigm } from '@gme/core';
import { check } from '../checker/check.js';
import type { Probe } from '../checker/scope.js';
import type { Definition } from '../checker/terms.js';
import { reachable, type Unit } from '../checker/unit.js';
import { Diagnostics, type Diagnostic } from '../diagnostics/diagnostics.js';
import { Library } from '../library/library.js';
import { parse, type Parsed } from '../syntax/parse.js';
import { TypeNames } from '../types/type-names.js';
import { typeOfKind } from '../types/types.js';
import { Heading, readDefinition, type ReadDefinition } from './definitions.js';

/** Where an expression stands. Without a paradigm it can use no objects. */
export interface OclContext {
  readonly paradigm?: Paradigm;
  /** The type of `self`: a kind, or a type's name such as `gme::Model`. */
  readonly self?: Kind | string;
  /** The name of the type that the expression must have: `bool` for a constraint. */
  readonly result?: string;
  /** For the body of a definition: its parameters, as in `a : int, b : gme::FCO`, or the empty string. */
  readonly parameters?: string;
  /** Kind names are tried in this namespace first. */
  readonly namespace?: string;
}

const CACHED_TEXTS = 2000;
const dialects = new WeakMap<Paradigm, Dialect>();
let bare: Dialect | undefined;

/** OCL with the kinds and definitions of one paradigm. */
export class Dialect {
  readonly library: Library<Definition>;
  readonly definitions = new Map<Constraint, ReadDefinition>();
  /** Kinds that inherit a constraint each hold a copy of its text. */
  private readonly parsed = new Map<string, Parsed>();

  static of(paradigm: Paradigm | undefined): Dialect {
    if (!paradigm) return (bare ??= new Dialect(undefined));
    const dialect = dialects.get(paradigm) ?? new Dialect(paradigm);
    dialects.set(paradigm, dialect);
    return dialect;
  }

  private constructor(private readonly paradigm: Paradigm | undefined) {
    this.library = new Library(paradigm);
    for (const constraint of paradigm?.kinds.flatMap((kind) => kind.constraints) ?? []) {
      if (constraint.type !== 'function') continue;
      const read = readDefinition(constraint, this.library, new TypeNames(paradigm, constraint.namespace));
      this.definitions.set(constraint, read);
      if (read.definition) this.library.add(read.definition);
    }
  }

  /** The unit has no term if it, its context or a definition that it depends on is faulty. */
  check(text: string, context: OclContext, probe?: Probe): Unit {
    const { library } = this;
    const names = new TypeNames(this.paradigm, context.namespace);
    const heading = new Heading(library, names);
    const self =
      typeof context.self === 'string'
        ? heading.type(context.self)
        : context.self && typeOfKind(context.self);
    const result = context.result === undefined ? undefined : heading.type(context.result);
    const definition =
      context.parameters === undefined
        ? undefined
        : { name: '', parameters: heading.parameters(context.parameters) };
    const unit = check(text, this.parse(text), { library, names, self, result, definition, probe });
    const faults = heading.faults.concat(dependencyFaults(unit));
    return faults.length === 0
      ? unit
      : { ...unit, term: undefined, diagnostics: faults.concat(unit.diagnostics) };
  }

  diagnoseDefinition(constraint: Constraint): readonly Diagnostic[] {
    const { definition, faults } = this.definitions.get(constraint)!;
    const unit = definition?.unit();
    return unit ? unit.diagnostics.concat(unit.term ? dependencyFaults(unit) : []) : faults;
  }

  private parse(text: string): Parsed {
    if (this.parsed.size >= CACHED_TEXTS) this.parsed.clear();
    const parsed = this.parsed.get(text) ?? parse(text);
    this.parsed.set(text, parsed);
    return parsed;
  }
}

function dependencyFaults(unit: Unit): Diagnostic[] {
  const report = new Diagnostics(unit.text, 'type');
  for (const [definition, range] of unit.calls) {
    const faulty = [...reachable(definition.unit())].find((each) => !each.term);
    if (faulty) report.error(range, `This depends on the faulty definition '${faulty.definition}'.`);
  }
  return report.list;
}
