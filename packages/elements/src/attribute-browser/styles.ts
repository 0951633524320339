import { css } from 'lit';

export const styles = css`
  :host {
    contain: inline-size;
    contain-intrinsic-size: 296px 360px;
  }
  .tabs [role='tab'] {
    flex: 1 0 auto;
    padding: 0 5px;
  }
  .body {
    flex: 1 1 auto;
    padding-bottom: 12px;
    overflow-y: auto;
  }
  header {
    display: flex;
    gap: 10px;
    align-items: center;
    padding: 12px;
  }
  header > .glyph {
    box-sizing: content-box;
    padding: 8px;
    border-radius: var(--_radius);
    background: var(--_selected);
    color: var(--_accent);
  }
  header div {
    display: grid;
    line-height: 1.3;
  }
  header div > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  strong {
    font-weight: 600;
  }
  small,
  .remark,
  .note {
    color: var(--_muted);
    font-size: 0.875em;
  }
  .remark {
    margin: 8px 12px;
  }
  .body .field {
    display: grid;
    grid-template-columns: minmax(0, 5fr) minmax(0, 8fr) var(--_row);
    align-items: center;
    min-height: calc(var(--_row) + 6px);
    padding: 3px 0;
    padding-inline: 12px 4px;
  }
  .body label {
    padding-inline-end: 8px;
    color: var(--_muted);
    line-height: 1.2;
    overflow-wrap: anywhere;
  }
  [data-source='own'] > label {
    color: var(--_text);
  }
  .control {
    width: 100%;
    text-overflow: ellipsis;
  }
  :is(input, select, textarea).control {
    border-color: transparent;
    background: color-mix(in srgb, var(--_text) 5%, var(--_surface));
  }
  :is(input, select, textarea).control:hover {
    border-color: var(--_border);
  }

  :is([data-source='default'], [data-source='inherited']) .control {
    color: var(--_muted);
  }
  .control[aria-invalid='true'] {
    border-color: var(--_danger) !important;
    outline-color: var(--_danger);
  }
  input[type='checkbox'] {
    justify-self: start;
    width: 15px;
    height: 15px;
  }
  textarea {
    padding: 5px 8px;
    resize: vertical;
  }
  .code {
    font: 0.925em / 1.5 var(--_font-mono);
    tab-size: 2;
    white-space: pre;
  }
  .body .long {
    grid-template-columns: minmax(0, 1fr) auto var(--_row);
  }
  .long > .control {
    grid-area: 2 / 1 / 3 / 3;
  }
  .long > .mark {
    grid-area: 2 / 3;
    align-self: start;
  }
  .enlarge {
    grid-area: 1 / 2;
  }
  .mark,
  .enlarge {
    display: grid;
    place-items: center;
    height: var(--_row);
    color: var(--_muted);
  }
  :is(.mark, .enlarge) .glyph {
    width: 14px;
  }
  .origin::before {
    content: '';
    width: 4px;
    height: 4px;
    border: 1px solid;
    border-radius: 50%;
    opacity: 0.6;
  }
  [data-source='inherited'] .origin::before {
    background: currentColor;
    color: var(--_accent);
    opacity: 1;
  }
  .note {
    grid-column: 2 / -1;
    padding-top: 2px;
    overflow-wrap: anywhere;
  }
  .long .note,
  .note.error {
    grid-column: 1 / -1;
  }
  .note.error {
    color: var(--_danger);
  }
`;
