import { css } from 'lit';

export const styles = css`
  .box {
    display: flex;
    flex: none;
    gap: 8px;
    align-items: center;
    padding: 6px;
    padding-inline-start: 14px;
    border-bottom: 1px solid var(--_border);
  }
  .box > .glyph,
  .count {
    color: var(--_muted);
    white-space: nowrap;
  }
  .box:has(input:focus) > .glyph {
    color: var(--_accent);
  }
  .box input {
    flex: 1;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
  }
  .box button.narrows {
    color: var(--_accent);
  }
  .body {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .options {
    display: grid;
    flex: 0 1 auto;
    gap: 6px;
    align-content: start;
    max-height: 65%;
    padding: 8px;
    overflow-y: auto;
    border-bottom: 1px solid var(--_border);
    font-size: 0.925em;
  }
  .group {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 4px;
  }
  .group :last-child {
    grid-column: 1 / -1;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 10px;
  }
  .check {
    display: flex;
    gap: 5px;
    align-items: center;
    min-height: calc(var(--_row) - 4px);
  }
  .problem {
    margin: 0;
    padding: 10px 14px;
    color: var(--_danger);
    overflow-wrap: anywhere;
  }
  .body > :is(.problem, .empty) {
    flex: 1 1 0;
    min-width: 0;
    overflow: hidden;
  }
  code {
    font: 0.925em var(--_font-mono);
  }
  .kind {
    display: none;
  }
  .kind + .detail {
    flex-grow: 2.5;
  }
  .detail:empty {
    display: none;
  }
  @container (min-width: 640px) {
    .body {
      flex-direction: row-reverse;
    }
    .options {
      flex: 0 0 min(50%, 440px);
      max-height: none;
      border-bottom: 0;
      border-inline-start: 1px solid var(--_border);
    }
    .label {
      flex: 0 0 28%;
    }
    .body:not(:has(.options)) :is(.kind, .detail:empty) {
      display: block;
    }
  }
`;
