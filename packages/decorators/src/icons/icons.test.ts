import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { describeCorpus, readCorpus } from '../../../../tests/support/node.js';
import { IconLibrary, type IconSource } from '../index.js';
import { emf, floats, longs, wmf, words } from '../testing/metafiles.js';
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

describe('Windows metafiles', () => {
  const [RED, BLUE] = [0x0000ff, 0xff0000];
  const BOX = [0, 0, 200, 100, 192];
  const NO_BOUNDS = longs(0, 0, 0, 0);
  const dib = bitmap(24, 0, [], [255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 255, 255, 0, 0, 0, 0]).subarray(14);
  const triangle = [0x324, 3, 0, 0, 200, 0, 100, 100];
  const drawing = async (file: Uint8Array) => {
    const icon = await find({ 'x.wmf': file }, 'x.wmf');
    return icon && { ...icon, svg: Buffer.from(icon.href.split(',')[1], 'base64').toString() };
  };
  const plain = wmf(
    BOX,
    [0x2fc, 0, longs(RED), 0],
    [0x12d, 0],
    triangle,
    [0x521, 3, Buffer.from('<\xb5>', 'latin1'), 20, 10],
    [0xf43, longs(0xcc0020), 0, 2, 2, 0, 0, 40, 80, 20, 10, dib],
  );
  const enhanced = emf(
    [39, 1, 0, BLUE, 0],
    [37, 1],
    [59],
    [27, 0, 0],
    [89, NO_BOUNDS, 2, words(40, 0, 40, 40)],
    [61],
    [60],
    [62, NO_BOUNDS],
    [81, NO_BOUNDS, 4, 6, 0, 0, 2, 2, 80, 40, 120, 16, 0, 0xcc0020, 20, 10, dib],
  );

  it('a WMF has its stated size, shapes, text and bitmaps', async () => {
    const { width, height, svg } = await drawing(plain);
    expect([width, height]).toEqual([100, 50]);
    expect(svg).toContain('<path d="M0 0L100 0 50 50Z" fill="#ff0000"');
    expect(svg).toMatch(/translate\(5 10\).*>&lt;µ&gt;</);
    const [, href] = /matrix\(20 0 0 10 5 10\)" href="([^"]+)/.exec(svg);
    expect(rowsOf({ href, width: 2, height: 2 })).toEqual(['ff0000 0000ff', '0000ff ff0000']);
  });

  it('an EMF has its paths and bitmaps', async () => {
    const { width, svg } = await drawing(enhanced);
    expect(width).toBe(96);
    expect(svg).toContain('<path d="M0 0L40 0 40 40Z" fill="#0000ff" fill-rule="evenodd"/>');
    expect(svg).toContain('matrix(10 0 0 5 4 6)');
  });

  it.each([
    [
      'a window that runs upwards',
      wmf(undefined, [0x20b, 100, 0], [0x20c, -100, 200], triangle),
      'M0 32L64 32 32 0Z',
    ],
    [
      'a freed place in the table',
      wmf(
        BOX,
        [0xf7, 0],
        [0x2fc, 0, longs(RED), 0],
        [0x1f0, 0],
        [0x2fc, 0, longs(BLUE), 0],
        [0x12d, 0],
        triangle,
      ),
      'fill="#0000ff"',
    ],
    ['a quarter of a pie', wmf(BOX, [0x81a, 0, 50, 50, 100, 100, 100, 0, 0]), /d="M50 25C[^L]* 25 0L25 25Z"/],
    [
      'a restored state',
      emf([33], [35, floats(2, 0, 0, 2, 0, 0)], [34, -1], [43, 1, 1, 5, 5]),
      'M5 5L1 5 1 1 5 1Z',
    ],
    [
      'transforms in order',
      emf([35, floats(2, 0, 0, 2, 0, 0)], [36, floats(1, 0, 0, 1, 10, 0), 2], [54, 1, 1]),
      'M20 0L22 2',
    ],
    ['a map mode', emf([17, 8], [9, 100, 100], [11, 10, -10], [12, 0, 50], [54, 100, 100]), 'M0 50L10 40'],
    ['a stock brush', emf([37, 0x80000005], [42, 0, 0, 9, 9]), 'fill="none" stroke="#000000"'],
    ['a clip', emf([30, 0, 0, 4, 4], [42, 0, 0, 9, 9]), /<clipPath id="c0">.*<g clip-path="url\(#c0\)"/],
    ['a record that is not known', emf([118, 1, 2, 3], [54, 1, 1]), 'M0 0L1 1'],
    ['only records that are not known', emf([70, 4, Buffer.from('EMF+')]), '>EMF</text>'],
  ])('with %s', async (_, file, expected) => {
    expect((await drawing(file)).svg).toMatch(expected);
  });

  it('that are damaged count as missing, or give sound SVG', async () => {
    expect(await drawing(plain.subarray(0, -20))).toBeUndefined();
    const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 60, 127, 255)), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(plain, enhanced), damage, async (file, changes) => {
        const copy = Uint8Array.from(file);
        for (const [place, byte] of changes) copy[place % copy.length] = byte;
        const svg = (await drawing(copy))?.svg.replace(/href="[^"]*"/g, '') ?? '';
        expect(svg).not.toMatch(/NaN|Infinity|undefined|<(?!\/?(svg|g|path|rect|text|image|clipPath)\b)/);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('are fetched and converted on a page, and count as missing if it may not show the result', async () => {
    vi.stubGlobal('fetch', async () => new Response(Uint8Array.from(enhanced)));
    for (const allowed of [true, false]) {
      class Image {
        set src(href: string) {
          this[allowed && href.startsWith('data:') ? 'onload' : 'onerror']();
        }
      }
      vi.stubGlobal('Image', Image);
      expect((await find('/icons/', 'x.emf'))?.width).toBe(allowed ? 96 : undefined);
    }
  });
});

describeCorpus("GME's icons", () => {
  const sample = (name: string) => find((file) => readCorpus(`gme/Tests/Decorator/icons/${file}`), name);

  it.each(['bmp', 'gif', 'jpg', 'png', 'tiff'])('Sample.%s has its size', async (extension) => {
    expect(await sample(`Sample.${extension}`)).toMatchObject({ width: 32, height: 32 });
  });
});
