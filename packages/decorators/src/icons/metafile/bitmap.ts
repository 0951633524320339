import { decodeBmp } from '../bmp.js';
import type { Pixels } from '../png.js';
import { Reader } from './reader.js';

const FILE_HEADER = 14;
const BIT_FIELDS = 3;

/** The length of a bitmap's header with its masks and colours, which is where its pixels begin. */
function headerLength(bitmap: Uint8Array): number {
  const fields = new Reader(bitmap);
  const size = fields.long();
  const old = size === 12;
  const depth = fields.at(old ? 10 : 14).word();
  const colors = (old ? 0 : fields.at(32).long()) || (depth <= 8 ? 1 << depth : 0);
  return size + colors * (old ? 3 : 4) + (size === 40 && fields.at(16).long() === BIT_FIELDS ? 12 : 0);
}

/** Decodes a device-independent bitmap, given whole or as header and pixels. */
export function decodeBitmap(header: Uint8Array, data?: Uint8Array): Pixels | undefined {
  const file = new Uint8Array(FILE_HEADER + header.length + (data?.length ?? 0));
  file.set(header, FILE_HEADER);
  file.set(data ?? [], FILE_HEADER + header.length);
  const view = new DataView(file.buffer);
  view.setUint32(10, FILE_HEADER + (data ? header.length : headerLength(header)), true);
  return decodeBmp(view);
}

/** Gives decoded pixels the alpha of their 32-bit data, by which the colours there are already multiplied. */
export function applyAlpha(
  { width, height, data: pixels }: Pixels,
  header: Uint8Array,
  data: Uint8Array,
): void {
  const bottomUp = new Reader(header, 8).long() > 0;
  for (let index = 0; index < width * height; index++) {
    const row = Math.floor(index / width);
    const alpha = data[4 * ((bottomUp ? height - 1 - row : row) * width + (index % width)) + 3] ?? 255;
    for (let at = 4 * index; at < 4 * index + 3; at++)
      pixels[at] = Math.min(255, (pixels[at]! * 255) / (alpha || 1));
    pixels[4 * index + 3] = alpha;
  }
}
