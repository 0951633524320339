import { css } from 'lit';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * Shows the language that the open metamodel defines, and holds what a drawing leaves open: the namespace, the
 * order and mapping of aspects, and the names of merged classes.
 *
 * @csspart bar - The language's name and state, and the button that downloads it.
 * @csspart section - Each group of choices.
 */
export class GmeLanguage extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        container-type: size;
        contain-intrinsic-size: 320px 360px;
      }
    `,
  ];

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./language-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-language': GmeLanguage;
  }
}
