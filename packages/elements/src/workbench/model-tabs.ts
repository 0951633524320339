import type { GmeObject } from '@gme/core';
import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { moveFocus } from '../commands/keys.js';
import { closeIcon, metaKindIcons, renderIcon } from '../icons/icons.js';
import type { Workspace } from '../workspace/workspace.js';
import { text } from './messages.js';

/** The open models. A tab closes by its cross, the middle button or Delete. One model alone needs no tabs. */
export function renderModelTabs(workspace: Workspace): TemplateResult {
  const words = text(workspace);
  const { view } = workspace;
  const onKey = (event: KeyboardEvent): void => {
    const list = event.currentTarget as HTMLElement;
    if (event.key !== 'Delete' || !view.model) return moveFocus(event, '[role=tab]', 'x')?.click();
    event.preventDefault();
    view.close(view.model);
    requestAnimationFrame(() =>
      (list.hidden ? view.editor : list.querySelector<HTMLElement>('[aria-selected=true]'))?.focus(),
    );
  };
  const renderTab = (model: GmeObject): TemplateResult => {
    const onClick = (event: MouseEvent): void => {
      if (event.button === 1 || (event.target as Element).closest('.close')) view.close(model);
      else if (event.button === 0) view.open(model);
    };
    return html`<button
      role="tab"
      aria-selected=${model === view.model}
      aria-keyshortcuts="Delete"
      tabindex=${model === view.model ? 0 : -1}
      data-tip=${model.path}
      @click=${onClick}
      @auxclick=${onClick}
    >
      ${renderIcon(metaKindIcons[model.metaKind])}<bdi>${model.name || model.kind.displayName}</bdi
      ><span class="close" data-tip=${words.closeTab}>${renderIcon(closeIcon)}</span>
    </button>`;
  };
  return html`<div
    class="tabs model-tabs"
    role="tablist"
    aria-label=${words.openModels}
    ?hidden=${view.tabs.length < 2}
    @keydown=${onKey}
  >
    ${repeat(view.tabs, (model) => model, renderTab)}
  </div>`;
}
