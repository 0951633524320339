import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * The project as a tree: by containment, by inheritance, or as what the paradigm permits. Objects are selected,
 * opened, inserted, renamed and dragged here, within the tree or onto an editor.
 *
 * @csspart tabs - The row of tabs.
 * @csspart row - Each row of the tree.
 */
export class GmeModelBrowser extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        contain-intrinsic-size: 256px 360px;
      }
    `,
  ];

  /** The open tab. */
  @property() tab: 'aggregate' | 'inheritance' | 'meta' = 'aggregate';
  /** The order of siblings. Folders always come first. */
  @property() sort: 'name' | 'kind' | 'creation' = 'name';
  /** Shows only objects whose name or kind contains this, and what leads to them. */
  @property() filter = '';
  /** The meta-kinds to leave out, separated by spaces. */
  @property() hide = 'connection';

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./model-browser-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-model-browser': GmeModelBrowser;
  }
}
