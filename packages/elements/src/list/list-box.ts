import { css, html, nothing, type TemplateResult } from 'lit';
import { isComposing } from '../commands/keys.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { listStyles, VirtualList } from './virtual-list.js';

/** For the list, the `.bar` that holds its filter, and the `--_tone` of each severity. */
export const listBoxStyles = css`
  ${listStyles}
  .bar {
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
    padding: 6px;
    border-bottom: 1px solid var(--_border);
  }
  .bar input {
    flex: 1;
    border-color: transparent;
    background: none;
  }
  .error {
    --_tone: var(--_danger);
  }
  .warning {
    --_tone: var(--_warning);
  }
`;

export interface ListBoxOptions<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  /** The key of the row that is chosen. */
  readonly chosen: unknown;
  classOf(row: Row): string;
  renderRow(row: Row): unknown;
  /** `isPressed` is false when the user only passes by with the arrow keys. */
  choose(row: Row, isPressed: boolean): void;
  /** Escape, while a row is chosen. */
  close?(): void;
}

/** A long list that can be filtered, of which the user chooses one row. */
export class ListBox extends VirtualList {
  /** What the user has typed. */
  filter = '';
  readonly #host: WorkspaceElement;

  constructor(host: WorkspaceElement, root: ShadowRoot, update: () => void) {
    super(root, update);
    this.#host = host;
  }

  /** The rows whose text has the filter in it. */
  matching<Row>(rows: readonly Row[], textOf: (row: Row) => string): readonly Row[] {
    const wanted = this.filter.trim().toLowerCase();
    return wanted ? rows.filter((row) => textOf(row).toLowerCase().includes(wanted)) : rows;
  }

  renderFilter(label: string): TemplateResult {
    const onInput = (event: Event): void => {
      this.filter = (event.target as HTMLInputElement).value;
      this.show(0);
    };
    return html`<input
      type="search"
      spellcheck="false"
      aria-label=${label}
      placeholder=${label}
      .value=${this.filter}
      @input=${onInput}
    />`;
  }

  renderBox<Row extends { readonly key: unknown }>(options: ListBoxOptions<Row>): TemplateResult {
    const { rows } = options;
    const active = rows.findIndex(({ key }) => key === options.chosen);
    const choose = (index: number, isPressed: boolean): void => {
      options.choose(rows[index]!, isPressed);
      this.show(index);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (isComposing(event)) return;
      const next = this.step(event, active, rows.length);
      if (next !== undefined) choose(next, false);
      else if (event.key === 'Enter' || event.key === ' ') choose(Math.max(0, active), true);
      else if (event.key === 'Escape' && active >= 0 && options.close) options.close();
      else {
        // Undo should work from here, but Delete must not take the object that a row has selected.
        if (event.ctrlKey || event.metaKey) this.#host.handleKey(event, { objects: [] });
        return;
      }
      event.preventDefault();
    };
    const renderRow = (row: Row, index: number, style: string): TemplateResult =>
      html`<div
        id="row-${index}"
        class="row ${options.classOf(row)} ${index === active ? 'active' : ''}"
        part="row"
        role="option"
        .style=${style}
        aria-selected=${index === active}
        aria-posinset=${index + 1}
        aria-setsize=${rows.length}
        @click=${() => choose(index, true)}
      >
        ${options.renderRow(row)}
      </div>`;
    return html`<div
      class="list"
      role="listbox"
      tabindex="0"
      aria-label=${options.label}
      aria-activedescendant=${active < 0 ? nothing : `row-${active}`}
      @scroll=${this.measure}
      @keydown=${onKey}
    >
      ${this.render(rows, active, ({ key }) => key, renderRow)}
    </div>`;
  }
}
