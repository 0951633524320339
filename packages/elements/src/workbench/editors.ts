import type { GmeObject } from '@gme/core';
import { html, nothing, type TemplateResult } from 'lit';
import type { GmeEditor } from '../editor/editor.js';
import type { Layout, Split } from './layout.js';
import { text } from './messages.js';
import { renderModelTabs, type TabActions } from './model-tabs.js';
import type { GmeWorkbench } from './workbench.js';

/** The workbench's editor or, once split, its two. Each has its own tabs, history and zoom. */
export class Editors {
  constructor(
    private readonly host: GmeWorkbench,
    private readonly layout: Layout,
  ) {}

  get #all(): GmeEditor[] {
    return [...this.host.renderRoot.querySelectorAll('gme-editor')];
  }

  /** Shows a model in the editor that is not the active one, which is made if need be, and makes that active. */
  async openBeside(model: GmeObject, split: Split = 'beside'): Promise<void> {
    const { host, layout } = this;
    const { workspace } = host;
    const active = this.#all.find((editor) => editor === workspace.view.editor);
    const isNew = !layout.shown.split;
    if (isNew) this.turn(split);
    await host.updateComplete;
    const other = this.#all.find((editor) => editor !== active);
    await other?.updateComplete;
    if (!other?.view || !model.exists) return;
    workspace.activate(other.view);
    other.view.open(model, undefined, { newTab: !isNew });
    other.focus();
  }

  turn(split: Split): void {
    this.layout.split(split, this.host.renderRoot.querySelector('.editors')!);
  }

  /** Goes back to one editor, which takes over the other's tabs and shows what the active one did. */
  join(): void {
    const { workspace } = this.host;
    const [first, second] = this.#all;
    const { model, aspect } = workspace;
    for (const tab of second?.view?.tabs ?? []) first?.view?.open(tab, undefined, { newTab: true });
    if (model) first?.view?.open(model, aspect);
    this.#keepFirst();
  }

  render(parts: string): TemplateResult {
    const { host, layout } = this;
    const { workspace } = host;
    const { split, avoidsLabels } = layout.shown;
    const renderGroup = (index: number): TemplateResult => {
      const view = this.#all[index]?.view ?? workspace.view;
      const actions: TabActions = {
        openBeside: (model) => void this.openBeside(model),
        ...(split && { closeLast: () => this.#close(index) }),
      };
      return html`<div class="pane group ${view === workspace.view ? 'active' : ''}">
        ${index > 0 ? layout.renderSplitter(split!, text(host).resize(text(host).secondEditor)) : nothing}
        ${renderModelTabs(host, view, actions)}
        <gme-editor exportparts=${parts} ?routes-cross-labels=${!avoidsLabels}></gme-editor>
      </div>`;
    };
    return html`<div class="pane editors ${split ?? ''}">
      ${renderGroup(0)}${split ? renderGroup(1) : nothing}
    </div>`;
  }

  /** It is always the second element that goes, so to close the first editor, the second's models move over. */
  #close(index: number): void {
    if (index > 0) return this.#keepFirst();
    const [first, second] = this.#all.map(({ view }) => view!);
    const closed = first!.model!;
    this.host.workspace.activate(second);
    this.join();
    if (!second!.tabs.includes(closed)) first!.close(closed);
  }

  #keepFirst(): void {
    const [first] = this.#all;
    this.host.workspace.activate(first?.view);
    this.layout.set({ split: undefined });
    first?.focus();
  }
}
