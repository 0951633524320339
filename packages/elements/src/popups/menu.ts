import { css, html, nothing, render, type TemplateResult } from 'lit';
import { formatKeys, moveFocus } from '../commands/keys.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { checkIcon, chevronRightIcon, renderIcon } from '../icons/icons.js';
import type { Anchor } from './index.js';
import { createLayer, place, rememberFocus } from './layer.js';
import type { MenuEntry, MenuItem } from './menu-item.js';

const styles = css`
  .menu {
    min-width: 180px;
    max-width: min(380px, 100vw - 16px);
    max-height: calc(100vh - 16px);
    padding: 4px;
    overflow-y: auto;
    outline: 0;
    user-select: none;
  }
  .menu-item {
    display: flex;
    gap: 8px;
    align-items: center;
    height: var(--_row);
    padding: 0 8px;
    border-radius: calc(var(--_radius) - 1px);
    outline: 0;
    cursor: default;
    white-space: nowrap;
  }
  .menu-item > span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .menu-item > :is(kbd, svg) {
    color: var(--_muted);
    font: 0.925em var(--_font);
  }
  .menu-item > kbd {
    margin-inline-start: 20px;
  }
  .menu-item.danger {
    color: var(--_danger);
  }
  .menu-item[aria-expanded='true'] {
    background: var(--_hover);
  }
  .menu-item:focus {
    background: var(--_accent);
    forced-color-adjust: none;
  }
  .menu-item:focus,
  .menu-item:focus > * {
    color: var(--_on-accent);
  }
  .menu-item[aria-disabled='true'] {
    opacity: 0.45;
  }
  .menu hr {
    margin: 4px -4px;
    border: 0;
    border-top: 1px solid var(--_border);
  }
`;

const ENABLED = '.menu-item:not([aria-disabled=true])';
/** Long enough to cross a neighbouring item on the way into a submenu. */
const HOVER_DELAY = 160;

interface Level {
  readonly element: HTMLElement;
  readonly opener: HTMLElement | undefined;
  remove(): void;
}

export function openMenu(
  host: WorkspaceElement,
  entries: readonly MenuEntry[],
  anchor: Anchor,
  label = '',
): Promise<void> {
  if (!host.isConnected || tidy(entries).length === 0) return Promise.resolve();
  return new Promise((resolve) => new Menu(host, resolve).open(entries, anchor, label));
}

/** A menu and its open submenus. It holds the focus, and closes when it loses it. */
class Menu {
  readonly #host: WorkspaceElement;
  readonly #closed: () => void;
  readonly #restoreFocus: () => void;
  readonly #listening = new AbortController();
  readonly #levels: Level[] = [];
  #hoverTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: WorkspaceElement, closed: () => void) {
    this.#host = host;
    this.#closed = closed;
    this.#restoreFocus = rememberFocus(host);
    // A touch outside moves no focus, so it has to be heard, for as long as the menu is open.
    const options = { capture: true, signal: this.#listening.signal };
    const onPress = ({ clientX, clientY }: PointerEvent): void => {
      if (!this.#holds(host.shadowRoot?.elementFromPoint(clientX, clientY))) this.#close();
    };
    host.ownerDocument.addEventListener('pointerdown', onPress, options);
  }

  open(entries: readonly MenuEntry[], anchor: Anchor, label: string): void {
    const menu = this.#addLevel(entries, label);
    void place(menu, anchor, 'bottom-start', anchor instanceof Element ? 4 : 2);
    const byKeyboard = this.#host.shadowRoot?.activeElement?.matches(':focus-visible');
    ((byKeyboard && menu.querySelector<HTMLElement>(ENABLED)) || menu).focus({ preventScroll: true });
  }

  #holds(node: unknown): boolean {
    return node instanceof Node && this.#levels.some(({ element }) => element.contains(node));
  }

  #addLevel(entries: readonly MenuEntry[], label: string, opener?: HTMLElement): HTMLElement {
    const layer = createLayer(this.#host, 'div', 'menu', styles, () => this.#close());
    const { element } = layer;
    const depth = this.#levels.push({ ...layer, opener });
    element.role = 'menu';
    element.tabIndex = -1;
    if (label) element.ariaLabel = label;
    element.addEventListener('keydown', (event) => this.#onKey(event, depth));
    element.addEventListener('contextmenu', (event) => event.preventDefault());
    element.addEventListener('pointerenter', () => clearTimeout(this.#hoverTimer));
    element.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && !this.#holds(relatedTarget)) this.#close(false);
    });
    const tidied = tidy(entries);
    const hasIcons = tidied.some(
      (entry) => entry !== 'separator' && (entry.icon || entry.checked !== undefined),
    );
    render(
      tidied.map((entry) =>
        entry === 'separator' ? html`<hr />` : this.#renderItem(entry, depth, hasIcons),
      ),
      element,
    );
    return element;
  }

  #renderItem(item: MenuItem, depth: number, hasIcons: boolean): TemplateResult {
    const disabled = item.disabled || item.items?.every((entry) => entry === 'separator' || entry.disabled);
    const choose = (event: Event): void => {
      if (disabled) return;
      if (item.items) return this.#expand(item, event.currentTarget as HTMLElement, depth)?.focus();
      this.#close();
      new Promise((resolve) => resolve(item.run?.())).catch((error) => this.#host.workspace.fail(error));
    };
    const hover = (event: PointerEvent): void => {
      const row = event.currentTarget as HTMLElement;
      if (event.pointerType === 'touch' || row.matches(':focus')) return;
      (disabled ? row.parentElement : row)?.focus({ preventScroll: true });
      clearTimeout(this.#hoverTimer);
      this.#hoverTimer = setTimeout(
        () => (item.items && !disabled ? this.#expand(item, row, depth) : this.#collapse(depth)),
        HOVER_DELAY,
      );
    };
    return html`<div
      class="menu-item ${item.danger ? 'danger' : ''}"
      role=${item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      tabindex="-1"
      aria-disabled=${disabled ? 'true' : nothing}
      aria-checked=${item.checked ?? nothing}
      aria-haspopup=${item.items ? 'menu' : nothing}
      @click=${choose}
      @pointermove=${hover}
    >
      ${hasIcons ? renderIcon(item.checked ? checkIcon : item.icon) : nothing}<span>${item.label}</span>
      ${item.items ? renderIcon(chevronRightIcon) : item.keys && html`<kbd>${formatKeys(item.keys)}</kbd>`}
    </div>`;
  }

  /** Opens a submenu, and gives its first item. */
  #expand(item: MenuItem, row: HTMLElement, depth: number): HTMLElement | null | undefined {
    if (this.#levels[depth]?.opener !== row) {
      this.#collapse(depth);
      row.ariaExpanded = 'true';
      const side = row.matches(':dir(rtl)') ? 'left-start' : 'right-start';
      void place(this.#addLevel(item.items ?? [], item.label, row), row, side, {
        mainAxis: 2,
        crossAxis: -5,
      });
    }
    return this.#levels[depth]?.element.querySelector<HTMLElement>(ENABLED);
  }

  #collapse(depth: number): void {
    clearTimeout(this.#hoverTimer);
    for (const { opener, remove } of this.#levels.splice(depth)) {
      opener?.removeAttribute('aria-expanded');
      remove();
    }
  }

  #onKey(event: KeyboardEvent, depth: number): void {
    const row = event.target as HTMLElement;
    const opener = this.#levels[depth - 1]?.opener;
    const [outward, inward] = row.matches(':dir(rtl)')
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight'];
    const { key } = event;
    if (moveFocus(event, ENABLED, 'y')) return this.#collapse(depth);
    event.preventDefault();
    if (key === 'Enter' || key === ' ' || (key === inward && row.ariaHasPopup)) row.click();
    else if (opener && (key === 'Escape' || key === outward)) {
      opener.focus();
      this.#collapse(depth - 1);
    } else if (key === 'Escape' || key === 'Tab') this.#close();
    else if (key.length === 1) {
      const rows = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(ENABLED)];
      const after = rows.indexOf(row) + 1;
      [...rows.slice(after), ...rows]
        .find((each) => each.innerText.trim().toLowerCase().startsWith(key.toLowerCase()))
        ?.focus();
    }
  }

  #close(restoresFocus = true): void {
    if (this.#listening.signal.aborted) return;
    this.#listening.abort();
    if (restoresFocus) this.#restoreFocus();
    this.#collapse(0);
    this.#closed();
  }
}

/** Drops separators that separate nothing. */
function tidy(entries: readonly MenuEntry[]): MenuEntry[] {
  const first = entries.findIndex((entry) => entry !== 'separator');
  return entries.filter(
    (entry, index) => entry !== 'separator' || (index > first && typeof entries[index + 1] === 'object'),
  );
}
