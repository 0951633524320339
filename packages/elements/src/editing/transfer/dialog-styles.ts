import { css } from 'lit';

/** For a dialog of grouped choices, with what they would do below. */
export const dialogStyles = css`
  .choices {
    display: grid;
    gap: 12px;
  }
  .choices .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(170px, 1fr));
    gap: 12px;
  }
  .choices fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .choices :is(legend, small) {
    padding: 0;
    color: var(--_muted);
  }
  .choices label {
    display: flex;
    gap: 8px;
    margin-top: 8px;
  }
  .choices input {
    flex: none;
    height: 1.4em;
  }
  .choices small {
    display: block;
    font-size: 0.925em;
  }
  .choices [role='status'] {
    padding-top: 12px;
    border-top: 1px solid var(--_border);
  }
  .choices .refused {
    color: var(--_danger);
  }
`;
