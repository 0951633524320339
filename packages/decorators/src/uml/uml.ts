import type { GmeObject } from '@gme/core';
import type { ClassContent } from '../class-diagram/class-box.js';
import { classDiagramDecorator, isTrue } from '../class-diagram/class-diagram.js';
import { CONSTRAINT, FUNCTION_GLYPH, type DiagramSymbol } from '../class-diagram/symbols.js';
import type { Decorator, Subject } from '../contract/decorator.js';
import type { EditableText } from '../contract/interactions.js';
import { splitLines } from '../parts/text.js';

/** Narrow enough that the router gathers its lines at the middle of a side. */
const TRIANGLE: DiagramSymbol = { shape: 'triangle', width: 23, height: 20 };
const DOT: DiagramSymbol = { shape: 'ellipse', width: 6, height: 6, solid: true };
const BLUE = '#3b6fe8';

/** A class copy shows the contents of the class that it refers to. */
function classOf({ object }: Subject): GmeObject | undefined {
  return object?.metaKind === 'reference' ? object.finalTarget : object;
}

function valueOf(subject: Subject, name: string): string | undefined {
  const source = classOf(subject);
  return source?.kind.attribute(name) ? String(source.get(name)) : undefined;
}

function parseAttributes(text: string): ClassContent['attributes'] {
  return splitLines(text).flatMap((line) => {
    // The first lone colon ends the name; `::` and later colons belong to names, types and defaults.
    const [, name = '', type = ''] = /^(.*?)(?:(?<!:):(?!:)(.*))?$/s.exec(line) ?? [];
    return line.trim() ? { name: name.trim(), type: type.trim() } : [];
  });
}

/** Draws the UML paradigm's class diagrams. The stereotype and the attributes are edited in place. */
const umlDecorator: Decorator = classDiagramDecorator({
  id: 'MGA.UMLDecorator',
  symbols: new Map([
    ['Inheritance', TRIANGLE],
    ['InheritancePattern', TRIANGLE],
    ['Connector', DOT],
    ['ConnectorPattern', DOT],
    ['Constraint', CONSTRAINT],
    ['ConstraintDefinition', { ...CONSTRAINT, color: BLUE, glyph: FUNCTION_GLYPH }],
  ]),
  content: (subject) => ({
    stereotype: valueOf(subject, 'Stereotype')?.trim() ?? '',
    abstract: isTrue(valueOf(subject, 'IsAbstract')),
    attributes: parseAttributes(valueOf(subject, 'Attributes') ?? ''),
    color: subject.kind.metaKind === 'reference' ? '#7a8499' : BLUE,
  }),
  texts(subject, { header, body, content }) {
    const field = (name: string, area: Omit<EditableText, 'label' | 'text' | 'commit'>): EditableText[] => {
      const text = valueOf(subject, name);
      return text === undefined
        ? []
        : [{ ...area, label: `Edit ${name}`, text, commit: (value) => classOf(subject)?.set(name, value) }];
    };
    const stereotype = content.stereotype ? header.rows.at(-1) : undefined;
    const { x, y, width, height } = body;
    return [
      ...(stereotype
        ? field('Stereotype', {
            x,
            y: stereotype.y,
            width,
            height: stereotype.height,
            size: 10,
            align: 'middle',
          })
        : []),
      ...field('Attributes', { x, y, width, height, size: 11, align: 'start', multiline: true }),
    ];
  },
});

export default umlDecorator;
