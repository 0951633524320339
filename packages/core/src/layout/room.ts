// Every diagram is checked for room. Few need spreading, so a page loads that on demand.

import { type Bounds, Grid, grow } from '../geometry/grid.js';
import type { Point, Size } from '../geometry/index.js';

export interface SpreadBox extends Size {
  /** Where the author put it, if anywhere. */
  readonly position?: Point | undefined;
  /** Room to leave below it, for its name, when it has to be moved. */
  readonly labelHeight?: number;
  readonly labelWidth?: number;
}

export interface Spot {
  readonly id: string;
  readonly index: number;
  readonly bounds: Bounds;
}

/** A box with connections needs this much room beside it, as in GME. */
export const LEAST_GAP = 7;

/** The usual case, which needs no sorting: every box has a position and room around it. */
export function isRoomy(boxes: readonly SpreadBox[]): boolean {
  const grid = new Grid<Spot>(512);
  return boxes.every(({ position }, index) => {
    if (!position || !Number.isFinite(position.x + position.y)) return false;
    const spot = spotOf(boxes, index, position);
    const isAlone = grid.search(grow(spot.bounds, LEAST_GAP)).length === 0;
    grid.add(spot);
    return isAlone;
  });
}

export function spotOf(boxes: readonly SpreadBox[], index: number, { x, y }: Point): Spot {
  const { width, height } = boxes[index]!;
  return { id: '', index, bounds: { left: x, top: y, right: x + width, bottom: y + height } };
}
