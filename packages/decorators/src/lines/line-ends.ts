import type { EndStyle, Point } from '@gme/core';
import { distance } from '@gme/core/internal';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import { written } from './line-path.js';

const BULLET_RADIUS = 3.25;
/** Leaves room for the stroke around the tip. */
const TIP = 0.5;

interface End {
  /** How much of the line it covers. */
  readonly covers: number;
  /** The corners after the tip: how far back along the line, and how far to its right. A bullet has none. */
  readonly corners?: readonly (readonly [back: number, right: number])[];
}

// prettier-ignore
const ENDS: Record<string, End | undefined> = {
  arrow: { covers: 6, corners: [[8, -3.5], [6, 0], [8, 3.5]] },
  diamond: { covers: 12, corners: [[6, -4], [12, 0], [6, 4]] },
  apex: { covers: 10, corners: [[10, -5.5], [10, 5.5]] },
  bullet: { covers: 7 },
  'left half arrow': { covers: 1, corners: [[9.5, -5], [7, 0]] },
  'right half arrow': { covers: 1, corners: [[9.5, 5], [7, 0]] },
};

function endOf(style: EndStyle): End | undefined {
  return ENDS[style.replace('empty ', '')];
}

/** How far short of its last point a line stops, so that it does not show through the end's tip. */
export function endLength(style: EndStyle): number {
  return endOf(style)?.covers ?? 0;
}

/** Draws an end at `tip`, for a line that comes from `from`. `paper` fills the empty styles. */
export function drawLineEnd(
  style: EndStyle,
  tip: Point,
  from: Point,
  color: string,
  paper: string,
): SVGTemplateResult | typeof nothing {
  const end = endOf(style);
  const length = distance(from, tip);
  if (!end || length === 0) return nothing;
  // The corners are turned here, because every element with a transform costs the browser time in each frame.
  const [dx, dy] = [(tip.x - from.x) / length, (tip.y - from.y) / length];
  const at = (back: number, right: number): string =>
    written({ x: tip.x - dx * (back + TIP) - dy * right, y: tip.y - dy * (back + TIP) + dx * right });
  const arc = `A${BULLET_RADIUS} ${BULLET_RADIUS} 0 0 0 `;
  const outline =
    end.corners?.map(([back, right]) => `L${at(back, right)}`).join('') ??
    arc + at(2 * BULLET_RADIUS, 0) + arc + at(0, 0);
  return svg`<path d="M${at(0, 0)}${outline}z" fill=${style.startsWith('empty') ? paper : color} stroke=${color} stroke-width="1.1" stroke-linejoin="round"/>`;
}
