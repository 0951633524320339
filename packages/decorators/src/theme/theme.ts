import { parseColor } from '@gme/core';
import { contrast, mix, shade, toHsl, withContrast } from './color-math.js';

/** A family of one hue that works together: `text` reads well on `fill`. */
export interface Tone {
  readonly fill: string;
  readonly stroke: string;
  readonly text: string;
}

/** Each comes from the token `--gme-<name>`. */
export interface ThemeColors {
  readonly canvas: string;
  readonly node: string;
  readonly line: string;
  readonly text: string;
  readonly muted: string;
  readonly border: string;
  readonly accent: string;
  readonly danger: string;
  readonly warning: string;
  readonly success: string;
}

/**
 * Colours for `fill` and `stroke` attributes. On screen they are CSS expressions that follow tokens and
 * the colour scheme; in exports they are plain. Colours passed in are `#rrggbb` or GME's `0xrrggbb`.
 */
export interface Theme extends ThemeColors {
  readonly font: string;
  /** One of two CSS colours, by the colour scheme. */
  pick(light: string, dark: string): string;
  /** A file's colour for text, kept readable on the canvas or on `paper(background)`. Black follows the theme. */
  ink(color: string | undefined, background?: string): string;
  /** A file's colour for lines. Black follows the theme. */
  pen(color: string | undefined): string;
  /** A file's colour for fills: the same in the light scheme, a deep shade in the dark one. White follows the theme. */
  paper(color: string | undefined): string;
  tone(color: string): Tone;
}

const LIGHT: ThemeColors = {
  canvas: '#f7f8fa',
  node: '#ffffff',
  line: '#596273',
  text: '#1c2029',
  muted: '#5f6877',
  border: '#e1e4ea',
  accent: '#2f62e9',
  danger: '#c9302c',
  warning: '#9a6200',
  success: '#1a7f4b',
};
const DARK: ThemeColors = {
  canvas: '#16181d',
  node: '#272b33',
  line: '#9aa3b2',
  text: '#e7e9ee',
  muted: '#9ca4b2',
  border: '#333842',
  accent: '#7ba2ff',
  danger: '#ff8a80',
  warning: '#f0b849',
  success: '#5fd39a',
};
/** Text is measured for the widest of these, so a label fits in each. */
const FONT = "Inter, 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";
const TINT = 0.1;
const BLACK = '#000000';
const WHITE = '#ffffff';

function darkPaper(color: string): string {
  const { lightness } = toHsl(color);
  // Pale fills are quiet ones, so they come nearest to the dark canvas.
  return shade(color, 0.29 + 0.26 * Math.min(lightness, 1 - lightness), 0.085);
}

/** A wash of a colour over the `node` token, so that a page's own surfaces show through. */
function tinted(color: string, node: string, pick: Theme['pick']): string {
  if (node.startsWith('var(')) return `color-mix(in srgb, ${color} ${TINT * 100}%, ${node})`;
  return mix(color, TINT, node) ?? mix(color, TINT, pick(LIGHT.node, DARK.node))!;
}

type ByColors<T> = (color: string | undefined, other?: string) => T;

function remember<T>(compute: ByColors<T>): ByColors<T> {
  const known = new Map<string, T>();
  return (color: string | undefined, other?: string): T => {
    const key = other === undefined ? (color ?? '') : `${color} ${other}`;
    let value = known.get(key);
    if (value === undefined) {
      if (known.size > 2000) known.clear();
      known.set(key, (value = compute(parseColor(color), parseColor(other))));
    }
    return value;
  };
}

function createTheme(colors: ThemeColors, pick: Theme['pick'], font = FONT): Theme {
  return {
    ...colors,
    font,
    pick,
    ink: remember((color = BLACK, background) => {
      const light = background ?? LIGHT.canvas;
      const dark = background ? darkPaper(background) : DARK.node;
      if (color !== BLACK) return pick(withContrast(color, light, 4.5), withContrast(color, dark, 6));
      if (contrast(LIGHT.text, light) >= 4.5) return colors.text;
      return pick(contrast(WHITE, light) >= 4.5 ? WHITE : BLACK, colors.text);
    }),
    pen: remember((color = BLACK) =>
      color === BLACK
        ? colors.line
        : pick(withContrast(color, LIGHT.canvas, 2.2), withContrast(color, DARK.canvas, 5)),
    ),
    paper: remember((color = WHITE) => (color === WHITE ? colors.node : pick(color, darkPaper(color)))),
    tone: remember((color = BLACK) => ({
      fill: tinted(shade(color, 0.68, 0.19), colors.node, pick),
      stroke: pick(shade(color, 0.67, 0.1), shade(color, 0.6, 0.085)),
      text: pick(shade(color, 0.47, 0.11), shade(color, 0.82, 0.085)),
    })),
  };
}

function mapColors(color: (name: keyof ThemeColors) => string): ThemeColors {
  const names = Object.keys(LIGHT) as (keyof ThemeColors)[];
  return Object.fromEntries(names.map((name) => [name, color(name)])) as Record<keyof ThemeColors, string>;
}

export const lightTheme: Theme = /* @__PURE__ */ createTheme(LIGHT, (light) => light);
export const darkTheme: Theme = /* @__PURE__ */ createTheme(DARK, (_, dark) => dark);

/** For SVG on a page: it follows the `--gme-*` tokens and `color-scheme` without being drawn again. */
export const tokenTheme: Theme = /* @__PURE__ */ createTheme(
  /* @__PURE__ */ mapColors((name) => `var(--gme-${name}, light-dark(${LIGHT[name]}, ${DARK[name]}))`),
  (light, dark) => `light-dark(${light}, ${dark})`,
);

/** The plain colours that `tokenTheme` has in an element just now, for a 2D canvas or an export. */
export function themeOf(element: Element): Theme {
  const probe = element.ownerDocument.createElement('span');
  probe.hidden = true;
  (element.shadowRoot ?? element).append(probe);
  const resolve = (color: string): string => {
    probe.style.color = color;
    return getComputedStyle(probe).color;
  };
  const dark = resolve(`light-dark(${WHITE}, ${BLACK})`) === resolve(BLACK);
  const colors = mapColors((name) => resolve(tokenTheme[name]) || LIGHT[name]);
  probe.remove();
  return createTheme(colors, (dark ? darkTheme : lightTheme).pick);
}
