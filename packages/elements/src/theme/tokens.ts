import { css } from 'lit';

/**
 * Resolves each public `--gme-*` token, or its default, into a private `--_*` one. The public names are never
 * set on a host, so a page can set them on any ancestor. Dark values follow the inherited `color-scheme`.
 */
export const tokens = css`
  :host {
    --_font: var(--gme-font, Inter, system-ui, sans-serif);
    --_font-mono: var(--gme-font-mono, ui-monospace, Menlo, Consolas, monospace);
    --_font-size: var(--gme-font-size, 13px);
    --_radius: var(--gme-radius, 6px);
    --_surface: var(--gme-surface, light-dark(#fff, #1d2026));
    --_raised: var(--gme-raised, light-dark(#fff, #272b33));
    --_canvas: var(--gme-canvas, light-dark(#f7f8fa, #16181d));
    --_grid: var(--gme-grid, light-dark(#d5d9e0, #2e323b));
    --_node: var(--gme-node, light-dark(#fff, #272b33));
    --_line: var(--gme-line, light-dark(#596273, #9aa3b2));
    --_text: var(--gme-text, light-dark(#1c2029, #e7e9ee));
    --_muted: var(--gme-muted, light-dark(#5c6574, #a3abb9));
    --_border: var(--gme-border, light-dark(#e1e4ea, #333842));
    --_accent: var(--gme-accent, light-dark(#2a5be0, #85a9ff));
    --_on-accent: var(--gme-on-accent, light-dark(#fff, #10141d));
    --_danger: var(--gme-danger, light-dark(#c22b27, #ff8a80));
    --_warning: var(--gme-warning, light-dark(#945c00, #f2be5c));
    --_success: var(--gme-success, light-dark(#19763f, #6bd394));
    --_shadow: var(--gme-shadow, 0 1px 2px #0000001a, 0 8px 24px light-dark(#1c20291f, #00000066));
    --_hover: color-mix(in srgb, var(--_text) 6%, transparent);
    --_selected: color-mix(in srgb, var(--_accent) 13%, transparent);
    --_row-height: var(--gme-row-height, calc(var(--_font-size) + 15px));
    --_row: var(--_row-height);
  }
  /* Decorators and hosts' field editors read the public names, and get the defaults too. */
  :host > :not(slot) {
    --gme-canvas: var(--_canvas);
    --gme-node: var(--_node);
    --gme-line: var(--_line);
    --gme-text: var(--_text);
    --gme-muted: var(--_muted);
    --gme-border: var(--_border);
    --gme-accent: var(--_accent);
    --gme-danger: var(--_danger);
    --gme-warning: var(--_warning);
    --gme-success: var(--_success);
  }
  @media (pointer: coarse) {
    :host {
      --_row: calc(var(--_row-height) + 10px);
    }
  }
  @media (forced-colors: active) {
    :host {
      /* Drawings pick their tints by the scheme, which must be the system's and no longer the page's. */
      color-scheme: light dark;
      --_surface: Canvas;
      --_raised: Canvas;
      --_canvas: Canvas;
      --_node: Canvas;
      --_grid: GrayText;
      --_line: CanvasText;
      --_text: CanvasText;
      --_muted: CanvasText;
      --_border: CanvasText;
      --_accent: Highlight;
      --_on-accent: HighlightText;
      --_danger: LinkText;
      --_warning: CanvasText;
      --_success: CanvasText;
    }
  }
`;
