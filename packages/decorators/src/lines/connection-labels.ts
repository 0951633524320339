import { connectionLabels, type EndStyle, type Point } from '@gme/core';
import type { Label, Subject } from '../contract/decorator.js';
import { labelAt, lineHeight, splitLines } from '../parts/text.js';
import { endLength } from './line-ends.js';
import { distance, distinctPoints, toward } from './line-path.js';

const SIZE = 10.5;

function isLevel(from: Point, to: Point): boolean {
  return Math.abs(to.x - from.x) >= Math.abs(to.y - from.y);
}

function halfHeight(lines: readonly string[]): number {
  return (lines.length * lineHeight({ size: SIZE })) / 2;
}

/** `side` is 1 for below or right of the line, and -1 for above or left. */
function endLabel(text: string, end: Point, next: Point, side: 1 | -1, style: EndStyle): Label {
  const lines = splitLines(text);
  const clearance = endLength(style) ? 6 : 3;
  if (isLevel(end, next)) {
    const onward = Math.sign(next.x - end.x);
    const at = { x: end.x + onward * 5, y: end.y + side * (halfHeight(lines) + clearance - 2) };
    return labelAt(lines, at, { size: SIZE, align: onward > 0 ? 'start' : 'end' });
  }
  const at = {
    x: end.x + side * (clearance + 1),
    y: end.y + Math.sign(next.y - end.y) * (halfHeight(lines) + 3),
  };
  return labelAt(lines, at, { size: SIZE, align: side > 0 ? 'start' : 'end' });
}

/** On the segment that holds the route's midpoint, unless another is far roomier. */
function middleLabel(text: string, points: readonly Point[]): Label {
  const segments = points.slice(1).map((to, index) => {
    const from = points[index] ?? to;
    return { from, to, length: distance(from, to) };
  });
  let remaining = segments.reduce((sum, { length }) => sum + length, 0) / 2;
  const middle = segments.find(({ length }) => (remaining -= length) <= 0);
  const longest = segments.reduce((best, each) => (each.length > best.length ? each : best));
  const { from, to, length } = middle && middle.length * 3 > longest.length ? middle : longest;
  const { x, y } = toward(from, to, length / 2);
  const lines = splitLines(text);
  return isLevel(from, to)
    ? labelAt(lines, { x, y: y - halfHeight(lines) - 2 }, { size: SIZE })
    : labelAt(lines, { x: x - 5, y }, { size: SIZE, align: 'end' });
}

/** Those of a connection's five labels that have text, placed along a route. */
export function placeConnectionLabels({ object, preferences }: Subject, route: readonly Point[]): Label[] {
  if (!object) return [];
  const { middle, src1, src2, dst1, dst2 } = connectionLabels(object, preferences);
  if (!(middle || src1 || src2 || dst1 || dst2)) return [];
  const points = distinctPoints(route);
  const [first, second, last, beforeLast] = [points[0], points[1], points.at(-1), points.at(-2)];
  if (!first || !second || !last || !beforeLast) return [];
  const { srcStyle, dstStyle } = preferences;
  return [
    middle.trim() && middleLabel(middle, points),
    src1.trim() && endLabel(src1, first, second, 1, srcStyle),
    src2.trim() && endLabel(src2, first, second, -1, srcStyle),
    dst1.trim() && endLabel(dst1, last, beforeLast, 1, dstStyle),
    dst2.trim() && endLabel(dst2, last, beforeLast, -1, dstStyle),
  ].filter((label) => label !== '');
}
