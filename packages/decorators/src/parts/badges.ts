import type { Point } from '@gme/core';
import { svg, type SVGTemplateResult } from 'lit';
import type { Theme } from '../theme/theme.js';
import { drawGlyph } from './images.js';
import { drawLabel, labelAt, textWidth } from './text.js';

export interface BadgeContent {
  /** A few characters, or else `glyph`: path data on a 24 by 24 grid. */
  readonly text?: string;
  readonly glyph?: string;
  /** What it means, for tooltips and screen readers. */
  readonly title: string;
  readonly color?: string;
}

const STYLE = { size: 9, weight: 700 };

/** A small pill centred on a point. */
export function drawBadge(badge: BadgeContent, at: Point, theme: Theme): SVGTemplateResult {
  const { text = '', glyph, color = theme.muted } = badge;
  const width = Math.max(14, textWidth(text, STYLE) + 7);
  return svg`<g><title>${badge.title}</title><rect x=${at.x - width / 2} y=${at.y - 7} width=${width} height="14" rx="7" fill=${color} stroke=${theme.canvas} stroke-width="1.5"/>${
    glyph ? drawGlyph(glyph, at.x, at.y, 10, theme.canvas) : drawLabel(labelAt(text, at, STYLE), theme.canvas)
  }</g>`;
}
