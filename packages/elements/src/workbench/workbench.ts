import type { Paradigm } from '@gme/core';
import { findParadigm } from '@gme/core/internal';
import { css } from 'lit';
import { property } from 'lit/decorators.js';
import type { FieldEditor } from '../attribute-browser/field.js';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type WorkbenchPanel from './workbench-panel.js';

/**
 * All of GME's main window in one tag: toolbar, tabs, editor, browsers, console and search, with new, open, save
 * and the list of paradigms. Files may be dropped on it.
 *
 * @fires {GmeSaveEvent} gme-save - The user saves. Cancel the event to store the text yourself, in place of a download.
 * @slot brand - Shown at the start of the top bar.
 * @slot actions - Shown at the end of the top bar.
 * @csspart top-bar - The bar with the menu, the project's name and the toolbar.
 * @csspart status-bar - The bar at the bottom.
 */
export class GmeWorkbench extends LazyElement<WorkbenchPanel> {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        max-height: 100%;

        container-type: inline-size;
        contain-intrinsic-size: 960px clamp(480px, 100vh - 16px, 1000px);
      }
    `,
  ];

  /** The languages that New offers, and that opened files are matched with. Of one name, the last is current. */
  @property({ attribute: false }) paradigms: readonly Paradigm[] = [];
  /** Passed on to the attribute browser. */
  @property({ attribute: false }) fieldEditors: readonly FieldEditor[] = [];
  /** Lets the console run JavaScript. */
  @property({ type: Boolean }) scripting = false;
  /** Keeps the paradigms and icons that the user adds, and the arrangement of the panes, in the browser under this name. */
  @property() remember: string | undefined;

  constructor() {
    super();
    this.loader.findParadigm = (saved) => findParadigm(this.paradigms ?? [], saved);
  }

  /** Opens a project, paradigms and icons together, as dropping them does. A failure is shown and fires `gme-error`. */
  async openFiles(files: Iterable<File>): Promise<void> {
    const all = [...files];
    await (await this.whenLoaded())?.documents.open(all);
  }

  /** Gives the focus to the editor, or to the first button while no project is open. */
  override focus(options: FocusOptions = { preventScroll: true }): void {
    void this.updateComplete.then(async () => {
      const editors = [...this.renderRoot.querySelectorAll('gme-editor')];
      const editor = editors.find((each) => each === this.workspace.view.editor) ?? editors[0];
      await editor?.updateComplete;
      (editor ?? this.renderRoot.querySelector<HTMLElement>('.welcome button'))?.focus(options);
    });
  }

  protected loadPanel(): Promise<PanelModule<WorkbenchPanel>> {
    return import('./workbench-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-workbench': GmeWorkbench;
  }
}
