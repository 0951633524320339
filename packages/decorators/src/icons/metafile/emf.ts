import type { Point, Rect } from '@gme/core';
import { applyAlpha, decodeBitmap } from './bitmap.js';
import { Device, type State } from './device.js';
import { arc, ellipse, IDENTITY, multiply, polygon, rectangle, through } from './geometry.js';
import type { ArcKind, Matrix } from './geometry.js';
import { Reader } from './reader.js';
import { brush, font, pen, PATTERN_BRUSH, STOCK_TOOLS, type Tool } from './tools.js';

type Play = (record: Reader, device: Device) => void;

/** Most drawing records begin with a rectangle around what they draw. */
const BOUNDS = 16;
const PIXELS_PER_MILLIMETRE = 96 / 25.4;
const MAP = { text: 1, isotropic: 7 };
/** Millimetres in a unit of each of the map modes 2 to 6, in which y runs upwards. */
const FIXED_UNITS = new Map([
  [2, 0.1],
  [3, 0.01],
  [4, 0.254],
  [5, 0.0254],
  [6, 25.4 / 1440],
]);
const TEXT = { opaque: 2, glyphNumbers: 0x10, twoSteps: 0x2000 };
const CLIP = { and: 1, cut: 4, copy: 5 };
const GEOMETRIC_PEN = 0x10000;
const SOURCE_COPY = 0xcc0020;
const [END, SELECT_OBJECT, DELETE_OBJECT, SELECT_REGION] = [14, 37, 40, 75];

function rectAt(origin: Point, { x: width, y: height }: Point): Rect {
  return { ...origin, width, height };
}

function scaled({ x, y }: Point, record: Reader): Point {
  return { x: (x * record.long()) / record.long(), y: (y * record.long()) / record.long() };
}

/** The seven records of lines and curves, which exist with long and with short points. */
function lineRecords(first: number, read: (record: Reader) => Point): Record<number, Play> {
  const points = (record: Reader, count = record.skip(BOUNDS).long()): Point[] =>
    record.list(count, () => read(record));
  const lists = (record: Reader): Point[][] => {
    const count = record.skip(BOUNDS).long();
    return record
      .skip(4)
      .list(count, () => record.long())
      .map((length) => points(record, length));
  };
  const plays: Play[] = [
    (record, device) => device.draw(through(points(record), 'C')),
    (record, device) => device.draw(polygon(points(record))),
    (record, device) => device.draw(through(points(record))),
    (record, device) => device.lineTo(points(record), 'C'),
    (record, device) => device.lineTo(points(record)),
    (record, device) => device.draw(lists(record).flatMap((list) => through(list))),
    (record, device) => device.draw(lists(record).flatMap(polygon)),
  ];
  return Object.fromEntries(plays.map((play, index) => [first + index, play]));
}

function drawArc(kind: ArcKind): Play {
  return (record, device) =>
    device.draw(arc(kind, record.edges(), record.point(), record.point(), device.state.clockwise));
}

function drawText(wide: boolean): Play {
  return (record, device) => {
    const [at, length, start, options] = [
      record.skip(BOUNDS + 12).point(),
      record.long(),
      record.long(),
      record.long(),
    ];
    const [box, stepsStart] = [record.edges(), record.long()];
    if (options & TEXT.opaque) device.fill(box, device.state.background);
    if (options & TEXT.glyphNumbers) return;
    const bytes = record.at(start).take(wide ? 2 * length : length);
    const steps = record.at(stepsStart);
    const widths = steps.list(stepsStart && !(options & TEXT.twoSteps) ? length : 0, () => steps.long());
    const text = new TextDecoder(wide ? 'utf-16le' : device.state.font.encoding).decode(bytes);
    device.text(
      text,
      at,
      widths.reduce((sum, width) => sum + width, 0),
    );
  };
}

/** A bitmap's header and pixels, by the offsets and lengths that come next. */
function bitmapParts(record: Reader): [header: Uint8Array, data: Uint8Array] {
  const part = (): Uint8Array => record.at(record.long()).take(record.long());
  return [part(), part()];
}

function drawBitmap(kind: 'copy' | 'stretch' | 'blend'): Play {
  return (record, device) => {
    const [target, operation, from] = [
      rectAt(record.skip(BOUNDS).point(), record.point()),
      record.long(),
      record.point(),
    ];
    const [header, data] = bitmapParts(record.skip(32));
    if (header.length === 0) return device.copy(target, operation);
    const pixels = decodeBitmap(header, data);
    const source = kind === 'copy' ? { ...target, ...from } : rectAt(from, record.point());
    if (kind !== 'blend') return device.copy(target, operation, { pixels, source });
    // In place of an operation there is an opacity, and a flag for pixels that have their own.
    if (pixels && operation >>> 24) applyAlpha(pixels, header, data);
    device.copy(target, SOURCE_COPY, { pixels, source, opacity: ((operation >> 16) & 255) / 255 });
  };
}

function stretchFromBelow(record: Reader, device: Device): void {
  const [at, source] = [record.skip(BOUNDS).point(), rectAt(record.point(), record.point())];
  const [header, data] = bitmapParts(record);
  const operation = record.skip(4).long();
  const pixels = header.length > 0 ? decodeBitmap(header, data) : undefined;
  const y = source.height > 0 ? (pixels?.height ?? 0) - source.y - source.height : source.y;
  device.copy(rectAt(at, record.point()), operation, { pixels, source: { ...source, y } });
}

/** Whether the clip is then to be narrowed. Where it would be widened or cut, it stays or goes, and nothing is hidden wrongly. */
function prepareClip(mode: number, device: Device): boolean {
  if (mode !== CLIP.and && mode !== CLIP.cut) device.set({ clip: undefined });
  return mode === CLIP.and || mode === CLIP.copy;
}

/** By the numbers that the format gives its records. Each begins with the object's place in the table. */
const CREATORS: Readonly<Record<number, (record: Reader) => Tool>> = {
  38: (record) => pen(record.long(), record.point().x, record.color()),
  39: (record) => brush(record.long(), record.color()),
  82: (record) =>
    font(
      record.long(),
      record.skip(4).long(),
      record.skip(4).long(),
      record.take(8),
      new TextDecoder('utf-16le').decode(record.take(64)),
    ),
  93: () => PATTERN_BRUSH,
  94: () => PATTERN_BRUSH,
  95(record) {
    const [style, width] = [record.skip(16).long(), record.long()];
    return pen(style, style & GEOMETRIC_PEN ? width : 0, record.skip(4).color());
  },
};

const RECORDS: Readonly<Record<number, Play>> = {
  ...lineRecords(2, (record) => record.point()),
  ...lineRecords(85, (record) => record.shortPoint()),
  9: (record, device) => device.set({ windowExtent: record.point() }),
  10: (record, device) => device.set({ windowOrigin: record.point() }),
  11: (record, device) => device.set({ viewportExtent: record.point() }),
  12: (record, device) => device.set({ viewportOrigin: record.point() }),
  17: (record, device) => device.set({ mapMode: record.long() }),
  19: (record, device) => device.set({ evenOdd: record.long() === 1 }),
  20: (record, device) => device.set({ mix: record.long() }),
  22: (record, device) => device.set({ textAlign: record.long() }),
  24: (record, device) => device.set({ textColor: record.color() }),
  25: (record, device) => device.set({ background: record.color() }),
  27: (record, device) => device.moveTo(record.point()),
  30: (record, device) => device.clipTo(rectangle(record.edges())),
  31: (record, device) => device.set({ viewportExtent: scaled(device.state.viewportExtent, record) }),
  32: (record, device) => device.set({ windowExtent: scaled(device.state.windowExtent, record) }),
  33: (_, device) => device.save(),
  34: (record, device) => device.restore(record.long()),
  35: (record, device) => device.set({ world: record.matrix() }),
  36(record, device) {
    const [given, mode, { world }] = [record.matrix(), record.long(), device.state];
    device.set({
      world: [IDENTITY, multiply(world, given), multiply(given, world), given][mode - 1] ?? world,
    });
  },
  42: (record, device) => device.draw(ellipse(record.edges())),
  43: (record, device) => device.draw(rectangle(record.edges())),
  44: (record, device) => device.draw(rectangle(record.edges(), record.point())),
  45: drawArc('arc'),
  46: drawArc('chord'),
  47: drawArc('pie'),
  54: (record, device) => device.lineTo([record.point()]),
  57: (record, device) => device.set({ clockwise: record.long() === 2 }),
  59: (_, device) => device.recordPath(true),
  60: (_, device) => device.recordPath(false),
  61: (_, device) => device.draw([['Z', []]]),
  62: (_, device) => device.paintPath(true, false),
  63: (_, device) => device.paintPath(true, true),
  64: (_, device) => device.paintPath(false, true),
  67: (record, device) => prepareClip(record.long(), device) && device.clipTo(),
  68: (_, device) => device.recordPath(false), // AbortPath
  76: drawBitmap('copy'),
  77: drawBitmap('stretch'),
  81: stretchFromBelow,
  83: drawText(false),
  84: drawText(true),
  114: drawBitmap('blend'),
};

/** A region is a list of rectangles in the device's own pixels. */
function selectRegion(record: Reader, device: Device, toPicture: Matrix): void {
  const length = record.long();
  if (!prepareClip(record.long(), device) || length === 0) return;
  const count = record.skip(8).long();
  device.clipTo(
    record
      .skip(20)
      .list(count, () => rectangle(record.edges()))
      .flat(),
    toPicture,
  );
}

/** From page coordinates to the pixels of the device that the file was recorded for. */
function pageToDevice(state: State, pixelSize: Point): Matrix {
  const { mapMode, windowOrigin, windowExtent, viewportOrigin, viewportExtent } = state;
  const unit = FIXED_UNITS.get(mapMode);
  let [x, y] = [viewportExtent.x / windowExtent.x, viewportExtent.y / windowExtent.y];
  const least = Math.min(Math.abs(x), Math.abs(y));
  if (mapMode === MAP.text) [x, y] = [1, 1];
  else if (mapMode === MAP.isotropic) [x, y] = [Math.sign(x) * least, Math.sign(y) * least];
  else if (unit) [x, y] = [unit / pixelSize.x, -unit / pixelSize.y];
  return [x, 0, 0, y, viewportOrigin.x - windowOrigin.x * x, viewportOrigin.y - windowOrigin.y * y];
}

/** Plays an enhanced metafile. Of one that also holds EMF+ records, it plays the plain ones that stand in for them. */
export function playEmf(bytes: Uint8Array): Device {
  const file = new Reader(bytes);
  const [left = 0, top = 0, right = 0, bottom = 0] = file
    .at(24)
    .edges()
    .map((edge) => (edge / 100) * PIXELS_PER_MILLIMETRE);
  const [pixels, millimetres] = [file.at(72).point(), file.at(80).point()];
  const pixelSize = { x: millimetres.x / pixels.x, y: millimetres.y / pixels.y };
  const toPicture: Matrix = [
    pixelSize.x * PIXELS_PER_MILLIMETRE,
    0,
    0,
    pixelSize.y * PIXELS_PER_MILLIMETRE,
    -left,
    -top,
  ];
  const size = { width: Math.round(right - left), height: Math.round(bottom - top) };
  const device = new Device(size, (state) => multiply(toPicture, pageToDevice(state, pixelSize)));
  const tools = new Map<number, Tool>();
  while (file.offset < bytes.length) {
    const head = file.at(file.offset);
    const [type, length] = [head.long(), head.long()];
    if (type === END) break;
    if (length < 8) throw new RangeError('A record is shorter than its header.');
    const record = new Reader(file.take(length), 8);
    const create = CREATORS[type];
    if (create) tools.set(record.long(), create(record));
    else if (type === DELETE_OBJECT) tools.delete(record.long());
    else if (type === SELECT_REGION) selectRegion(record, device, toPicture);
    else if (type === SELECT_OBJECT) {
      const index = record.long();
      device.set(index < 0 ? STOCK_TOOLS[index & 0xff] : tools.get(index));
    } else RECORDS[type]?.(record, device);
  }
  return device;
}
