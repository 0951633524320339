import { css } from 'lit';

export const editingStyles = css`
  .phantom {
    fill: black;
    stroke: none;
    stroke-width: 1;
    opacity: 0.75;
  }
  .overlay .phantom * {
    vector-effect: none;
  }
  .marquee,
  .candidate {
    fill: var(--_selected);
    stroke-width: 1;
  }
  .candidate {
    stroke: var(--_success);
    fill: color-mix(in srgb, var(--_success) 18%, transparent);
  }
  .chosen {
    stroke-width: 2.5;
  }
  .handle {
    fill: var(--_raised);
  }
  .handle.active {
    fill: var(--_accent);
  }
  .rubber-band {
    stroke-dasharray: 5 4;
  }
  .overlay .refused {
    stroke: var(--_danger);
  }
  .hint {
    position: absolute;
    width: max-content;
    max-width: 260px;
    padding: 4px 8px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_raised);
    box-shadow: var(--_shadow);
    white-space: pre-line;
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  .hint.refused {
    color: var(--_danger);
  }
  .text-field {
    pointer-events: auto;
    -webkit-user-select: text;
    user-select: text;
    min-height: 0;
    padding: 0 4px;
    border: 0;
    border-radius: min(4px, var(--_radius));
    outline: 2px solid var(--_accent);
    outline-offset: 0;
    line-height: 1.3;
    white-space: pre;
    overflow: hidden;
    resize: none;
  }
  textarea.text-field {
    padding: 4px;
  }
  .guide {
    stroke: var(--_danger);
    stroke-width: 1;
  }
  .member {
    stroke-dasharray: 3 3;
  }
  .handle.faint {
    fill: var(--_accent);
    stroke: var(--_canvas);
    stroke-width: 1;
  }
  .overlay .pinned {
    stroke: var(--_canvas);
    stroke-width: 4;
    stroke-dasharray: 0 10 3 2 3 2 3 0;
  }
  .banner {
    position: absolute;
    inset: 10px 10px auto;
    display: flex;
    gap: 8px;
    align-items: center;
    width: fit-content;
    margin: auto;
    padding: 3px 3px 3px 12px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_raised);
    box-shadow: var(--_shadow);
    pointer-events: none;
  }
  .banner > .glyph,
  .banner button {
    flex: none;
    color: var(--_accent);
    pointer-events: auto;
  }
  .dialog .row {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 14px;
    align-items: center;
  }
  .dialog .row > .grow {
    flex: 1;
  }
  .dialog .row > .grow:has(:not(:checked)) ~ * {
    visibility: hidden;
  }
  .dialog .amount {
    display: flex;
    gap: 4px;
    align-items: center;
    color: var(--_muted);
  }
  .dialog .row input[type='number'] {
    width: 68px;
  }
  .dialog .row input[type='color'] {
    width: 40px;
    padding: 2px;
  }
  .dialog .choice {
    display: flex;
    gap: 8px;
    align-items: center;
  }
  .dialog .sample {
    width: 100%;
    height: 84px;
    border-radius: var(--_radius);
    background: var(--_canvas);
  }
`;
