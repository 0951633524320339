import { around, type Bounds, encloses, grow } from '../geometry/grid.js';
import { clamp } from '../geometry/rects.js';
import { BEND_COST, CLEARANCE, TIGHT } from './costs.js';
import type { SegmentPin } from './edges.js';
import { facing, loopTerminals, type Terminal, unrestricted, withCorners } from './gates.js';
import type { Obstacles } from './obstacles.js';
import { boundsAlong, type Gate, type Path } from './paths.js';
import { leastCost, type Problem, Search } from './search.js';
import type { Traffic } from './traffic.js';

/** The best route for one edge among the boxes alone. */
export interface Draft {
  path: Path;
  readonly cost: number;
  readonly problem: Problem;
  /** All that was looked at: nothing outside can change the draft. */
  readonly reach: Bounds;
}

/** Room around an edge's ends to search and to spread in. Large boxes have many ports, and so need more. */
export function marginFor(a: Bounds, b: Bounds): number {
  const side = Math.max(a.right - a.left, a.bottom - a.top, b.right - b.left, b.bottom - b.top);
  return clamp(Math.round(side / 2), 56, 240);
}

/** Where an edge is searched first, and nearly always stays. */
export function homeOf(a: Bounds, b: Bounds, pins?: readonly SegmentPin[]): Bounds {
  if (!pins?.length) return around(a, b, marginFor(a, b));
  let { left, top, right, bottom } = around(a, b, 0);
  for (const { horizontal, position } of pins) {
    if (horizontal) [top, bottom] = [Math.min(top, position), Math.max(bottom, position)];
    else [left, right] = [Math.min(left, position), Math.max(right, position)];
  }
  return grow({ left, top, right, bottom }, marginFor(a, b));
}

/** A route with no regard for obstacles: the fewest bends between the best pair of sides. */
export function sketch(src: Terminal, dst: Terminal): Path {
  if (src.bounds === dst.bounds) [src, dst] = loopTerminals(src, dst)[0]!;
  let best = { from: src.gates[0]!, to: dst.gates[0]!, cost: Infinity };
  for (const from of src.gates) {
    for (const to of dst.gates) {
      const cost = from.toll + leastCost(from.axis, from.sign, from.middle, from.edge, to);
      if (cost < best.cost) best = { from, to, cost };
    }
  }
  const { from, to } = best;
  return {
    src: from,
    dst: to,
    stops: [from.tip, ...sketchStops(from, to), to.tip],
    pinned: undefined,
    room: undefined,
  };
}

function sketchStops(from: Gate, to: Gate): number[] {
  const out = from.edge + from.sign * CLEARANCE;
  const back = to.edge + to.sign * CLEARANCE;
  if (from.axis !== to.axis) {
    const direct = (to.middle - from.edge) * from.sign > 0 && (from.middle - to.edge) * to.sign > 0;
    return direct ? [from.middle, to.middle] : [from.middle, out, back, to.middle];
  }
  if (from.sign === to.sign && from.middle !== to.middle) {
    return [from.middle, from.sign > 0 ? Math.max(out, back) : Math.min(out, back), to.middle];
  }
  if (from.sign === to.sign) {
    const far = out + from.sign * CLEARANCE;
    return [from.middle, far, from.middle - CLEARANCE, back, to.middle];
  }
  if ((to.edge - from.edge) * from.sign < 0) {
    const between = from.middle === to.middle ? from.low - 3 * CLEARANCE : (from.middle + to.middle) / 2;
    return [from.middle, out, between, back, to.middle];
  }
  return from.middle === to.middle ? [from.middle] : [from.middle, (from.edge + to.edge) / 2, to.middle];
}

/**
 * Searches ever larger windows. An end that is walled in gives up its preferred sides; only when that does
 * not help may the route cross a box.
 */
export function draft(src: Terminal, dst: Terminal, home: Bounds, obstacles: Obstacles): Draft {
  const isLoop = src.bounds === dst.bounds;
  // A box drawn around an end, as a frame or a background, cannot be avoided.
  const isFrame = (bounds: Bounds): boolean =>
    bounds !== src.bounds &&
    bounds !== dst.bounds &&
    (isInside(src.bounds, bounds) || isInside(dst.bounds, bounds));
  for (const gate of src.gates) home = reaching(home, gate);
  for (const gate of dst.gates) home = reaching(home, gate);
  let reach = home;

  const attempt = (from: Terminal, to: Terminal, permeable: boolean): Draft | undefined => {
    let found: Draft | undefined;
    for (let window = home, margin = 120; margin < 1e8; window = grow(home, margin), margin *= 3) {
      if (!encloses(reach, window)) reach = window;
      const surroundings = obstacles.within(grow(window, TIGHT), isFrame);
      const problem = { sources: from.gates, targets: to.gates, window, surroundings, permeable };
      const { path, cost, escaped } = solve(problem, found ? found.cost - 1 : Infinity);
      if (found) return path ? { path, cost, problem, reach } : { ...found, reach };
      if (path) {
        found = { path, cost, problem, reach };
        if (permeable || !escaped || !isTortuous(found)) return found;
      } else if (!escaped) break;
    }
    return found;
  };
  const among = (from: Terminal, to: Terminal, permeable: boolean): Draft | undefined => {
    if (!isLoop) return attempt(from, to, permeable);
    let best: Draft | undefined;
    for (const [start, end] of loopTerminals(from, to)) {
      const found = attempt(start, end, permeable);
      if (found && (!best || found.cost < best.cost - 3 * BEND_COST)) best = found;
      if (best && !isTortuous(best)) break;
    }
    return best && { ...best, reach };
  };

  const found =
    among(src, isLoop ? dst : facing(dst, src), false) ??
    (src.isBox || dst.isBox ? among(unrestricted(src), unrestricted(dst), false) : undefined) ??
    ((src.isBox || dst.isBox) && !isLoop ? attempt(withCorners(src), withCorners(dst), false) : undefined) ??
    among(src, dst, true);
  if (found) return found;
  const surroundings = obstacles.within(home, isFrame);
  const problem = { sources: src.gates, targets: dst.gates, window: home, surroundings, permeable: true };
  return { path: sketch(src, dst), cost: 0, problem, reach };
}

/** A path that does better among other routes than the draft does, or else the draft's. */
export function redraft({ path, cost, problem }: Draft, traffic: Traffic, effort: number): Path {
  const tolls = traffic.ownCost();
  if (tolls <= BEND_COST) return path;
  // The rest of the way will probably cost some tolls too; expecting them keeps the search narrow.
  for (const share of [0.25, 0.7]) {
    const search = new Search(problem, traffic);
    const found = search.find(cost + tolls - BEND_COST / 2, effort, 1 + share * Math.min(tolls / cost, 2));
    if (found || !search.gaveUp) return found ?? path;
  }
  return path;
}

/** A gate at a long name, or at a port that sticks out, may lie outside the room around the boxes. */
function reaching(window: Bounds, { axis, edge, middle }: Gate): Bounds {
  const room = 2 * CLEARANCE;
  const needed = boundsAlong(axis, edge - room, edge + room, middle - room, middle + room);
  return encloses(window, needed) ? window : around(window, needed, 0);
}

function isInside(inner: Bounds, outer: Bounds): boolean {
  return (
    outer.left < inner.left &&
    outer.top < inner.top &&
    outer.right > inner.right &&
    outer.bottom > inner.bottom
  );
}

/** Whether a route is so much worse than a free one that a way outside its window may be better. */
function isTortuous({ path: { src, dst }, cost }: Draft): boolean {
  return cost > 1.5 * leastCost(src.axis, src.sign, src.middle, src.edge, dst) + 6 * BEND_COST;
}

interface Outcome {
  readonly path: Path | undefined;
  readonly cost: number;
  /** Whether a larger window could help. */
  readonly escaped: boolean;
}

/**
 * Most searches end within a few runs. One that does not usually has its trouble at the far end, and is
 * quick from there. Failing that, greedier searches settle for a good route instead of the best.
 */
function solve(problem: Problem, limit: number): Outcome {
  // Knowing what a route may cost at most saves queueing nearly all turns.
  const hope = new Search(problem);
  const quick = hope.find(Math.min(limit, leastOf(problem) + 2.5 * BEND_COST), 20, 1.02);
  if (quick) return { path: quick, cost: hope.cost, escaped: true };
  const backward = { ...problem, sources: problem.targets, targets: problem.sources };
  const count = problem.surroundings[0].length;
  for (let effort = 60, greed = count > 150 ? 1.5 : 1.02; ; effort *= 3, greed = Math.min(greed * 1.3, 4)) {
    const forth = new Search(problem);
    const path = forth.find(limit, effort + count, greed);
    if (path || (!forth.gaveUp && !forth.escaped)) return { path, cost: forth.cost, escaped: forth.escaped };
    const back = new Search(backward);
    const reverse = back.find(limit, effort + count, greed);
    if (reverse || !back.gaveUp || (!forth.gaveUp && back.escaped)) {
      return { path: reverse && reversed(reverse), cost: back.cost, escaped: back.escaped };
    }
    if (limit < Infinity && effort > 60) return { path, cost: limit, escaped: true };
  }
}

function leastOf({ sources, targets }: Problem): number {
  let least = Infinity;
  for (const { axis, sign, middle, edge, toll } of sources) {
    for (const target of targets) least = Math.min(least, toll + leastCost(axis, sign, middle, edge, target));
  }
  return least;
}

function reversed({ src, dst, stops }: Path): Path {
  return { src: dst, dst: src, stops: stops.toReversed(), pinned: undefined, room: undefined };
}
