import { css, html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

/** For the scroller (`.list`) and its rows (`.row`), which all have the same height. */
export const listStyles = css`
  .list {
    flex: 1 1 0;
    min-height: 0;
    margin: 4px 0;
    overflow: hidden auto;
    outline: 0;
    user-select: none;
  }
  .rows {
    position: relative;
    margin: 0 6px;
  }
  .row {
    position: absolute;
    inset-inline: 0;
    display: flex;
    gap: 6px;
    align-items: center;
    height: var(--_row);
    padding-inline: 8px;
    border-radius: var(--_radius);
    cursor: default;
    white-space: nowrap;
  }
  .row:hover {
    background: var(--_hover);
  }
  .row[aria-selected='true'] {
    background: var(--_selected);
  }
  .list:focus-visible .row.active {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  .row > .glyph,
  .detail {
    color: var(--_muted);
  }
  .row[aria-selected='true'] > .glyph {
    color: var(--_accent);
  }
  .label,
  .detail {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .detail {
    flex: 1 1 0;
    font-size: 0.925em;
  }
`;

/** Rows drawn beyond each edge, so that a quick scroll shows no gap. */
const SPARE_ROWS = 8;

/** Draws only the rows that are in view of the `.list` in a shadow root. */
export class VirtualList {
  readonly #root: ShadowRoot;
  readonly #update: () => void;
  readonly #observer = new ResizeObserver(() => this.measure());
  #scroller: HTMLElement | null = null;
  #rowHeight = 28;
  #first = 0;
  #pageSize = 0;
  #wanted: number | undefined;

  constructor(root: ShadowRoot, update: () => void) {
    this.#root = root;
    this.#update = update;
  }

  /** `renderRow` must set the row's `.style` to the text that it is given. The `kept` row is drawn even out of view. */
  render<Row>(
    rows: readonly Row[],
    kept: number,
    keyOf: (row: Row) => unknown,
    renderRow: (row: Row, index: number, style: string) => unknown,
  ): TemplateResult {
    const end = Math.min(rows.length, this.#first + this.#pageSize + SPARE_ROWS);
    const start = Math.max(0, Math.min(this.#first, end - this.#pageSize) - SPARE_ROWS);
    const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
    if (rows[kept] && kept < start) indexes.unshift(kept);
    if (rows[kept] && kept >= end) indexes.push(kept);
    return html`<div class="rows" role="none" .style=${`height:calc(${rows.length} * var(--_row))`}>
      ${repeat(
        indexes,
        (index) => keyOf(rows[index]!),
        (index) => renderRow(rows[index]!, index, `top:calc(${index} * var(--_row));`),
      )}
    </div>`;
  }

  /** Call after each render. */
  updated(): void {
    const scroller = this.#root.querySelector<HTMLElement>('.list');
    if (scroller !== this.#scroller) {
      this.#observer.disconnect();
      this.#scroller = scroller;
      if (scroller) this.#observer.observe(scroller);
    } else if (this.#wanted === undefined) return;
    queueMicrotask(this.measure);
  }

  disconnected(): void {
    this.#observer.disconnect();
    this.#scroller = null;
  }

  /** Brings a row into view after the next render. It never scrolls the page. */
  show(index: number): void {
    this.#wanted = index < 0 ? undefined : index;
    this.#update();
  }

  /** Where Up, Down, Page Up, Page Down, Home and End lead. */
  step({ key, altKey }: KeyboardEvent, index: number, count: number): number | undefined {
    const page = Math.max(1, this.#pageSize - 2);
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -count,
      End: count,
    };
    const step = altKey ? undefined : steps[key];
    return step && count > 0 ? Math.max(0, Math.min(count - 1, index + step)) : undefined;
  }

  /** The listener for the scroller's `scroll`. */
  readonly measure = (): void => {
    const scroller = this.#scroller;
    if (!scroller?.clientHeight) return;
    const row = scroller.querySelector('.row');
    const height = (this.#rowHeight = (row && parseFloat(getComputedStyle(row).height)) || this.#rowHeight);
    if (this.#wanted !== undefined) {
      const top = this.#wanted * height;
      scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + height - scroller.clientHeight));
      this.#wanted = undefined;
    }
    const first = Math.floor(scroller.scrollTop / height);
    const pageSize = Math.ceil(scroller.clientHeight / height) + 1;
    if (first === this.#first && pageSize === this.#pageSize) return;
    this.#first = first;
    this.#pageSize = pageSize;
    this.#update();
  };
}
