import { html, type TemplateResult } from 'lit';
import { moveFocus } from '../commands/keys.js';

/** A row of tabs that the arrow keys move through. */
export function renderTabs<Tab>(
  label: string,
  tabs: readonly (readonly [tab: Tab, label: string])[],
  current: Tab,
  choose: (tab: Tab) => void,
): TemplateResult {
  const onKey = (event: KeyboardEvent): void => moveFocus(event, '[role=tab]', 'x')?.click();
  return html`<div class="tabs" part="tabs" role="tablist" aria-label=${label} @keydown=${onKey}>
    ${tabs.map(
      ([tab, name]) =>
        html`<button
          role="tab"
          aria-selected=${tab === current}
          tabindex=${tab === current ? 0 : -1}
          @click=${() => choose(tab)}
        >
          ${name}
        </button>`,
    )}
  </div>`;
}
