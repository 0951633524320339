import type { Point } from '@gme/core';
import type { Canvas } from './canvas.js';
import type { Viewport } from './viewport.js';

const pixelsPerLine = 16;

/**
 * Ctrl with the wheel zooms; it is also how browsers report a pinch on a touchpad. The wheel alone pans
 * only a focused canvas, so that one in the middle of a page does not trap the reader who scrolls past.
 */
export function followWheel(event: WheelEvent, canvas: Canvas): void {
  const { viewport, surface } = canvas;
  const zooms = event.ctrlKey || event.metaKey;
  if (!zooms && !surface.matches(':focus-within')) return;
  event.preventDefault();
  const unit = [1, pixelsPerLine, viewport.size.height][event.deltaMode] ?? 1;
  const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
  if (zooms) {
    // A mouse's notch is far larger than a touchpad's step.
    const step = Math.max(-25, Math.min(25, dy));
    viewport.zoomTo(
      viewport.zoom * Math.exp(-step / 110),
      viewport.clientToView({ x: event.clientX, y: event.clientY }),
    );
  } else if (event.shiftKey && dx === 0) viewport.panBy(-dy, 0);
  else viewport.panBy(-dx, -dy);
}

/** Zooms and pans with two fingers. */
export class Pinch {
  readonly #viewport: Viewport;
  readonly #fingers = new Map<number, Point>();

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
  }

  /** True if this is not the only finger down. */
  press(event: PointerEvent): boolean {
    if (event.pointerType !== 'touch') return false;
    if (event.isPrimary) this.#fingers.clear();
    this.#fingers.set(event.pointerId, this.#placeOf(event));
    return this.#fingers.size > 1;
  }

  /** True if the movement belonged to a pinch. */
  move(event: PointerEvent): boolean {
    if (!this.#fingers.has(event.pointerId)) return false;
    const before = this.#span();
    this.#fingers.set(event.pointerId, this.#placeOf(event));
    const after = this.#span();
    if (!before || !after) return false;
    this.#viewport.panBy(after.x - before.x, after.y - before.y);
    this.#viewport.zoomTo((this.#viewport.zoom * after.length) / before.length, after);
    return true;
  }

  release(event: PointerEvent): void {
    this.#fingers.delete(event.pointerId);
  }

  #placeOf(event: PointerEvent): Point {
    return this.#viewport.clientToView({ x: event.clientX, y: event.clientY });
  }

  /** The middle of the first two fingers, and their distance. */
  #span(): (Point & { length: number }) | undefined {
    const [a, b] = this.#fingers.values();
    return (
      a && b && { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, length: Math.hypot(a.x - b.x, a.y - b.y) || 1 }
    );
  }
}
