import type { Bounds } from '../geometry/grid.js';
import type { Point } from '../geometry/index.js';

/** The direction of travel: 0 along x, 1 along y. */
export type Axis = 0 | 1;

export function otherAxis(axis: Axis): Axis {
  return axis ? 0 : 1;
}

/** A rectangle as a line along one axis meets it: `from` and `to` lie along the line, `low` and `high` across. */
export interface Extent {
  readonly from: number;
  readonly to: number;
  readonly low: number;
  readonly high: number;
}

export function extentOf({ left, top, right, bottom }: Bounds, axis: Axis): Extent {
  return axis
    ? { from: top, to: bottom, low: left, high: right }
    : { from: left, to: right, low: top, high: bottom };
}

export function boundsAlong(axis: Axis, from: number, to: number, low: number, high: number): Bounds {
  return axis
    ? { left: low, top: from, right: high, bottom: to }
    : { left: from, top: low, right: to, bottom: high };
}

/** A stretch of a box's side where a route may begin or end. */
export interface Gate {
  /** The axis and the direction in which a route leaves. */
  readonly axis: Axis;
  readonly sign: number;
  /** Along the axis: where the box ends, and where the route does. They differ for a port inside its box. */
  readonly edge: number;
  readonly tip: number;
  /** Across the axis: the allowed range, and the best place in it. */
  readonly low: number;
  readonly high: number;
  readonly middle: number;
  /** Whether lines that meet here run together: always at a triangle, if need be at a port, never by choice at a dot. */
  readonly sharing: 'always' | 'allowed' | 'avoided';
  /** What it costs to use this gate rather than a better one. */
  readonly toll: number;
}

/**
 * An orthogonal route. Segments are counted from 1: segment i lies at `stops[i]` and runs from
 * `stops[i - 1]` to `stops[i + 1]`. Whatever numbers it holds, the route stays orthogonal and joined.
 */
export interface Path {
  readonly src: Gate;
  readonly dst: Gate;
  readonly stops: readonly number[];
  /** The segments that the user has pinned. */
  readonly pinned: readonly number[] | undefined;
  /** For other routes to judge crowding by: the lowest and highest position of each segment. */
  readonly room: readonly number[] | undefined;
}

export function axisOf(path: Path, segment: number): Axis {
  return segment % 2 ? path.src.axis : otherAxis(path.src.axis);
}

export function withStops(path: Path, stops: readonly number[], pinned = path.pinned): Path {
  return { src: path.src, dst: path.dst, stops, pinned, room: undefined };
}

/** Whether a segment ends on a port, or on a side too small to slide along. */
export function isAnchored({ src, dst, stops }: Path, segment: number): boolean {
  return (segment === 1 && src.low === src.high) || (segment === stops.length - 2 && dst.low === dst.high);
}

/** The port or small side that two paths both leave, or both enter, so that they may run together. */
export function sharedAnchor(a: Path, b: Path): Gate | undefined {
  return isSameAnchor(a.src, b.src) ? a.src : isSameAnchor(a.dst, b.dst) ? a.dst : undefined;
}

export function isSameAnchor(a: Gate, b: Gate): boolean {
  return (
    a.sharing !== 'avoided' &&
    a.low === b.low &&
    a.low === a.high &&
    a.high === b.high &&
    a.tip === b.tip &&
    a.axis === b.axis
  );
}

export function segmentBounds(path: Path, segment: number): Bounds {
  const a = path.stops[segment - 1]!;
  const b = path.stops[segment + 1]!;
  const position = path.stops[segment]!;
  return boundsAlong(axisOf(path, segment), Math.min(a, b), Math.max(a, b), position, position);
}

export function pointsOf(path: Path): Point[] {
  const { stops } = path;
  const points: Point[] = [];
  for (let i = 1; i < stops.length; i++) {
    const along = stops[i - 1]!;
    const across = stops[i]!;
    points.push(axisOf(path, i) ? { x: across, y: along } : { x: along, y: across });
  }
  return points;
}

export function sameNumbers(a: readonly number[] | undefined, b: readonly number[] | undefined): boolean {
  return a === b || (!!a && a.length === b?.length && a.every((value, i) => value === b[i]));
}

export function samePath(a: Path | undefined, b: Path): boolean {
  return (
    !!a &&
    sameNumbers(a.stops, b.stops) &&
    sameGate(a.src, b.src) &&
    sameGate(a.dst, b.dst) &&
    sameNumbers(a.pinned, b.pinned) &&
    sameNumbers(a.room, b.room)
  );
}

function sameGate(a: Gate, b: Gate): boolean {
  return a.axis === b.axis && a.sign === b.sign && a.edge === b.edge && a.low === b.low && a.high === b.high;
}
