import { type Bounds, grow, meet } from '../geometry/grid.js';
import { COMFORTABLE_GAP, CROSSING_COST, CROWDING_RATE, OVERLAP_RATE } from './costs.js';
import {
  type Axis,
  axisOf,
  extentOf,
  isAnchored,
  isSameAnchor,
  type Path,
  segmentBounds,
  sharedAnchor,
} from './paths.js';

interface Stretch {
  readonly position: number;
  readonly from: number;
  readonly to: number;
  /** The cost of crossing it, and of each pixel of lying on it. */
  readonly toll: number;
  readonly rate: number;
  /** The width that it can move in to make way; infinite if that is of no concern. */
  readonly room: number;
  /** The positions at which a parallel line is in its way. */
  readonly low: number;
  readonly high: number;
}

/** Routes that meet at a corner may or may not cross once they are spread apart. */
const TOUCH_SHARE = 0.25;
/** Routes of the same box can often be untangled by ordering their ends. */
const RELATED_SHARE = 0.4;
const OVERLAP_DISTANCE = 4;
/** Routes further apart than this never crowd each other. */
export const CROWDING_DISTANCE = 40;

/** What it costs to run along one line: triples of from, to and rate, and pairs of place and toll. */
export interface Charges {
  readonly rates: number[];
  readonly tolls: number[];
}

export function chargeBetween({ rates, tolls }: Charges, a: number, b: number): number {
  const from = a < b ? a : b;
  const to = a < b ? b : a;
  let cost = 0;
  for (let i = 0; i < rates.length; i += 3) {
    const length = Math.min(to, rates[i + 1]!) - Math.max(from, rates[i]!);
    if (length > 0) cost += length * rates[i + 2]!;
  }
  for (let i = 0; i < tolls.length; i += 2) {
    const at = tolls[i]!;
    if (at >= from && at <= to) cost += tolls[i + 1]! * (at === from || at === to ? TOUCH_SHARE : 1);
  }
  return cost;
}

/** The other routes around one route, as costs for its search. */
export class Traffic {
  private readonly stretches: [Stretch[], Stretch[]] = [[], []];
  private readonly extents;

  constructor(
    private readonly own: Path,
    area: Bounds,
    private readonly mindsCrossings: boolean,
  ) {
    this.extents = [extentOf(area, 0), extentOf(area, 1)] as const;
  }

  add(path: Path, related: boolean): void {
    const { stops } = path;
    const toll = related ? CROSSING_COST * RELATED_SHARE : CROSSING_COST;
    for (let i = 1; i < stops.length - 1; i++) {
      const axis = axisOf(path, i);
      const area = this.extents[axis];
      const position = stops[i]!;
      const from = Math.min(stops[i - 1]!, stops[i + 1]!);
      const to = Math.max(stops[i - 1]!, stops[i + 1]!);
      if (to < area.from || from > area.to) continue;
      if (position < area.low - CROWDING_DISTANCE || position > area.high + CROWDING_DISTANCE) continue;
      let low = position - OVERLAP_DISTANCE;
      let high = position + OVERLAP_DISTANCE;
      let rate = 0;
      let room = Infinity;
      if (isAnchored(path, i)) rate = sharesTrunk(this.own, path, i) ? 0 : OVERLAP_RATE;
      else if (path.room && !sharedAnchor(this.own, path)) {
        room = path.room[2 * i - 1]! - path.room[2 * i - 2]!;
        low = Math.max(path.room[2 * i - 2]! - OVERLAP_DISTANCE, position - CROWDING_DISTANCE);
        high = Math.min(path.room[2 * i - 1]! + OVERLAP_DISTANCE, position + CROWDING_DISTANCE);
      }
      if (rate || this.mindsCrossings)
        this.stretches[axis].push({ position, from, to, toll, rate, room, low, high });
    }
  }

  /** Adds the charges on a line to `charges`. */
  charge(axis: Axis, position: number, { rates, tolls }: Charges): void {
    for (const stretch of this.mindsCrossings ? this.stretches[axis ? 0 : 1] : []) {
      if (position < stretch.from || position > stretch.to) continue;
      const touches = position === stretch.from || position === stretch.to;
      tolls.push(stretch.position, touches ? stretch.toll * TOUCH_SHARE : stretch.toll);
    }
    const beside = this.stretches[axis].filter(({ low, high }) => position > low && position < high);
    for (const { from, to, rate, room } of beside) {
      if (rate) rates.push(from, to, rate);
      if (room > COMFORTABLE_GAP * beside.length) continue;
      let sharing = 0;
      for (const other of beside) if (other.from < to && other.to > from) sharing++;
      const lack = COMFORTABLE_GAP - room / sharing;
      if (lack > 0) rates.push(from, to, (CROWDING_RATE * lack * lack) / sharing);
    }
  }

  /** What the route pays as it stands. */
  ownCost(): number {
    const { stops } = this.own;
    let cost = 0;
    for (let i = 1; i < stops.length - 1; i++) {
      const charges = { rates: [], tolls: [] };
      this.charge(axisOf(this.own, i), stops[i]!, charges);
      cost += chargeBetween(charges, stops[i - 1]!, stops[i + 1]!);
    }
    return cost;
  }
}

/** Whether a segment of one path lies on an end segment of another that cannot move aside. */
export function overlays(own: Path, segment: number, other: Path): boolean {
  const a = own.stops;
  const b = other.stops;
  for (let i = 1; i < b.length - 1; i += Math.max(1, b.length - 3)) {
    if (Math.abs(b[i]! - a[segment]!) >= OVERLAP_DISTANCE || !isAnchored(other, i)) continue;
    if (axisOf(other, i) !== axisOf(own, segment) || sharesTrunk(own, other, i)) continue;
    if (meet(grow(segmentBounds(own, segment), OVERLAP_DISTANCE), segmentBounds(other, i))) return true;
  }
  return false;
}

/** Routes that leave one port, or enter one, rightly run together there. */
function sharesTrunk(own: Path, other: Path, segment: number): boolean {
  return (
    (segment === 1 && isSameAnchor(own.src, other.src)) ||
    (segment === other.stops.length - 2 && isSameAnchor(own.dst, other.dst))
  );
}
