import { css } from 'lit';

export const styles = css`
  .tabs [role='tab'] {
    flex: 1 0 auto;
    padding: 0 5px;
  }
  .filter {
    display: flex;
    gap: 4px;
    padding: 8px 6px 2px 8px;
  }
  .filter input {
    flex: 1;
    border-color: transparent;
    background: var(--_hover);
  }
  .row {
    gap: 5px;
    /* A very deep row keeps room for its name. */
    padding-inline: min(var(--_depth) * 14px, 100% - 120px) 4px;
    touch-action: pan-y;
    -webkit-touch-callout: none;
  }
  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    width: calc(var(--_row) - 8px);
    height: 100%;
    margin-inline-end: -5px;
    color: var(--_muted);
  }
  .twisty:dir(rtl) {
    scale: -1 1;
  }
  [aria-expanded='true'] > .twisty .glyph {
    rotate: 90deg;
  }
  .row > img {
    flex: none;
    width: 16px;
    height: 16px;
    object-fit: contain;
    pointer-events: none;
  }
  .row.open .label {
    font-weight: 600;
  }
  .unnamed {
    color: var(--_muted);
    font-style: italic;
  }
  .row.drop {
    box-shadow: inset 0 0 0 1.5px var(--_accent);
  }
  .row input {
    flex: 1;
    min-height: 0;
    height: calc(100% - 2px);
    margin-inline-start: -4px;
    padding: 0 3px;
  }
  .mark {
    flex: none;
    width: 15px;
    border: 1px solid var(--_border);
    border-radius: min(4px, var(--_radius));
    color: var(--_muted);
    font-size: 10px;
    font-weight: 600;
    line-height: 13px;
    text-align: center;
  }
  .lock,
  .actions-button {
    display: grid;
    flex: none;
    place-items: center;
    color: var(--_muted);
  }
  .lock .glyph {
    width: 13px;
  }
  .actions-button {
    width: calc(var(--_row) - 4px);
    height: 100%;
    cursor: pointer;
  }
  .row:not(:hover, .active[aria-selected='true']) .actions-button {
    display: none;
  }
  .chip {
    display: flex;
    gap: 6px;
    align-items: center;
    padding: 4px 10px;
    border: 1px solid var(--_accent);
    border-radius: var(--_radius);
    background: var(--_raised);
  }
`;
