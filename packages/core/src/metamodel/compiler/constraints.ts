import { functionText } from '../../paradigm/define/constraints.js';
import type { Constraint } from '../../paradigm/index.js';
import type { GmeObject } from '../../project/index.js';
import { EVENT_FLAGS } from '../metagme/attributes.js';
import { isParameterList } from '../metagme/syntax.js';
import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import { namespaceOf } from './merging.js';
import { flagOf, sortByName, textOf } from './values.js';

export interface CompiledConstraint {
  readonly name: string;
  /** A Constraint or ConstraintFunc, or the line whose cardinality it checks. */
  readonly object: GmeObject;
  readonly definition: Partial<Constraint>;
}

/** GME's interpreter writes no priority beyond this. */
const LOWEST_PRIORITY = 5;

/** The constraints and functions that were written by hand. */
export class Constraints {
  readonly ofRoot: CompiledConstraint[];
  readonly #all = new Map<GmeObject, CompiledConstraint>();

  constructor(private readonly drawing: Drawing) {
    for (const object of drawing.objects('Constraint'))
      this.#all.set(object, this.#compile(object, this.#constraint(object)));
    const loose = [...this.#all.values()].filter(
      ({ object }) => drawing.objectLinks(object, 'HasConstraint').length === 0,
    );
    const functions = drawing
      .objects('ConstraintFunc')
      .map((object) => this.#compile(object, this.#function(object)));
    this.ofRoot = [
      ...this.#distinct(loose, 'The root folder has two constraints'),
      ...this.#distinct(functions, 'There are two functions'),
    ];
  }

  /** A class's own and inherited constraints. */
  of(element: Element): CompiledConstraint[] {
    const links = element.lineage.flatMap((owner) => this.drawing.objectLinks(owner, 'HasConstraint', 'dst'));
    const constraints = new Set(links.flatMap(({ other }) => this.#all.get(other) ?? []));
    return this.#distinct(constraints, `"${element.name}" has two constraints`);
  }

  /** Namesakes are all kept, since each is still checked. */
  #distinct(constraints: Iterable<CompiledConstraint>, subject: string): CompiledConstraint[] {
    const { diagnostics } = this.drawing;
    const sorted = sortByName(constraints);
    diagnostics.findNamesakes(sorted, ({ object, name }) => {
      diagnostics.warning(object, 'duplicate-name', `${subject} called "${name}".`);
    });
    return sorted;
  }

  #compile(object: GmeObject, definition: Partial<Constraint>): CompiledConstraint {
    const name = this.drawing.diagnostics.legalName(object, object.name);
    const namespace = (object.library && namespaceOf(this.drawing, object)) || undefined;
    return { name, object, definition: { ...definition, name, namespace } };
  }

  #constraint(object: GmeObject): Partial<Constraint> {
    const depth = textOf(object, 'Depth');
    return {
      description: this.#needed(
        object,
        'ConstraintDescription',
        'warning',
        'no message to show when it is violated',
      ),
      expression: this.#needed(object, 'ConstraintEqn', 'error', 'no expression'),
      eventMask: EVENT_FLAGS.reduce((mask, [flag, , bit]) => (flagOf(object, flag) ? mask | bit : mask), 0),
      depth: depth === 'any' ? depth : depth === '0' ? 0 : 1,
      priority: Math.min(parseInt(textOf(object, 'ConstraintPriority'), 10) || 2, LOWEST_PRIORITY),
    };
  }

  #function(object: GmeObject): Partial<Constraint> {
    const parameters = textOf(object, 'CFuncParamList');
    const attribute = textOf(object, 'CFuncStereotype') === 'attribute';
    const report = (fault: string): void =>
      this.drawing.diagnostics.error(object, 'bad-parameters', `"${object.name}" ${fault}`);
    if (!isParameterList(parameters)) report('needs parameters in the form "a : int, b : string".');
    else if (attribute && parameters.trim()) report('is an attribute, so it cannot have parameters.');
    const expression = functionText({
      attribute,
      parameters: parameters.replaceAll(';', ','),
      context: this.#needed(object, 'CFuncContext', 'warning', 'no context, so gme::Project is used'),
      returns: this.#needed(object, 'CFuncReturnType', 'warning', 'no result type, so ocl::Boolean is used'),
      body: this.#needed(object, 'CFuncDefinition', 'error', 'no definition'),
    });
    return { type: 'function', expression };
  }

  #needed(object: GmeObject, attribute: string, severity: 'error' | 'warning', lack: string): string {
    const text = textOf(object, attribute).trim();
    if (!text)
      this.drawing.diagnostics[severity](
        object,
        'incomplete',
        `The ${object.kind.name} "${object.name}" has ${lack}.`,
      );
    return text;
  }
}
