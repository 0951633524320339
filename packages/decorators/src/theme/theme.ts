import { parseColor } from '@gme/core';
import { contrast, mix, shade, toHex, toHsl, withContrast } from './color-math.js';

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
 * the colour scheme; in exports they are plain. Colours passed in are `#rrggbb`, GME's `0xrrggbb`, or
 * the theme's own, such as `theme.accent`.
 */
export interface Theme extends ThemeColors {
  /** A `font-family`. Labels inherit it, so a drawing need not set it. */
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
  muted: '#5c6574',
  border: '#e1e4ea',
  accent: '#2a5be0',
  danger: '#c22b27',
  warning: '#945c00',
  success: '#19763f',
};
const DARK: ThemeColors = {
  canvas: '#16181d',
  node: '#272b33',
  line: '#9aa3b2',
  text: '#e7e9ee',
  muted: '#a3abb9',
  border: '#333842',
  accent: '#85a9ff',
  danger: '#ff8a80',
  warning: '#f2be5c',
  success: '#6bd394',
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
function tinted(color: string, node: string): string {
  if (node.startsWith('var(')) return `color-mix(in srgb, ${color} ${TINT * 100}%, ${node})`;
  return mix(color, TINT, node);
}

type ByColors<T> = (color: string | undefined, other?: string) => T;

/** `ofToken` answers for a token's colour, whose value only the browser knows. */
function remember<T>(compute: ByColors<T>, ofToken = (token: string) => token as T): ByColors<T> {
  const known = new Map<string, T>();
  return (color: string | undefined, other?: string): T => {
    const key = other === undefined ? (color ?? '') : `${color} ${other}`;
    let value = known.get(key);
    if (value === undefined) {
      if (known.size > 2000) known.clear();
      value = color?.startsWith('var(') ? ofToken(color) : compute(parseColor(color), parseColor(other));
      known.set(key, value);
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
    tone: remember(
      (color = BLACK) => ({
        fill: tinted(shade(color, 0.68, 0.19), colors.node),
        stroke: pick(shade(color, 0.67, 0.1), shade(color, 0.6, 0.085)),
        text: pick(shade(color, 0.47, 0.11), shade(color, 0.82, 0.085)),
      }),
      (token) => ({
        fill: tinted(token, colors.node),
        stroke: `color-mix(in srgb, ${token} 70%, ${colors.node})`,
        text: token,
      }),
    ),
  };
}

function mapColors(color: (name: keyof ThemeColors) => string): ThemeColors {
  const names = Object.keys(LIGHT) as (keyof ThemeColors)[];
  return Object.fromEntries(names.map((name) => [name, color(name)])) as Record<keyof ThemeColors, string>;
}

/** The default light colours, plain, for drawing outside a page. */
export const lightTheme: Theme = /* @__PURE__ */ createTheme(LIGHT, (light) => light);
/** The default dark colours, plain, for drawing outside a page. */
export const darkTheme: Theme = /* @__PURE__ */ createTheme(DARK, (_, dark) => dark);

/** For SVG on a page: it follows the `--gme-*` tokens and `color-scheme` without being drawn again. */
export const tokenTheme: Theme = /* @__PURE__ */ createTheme(
  /* @__PURE__ */ mapColors((name) => `var(--gme-${name}, light-dark(${LIGHT[name]}, ${DARK[name]}))`),
  (light, dark) => `light-dark(${light}, ${dark})`,
  `var(--gme-font-diagram, var(--gme-font, Inter)), ${FONT}`,
);

/** The plain colours and the font that `tokenTheme` has in an element just now, for a 2D canvas or an export. */
export function themeOf(element: Element): Theme {
  const probe = element.ownerDocument.createElement('span');
  probe.hidden = true;
  // Forced colours would make every answer the colour of text.
  probe.style.forcedColorAdjust = 'none';
  (element.shadowRoot ?? element).append(probe);
  const resolve = (color: string): string => {
    // Mixing gives sRGB channels for a token in any notation, such as oklch().
    probe.style.color = `color-mix(in srgb, ${color}, ${color})`;
    const channels = getComputedStyle(probe).color.match(/-?[\d.]+(e-\d+)?/g);
    return channels ? toHex(channels.map(Number)) : '';
  };
  const dark = resolve(`light-dark(${WHITE}, ${BLACK})`) === BLACK;
  const colors = mapColors((name) => resolve(tokenTheme[name]) || LIGHT[name]);
  probe.style.fontFamily = tokenTheme.font;
  const font = getComputedStyle(probe).fontFamily;
  probe.remove();
  return createTheme(colors, (dark ? darkTheme : lightTheme).pick, font || FONT);
}
