import { SearchError, type SearchHit } from '@gme/core';
import { html, nothing, type TemplateResult } from 'lit';
import { revealAndMark } from '../canvas/reveal.js';
import { isComposing } from '../commands/keys.js';
import { Panel } from '../element/panel.js';
import { filterIcon, renderIcon, searchIcon } from '../icons/icons.js';
import { listStyles, VirtualList } from '../list/virtual-list.js';
import { labelOf, renderNodeIcon } from '../model-browser/row.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { text } from './messages.js';
import { SearchOptions } from './options.js';
import type { GmeSearch } from './search.js';
import { styles } from './styles.js';

/** A search slower than this waits for a pause in the typing. */
const INSTANT = 30;
const PAUSE = 200;
const SHOWN_VALUE = 200;

export default class SearchPanel extends Panel<GmeSearch> {
  static override styles = [listStyles, styles];

  readonly #list = new VirtualList(this.root, () => this.update());
  #options = new SearchOptions();
  #hits: readonly SearchHit[] = [];
  #problem: string | undefined;
  #active = -1;
  /** The text that the hits are for. Undefined when they are out of date. */
  #searched: string | undefined;
  #cost = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  override changed(change: WorkspaceChange): void {
    if (change.type === 'project') this.#options = new SearchOptions();
    if (change.type === 'project' || change.type === 'workspace') this.#searched = undefined;
    if (change.type === 'transaction' && change.transaction.changes.some(({ op }) => op !== 'registry'))
      this.#searchSoon();
  }

  override updated(): void {
    this.#list.updated();
  }

  override disconnected(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#list.disconnected();
  }

  render(): unknown {
    const { host } = this;
    if (!this.workspace.project) return host.renderStatus();
    if (this.#searched !== (host.query ?? '') && this.#timer === undefined) this.#search();
    const words = text(this);
    const isIdle = !this.#searched?.trim() && !this.#options.narrows;
    const hasHits = this.#hits.length > 0;
    const onInput = (event: Event): void => {
      host.query = (event.target as HTMLInputElement).value;
      this.#edited();
    };
    const reset = (): void => {
      this.#options = new SearchOptions();
      this.#edited();
    };
    return html`<div class="box" role="search">
        ${renderIcon(searchIcon)}
        <input
          type="search"
          part="input"
          role="combobox"
          spellcheck="false"
          autocomplete="off"
          aria-label=${words.title}
          placeholder=${words.placeholder}
          aria-controls=${hasHits ? 'results' : nothing}
          aria-expanded=${hasHits}
          aria-invalid=${!!this.#problem}
          aria-activedescendant=${this.#activeId}
          .value=${host.query ?? ''}
          @input=${onInput}
          @keydown=${this.#onKey}
        />
        <span class="count" role="status"
          >${isIdle || this.#problem ? nothing : words.found(this.#hits.length)}</span
        >
        <button
          class="icon ${this.#options.narrows ? 'narrows' : ''}"
          aria-label=${words.options}
          data-tip=${words.options}
          aria-pressed=${host.advanced}
          @click=${() => (host.advanced = !host.advanced)}
        >
          ${renderIcon(filterIcon)}
        </button>
      </div>
      <div class="body">
        ${host.advanced ? this.#options.render(this.workspace, this.#hits, () => this.#edited(), reset) : nothing}
        ${
          this.#problem
            ? html`<p class="problem" role="alert">${this.#problem}</p>`
            : hasHits
              ? this.#renderHits()
              : html`<p class="empty">
                  ${isIdle ? html`${words.hint}<code>${words.example}</code>` : words.noMatch}
                </p>`
        }
      </div>`;
  }

  get #activeId(): string | typeof nothing {
    return this.#hits[this.#active] ? `hit-${this.#active}` : nothing;
  }

  #renderHits(): TemplateResult {
    const count = this.#hits.length;
    const renderHit = ({ object, values }: SearchHit, index: number, style: string): TemplateResult =>
      html`<div
        id="hit-${index}"
        class="row ${index === this.#active ? 'active' : ''}"
        part="row"
        role="option"
        .style=${style}
        aria-selected=${index === this.#active}
        aria-posinset=${index + 1}
        aria-setsize=${count}
        @click=${() => this.#choose(index)}
      >
        ${renderNodeIcon(this.workspace, object)}<bdi class="label">${labelOf(object)}</bdi>
        <span class="detail kind">${object.kind.displayName}</span>
        <span class="detail">${object.exists ? object.parent?.path : ''}</span>
        <span class="detail"
          >${values.map(({ name, text: value }) => `${name.replace(/:\s*$/, '')}: ${value.slice(0, SHOWN_VALUE)}`).join(', ')}</span
        >
      </div>`;
    return html`<div
      id="results"
      class="list"
      role="listbox"
      tabindex="0"
      aria-label=${text(this).results}
      aria-activedescendant=${this.#activeId}
      @scroll=${this.#list.measure}
      @keydown=${this.#onKey}
    >
      ${this.#list.render(this.#hits, this.#active, (hit) => hit.object, renderHit)}
    </div>`;
  }

  #edited(): void {
    this.#active = -1;
    this.#list.show(0);
    if (this.#cost > INSTANT) this.#searchSoon();
    else this.#search();
  }

  #searchSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#search();
      this.update();
    }, PAUSE);
  }

  #search(): void {
    const { project } = this.workspace;
    const typed = (this.#searched = this.host.query ?? '');
    const active = this.#hits[this.#active]?.object;
    const start = performance.now();
    clearTimeout(this.#timer);
    this.#timer = this.#problem = undefined;
    this.#hits = [];
    try {
      if (project && (typed.trim() || this.#options.narrows)) this.#hits = this.#options.run(project, typed);
    } catch (error) {
      if (!(error instanceof SearchError)) throw error;
      this.#problem = this.workspace.translate(error.message);
    }
    this.#cost = performance.now() - start;
    this.#active = active ? this.#hits.findIndex((hit) => hit.object === active) : -1;
  }

  #choose(index: number): void {
    const hit = this.#hits[index];
    if (!hit) return;
    this.#list.show((this.#active = index));
    void revealAndMark(this.workspace, hit.object);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const isInBox = event.target instanceof HTMLInputElement;
    if (isComposing(event) || (isInBox && (event.key === 'Home' || event.key === 'End'))) return;
    const next = this.#list.step(event, this.#active, this.#hits.length);
    if (next !== undefined) this.#list.show((this.#active = next));
    else if (event.key !== 'Enter') return;
    else {
      if (this.#timer !== undefined) this.#search();
      this.#choose(Math.max(0, this.#active));
      this.update();
    }
    event.preventDefault();
  };
}
