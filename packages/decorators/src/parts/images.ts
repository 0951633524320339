import type { Rect } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Icon } from '../icons/icon-library.js';
import type { Theme } from '../theme/theme.js';
import { definitionId } from './shapes.js';

/** Icon files are drawn for white paper, so in the dark scheme each lies on a pale, rounded tile. */
export function drawIcon(icon: Icon, { x, y, width, height }: Rect, theme: Theme): SVGTemplateResult {
  const radius = Math.round(Math.min(6, width / 6, height / 6));
  const tile = theme.pick('transparent', '#e4e7ec');
  // Ports come by the hundred, and are too small for round corners to be worth a clip.
  if (radius <= 2) {
    return svg`<rect x=${x} y=${y} width=${width} height=${height} fill=${tile}/><image href=${icon.href} width=${width} height=${height} preserveAspectRatio="none" x=${x} y=${y}/>`;
  }
  const id = definitionId(`${width} ${height}`);
  return svg`<g transform=${x || y ? `translate(${x} ${y})` : nothing}><clipPath id=${id}><rect width=${width} height=${height} rx=${radius}/></clipPath><rect width=${width} height=${height} rx=${radius} fill=${tile}/><image href=${icon.href} width=${width} height=${height} preserveAspectRatio="none" clip-path="url(#${id})"/></g>`;
}

/** Strokes path data that was drawn on a 24 by 24 grid, scaled to a square of `size` around a point. */
export function drawGlyph(
  path: string,
  x: number,
  y: number,
  size: number,
  color: string,
): SVGTemplateResult {
  const scale = Math.round((size / 24) * 1000) / 1000;
  return svg`<path d=${path} transform="translate(${x - size / 2} ${y - size / 2}) scale(${scale})" fill="none" stroke=${color} stroke-width=${size < 14 ? 2.8 : 1.8} stroke-linecap="round" stroke-linejoin="round"/>`;
}
