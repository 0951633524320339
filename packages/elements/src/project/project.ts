import { css, html, type TemplateResult } from 'lit';
import { WorkspaceElement } from '../element/workspace-element.js';
import { baseStyles } from '../theme/base-styles.js';

const styles = css`
  /* The host's own markup inside keeps the page's text. */
  :host {
    color: inherit;
    font: inherit;
    text-align: inherit;
    accent-color: inherit;
  }
  :host(:state(frame)) {
    display: flex;
    max-height: 100%;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_surface);
  }
  .toast,
  .dialog {
    font: var(--_font-size) / 1.4 var(--_font);
  }
  /* Natural sizes, so that a width or height of the host's wins in whatever layout it chooses. */
  :host(:state(frame)) ::slotted(:not(gme-toolbar)) {
    contain: size;
  }
  :host(:state(frame)) ::slotted(gme-editor) {
    flex: 1 1 auto;
    height: auto;
    min-width: 35%;
    min-height: 0;
    border: 0;
    border-radius: 0;
    contain-intrinsic-size: 320px clamp(420px, 100vh - 18px, 1000px);
  }
  :host(:state(frame)) ::slotted(:not(gme-editor)) {
    z-index: 2;
    outline: 1px solid var(--_border);
  }
  :host(:state(frame)) ::slotted([slot]) {
    flex: none;
    /* Its outline and its neighbour's become one line. */
    margin-inline: 1px;
    overflow: auto;
    contain-intrinsic-width: 240px;
  }
  :host(:state(frame)) ::slotted([slot='start']) {
    margin-inline-start: 0;
  }
  :host(:state(frame)) ::slotted([slot='end']) {
    margin-inline-end: 0;
  }
  /* A phone has no room for columns. */
  @media (width < 640px) {
    :host(:state(frame)) {
      flex-direction: column;
    }
    :host(:state(frame)) ::slotted(:not(gme-editor, gme-toolbar)) {
      contain-intrinsic-height: 160px;
    }
    :host(:state(frame)) ::slotted(gme-editor) {
      contain-intrinsic-height: max(320px, 100vh - 338px);
    }
  }
  :host(:state(frame):state(bars)) {
    display: grid;
    grid-template:
      'top top top top top top' auto 'start tree parts editor side end' minmax(0, 1fr)
      'start tree parts foot side end' auto / auto auto auto minmax(0, 1fr) auto auto;
  }
  /* It holds the top row where there is no toolbar, so that nothing else is placed there. */
  :host(:state(frame):state(bars))::before {
    content: '';
    grid-area: top;
  }
  :host(:state(frame):state(bars)) ::slotted(gme-toolbar) {
    z-index: 3;
    grid-area: top;
  }
  :host(:state(bars)) ::slotted(gme-model-browser) {
    grid-area: tree;
  }
  :host(:state(bars)) ::slotted(gme-part-browser) {
    grid-area: parts;
  }
  :host(:state(bars)) ::slotted(gme-editor) {
    grid-area: editor;
    contain-intrinsic-height: clamp(320px, 100vh - 260px, 800px);
  }
  :host(:state(bars)) ::slotted(gme-attribute-browser) {
    grid-area: side;
  }
  :host(:state(frame):state(bars)) ::slotted(:is(gme-console, gme-problems, gme-search)) {
    z-index: 1;
    grid-column: editor;
  }
  :host(:state(frame):state(bars)) ::slotted([slot='start']) {
    grid-area: start;
  }
  :host(:state(frame):state(bars)) ::slotted([slot='end']) {
    grid-area: end;
  }
`;

/**
 * Opens a project and shares it with the elements inside, or with those that name it in `for`. If its children
 * are an editor and panels, it lays them out, the editor filling the middle. Any rule of the page overrides that.
 *
 * @slot - The editor and the panels, in any markup of the host's.
 * @slot start - A panel of the host's, laid out before the others.
 * @slot end - A panel of the host's, laid out after the others.
 */
export class GmeProject extends WorkspaceElement {
  static override styles = [baseStyles, styles];

  readonly #states = this.attachInternals().states;

  protected override render(): TemplateResult {
    return html`<slot name="start"></slot><slot @slotchange=${this.#chooseLayout}></slot
      ><slot name="end"></slot>`;
  }

  protected override firstUpdated(): void {
    this.#chooseLayout();
  }

  #chooseLayout(): void {
    const has = (selector: string): boolean => !!this.querySelector(`:scope > :is(${selector})`);
    const isOurs = ({ localName, slot }: Element): boolean =>
      !!slot || /^(gme-.*|script|style|template|dialog)$/.test(localName);
    const frame = has('gme-editor') && [...this.children].every(isOurs);
    this.#states[frame ? 'add' : 'delete']('frame');
    this.#states[frame && has('gme-toolbar, gme-console, gme-problems') ? 'add' : 'delete']('bars');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-project': GmeProject;
  }
}
