import { inflate, type Rect } from '@gme/core';
import type { Canvas } from './canvas.js';
import { appendElement } from './dom.js';
import { Sketcher } from './sketcher.js';
import type { Item } from './tool.js';

/** In device pixels. Small tiles keep down what one moved box repaints. */
const tileSize = 256;
/** While zooming, tiles are stretched by up to this factor, and are repainted when it stops. */
const largestStretch = 1.6;
const zoomPause = 120;
const spareTiles = 48;

interface Tile {
  readonly element: HTMLCanvasElement;
  /** The part of the diagram that it shows, and that with room for strokes that spill over. */
  readonly cell: Rect;
  readonly reach: Rect;
  /** What is painted on it. Undefined while it needs painting. */
  items: Set<Item> | undefined;
}

/** Shows thousands of items from far away, as silhouettes on a grid of bitmaps that panning reuses. */
export class TileLayer {
  readonly #canvas: Canvas;
  readonly #element: HTMLElement;
  readonly #sketcher: Sketcher;
  readonly #tiles = new Map<string, Tile>();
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
    if (changes.size + stale.length > 2000) this.#repaintAll();
    else for (const item of [...changes, ...stale]) this.#repaintAround(item);
    const inView = new Set<Tile>();
    this.#eachCell(area, (key, column, row) => {
      const tile = this.#tiles.get(key) ?? this.#addTile(key, column, row);
      inView.add(tile);
      tile.items ??= this.#sketcher.sketch(tile.element, tile.cell, tile.reach);
    });
    for (const [key, tile] of this.#tiles) {
      if (inView.has(tile) || (tile.items && this.#tiles.size <= inView.size + spareTiles)) continue;
      tile.element.remove();
      this.#tiles.delete(key);
    }
  }

  /** Paints everything afresh in the next `paint`, in the colours of the moment. */
  invalidate(): void {
    this.#sketcher.reset();
    this.#repaintAll();
  }

  clear(): void {
    clearTimeout(this.#zoomTimer);
    this.#element.replaceChildren();
    this.#tiles.clear();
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

  #repaintAll(): void {
    for (const tile of this.#tiles.values()) tile.items = undefined;
  }

  #repaintAround(item: Item): void {
    const { diagram } = this.#canvas;
    const shown = diagram.has(item);
    for (const tile of this.#tiles.values()) {
      if (tile.items && (tile.items.has(item) || (shown && diagram.touches(item, tile.reach))))
        tile.items = undefined;
    }
  }

  #eachCell({ x, y, width, height }: Rect, visit: (key: string, column: number, row: number) => void): void {
    const side = tileSize / this.#scale;
    for (let row = Math.floor(y / side); row * side < y + height; row++) {
      for (let column = Math.floor(x / side); column * side < x + width; column++) {
        visit(`${column},${row}`, column, row);
      }
    }
  }

  #addTile(key: string, column: number, row: number): Tile {
    const element = appendElement(this.#element, 'canvas', 'tile');
    element.width = element.height = tileSize;
    element.style.left = `${column * tileSize}px`;
    element.style.top = `${row * tileSize}px`;
    const side = tileSize / this.#scale;
    const cell = { x: column * side, y: row * side, width: side, height: side };
    const tile: Tile = { element, cell, reach: inflate(cell, 2 / this.#scale), items: undefined };
    this.#tiles.set(key, tile);
    return tile;
  }
}
