import type { GmeObject } from '@gme/core';
import { classDiagramDecorator, isTrue } from '../class-diagram/class-diagram.js';
import { CONSTRAINT, FUNCTION_GLYPH, type DiagramSymbol } from '../class-diagram/symbols.js';
import type { Decorator, Subject } from '../contract/decorator.js';

const TRIANGLE: DiagramSymbol = { shape: 'triangle', width: 21, height: 18 };
const DIAMOND: DiagramSymbol = { shape: 'diamond', width: 36, height: 21 };
const NEUTRAL = '#7a8499';

/** The kinds that can have attributes and be abstract. */
const FCO_COLORS = new Map([
  ['Model', '#3b6fe8'],
  ['Atom', '#1fa971'],
  ['Reference', '#8a5ce6'],
  ['Set', '#dc4f9a'],
  ['Connection', '#e8892b'],
  ['FCO', NEUTRAL],
]);
const OTHER_COLORS = new Map([
  ['Folder', '#d4b020'],
  ['Aspect', '#1aa6c4'],
]);
const ATTRIBUTE_TYPES = new Map([
  ['BooleanAttribute', 'bool'],
  ['EnumAttribute', 'enum'],
  ['FieldAttribute', 'field'],
]);

function classKind({ kind }: Subject): string {
  return kind.name.replace(/Proxy$/, '');
}

/** A class and all its proxies, which together say what the class is. */
function familyOf(subject: Subject): Set<GmeObject> {
  const { object } = subject;
  if (!object || !FCO_COLORS.has(classKind(subject))) return new Set();
  const family = new Set([(object.metaKind === 'reference' && object.finalTarget) || object]);
  for (const member of family) for (const proxy of member.referrers) family.add(proxy);
  return family;
}

function attributesOf(subject: Subject): GmeObject[] {
  if (subject.parameters.get('showattributes')?.toLowerCase() === 'false') return [];
  const found = new Set<GmeObject>();
  for (const member of familyOf(subject)) {
    for (const { src, dst } of member.connections) {
      const other = (src?.target === member ? dst : src)?.target;
      if (other && ATTRIBUTE_TYPES.has(other.kind.name)) found.add(other);
    }
  }
  return Array.from(found, (object) => ({ object, at: object.position('Attributes') ?? { x: 0, y: 0 } }))
    .sort((a, b) => a.at.y - b.at.y || a.at.x - b.at.x)
    .map(({ object }) => object);
}

function isAbstract(subject: Subject): boolean {
  if (subject.parameters.get('showabstract')?.toLowerCase() === 'false') return false;
  return [...familyOf(subject)].some(
    (member) => member.kind.attribute('IsAbstract') && isTrue(member.get('IsAbstract')),
  );
}

/** Draws MetaGME's class diagrams. A double-click on an attribute's row renames the attribute. */
const metaDecorator: Decorator = classDiagramDecorator({
  id: 'MGA.Decorator.MetaDecorator',
  parameters: { showattributes: 'true', showabstract: 'true' },
  symbols: new Map([
    ['Inheritance', TRIANGLE],
    ['ImplementationInheritance', { ...TRIANGLE, dot: 'solid' }],
    ['InterfaceInheritance', { ...TRIANGLE, dot: 'hollow' }],
    ['Equivalence', DIAMOND],
    ['SameFolder', DIAMOND],
    ['SameAspect', DIAMOND],
    ['Connector', { shape: 'ellipse', width: 8, height: 8, solid: true }],
    ['Constraint', CONSTRAINT],
    ['ConstraintFunc', { ...CONSTRAINT, glyph: FUNCTION_GLYPH }],
  ]),
  content: (subject) => ({
    stereotype: subject.kind.displayName,
    abstract: isAbstract(subject),
    attributes: attributesOf(subject).map(({ name, kind }) => ({
      name,
      type: ATTRIBUTE_TYPES.get(kind.name) ?? '',
    })),
    color: FCO_COLORS.get(classKind(subject)) ?? OTHER_COLORS.get(classKind(subject)) ?? NEUTRAL,
  }),
  texts: (subject, { body }) =>
    attributesOf(subject).flatMap((attribute, index) => {
      const row = body.rows[index];
      if (!row) return [];
      const { x, y, width, height } = row;
      const commit = (text: string): void => void (attribute.name = text);
      return {
        x,
        y,
        width,
        height,
        size: row.label.size,
        align: 'start',
        label: 'Rename attribute',
        text: attribute.name,
        commit,
      };
    }),
});

export default metaDecorator;
