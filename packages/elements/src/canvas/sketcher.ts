import { inflate, type DiagramLine, type Rect, type Tracker } from '@gme/core';
import { shapePath, themeOf, type Silhouette, type Theme } from '@gme/decorators';
import type { Canvas } from './canvas.js';
import type { Box, Item } from './tool.js';

const namesZoom = 0.3;
const greyedOpacity = 0.2;

/** Paints a part of a diagram on a bitmap, with a silhouette for each box and a hairline for each line. */
export class Sketcher {
  readonly #canvas: Canvas;
  readonly #tracker: Tracker<Item>;
  #theme: Theme | undefined;
  #silhouettes = new WeakMap<Box, Silhouette & { figure: Box['figure'] }>();
  #lineColors = new WeakMap<DiagramLine, string>();

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
    this.#tracker = canvas.model.project.createTracker();
  }

  /** Paints `area` on all of `bitmap`, or only its `dirty` part, and gives the items that this took. */
  sketch(bitmap: HTMLCanvasElement, area: Rect, dirty: Rect = area): Item[] {
    const { diagram, viewport } = this.#canvas;
    const theme = (this.#theme ??= themeOf(this.#canvas.surface));
    const scale = bitmap.width / area.width;
    const left = Math.max(0, Math.floor((dirty.x - area.x) * scale));
    const top = Math.max(0, Math.floor((dirty.y - area.y) * scale));
    const width = Math.min(bitmap.width, Math.ceil((dirty.x + dirty.width - area.x) * scale)) - left;
    const height = Math.min(bitmap.height, Math.ceil((dirty.y + dirty.height - area.y) * scale)) - top;
    const part = {
      x: area.x + left / scale,
      y: area.y + top / scale,
      width: width / scale,
      height: height / scale,
    };
    const near = inflate(part, 2 / scale);
    const [notes, boxes, lines] = [diagram.notesIn(near), diagram.boxesIn(near), diagram.linesIn(near)];
    const context = bitmap.getContext('2d')!;
    context.save();
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    context.clearRect(left, top, width, height);
    context.setTransform(scale, 0, 0, scale, -area.x * scale, -area.y * scale);
    // Lines of one device pixel or less are much the cheapest to rasterize.
    context.lineWidth = 0.99 / scale;

    context.strokeStyle = theme.border;
    context.globalAlpha = 1;
    for (const { rect } of notes) context.strokeRect(rect.x, rect.y, rect.width, rect.height);
    const lineOpacity = Math.min(1, 0.3 + scale * 1.5);
    for (const line of lines) this.#sketchLine(context, line, theme, lineOpacity);
    for (const box of boxes) this.#sketchBox(context, box, theme, scale);
    if (viewport.zoom >= namesZoom) for (const box of boxes) this.#sketchName(context, box, theme);
    context.restore();
    return [...notes, ...boxes, ...lines];
  }

  /** The items whose colours may have changed. */
  takeStale(): Item[] {
    const stale = this.#tracker.takeStale();
    for (const item of stale) {
      if (item.type === 'box') this.#silhouettes.delete(item);
      else if (item.type === 'line') this.#lineColors.delete(item);
      this.#tracker.forget(item);
    }
    return stale;
  }

  reset(): void {
    this.#theme = undefined;
    this.#silhouettes = new WeakMap();
    this.#lineColors = new WeakMap();
  }

  dispose(): void {
    this.#tracker.dispose();
  }

  #sketchLine(context: CanvasRenderingContext2D, line: DiagramLine, theme: Theme, opacity: number): void {
    const { diagram, painter } = this.#canvas;
    let color = this.#lineColors.get(line);
    if (!color) {
      color = this.#tracker.run(
        line,
        () => painter.connection(line.object, diagram.aspectName).stroke(theme).color,
      );
      this.#lineColors.set(line, color);
    }
    context.globalAlpha = this.#canvas.isGreyed(line) ? greyedOpacity * opacity : opacity;
    context.strokeStyle = color;
    context.beginPath();
    for (const { x, y } of diagram.routeOf(line) ?? []) context.lineTo(x, y);
    context.stroke();
  }

  #sketchBox(context: CanvasRenderingContext2D, box: Box, theme: Theme, scale: number): void {
    const { figure, rect } = box;
    let look = this.#silhouettes.get(box);
    if (look?.figure !== figure) {
      look = { ...this.#tracker.run(box, () => figure.silhouette(theme)), figure };
      this.#silhouettes.set(box, look);
    }
    context.globalAlpha = this.#canvas.isGreyed(box) ? greyedOpacity : 1;
    if (look.shape === 'rounded' || look.shape === 'rectangle' || rect.width * scale < 6) {
      // Whole device pixels keep small boxes crisp.
      const x = Math.round(rect.x * scale) / scale;
      const y = Math.round(rect.y * scale) / scale;
      const width = Math.max(1, Math.round(rect.width * scale)) / scale;
      const height = Math.max(1, Math.round(rect.height * scale)) / scale;
      context.fillStyle = look.fill;
      context.fillRect(x, y, width, height);
      context.strokeStyle = look.stroke;
      context.strokeRect(x + 0.5 / scale, y + 0.5 / scale, width - 1 / scale, height - 1 / scale);
      return;
    }
    const path = new Path2D(shapePath(look.shape, rect.width, rect.height, rect.x, rect.y));
    context.fillStyle = look.fill;
    context.fill(path);
    context.strokeStyle = look.stroke;
    context.stroke(path);
  }

  #sketchName(context: CanvasRenderingContext2D, box: Box, theme: Theme): void {
    const { label } = box.figure;
    if (!label || this.#canvas.isGreyed(box)) return;
    const lineHeight = label.height / label.lines.length;
    context.globalAlpha = 1;
    context.fillStyle = theme.text;
    context.font = `${label.size ?? 12}px ${theme.font}`;
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    label.lines.forEach((line, i) => {
      const top = box.rect.y + label.y + i * lineHeight;
      context.fillText(line, box.rect.x + label.x + label.width / 2, top + lineHeight / 2);
    });
  }
}
