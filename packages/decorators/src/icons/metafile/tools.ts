export interface Pen {
  /** Undefined draws nothing. */
  readonly color: string | undefined;
  /** In logical units; 0 is a hairline. */
  readonly width: number;
  /** GDI's bits for dashes, caps and joins. */
  readonly style: number;
}

export interface Font {
  readonly height: number;
  /** Tenths of a degree, anticlockwise. */
  readonly turn: number;
  readonly weight: number;
  readonly italic: boolean;
  readonly underline: boolean;
  /** The code page of its 8-bit text. */
  readonly encoding: string;
  readonly face: string;
}

/** What selecting an object changes in a device. A palette or a region changes nothing. */
export interface Tool {
  readonly pen?: Pen;
  readonly brush?: { readonly color: string | undefined; readonly opacity?: number };
  readonly font?: Font;
}

const NULL_PEN = 5;
const [NULL_BRUSH, HATCHED_BRUSH] = [1, 2];
// prettier-ignore
const ENCODINGS = new Map([
  [128, 'shift_jis'], [129, 'euc-kr'], [134, 'gbk'], [136, 'big5'], [161, 'windows-1253'], [162, 'windows-1254'],
  [177, 'windows-1255'], [178, 'windows-1256'], [186, 'windows-1257'], [204, 'windows-1251'], [238, 'windows-1250'],
]);

export function pen(style: number, width: number, color: string): Tool {
  return { pen: { style, width, color: (style & 15) === NULL_PEN ? undefined : color } };
}

/** At the size of an icon a hatch is only a tint. */
export function brush(style: number, color: string): Tool {
  return {
    brush: {
      color: style === NULL_BRUSH ? undefined : color,
      opacity: style >= HATCHED_BRUSH ? 0.3 : undefined,
    },
  };
}

/** Stands in for a brush that repeats a bitmap. */
export const PATTERN_BRUSH: Tool = brush(HATCHED_BRUSH, '#000000');

/** `flags` are the eight bytes that follow the weight in both formats. */
export function font(height: number, turn: number, weight: number, flags: Uint8Array, face: string): Tool {
  const [italic, underline, , characterSet = 0] = flags;
  const encoding = ENCODINGS.get(characterSet) ?? 'windows-1252';
  return {
    font: {
      height,
      turn,
      weight,
      italic: !!italic,
      underline: !!underline,
      encoding,
      face: face.split('\0')[0]!,
    },
  };
}

/** The objects that Windows provides, by number. */
export const STOCK_TOOLS: readonly Tool[] = [
  ...['#ffffff', '#c0c0c0', '#808080', '#404040', '#000000'].map((color) => brush(0, color)),
  brush(NULL_BRUSH, ''),
  pen(0, 0, '#ffffff'),
  pen(0, 0, '#000000'),
  pen(NULL_PEN, 0, ''),
];
