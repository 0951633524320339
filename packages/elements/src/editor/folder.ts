import type { GmeObject, Kind } from '@gme/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { text } from '../canvas/messages.js';
import { folderIcon, libraryIcon, metaKindIcons, plusIcon, renderIcon } from '../icons/icons.js';
import { addStyles } from '../theme/base-styles.js';
import { addPart } from '../workspace/parts.js';
import { isContainer } from '../workspace/view.js';
import type { GmeEditor } from './editor.js';

/** A folder shows this many children at first, and as many more each time that the user asks. */
const page = 200;
const mostAddButtons = 8;

const styles = css`
  .folder {
    flex: 1;
    padding: 20px;
    overflow: auto;
    outline: none;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(190px, 100%), 1fr));
    gap: 10px;
    margin-block-end: 16px;
  }
  .card {
    gap: 10px;
    justify-content: start;
    padding: 10px 12px;
    text-align: start;
  }
  .card[aria-current='true'] {
    border-color: var(--_accent);
  }
  .card > .glyph {
    width: 20px;
    height: 20px;
    color: var(--_accent);
    stroke-width: 1.1;
  }
  .card > span {
    display: grid;
    min-width: 0;
  }
  .card small {
    overflow: hidden;
    color: var(--_muted);
    text-overflow: ellipsis;
  }
  .additions {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    margin-block-start: 8px;
  }
  .empty .additions {
    justify-content: center;
    color: var(--_text);
  }
`;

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
  pages: number,
  showMore: () => void,
): TemplateResult {
  addStyles(editor.renderRoot as ShadowRoot, styles);
  const { workspace } = editor;
  const limit = pages * page;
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
  const rest = Math.min(page, children.length - limit);
  return html`<div class="folder" tabindex="-1">
    <div class="cards">${children.slice(0, limit).map(card)}</div>
    ${rest > 0 ? html`<button @click=${showMore}>${words.more(rest)}</button>` : nothing} ${buttons}
  </div>`;
}
