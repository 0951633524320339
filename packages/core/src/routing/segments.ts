import { clamp } from '../geometry/rects.js';
import type { Draft } from './drafts.js';
import { type Axis, axisOf, type Gate, isAnchored, type Path, sameNumbers, samePath } from './paths.js';

/** How far one segment of a path can move sideways without touching a box or changing the path's shape. */
export interface Slack {
  readonly low: number;
  readonly high: number;
  /** What lies beyond `low` and `high` that the segment should keep its distance from; `FAR` if nothing. */
  readonly lowWall: number;
  readonly highWall: number;
  /** Where it would lie if it were alone. */
  readonly wanted: number;
}

/** Counts as part of the box next to an end, so that crowding eats into an arrowhead's room last. */
const ARROW_ROOM = 6;
/** Not Infinity, and other results are rounded, because engines store small integers far more cheaply. */
const FAR = 2 ** 28;
const WALL_DISTANCE = 2;
const CORNER_DISTANCE = 3;

/** The side to which a path turns after a segment's start (step -1) or end (step 1); 0 if it stops there. */
export function turnAt(stops: readonly number[], index: number, step: number): number {
  const beyond = index + 2 * step;
  return beyond < 0 || beyond >= stops.length ? 0 : Math.sign(stops[beyond]! - stops[index]!);
}

export function slackOf(path: Path, index: number, draft: Draft, margin: number): Slack {
  const { stops } = path;
  const position = stops[index]!;
  const last = stops.length - 2;
  if (isAnchored(path, index) || path.pinned?.includes(index)) return fixedAt(position);
  const axis: Axis = axisOf(path, index);
  const { window } = draft.problem;
  let low = axis ? window.left : window.top;
  let high = axis ? window.right : window.bottom;
  let lowWall = -FAR;
  let highWall = FAR;

  for (let step = -1; step <= 1; step += 2) {
    const gate: Gate = step < 0 ? path.src : path.dst;
    const fromEnd = step < 0 ? index - 1 : last - index;
    if (fromEnd === 0) {
      low = Math.max(low, gate.low);
      high = Math.min(high, gate.high);
    } else if (fromEnd === 1 && gate.sign > 0) {
      low = Math.max(low, gate.edge + WALL_DISTANCE);
      lowWall = Math.max(lowWall, gate.edge + ARROW_ROOM);
    } else if (fromEnd === 1) {
      high = Math.min(high, gate.edge - WALL_DISTANCE);
      highWall = Math.min(highWall, gate.edge - ARROW_ROOM);
    } else {
      // The next parallel segment moves at the same time, so each may use half of the way between them.
      const parallel = stops[index + 2 * step]!;
      const limit = isAnchored(path, index + 2 * step) ? parallel : Math.round((parallel + position) / 2);
      if (parallel <= position) low = Math.max(low, limit + WALL_DISTANCE);
      if (parallel >= position) high = Math.min(high, limit - WALL_DISTANCE);
    }
  }

  const forward = stops[index - 1]! < stops[index + 1]! ? 1 : -1;
  const start = stops[index - 1]! - (index === 1 ? 0 : forward * CORNER_DISTANCE);
  const end = stops[index + 1]! + (index === last ? 0 : forward * CORNER_DISTANCE);
  const from = Math.min(start, end);
  const to = Math.max(start, end);
  const obstacles = draft.problem.surroundings[axis];
  for (let i = 0; i < obstacles.length; i++) {
    const obstacle = obstacles[i]!;
    if (obstacle.to <= from || obstacle.from >= to) continue;
    // A label has blank space around its text, so lines may come nearer to it.
    const give = obstacle.isLabel ? 4 : 0;
    if (obstacle.high < position) {
      low = Math.max(low, obstacle.high + WALL_DISTANCE - give);
      lowWall = Math.max(lowWall, obstacle.high - give);
    } else if (obstacle.low > position) {
      high = Math.min(high, obstacle.low - WALL_DISTANCE + give);
      highWall = Math.min(highWall, obstacle.low + give);
    }
  }
  low = Math.min(low, position);
  high = Math.max(high, position);

  const isStep = turnAt(stops, index, -1) * turnAt(stops, index, 1) < 0;
  const wanted = isStep ? clamp(Math.round((low + high) / 2), low, high) : position;
  return {
    low: Math.max(low, Math.min(position, wanted) - margin),
    high: Math.min(high, Math.max(position, wanted) + margin),
    lowWall,
    highWall,
    wanted,
  };
}

function fixedAt(position: number): Slack {
  return { low: position, high: position, lowWall: -FAR, highWall: FAR, wanted: position };
}

/** A path about to be spread along one axis. */
export interface Layer<Owner> {
  readonly owner: Owner;
  readonly path: Path;
  /** The lowest and highest position of each segment, while those across this axis are still to be spread. */
  readonly room: number[] | undefined;
  readonly segments: Segment<Owner>[];
}

export interface Segment<Owner = { readonly id: string }> extends Slack {
  readonly layer: Layer<Owner>;
  readonly index: number;
  readonly from: number;
  readonly to: number;
  /** The step along the path, 1 or -1, that leads to `to`. */
  readonly forward: number;
  /** Where it was put. */
  position: number;
  /** The segments it was placed with; absent while it waits to be placed. */
  bundle: Segment<Owner>[] | undefined;
  /** The cells of the index that list it. */
  cells: Segment<Owner>[][] | undefined;
}

/** Measures a path. The vertical segments are spread first, so that layer also notes the others' room. */
export function layerOf<Owner>(
  owner: Owner,
  path: Path,
  axis: Axis,
  draft: Draft,
  margin: number,
): Layer<Owner> {
  const { stops } = path;
  const count = stops.length - 2;
  const first = path.src.axis === axis ? 1 : 2;
  const segments = new Array<Segment<Owner>>((count - first + 2) >> 1);
  const layer: Layer<Owner> = {
    owner,
    path,
    room: axis ? roomOf(path, draft, margin, 0) : undefined,
    segments,
  };
  for (let index = first; index <= count; index += 2) {
    const { low, high, lowWall, highWall, wanted } = slackOf(path, index, draft, margin);
    const start = stops[index - 1]!;
    const end = stops[index + 1]!;
    if (layer.room) {
      layer.room[2 * index - 2] = low;
      layer.room[2 * index - 1] = high;
    }
    segments[(index - 1) >> 1] = {
      low,
      high,
      lowWall,
      highWall,
      wanted,
      layer,
      index,
      from: Math.min(start, end),
      to: Math.max(start, end),
      forward: start < end ? 1 : -1,
      position: wanted,
      bundle: undefined,
      cells: undefined,
    };
  }
  return layer;
}

/** The lowest and highest position of each segment in turn, or of those along one axis. */
export function roomOf(path: Path, draft: Draft, margin: number, axis?: Axis): number[] {
  const room = new Array<number>(2 * path.stops.length - 4).fill(0);
  for (let index = 1; index < path.stops.length - 1; index++) {
    if (axis !== undefined && axis !== axisOf(path, index)) continue;
    const { low, high } = slackOf(path, index, draft, margin);
    room[2 * index - 2] = low;
    room[2 * index - 1] = high;
  }
  return room;
}

export function sameLayer<Owner>(a: Layer<Owner>, b: Layer<Owner>): boolean {
  const sameSlack = (p: Slack, q: Slack): boolean =>
    p.low === q.low &&
    p.high === q.high &&
    p.lowWall === q.lowWall &&
    p.highWall === q.highWall &&
    p.wanted === q.wanted;
  return (
    samePath(a.path, b.path) &&
    sameNumbers(a.room, b.room) &&
    a.segments.every((segment, i) => sameSlack(segment, b.segments[i]!))
  );
}
