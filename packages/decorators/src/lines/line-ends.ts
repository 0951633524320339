import type { EndStyle, Point } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';

/** Path data with the tip at the origin and the line arriving from the left, and how much of the line it covers. */
const ENDS: Record<string, [path: string, covers: number] | undefined> = {
  arrow: ['M-.5 0-8.5-3.5-6.5 0-8.5 3.5z', 6],
  diamond: ['M-.5 0-6.5-4-12.5 0-6.5 4z', 12],
  apex: ['M-.5 0-10.5-5.5V5.5z', 10],
  bullet: ['M-.5 0a3.25 3.25 0 0 0-6.5 0a3.25 3.25 0 0 0 6.5 0z', 7],
  'left half arrow': ['M-.5 0-10-5-7.5 0z', 1],
  'right half arrow': ['M-.5 0-10 5-7.5 0z', 1],
};

function endOf(style: EndStyle): (typeof ENDS)[string] {
  return ENDS[style.replace('empty ', '')];
}

/** How far short of its last point a line stops, so that it does not show through the end's tip. */
export function endLength(style: EndStyle): number {
  return endOf(style)?.[1] ?? 0;
}

/** Draws an end at `tip`, for a line that comes from `from`. `paper` fills the empty styles. */
export function drawLineEnd(
  style: EndStyle,
  tip: Point,
  from: Point,
  color: string,
  paper: string,
): SVGTemplateResult | typeof nothing {
  const path = endOf(style)?.[0];
  if (!path) return nothing;
  const angle = Math.round((Math.atan2(tip.y - from.y, tip.x - from.x) * 180) / Math.PI);
  return svg`<path d=${path} transform="translate(${tip.x} ${tip.y}) rotate(${angle})" fill=${style.startsWith('empty') ? paper : color} stroke=${color} stroke-width="1.1" stroke-linejoin="round"/>`;
}
