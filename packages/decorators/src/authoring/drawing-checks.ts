import { parseColor } from '@gme/core';
import type { SVGTemplateResult } from 'lit';
import type { ViewState } from '../contract/decorator.js';
import { markupOf } from '../markup/markup.js';
import type { Figure } from '../painter/figure.js';
import { darkTheme, lightTheme, type Theme } from '../theme/theme.js';
import { MARKUP_NAME } from './samples.js';

/** A theme that refuses the colours which it would silently treat as unset. */
function strict(theme: Theme): Theme {
  const checked =
    <T>(name: string, derive: (color: string, background?: string) => T) =>
    (color?: string, background?: string): T => {
      if (color && !parseColor(color))
        throw new TypeError(`theme.${name}() takes #rrggbb or a colour of the theme, not "${color}".`);
      return derive(color!, background);
    };
  const { ink, pen, paper, tone } = theme;
  return {
    ...theme,
    ink: checked('ink', ink),
    pen: checked('pen', pen),
    paper: checked('paper', paper),
    tone: checked('tone', tone),
  };
}

const [LIGHT, DARK] = [strict(lightTheme), strict(darkTheme)];

const STATES: readonly ViewState[] = [
  { theme: LIGHT },
  { theme: DARK },
  { theme: LIGHT, selected: true },
  { theme: LIGHT, greyed: true },
  { theme: LIGHT, detail: 'low' },
  { theme: LIGHT, motion: true },
];

const RULES: readonly [pattern: RegExp, fault: string, applies?: (state: ViewState) => boolean][] = [
  [/="[^"]*\b(NaN|undefined|Infinity)\b/, 'An attribute of the drawing is NaN, Infinity or undefined.'],
  [
    /<[^>]*\sstyle="|<style[\s>]/,
    'The drawing has a style attribute or element, which a strict security policy blocks. Use SVG attributes.',
  ],
  [
    /<[^>]*\s(fill|stroke|stop-color)=""/,
    'A colour of the drawing is undefined, which paints black or nothing.',
  ],
  [
    /="[^"]*\[object \w+\]/,
    'An attribute of the drawing is an object. Of theme.tone(), take fill, stroke or text.',
  ],
  [/="[^"]*\bvar\(/, 'The drawing uses a CSS variable, which exports lack. Take colours from view.theme.'],
  [/<(foreignObject|script)\b/, 'The drawing holds HTML or a script, which exports leave out.'],
  [
    /<[^>]*href="(?!data:|#)/,
    'The drawing links to an outside file, which exports lack. Use subject.icon().',
  ],
  [new RegExp(MARKUP_NAME.slice(0, 9)), 'The name is written as markup. Bind it as text.'],
  [/<(animate\w*|set)[\s/]/, 'It animates although view.motion is false.', (state) => !state.motion],
];

/** Text takes its fill from the nearest element that has one, and is black if none has. */
function hasBlackText(markup: string): boolean {
  const fills = ['black'];
  for (const [, closing, tag = '', text = ''] of markup.matchAll(/<(\/?)([^>]*)>([^<]*)/g)) {
    if (closing) fills.pop();
    else if (!tag.endsWith('/')) fills.push(/\sfill="([^"]*)"/.exec(tag)?.[1] ?? fills.at(-1)!);
    if (/^(text|tspan)\b/.test(tag) && text.trim() && /^(black|#000|#000000)$/.test(fills.at(-1)!))
      return true;
  }
  return false;
}

/** Draws in every state and says what is wrong with the results. */
export function drawingFaults(draw: (state: ViewState) => SVGTemplateResult): string[] {
  return STATES.flatMap((state) => {
    const markup = markupOf(draw(state));
    const faults = RULES.filter(
      ([pattern, , applies]) => (applies?.(state) ?? true) && pattern.test(markup),
    ).map(([, fault]) => fault);
    if (state.theme === DARK && hasBlackText(markup))
      faults.push('Text is black in the dark theme. Give it a fill from view.theme.');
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
