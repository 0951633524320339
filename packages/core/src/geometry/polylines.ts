import { clamp } from './rects.js';
import type { Point } from './shapes.js';

export interface PolylineHit {
  readonly point: Point;
  readonly distance: number;
  /** The segment from `points[segment]` to `points[segment + 1]`. */
  readonly segment: number;
}

/** The place on a polyline nearest to a point; undefined when the line has no segment. */
export function nearestOnPolyline(points: readonly Point[], to: Point): PolylineHit | undefined {
  let nearest: PolylineHit | undefined;
  for (let segment = 0; segment + 1 < points.length; segment++) {
    const from = points[segment]!;
    const dx = points[segment + 1]!.x - from.x;
    const dy = points[segment + 1]!.y - from.y;
    const share = clamp(((to.x - from.x) * dx + (to.y - from.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const point = { x: from.x + share * dx, y: from.y + share * dy };
    const distance = Math.hypot(to.x - point.x, to.y - point.y);
    if (!nearest || distance < nearest.distance) nearest = { point, distance, segment };
  }
  return nearest;
}

export function distanceToPolyline(points: readonly Point[], to: Point): number {
  return nearestOnPolyline(points, to)?.distance ?? Infinity;
}

export function samePoints(a: readonly Point[], b: readonly Point[]): boolean {
  return a.length === b.length && a.every((point, i) => point.x === b[i]!.x && point.y === b[i]!.y);
}
