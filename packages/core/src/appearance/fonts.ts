export interface AnnotationFont {
  readonly family: string;
  /** The em size in pixels. */
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strikeout: boolean;
}

export const DEFAULT_FONT: AnnotationFont = {
  family: 'Arial',
  size: 16,
  weight: 400,
  italic: false,
  underline: false,
  strikeout: false,
};

// Offsets in a Win32 LOGFONT. Its face name has 32 characters, of one byte each or of two.
const WEIGHT = 16;
const ITALIC = 20;
const CHARACTER_SET = 23;
const FACE = 28;
const NARROW_LENGTH = 60;
const WIDE_LENGTH = 92;
/** A positive height is that of the line, not of the em. */
const EM_PER_LINE = 0.87;

/** Reads a LOGFONT written as hexadecimal bytes. Anything else gives the default font. */
export function parseLogFont(text: string | undefined): AnnotationFont {
  const bytes = Uint8Array.from(text?.match(/[\da-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16));
  if (bytes.length !== NARROW_LENGTH && bytes.length !== WIDE_LENGTH) return DEFAULT_FONT;
  const data = new DataView(bytes.buffer);
  const wide = bytes.length === WIDE_LENGTH;
  let family = '';
  for (let offset = FACE; offset < bytes.length; offset += wide ? 2 : 1) {
    const code = wide ? data.getUint16(offset, true) : data.getUint8(offset);
    if (code === 0) break;
    family += String.fromCharCode(code);
  }
  const height = data.getInt32(0, true);
  return {
    family: family || DEFAULT_FONT.family,
    size: Math.min(height < 0 ? -height : Math.round(height * EM_PER_LINE), 1000) || DEFAULT_FONT.size,
    weight: Math.max(0, Math.min(data.getInt32(WEIGHT, true), 1000)) || DEFAULT_FONT.weight,
    italic: !!bytes[ITALIC],
    underline: !!bytes[ITALIC + 1],
    strikeout: !!bytes[ITALIC + 2],
  };
}

/** Writes the wide form, the only one that current releases of GME accept. */
export function formatLogFont(font: AnnotationFont): string {
  const bytes = new Uint8Array(WIDE_LENGTH);
  const data = new DataView(bytes.buffer);
  data.setInt32(0, -Math.round(font.size), true);
  data.setInt32(WEIGHT, font.weight, true);
  bytes.set([+font.italic, +font.underline, +font.strikeout], ITALIC);
  bytes[CHARACTER_SET] = 1;
  for (let index = 0; index < Math.min(font.family.length, 31); index++) {
    data.setUint16(FACE + 2 * index, font.family.charCodeAt(index), true);
  }
  return Array.from(bytes, (byte) => `${byte.toString(16).padStart(2, '0')} `).join('');
}
