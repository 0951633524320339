import type { AnnotationContent, Size } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Label, ViewState } from '../contract/decorator.js';
import { faded } from '../painter/guard.js';
import { drawShape } from '../parts/shapes.js';
import { drawLabel, measureLines, splitLines } from '../parts/text.js';

const PADDING = 6;
const MONOSPACED = /courier|mono|consol|fixed|terminal/i;
/** Windows' usual faces, which stand for no choice at all. */
const PLAIN = /^(arial|ms sans serif|microsoft sans serif|ms shell dlg.*|system)$/i;

function textOf({ text, font }: AnnotationContent): Label {
  // SVG collapses plain spaces, and authors line up columns with them.
  const lines = splitLines(text).map((line) =>
    line
      .trimEnd()
      .replaceAll('\t', '    ')
      .replace(/^ | (?= )|(?<= ) /g, '\u00a0'),
  );
  const { size, weight, italic } = font;
  const measured = measureLines(lines, font);
  const decoration = `${font.underline ? 'underline ' : ''}${font.strikeout ? 'line-through' : ''}`.trim();
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const width = MONOSPACED.test(font.family) ? Math.ceil(longest * size * 0.61) : measured.width;
  return {
    x: PADDING,
    y: PADDING,
    width,
    height: measured.height,
    lines,
    size,
    weight,
    italic,
    align: 'start',
    decoration,
  };
}

function sizeAround({ width, height }: Size): Size {
  return { width: Math.max(width, 12) + 2 * PADDING, height: height + 2 * PADDING };
}

export function measureAnnotation(annotation: AnnotationContent): Size {
  return sizeAround(textOf(annotation));
}

/** Draws an annotation from (0, 0). */
export function drawAnnotation(
  annotation: AnnotationContent,
  { theme, greyed, detail }: ViewState,
): SVGTemplateResult {
  const { font, background, shadowColor } = annotation;
  const label = textOf(annotation);
  const filled = background !== undefined || annotation.gradient || annotation.shadow;
  const sheet = drawShape('rounded', sizeAround(label), {
    fill: filled ? theme.paper(background) : 'transparent',
    stroke: filled ? theme.pick('#0000001a', '#ffffff1f') : undefined,
    radius: annotation.rounded ? annotation.cornerRadius : 3,
    gradient: annotation.gradient
      ? { to: theme.paper(annotation.gradientColor ?? '#000000'), direction: annotation.gradientDirection }
      : undefined,
    shadow: annotation.shadow
      ? {
          color: shadowColor && theme.pick(shadowColor, '#000000'),
          depth: annotation.shadowDepth,
          direction: annotation.shadowDirection,
        }
      : undefined,
  });
  const face = font.family.replace(/[^\p{L}\p{N} -]/gu, '');
  const family = PLAIN.test(face)
    ? nothing
    : `'${face}', ${MONOSPACED.test(face) ? 'monospace' : theme.font}`;

  const text =
    detail === 'low' && font.size < 20 ? nothing : drawLabel(label, theme.ink(annotation.color, background));
  return faded(svg`${sheet}<g font-family=${family}>${text}</g>`, greyed);
}
