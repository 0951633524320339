import type { Aspect, GmeObject } from '@gme/core';
import { tokenTheme } from '@gme/decorators';
import { html, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { moveFocus } from '../commands/keys.js';
import { renderTabs } from '../element/tabs.js';
import { WorkspaceElement } from '../element/workspace-element.js';
import { folderIcon, renderIcon } from '../icons/icons.js';
import { dragWhenLoaded } from '../loading/held-drag.js';
import { breakable } from '../text/breakable.js';
import { baseStyles, panelStyles } from '../theme/base-styles.js';
import { isLayoutChange } from '../workspace/changes.js';
import { addPart, partLabel, partsOf } from '../workspace/parts.js';
import type { PartChoice } from '../workspace/view.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { text } from './messages.js';
import { styles } from './styles.js';

/** A word that may not fit under its picture. */
const MAY_BE_CUT = /[^\sA-Z]{9}/;

/** A longer list gets a filter. */
const SHORT_LIST = 14;
/** Aspects whose names need more characters than this go in a list: as tabs they would be cut off. */
const TABS_LENGTH = 30;
const PICTURE = { width: 66, height: 40 };

/**
 * Lists what can be inserted in the open model's aspect, or in the open folder, drawn by the decorators. A part is
 * dragged onto an editor, or added by a click or Enter.
 *
 * @csspart tabs - The row of aspects.
 * @csspart part - Each part's button.
 */
export class GmePartBrowser extends WorkspaceElement {
  static override styles = [baseStyles, panelStyles, styles];

  /** The order of the parts: by name, or as the paradigm lists them. */
  @property() sort: 'name' | 'paradigm' = 'name';
  @state() private filter = '';
  /** The one part that Tab stops at. */
  @state() private current = 0;
  /** Counts the arrivals of icons and decorators. */
  #appearance = 0;

  protected override workspaceChanged(change: WorkspaceChange): void {
    if (change.type === 'appearance' || change.type === 'workspace') this.#appearance++;
    if (change.type === 'view' || change.type === 'project') this.filter = '';
    if (change.type !== 'selection' && !isLayoutChange(change)) super.workspaceChanged(change);
  }

  protected override render(): unknown {
    const { model, aspect } = this.workspace;
    if (!model) return this.renderStatus();
    const words = text(this);
    const all = partsOf(model, aspect, this.sort);
    const wanted = this.filter.trim().toLowerCase();
    const parts = all.filter((part) => partLabel(part).toLowerCase().includes(wanted));
    const refusal = this.workspace.translate(model.refusalTo('create') ?? '') || undefined;
    const disabled = this.locked || !!refusal;
    const current = Math.min(this.current, parts.length - 1);
    return html`
      ${this.#renderAspects(model)}
      ${
        all.length > SHORT_LIST
          ? html`<input
              type="search"
              aria-label=${words.filter}
              placeholder=${words.filter}
              .value=${this.filter}
              @input=${(event: Event) => (this.filter = (event.target as HTMLInputElement).value)}
            />`
          : nothing
      }
      ${
        parts.length === 0
          ? html`<p class="empty">${wanted ? words.noMatch : words.noParts}</p>`
          : html`<div class="scroller" tabindex=${disabled ? 0 : nothing}>
              <div class="parts" role="toolbar" aria-label=${words.title} @keydown=${this.#onKey}>
                ${parts.map(
                  (part, index) =>
                    html`<button
                      class="part quiet"
                      part="part"
                      tabindex=${index === current ? 0 : -1}
                      ?disabled=${disabled}
                      data-tip=${part.kind.registry.get('description') || (MAY_BE_CUT.test(partLabel(part)) ? partLabel(part) : nothing)}
                      @focus=${() => (this.current = index)}
                      @pointerdown=${(event: PointerEvent) => disabled || this.#drag(event, part)}
                      @click=${(event: MouseEvent) => this.#add(model, part, event)}
                    >
                      <span class="picture"
                        >${guard([part.kind, part.role, aspect, this.#appearance], () => this.#draw(part, true))}</span
                      >
                      <span dir="auto">${breakable(partLabel(part))}</span>
                    </button>`,
                )}
              </div>
              ${this.locked ? nothing : html`<p class="hint ${refusal ? 'refusal' : ''}">${refusal ?? (aspect ? words.hint : words.folderHint(model.name))}</p>`}
            </div>`
      }
    `;
  }

  #renderAspects(model: GmeObject): TemplateResult {
    const words = text(this);
    const { aspects } = model.kind;
    const current = this.workspace.aspect;
    const open = (aspect: Aspect | undefined): void => this.workspace.open(model, aspect);
    const tabs = aspects.map((aspect) => [aspect, aspect.displayName] as const);
    if (tabs.length < 2) return html`<h2>${words.title}</h2>`;
    if (tabs.reduce((sum, [, name]) => sum + name.length + 3, 0) <= TABS_LENGTH)
      return renderTabs(words.aspects, tabs, current, open);
    return html`<div class="tabs" part="tabs">
      <select
        aria-label=${words.aspects}
        @change=${(event: Event) => open(aspects[(event.target as HTMLSelectElement).selectedIndex])}
      >
        ${tabs.map(([aspect, name]) => html`<option .selected=${live(aspect === current)}>${name}</option>`)}
      </select>
    </div>`;
  }

  #draw(part: PartChoice, isSmall: boolean): TemplateResult {
    if (part.kind.metaKind === 'folder') return renderIcon(folderIcon);
    const figure = this.workspace.painter.part(
      part.role ?? part.kind,
      this.workspace.aspect?.name ?? '',
      partLabel(part),
    );
    // The outline straddles the edge of the box, and so does a reference's badge. The name outside is cut off.
    const margin = part.kind.metaKind === 'reference' ? 10 : 1;
    const [width, height] = [figure.width + 2 * margin, figure.height + margin + 1];
    const scale = isSmall ? Math.min(1, PICTURE.width / width, PICTURE.height / height) : 1;
    return html`<svg
      class="figure"
      font-family=${tokenTheme.font}
      aria-hidden="true"
      width=${width * scale}
      height=${Math.ceil(height * scale)}
      viewBox="${-margin} ${-margin} ${width} ${height}"
    >
      ${figure.draw({ theme: tokenTheme })}
    </svg>`;
  }

  #drag(event: PointerEvent, part: PartChoice): void {
    if (event.button !== 0) return;
    dragWhenLoaded(this, event, () => ({
      payload: { type: 'part', ...part },
      ghost: this.#draw(part, false),
    }));
  }

  #add(container: GmeObject, part: PartChoice, { detail: clicks }: MouseEvent): void {
    const { editor } = this.workspace.view;
    // After a click, as after a drag, the keys are for the new object. After Enter, more parts may follow.
    if (clicks > 0) editor?.focus({ preventScroll: true });
    if (editor && container.metaKind === 'model') return editor.insertPart(part);
    const object = addPart(this.workspace, container, part);
    if (!object) return;
    this.announce(text(this).added(object.name));
    // A new model in a folder is there to be filled.
    if (container.metaKind === 'folder' && object.metaKind === 'model') this.workspace.open(object);
  }

  #onKey(event: KeyboardEvent): void {
    const list = event.currentTarget as HTMLElement;
    const rows = Number(event.key === 'ArrowDown') - Number(event.key === 'ArrowUp');
    if (rows && !event.altKey) {
      event.preventDefault();
      const columns = getComputedStyle(list).gridTemplateColumns.split(' ').length;
      (
        list.children[Math.min(this.current + rows * columns, list.children.length - 1)] as
          HTMLElement | undefined
      )?.focus();
    } else if (!moveFocus(event, '.part', 'x') && (event.ctrlKey || event.metaKey || event.key === 'F2'))
      this.handleKey(event);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-part-browser': GmePartBrowser;
  }
}
