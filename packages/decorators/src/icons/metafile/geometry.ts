import type { Point } from '@gme/core';

/** As in SVG's `matrix()`. */
export type Matrix = readonly [number, number, number, number, number, number];

/** Left, top, right and bottom. */
export type Edges = readonly [number, number, number, number];

/** A command of SVG path data, with its points. */
export type Segment = readonly [command: 'M' | 'L' | 'C' | 'Z', points: readonly Point[]];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** Applies `inner` first. */
export function multiply([a, b, c, d, e, f]: Matrix, inner: Matrix): Matrix {
  const [g, h, i, j, k, l] = inner;
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function transform([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** A figure for markup. A damaged file can give any number, and it must still be one that SVG reads. */
export function figure(value: number): number {
  return Number.isFinite(value) ? Number(value.toPrecision(5)) : 0;
}

export function pathData(segments: readonly Segment[], matrix: Matrix): string {
  const place = (point: Point): string => {
    const { x, y } = transform(matrix, point);
    return `${figure(x)} ${figure(y)}`;
  };
  return segments.map(([command, points]) => command + points.map(place).join(' ')).join('');
}

/** Straight lines or curves from the first point through the others. */
export function through(points: readonly Point[], command: 'L' | 'C' = 'L'): Segment[] {
  return points.length > 1
    ? [
        ['M', points.slice(0, 1)],
        [command, points.slice(1)],
      ]
    : [];
}

export function polygon(points: readonly Point[]): Segment[] {
  return points.length > 1 ? [...through(points), ['Z', []]] : [];
}

/** Four curves along an ellipse, from an angle through a turn. */
function bend(middle: Point, radii: Point, start: number, turn: number): Point[] {
  const reach = (4 / 3) * Math.tan(turn / 16);
  const at = (quarter: number, along: number): Point => {
    const angle = start + (turn * quarter) / 4;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    return {
      x: middle.x + radii.x * (cosine - along * sine),
      y: middle.y + radii.y * (sine + along * cosine),
    };
  };
  return [at(0, 0), ...[1, 2, 3, 4].flatMap((end) => [at(end - 1, reach), at(end, -reach), at(end, 0)])];
}

function ordered([left, top, right, bottom]: Edges): Edges {
  return [Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom)];
}

/** `corner` is the size of the ellipse that rounds it. */
export function rectangle(edges: Edges, corner?: Point): Segment[] {
  const [left, top, right, bottom] = ordered(edges);
  const x = Math.min(Math.abs(corner?.x ?? 0), right - left) / 2;
  const y = Math.min(Math.abs(corner?.y ?? 0), bottom - top) / 2;
  const middles = [
    { x: right - x, y: bottom - y },
    { x: left + x, y: bottom - y },
    { x: left + x, y: top + y },
    { x: right - x, y: top + y },
  ];
  if (!corner) return polygon(middles);
  const corners = middles.flatMap((middle, index): Segment[] => {
    const points = bend(middle, { x, y }, (index * Math.PI) / 2, Math.PI / 2);
    return [
      [index === 0 ? 'M' : 'L', points.slice(0, 1)],
      ['C', points.slice(1)],
    ];
  });
  return [...corners, ['Z', []]];
}

export function ellipse(edges: Edges): Segment[] {
  return rectangle(edges, { x: Infinity, y: Infinity });
}

export type ArcKind = 'arc' | 'chord' | 'pie';

/** The part of an ellipse between the rays from its middle to two points. */
export function arc(kind: ArcKind, edges: Edges, from: Point, to: Point, clockwise: boolean): Segment[] {
  const [left, top, right, bottom] = ordered(edges);
  const radii = { x: (right - left) / 2, y: (bottom - top) / 2 };
  const middle = { x: left + radii.x, y: top + radii.y };
  const angle = ({ x, y }: Point): number => Math.atan2((y - middle.y) * radii.x, (x - middle.x) * radii.y);
  const [whole, sense] = [2 * Math.PI, clockwise ? 1 : -1];
  const turn = (sense * (angle(to) - angle(from)) + whole) % whole || whole;
  const curve = through(bend(middle, radii, angle(from), sense * turn), 'C');
  if (kind === 'pie') curve.push(['L', [middle]]);
  if (kind !== 'arc') curve.push(['Z', []]);
  return curve;
}
