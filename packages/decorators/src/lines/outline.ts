import type { Point, Rect, ShapeName } from '@gme/core';
import { slantOf } from '../parts/shapes.js';

/** Whether a shape covers a point, which is given from the shape's centre. */
function covers(shape: ShapeName, { width, height }: Rect, x: number, y: number): boolean {
  const [a, b] = [width / 2, height / 2];
  const [across, down] = [Math.abs(x) / a, Math.abs(y) / b];
  const radius = Math.min(a, b);
  switch (shape) {
    case 'ellipse':
      return Math.hypot(across, down) <= 1;
    case 'diamond':
      return across + down <= 1;
    case 'triangle':
      return across <= (y + b) / height;
    case 'pill':
      return (
        Math.hypot(Math.max(0, Math.abs(x) - a + radius), Math.max(0, Math.abs(y) - b + radius)) <= radius
      );
    case 'hexagon':
      return Math.abs(x) <= a - slantOf(width, height) * down;
    case 'parallelogram':
      return Math.abs(x + (slantOf(width, height) * y) / height) <= a - slantOf(width, height) / 2;
    default:
      return true;
  }
}

/** Routes end on a box's rectangle. This carries an end on, in its direction, until it meets the shape drawn there. */
export function onOutline(end: Point, from: Point, shape: ShapeName, box: Rect): Point {
  const length = Math.hypot(end.x - from.x, end.y - from.y);
  const [dx, dy] = [(end.x - from.x) / length, (end.y - from.y) / length];
  const reach = Math.abs(dx) * box.width + Math.abs(dy) * box.height;
  for (let step = 0; step < reach; step++) {
    const [x, y] = [end.x + dx * step, end.y + dy * step];
    // Within a pixel of a tip, a line already touches it.
    if (covers(shape, box, x - box.x - box.width / 2, y - box.y - box.height / 2))
      return step > 1 ? { x, y } : end;
  }
  return end;
}
