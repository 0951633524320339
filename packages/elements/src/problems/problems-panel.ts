import { html, nothing, type TemplateResult } from 'lit';
import { isComposing } from '../commands/keys.js';
import { constraintsOf } from '../constraints/constraints.js';
import { Panel } from '../element/panel.js';
import { checkIcon, closeIcon, renderIcon, severityIcons } from '../icons/icons.js';
import { listStyles, VirtualList } from '../list/virtual-list.js';
import { renderDetails } from './details.js';
import { revealAndMark } from './mark.js';
import { text } from './messages.js';
import type { GmeProblems } from './problems.js';
import { Rows, SEVERITIES, type Row } from './rows.js';
import { styles } from './styles.js';

export default class ProblemsPanel extends Panel<GmeProblems> {
  static override styles = [listStyles, styles];

  readonly #list = new VirtualList(this.root, () => this.update());
  readonly #rows = new Rows();
  readonly #hidden = new Set<Row['severity']>();
  #shown: readonly Row[] = [];
  #filter = '';
  #chosen: object | undefined;

  override updated(): void {
    this.#list.updated();
  }

  override disconnected(): void {
    this.#list.disconnected();
  }

  render(): unknown {
    const { workspace } = this;
    if (!workspace.project) return this.host.renderStatus();
    const words = text(this);
    const all = this.#rows.of(workspace);
    const wanted = this.#filter.trim().toLowerCase();
    const matches = ({ severity, message, source, object }: Row): boolean =>
      !this.#hidden.has(severity) &&
      (!wanted || `${message} ${source} ${object?.path ?? ''}`.toLowerCase().includes(wanted));
    this.#shown = wanted || this.#hidden.size > 0 ? all.filter(matches) : all;
    const active = this.#active;
    const chosen = this.#shown[active];
    const { live, loading, manager } = constraintsOf(workspace);
    const isBusy = live?.busy ?? (!!loading && !manager);
    const empty =
      all.length > 0 ? words.noMatch : isBusy ? words.checking : html`${renderIcon(checkIcon)}${words.none}`;
    return html`${this.#renderBar(all, isBusy)}
      <div class="body">
        ${this.#shown.length > 0 ? this.#renderList(active) : html`<p class="empty">${empty}</p>`}
        ${
          chosen
            ? html`<section
                class="why ${chosen.severity}"
                part="details"
                tabindex="0"
                aria-label=${words.details}
              >
                <button class="icon close" aria-label=${words.closeDetails} @click=${() => this.#close()}>
                  ${renderIcon(closeIcon)}
                </button>
                ${renderDetails(workspace, chosen)}
              </section>`
            : nothing
        }
      </div>`;
  }

  get #active(): number {
    return this.#chosen ? this.#shown.findIndex((row) => row.key === this.#chosen) : -1;
  }

  #renderBar(all: readonly Row[], isBusy: boolean): TemplateResult {
    const words = text(this);
    const { commands } = this.workspace;
    const checks = constraintsOf(this.workspace).enforcement?.checks;
    const acting = (act: () => unknown) => (): void => {
      act();
      this.update();
    };
    const toggles = SEVERITIES.map((severity) => {
      const count = all.reduce((sum, row) => sum + Number(row.severity === severity), 0);
      if (count === 0 && severity === 'info') return nothing;
      const label = words[severity](count);
      return html`<button
        class="quiet count ${count > 0 ? severity : ''}"
        aria-pressed=${!this.#hidden.has(severity)}
        aria-label=${label}
        data-tip=${label}
        @click=${acting(() => this.#hidden.delete(severity) || this.#hidden.add(severity))}
      >
        ${renderIcon(severityIcons[severity])}${count}
      </button>`;
    });
    const onInput = (event: Event): void => {
      this.#filter = (event.target as HTMLInputElement).value;
      this.#list.show(0);
    };
    const progress = checks?.progress;
    return html`<div class="bar" part="bar">
      ${toggles}
      ${checks?.narrowed ? html`<button class="chip" data-tip=${words.showAll} @click=${acting(() => checks.outdate())}>${words.narrowed}${renderIcon(closeIcon)}</button>` : nothing}
      <input
        type="search"
        spellcheck="false"
        aria-label=${words.filter}
        placeholder=${words.filter}
        .value=${this.#filter}
        @input=${onInput}
      />
      ${progress === undefined ? nothing : html`<progress aria-label=${words.checking} value=${progress}></progress>`}
      ${isBusy && progress === undefined && all.length > 0 ? html`<progress aria-label=${words.checking}></progress>` : nothing}
      ${
        commands.canRun('check-all')
          ? html`<button
              class="check"
              @click=${() => (progress === undefined ? commands.run('check-all') : checks?.cancel())}
            >
              ${progress === undefined ? words.checkAll : words.cancel}
            </button>`
          : nothing
      }
    </div>`;
  }

  #renderList(active: number): TemplateResult {
    const words = text(this);
    const renderRow = (
      { severity, message, object, source }: Row,
      index: number,
      style: string,
    ): TemplateResult =>
      html`<div
        id="problem-${index}"
        class="row ${severity} ${index === active ? 'active' : ''}"
        part="row"
        role="option"
        .style=${style}
        aria-selected=${index === active}
        aria-posinset=${index + 1}
        aria-setsize=${this.#shown.length}
        @click=${() => this.#choose(index, true)}
      >
        ${renderIcon(severityIcons[severity])}<span class="visually-hidden">${words[`${severity}Name`]}</span>
        ${object ? html`<bdi class="name">${object.name || object.kind.displayName}</bdi>` : nothing}
        <bdi class="label">${message}</bdi>
        <bdi class="detail">${object ? object.parent?.path : source}</bdi>
      </div>`;
    return html`<div
      class="list"
      role="listbox"
      tabindex="0"
      aria-label=${words.title}
      aria-activedescendant=${active < 0 ? nothing : `problem-${active}`}
      @scroll=${this.#list.measure}
      @keydown=${this.#onKey}
    >
      ${this.#list.render(this.#shown, active, (row) => row.key, renderRow)}
    </div>`;
  }

  #choose(index: number, reveals: boolean): void {
    const row = this.#shown[index];
    if (!row) return;
    this.#chosen = row.key;
    this.#list.show(index);
    if (reveals && row.object)
      revealAndMark(this.workspace, row.object, row.severity).catch((error) => this.workspace.fail(error));
  }

  #close(): void {
    this.#chosen = undefined;
    this.root.querySelector<HTMLElement>('.list')?.focus();
    this.update();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    const next = this.#list.step(event, this.#active, this.#shown.length);
    if (next !== undefined) this.#choose(next, false);
    else if (event.key === 'Enter' || event.key === ' ') this.#choose(Math.max(0, this.#active), true);
    else if (event.key === 'Escape' && this.#active >= 0) this.#close();
    else {
      // Undo should work from here, but Delete must not take the object that a line has selected.
      if (event.ctrlKey || event.metaKey) this.host.handleKey(event, { objects: [] });
      return;
    }
    event.preventDefault();
  };
}
