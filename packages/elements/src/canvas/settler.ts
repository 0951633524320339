import type { Canvas } from './canvas.js';

// All in milliseconds.
const sliceTime = 12;
/** Work starts this long after a frame, and during a gesture only while the pointer rests for this long. */
const quietTime = 80;
/** A crowded view is dear to repaint. Progress waits this long at least, and this many times a paint's cost. */
const repaintPause = { least: 1000, factor: 10 };

/** Finishes a diagram and its routes in short slices while the user is idle, starting with what is in view. */
export class Settler {
  readonly #canvas: Canvas;
  readonly #waiting: (() => void)[] = [];
  #timer: number | undefined;
  #quietFrom = 0;
  #repaintAt = 0;

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
  }

  /** Called after each frame that leaves work undone, with how long it took to paint. */
  resume(paintTime: number): void {
    const now = performance.now();
    this.#repaintAt = now + Math.max(repaintPause.least, repaintPause.factor * paintTime);
    this.#quietFrom = now + quietTime;
    this.#schedule(quietTime);
  }

  /** Resolves once every route is final and painted, or the canvas has closed. */
  settled(): Promise<void> {
    this.#schedule(0);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#release();
  }

  #schedule(delay: number): void {
    this.#timer ??= window.setTimeout(() => {
      this.#timer = undefined;
      this.#work();
    }, delay);
  }

  #work(): void {
    const { diagram, stage, loadedInput: input } = this.#canvas;
    const now = performance.now();

    if (now < this.#quietFrom && input?.pressed) return this.#schedule(this.#quietFrom - now);
    const area = stage.urgentArea;
    const viewIsFinal = !!area && diagram.refine({ area, milliseconds: 0 });
    if (viewIsFinal && input?.pressed && !diagram.settled) return this.#schedule(quietTime);
    const done = diagram.refine({ area: viewIsFinal ? undefined : area, milliseconds: sliceTime });
    if (diagram.settled) {
      stage.requestPaint();
      if (this.#waiting.length > 0) stage.paint();
      return this.#release();
    }
    if ((done && !stage.far) || now > this.#repaintAt) stage.requestPaint();
    this.#schedule(0);
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
