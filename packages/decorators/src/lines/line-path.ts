import type { Point } from '@gme/core';
import { distance } from '@gme/core/internal';

/** The point at `length` from `from` on the way to `to`, and no further. */
export function toward(from: Point, to: Point, length: number): Point {
  const share = Math.min(1, length / (distance(from, to) || 1));
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** A route without points that repeat their neighbour, which have no direction. */
export function distinctPoints(points: readonly Point[]): Point[] {
  return points.filter(
    (point, index) => point.x !== points[index - 1]?.x || point.y !== points[index - 1]?.y,
  );
}

export function written({ x, y }: Point): string {
  return `${Math.round(x * 100) / 100} ${Math.round(y * 100) / 100}`;
}

/** SVG path data through the points of a route, with rounded bends. */
export function linePath(points: readonly Point[], radius = 5): string {
  let path = '';
  points.forEach((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) path += (before ? 'L' : 'M') + written(point);
    else {
      const reach = Math.min(radius, distance(before, point) / 2, distance(point, after) / 2);
      path += `L${written(toward(point, before, reach))}Q${written(point)} ${written(toward(point, after, reach))}`;
    }
  });
  return path;
}
