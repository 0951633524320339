import type { Point, Rect } from '@gme/core';
import { inflate, intersects, union } from '@gme/core/internal';
import type { Canvas } from './canvas.js';
import { appendElement } from './dom.js';
import { Sketcher } from './sketcher.js';
import type { Item } from './tool.js';

/** In device pixels. The browser copies a whole tile whenever a part of it changes. */
const tileSize = 256;
/** While zooming, tiles are stretched by up to this factor, and are repainted when it stops. */
const largestStretch = 1.6;
const zoomPause = 120;
const spareTiles = 48;
/** With more changes than this it is quicker to repaint everything than to find out where they are. */
const manyChanges = 1000;

interface Tile {
  /** A tile gets a bitmap only once there is something on it. */
  element?: HTMLCanvasElement;
  /** The part of the diagram that it shows. */
  readonly cell: Rect;
  /** The part that is out of date. It may reach beyond the cell. */
  dirty: Rect | undefined;
}

/** Shows thousands of items from far away, as silhouettes on a grid of bitmaps that panning reuses. */
export class TileLayer {
  readonly #canvas: Canvas;
  readonly #element: HTMLElement;
  readonly #sketcher: Sketcher;
  /** Tiles are painted here and handed over, which clears it. Chromium would visit each 2D canvas in every frame of a pan. */
  readonly #scratch = new OffscreenCanvas(tileSize, tileSize);
  readonly #tiles = new Map<string, Tile>();
  /** Where each item was when it was last painted. */
  #painted = new WeakMap<Item, readonly (Point | Rect)[]>();
  /** Device pixels per diagram pixel on the present tiles. */
  #scale = 0;
  #zoom = 0;
  #zoomTimer: number | undefined;

  constructor(canvas: Canvas, element: HTMLElement) {
    this.#canvas = canvas;
    this.#element = element;
    this.#sketcher = new Sketcher(canvas);
  }

  paint(changes: ReadonlySet<Item>): void {
    const { area, zoom } = this.#canvas.viewport;
    this.#followZoom(zoom);
    const stale = this.#sketcher.takeStale();
    if (changes.size + stale.length > manyChanges) this.#spoilAll();
    else for (const item of [...changes, ...stale]) this.#spoil(item);
    const inView = this.#tilesOver(area);
    for (const tile of inView) if (tile.dirty) this.#repaint(tile, tile.dirty);
    for (const [key, tile] of this.#tiles) {
      if (inView.has(tile) || (!tile.dirty && this.#tiles.size <= inView.size + spareTiles)) continue;
      tile.element?.remove();
      this.#tiles.delete(key);
    }
  }

  /** Paints everything afresh in the next `paint`, in the colours of the moment. */
  invalidate(): void {
    this.#sketcher.reset();
    this.#spoilAll();
  }

  clear(): void {
    clearTimeout(this.#zoomTimer);
    this.#element.replaceChildren();
    this.#tiles.clear();
    this.#painted = new WeakMap();
    this.#scale = this.#zoom = 0;
  }

  dispose(): void {
    this.clear();
    this.#sketcher.dispose();
  }

  #followZoom(zoom: number): void {
    const scale = zoom * devicePixelRatio;
    if (zoom === this.#zoom && (scale === this.#scale || this.#zoomTimer !== undefined)) return;
    const stretch = scale / this.#scale;
    clearTimeout(this.#zoomTimer);
    this.#zoomTimer = undefined;
    if (zoom !== this.#zoom && stretch < largestStretch && stretch > 1 / largestStretch) {
      this.#zoomTimer = window.setTimeout(() => {
        this.#zoomTimer = undefined;
        this.#canvas.requestPaint();
      }, zoomPause);
    } else {
      this.clear();
      this.#scale = scale;
    }
    this.#zoom = zoom;
    this.#element.style.transform = `scale(${zoom / this.#scale})`;
  }

  #placeOf(item: Item): readonly (Point | Rect)[] {
    if (item.type === 'line') return this.#canvas.diagram.routeOf(item)!;
    return [item.type === 'box' ? item.bounds : item.rect];
  }

  #spoilAll(): void {
    for (const tile of this.#tiles.values()) tile.dirty = tile.cell;
  }

  #spoil(item: Item): void {
    const before = this.#painted.get(item) ?? [];
    const now = this.#canvas.diagram.has(item) ? this.#placeOf(item) : [];
    for (const place of item.type === 'line' ? [differenceOf(before, now)] : [before, now]) {
      const area = place.length > 0 && inflate(union(place)!, 2 / this.#scale);
      if (!area) continue;
      for (const tile of this.#tiles.values()) {
        if (intersects(area, tile.cell)) tile.dirty = union([area, tile.dirty ?? area]);
      }
    }
  }

  #repaint(tile: Tile, dirty: Rect): void {
    tile.dirty = undefined;
    if (!tile.element && this.#isBlank(tile.cell)) return;
    const scratch = this.#scratch;
    if (tile.element) scratch.getContext('2d')!.drawImage(tile.element, 0, 0);
    for (const item of this.#sketcher.sketch(scratch, tile.cell, dirty))
      this.#painted.set(item, this.#placeOf(item));
    tile.element ??= this.#addBitmap(tile.cell);
    tile.element.getContext('bitmaprenderer')!.transferFromImageBitmap(scratch.transferToImageBitmap());
  }

  #isBlank(cell: Rect): boolean {
    const { diagram } = this.#canvas;
    const area = inflate(cell, 2 / this.#scale);
    return !diagram.boxesIn(area)[0] && !diagram.linesIn(area)[0] && !diagram.notesIn(area)[0];
  }

  #addBitmap({ x, y }: Rect): HTMLCanvasElement {
    const element = appendElement(this.#element, 'canvas', 'tile');
    element.width = element.height = tileSize;
    element.style.left = `${Math.round(x * this.#scale)}px`;
    element.style.top = `${Math.round(y * this.#scale)}px`;
    return element;
  }

  #tilesOver({ x, y, width, height }: Rect): Set<Tile> {
    const side = tileSize / this.#scale;
    const tiles = new Set<Tile>();
    for (let row = Math.floor(y / side); row * side < y + height; row++) {
      for (let column = Math.floor(x / side); column * side < x + width; column++) {
        tiles.add(this.#tiles.get(`${column},${row}`) ?? this.#addTile(column, row, side));
      }
    }
    return tiles;
  }

  #addTile(column: number, row: number, side: number): Tile {
    const cell = { x: column * side, y: row * side, width: side, height: side };
    const tile = { cell, dirty: cell };
    this.#tiles.set(`${column},${row}`, tile);
    return tile;
  }
}

/** The points of two routes, less the beginning and the end that they share. Equal routes differ in colour, all along. */
function differenceOf(a: readonly Point[], b: readonly Point[]): Point[] {
  const same = (i: number): boolean => a.at(i)!.x === b.at(i)!.x && a.at(i)!.y === b.at(i)!.y;
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shortest && same(head)) head++;
  if (head === shortest) return [...a, ...b];
  while (tail < shortest - head && same(-1 - tail)) tail++;
  return [a, b].flatMap((route) => route.slice(Math.max(0, head - 1), route.length - Math.max(0, tail - 1)));
}
