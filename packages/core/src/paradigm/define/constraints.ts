import { ObjectEvent } from '../events.js';
import type { Constraint } from '../paradigm.js';
import { checkName, checkShape, checkSort, mistake, namesIn, unknownName } from './mistakes.js';
import type { ConstraintOptions, ConstraintSpec, FunctionSpec, ParadigmHeading } from './spec.js';
import { inWords } from './words.js';

const CONSTRAINT = {
  expression: 'string',
  check: 'function',
  description: 'string',
  on: 'array',
  priority: 'number',
  depth: 'number string',
  namespace: 'string',
};

const FUNCTION = {
  context: 'string',
  parameters: 'string',
  returns: 'string',
  body: 'string!',
  attribute: 'boolean',
  namespace: 'string',
};

export function defineConstraints(
  owner: string,
  specs: Readonly<Record<string, ConstraintSpec>>,
): Partial<Constraint>[] {
  checkSort(`constraints.${owner}`, specs, 'object');
  return Object.entries(specs).map(([name, spec]) => {
    const place = `constraints.${owner}.${name}`;
    checkName(`constraints.${owner}`, name);
    checkSort(place, spec, 'string function object');
    const options: ConstraintOptions =
      typeof spec === 'string' ? { expression: spec } : typeof spec === 'function' ? { check: spec } : spec;
    checkShape(place, options, CONSTRAINT);
    const {
      expression,
      check,
      description = `Rule not met: ${inWords(name)}`,
      priority = 2,
      depth = 1,
      namespace,
    } = options;
    if (!expression?.trim() && !check) mistake(place, 'A constraint needs an "expression" or a "check".');
    if (!Number.isInteger(priority) || priority < 1 || priority > 10) {
      mistake(`${place}.priority`, 'Expected a whole number from 1 to 10.');
    }
    if (![0, 1, 'any'].includes(depth)) mistake(`${place}.depth`, 'Expected 0, 1 or "any".');
    const events = new Map(Object.entries(ObjectEvent));
    const eventMask = namesIn(`${place}.on`, options.on).reduce(
      (mask, event) =>
        mask | (events.get(event) ?? unknownName(`${place}.on`, 'event', event, events.keys())),
      0,
    );
    return {
      name,
      description,
      expression: expression?.trim(),
      check,
      eventMask,
      priority,
      depth,
      namespace,
    };
  });
}

export function defineFunctions(specs: ParadigmHeading['functions'] = {}): Partial<Constraint>[] {
  return Object.entries(specs).flatMap(([name, overloads]) => {
    checkName('functions', name);
    return [overloads].flat().map((spec, index): Partial<Constraint> => {
      const place = Array.isArray(overloads) ? `functions.${name}[${index}]` : `functions.${name}`;
      checkShape(place, spec, FUNCTION);
      if (spec.attribute && spec.parameters) mistake(place, 'An attribute takes no parameters.');
      return { name, type: 'function', expression: functionText(spec), namespace: spec.namespace };
    });
  });
}

/** A function in the form that a paradigm file gives it. */
export function functionText({ attribute, context, parameters = '', returns, body }: FunctionSpec): string {
  const stereotype = attribute ? 'attribute' : 'method';
  return `${stereotype};${context || 'gme::Project'};${parameters};${returns || 'ocl::Boolean'};\n${body.trim()}`;
}
