import { css } from 'lit';

export const editorStyles = css`
  /* The intrinsic size gives an unstyled editor room, and yields to any size or layout of the page. */
  :host {
    position: relative;
    flex: 1 1 auto;
    contain: size;
    contain-intrinsic-size: 240px 480px;
    background: var(--_canvas);
  }
  .frame {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
  }
  .header {
    display: flex;
    flex: none;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
    height: calc(var(--_row) + 13px);
    padding-inline: 6px;
    border-bottom: 1px solid var(--_border);
    background: var(--_surface);
  }
  .header .tabs {
    flex: 0 1 auto;
    max-width: 72%;
    padding-inline: 0;
    border: 0;
    white-space: nowrap;
  }
  .path {
    display: flex;
    flex: 1;
    align-items: center;
    min-width: 0;
    overflow: hidden;
    color: var(--_muted);
  }
  .path > .glyph:dir(rtl) {
    scale: -1 1;
  }
  bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .crumb {
    flex: 0 20 auto;
    min-width: 36px;
    padding: 0 6px;
  }
  .current {
    padding: 0 6px;
    color: var(--_text);
    font-weight: 600;
  }
  .status {
    flex: 0 40 auto;
    padding: 1px 8px;
    border-radius: 1em;
    background: var(--_hover);
    font-size: 0.85em;
  }
  .body {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .blank {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .zoom {
    position: absolute;
    inset-block-end: 10px;
    inset-inline-end: 10px;
    display: flex;
    padding: 2px;
    border: 1px solid var(--_border);
    border-radius: calc(var(--_radius) + 2px);
    background: var(--_surface);
    color: var(--_muted);
  }
  .zoom .quiet {
    width: 3.6em;
    padding: 0;
    font-size: 0.925em;
    font-variant-numeric: tabular-nums;
  }
`;
