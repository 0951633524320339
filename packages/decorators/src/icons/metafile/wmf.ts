import type { Point, Rect, Size } from '@gme/core';
import { decodeBitmap } from './bitmap.js';
import { Device } from './device.js';
import { arc, ellipse, polygon, rectangle, through, type ArcKind, type Edges } from './geometry.js';
import { Reader } from './reader.js';
import { brush, font, pen, PATTERN_BRUSH, type Tool } from './tools.js';

const PLACEABLE_HEADER = 22;
const HEADER = 18;
const SET_WINDOW_EXTENT = 0x0c;
/** The longer side of a file that does not say how large it is. */
const USUAL_SIDE = 64;
const TEXT = { opaque: 2, clipped: 4 };

// Most records hold their fields last first.
function point(record: Reader): Point {
  const y = record.short();
  return { x: record.short(), y };
}

function edges(record: Reader): Edges {
  const [end, start] = [point(record), point(record)];
  return [start.x, start.y, end.x, end.y];
}

function rect(record: Reader): Rect {
  const { x: width, y: height } = point(record);
  return { ...point(record), width, height };
}

function points(record: Reader, count = record.word()): Point[] {
  return record.list(count, () => record.shortPoint());
}

function decode(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes);
}

function drawArc(kind: ArcKind, record: Reader, device: Device): void {
  const [to, from] = [point(record), point(record)];
  device.draw(arc(kind, edges(record), from, to, false));
}

function drawText(record: Reader, device: Device): void {
  const [at, length, options] = [point(record), record.word(), record.word()];
  if (options & (TEXT.opaque | TEXT.clipped)) {
    const box: Edges = [record.short(), record.short(), record.short(), record.short()];
    if (options & TEXT.opaque) device.fill(box, device.state.background);
  }
  const text = decode(record.take(length), device.state.font.encoding);
  record.skip(length % 2);
  const steps = record.list(record.bytes.length - record.offset >= 2 * length ? length : 0, () =>
    record.short(),
  );
  device.text(
    text,
    at,
    steps.reduce((sum, step) => sum + step, 0),
  );
}

function drawBitmap(kind: 'copy' | 'stretch' | 'stretch from below', record: Reader, device: Device): void {
  const operation = record.long();
  // The form that has no bitmap is told by its length, and has a spare word before its target.
  const bare = record.bytes.length === 2 * (record.at(5).byte() + 3);
  if (bare) return device.copy(rect(record.at(record.bytes.length - 8)), operation);
  const from = kind === 'copy' ? point(record) : rect(record.skip(kind === 'stretch' ? 0 : 2));
  const target = rect(record);
  const pixels = decodeBitmap(record.bytes.subarray(record.offset));
  const source = { ...target, ...from };
  if (kind === 'stretch from below' && source.height > 0)
    source.y = (pixels?.height ?? 0) - source.y - source.height;
  device.copy(target, operation, { pixels, source });
}

/** By the low byte of a record's function. Each takes the lowest free place in the table, even if it is of no use here. */
const CREATORS: Readonly<Record<number, (record: Reader) => Tool>> = {
  0xfa: (record) => pen(record.word(), record.shortPoint().x, record.color()),
  0xfc: (record) => brush(record.word(), record.color()),
  0xfb: (record) =>
    font(
      record.short(),
      record.skip(2).short(),
      record.skip(2).short(),
      record.take(8),
      decode(record.bytes.subarray(record.offset), 'windows-1252'),
    ),
  0x42: () => PATTERN_BRUSH,
  0xf9: () => PATTERN_BRUSH,
  0xf7: () => ({}), // CreatePalette
  0xff: () => ({}), // CreateRegion
};

const RECORDS: Readonly<Record<number, (record: Reader, device: Device) => void>> = {
  0x01: (record, device) => device.set({ background: record.color() }),
  0x04: (record, device) => device.set({ mix: record.word() }),
  0x06: (record, device) => device.set({ evenOdd: record.word() === 1 }),
  0x09: (record, device) => device.set({ textColor: record.color() }),
  0x0b: (record, device) => device.set({ windowOrigin: point(record) }),
  0x0c: (record, device) => device.set({ windowExtent: point(record) }),
  0x0f(record, device) {
    const [{ x, y }, origin] = [point(record), device.state.windowOrigin];
    device.set({ windowOrigin: { x: origin.x + x, y: origin.y + y } });
  },
  0x13: (record, device) => device.lineTo([point(record)]),
  0x14: (record, device) => device.moveTo(point(record)),
  0x16: (record, device) => device.clipTo(rectangle(edges(record))),
  0x17: (record, device) => drawArc('arc', record, device),
  0x18: (record, device) => device.draw(ellipse(edges(record))),
  0x1a: (record, device) => drawArc('pie', record, device),
  0x1b: (record, device) => device.draw(rectangle(edges(record))),
  0x1c: (record, device) => device.draw(rectangle(edges(record.at(10)), point(record))),
  0x1d: (record, device) => device.copy(rect(record.at(10)), record.long()),
  0x1e: (_, device) => device.save(),
  0x21(record, device) {
    const text = record.take(record.word());
    device.text(decode(text, device.state.font.encoding), point(record.skip(text.length % 2)));
  },
  0x24: (record, device) => device.draw(polygon(points(record))),
  0x25: (record, device) => device.draw(through(points(record))),
  0x27: (record, device) => device.restore(record.short()),
  0x2c: (_, device) => device.set({ clip: undefined }), // SelectClipRegion
  0x2e: (record, device) => device.set({ textAlign: record.word() }),
  0x30: (record, device) => drawArc('chord', record, device),
  0x32: drawText,
  0x38(record, device) {
    const counts = record.list(record.word(), () => record.word());
    device.draw(counts.flatMap((count) => polygon(points(record, count))));
  },
  0x40: (record, device) => drawBitmap('copy', record, device),
  0x41: (record, device) => drawBitmap('stretch', record, device),
  0x43: (record, device) => drawBitmap('stretch from below', record, device),
};
const [SELECT_OBJECT, DELETE_OBJECT] = [0x2d, 0xf0];

function recordsOf(file: Reader): [type: number, record: Reader][] {
  const records: [number, Reader][] = [];
  while (file.offset < file.bytes.length) {
    const head = file.at(file.offset);
    const [length, type] = [2 * head.long(), head.word()];
    if (type === 0) break;
    if (length < 6) throw new RangeError('A record is shorter than its header.');
    records.push([type & 0xff, new Reader(file.take(length), 6)]);
  }
  return records;
}

/** Plays a Windows metafile, with or without the header that places it. */
export function playWmf(bytes: Uint8Array): Device {
  const placeable = bytes[0] === 0xd7;
  const records = recordsOf(new Reader(bytes, HEADER + (placeable ? PLACEABLE_HEADER : 0)));
  const header = new Reader(bytes, 6);
  const origin = placeable ? header.shortPoint() : { x: 0, y: 0 };
  const window = records.find(([type]) => type === SET_WINDOW_EXTENT)?.[1].at(6);
  const end = placeable ? header.shortPoint() : window ? point(window) : { x: USUAL_SIDE, y: USUAL_SIDE };
  const extent = { x: end.x - origin.x, y: end.y - origin.y };
  const perInch = placeable ? header.word() : 0;
  const scale = perInch ? 96 / perInch : USUAL_SIDE / Math.max(Math.abs(extent.x), Math.abs(extent.y));
  const size: Size = {
    width: Math.ceil(Math.abs(extent.x) * scale),
    height: Math.ceil(Math.abs(extent.y) * scale),
  };
  // Whatever window the file sets fills the picture.
  const device = new Device(size, ({ windowOrigin: { x, y }, windowExtent }) => {
    const [across, down] = [size.width / windowExtent.x, size.height / windowExtent.y];
    return [across, 0, 0, down, -x * across, -y * down];
  });
  device.set({ windowOrigin: origin, windowExtent: extent });
  const tools: (Tool | undefined)[] = [undefined];
  for (const [type, record] of records) {
    const tool = CREATORS[type]?.(record);
    if (tool) tools[tools.indexOf(undefined)] = tool;
    else if (type === SELECT_OBJECT) device.set(tools[record.word()]);
    else if (type === DELETE_OBJECT) tools[Math.min(record.word(), tools.length)] = undefined;
    else RECORDS[type]?.(record, device);
    if (tools.at(-1)) tools.push(undefined);
  }
  return device;
}
