import { css } from 'lit';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * Lists what is wrong, and stays current: violations, faulty constraints, load problems, and whatever `setProblems`
 * adds. Choosing a line reveals and marks its object, and shows why the constraint failed.
 *
 * @csspart bar - The counts, the filter and Check all.
 * @csspart row - Each problem.
 * @csspart details - Why the chosen one failed.
 */
export class GmeProblems extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        container-type: size;
        contain-intrinsic-size: 320px 240px;
      }
    `,
  ];

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./problems-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-problems': GmeProblems;
  }
}
