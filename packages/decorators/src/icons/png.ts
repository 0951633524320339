import type { Size } from '@gme/core';

/** Red, green, blue and alpha, a byte each, in rows from the top. */
export interface Pixels extends Size {
  readonly data: Uint8Array;
}

export const MOST_PIXELS = 4096 * 4096;

/** Gives undefined for a size that no icon has, as a damaged header may claim. */
export function blankPixels(width: number, height: number): Pixels | undefined {
  const sane = width > 0 && height > 0 && width * height <= MOST_PIXELS;
  return sane ? { width, height, data: new Uint8Array(width * height * 4) } : undefined;
}

function chunk(type: string, content: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(content.length + 12);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(content, 8);
  let checksum = -1;
  for (const byte of bytes.subarray(4, -4)) {
    checksum ^= byte;
    for (let bit = 0; bit < 8; bit++) checksum = (checksum >>> 1) ^ (checksum & 1 ? 0xedb88320 : 0);
  }
  const data = new DataView(bytes.buffer);
  data.setUint32(0, content.length);
  data.setInt32(content.length + 8, ~checksum);
  return bytes;
}

export async function encodePng({ width, height, data }: Pixels): Promise<Uint8Array> {
  const header = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0);
  new DataView(header.buffer).setUint32(0, width);
  new DataView(header.buffer).setUint32(4, height);
  // Each row starts with a byte that names its filter: 0, none.
  const stride = width * 4;
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  const packed = await new Response(
    new Blob([rows]).stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const signature = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);
  const file = new Blob([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', new Uint8Array(packed)),
    chunk('IEND', new Uint8Array()),
  ]);
  return new Uint8Array(await file.arrayBuffer());
}
