import type { Point, Rect } from '@gme/core';
import { inflate } from '@gme/core/internal';
import { shapePath, tokenTheme } from '@gme/decorators';
import { css, html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { linePath, rectPath } from '../canvas/dom.js';
import type { GmeEditor } from '../editor/editor.js';
import { Panel } from '../element/panel.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { text } from './messages.js';

const styles = css`
  .map {
    position: relative;
    flex: 1;
    overflow: hidden;
    background: var(--_canvas);
    cursor: pointer;
    outline-offset: -2px;
    touch-action: none;
    user-select: none;
  }
  /* Each on a layer of its own, so that moving the frame does not paint the diagram again. */
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: none;
    will-change: transform;
  }
  path {
    vector-effect: non-scaling-stroke;
    stroke-width: 0.75;
  }
  .lines {
    stroke: var(--_line);
    opacity: 0.6;
  }
  .selected {
    fill: var(--_accent);
  }
  .frame {
    fill: color-mix(in srgb, var(--_accent) 7%, transparent);
    stroke: var(--_accent);
    stroke-width: 1.25;
    cursor: grab;
  }
`;

/** A diagram smaller than this is not magnified to fill the map. */
const leastExtent = 500;
/** With more boxes, the map waits for a pause in the changes and draws plain rectangles. */
const mostLiveBoxes = 300;
const pause = 400;
const arrows = new Map([
  ['ArrowLeft', [1, 0]],
  ['ArrowRight', [-1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowDown', [0, -1]],
]);

/** One path for all lines, and one for the boxes of each colour. */
function sketch({ diagram }: Canvas): SVGTemplateResult {
  const looks = new Map<string, { fill: string; stroke: string; path: string }>();
  for (const { figure, rect } of diagram.boxes) {
    const { shape, fill, stroke } = figure.silhouette(tokenTheme);
    const look = looks.get(fill + stroke) ?? { fill, stroke, path: '' };
    looks.set(fill + stroke, look);
    look.path +=
      diagram.boxCount > mostLiveBoxes
        ? rectPath(rect)
        : shapePath(shape, rect.width, rect.height, rect.x, rect.y);
  }
  const lines = diagram.lines.map((line) => linePath(diagram.routeOf(line)!));
  return svg`<path class="lines" d=${diagram.notes.map(({ rect }) => rectPath(rect)).join('') + lines.join('')}></path>
    ${[...looks.values()].map(({ fill, stroke, path }) => svg`<path class="boxes" d=${path} fill=${fill} stroke=${stroke}></path>`)}`;
}

function extentOf({ diagram }: Canvas): Rect {
  const bounds = diagram.bounds ?? { x: 0, y: 0, width: 0, height: 0 };
  const side = Math.max(bounds.width, bounds.height);
  return inflate(bounds, Math.max(side * 0.06, (leastExtent - side) / 2));
}

/** The part of the view that lies on the map. A view that has left the map stays as a mark at its edge. */
function frameWithin(view: Rect, extent: Rect): Rect {
  const least = Math.min(Math.max(extent.width, extent.height) / 50, view.width, view.height);
  const map = inflate(extent, -Math.max(extent.width, extent.height) / 80);
  const clip = (start: number, length: number, low: number, room: number): [number, number] => {
    const from = Math.max(low, Math.min(start, low + room - least));
    return [from, Math.max(least, Math.min(start + length, low + room) - from)];
  };
  const [x, width] = clip(view.x, view.width, map.x, map.width);
  const [y, height] = clip(view.y, view.height, map.y, map.height);
  return { x, y, width, height };
}

export default class OverviewPanel extends Panel {
  static override styles = [styles];

  #canvas: Canvas | undefined;
  #unfollow: (() => void) | undefined;
  #picture: { drawing: SVGTemplateResult; extent: Rect } | undefined;
  #selection: string | undefined;
  #timer: number | undefined;
  /** From the pointer to the middle of the view, during a drag. */
  #grip: Point | undefined;

  override changed({ type }: WorkspaceChange): void {
    if (type === 'selection') this.#selection = undefined;
  }

  override disconnected(): void {
    this.#follow(undefined);
  }

  render(): TemplateResult {
    const editor = this.host.isConnected ? (this.workspace.view.editor as GmeEditor | undefined) : undefined;
    const canvas = this.#follow(editor?.canvas);
    if (!canvas) return html`<div class="empty">${text(this).title}</div>`;
    const { drawing, extent } = (this.#picture ??= { drawing: sketch(canvas), extent: extentOf(canvas) });
    this.#selection ??= canvas.selection
      .map((item) => (item.type === 'line' ? '' : rectPath(item.rect)))
      .join('');
    const viewBox = `${extent.x} ${extent.y} ${extent.width} ${extent.height}`;
    return html`<div
      class="map"
      tabindex="0"
      role="application"
      aria-label=${text(this).keys(canvas.model.name)}
      @pointerdown=${this.#onPress}
      @pointermove=${this.#onMove}
      @lostpointercapture=${() => (this.#grip = undefined)}
      @keydown=${this.#onKey}
    >
      <svg viewBox=${viewBox} aria-hidden="true">${drawing}</svg>
      <svg viewBox=${viewBox} aria-hidden="true">
        <path class="selected" d=${this.#selection}></path>
        <path class="frame" part="frame" d=${rectPath(frameWithin(canvas.viewport.area, extent))}></path>
      </svg>
    </div>`;
  }

  #follow(canvas: Canvas | undefined): Canvas | undefined {
    if (canvas === this.#canvas) return canvas;
    this.#unfollow?.();
    this.#canvas = canvas;
    this.#picture = this.#selection = this.#unfollow = undefined;
    if (!canvas) return undefined;
    const redraw = (): void => {
      this.#picture = this.#selection = undefined;
      this.update();
    };
    const onPaint = (changes: ReadonlySet<unknown>): void => {
      this.update();
      if (changes.size === 0) return;
      clearTimeout(this.#timer);
      if (canvas.diagram.boxCount <= mostLiveBoxes) redraw();
      else this.#timer = window.setTimeout(redraw, pause);
    };
    canvas.stage.afterPaint.add(onPaint);
    canvas.signal.addEventListener('abort', redraw);
    this.#unfollow = () => {
      clearTimeout(this.#timer);
      canvas.stage.afterPaint.delete(onPaint);
      canvas.signal.removeEventListener('abort', redraw);
    };
    return canvas;
  }

  /** The point of the diagram under a pointer. */
  #pointOf({ clientX, clientY, currentTarget }: PointerEvent): Point {
    const map = (currentTarget as Element).getBoundingClientRect();
    const { x, y, width, height } = this.#picture?.extent ?? extentOf(this.#canvas!);
    const scale = Math.min(map.width / width, map.height / height);
    return {
      x: x + width / 2 + (clientX - map.x - map.width / 2) / scale,
      y: y + height / 2 + (clientY - map.y - map.height / 2) / scale,
    };
  }

  readonly #onPress = (event: PointerEvent): void => {
    if (event.button !== 0 || !this.#canvas) return;
    const { x, y, width, height } = this.#canvas.viewport.area;
    const point = this.#pointOf(event);
    const onFrame = (event.target as Element).matches('.frame');
    this.#grip = onFrame ? { x: x + width / 2 - point.x, y: y + height / 2 - point.y } : { x: 0, y: 0 };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.#onMove(event);
  };

  readonly #onMove = (event: PointerEvent): void => {
    if (!this.#grip || !this.#canvas) return;
    const { x, y } = this.#pointOf(event);
    this.#canvas.viewport.centreOn({ x: x + this.#grip.x, y: y + this.#grip.y });
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const [x, y] = arrows.get(event.key) ?? [];
    const viewport = this.#canvas?.viewport;
    if (x === undefined || y === undefined || event.altKey || !viewport) return;
    event.preventDefault();
    viewport.panBy((x * viewport.size.width) / 4, (y * viewport.size.height) / 4);
  };
}
