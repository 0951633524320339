import { css, html, type TemplateResult } from 'lit';
import { WorkspaceElement } from '../element/workspace-element.js';
import { tokens } from '../theme/tokens.js';

/**
 * Opens a project and shares it with the elements inside, or with those that name it in `for`. With no CSS it
 * lays its children out in a row, the editor filling the middle. Any rule of the page overrides that.
 *
 * @tagname gme-project
 * @slot - The editor and the panels, in any markup of the host's.
 */
export class GmeProject extends WorkspaceElement {
  static override styles = [
    tokens,
    css`
      :host {
        display: block;
        box-sizing: border-box;
      }
      :host([hidden]) {
        display: none !important;
      }
      :host(:state(frame)) {
        display: flex;
        height: max(420px, min(100vh - 16px, 900px));
        overflow: hidden;
        border: 1px solid var(--_border);
        border-radius: calc(var(--_radius) + 2px);
        background: var(--_surface);
      }
    `,
  ];

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-project': GmeProject;
  }
}
