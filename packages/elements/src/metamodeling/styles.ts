import { css } from 'lit';

export const styles = css`
  .bar {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 6px 6px 6px 12px;
    border-bottom: 1px solid var(--_border);
  }
  .bar > .glyph {
    color: var(--_success);
  }
  .bar.error > .glyph {
    color: var(--_danger);
  }
  .bar p {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 8px;
    align-items: baseline;
    min-width: 0;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .bar strong {
    font-weight: 600;
  }
  .body {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 16px 28px;
    align-content: start;
    align-items: start;
    min-height: 0;
    padding: 12px;
    overflow: auto;
  }
  .column {
    display: grid;
    flex: 1 1 200px;
    gap: 16px;
    min-width: 0;
  }
  .section {
    display: grid;
    flex: 2 1 300px;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    min-width: 0;
  }
  .section h2 {
    margin: 0;
    font-size: 1em;
    font-weight: 600;
  }
  .panel small,
  th {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  ol {
    margin: 0;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    list-style: none;
  }
  ol li {
    display: flex;
    align-items: center;
    min-height: var(--_row);
    padding-inline-start: 8px;
  }
  ol li + li {
    border-top: 1px solid var(--_border);
  }
  ol bdi {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  table {
    border-collapse: collapse;
    font: inherit;
  }
  th,
  td {
    height: calc(var(--_row) + 4px);
    padding: 0;
    padding-inline-end: 8px;
    text-align: start;
  }
  td:first-child {
    overflow-wrap: anywhere;
  }
  :is(th, td):last-child {
    width: 30%;
    padding: 0;
  }
  td select {
    width: 100%;
    min-width: 96px;
  }
  .first {
    border-top: 1px solid var(--_border);
  }
  .merged {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 4px 6px;
  }
  .merged .link {
    grid-column: 1 / -1;
    justify-self: start;
    overflow-wrap: anywhere;
  }
`;
