import { css } from 'lit';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * Lists the constraints of the paradigm, the project and its libraries. It turns them on and off by object, edits
 * the project's own with completion and errors as you type, and holds the Constraint Manager's settings.
 *
 * @csspart row - Each constraint in the list.
 * @csspart form - The chosen constraint.
 */
export class GmeConstraintBrowser extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        container-type: size;
        contain-intrinsic-size: 720px 420px;
      }
    `,
  ];

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./browser-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-constraint-browser': GmeConstraintBrowser;
  }
}
