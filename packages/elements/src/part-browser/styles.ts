import { css } from 'lit';

export const styles = css`
  :host {
    contain: inline-size;
    contain-intrinsic-size: 208px 360px;
  }
  h2 {
    display: flex;
    flex: none;
    align-items: center;
    height: calc(var(--_row) + 13px);
    margin: 0;
    padding: 0 14px;
    border-bottom: 1px solid var(--_border);
    font-size: 0.925em;
    font-weight: 500;
  }
  select {
    flex: 1;
    border: 0;
    background: color-mix(in srgb, var(--_text) 6%, var(--_surface));
    font-size: 0.925em;
    font-weight: 500;
  }
  input {
    flex: none;
    margin: 8px 8px 0;
  }
  .parts {
    display: grid;
    flex: none;
    grid-template-columns: repeat(auto-fill, minmax(72px, 1fr));
    grid-auto-rows: max-content;
    gap: 2px;
    padding: 8px;
  }
  .scroller {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    overflow-y: auto;
  }
  .hint.refusal {
    order: -1;
    margin: 0;
    padding-bottom: 0;
  }
  .part {
    flex-direction: column;
    gap: 4px;
    justify-content: start;
    padding: 6px 2px;
    cursor: grab;
    font-size: 0.925em;
    line-height: 1.25;
    /* A finger scrolls the list up and down, and drags a part out sideways. */
    touch-action: pan-y;
  }
  .part > [dir] {
    max-width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .part:disabled {
    cursor: default;
    opacity: 0.55;
  }
  .picture {
    display: grid;
    place-items: center;
    height: 40px;
    pointer-events: none;
  }
  .picture .glyph {
    width: 32px;
    height: 32px;
    color: var(--_muted);
    stroke-width: 0.8;
  }
  .figure {
    display: block;
    direction: ltr;
  }
  .hint {
    flex: none;
    margin: auto 0 0;
    padding: 8px 14px 12px;
    color: var(--_muted);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
`;
