import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * Buttons for the commands of the table that list themselves under `toolbar`, interpreters included. What does not
 * fit goes into a menu.
 *
 * @csspart button - Each command's button.
 */
export class GmeToolbar extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        min-height: calc(var(--_row) + 12px);
        contain: none;
      }
      .panel {
        position: static;
        flex: 1;
        padding: 0;
      }
    `,
  ];

  /** Command ids to show instead, separated by spaces, with `|` between groups. */
  @property() commands: string | undefined;

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./toolbar-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-toolbar': GmeToolbar;
  }
}
