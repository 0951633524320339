import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { ConnectionView, Subject } from '../contract/decorator.js';
import { drawLabel } from '../parts/text.js';

import { drawLineEnd, endLength } from './line-ends.js';
import { distinctPoints, linePath, toward } from './line-path.js';

/** The default look of a connection: line, ends and labels. A connection decorator may build on it. */
export function drawConnection(
  subject: Subject,
  view: ConnectionView,
  overrides: { readonly color?: string; readonly width?: number } = {},
): SVGTemplateResult {
  const { theme, selected, hovered } = view;
  const { color: preferred, nameColor, lineType, srcStyle, dstStyle } = subject.preferences;
  const points = distinctPoints(view.points);
  const [first, second, last, beforeLast] = [points[0], points[1], points.at(-1), points.at(-2)];
  if (!first || !second || !last || !beforeLast) return svg``;
  const color = selected || hovered ? theme.accent : (overrides.color ?? theme.pen(preferred));
  const width = (overrides.width ?? 1.2) + (selected ? 0.8 : hovered ? 0.5 : 0);
  points[0] = toward(first, second, endLength(srcStyle));
  points[points.length - 1] = toward(last, beforeLast, endLength(dstStyle));
  const ink =
    nameColor && nameColor !== '#000000' ? theme.ink(nameColor) : selected ? theme.accent : theme.muted;
  const { labels } = view;
  return svg`<path d=${linePath(points)} fill="none" stroke=${color} stroke-width=${width} stroke-dasharray=${lineType === 'dash' ? '5 3' : nothing}/>${drawLineEnd(srcStyle, first, second, color, theme.canvas)}${drawLineEnd(dstStyle, last, beforeLast, color, theme.canvas)}${
    labels.length ? labels.map((label) => drawLabel(label, ink, theme.canvas)) : nothing
  }`;
}
