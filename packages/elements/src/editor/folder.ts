import type { GmeObject, Kind } from '@gme/core';
import { html, nothing, type TemplateResult } from 'lit';
import { folderIcon, libraryIcon, metaKindIcons, plusIcon, renderIcon } from '../icons/icons.js';
import { addPart } from '../workspace/parts.js';
import { isContainer } from '../workspace/view.js';
import type { GmeEditor } from './editor.js';
import { text } from './messages.js';

/** A folder shows this many children at first, and as many more each time that the user asks. */
export const folderPage = 200;
const mostAddButtons = 8;

function open(editor: GmeEditor, object: GmeObject): void {
  editor.workspace.select([object]);
  if (!isContainer(object)) return;
  editor.workspace.open(object);
  editor.focus();
}

/** Creates an object in the open folder, and opens it if it is there to be filled. */
export function addToFolder(editor: GmeEditor, kind: Kind): void {
  const created = addPart(editor.workspace, editor.model!, { kind });
  if (created) open(editor, created);
}

/** A folder has no diagram. Its children are cards that open, and it offers the models that it may hold. */
export function renderFolder(
  editor: GmeEditor,
  folder: GmeObject,
  limit: number,
  showMore: () => void,
): TemplateResult {
  const { workspace } = editor;
  const words = text(editor);
  const addButton = (kind: Kind): TemplateResult =>
    html`<button @click=${() => addToFolder(editor, kind)}>
      ${renderIcon(plusIcon)}${words.add(kind.displayName)}
    </button>`;
  const allowed = editor.locked || folder.refusalTo('create') ? [] : folder.kind.childKinds;
  const kinds = ['model', 'folder'].flatMap((sort) => allowed.filter(({ metaKind }) => metaKind === sort));
  const buttons = html`<div class="additions">${kinds.slice(0, mostAddButtons).map(addButton)}</div>`;
  const { children } = folder;
  if (children.length === 0) {
    return html`<div class="empty folder" tabindex="-1">
      ${renderIcon(folderIcon)}<strong>${words.emptyFolder}</strong>${buttons}
    </div>`;
  }
  const card = (object: GmeObject): TemplateResult =>
    html`<button
      class="card"
      data-id=${object.id}
      aria-current=${workspace.isSelected(object)}
      @click=${() => open(editor, object)}
    >
      ${renderIcon(object.libraryName === undefined ? metaKindIcons[object.metaKind] : libraryIcon)}
      <span><bdi>${object.name || words.unnamed}</bdi><small>${object.kind.displayName}</small></span>
    </button>`;
  const rest = Math.min(folderPage, children.length - limit);
  return html`<div class="folder" tabindex="-1">
    <div class="cards">${children.slice(0, limit).map(card)}</div>
    ${rest > 0 ? html`<button @click=${showMore}>${words.more(rest)}</button>` : nothing} ${buttons}
  </div>`;
}
