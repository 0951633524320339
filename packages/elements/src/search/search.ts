import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * Finds objects as the user types. One box takes words and terms such as `kind:State gain>=2`; GME's two groups of
 * patterns, filters and scopes are behind Options. Choosing a result reveals it.
 *
 * @csspart input - The search box.
 * @csspart row - Each result.
 */
export class GmeSearch extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        container-type: size;
      }
    `,
  ];

  /** The text in the box. */
  @property() query = '';
  /** Whether the options show. */
  @property({ type: Boolean }) advanced = false;

  /** Puts the cursor in the box. */
  override focus(options?: FocusOptions): void {
    void this.updateComplete.then(() => {
      const input = this.renderRoot.querySelector('input');
      input?.focus(options);
      input?.select();
    });
  }

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./search-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-search': GmeSearch;
  }
}
