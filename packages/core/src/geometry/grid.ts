import type { Rect } from './shapes.js';

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function boundsOf({ x, y, width, height }: Rect): Bounds {
  return { left: x, top: y, right: x + width, bottom: y + height };
}

export function around(a: Bounds, b: Bounds, margin: number): Bounds {
  return {
    left: Math.min(a.left, b.left) - margin,
    top: Math.min(a.top, b.top) - margin,
    right: Math.max(a.right, b.right) + margin,
    bottom: Math.max(a.bottom, b.bottom) + margin,
  };
}

export function grow(bounds: Bounds, margin: number): Bounds {
  return around(bounds, bounds, margin);
}

export function meet(a: Bounds, b: Bounds): boolean {
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

export function encloses(outer: Bounds, inner: Bounds): boolean {
  return (
    outer.left <= inner.left &&
    outer.top <= inner.top &&
    outer.right >= inner.right &&
    outer.bottom >= inner.bottom
  );
}

export interface GridItem {
  readonly id: string;
  /** Must not change while the item is in a grid. */
  readonly bounds: Bounds;
}

interface Cell<T> {
  readonly column: number;
  readonly row: number;
  readonly items: T[];
  sorted: boolean;
}

/** An item that covers more cells than this is kept in one list, which every search reads. */
const MOST_CELLS = 256;

export function byId(a: { readonly id: string }, b: { readonly id: string }): number {
  return a.id < b.id ? -1 : a.id > b.id ? 1 : 0;
}

/**
 * A spatial index with constant-time edits. Unlike a tree's, the order of its answers depends only on what
 * it holds and never on its history, which deterministic routing needs.
 */
export class Grid<T extends GridItem> {
  private readonly cells = new Map<number, Cell<T>>();
  private readonly oversize: Cell<T> = { column: 0, row: 0, items: [], sorted: true };

  constructor(private readonly cellSize: number) {}

  add(item: T): void {
    const cells = this.homesOf(item);
    for (let i = 0; i < cells.length; i++) {
      cells[i]!.items.push(item);
      cells[i]!.sorted = false;
    }
  }

  remove(item: T): void {
    for (const { items } of this.homesOf(item)) {
      const index = items.indexOf(item);
      if (index >= 0) items.splice(index, 1);
    }
  }

  /** The items that touch an area. */
  search(area: Bounds): T[] {
    const found: T[] = [];
    const size = this.cellSize;
    for (const cell of this.cellsIn(area, false)) {
      // An item is reported by the first of its cells that the area touches.
      const left = cell.column * size;
      const top = cell.row * size;
      const isFirstColumn = left <= area.left;
      const isFirstRow = top <= area.top;
      const items = itemsOf(cell);
      for (let i = 0; i < items.length; i++) {
        const item = items[i]!;
        const { bounds } = item;
        if (
          (isFirstColumn || bounds.left >= left) &&
          (isFirstRow || bounds.top >= top) &&
          meet(bounds, area)
        ) {
          found.push(item);
        }
      }
    }
    if (this.oversize.items.length === 0) return found;
    for (const item of itemsOf(this.oversize)) if (meet(item.bounds, area)) found.push(item);
    return found;
  }

  private homesOf({ bounds }: T): Cell<T>[] {
    return this.cellCount(bounds) > MOST_CELLS ? [this.oversize] : this.cellsIn(bounds, true);
  }

  private cellCount({ left, top, right, bottom }: Bounds): number {
    const count = ((right - left) / this.cellSize + 1) * ((bottom - top) / this.cellSize + 1);
    return Math.max(Math.abs(left), Math.abs(top)) < 2 ** 24 * this.cellSize ? count : Infinity;
  }

  private cellsIn(area: Bounds, create: boolean): Cell<T>[] {
    const left = Math.floor(area.left / this.cellSize);
    const top = Math.floor(area.top / this.cellSize);
    const right = Math.floor(area.right / this.cellSize);
    const bottom = Math.floor(area.bottom / this.cellSize);
    if (!create && this.cellCount(area) > MOST_CELLS + this.cells.size) {
      return [...this.cells.values()]
        .filter(({ column, row }) => column >= left && column <= right && row >= top && row <= bottom)
        .sort((a, b) => a.row - b.row || a.column - b.column);
    }
    const cells: Cell<T>[] = [];
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const key = cellKey(column, row);
        let cell = this.cells.get(key);
        if (!cell && create) this.cells.set(key, (cell = { column, row, items: [], sorted: true }));
        if (cell) cells.push(cell);
      }
    }
    return cells;
  }
}

/** One number for two integers, small when they are, because maps are quickest with small keys. */
export function cellKey(column: number, row: number): number {
  const a = column < 0 ? -2 * column - 1 : 2 * column;
  const b = row < 0 ? -2 * row - 1 : 2 * row;
  return a < b ? b * b + a : a * a + a + b;
}

function itemsOf<T extends GridItem>(cell: Cell<T>): T[] {
  if (!cell.sorted) cell.items.sort(byId);
  cell.sorted = true;
  return cell.items;
}
