import { css } from 'lit';

export const presenceStyles = css`
  :host {
    display: inline-flex;
    gap: 10px;
    align-items: center;
    white-space: nowrap;
  }
  ul {
    display: flex;
    gap: 3px;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .avatar {
    display: grid;
    width: 26px;
    height: 26px;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 50%;
    font-size: 11px;
    font-weight: 600;
    outline-offset: 2px;
    cursor: default;
  }
  button.avatar {
    cursor: pointer;
  }
  .avatar svg {
    width: 26px;
    height: 26px;
  }
  /* Someone in another model is drawn hollow. */
  .elsewhere circle {
    fill-opacity: 0.16;
  }
  .elsewhere text {
    fill: var(--_text);
  }
  .avatar,
  .avatar:hover {
    background: var(--_surface);
  }
  .avatar.more {
    place-items: center;
    background: var(--_border);
  }
  .connection {
    display: flex;
    gap: 6px;
    align-items: center;
    color: var(--_muted);
  }
  .connection::before {
    width: 8px;
    height: 8px;
    border: 1.5px solid var(--_muted);
    border-radius: 50%;
    box-sizing: border-box;
    content: '';
  }
  .connected::before {
    border: 4px solid var(--_success);
  }
  .connecting::before {
    border: 4px solid var(--_warning);
  }
  .ended {
    color: var(--_danger);
  }
  .ended::before {
    border: 4px solid var(--_danger);
  }
`;
