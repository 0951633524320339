import type { Point, Rect } from '@gme/core';
import { union } from '@gme/core/internal';
import type { Movable } from '../../tools/move.js';

export type Axis = 'x' | 'y';

const lengthOf = (rect: Rect, axis: Axis): number => (axis === 'x' ? rect.width : rect.height);

function placed({ rect: { x, y } }: Movable, axis: Axis, position: number): Point {
  return { x, y, [axis]: Math.round(position) };
}

/** Lines items up within their common extent: at its start for a `share` of 0, at its end for 1. */
export function aligned(items: readonly Movable[], axis: Axis, share: number): Map<Movable, Point> {
  const extent = union(items.map(({ rect }) => rect))!;
  const room = ({ rect }: Movable): number => lengthOf(extent, axis) - lengthOf(rect, axis);
  return new Map(items.map((item) => [item, placed(item, axis, extent[axis] + share * room(item))]));
}

/** Makes the gaps between items equal, within their common extent. */
export function distributed(items: readonly Movable[], axis: Axis): Map<Movable, Point> {
  const extent = union(items.map(({ rect }) => rect))!;
  const middle = ({ rect }: Movable): number => rect[axis] + lengthOf(rect, axis) / 2;
  const taken = items.reduce((sum, { rect }) => sum + lengthOf(rect, axis), 0);
  const gap = (lengthOf(extent, axis) - taken) / (items.length - 1);
  const positions = new Map<Movable, Point>();
  let next = extent[axis];
  for (const item of items.toSorted((a, b) => middle(a) - middle(b))) {
    positions.set(item, placed(item, axis, next));
    next += lengthOf(item.rect, axis) + gap;
  }
  return positions;
}
