import { css } from 'lit';
import { property } from 'lit/decorators.js';
import { LazyElement, type PanelModule } from '../element/lazy-element.js';
import type { Panel } from '../element/panel.js';

/**
 * The workspace's messages, with links to the objects they concern, and a prompt for OCL queries in which `self` is
 * the selected object or else the open model.
 *
 * @csspart message - Each message.
 * @csspart prompt - The input line.
 */
export class GmeConsole extends LazyElement {
  static override styles = [
    LazyElement.styles,
    css`
      :host {
        contain-intrinsic-size: 480px 200px;
      }
    `,
  ];

  /**
   * Lets the user run JavaScript, with `gme`, `project` and `it`, and all the rights of the page. A viewer never
   * does. A Content Security Policy must allow `script-src blob:`.
   */
  @property({ type: Boolean }) scripting = false;

  protected loadPanel(): Promise<PanelModule<Panel>> {
    return import('./console-panel.js');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-console': GmeConsole;
  }
}
