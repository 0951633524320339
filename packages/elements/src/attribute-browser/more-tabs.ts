import { css } from 'lit';

// The tabs that most users never open. They load together, on demand.
export { renderPreferences as preferences } from './preferences-tab.js';
export { renderProperties as properties } from './properties-tab.js';
export { renderRegistry as registry } from './registry-tab.js';

export const styles = css`
  h3 {
    margin: 10px 0 4px;
    padding: 12px 12px 0;
    border-top: 1px solid var(--_border);
    font-size: 0.925em;
    font-weight: 600;
  }
  .body .option {
    display: flex;
    gap: 8px;
    align-items: center;
    min-height: var(--_row);
    margin: 0 12px;
  }
  .color {
    position: relative;
  }
  .color input[type='color'] {
    position: absolute;
    inset: 0 auto 0 6px;
    width: 18px;
    height: 18px;
    min-height: 0;
    margin: auto;
    padding: 0;
    overflow: hidden;
    border-radius: min(4px, var(--_radius));
    cursor: pointer;
  }
  .color > .control {
    padding-left: 30px;
  }
  ::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  ::-webkit-color-swatch {
    border: 0;
  }
  ::-moz-color-swatch {
    border: 0;
  }
  .unset::-webkit-color-swatch {
    opacity: 0;
  }
  .unset::-moz-color-swatch {
    opacity: 0;
  }
  dl {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 8fr) calc(var(--_row) - 8px);
    row-gap: 8px;
    margin: 8px 12px;
  }
  dt {
    grid-column: 1;
    padding-inline-end: 8px;
    color: var(--_muted);
  }
  dd {
    grid-column: 2 / -1;
    margin: 0;
    overflow-wrap: anywhere;
  }
  dd .link {
    display: flex;
  }
  .body .entries .field {
    grid-template-columns: minmax(0, 1fr) var(--_row);
    row-gap: 3px;
  }
  .entries .field:not(.long) > label {
    grid-column: 1 / -1;
  }
  .entries label {
    font: 0.875em var(--_font-mono);
  }
  .entries .note {
    grid-column: 1 / -1;
  }
  .body .entries .long {
    grid-template-columns: minmax(0, 1fr) auto var(--_row);
  }
  .add-entry {
    margin: 8px 12px;
  }
`;
