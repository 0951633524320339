import { css } from 'lit';

export const styles = css`
  .info {
    --_tone: var(--_accent);
  }
  .bar progress {
    width: 72px;
    margin-inline: 4px;
  }
  .count {
    padding: 0 8px;
    background-color: transparent;
    color: var(--_text);
    font-variant-numeric: tabular-nums;
  }
  .count[aria-pressed='false'] {
    --_tone: var(--_muted);
    color: var(--_muted);
    text-decoration: line-through;
  }
  .chip {
    gap: 2px;
    padding-inline-end: 4px;
    border-color: transparent;
    background-color: var(--_selected);
  }
  .count > .glyph,
  .row[role] > .glyph {
    color: var(--_tone, var(--_muted));
  }
  .empty > .glyph {
    color: var(--_success);
  }
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .name {
    flex: none;
    max-width: 40%;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .label {
    flex: 1 1 0;
  }
  .detail {
    flex: none;
    max-width: 25%;
    text-align: end;
  }
  .why {
    position: relative;
    display: grid;
    flex: 0 1 auto;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    align-content: start;
    max-height: 60%;
    padding: 12px 14px;
    overflow-y: auto;
    border-top: 1px solid var(--_border);
    overflow-wrap: anywhere;
  }
  .why :is(p, dl, dd, pre) {
    margin: 0;
  }
  .close {
    position: absolute;
    inset-block-start: 6px;
    inset-inline-end: 6px;
    color: var(--_muted);
  }
  .message {
    padding-inline-end: 24px;
    font-weight: 600;
  }
  .muted {
    color: var(--_muted);
  }
  .links {
    display: flex;
    flex-wrap: wrap;
    gap: 2px 10px;
    align-items: center;
  }
  .link {
    gap: 4px;
    max-width: 100%;
    min-height: 24px;
    padding: 0 2px;
    border: 0;
    background-color: transparent;
    color: var(--_accent);
  }
  .reason {
    display: grid;
    gap: 4px;
    padding-inline-start: 10px;
    border-inline-start: 2px solid var(--_tone);
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(50%) minmax(0, 1fr);
    gap: 0 14px;
    align-items: center;
  }
  dt {
    color: var(--_muted);
  }
  code,
  pre {
    direction: ltr;
    font: 0.925em / 1.6 var(--_font-mono);
    unicode-bidi: isolate;
  }
  pre {
    padding: 8px 10px;
    border-radius: var(--_radius);
    background: var(--_hover);
    white-space: pre-wrap;
    tab-size: 2;
  }
  mark {
    border-radius: 2px;
    background: color-mix(in srgb, var(--_tone) 20%, transparent);
    color: inherit;
  }
  @container (max-width: 419px) {
    .detail {
      display: none;
    }
  }
  @container (min-width: 640px) {
    .body {
      flex-direction: row;
    }
    .why {
      flex: 0 0 min(45%, 560px);
      max-height: none;
      border-top: 0;
      border-inline-start: 1px solid var(--_border);
    }
  }
`;
