import { inflateSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { describeCorpus, readCorpus } from '../../../../tests/support/node.js';
import { IconLibrary, type IconSource } from '../index.js';
import { svgIcon } from '../testing/plant.js';

async function find(source: IconSource, name: string) {
  const library = new IconLibrary(source);
  library.get(name);
  await library.settled();
  return library.get(name);
}

/** The pixels of a PNG that the library made, as rows of hexadecimal RGB. */
function rowsOf({ href, width, height }) {
  const file = Buffer.from(href.split(',')[1], 'base64');
  const data = inflateSync(file.subarray(41, 41 + file.readUInt32BE(33)));
  const pixel = (x, y) => data.subarray(y * (4 * width + 1) + 1 + 4 * x).toString('hex', 0, 3);
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => pixel(x, y)).join(' '),
  );
}

/** A bitmap of two by two pixels. */
function bitmap(depth: number, compression: number, palette: number[], data: number[]) {
  const header = Buffer.alloc(54);
  header.write('BM');
  for (const [offset, value] of [
    [10, 54 + palette.length],
    [14, 40],
    [18, 2],
    [22, 2],
    [28, depth],
    [30, compression],
  ]) {
    header.writeUInt16LE(value, offset);
  }
  return Buffer.concat([header, Buffer.from(palette), Buffer.from(data)]);
}

afterEach(() => vi.unstubAllGlobals());

describe('icon names', () => {
  const files = new Map([
    ['icons/Pump.GIF', svgIcon(1, 1)],
    ['pump.png', svgIcon(2, 2)],
    ['valve', svgIcon(3, 3)],
  ]);

  it.each([
    ['PUMP.png', 2],
    ['pump', 1],
    ['C:\\icons\\pump.png', 2],
    ['valve', 3],
    ['pump.bmp', undefined],
    ['__proto__', undefined],
  ])('%s finds the icon of width %s', async (name, width) => {
    expect((await find(files, name))?.width).toBe(width);
  });

  it('ask a base URL once for each spelling, and stay inside it', async () => {
    const fetch = vi.fn(async (_: string) => new Response('', { status: 404 }));
    vi.stubGlobal('fetch', fetch);
    const library = new IconLibrary('/icons?v=2');
    for (let round = 0; round < 3; round++) {
      expect(library.get('../Big #1.bmp')).toBeUndefined();
      await library.settled();
    }
    expect(fetch.mock.calls.flat()).toEqual(['/icons/Big%20%231.bmp?v=2', '/icons/big%20%231.bmp?v=2']);
  });

  it('may be added to, the newer source first', async () => {
    const library = new IconLibrary({ pump: svgIcon(1, 1), tank: svgIcon(2, 2) }).with({
      'pump.png': svgIcon(3, 3),
    });
    for (const each of [library, library.embedded()]) {
      const widths = () => ['pump', 'tank'].map((name) => each.get(name)?.width);
      widths();
      await each.settled();
      expect(widths()).toEqual([3, 2]);
    }
  });

  it('may be answered by a function that is slow or throws', async () => {
    const source = async (name: string) => {
      if (name !== 'pump.png') throw new Error('Not here');
      return new Blob([svgIcon(5, 5)]);
    };
    expect((await find(source, 'pump')).width).toBe(5);
  });
});

describe('icon files', () => {
  const palette = [0, 0, 255, 0, 255, 0, 0, 0];

  it.each([
    ['1 bit', bitmap(1, 0, palette, [0x80, 0, 0, 0, 0x40, 0, 0, 0])],
    ['4 bits', bitmap(4, 0, palette, [0x10, 0, 0, 0, 0x01, 0, 0, 0])],
    ['8 bits', bitmap(8, 0, palette, [1, 0, 0, 0, 0, 1, 0, 0])],
    ['runs', bitmap(8, 1, palette, [1, 1, 1, 0, 0, 0, 1, 0, 1, 1, 0, 1])],
    ['16 bits', bitmap(16, 0, [], [0x1f, 0, 0, 0x7c, 0, 0x7c, 0x1f, 0])],
    ['24 bits', bitmap(24, 0, [], [255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 0, 0, 0, 0])],
    ['32 bits', bitmap(32, 0, [], [255, 0, 0, 0, 0, 0, 255, 0, 0, 0, 255, 0, 255, 0, 0, 0])],
  ])('a BMP of %s becomes the same picture as PNG', async (_, file) => {
    expect(rowsOf(await find({ 'x.bmp': file }, 'x'))).toEqual(['ff0000 0000ff', '0000ff ff0000']);
  });

  it.each([
    ['cut short', bitmap(24, 0, [], [1, 2])],
    ['a web page', Buffer.from('<!doctype html><svg width="9" height="9"></svg>')],
    ['empty', new Uint8Array()],
  ])('one that is %s counts as missing', async (_, file) => {
    expect(await find({ 'x.bmp': file }, 'x')).toBeUndefined();
  });
});

describeCorpus("GME's icons", () => {
  const sample = (name: string) => find((file) => readCorpus(`gme/Tests/Decorator/icons/${file}`), name);

  it.each(['bmp', 'gif', 'jpg', 'png', 'tiff'])('Sample.%s has its size', async (extension) => {
    expect(await sample(`Sample.${extension}`)).toMatchObject({ width: 32, height: 32 });
  });
});
