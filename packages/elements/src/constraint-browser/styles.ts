import { css } from 'lit';

export const styles = css`
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .side,
  form.main {
    display: flex;
    flex: 1 1 0;
    flex-direction: column;
    min-width: 0;
  }
  .bar,
  header {
    min-height: calc(var(--_row) + 13px);
  }
  header {
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
    padding: 6px;
    border-bottom: 1px solid var(--_border);
  }
  .detail {
    min-width: 4em;
  }
  .row.faulty[role] > .glyph {
    color: var(--_danger);
  }
  .fine {
    --_tone: var(--_success);
  }
  .verdict {
    color: var(--_tone);
    font-size: 0.925em;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }
  header {
    flex-wrap: wrap;
  }
  header strong {
    min-width: 0;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  header .facts {
    flex: 1 1 0;
    margin-inline-start: 6px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .content {
    display: grid;
    flex: 1 1 0;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
    align-content: start;
    padding: 12px 14px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .content :is(p, dl, dd) {
    margin: 0;
  }
  .facts,
  .content .field {
    color: var(--_muted);
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 24px;
  }
  dd,
  .field > * {
    color: var(--_text);
  }
  code,
  .ocl-field:not(:has(.cm-editor)) {
    font: 0.95em / 1.6 var(--_font-mono);
    white-space: pre-wrap;
  }
  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
  .fields .field {
    flex: 1 1 100px;
    max-width: 320px;
  }
  .fields .name {
    flex-grow: 2;
  }
  .trial {
    min-height: 1.4em;
  }
  .note {
    display: flex;
    gap: 6px;
  }
  .note > .glyph {
    margin-top: 1px;
    color: var(--_tone);
  }
  summary {
    padding-block: 3px;
    cursor: pointer;
  }
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    margin-block: 6px;
  }
  .choice,
  .flag {
    display: flex;
    gap: 8px;
    align-items: center;
    min-height: calc(var(--_row) - 2px);
  }
  .flags {
    padding-top: 8px;
    border-top: 1px solid var(--_border);
  }
  .all {
    font-weight: 600;
  }
  .flag {
    padding-inline-start: 20px;
  }
  .flag button {
    min-height: calc(var(--_row) - 2px);
  }
  .flag .verdict {
    padding: 0 4px;
    font-weight: 400;
  }
  @container (max-width: 559px) {
    .has-choice .side,
    .main.empty {
      display: none;
    }
  }
  @container (min-width: 560px) {
    .side {
      flex: 0 0 clamp(220px, 42%, 440px);
      border-inline-end: 1px solid var(--_border);
    }
    .back {
      display: none;
    }
    header {
      padding-inline-start: 14px;
    }
  }
`;
