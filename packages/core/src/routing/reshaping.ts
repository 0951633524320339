// What dragging a bend or a segment does to a route. A page loads this only with the editing tools.

import type { Point } from '../geometry/index.js';
import { distanceToPolyline } from '../geometry/polylines.js';
import type { Route, SegmentPin } from './edges.js';

const SNAP_DISTANCE = 3;
const SNAP_SLOPE = Math.tan((4 * Math.PI) / 180);

/** Moves a dragged bend so that a segment within 3 pixels or 4 degrees of an axis lies on it. */
export function snapBend(point: Point, previous: Point, next: Point): Point {
  const snap = (across: 'x' | 'y', along: 'x' | 'y'): number => {
    const offset = (other: Point): number => Math.abs(other[across] - point[across]);
    const near = [previous, next]
      .filter((other) => {
        return offset(other) <= Math.max(SNAP_DISTANCE, SNAP_SLOPE * Math.abs(other[along] - point[along]));
      })
      .sort((a, b) => offset(a) - offset(b));
    return (near[0] ?? point)[across];
  };
  return { x: snap('x', 'y'), y: snap('y', 'x') };
}

/** The bends of a route, less those that lie in line with their neighbours. */
export function dropStraightBends(route: Route): Point[] {
  const bends: Point[] = [];
  for (let i = 1; i < route.length - 1; i++) {
    const shortcut = [bends.at(-1) ?? route[0]!, route[i + 1]!];
    if (distanceToPolyline(shortcut, route[i]!) > 1.5) bends.push(route[i]!);
  }
  return bends;
}

/** The pins that hold a segment of this route. */
export function activePins(route: Route, pins: readonly SegmentPin[]): SegmentPin[] {
  return pins.filter(({ segment, segmentCount, horizontal, position }) => {
    const [from, to] = [route[segment], route[segment + 1]];
    const across = horizontal ? 'y' : 'x';
    return segmentCount === route.length - 1 && from?.[across] === position && to?.[across] === position;
  });
}

/**
 * The pins after the user drags one segment of a route to a point.
 * Pins made for another shape of the route are dropped.
 */
export function pinSegment(
  route: Route,
  pins: readonly SegmentPin[],
  segment: number,
  to: Point,
): SegmentPin[] {
  const segmentCount = route.length - 1;
  const kept = pins.filter((pin) => pin.segmentCount === segmentCount && pin.segment !== segment);
  if (!route[segment] || !route[segment + 1]) return kept;
  // Told from the first segment, since a pinned route can hold one of no length.
  const horizontal = (route[0]!.y === route[1]!.y) === (segment % 2 === 0);
  const position = Math.round(horizontal ? to.y : to.x);
  return [...kept, { segment, segmentCount, horizontal, position }].sort((a, b) => a.segment - b.segment);
}
