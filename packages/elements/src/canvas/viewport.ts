import type { Point, Rect, Size } from '@gme/core';

const minimumZoom = 0.02;
const maximumZoom = 5;

/** Where a view looks: the diagram's origin is drawn `x`, `y` pixels from the view's top left corner. */
export interface Camera extends Point {
  readonly zoom: number;
}

const home: Camera = { x: 0, y: 0, zoom: 1 };

const limitZoom = (zoom: number): number => Math.min(maximumZoom, Math.max(minimumZoom, zoom));

/**
 * Converts between three spaces: the diagram's, the view's (CSS pixels inside the element) and the
 * client's. The last two differ in scale where an ancestor is transformed.
 */
export class Viewport {
  readonly #element: HTMLElement;
  readonly #onChange: () => void;
  #camera = home;
  #size: Size = { width: 0, height: 0 };

  constructor(element: HTMLElement, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  get camera(): Camera {
    return this.#camera;
  }

  set camera({ x, y, zoom }: Camera) {
    const old = this.#camera;
    if (!Number.isFinite(x + y + zoom) || (x === old.x && y === old.y && zoom === old.zoom)) return;
    this.#camera = { x, y, zoom: limitZoom(zoom) };
    this.#onChange();
  }

  get zoom(): number {
    return this.#camera.zoom;
  }

  /** The view's size when it was last measured. It is empty while the element is hidden. */
  get size(): Size {
    return this.#size;
  }

  get isEmpty(): boolean {
    return this.#size.width === 0 || this.#size.height === 0;
  }

  /** The part of the diagram that is in view. */
  get area(): Rect {
    const { x, y, zoom } = this.#camera;
    return { x: -x / zoom, y: -y / zoom, width: this.#size.width / zoom, height: this.#size.height / zoom };
  }

  /** Reads the element's size, which may cost a layout. True if it has changed. */
  measure(): boolean {
    const { clientWidth: width, clientHeight: height } = this.#element;
    if (width === this.#size.width && height === this.#size.height) return false;
    this.#size = { width, height };
    return true;
  }

  viewToDiagram(point: Point): Point {
    const { x, y, zoom } = this.#camera;
    return { x: (point.x - x) / zoom, y: (point.y - y) / zoom };
  }

  diagramToView(rect: Rect): Rect {
    const { x, y, zoom } = this.#camera;
    return {
      x: rect.x * zoom + x,
      y: rect.y * zoom + y,
      width: rect.width * zoom,
      height: rect.height * zoom,
    };
  }

  clientToView(point: Point): Point {
    const frame = this.#frame();
    return { x: (point.x - frame.x) / frame.scaleX, y: (point.y - frame.y) / frame.scaleY };
  }

  clientToDiagram(point: Point): Point {
    return this.viewToDiagram(this.clientToView(point));
  }

  diagramToClient(rect: Rect): DOMRect {
    const { x, y, width, height } = this.diagramToView(rect);
    const { scaleX, scaleY, ...origin } = this.#frame();
    return new DOMRect(origin.x + x * scaleX, origin.y + y * scaleY, width * scaleX, height * scaleY);
  }

  /** Slides the diagram by a distance in view pixels. */
  panBy(dx: number, dy: number): void {
    const { x, y, zoom } = this.#camera;
    this.camera = { x: x + dx, y: y + dy, zoom };
  }

  /** Zooms so that whatever lies under `anchor`, a view point, stays there. */
  zoomTo(zoom: number, anchor: Point = { x: this.#size.width / 2, y: this.#size.height / 2 }): void {
    const fixed = this.viewToDiagram(anchor);
    const next = limitZoom(zoom);
    this.camera = { x: anchor.x - fixed.x * next, y: anchor.y - fixed.y * next, zoom: next };
  }

  /** Puts a diagram point in the middle of the view. */
  centreOn(point: Point, zoom = this.zoom): void {
    const { width, height } = this.#size;
    this.camera = {
      x: Math.round(width / 2 - point.x * zoom),
      y: Math.round(height / 2 - point.y * zoom),
      zoom,
    };
  }

  /** The zoom at which `rect` fills the view, less a margin. */
  zoomThatFits(rect: Rect): number {
    const { width, height } = this.#size;
    const across = width - Math.min(64, width / 5, height / 5);
    // Enough above and below to clear the zoom control.
    const down = height - Math.min(96, height / 4);
    return limitZoom(Math.min(across / (rect.width || 1), down / (rect.height || 1)));
  }

  fit(rect: Rect, largestZoom = 1): void {
    const zoom = Math.min(largestZoom, this.zoomThatFits(rect));
    this.centreOn({ x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 }, zoom);
  }

  /** Pans no further than it takes to bring `rect` into view. */
  reveal(rect: Rect): void {
    const shown = this.diagramToView(rect);
    const dx = shiftInto(shown.x, shown.width, this.#size.width);
    const dy = shiftInto(shown.y, shown.height, this.#size.height);
    if (dx !== 0 || dy !== 0) this.panBy(dx, dy);
  }

  #frame(): Point & { scaleX: number; scaleY: number } {
    const { x, y, width, height } = this.#element.getBoundingClientRect();
    return { x, y, scaleX: scaleOf(width, this.#size.width), scaleY: scaleOf(height, this.#size.height) };
  }
}

/** Layout sizes are rounded, so a difference below one pixel is no scaling. */
function scaleOf(clientLength: number, layoutLength: number): number {
  const unscaled = layoutLength === 0 || clientLength === 0 || Math.abs(clientLength - layoutLength) < 1;
  return unscaled ? 1 : clientLength / layoutLength;
}

function shiftInto(start: number, length: number, room: number): number {
  if (start >= 0 && start + length <= room) return 0;
  const margin = Math.max(0, Math.min(40, (room - length) / 2));
  return Math.round(start < 0 || length > room ? margin - start : room - margin - length - start);
}
