import { html, nothing, type TemplateResult } from 'lit';
import { revealAndMark } from '../canvas/reveal.js';
import { constraintsOf } from '../constraints/constraints.js';
import { Panel } from '../element/panel.js';
import { checkIcon, closeIcon, renderIcon, severityIcons } from '../icons/icons.js';
import { ListBox, listBoxStyles } from '../list/list-box.js';
import { renderDetails } from './details.js';
import { text } from './messages.js';
import type { GmeProblems } from './problems.js';
import { Rows, SEVERITIES, type Row } from './rows.js';
import { styles } from './styles.js';

export default class ProblemsPanel extends Panel<GmeProblems> {
  static override styles = [listBoxStyles, styles];

  readonly #list = new ListBox(this.host, this.root, () => this.update());
  readonly #rows = new Rows();
  readonly #hidden = new Set<Row['severity']>();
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
    const visible = this.#hidden.size > 0 ? all.filter(({ severity }) => !this.#hidden.has(severity)) : all;
    const shown = this.#list.matching(
      visible,
      (row) => `${row.message} ${row.source} ${row.object?.path ?? ''}`,
    );
    const chosen = shown.find(({ key }) => key === this.#chosen);
    const { live, loading, manager } = constraintsOf(workspace);
    const isBusy = live?.busy ?? (!!loading && !manager);
    const empty =
      all.length > 0 ? words.noMatch : isBusy ? words.checking : html`${renderIcon(checkIcon)}${words.none}`;
    return html`${this.#renderBar(all, isBusy)}
      <div class="body">
        ${shown.length > 0 ? this.#renderList(shown) : html`<p class="empty">${empty}</p>`}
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
    const progress = checks?.progress;
    return html`<div class="bar" part="bar">
      ${toggles}
      ${checks?.narrowed ? html`<button class="chip" data-tip=${words.showAll} @click=${acting(() => checks.outdate())}>${words.narrowed}${renderIcon(closeIcon)}</button>` : nothing}
      ${this.#list.renderFilter(words.filter)}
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

  #renderList(rows: readonly Row[]): TemplateResult {
    const words = text(this);
    return this.#list.renderBox({
      label: words.title,
      rows,
      chosen: this.#chosen,
      classOf: ({ severity }) => severity,
      renderRow: ({ severity, message, object, source }) =>
        html`${renderIcon(severityIcons[severity])}<span class="visually-hidden"
            >${words[`${severity}Name`]}</span
          >
          ${object ? html`<bdi class="name">${object.name || object.kind.displayName}</bdi>` : nothing}
          <bdi class="label">${message}</bdi>
          <bdi class="detail" data-tip=${object?.parent?.path || nothing}
            >${object ? object.parent?.name : source}</bdi
          >`,
      choose: ({ key, object, severity }, isPressed) => {
        this.#chosen = key;
        if (isPressed && object)
          revealAndMark(this.workspace, object, severity).catch((error) => this.workspace.fail(error));
      },
      close: () => this.#close(),
    });
  }

  #close(): void {
    this.#chosen = undefined;
    this.root.querySelector<HTMLElement>('.list')?.focus();
    this.update();
  }
}
