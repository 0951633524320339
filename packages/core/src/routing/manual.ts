import type { Point } from '../geometry/index.js';
import { clamp } from '../geometry/rects.js';
import type { Route } from './edges.js';
import type { Terminal } from './gates.js';
import type { Gate } from './paths.js';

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
