import type { SVGTemplateResult } from 'lit';
import type { ViewState } from '../contract/decorator.js';
import type { Figure } from '../painter/figure.js';
import { markupOf } from '../render/markup.js';
import { darkTheme, lightTheme } from '../theme/theme.js';
import { MARKUP_NAME } from './samples.js';

const STATES: readonly ViewState[] = [
  { theme: lightTheme },
  { theme: darkTheme },
  { theme: lightTheme, selected: true },
  { theme: lightTheme, greyed: true },
  { theme: lightTheme, detail: 'low' },
  { theme: lightTheme, motion: true },
];

const RULES: readonly [pattern: RegExp, fault: string, applies?: (state: ViewState) => boolean][] = [
  [/="[^"]*\b(NaN|undefined|Infinity)\b/, 'An attribute of the drawing is NaN, Infinity or undefined.'],
  [
    /<[^>]*\sstyle="|<style[\s>]/,
    'The drawing has a style attribute or element, which a strict security policy blocks. Use SVG attributes.',
  ],
  [/="[^"]*\bvar\(/, 'The drawing uses a CSS variable, which exports lack. Take colours from view.theme.'],
  [/<(foreignObject|script)\b/, 'The drawing holds HTML or a script, which exports leave out.'],
  [
    /<[^>]*href="(?!data:|#)/,
    'The drawing links to an outside file, which exports lack. Use subject.icon().',
  ],
  [new RegExp(MARKUP_NAME.slice(0, 9)), 'The name is written as markup. Bind it as text.'],
  [/<(animate\w*|set)[\s/]/, 'It animates although view.motion is false.', (state) => !state.motion],
  [
    /<text[^>]* fill="(black|#000|#000000)"/,
    'Text is black in the dark theme. Take its colour from view.theme.',
    (state) => state.theme === darkTheme,
  ],
];

/** Draws in every state and says what is wrong with the results. */
export function drawingFaults(draw: (state: ViewState) => SVGTemplateResult): string[] {
  return STATES.flatMap((state) => {
    const markup = markupOf(draw(state));
    const faults = RULES.filter(
      ([pattern, , applies]) => (applies?.(state) ?? true) && pattern.test(markup),
    ).map(([, fault]) => fault);
    if (!state.motion && markupOf(draw(state)) !== markup)
      faults.push('Drawing twice gives two results. Keep state in the registry.');
    return faults;
  });
}

function geometryOf({ width, height, label, ports }: Figure): string {
  return JSON.stringify([
    width,
    height,
    label,
    ports.map(({ object, x, y, side }) => [object.id, x, y, side]),
  ]);
}

export function layoutFaults(figure: Figure, again: Figure): string[] {
  const { width, height, ports, minimumSize, resizable } = figure;
  const astray = ports.some(({ x, y, side, ...size }) => {
    const [middle, length] =
      side === 'west' || side === 'east' ? [y + size.height / 2, height] : [x + size.width / 2, width];
    return middle < 0 || middle > length;
  });
  return [
    geometryOf(figure) !== geometryOf(again) &&
      'Measuring twice gives two results. Keep state in the registry.',
    astray && 'A port lies beyond the ends of its side, where no connection can meet the box.',
    new Set(ports.map(({ object }) => object)).size < ports.length && 'An object is given as a port twice.',
    resizable &&
      (minimumSize.width > width || minimumSize.height > height) &&
      'The box is smaller than its minimumSize.',
    !figure.accessibleName().trim() && 'The accessible name is empty.',
  ].filter((fault) => fault !== false);
}
