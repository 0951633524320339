import { preferencesOf, type Rect, type Tracker } from '@gme/core';
import { inflate, type DiagramLine } from '@gme/core/internal';
import { boxDecorator, shapePath, themeOf, type Silhouette, type Theme } from '@gme/decorators';
import type { Canvas } from './canvas.js';
import type { Box, Item } from './tool.js';

const namesZoom = 0.3;
const greyedOpacity = 0.2;

/** Paints a part of a diagram on a bitmap, with a silhouette for each box and a hairline for each line. */
export class Sketcher {
  readonly #canvas: Canvas;
  readonly #tracker: Tracker<Box>;
  #theme: Theme | undefined;
  #silhouettes = new WeakMap<Box['figure'], Silhouette>();

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
    this.#tracker = canvas.model.project.createTracker();
  }

  /** Paints `area` on all of `bitmap`, or only its `dirty` part, and gives the items that this took. */
  sketch(bitmap: OffscreenCanvas, area: Rect, dirty: Rect = area): Item[] {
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
    for (const { rect } of notes) context.strokeRect(rect.x, rect.y, rect.width, rect.height);
    this.#sketchLines(context, lines, theme, Math.min(1, 0.25 + scale * 1.5));
    for (const box of boxes) this.#sketchBox(context, box, theme, scale);
    if (viewport.zoom >= namesZoom) for (const box of boxes) this.#sketchName(context, box, theme);
    context.restore();
    return [...notes, ...boxes, ...lines];
  }

  /** The boxes whose silhouettes may have changed, though their measures have not. */
  takeStale(): Item[] {
    const stale = this.#tracker.takeStale();
    for (const box of stale) {
      this.#silhouettes.delete(box.figure);
      this.#tracker.forget(box);
    }
    return stale;
  }

  reset(): void {
    this.#theme = undefined;
    this.#silhouettes = new WeakMap();
  }

  dispose(): void {
    this.#tracker.dispose();
  }

  /** Lines that look alike and follow one another are one path. */
  #sketchLines(
    context: OffscreenCanvasRenderingContext2D,
    lines: DiagramLine[],
    theme: Theme,
    opacity: number,
  ): void {
    let last: { color: string | undefined; greyed: boolean } | undefined;
    for (const line of lines) {
      const { color } = preferencesOf(line.object);
      const greyed = this.#canvas.isGreyed(line);
      if (!last || last.color !== color || last.greyed !== greyed) {
        if (last) context.stroke();
        last = { color, greyed };
        context.beginPath();
        context.globalAlpha = greyed ? greyedOpacity * opacity : opacity;
        context.strokeStyle = theme.pen(color);
      }
      const route = this.#canvas.diagram.routeOf(line)!;
      context.moveTo(route[0]!.x, route[0]!.y);
      for (let i = 1; i < route.length; i++) context.lineTo(route[i]!.x, route[i]!.y);
    }
    if (last) context.stroke();
  }

  #silhouetteOf(box: Box, theme: Theme): Silhouette {
    const { figure } = box;
    let look = this.#silhouettes.get(figure);
    if (!look) {
      // Box reads nothing for its silhouette that it did not read for its measure.
      const tracked = figure.decorator !== boxDecorator;
      look = tracked ? this.#tracker.run(box, () => figure.silhouette(theme)) : figure.silhouette(theme);
      this.#silhouettes.set(figure, look);
    }
    return look;
  }

  #sketchBox(context: OffscreenCanvasRenderingContext2D, box: Box, theme: Theme, scale: number): void {
    const { rect } = box;
    const { shape, fill, stroke } = this.#silhouetteOf(box, theme);
    context.globalAlpha = this.#canvas.isGreyed(box) ? greyedOpacity : 1;
    if (shape !== 'rounded' && shape !== 'rectangle' && rect.width * scale >= 6) {
      const path = new Path2D(shapePath(shape, rect.width, rect.height, rect.x, rect.y));
      context.fillStyle = fill;
      context.strokeStyle = stroke;
      context.fill(path);
      return context.stroke(path);
    }
    // Two rectangles on whole device pixels are crisper and cheaper than an outline.
    const pixel = 1 / scale;
    const x = Math.round(rect.x * scale) * pixel;
    const y = Math.round(rect.y * scale) * pixel;
    const width = Math.max(1, Math.round(rect.width * scale)) * pixel;
    const height = Math.max(1, Math.round(rect.height * scale)) * pixel;
    context.fillStyle = stroke;
    context.fillRect(x, y, width, height);
    if (Math.min(width, height) < 2.5 * pixel) return;
    context.fillStyle = fill;
    context.fillRect(x + pixel, y + pixel, width - 2 * pixel, height - 2 * pixel);
  }

  #sketchName(context: OffscreenCanvasRenderingContext2D, box: Box, theme: Theme): void {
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
