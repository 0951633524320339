import type { Constraint } from '@gme/core';
import { check, type Setting } from '../checker/check.js';
import { Scope } from '../checker/scope.js';
import type { Definition } from '../checker/terms.js';
import type { Unit } from '../checker/unit.js';
import { Diagnostics, type Diagnostic } from '../diagnostics/diagnostics.js';
import type { Library } from '../library/library.js';
import { parse } from '../syntax/parse.js';
import type { TypeNames } from '../types/type-names.js';
import { FAULTY, type Type } from '../types/types.js';

/** The parts of a definition, as written. */
interface DefinitionText {
  readonly name: string;
  readonly stereotype: string;
  readonly context: string;
  readonly parameters: string;
  readonly result: string;
  readonly body: string;
}

const NAME = /^[A-Za-z_]\w*$/;
const OLD_FORM = /^\s*function\s+(\w+)\s*\(([^)]*)\)([^]*)$/;
const CURRENT_FORM = /^([^;]*);([^;]*);([^;]*);([^;]*);([^]*)$/;

function splitDefinition({ name, expression }: Constraint): DefinitionText | undefined {
  const old = OLD_FORM.exec(expression);
  if (old) {
    const [, oldName = '', parameters = '', body = ''] = old;
    return {
      name: oldName,
      stereotype: 'method',
      context: 'gme::Project',
      parameters,
      result: 'ocl::Boolean',
      body,
    };
  }
  const parts = CURRENT_FORM.exec(expression)?.map((part) => part.trim());
  if (!parts) return undefined;
  const [, stereotype = '', context = '', parameters = '', result = '', body = ''] = parts;
  return { name, stereotype, context, parameters, result, body };
}

/** Resolves a heading's types. Its faults are reported at the start of the body, which is the text that users see. */
export class Heading {
  private readonly scope: Scope;

  constructor(library: Library<Definition>, names: TypeNames) {
    this.scope = new Scope(library, names, new Diagnostics('', 'type'), () => {
      throw new Error('A heading holds no expressions.');
    });
  }

  get faults(): readonly Diagnostic[] {
    // A suggestion replaces its range, and the heading is not in the text.
    return this.scope.report.list.map((fault) => ({ ...fault, suggestion: undefined }));
  }

  fault(message: string): void {
    this.scope.report.error({ start: 0, end: 0 }, message);
  }

  type(written: string): Type {
    return this.scope.type({ text: written.replace(/\s/g, ''), start: 0, end: 0 }) ?? FAULTY;
  }

  parameters(written: string): [string, Type][] {
    const names = new Set(['self']);
    return (written.trim() === '' ? [] : written.split(',')).map((parameter) => {
      const [, name = '', type] = /^\s*(\w+)\s*:([^]*)$/.exec(parameter) ?? [];
      if (type === undefined)
        this.fault(`The parameter '${parameter.trim()}' is not of the form 'name : Type'.`);
      else if (names.has(name)) this.fault(`The parameter name '${name}' is already taken.`);
      names.add(name);
      return [name, type === undefined ? FAULTY : this.type(type)];
    });
  }
}

export interface ReadDefinition {
  readonly text: DefinitionText;
  /** Absent where the heading is faulty. */
  readonly definition: Definition | undefined;
  readonly faults: readonly Diagnostic[];
}

export function readDefinition(
  constraint: Constraint,
  library: Library<Definition>,
  names: TypeNames,
): ReadDefinition {
  const heading = new Heading(library, names);
  const text = splitDefinition(constraint);
  if (!text) {
    heading.fault("A definition has the form 'method;context;parameters;result type;body'.");
    const blank = { stereotype: 'method', context: '', parameters: '', result: '' };
    return {
      text: { ...blank, name: constraint.name, body: constraint.expression },
      definition: undefined,
      faults: heading.faults,
    };
  }
  const { name, stereotype, body } = text;
  const owner = heading.type(text.context);
  const parameters = heading.parameters(text.parameters);
  const result = heading.type(text.result);
  if (!NAME.test(name)) heading.fault(`'${name}' is not a valid name for a definition.`);
  if (stereotype !== 'method' && stereotype !== 'attribute')
    heading.fault(`A definition is a method or an attribute, not '${stereotype}'.`);
  if (stereotype === 'attribute' && parameters.length > 0) heading.fault('An attribute has no parameters.');
  if (heading.faults.length > 0) return { text, definition: undefined, faults: heading.faults };

  const setting: Setting = { library, names, self: owner, result, definition: { name, parameters } };
  let unit: Unit | undefined;
  const definition: Definition = {
    owner,
    name,
    parameters: stereotype === 'method' ? parameters.map(([, type]) => type) : undefined,
    result,
    unit: () => (unit ??= check(body, parse(body), setting)),
  };
  return { text, definition, faults: [] };
}
