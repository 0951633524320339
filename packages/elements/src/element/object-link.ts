import type { GmeObject } from '@gme/core';
import { html, type TemplateResult } from 'lit';
import { renderKindIcon } from '../icons/icons.js';
import type { Workspace } from '../workspace/workspace.js';

/** An object's name as a button that reveals it, for as long as it is in the open project. */
export function renderObjectLink(workspace: Workspace, object: GmeObject): TemplateResult {
  const isGone = !object.exists || object.project !== workspace.project;
  return html`<button
    class="link"
    ?disabled=${isGone}
    data-tip=${isGone ? '' : object.path}
    @click=${() => workspace.reveal(object)}
  >
    ${renderKindIcon(object.kind)}<bdi>${object.name || object.kind.displayName}</bdi>
  </button>`;
}
