import { blankPixels, type Pixels } from './png.js';

const RUN_LENGTH_8 = 1;
const RUN_LENGTH_4 = 2;
const BIT_FIELDS = 3;

function readRuns(
  file: DataView,
  start: number,
  depth: number,
  put: (x: number, row: number, index: number) => void,
): void {
  const indexIn = (byte: number, count: number): number =>
    depth === 8 ? byte : count % 2 ? byte & 15 : byte >> 4;
  let [x, row] = [0, 0];
  for (let offset = start; offset + 1 < file.byteLength;) {
    const [count, value] = [file.getUint8(offset++), file.getUint8(offset++)];
    if (count > 0) for (let each = 0; each < count; each++) put(x++, row, indexIn(value, each));
    else if (value === 0) [x, row] = [0, row + 1];
    else if (value === 1) return;
    else if (value === 2) [x, row] = [x + file.getUint8(offset++), row + file.getUint8(offset++)];
    else {
      for (let each = 0; each < value; each++)
        put(x++, row, indexIn(file.getUint8(offset + ((each * depth) >> 3)), each));
      offset += 2 * Math.ceil((value * depth) / 16);
    }
  }
}

/** Decodes a Windows bitmap of any depth. It is opaque, as in GME. Throws a RangeError if the file is cut short. */
export function decodeBmp(file: DataView): Pixels | undefined {
  const start = file.getUint32(10, true);
  const headerSize = file.getUint32(14, true);
  const old = headerSize === 12;
  const width = old ? file.getUint16(18, true) : file.getInt32(18, true);
  const signedHeight = old ? file.getUint16(20, true) : file.getInt32(22, true);
  const depth = file.getUint16(old ? 24 : 28, true);
  const compression = old ? 0 : file.getUint32(30, true);
  const height = Math.abs(signedHeight);
  const pixels = blankPixels(width, height);
  if (!pixels || compression > BIT_FIELDS || ![1, 2, 4, 8, 16, 24, 32].includes(depth)) return undefined;
  pixels.data.fill(255);

  const placeOf = (x: number, row: number): number =>
    4 * (x + width * (signedHeight < 0 ? row : height - 1 - row));
  const copyBlueFirst = (x: number, row: number, offset: number): void => {
    if (x >= width || row >= height) return;
    for (let channel = 0; channel < 3; channel++)
      pixels.data[placeOf(x, row) + channel] = file.getUint8(offset + 2 - channel);
  };
  const putIndexed = (x: number, row: number, index: number): void =>
    copyBlueFirst(x, row, 14 + headerSize + index * (old ? 3 : 4));
  if (compression === RUN_LENGTH_8 || compression === RUN_LENGTH_4) {
    readRuns(file, start, depth, putIndexed);
    return pixels;
  }

  const usual = depth === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  const masks = usual.map((mask, channel) =>
    compression === BIT_FIELDS ? file.getUint32(54 + 4 * channel, true) : mask,
  );
  const stride = 4 * Math.ceil((width * depth) / 32);
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const offset = start + row * stride + ((x * depth) >> 3);
      if (depth <= 8)
        putIndexed(x, row, (file.getUint8(offset) >> (8 - depth - ((x * depth) & 7))) & ((1 << depth) - 1));
      else if (depth === 24) copyBlueFirst(x, row, offset);
      else {
        const value = depth === 16 ? file.getUint16(offset, true) : file.getUint32(offset, true);
        pixels.data.set(
          masks.map((mask) => Math.round((((value & mask) >>> 0) / mask) * 255)),
          placeOf(x, row),
        );
      }
    }
  }
  return pixels;
}
