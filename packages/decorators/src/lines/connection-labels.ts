import { connectionLabels, type EndStyle, type Point } from '@gme/core';
import { distance } from '@gme/core/internal';
import type { Label, Subject } from '../contract/decorator.js';
import { labelAt, lineHeight, splitLines } from '../parts/text.js';
import { chooseLabels, type Surroundings } from './label-choice.js';
import { endLength } from './line-ends.js';
import { distinctPoints, toward } from './line-path.js';

const SIZE = 10.5;
/** How far a label slides along its line from one try to the next. */
const STEP = 13;
const MOST_STEPS = 5;

/** 1 is below or right of a line, and -1 above or left. */
type LineSide = 1 | -1;

interface Segment {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
}

function segmentsOf(points: readonly Point[]): Segment[] {
  return points
    .slice(1)
    .map((to, index) => ({ from: points[index]!, to, length: distance(points[index]!, to) }));
}

/** A label beside a segment that starts `along` from its beginning, or is `centred` there. */
function beside(
  lines: string[],
  { from, to }: Segment,
  along: number,
  side: LineSide,
  gap: number,
  centred = false,
): Label {
  const { x, y } = toward(from, to, along);
  const half = (lines.length * lineHeight({ size: SIZE })) / 2;
  if (Math.abs(to.x - from.x) >= Math.abs(to.y - from.y)) {
    const align = centred ? 'middle' : to.x > from.x ? 'start' : 'end';
    return labelAt(lines, { x, y: y + side * (half + gap - 2) }, { size: SIZE, align });
  }
  const onward = centred ? 0 : Math.sign(to.y - from.y) * (half - 2);
  return labelAt(
    lines,
    { x: x + side * (gap + 1), y: y + onward },
    { size: SIZE, align: side > 0 ? 'start' : 'end' },
  );
}

/** GME's place first, then places further from the end, on either side. `segments` start at that end. */
function* endPlaces(text: string, segments: Segment[], side: LineSide, style: EndStyle): Iterable<Label> {
  const lines = splitLines(text);
  // Past the middle a label would seem to belong to the other end.
  const reach = Math.min(MOST_STEPS * STEP, segments.reduce((sum, { length }) => sum + length, 0) / 2);
  let passed = 0;
  for (const segment of segments) {
    for (let along = 5; along === 5 || (along < segment.length && passed + along < reach); along += STEP) {
      const gap = passed + along < endLength(style) ? 6 : 3;
      yield beside(lines, segment, along, side, gap);
      yield beside(lines, segment, along, -side as LineSide, gap);
    }
    if ((passed += segment.length) >= reach) return;
  }
}

/** First the segment that holds the route's midpoint, unless another is far roomier. */
function* middlePlaces(text: string, segments: Segment[]): Iterable<Label> {
  const lines = splitLines(text);
  let remaining = segments.reduce((sum, { length }) => sum + length, 0) / 2;
  const middle = segments.find(({ length }) => (remaining -= length) <= 0);
  const longest = segments.toSorted((a, b) => b.length - a.length).slice(0, 3);
  for (const segment of new Set(
    middle && middle.length * 3 > longest[0]!.length ? [middle, ...longest] : longest,
  )) {
    for (const share of [0.5, 0.3, 0.7]) {
      for (const side of [-1, 1] as const)
        yield beside(lines, segment, segment.length * share, side, 4, true);
    }
  }
}

/** Those of a connection's five labels that have text, placed along a route and clear of its surroundings. */
export function placeConnectionLabels(
  { object, preferences }: Subject,
  route: readonly Point[],
  surroundings?: Surroundings,
): Label[] {
  if (!object) return [];
  const { middle, src1, src2, dst1, dst2 } = connectionLabels(object, preferences);
  if (!(middle || src1 || src2 || dst1 || dst2)) return [];
  const points = distinctPoints(route);
  if (points.length < 2) return [];
  const [forward, backward] = [segmentsOf(points), segmentsOf(points.toReversed())];
  const { srcStyle, dstStyle } = preferences;
  const places = [
    src1.trim() && endPlaces(src1, forward, 1, srcStyle),
    src2.trim() && endPlaces(src2, forward, -1, srcStyle),
    dst1.trim() && endPlaces(dst1, backward, 1, dstStyle),
    dst2.trim() && endPlaces(dst2, backward, -1, dstStyle),
    middle.trim() && middlePlaces(middle, forward),
  ].filter((each) => typeof each !== 'string');
  return chooseLabels(places, route, [src1, src2, dst1, dst2, middle].join('\0'), surroundings);
}
