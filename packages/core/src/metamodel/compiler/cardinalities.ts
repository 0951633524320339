import {
  allowsAnyCount,
  cardinalityExpression,
  countOfParts,
  describeCardinality,
  parseCardinality,
  type Range,
} from '../../paradigm/cardinality.js';
import type { GmeObject } from '../../project/index.js';
import type { CompiledConstraint } from './constraints.js';
import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import type { Relations } from './relations.js';
import type { Roles } from './roles.js';
import { append, textOf } from './values.js';

const OPTIONS = 'MetaGME_Options/GeneratedConstraints';

/** The constraints that the cardinalities on lines stand for, by the class that has each, own or inherited. */
export function cardinalityConstraints(
  drawing: Drawing,
  roles: Roles,
  relations: Relations,
): Map<Element, CompiledConstraint[]> {
  const { registry } = drawing.project.root;
  const option = (name: string, radix: number): number =>
    registry.get(OPTIONS) === 'skip_dialog' ? NaN : parseInt(registry.get(`${OPTIONS}/${name}`) ?? '', radix);
  const priority = option('Priority', 10) || 1;
  const constraints = new Map<Element, CompiledConstraint[]>();
  let count = 0;
  const add = (
    owner: Element,
    line: GmeObject,
    stem: string,
    expression: string,
    description: string,
    mask: string,
  ): void => {
    const name = `Valid${stem.replaceAll('::', '__')}Cardinality${++count}`;
    const definition = { name, expression, description, priority, eventMask: option(mask, 16) || 0 };
    for (const heir of owner.heirs) append(constraints, heir, { name, object: line, definition });
  };

  for (const model of drawing.ofSort('Model')) {
    for (const { line, other: child } of drawing.links(model, 'Containment', 'dst')) {
      const ranges = rangesOf(drawing, line, 'error');
      if (!ranges) continue;
      const names = roles.givenBy(line, child).map(({ name }) => name);
      const role = textOf(line, 'Rolename');
      const description = `${model.name} must hold ${describeCardinality(ranges)} ${child.name}${role && ` as ${role}`}.`;
      const expression = cardinalityExpression(countOfParts(names), ranges);
      add(model, line, `${model.name}Part`, expression, description, 'RegularContainmentEventMask');
    }
  }

  for (const connector of relations.connectors) {
    const { connection } = connector;
    // The number at one end bounds the connections of each object at the other.
    for (const [end, opposite, direction] of [
      ['src', 'dst', 'incoming'],
      ['dst', 'src', 'outgoing'],
    ] as const) {
      const { line, other } = connector[end];
      const ranges = rangesOf(drawing, line, 'warning');
      if (!ranges) continue;
      const owner = connector[opposite].other;
      const kinds = connection.abstract ? connection.heirs.filter((heir) => !heir.abstract) : [connection];
      const counts = kinds.map(({ name }) => `self.attachingConnections("${opposite}", meta::${name})->size`);
      const description = `${owner.name} must have ${describeCardinality(ranges)} ${direction} ${connection.name} (${end === 'src' ? 'from' : 'to'} ${other.name}).`;
      const expression = cardinalityExpression(counts.join(' + ') || '0', ranges);
      add(owner, line, connection.name + end, expression, description, 'ConnectionEndEventMask');
    }
  }

  for (const line of drawing.objects('FolderContainment')) {
    if (!rangesOf(drawing, line, 'warning')) continue;
    drawing.diagnostics.warning(
      line,
      'unused',
      'The cardinality of what a folder holds is not checked. Write a constraint for it.',
    );
  }
  return constraints;
}

/** Undefined if the line puts no bound on the count. */
function rangesOf(drawing: Drawing, line: GmeObject, severity: 'error' | 'warning'): Range[] | undefined {
  const ranges = parseCardinality(textOf(line, 'Cardinality'));
  if (typeof ranges !== 'string') return allowsAnyCount(ranges) ? undefined : ranges;
  drawing.diagnostics[severity](line, 'bad-cardinality', `${ranges} It is ignored.`);
  return undefined;
}
