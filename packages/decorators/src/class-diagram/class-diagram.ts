import type { Decorator, Subject } from '../contract/decorator.js';
import type { EditableText, LiveSubject } from '../contract/interactions.js';
import {
  classNameColor,
  classSilhouette,
  drawClass,
  layOutClass,
  type ClassContent,
  type ClassLayout,
} from './class-box.js';
import {
  drawSymbol,
  layOutSymbol,
  symbolSilhouette,
  type DiagramSymbol,
  type SymbolLayout,
} from './symbols.js';

/** What tells one notation for class diagrams from another. */
export interface Notation {
  readonly id: string;
  readonly parameters?: Readonly<Record<string, string>>;
  /** By kind name. Every other kind is a class box. */
  readonly symbols: ReadonlyMap<string, DiagramSymbol>;
  content(subject: Subject): ClassContent;
  texts(subject: LiveSubject, layout: ClassLayout): EditableText[];
}

export function classDiagramDecorator(notation: Notation): Decorator<ClassLayout | SymbolLayout> {
  return {
    id: notation.id,
    parameters: notation.parameters,
    measure(subject) {
      const symbol = notation.symbols.get(subject.kind.name);
      return symbol ? layOutSymbol(subject, symbol) : layOutClass(subject, notation.content(subject));
    },
    draw(subject, { layout, ...state }) {
      return 'symbol' in layout
        ? drawSymbol(subject, { ...state, layout })
        : drawClass(subject, { ...state, layout });
    },
    silhouette: (subject, theme, layout) =>
      'symbol' in layout ? symbolSilhouette(subject, theme, layout) : classSilhouette(subject, theme, layout),
    nameColor: (subject, theme, layout) => ('symbol' in layout ? undefined : classNameColor(subject, theme)),
    texts: (subject, layout) => ('symbol' in layout ? [] : notation.texts(subject, layout)),
    accessibleName(subject) {
      const title = `${subject.name}, ${subject.kind.displayName}`;
      if (notation.symbols.has(subject.kind.name)) return title;
      const { abstract, attributes } = notation.content(subject);
      return [
        abstract ? `${title}, abstract` : title,
        ...attributes.map(({ name, type }) => `${name}: ${type}`),
      ].join('; ');
    },
  };
}

/** An inferred paradigm has every attribute as text. */
export function isTrue(value: unknown): boolean {
  return value === true || (typeof value === 'string' && /^[ty1]/i.test(value));
}
