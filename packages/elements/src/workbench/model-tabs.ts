import type { GmeObject } from '@gme/core';
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { moveFocus } from '../commands/keys.js';
import { closeIcon, metaKindIcons, renderIcon } from '../icons/icons.js';
import { showMenu } from '../popups/index.js';
import type { View } from '../workspace/view.js';
import { text } from './messages.js';
import type { GmeWorkbench } from './workbench.js';

export interface TabActions {
  openBeside(model: GmeObject): void;
  /** Given to an editor that goes with its last tab. */
  closeLast?(): void;
}

/** An editor's open models. A tab closes by its cross, the middle button or Delete. One model alone needs no tabs. */
export function renderModelTabs(
  host: GmeWorkbench,
  view: View,
  { openBeside, closeLast }: TabActions,
): TemplateResult {
  const { workspace } = host;
  const words = text(workspace);
  const close = (model: GmeObject): void =>
    view.tabs.length === 1 && closeLast ? closeLast() : view.close(model);
  const onKey = (event: KeyboardEvent): void => {
    const list = event.currentTarget as HTMLElement;
    if (event.key !== 'Delete' || !view.model) return moveFocus(event, '[role=tab]', 'x')?.click();
    event.preventDefault();
    close(view.model);
    requestAnimationFrame(() =>
      (list.checkVisibility()
        ? list.querySelector<HTMLElement>('[aria-selected=true]')
        : workspace.view.editor
      )?.focus(),
    );
  };
  const renderTab = (model: GmeObject): TemplateResult => {
    const onClick = (event: MouseEvent): void => {
      workspace.activate(view);
      if (event.button === 1 || (event.button === 0 && (event.target as Element).closest('.close')))
        close(model);
      else if (event.button === 0) view.open(model);
    };
    const onMenu = (event: MouseEvent): void => {
      event.preventDefault();
      workspace.activate(view);
      const others = view.tabs.filter((tab) => tab !== model);
      const items = [
        { label: words.openBeside, run: () => openBeside(model) },
        { label: words.closeTab, run: () => close(model) },
        {
          label: words.closeOthers,
          disabled: !others[0],
          run: () => others.forEach((tab) => view.close(tab)),
        },
      ];
      void showMenu(host, items, event.currentTarget as Element, { label: model.name });
    };
    return html`<button
      role="tab"
      aria-selected=${model === view.model}
      aria-keyshortcuts="Delete"
      tabindex=${model === view.model ? 0 : -1}
      data-tip=${model.path}
      @click=${onClick}
      @auxclick=${onClick}
      @contextmenu=${onMenu}
    >
      ${renderIcon(metaKindIcons[model.metaKind])}<bdi>${model.name || model.kind.displayName}</bdi
      ><span class="close" data-tip=${words.closeTab}>${renderIcon(closeIcon)}</span>
    </button>`;
  };
  return html`<div
    class="tabs model-tabs"
    role="tablist"
    aria-label=${words.openModels}
    ?hidden=${view.tabs.length < 2 && !closeLast}
    @keydown=${onKey}
  >
    ${repeat(view.tabs, (model) => model, renderTab)}
  </div>`;
}
