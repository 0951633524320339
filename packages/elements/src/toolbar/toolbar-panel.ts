import { css, html, nothing, type TemplateResult } from 'lit';
import { formatKeys, moveFocus } from '../commands/keys.js';
import { Panel } from '../element/panel.js';
import { chevronDownIcon, moreIcon, renderIcon } from '../icons/icons.js';
import { showMenu, type MenuEntry, type MenuItem } from '../popups/index.js';
import { text } from './messages.js';
import type { GmeToolbar } from './toolbar.js';

const styles = css`
  .bar {
    display: flex;
    flex: 1;
    gap: 2px;
    align-items: center;
    padding: 6px;
    white-space: nowrap;
  }
  .separator {
    flex: none;
    height: 16px;
    margin: 0 5px;
    border-inline-start: 1px solid var(--_border);
  }
  .dropdown {
    gap: 0;
    padding: 0 2px 0 6px;
  }
  .dropdown > .glyph:last-child {
    width: 12px;
    color: var(--_muted);
  }
  /* Still laid out, so that its width is known when the bar grows again. */
  .overflowing {
    position: fixed;
    top: 0;
    left: 0;
    visibility: hidden;
  }
`;

const GAP = 2;
const SEPARATOR_WIDTH = 11;

export default class ToolbarPanel extends Panel<GmeToolbar> {
  static override styles = [styles];

  readonly #observer = new ResizeObserver(() => this.#fit());
  /** How many entries have room. */
  #fitting = Infinity;
  #current = 0;
  /** The entries last measured. Most renders only enable and disable buttons, and need no layout. */
  #measured = '';

  override changed({ type }: { type: string }): void {
    if (type === 'workspace') this.#observer.observe(this.host);
  }

  override disconnected(): void {
    this.#observer.disconnect();
  }

  override updated(): void {
    const bar = this.root.querySelector('.bar');
    const content = `${bar?.childElementCount} ${bar?.textContent}`;
    if (content !== this.#measured) queueMicrotask(() => this.#fit());
    this.#measured = content;
  }

  render(): TemplateResult {
    const words = text(this);
    const entries = this.#entries();
    const rest = entries.slice(this.#fitting);
    const last = Math.min(entries.length - 1, this.#fitting);
    const current = entries[this.#current] === 'separator' ? 0 : Math.min(this.#current, last);
    return html`<div class="bar" role="toolbar" aria-label=${words.title} @keydown=${this.#onKey}>
      ${entries.map((entry, index) => {
        const overflow = index >= this.#fitting ? 'overflowing' : '';
        return entry === 'separator'
          ? html`<span class="separator ${overflow}" role="separator" aria-orientation="vertical"></span>`
          : this.#renderButton(entry, index, index === current, overflow);
      })}
      ${this.#renderButton({ label: words.more, icon: moreIcon, items: rest }, this.#fitting, current === this.#fitting, rest[0] ? 'more' : 'more overflowing')}
    </div>`;
  }

  #entries(): MenuEntry[] {
    const { commands } = this.workspace;
    const context = this.#context();
    const ids = this.host.commands?.match(/\||[^\s|]+/g);
    if (!ids) return commands.menu('toolbar', context);
    const entries = ids.flatMap((id): MenuEntry | MenuEntry[] =>
      id === '|' ? 'separator' : (commands.item(id, context) ?? []),
    );
    return entries.filter(
      (entry, index) => entry !== 'separator' || (index > 0 && typeof entries[index + 1] === 'object'),
    );
  }

  /** Commands act on the editor, where there is one. */
  #context(): Parameters<GmeToolbar['commandContext']>[0] {
    return this.workspace.view.editor && !this.host.locked ? {} : { element: this.host };
  }

  #renderButton(item: MenuItem, index: number, isCurrent: boolean, classes: string): TemplateResult {
    const { label, icon, keys, items } = item;
    const disabled = item.disabled ?? items?.every((entry) => entry === 'separator' || entry.disabled);
    const isMore = classes.startsWith('more');
    const run = (event: MouseEvent): void => {
      const button = event.currentTarget as HTMLElement;
      if (disabled && !isMore) return;
      // After a click the keys should go on working on the diagram; after a key the user is here on purpose.
      if (event.detail > 0) this.workspace.view.editor?.focus({ preventScroll: true });
      void (items ? showMenu(this.host, items, button, { label }) : item.run?.());
    };
    return html`<button
      class="${icon && (!items || isMore) ? 'icon' : 'quiet'} ${items && !isMore ? 'dropdown' : ''} ${classes}"
      part="button"
      data-command=${item.id ?? nothing}
      data-tip=${keys ? `${label}  ${formatKeys(keys)}` : icon ? label : nothing}
      tabindex=${isCurrent ? 0 : -1}
      aria-label=${label}
      aria-disabled=${!!disabled && !isMore}
      aria-pressed=${item.checked ?? nothing}
      aria-haspopup=${items ? 'menu' : nothing}
      @click=${run}
      @focus=${() => this.#focused(index)}
    >
      ${icon ? renderIcon(icon) : label}${items && !isMore ? renderIcon(chevronDownIcon) : nothing}
    </button>`;
  }

  #focused(index: number): void {
    this.#current = index;
    this.update();
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (!moveFocus(event, 'button:not(.overflowing)', 'x') && (event.ctrlKey || event.metaKey))
      this.host.handleKey(event, this.#context());
  };

  #fit(): void {
    const bar = this.root.querySelector<HTMLElement>('.bar');
    if (!bar?.clientWidth) return;
    const children = [...bar.children] as HTMLElement[];
    const widths = children.map(
      (child) => (child.matches('button') ? child.offsetWidth : SEPARATOR_WIDTH) + GAP,
    );
    const more = widths.pop() ?? 0;
    let room = this.host.clientWidth - 2 * parseFloat(getComputedStyle(bar).paddingLeft) + GAP;
    let fitting = Infinity;
    if (widths.reduce((sum, width) => sum + width, 0) > room) {
      room -= more;
      fitting = widths.findIndex((width) => (room -= width) < 0);
    }
    if (fitting === this.#fitting) return;
    this.#fitting = fitting;
    this.update();
  }
}
