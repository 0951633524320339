import type { Point, Rect } from '@gme/core';
import { contains, inflate } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { Box } from '../../canvas/tool.js';
import { shifted } from '../subjects.js';

const clearance = 14;
const leastStep = 21;
const steps = 20;

/** The least shift that gives a rectangle room of its own, in view if there is any. `ignored` boxes are leaving. */
export function freeOffset(rect: Rect, { diagram, viewport }: Canvas, ignored?: ReadonlySet<Box>): Point {
  const at = (offset: Point): Rect => ({ ...rect, ...shifted(rect, offset) });
  const isFree = (place: Rect): boolean => diagram.boxesIn(place).every((box) => ignored?.has(box));
  if (isFree(rect)) return { x: 0, y: 0 };
  const stepOf = (length: number): number => leastStep * Math.ceil(length / 6 / leastStep || 1);
  const offsets: Point[] = [];
  for (let column = -steps; column <= steps; column++) {
    for (let row = -steps; row <= steps; row++)
      offsets.push({ x: column * stepOf(rect.width), y: row * stepOf(rect.height) });
  }
  // In line with where it was, and onward rather than back, looks meant.
  const cost = ({ x, y }: Point): number => Math.abs(x) * (x < 0 ? 1.6 : 1) + Math.abs(y) * (y < 0 ? 1.6 : 1);
  let outOfView: Point | undefined;
  for (const offset of offsets.sort((a, b) => cost(a) - cost(b))) {
    const place = at(offset);
    const inView = contains(viewport.area, place);
    if (place.x < Math.min(0, rect.x) || place.y < Math.min(0, rect.y) || (outOfView && !inView)) continue;
    if (!isFree(inflate(place, clearance))) continue;
    if (inView) return offset;
    outOfView = offset;
  }
  const all = diagram.bounds!;
  return outOfView ?? { x: Math.ceil(all.x + all.width + 2 * clearance - rect.x), y: 0 };
}
