import { css, type CSSResult } from 'lit';
import { tokens } from './tokens.js';

/** The tokens, and the controls that every element shares. */
export const baseStyles = css`
  ${tokens}
  :host {
    display: block;
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
    color: var(--_text);
    font: var(--_font-size) / 1.4 var(--_font);
    font-variant-ligatures: no-contextual;
    text-align: start;
    accent-color: var(--_accent);
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  :where(button, input, select, textarea) {
    min-height: var(--_row);
    margin: 0;
    padding: 0 8px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_raised);
    color: inherit;
    font: inherit;
  }
  :where(input, select, textarea) {
    min-width: 0;
  }
  :where(input[type='checkbox'], input[type='radio']) {
    min-height: 0;
    outline-offset: 2px;
  }
  @media (forced-colors: none) {
    /* The browser's own arrow ignores the padding. This one needs no image, which a security policy may forbid. */
    select {
      --_arrow: transparent 38%, var(--_muted) 42% 60%, transparent 64%;
      padding-inline: 8px 24px !important;
      appearance: none;
      background-image:
        linear-gradient(45deg, var(--_arrow)), linear-gradient(-45deg, var(--_arrow)) !important;
      background-position:
        right 13px center,
        right 9px center !important;
      background-size: 4px 4px !important;
      background-repeat: no-repeat !important;
    }
    select:dir(rtl) {
      background-position:
        left 9px center,
        left 13px center !important;
    }
  }
  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }
  :where(button) {
    display: inline-flex;
    flex: none;
    gap: 6px;
    align-items: center;
    justify-content: center;
    padding: 0 10px;
    cursor: pointer;
    user-select: none;
  }
  :where(button:hover:enabled) {
    background-image: linear-gradient(var(--_hover), var(--_hover));
  }
  :where(button:disabled, button[aria-disabled='true']) {
    opacity: 0.4;
    cursor: default;
  }
  button:where(.icon, .quiet) {
    border-color: transparent;
    background-color: transparent;
  }
  button:where(.icon) {
    width: var(--_row);
    padding: 0;
  }
  button:where([aria-pressed='true']) {
    background-color: var(--_selected);
    color: var(--_accent);
  }
  button.link {
    gap: 4px;
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--_accent);
    outline-offset: 1px;
    text-align: start;
    user-select: text;
    vertical-align: top;
  }
  button.link:hover:enabled {
    text-decoration: underline;
  }
  button.primary {
    border-color: transparent;
    background-color: var(--_accent);
    color: var(--_on-accent);
    font-weight: 500;
    outline-offset: 2px;
  }
  button.primary.danger {
    background-color: var(--_danger);
  }
  .glyph {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .tabs {
    display: flex;
    flex: none;
    padding: 6px;
    overflow-x: auto;
    border-bottom: 1px solid var(--_border);
    scrollbar-width: none;
  }
  .tabs [role='tab'] {
    padding: 0 8px;
    border: 0;
    background: none;
    color: var(--_muted);
    font-size: 0.925em;
    font-weight: 500;
  }
  .tabs [role='tab']:hover,
  .tabs [aria-selected='true'][role] {
    color: var(--_text);
  }
  .tabs [aria-selected='true'][role] {
    background: var(--_hover);
  }
  .empty {
    display: grid;
    flex: 1;
    gap: 6px;
    place-content: center;
    justify-items: center;
    margin: 0;
    padding: 24px 16px;
    color: var(--_muted);
    text-align: center;
    overflow-wrap: anywhere;
  }
  .empty > .glyph {
    width: 24px;
    height: 24px;
    stroke-width: 1;
  }
  .empty :is(strong, button:not(.primary, .link)) {
    color: var(--_text);
    font-weight: 500;
  }
  .empty.failed > .glyph {
    color: var(--_danger);
  }
  .visually-hidden {
    position: fixed;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .popup {
    position: fixed;
    inset: auto;
    margin: 0;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_raised);
    box-shadow: var(--_shadow);
    color: var(--_text);
  }
  @media (forced-colors: active) {
    [aria-selected='true'],
    [aria-pressed='true'] {
      outline: 1px solid Highlight;
      outline-offset: -1px;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    * {
      animation: none !important;
      transition: none !important;
    }
  }
`;

/** The frame of a side panel: a column on the surface colour. */
export const panelStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    /* With hidden, a box sized by contain-intrinsic-size gives its children no height. */
    overflow: clip;
    background: var(--_surface);
  }
`;

/** Adds styles that were loaded on demand to a shadow root, once. */
export function addStyles(root: ShadowRoot, ...styles: CSSResult[]): void {
  const sheets = root.adoptedStyleSheets;
  const missing = styles.flatMap(({ styleSheet }) =>
    styleSheet && !sheets.includes(styleSheet) ? [styleSheet] : [],
  );
  if (missing.length > 0) root.adoptedStyleSheets = [...sheets, ...missing];
}
