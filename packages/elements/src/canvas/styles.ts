import { css } from 'lit';

export const canvasStyles = css`
  .surface {
    position: absolute;
    inset: 0;
    overflow: clip;
    contain: strict;
    direction: ltr;
    outline: none;
    touch-action: none;
    -webkit-touch-callout: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .surface:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid color-mix(in srgb, var(--_accent) 60%, transparent);
    pointer-events: none;
  }
  /* With a cursor of its own, a change of the surface's restyles nothing below. */
  .world {
    position: absolute;
    cursor: auto;
    pointer-events: none;
    will-change: transform;
  }
  .world > *,
  .tile {
    position: absolute;
    top: 0;
    left: 0;
    transform-origin: 0 0;
  }
  .world > svg {
    width: 1px;
    height: 1px;
    overflow: visible;
    text-rendering: geometricPrecision;
  }
  foreignObject :is(input, textarea, select, button, a, [contenteditable]) {
    pointer-events: auto;
    -webkit-user-select: text;
    user-select: text;
  }
  .grid {
    background-image: radial-gradient(circle, var(--_grid) 0.8px, transparent 1.3px);
  }
  .theme-probe.theme-probe {
    color: var(--_text);
    background-color: var(--_node);
    border-color: var(--_line) var(--_accent) var(--_canvas);
    transition: all 1ms !important;
  }
  .overlay {
    fill: none;
    stroke: var(--_accent);
    stroke-width: 1.5;
    stroke-linejoin: round;
  }
  .overlay :is(path, circle) {
    vector-effect: non-scaling-stroke;
  }
  .hovered {
    opacity: 0.45;
  }
  .badge {
    fill: var(--_accent);
    stroke: var(--_canvas);
    stroke-linecap: round;
    pointer-events: auto;
  }
  .badge.error {
    fill: var(--_danger);
  }
  .badge.warning {
    fill: var(--_warning);
  }
`;
