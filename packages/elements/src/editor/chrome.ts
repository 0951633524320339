import type { GmeObject } from '@gme/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { text } from '../canvas/view-messages.js';
import { renderTabs } from '../element/tabs.js';
import {
  chevronRightIcon,
  fitIcon,
  minusIcon,
  modelIcon,
  moreIcon,
  plusIcon,
  renderIcon,
} from '../icons/icons.js';
import { editing } from '../loading/editing.js';
import { showMenu } from '../popups/index.js';
import type { View } from '../workspace/view.js';
import type { GmeEditor } from './editor.js';

// What an editor shows around and over its canvas.

const mostCrumbs = 4;

function statusOf(model: GmeObject, editor: GmeEditor): string | undefined {
  const words = text(editor);
  if (model.library) return words.library;
  if (model.readOnly) return words.readonly;
  return model.base && (model.isInstance ? words.instanceOf : words.subtypeOf)(model.base.name);
}

function renderBreadcrumb(editor: GmeEditor, view: View, model: GmeObject): TemplateResult {
  const words = text(editor);
  const nameOf = (object: GmeObject): string => object.name || words.unnamed;
  const goUp = (ancestor: GmeObject): void => {
    view.open(ancestor);
    // The button that was pressed is about to go.
    editor.focus();
  };
  const ancestors: GmeObject[] = [];
  for (let parent = editor.workspace.above(model); parent; parent = editor.workspace.above(parent))
    ancestors.push(parent);
  const folded = ancestors.splice(mostCrumbs).reverse();
  const unfold = ({ currentTarget }: Event): void => {
    const items = folded.map((each) => ({ label: nameOf(each), run: () => goUp(each) }));
    void showMenu(editor, items, currentTarget as Element);
  };
  const crumbs = ancestors
    .reverse()
    .map(
      (each) =>
        html`<button class="quiet crumb" @click=${() => goUp(each)}><bdi>${nameOf(each)}</bdi></button>`,
    );
  if (folded.length > 0) {
    crumbs.unshift(
      html`<button class="icon" aria-label=${words.ancestors} aria-haspopup="menu" @click=${unfold}>
        ${renderIcon(moreIcon)}
      </button>`,
    );
  }
  const status = statusOf(model, editor);
  return html`<div class="path" role="group" aria-label=${words.path(nameOf(model))}>
    ${crumbs.map((crumb) => [crumb, renderIcon(chevronRightIcon)])}
    <bdi class="current" aria-current="location">${nameOf(model)}</bdi>
    ${status ? html`<bdi class="status">${status}</bdi>` : nothing}
  </div>`;
}

export function renderHeader(editor: GmeEditor, view: View, model: GmeObject): TemplateResult {
  const tabs = model.kind.aspects.map((aspect) => [aspect, aspect.displayName] as const);
  const aspects =
    tabs.length > 1
      ? renderTabs(text(editor).aspects, tabs, view.aspect!, (aspect) => view.open(model, aspect))
      : nothing;
  return html`<div class="header" part="header">${renderBreadcrumb(editor, view, model)}${aspects}</div>`;
}

export function renderZoom(editor: GmeEditor): TemplateResult {
  const { commands } = editor.workspace;
  const words = text(editor);
  const button = (id: string, label: string, content: TemplateResult | string): unknown => {
    const command = commands.get(id);
    const isText = typeof content === 'string';
    // Tooltips show only once the editing code is there.
    const keys = command?.keys?.[0] && editing.module?.formatKeys(command.keys[0]);
    return (
      command &&
      html`<button
        class=${isText ? 'quiet' : 'icon'}
        aria-label=${isText ? `${content}, ${label}` : label}
        data-tip=${keys ? `${label} (${keys})` : label}
        @click=${() => commands.run(id, editor.commandContext())}
      >
        ${content}
      </button>`
    );
  };
  return html`<div class="zoom" part="zoom" role="group" aria-label=${words.zoom}>
    ${[
      button('zoom-out', words.zoomOut, renderIcon(minusIcon)),
      button('zoom-reset', words.zoomReset, `${Math.round(editor.zoom * 100)}%`),
      button('zoom-in', words.zoomIn, renderIcon(plusIcon)),
      button('zoom-fit', words.zoomFit, renderIcon(fitIcon)),
    ]}
  </div>`;
}

/** What to say over a canvas that has nothing on it. */
export function renderBlank(canvas: Canvas): TemplateResult | typeof nothing {
  const { diagram, model } = canvas;
  if (diagram.boxCount + diagram.notes.length > 0) return nothing;
  const words = text(canvas);
  const aspect = model.kind.aspect(diagram.aspectName);
  const elsewhere = aspect && model.kind.aspects.length > 1 && model.children.length > 0;
  const hint = canvas.locked || model.refusalTo('create') || !aspect?.parts.length ? '' : words.emptyHint;
  return html`<div class="empty blank">
    ${renderIcon(modelIcon)}<strong
      >${elsewhere ? words.emptyAspect(aspect.displayName) : words.emptyModel}</strong
    >
    ${elsewhere ? words.otherAspects : hint}
  </div>`;
}
