import type { ShapeName, Size } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Layout, Silhouette, Subject, BoxView } from '../contract/decorator.js';
import { drawGlyph } from '../parts/images.js';
import { preferredPaint } from '../parts/paint.js';
import { drawShape } from '../parts/shapes.js';
import type { Theme } from '../theme/theme.js';

/** One of the small signs of a class diagram. */
export interface DiagramSymbol extends Size {
  readonly shape: ShapeName;
  /** Filled in the line's colour. */
  readonly solid?: boolean;
  /** A circle inside a triangle. */
  readonly dot?: 'solid' | 'hollow';
  /** A sign with a glyph is drawn in `color` and shows its name. */
  readonly glyph?: string;
  readonly color?: string;
}

export interface SymbolLayout extends Layout {
  readonly symbol: DiagramSymbol;
}

export const CONSTRAINT: DiagramSymbol = {
  shape: 'ellipse',
  width: 31,
  height: 31,
  color: '#e0403a',
  glyph: 'M12 3l7.5 3v5.5c0 4.5-3 7.8-7.5 9.5-4.5-1.7-7.5-5-7.5-9.5V6zM9 12l2.2 2.2L15.2 10',
};
export const FUNCTION_GLYPH = 'M17 4.5c-3-1-4.3 .5-4.8 3.5l-1.4 8c-.5 3-1.8 4.5-4.8 3.5M8 10.5h8';

export function layOutSymbol(
  { preferences, preferredSize, object }: Subject,
  symbol: DiagramSymbol,
): SymbolLayout {
  const resizable = preferences.itemResizable;
  const { width, height } = (resizable && preferredSize) || symbol;
  // In the part browser even a dot needs its name.
  return {
    width,
    height,
    symbol,
    resizable,
    minimumSize: symbol,
    label: symbol.glyph || !object ? undefined : null,
  };
}

export function symbolSilhouette(
  { preferences }: Subject,
  theme: Theme,
  { symbol }: SymbolLayout,
): Silhouette {
  const tone = symbol.color ? theme.tone(symbol.color) : undefined;
  const stroke = tone?.stroke ?? theme.pen(preferences.color);
  return { shape: symbol.shape, fill: symbol.solid ? stroke : (tone?.fill ?? theme.node), stroke };
}

export function drawSymbol(subject: Subject, { layout, theme }: BoxView<SymbolLayout>): SVGTemplateResult {
  const { symbol, width, height } = layout;
  const { shape, fill, stroke } = symbolSilhouette(subject, theme, layout);
  const plain = { fill, stroke, strokeWidth: 1.2 };
  const paint = preferredPaint(subject.preferences, theme, plain);
  const keepsFill = symbol.solid || subject.preferences.fillColor === '#ffffff';
  const glyph =
    symbol.glyph && symbol.color
      ? drawGlyph(symbol.glyph, width / 2, height / 2, width * 0.62, theme.tone(symbol.color).text)
      : nothing;
  const dot = symbol.dot
    ? svg`<circle cx=${width / 2} cy=${height * 0.65} r=${height * 0.17} fill=${symbol.dot === 'solid' ? stroke : fill} stroke=${stroke}/>`
    : nothing;
  return svg`${drawShape(shape, layout, keepsFill ? { ...paint, fill } : paint)}${glyph}${dot}`;
}
