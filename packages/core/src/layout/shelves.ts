// Sets boxes that have no place of their own in a table, with connected ones near each other.

import type { Bounds } from '../geometry/grid.js';
import type { Point } from '../geometry/index.js';
import { clamp } from '../geometry/rects.js';
import type { SpreadBox } from './room.js';

const GAP = { x: 56, y: 42 };
const ORIGIN = 28;
/** Added to a gap for each line that probably runs in it. */
const LINE_ROOM = 7;
/** The most moves tried in all, which bounds the time that a huge pile takes. */
const MOST_MOVES = 150_000;

/** A box in the table, or a placed one that pulls on those from above, in columns and rows. */
interface Seat {
  column: number;
  row: number;
  readonly neighbours: Seat[];
}

/** Writes a position for each of `indexes` below `above`, where all other boxes already are. */
export function shelve(
  boxes: readonly SpreadBox[],
  indexes: readonly number[],
  links: readonly (readonly [number, number])[],
  above: Bounds | undefined,
  positions: Point[],
): void {
  const widthOf = (index: number): number =>
    Math.max(boxes[index]!.width, (boxes[index]!.labelWidth ?? 0) - GAP.x / 2);
  const heightOf = (index: number): number => boxes[index]!.height + (boxes[index]!.labelHeight ?? 0);
  const mean = (size: (index: number) => number): number =>
    indexes.reduce((sum, index) => sum + size(index), 0) / indexes.length;
  const pitch = { x: mean(widthOf) + GAP.x, y: mean(heightOf) + GAP.y };
  const left = above?.left ?? ORIGIN;
  const top = above ? above.bottom + 1.5 * GAP.y : ORIGIN;
  // About a screen's proportions, and no narrower than what is above.
  const tableWidth = Math.max(
    Math.sqrt(indexes.length * pitch.x * pitch.y * 1.7),
    (above?.right ?? left) - left,
  );
  const columns = clamp(Math.round(tableWidth / pitch.x), Math.min(3, indexes.length), indexes.length);
  const rows = Math.ceil(indexes.length / columns);

  const seats = indexes.map((_, i): Seat => ({
    column: i % columns,
    row: Math.floor(i / columns),
    neighbours: [],
  }));
  const byIndex = new Map(indexes.map((index, i) => [index, seats[i]!]));
  const anchor = (index: number): Seat => {
    const column = clamp(Math.round((positions[index]!.x - left) / pitch.x), 0, columns - 1);
    return { column, row: -1, neighbours: [] };
  };
  for (const [a, b] of links) {
    if (a === b) continue;
    byIndex.get(a)?.neighbours.push(byIndex.get(b) ?? anchor(b));
    byIndex.get(b)?.neighbours.push(byIndex.get(a) ?? anchor(a));
  }
  shorten(seats, columns, rows, pitch.y / pitch.x);

  const widths = new Array<number>(columns).fill(0);
  const heights = new Array<number>(rows).fill(0);
  for (const [index, { column, row }] of byIndex) {
    widths[column] = Math.max(widths[column]!, widthOf(index));
    heights[row] = Math.max(heights[row]!, boxes[index]!.height + 2 * (boxes[index]!.labelHeight ?? 0));
  }
  const xs = middles(left, widths, GAP.x, busyness(seats, 'column', columns));
  const ys = middles(top, heights, GAP.y - 14, busyness(seats, 'row', rows));
  for (const [index, { column, row }] of byIndex) {
    const { width, height } = boxes[index]!;
    positions[index] = { x: Math.round(xs[column]! - width / 2), y: Math.round(ys[row]! - height / 2) };
  }
}

/** Swaps seats to shorten the links, by annealing with a fixed sequence of pseudo-random numbers. */
function shorten(seats: readonly Seat[], columns: number, rows: number, rowWeight: number): void {
  const linked = seats.filter(({ neighbours }) => neighbours.length > 0);
  const table: (Seat | undefined)[] = [...seats];
  const lengthAt = (seat: Seat | undefined): number => {
    let length = 0;
    for (const other of seat?.neighbours ?? []) {
      const across = Math.abs(other.column - seat!.column);
      const down = Math.abs(other.row - seat!.row);
      length += across + down * rowWeight + (across && down ? 0.3 : 0);
    }
    return length;
  };
  const put = (seat: Seat | undefined, column: number, row: number): void => {
    table[row * columns + column] = seat;
    if (seat) [seat.column, seat.row] = [column, row];
  };
  let state = 1;
  const random = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  const moves = Math.min(MOST_MOVES, linked.length * 1000);
  for (let move = 0; move < moves; move++) {
    const seat = linked[move % linked.length]!;
    const { column, row, neighbours } = seat;
    const near = neighbours[Math.floor(random() * neighbours.length)]!;
    const toColumn = clamp(near.column + Math.round((random() - 0.5) * 4), 0, columns - 1);
    const toRow = clamp(near.row + Math.round((random() - 0.5) * 4), 0, rows - 1);
    const other = table[toRow * columns + toColumn];
    // A hub is costly to weigh and seldom worth moving.
    if (random() * 16 > 256 / Math.max(neighbours.length, other?.neighbours.length ?? 0)) continue;
    const before = lengthAt(seat) + lengthAt(other);
    put(other, column, row);
    put(seat, toColumn, toRow);
    const heat = 2 * (1 - move / moves) ** 2;
    if (lengthAt(seat) + lengthAt(other) - before < -heat * Math.log(random())) continue;
    put(other, toColumn, toRow);
    put(seat, column, row);
  }
}

/** For each column or row, how many lines of its boxes cannot go straight to a neighbour. */
function busyness(seats: readonly Seat[], by: 'column' | 'row', count: number): number[] {
  const lines = new Array<number>(count).fill(0);
  for (const seat of seats) {
    for (const { column, row } of seat.neighbours) {
      if (Math.abs(column - seat.column) + Math.abs(row - seat.row) > 1) lines[seat[by]]!++;
    }
  }
  return lines;
}

function middles(start: number, sizes: readonly number[], gap: number, lines: readonly number[]): number[] {
  return sizes.map((size, i) => {
    const middle = start + size / 2;
    start += size + gap + Math.min(140, (LINE_ROOM * (lines[i]! + (lines[i + 1] ?? 0))) / 6);
    return middle;
  });
}
