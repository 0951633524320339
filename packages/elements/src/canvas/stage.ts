import type { Rect } from '@gme/core';
import { contains, inflate } from '@gme/core/internal';
import { tokenTheme } from '@gme/decorators';
import { canvasColor } from '@gme/decorators/internal';
import { render } from 'lit';
import type { Canvas } from './canvas.js';
import { DetailLayer } from './detail-layer.js';
import { appendElement, createSvg } from './dom.js';
import { farViewPart } from './parts.js';
import { Settler } from './settler.js';
import type { TileLayer } from './tile-layer.js';
import type { Item } from './tool.js';

/** How far beyond the view things are drawn once it pans, in pixels. Until they run out, panning is free. */
const panMargin = 200;
/** With more in view than this, at a zoom that makes them hard to read anyway, items become silhouettes. */
const crowd = { boxes: 300, lines: 1200, zoom: 0.5 };
/** Milliseconds of routing before the first frame, and in each later one. */
const routingTime = { first: 25, frame: 3, far: 1 };

/** The layers of a canvas, and the frames that bring them up to date. */
export class Stage {
  /** Moves with the diagram. Its children are placed in view pixels from the diagram's origin. */
  readonly world: HTMLElement;
  readonly settler: Settler;
  /** Each is told, after every frame, which items changed in it. */
  readonly afterPaint = new Set<(changes: ReadonlySet<Item>) => void>();
  readonly #canvas: Canvas;
  readonly #grid: HTMLElement;
  /** Groups in the diagram's coordinates, each in an SVG of its own. */
  readonly #sheets: SVGElement[] = [];
  readonly #overlay: SVGElement;
  readonly #details: DetailLayer;
  readonly #tileHolder: HTMLElement;
  #tiles: TileLayer | undefined;
  #area: Rect | undefined;
  #zoom = 0;
  #far = false;
  #frame = 0;
  #contentChanged = true;

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
    this.world = appendElement(canvas.surface, 'div', 'world');
    this.#grid = appendElement(this.world, 'div', 'grid');
    this.#tileHolder = appendElement(this.world, 'div', 'tiles');
    if (canvas.diagram.boxCount > crowd.boxes) farViewPart.preload();
    this.#details = new DetailLayer(canvas, (name) => this.#addSheet(name));
    this.#overlay = this.#addSheet('overlay');
    this.#overlay.setAttribute('aria-hidden', 'true');
    this.world.style.fontFamily = tokenTheme.font;

    this.settler = new Settler(canvas);
    // Bitmaps cannot follow CSS, so a probe that is coloured by the tokens reports when they change.
    appendElement(this.world, 'div', 'theme-probe').addEventListener('transitionend', () => {
      this.#tiles?.invalidate();
      this.requestPaint();
    });
  }

  /** The part of the diagram that is drawn: the view and a margin. */
  get area(): Rect {
    return this.#area ?? this.#canvas.viewport.area;
  }

  /** Where routing comes first. In a crowded view, finding what lies there would cost more than it saves. */
  get urgentArea(): Rect | undefined {
    return this.#far ? undefined : this.area;
  }

  /** Whether items are silhouettes just now. */
  get far(): boolean {
    return this.#far;
  }

  /** Asks for a frame. One for the camera alone costs next to nothing. */
  requestPaint(cameraOnly = false): void {
    if (this.#canvas.closed) return;
    this.#contentChanged ||= !cameraOnly;
    this.#frame ||= requestAnimationFrame(() => {
      this.#canvas.loadedInput?.followView();
      this.paint();
    });
  }

  invalidate(): void {
    this.#details.invalidate();
    this.#tiles?.invalidate();
    this.requestPaint();
  }

  /** Decides afresh what is drawn, and in how much detail. */
  reconsider(): void {
    this.#area = undefined;
    this.requestPaint();
  }

  paint(): void {
    if (this.#canvas.closed) return;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { diagram, viewport } = this.#canvas;
    if (viewport.isEmpty || !diagram.model.exists) return;
    const start = performance.now();
    const first = this.#zoom === 0;
    const moved = this.#followCamera();
    const changed = moved || this.#contentChanged;
    this.#contentChanged = false;
    if (changed && !diagram.settled) {
      const milliseconds = routingTime[this.#far ? 'far' : first ? 'first' : 'frame'];
      if (!this.#far || this.#canvas.loadedInput?.dragging)
        diagram.refine({ area: this.urgentArea, milliseconds });
    }
    const changes = changed ? diagram.takeChanges() : new Set<never>();
    if (this.#far) this.#paintTiles(changes);
    else if (changed) this.#details.paint(this.area, moved, changes);
    if (changed) this.#paintSurroundings();
    if (changed && !diagram.settled) this.settler.resume(performance.now() - start);
    for (const listener of this.afterPaint) listener(changes);
  }

  #paintTiles(changes: ReadonlySet<Item>): void {
    const canvas = this.#canvas;
    const part = canvas.need(farViewPart);
    if (part) (this.#tiles ??= new part.TileLayer(canvas, this.#tileHolder)).paint(changes);
  }

  #addSheet(name: string): SVGElement {
    const sheet = this.world.appendChild(createSvg('svg')).appendChild(createSvg('g'));
    sheet.setAttribute('class', name);
    this.#sheets.push(sheet);
    return sheet;
  }

  #paintSurroundings(): void {
    this.#canvas.surface.style.backgroundColor = canvasColor(this.#canvas.model, tokenTheme) ?? '';
    const overlays = this.#canvas.tools.map((tool) => tool.overlay?.(this.#canvas));
    render(
      [...overlays, this.#canvas.loadedInput?.dragging?.overlay?.(), this.#canvas.outcome?.preview],
      this.#overlay,
    );
  }

  dispose(): void {
    cancelAnimationFrame(this.#frame);
    this.settler.dispose();
    this.#details.dispose();
    this.#tiles?.dispose();
    this.world.remove();
  }

  /** True if another part of the diagram is now to be drawn. */
  #followCamera(): boolean {
    const { diagram, viewport } = this.#canvas;
    const { x, y, zoom } = viewport.camera;
    const view = viewport.area;
    // Text stays sharp only on whole device pixels.
    const round = (length: number): number => Math.round(length * devicePixelRatio) / devicePixelRatio;
    this.world.style.transform = `translate(${round(x)}px,${round(y)}px)`;
    const zoomed = zoom !== this.#zoom;
    if (!zoomed && this.#area && contains(this.#area, view)) return false;
    this.#zoom = zoom;
    this.#area = inflate(view, (zoomed ? 1 : panMargin) / zoom);
    if (zoomed) for (const layer of this.#sheets) layer.setAttribute('transform', `scale(${zoom})`);
    this.#placeGrid(this.#area, zoom);

    const slack = this.#far ? 0.8 : 1;
    const far =
      zoom < crowd.zoom &&
      (diagram.boxesIn(view).length > crowd.boxes * slack ||
        diagram.linesIn(view).length > crowd.lines * slack);
    if (far !== this.#far) (far ? this.#details : this.#tiles)?.clear();
    this.#far = far;
    return true;
  }

  #placeGrid(area: Rect, zoom: number): void {
    let pitch = 21 * zoom;
    while (pitch < 14) pitch *= 2;
    const { style } = this.#grid;
    style.left = `${(Math.floor((area.x * zoom) / pitch) - 0.5) * pitch}px`;
    style.top = `${(Math.floor((area.y * zoom) / pitch) - 0.5) * pitch}px`;
    style.width = `${area.width * zoom + 2 * pitch}px`;
    style.height = `${area.height * zoom + 2 * pitch}px`;
    style.backgroundSize = `${pitch}px ${pitch}px`;
  }
}
