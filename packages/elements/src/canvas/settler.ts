import type { Canvas } from './canvas.js';

const sliceTime = 10;
/** Repainting a crowded view costs more than a slice of routing, so progress is shown only this often. */
const farRepaintPause = 600;
const gesturePause = 100;

/** Finishes a diagram's routes in short slices between frames, those in view first. */
export class Settler {
  readonly #canvas: Canvas;
  #timer: number | undefined;
  #lastRepaint = 0;
  #waiting: (() => void)[] = [];

  constructor(canvas: Canvas) {
    this.#canvas = canvas;
  }

  resume(delay = 0): void {
    if (this.#timer !== undefined) return;
    this.#timer = window.setTimeout(() => this.#work(), delay);
    this.#lastRepaint ||= performance.now();
  }

  /** Resolves once every route is final and painted, or the canvas has closed. */
  settled(): Promise<void> {
    this.resume();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#release();
  }

  #work(): void {
    const { diagram, stage, input } = this.#canvas;
    this.#timer = undefined;
    const viewIsFinal = diagram.refine({ area: stage.area, milliseconds: 0 });
    if (viewIsFinal && input.dragging) return this.resume(gesturePause);
    diagram.refine(viewIsFinal ? { milliseconds: sliceTime } : { area: stage.area, milliseconds: sliceTime });
    if (diagram.settled) {
      this.#lastRepaint = 0;
      stage.requestPaint();
      if (this.#waiting.length > 0) stage.paint();
      return this.#release();
    }
    const now = performance.now();
    if ((!viewIsFinal && !stage.far) || now - this.#lastRepaint > farRepaintPause) {
      this.#lastRepaint = now;
      stage.requestPaint();
    }
    this.resume(input.dragging ? gesturePause : 0);
  }

  #release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
