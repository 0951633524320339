import type { Point } from '../geometry/index.js';
import { distanceToPolyline } from '../geometry/polylines.js';
import { clamp } from '../geometry/rects.js';
import type { Route } from './edges.js';
import type { Terminal } from './gates.js';
import type { Gate } from './paths.js';

const SNAP_DISTANCE = 3;
const SNAP_SLOPE = Math.tan((4 * Math.PI) / 180);

/** Straight lines through the bends, with each end on the side that faces its neighbour. */
export function manualRoute(src: Terminal, dst: Terminal, bends: readonly Point[]): Route {
  const start = landing(src, bends[0] ?? landing(dst, middleOf(src)));
  return [start, ...bends, landing(dst, bends.at(-1) ?? start)];
}

function middleOf({ bounds }: Terminal): Point {
  return { x: (bounds.left + bounds.right) / 2, y: (bounds.top + bounds.bottom) / 2 };
}

function landing({ gates }: Terminal, towards: Point): Point {
  const outside = ({ axis, edge, sign }: Gate): number => ((axis ? towards.y : towards.x) - edge) * sign;
  const gate = gates.reduce((best, other) => (outside(other) > outside(best) ? other : best));
  const across = gate.axis ? towards.x : towards.y;
  const position = clamp(across, gate.low, gate.high) === across ? across : gate.middle;
  return gate.axis ? { x: position, y: gate.tip } : { x: gate.tip, y: position };
}

/** Moves a dragged bend so that a segment within 3 pixels or 4 degrees of an axis lies on it. */
export function snapBend(point: Point, previous: Point, next: Point): Point {
  const snap = (across: 'x' | 'y', along: 'x' | 'y'): number => {
    const offset = (other: Point): number => Math.abs(other[across] - point[across]);
    const near = [previous, next]
      .filter((other) => {
        return offset(other) <= Math.max(SNAP_DISTANCE, SNAP_SLOPE * Math.abs(other[along] - point[along]));
      })
      .sort((a, b) => offset(a) - offset(b));
    return (near[0] ?? point)[across];
  };
  return { x: snap('x', 'y'), y: snap('y', 'x') };
}

/** The bends of a route, less those that lie in line with their neighbours. */
export function dropStraightBends(route: Route): Point[] {
  const bends: Point[] = [];
  for (let i = 1; i < route.length - 1; i++) {
    const shortcut = [bends.at(-1) ?? route[0]!, route[i + 1]!];
    if (distanceToPolyline(shortcut, route[i]!) > 1.5) bends.push(route[i]!);
  }
  return bends;
}
