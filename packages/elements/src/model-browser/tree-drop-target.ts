import type { GmeObject } from '@gme/core';
import type { Drag, DropFeedback, DropTarget } from '../drag/drag.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { describeDrop, performDrop } from './drops.js';

const EXPAND_DELAY = 700;
/** How near an edge of the list a drag scrolls it. */
const SCROLL_ZONE = 24;

interface Rows {
  objectAt(element: Element | null): GmeObject | undefined;
  expand(object: GmeObject): void;
}

/** Takes drags over the tree: marks the row, opens it after a pause, and scrolls near the edges. */
export class TreeDropTarget implements DropTarget {
  readonly #host: WorkspaceElement;
  readonly #rows: Rows;
  /** A dry run is made once for each row and operation, not for each move of the pointer. */
  #last: { object: GmeObject | undefined; operation: string; feedback: DropFeedback | undefined } | undefined;
  #expandTimer: ReturnType<typeof setTimeout> | undefined;
  #scrollFrame = 0;

  constructor(host: WorkspaceElement, rows: Rows) {
    this.#host = host;
    this.#rows = rows;
  }

  /** The row that would take the drop. */
  get marked(): GmeObject | undefined {
    return this.#last?.feedback && !this.#last.feedback.refusal ? this.#last.object : undefined;
  }

  over(drag: Drag): DropFeedback | undefined {
    const object = this.#objectAt(drag);
    const { operation } = drag;
    if (object !== this.#last?.object || operation !== this.#last?.operation) {
      this.leave();
      const feedback = object && (describeDrop(this.#host, drag, object) ?? (drag.ask ? {} : undefined));
      this.#last = { object, operation, feedback };
      if (object) this.#expandTimer = setTimeout(() => this.#rows.expand(object), EXPAND_DELAY);
    }
    this.#scroll(drag.y);
    return this.#last.feedback;
  }

  leave(): void {
    clearTimeout(this.#expandTimer);
    cancelAnimationFrame(this.#scrollFrame);
    this.#last = undefined;
    this.#host.requestUpdate();
  }

  drop(drag: Drag): void {
    const object = this.#objectAt(drag);
    if (object) performDrop(this.#host, drag, object);
  }

  #objectAt({ x, y }: Drag): GmeObject | undefined {
    return this.#rows.objectAt(this.#host.shadowRoot?.elementFromPoint(x, y) ?? null);
  }

  #scroll(y: number): void {
    cancelAnimationFrame(this.#scrollFrame);
    const list = this.#host.renderRoot.querySelector('.list');
    if (!list) return;
    const { top, bottom } = list.getBoundingClientRect();
    const speed = (Math.max(0, y - bottom + SCROLL_ZONE) - Math.max(0, top + SCROLL_ZONE - y)) / 3;
    const step = (): void => {
      list.scrollTop += speed;
      this.#scrollFrame = requestAnimationFrame(step);
    };
    if (speed) this.#scrollFrame = requestAnimationFrame(step);
  }
}
