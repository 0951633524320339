import { blankPixels, type Pixels } from './png.js';

const TAG = {
  width: 256,
  height: 257,
  depth: 258,
  compression: 259,
  colorModel: 262,
  stripOffsets: 273,
  samples: 277,
  stripLengths: 279,
  planes: 284,
  predictor: 317,
  palette: 320,
};
const COMPRESSION = { none: 1, lzw: 5, packBits: 32773 };
const COLOR_MODEL = { whiteIsZero: 0, rgb: 2, palette: 3 };

function unpackLzw(bytes: Uint8Array, output: number[], limit: number): void {
  const [CLEAR, END, FIRST] = [256, 257, 258];
  // An entry is a stretch of what has been written already.
  let table: [start: number, length: number][] = [];
  let bit = 0;
  while (output.length < limit) {
    const width = Math.min(12, 32 - Math.clz32(FIRST + table.length));
    if (bit + width > bytes.length * 8) return;
    let code = 0;
    for (const last = bit + width; bit < last; bit++)
      code = (code << 1) | (((bytes[bit >> 3] ?? 0) >> (7 - (bit & 7))) & 1);
    if (code === END) return;
    if (code === CLEAR) {
      table = [];
      continue;
    }
    const start = output.length;
    const [from, length] = table[code - FIRST] ?? [0, 0];
    if (code < CLEAR) output.push(code);
    else for (let index = 0; index < length; index++) output.push(output[from + index] ?? 0);
    table.push([start, output.length - start + 1]);
  }
}

function unpackBits(bytes: Uint8Array, output: number[]): void {
  for (let offset = 0; offset < bytes.length;) {
    const count = bytes[offset++] ?? 0;
    if (count < 128) for (let each = 0; each <= count; each++) output.push(bytes[offset++] ?? 0);
    else if (count > 128) {
      const value = bytes[offset++] ?? 0;
      for (let each = count; each <= 256; each++) output.push(value);
    }
  }
}

/** Decodes the first image of a TIFF with eight bits a sample: grey, palette or RGB; plain, LZW or PackBits. */
export function decodeTiff(file: DataView): Pixels | undefined {
  const little = file.getUint8(0) === 0x49;
  const directory = file.getUint32(4, little);
  const values = (tag: number): number[] => {
    for (let index = 0; index < file.getUint16(directory, little); index++) {
      const entry = directory + 2 + index * 12;
      if (file.getUint16(entry, little) !== tag) continue;
      const size = file.getUint16(entry + 2, little) === 3 ? 2 : 4;
      const length = Math.min(file.getUint32(entry + 4, little), file.byteLength);
      const start = length * size > 4 ? file.getUint32(entry + 8, little) : entry + 8;
      return Array.from({ length }, (_, each) =>
        file[size === 2 ? 'getUint16' : 'getUint32'](start + each * size, little),
      );
    }
    return [];
  };
  const value = (tag: number): number => values(tag)[0] ?? 1;
  const [width, samples, compression, model] = [
    value(TAG.width),
    value(TAG.samples),
    value(TAG.compression),
    value(TAG.colorModel),
  ];
  const pixels = blankPixels(width, value(TAG.height));
  const known =
    Object.values(COMPRESSION).includes(compression) && model <= COLOR_MODEL.palette && samples <= 4;
  if (!pixels || !known || value(TAG.depth) !== 8 || value(TAG.planes) !== 1) return undefined;

  const count = width * pixels.height;
  const data: number[] = [];
  const lengths = values(TAG.stripLengths);
  for (const [index, offset] of values(TAG.stripOffsets).entries()) {
    if (data.length >= count * samples) break;
    const strip = new Uint8Array(file.buffer, file.byteOffset + offset, lengths[index]);
    if (compression === COMPRESSION.lzw) unpackLzw(strip, data, count * samples);
    else if (compression === COMPRESSION.packBits) unpackBits(strip, data);
    else for (const byte of strip) data.push(byte);
  }
  const at = (index: number): number => data[index] ?? 0;
  if (value(TAG.predictor) === 2) {
    for (let index = 0; index < data.length; index++) {
      if (index % (width * samples) >= samples) data[index] = (at(index) + at(index - samples)) & 255;
    }
  }
  const palette = values(TAG.palette);
  const colors = model === COLOR_MODEL.rgb ? 3 : 1;
  for (let pixel = 0; pixel < count; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      const sample = at(pixel * samples + (channel % colors));
      pixels.data[pixel * 4 + channel] =
        model === COLOR_MODEL.palette
          ? (palette[channel * 256 + sample] ?? 0) >> 8
          : model === COLOR_MODEL.whiteIsZero
            ? 255 - sample
            : sample;
    }
    pixels.data[pixel * 4 + 3] = samples > colors ? at(pixel * samples + colors) : 255;
  }
  return pixels;
}
