import { around, type Bounds, boundsOf, Grid, grow } from '../geometry/grid.js';
import type { Point, Size } from '../geometry/index.js';

export interface SpreadBox extends Size {
  /** Where the author put it, if anywhere. */
  readonly position?: Point | undefined;
  /** Room to leave below it, for its name, when it has to be moved. */
  readonly labelHeight?: number;
  readonly labelWidth?: number;
}

interface Spot {
  readonly id: string;
  readonly index: number;
  readonly bounds: Bounds;
}

/** Left between boxes that had to be pushed apart: room for a line, or for an arrowhead. */
const PUSH_GAP = 14;
/** Left between boxes that had no place of their own: room for several lines. */
const SHELF_GAP = { x: 56, y: 42 };
const ORIGIN = 28;

/**
 * Positions at which no two boxes overlap, in the order given. A box stays where its author put it unless it
 * overlaps one above or to the left of it; then it is pushed right or down, the shorter way. Boxes with no
 * position, or piled on another, are set in rows below the rest.
 */
export function spreadBoxes(boxes: readonly SpreadBox[]): Point[] {
  const positions = new Array<Point>(boxes.length);
  const placed: number[] = [];
  const loose: number[] = [];
  const piles = new Map<number, Map<number, number>>();
  const pileAt = ({ x }: Point): Map<number, number> => piles.get(x) ?? piles.set(x, new Map()).get(x)!;
  for (const { position } of boxes) {
    if (position) pileAt(position).set(position.y, (pileAt(position).get(position.y) ?? 0) + 1);
  }
  boxes.forEach(({ position }, index) => {
    const isPlaced = position && Number.isFinite(position.x + position.y);
    (isPlaced && pileAt(position).get(position.y) === 1 ? placed : loose).push(index);
  });

  const grid = new Grid<Spot>(256);
  let extent: Bounds | undefined;
  const settle = (index: number, position: Point): void => {
    const { bounds } = spotOf(boxes, index, position);
    positions[index] = position;
    grid.add({ id: '', index, bounds });
    extent = around(extent ?? bounds, bounds, 0);
  };
  const order = (index: number): number => boxes[index]!.position!.x + boxes[index]!.position!.y;
  for (const index of placed.sort((a, b) => order(a) - order(b)))
    settle(index, pushClear(boxes, index, grid));

  // The first of a pile keeps the place if it is free, unless the pile is only where a tool dropped them all.
  const shelved = loose.filter((index) => {
    const { position } = boxes[index]!;
    if (!position || !Number.isFinite(position.x + position.y)) return true;
    if (pileAt(position).get(position.y)! > Math.max(2, placed.length)) return true;
    if (grid.search(grow(spotOf(boxes, index, position).bounds, PUSH_GAP)).length > 0) return true;
    settle(index, position);
    return false;
  });
  shelve(boxes, shelved, extent, positions);
  return positions;
}

function spotOf(boxes: readonly SpreadBox[], index: number, { x, y }: Point): Spot {
  const { width, height } = boxes[index]!;
  return { id: '', index, bounds: boundsOf({ x, y, width, height }) };
}

function pushClear(boxes: readonly SpreadBox[], index: number, grid: Grid<Spot>): Point {
  const box = boxes[index]!;
  const home = box.position!;
  for (let position = home; ;) {
    const { bounds } = spotOf(boxes, index, position);
    const other = grid.search(bounds).find((spot) => overlap(spot.bounds, bounds));
    if (!other) return position;
    const theirs = boxes[other.index]!;
    const x = other.bounds.right + PUSH_GAP;
    const y = other.bounds.bottom + (theirs.labelHeight ?? 0) + PUSH_GAP;
    // Judged at the author's positions, so that a row stays a row however far it has been pushed.
    const right = theirs.position!.x + theirs.width - home.x;
    const down = theirs.position!.y + theirs.height - home.y;
    const goesRight = right / (theirs.width + box.width) <= down / (theirs.height + box.height);
    position = goesRight ? { x, y: position.y } : { x: position.x, y };
  }
}

function overlap(a: Bounds, b: Bounds): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** Rows of about a screen's proportions, on a common pitch so that columns line up. */
function shelve(
  boxes: readonly SpreadBox[],
  indexes: readonly number[],
  above: Bounds | undefined,
  positions: Point[],
): void {
  if (indexes.length === 0) return;
  const widthOf = (index: number): number =>
    Math.max(boxes[index]!.width + SHELF_GAP.x, (boxes[index]!.labelWidth ?? 0) + PUSH_GAP);
  const heightOf = (index: number): number =>
    boxes[index]!.height + (boxes[index]!.labelHeight ?? 0) + SHELF_GAP.y;
  const widths = indexes.map(widthOf).sort((a, b) => a - b);
  const pitch = Math.ceil(widths[Math.floor(widths.length * 0.8)]!);
  const spanOf = (index: number): number => Math.ceil(widthOf(index) / pitch) * pitch;
  const area = indexes.reduce((sum, index) => sum + spanOf(index) * heightOf(index), 0);
  const rowWidth = Math.max(Math.sqrt(area * 1.8), above ? above.right - above.left : 0, 3 * pitch);
  const left = above?.left ?? ORIGIN;
  let x = 0;
  let y = above ? above.bottom + 1.5 * SHELF_GAP.y : ORIGIN;
  let rowHeight = 0;
  for (const index of indexes) {
    const span = spanOf(index);
    if (x > 0 && x + span > rowWidth) [x, y, rowHeight] = [0, y + rowHeight, 0];
    positions[index] = { x: left + x + Math.round((span - SHELF_GAP.x - boxes[index]!.width) / 2), y };
    x += span;
    rowHeight = Math.max(rowHeight, heightOf(index));
  }
}
