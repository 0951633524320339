import type { Point, Size } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Label, TextStyle } from '../contract/decorator.js';

// Advance widths of the printable ASCII characters in hundredths of an em, the wider of Inter and Arial.
// prettier-ignore
const WIDTHS = [
  28, 28, 40, 63, 64, 89, 67, 22, 36, 36, 50, 66, 28, 46, 28, 36, 62, 56, 61, 64, 64, 61, 62, 57, 62, 62, 28, 28, 66, 66, 66, 56,
  102, 68, 67, 73, 72, 67, 61, 78, 74, 28, 54, 67, 56, 89, 75, 78, 67, 78, 72, 67, 64, 74, 68, 95, 67, 67, 62, 36, 36, 36, 47, 56,
  50, 56, 62, 56, 62, 58, 36, 61, 59, 24, 24, 54, 24, 87, 59, 60, 61, 61, 37, 52, 36, 58, 56, 81, 54, 56, 54, 36, 33, 36, 66,
];
const DEFAULT_SIZE = 12;
const PLAIN: TextStyle = {};

function advance(code: number): number {
  if (code < 127) return WIDTHS[code - 32] ?? 28;
  if (code >= 0x300 && code < 0x370) return 0;
  // East Asian characters and symbols are square; an emoji takes two code units.
  if (code >= 0xd800 && code < 0xe000) return 64;
  return code >= 0x2000 ? 100 : 68;
}

/** The width of one line in the theme's font, from a table, so that it is the same with and without a DOM. */
export function textWidth(text: string, { size = DEFAULT_SIZE, weight = 400 }: TextStyle = PLAIN): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) width += advance(text.charCodeAt(index));
  return Math.ceil((width * size * (weight > 500 ? 1.04 : weight > 400 ? 1.02 : 1)) / 100);
}

/** The distance from one line of a label to the next. */
export function lineHeight({ size = DEFAULT_SIZE }: TextStyle = PLAIN): number {
  return Math.round(size * 1.25);
}

/** The size that lines of text take, one under the other. */
export function measureLines(lines: readonly string[], style?: TextStyle): Size {
  let width = 0;
  for (const line of lines) width = Math.max(width, textWidth(line, style));
  return { width, height: lines.length * lineHeight(style) };
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** Shortens a line that is too wide, ending it with an ellipsis. */
export function fitText(text: string, width: number, style?: TextStyle): string {
  if (textWidth(text, style) <= width) return text;
  let kept = '';
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, style) > width) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks at spaces, else after punctuation or between camel-case words, else anywhere. */
export function wrapWhere(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const paragraph of splitLines(text)) {
    let line = '';
    const add = (piece: string, finer: RegExp[]): void => {
      if (fits((line + piece).trimEnd())) line += piece;
      else if (finer[0] && !fits(piece.trimEnd()))
        for (const part of piece.split(finer[0])) add(part, finer.slice(1));
      else {
        if (line) lines.push(line.trimEnd());
        line = piece;
      }
    };
    add(paragraph, [/(?<= )(?! )/, /(?<=[-_./:,])|(?<=\p{Ll})(?=\p{Lu})/u, /(?:)/u]);
    lines.push(line.trimEnd());
  }
  return lines;
}

/** Breaks text into lines no wider than `width`: at spaces if it can, else within words. */
export function wrapText(text: string, width: number, style?: TextStyle): string[] {
  return wrapWhere(text, (line) => textWidth(line, style) <= width);
}

/** Lays out text around a point: `at.x` is where `align` anchors it, `at.y` its vertical middle. */
export function labelAt(text: string | readonly string[], at: Point, style: TextStyle = {}): Label {
  const lines = typeof text === 'string' ? splitLines(text) : text;
  const { width, height } = measureLines(lines, style);
  const { size, weight, italic, align = 'middle' } = style;
  const x = at.x - (align === 'start' ? 0 : align === 'end' ? width : width / 2);
  return { x, y: at.y - height / 2, width, height, lines, size, weight, italic, align };
}

/** The x at which a label's lines are aligned. */
export function anchorOf({ x, width, align }: Label): number {
  return x + (align === 'start' ? 0 : align === 'end' ? width : width / 2);
}

/** A `halo` in the colour behind the text keeps it readable where lines cross it. */
export function drawLabel(label: Label, color: string, halo?: string): SVGTemplateResult {
  const { size = DEFAULT_SIZE, align = 'middle', lines } = label;
  const x = anchorOf(label);
  const pitch = lineHeight(label);
  // Renderers disagree on dominant-baseline, so the baseline is placed here.
  const y = Math.round((label.y + pitch / 2 + size * 0.36) * 10) / 10;
  const content =
    lines.length === 1
      ? lines[0]
      : lines.map((line, index) => svg`<tspan x=${x} y=${y + index * pitch}>${line}</tspan>`);
  return svg`<text x=${x} y=${y} fill=${color} font-size=${size} text-anchor=${align} font-weight=${label.weight ?? nothing} font-style=${label.italic ? 'italic' : nothing} text-decoration=${label.decoration || nothing} stroke=${halo ?? nothing} stroke-width=${halo ? 3 : nothing} stroke-linejoin=${halo ? 'round' : nothing} paint-order=${halo ? 'stroke' : nothing}>${content}</text>`;
}
