import { around, type Bounds, Grid, grow } from '../geometry/grid.js';
import type { Point } from '../geometry/index.js';
import { isRoomy, LEAST_GAP, spotOf, type Spot, type SpreadBox } from './room.js';
import { shelve } from './shelves.js';

/** Left between boxes that had to be pushed apart: room for a line, or for an arrowhead. */
const PUSH_GAP = 14;
/** The same in a crowd, where many lines have to pass between any two boxes. */
const CROWD_GAP = 42;

/**
 * Positions at which no two boxes overlap, in the order given. A box stays where its author put it unless it
 * overlaps one above or to the left of it; then it is pushed right or down, the shorter way. Boxes with no
 * position, or piled on another, are set in a table below the rest. `links` gives the connections as
 * pairs of indexes, and is called only if some boxes have to be moved or nearly touch.
 */
export function spreadBoxes(
  boxes: readonly SpreadBox[],
  links: () => (readonly [number, number])[] = () => [],
): Point[] {
  if (isRoomy(boxes)) return boxes.map(({ position }) => position!);
  let linked: Set<number> | undefined;
  const isLinked = (index: number): boolean => (linked ??= new Set(links().flat())).has(index);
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

  let grid!: Grid<Spot>;
  let extent: Bounds | undefined;
  const settle = (index: number, position: Point): void => {
    const { bounds } = spotOf(boxes, index, position);
    positions[index] = position;
    grid.add({ id: '', index, bounds });
    extent = around(extent ?? bounds, bounds, 0);
  };
  const order = (index: number): number => boxes[index]!.position!.x + boxes[index]!.position!.y;
  placed.sort((a, b) => order(a) - order(b));
  for (const gap of [PUSH_GAP, CROWD_GAP]) {
    grid = new Grid(256);
    extent = undefined;
    for (const index of placed) settle(index, pushClear(boxes, index, grid, isLinked, gap));
    const pushed = placed.filter((index) => positions[index] !== boxes[index]!.position && isLinked(index));
    // With so many moved, little is left of the author's layout to keep close to.
    if (pushed.length < Math.max(5, placed.length / 3)) break;
  }

  // The first of a pile keeps the place if it is free, unless the pile is only where a tool dropped them all.
  const shelved = loose.filter((index) => {
    const { position } = boxes[index]!;
    if (!position || !Number.isFinite(position.x + position.y)) return true;
    if (pileAt(position).get(position.y)! > Math.max(2, placed.length)) return true;
    if (grid.search(grow(spotOf(boxes, index, position).bounds, PUSH_GAP)).length > 0) return true;
    settle(index, position);
    return false;
  });
  if (shelved.length > 0) shelve(boxes, shelved, links(), extent, positions);
  return positions;
}

function pushClear(
  boxes: readonly SpreadBox[],
  index: number,
  grid: Grid<Spot>,
  isLinked: (index: number) => boolean,
  gap: number,
): Point {
  const box = boxes[index]!;
  const home = box.position!;
  for (let position = home; ;) {
    const { bounds } = spotOf(boxes, index, position);
    const room = grow(bounds, position === home ? LEAST_GAP : gap);
    const other = grid.search(room).find((spot) => {
      if (!overlap(spot.bounds, room)) return false;
      return position !== home || overlap(spot.bounds, bounds) || isLinked(index) || isLinked(spot.index);
    });
    if (!other) return position;
    const theirs = boxes[other.index]!;
    const x = other.bounds.right + gap;
    const y = other.bounds.bottom + (theirs.labelHeight ?? 0) + gap;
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
