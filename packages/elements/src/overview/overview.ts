import { css } from 'lit';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * A small map of the active editor's diagram, with a frame around what is in view. A click, a drag or the arrow
 * keys move the view.
 *
 * @csspart frame - The frame around what the editor shows.
 */
export class GmeOverview extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        width: 220px;
        contain-intrinsic-size: 220px 150px;
      }
    `,
  ];

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./overview-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-overview': GmeOverview;
  }
}
