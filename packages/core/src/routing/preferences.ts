// The two registry values that steer a route, in the form GME stores them.

import type { Point, Side } from '../geometry/index.js';
import type { SegmentPin } from './edges.js';
import { SIDES } from './gates.js';

function letterOf(side: Side, end: 'src' | 'dst'): string {
  return end === 'src' ? side[0]!.toUpperCase() : side[0]!;
}

/**
 * The sides that one end may use, from `autorouterPref` on the connection and on the object. The connection
 * forces a side; otherwise the object limits them. With neither, models keep east and west for their ports.
 */
export function allowedSides(
  end: 'src' | 'dst',
  connectionPreference: string | undefined,
  objectPreference: string | undefined,
  isModel: boolean,
): Side[] {
  const forced = SIDES.find((side) => connectionPreference?.includes(letterOf(side, end)));
  if (forced) return [forced];
  const allowed = SIDES.filter((side) => objectPreference?.includes(letterOf(side, end)));
  if (allowed.length > 0) return allowed;
  return isModel ? ['north', 'south'] : [...SIDES];
}

/** The `autorouterPref` of a connection that forces these sides. */
export function sidePreference({ src, dst }: { src?: Side; dst?: Side }): string {
  return (src ? letterOf(src, 'src') : '') + (dst ? letterOf(dst, 'dst') : '');
}

/** What the user has done to one connection's route in one aspect. */
export interface CustomRoute {
  readonly pins: readonly SegmentPin[];
  readonly bends: readonly Point[];
}

const PIN = 1;
const BEND = 2;

/** A record is version, aspect, segment, segment count, type, horizontal, x, y, then two lists. */
type Fields = [number, number, number, number, number, number, number, number];

function recordsOf(text: string | undefined): string[] {
  return (text ?? '').split(';').filter((record) => !['', '-1'].includes(record.trim()));
}

function fieldsOf(record: string, aspectIndex: number): Fields | undefined {
  const fields = record.split(',', 8).map((field) => Number.parseFloat(field));
  const readable = fields.length === 8 && fields.every((field) => Math.abs(field) < 2 ** 31);
  return readable && fields[0] === 0 && fields[1] === aspectIndex ? (fields as Fields) : undefined;
}

/** Reads `customConnectionData` for the aspect at an index among the parent's. Unreadable records are skipped. */
export function readCustomRoute(text: string | undefined, aspectIndex: number): CustomRoute {
  const pins: SegmentPin[] = [];
  const bends: Point[] = [];
  for (const record of recordsOf(text)) {
    const fields = fieldsOf(record, aspectIndex);
    if (!fields) continue;
    const [, , segment, segmentCount, type, horizontal, x, y] = fields;
    if (type === BEND) bends.push({ x, y });
    if (type === PIN && Number.isInteger(segment) && segment >= 0) {
      pins.push({ segment, segmentCount, horizontal: horizontal !== 0, position: horizontal ? y : x });
    }
  }
  return { pins, bends };
}

/** Replaces one aspect's pins, bends or both in `customConnectionData`, and keeps every other record. */
export function writeCustomRoute(
  text: string | undefined,
  aspectIndex: number,
  { pins, bends }: Partial<CustomRoute>,
): string {
  const records = recordsOf(text).filter((record) => {
    const type = fieldsOf(record, aspectIndex)?.[4];
    return !(pins && type === PIN) && !(bends && type === BEND);
  });
  const add = (fields: number[]): number =>
    records.push([0, aspectIndex, ...fields.map(Math.round), 0, 0].join());
  for (const { segment, segmentCount, horizontal, position } of pins ?? []) {
    add([segment, segmentCount, PIN, ...(horizontal ? [1, 0, position] : [0, position, 0])]);
  }
  bends?.forEach(({ x, y }, index) => add([index, bends.length + 1, BEND, 0, x, y]));
  return records.join(';');
}

/** Moves the records of `customConnectionData` to their aspects' new indexes. */
export function renumberCustomRoutes(text: string, newIndex: (aspectIndex: number) => number): string {
  return text.replace(
    /(^|;)(\s*0,)(\d+)(?=,)/g,
    (_, start, version, index) => `${start}${version}${newIndex(Number(index))}`,
  );
}
