// A* over straight runs. Any best route can be slid until each inner segment passes along an obstacle, so
// a run needs to turn only onto the track of an obstacle that lies ahead, or into line with a target.

import { around, type Bounds } from '../geometry/grid.js';
import { clamp } from '../geometry/rects.js';
import { BEND_COST, BOX_RATE, CLEARANCE, LABEL_RATE, SHORT_END_COST, TIGHT } from './costs.js';
import { Heap } from './heap.js';
import type { Profile, Surroundings } from './obstacles.js';
import { type Axis, boundsAlong, type Extent, extentOf, type Gate, otherAxis, type Path } from './paths.js';
import { chargeBetween, type Charges, type Traffic } from './traffic.js';

export interface Problem {
  readonly sources: readonly Gate[];
  readonly targets: readonly Gate[];
  readonly window: Bounds;
  readonly surroundings: Surroundings;
  /** Boxes may be crossed, at a price. */
  readonly permeable: boolean;
}

/** The start of a straight run. */
interface Run {
  readonly axis: Axis;
  readonly sign: number;
  readonly position: number;
  readonly start: number;
  /** The run is pointless unless it gets this far. */
  readonly aim: number;
  readonly cost: number;
  readonly estimate: number;
  readonly previous: Run | undefined;
  readonly source: Gate;
  sibling: Run | undefined;
}

interface Line extends Charges {
  /** Pairs of from and to. */
  readonly blocks: number[];
  /** The run followed last, from which `sibling` leads to the earlier ones. */
  latest: Run | undefined;
}

/** With more obstacles than this, a run looks only at those in its own band. */
const CROWD = 40;
const BAND = 128;

export class Search {
  /** The cost of the path found. */
  cost = Infinity;
  /** Whether any run reached the window's border. If none did, a larger window cannot help. */
  escaped = false;
  /** Whether it stopped for want of effort, with ways still untried. */
  gaveUp = false;

  private readonly open = new Heap<Run>();
  private readonly lines = [new Map<number, Line>(), new Map<number, Line>()] as const;
  private readonly bands: readonly [Map<number, number[]>, Map<number, number[]>] | undefined;
  private readonly window: readonly [Extent, Extent];
  /** Around the middles of the target gates. */
  private readonly goal: readonly [Extent, Extent];
  private greed = 1;
  private effort = Infinity;
  private last: Run | undefined;
  private target: Gate | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly traffic?: Traffic,
  ) {
    const [horizontal, vertical] = problem.surroundings;
    this.window = [extentOf(problem.window, 0), extentOf(problem.window, 1)];
    let goal: Bounds | undefined;
    for (const { axis, edge, middle } of problem.targets) {
      const point = boundsAlong(axis, edge, edge, middle, middle);
      goal = goal ? around(goal, point, 0) : point;
    }
    this.goal = [extentOf(goal!, 0), extentOf(goal!, 1)];
    this.bands =
      horizontal.length > CROWD
        ? [bandsOf(horizontal, this.window[0]), bandsOf(vertical, this.window[1])]
        : undefined;
  }

  /** The cheapest path, if one that costs less than `limit` is found within `effort` runs. A `greed`
   * above 1 finds a path sooner, but maybe not the cheapest. */
  find(limit: number, effort: number, greed: number): Path | undefined {
    this.cost = limit;
    this.effort = effort;
    this.greed = greed;
    for (const gate of this.problem.sources) this.leave(gate);
    while (this.effort > 0) {
      const run = this.open.pop();
      if (!run || run.estimate >= this.cost) break;
      this.follow(run);
    }
    this.gaveUp = this.effort <= 0;
    const { last, target } = this;
    if (!last || !target) return undefined;
    const stops = [target.tip];
    for (let run: Run | undefined = last; run; run = run.previous) stops.push(run.position);
    stops.push(last.source.tip);
    return { src: last.source, dst: target, stops: stops.reverse(), pinned: undefined, room: undefined };
  }

  private leave(gate: Gate): void {
    const { axis, sign, edge, low, high } = gate;
    const begin = (position: number, aim: number): void => {
      if (position < low || position > high) return;
      this.add(axis, sign, position, edge, aim, offCentre(gate, position), undefined, gate);
    };
    begin(gate.middle, edge);
    if (low === high) return;
    for (const target of this.problem.targets) {
      if (target.axis !== axis || target.sign === sign) continue;
      // A straight line keeps to the middle of the smaller side.
      const { middle } = target.high - target.low < high - low ? target : gate;
      begin(clamp(middle, Math.max(low, target.low), Math.min(high, target.high)), target.edge);
    }
    for (const { from, to, lowTrack, highTrack } of this.problem.surroundings[axis]) {
      if (sign > 0 ? to <= edge : from >= edge) continue;
      begin(lowTrack, sign > 0 ? from : to);
      begin(highTrack, sign > 0 ? from : to);
    }
  }

  private follow(run: Run): void {
    const { axis, sign, position, start } = run;
    const line = this.lineAt(axis, position);
    const window = this.window[axis];
    const border = sign > 0 ? window.to : window.from;
    let reach = (border - start) * sign;
    const { blocks } = line;
    for (let i = 0; i < blocks.length; i += 2) {
      const near = (blocks[sign > 0 ? i : i + 1]! - start) * sign;
      const far = (blocks[sign > 0 ? i + 1 : i]! - start) * sign;
      if (far > 0 && near < reach) reach = near;
    }
    if (reach < 0 || reach < (run.aim - start) * sign || isOutrun(run, line)) return;
    // From where a cheaper run starts, that one has already tried everything.
    for (let other = line.latest; other; other = other.sibling) {
      const lead = (other.start - start) * sign;
      if (other.sign !== sign || !other.previous || lead <= 0 || lead + 1 >= reach) continue;
      if (other.cost <= run.cost + lead + chargeBetween(line, start, other.start)) reach = lead + 0.01;
    }
    run.sibling = line.latest;
    line.latest = run;
    this.effort--;

    const { targets } = this.problem;
    for (let i = 0; i < targets.length; i++) {
      const gate = targets[i]!;
      if (gate.axis !== axis) {
        const distance = (gate.middle - start) * sign;
        if (distance > 0 && distance < reach && (position - gate.edge) * gate.sign > 0) {
          this.turn(run, line, gate.middle, gate.edge, gate.edge);
        }
      } else if (gate.sign !== sign && position >= gate.low && position <= gate.high) {
        const distance = (gate.edge - start) * sign;
        if (distance > 0 && distance <= reach) this.arrive(run, line, gate, distance);
      }
    }
    const crossing = this.problem.surroundings[otherAxis(axis)];
    const band = this.bandAt(axis, position);
    for (let i = 0, count = (band ?? crossing).length; i < count; i++) {
      const { from, to, lowTrack, highTrack } = crossing[band ? band[i]! : i]!;
      const toLow = (lowTrack - start) * sign;
      const toHigh = (highTrack - start) * sign;
      if (toLow > 0 && toLow < reach) this.turn(run, line, lowTrack, from, to);
      if (toHigh > 0 && toHigh < reach) this.turn(run, line, highTrack, from, to);
    }
    if (reach === (border - start) * sign && reach > 0) {
      this.escaped = true;
      this.turn(run, line, border, window.low, window.high);
    }
  }

  /** Turns at `at`, towards or along the stretch from `from` to `to`. */
  private turn(run: Run, line: Line, at: number, from: number, to: number): void {
    const length = Math.abs(at - run.start);
    let cost = run.cost + length + BEND_COST;
    const goal = this.goal[run.axis];
    const rest =
      Math.max(0, goal.from - at, at - goal.to) +
      Math.max(0, goal.low - run.position, run.position - goal.high);
    if (cost + rest * this.greed >= this.cost) return;
    cost += chargeBetween(line, run.start, at);
    if (!run.previous) cost += shortEnd(length);
    const axis = otherAxis(run.axis);
    if (run.position < to) this.add(axis, 1, at, run.position, from, cost, run, run.source);
    if (run.position > from) this.add(axis, -1, at, run.position, to, cost, run, run.source);
  }

  private arrive(run: Run, line: Line, gate: Gate, length: number): void {
    const cost =
      run.cost +
      length +
      shortEnd(length) +
      offCentre(gate, run.position) +
      chargeBetween(line, run.start, gate.edge);
    if (cost >= this.cost) return;
    this.cost = cost;
    this.last = run;
    this.target = gate;
  }

  private add(
    axis: Axis,
    sign: number,
    position: number,
    start: number,
    aim: number,
    cost: number,
    previous: Run | undefined,
    source: Gate,
  ): void {
    let rest = Infinity;
    const { targets } = this.problem;
    for (let i = 0; i < targets.length; i++) {
      const gate = targets[i]!;
      rest = Math.min(rest, leastCost(axis, sign, position, start, gate));
    }
    const estimate = Math.floor(cost + rest * this.greed);
    if (estimate >= this.cost) return;
    this.open.push({
      axis,
      sign,
      position,
      start,
      aim,
      cost: Math.round(cost),
      estimate,
      previous,
      source,
      sibling: undefined,
    });
  }

  private bandAt(axis: Axis, position: number): readonly number[] | undefined {
    return this.bands && (this.bands[axis].get(Math.floor(position / BAND)) ?? []);
  }

  private lineAt(axis: Axis, position: number): Line {
    let line = this.lines[axis].get(position);
    if (line) return line;
    line = { rates: [], tolls: [], blocks: [], latest: undefined };
    this.lines[axis].set(position, line);
    const profiles = this.problem.surroundings[axis];
    const band = this.bandAt(axis, position);
    for (let i = 0, count = (band ?? profiles).length; i < count; i++) {
      const { from, to, low, high, isLabel } = profiles[band ? band[i]! : i]!;
      const distance = Math.max(low - position, position - high);
      if (distance >= TIGHT) continue;
      if (isLabel) {
        if (distance < 3) line.rates.push(from, to, LABEL_RATE);
      } else if (distance > 0) line.rates.push(from, to, TIGHT / Math.max(distance, 0.5) - 1);
      else if (this.problem.permeable) line.rates.push(from, to, BOX_RATE);
      else line.blocks.push(from, to);
    }
    this.traffic?.charge(axis, position, line);
    return line;
  }
}

/** Whether an earlier run passes this one's start at no greater cost. */
function isOutrun(run: Run, line: Line): boolean {
  for (let other = line.latest; other; other = other.sibling) {
    const lead = (run.start - other.start) * run.sign;
    if (other.sign !== run.sign || lead < 0 || other.cost + lead > run.cost + 0.5) continue;
    const from = Math.min(run.start, other.start);
    let blocked = false;
    for (let i = 0; i < line.blocks.length; i += 2) {
      blocked ||= line.blocks[i]! < from + lead && line.blocks[i + 1]! > from;
    }
    if (!blocked && other.cost + lead + chargeBetween(line, other.start, run.start) <= run.cost + 0.5) {
      return true;
    }
  }
  return false;
}

/** The cost of reaching a gate if nothing were in the way. */
export function leastCost(axis: Axis, sign: number, position: number, start: number, gate: Gate): number {
  if (gate.axis !== axis) {
    const outside = (position - gate.edge) * gate.sign;
    const ahead = sign > 0 ? start < gate.high : start > gate.low;
    const bends = outside > 0 && ahead ? 1 : 3;
    const back = outside > 0 ? outside : 2 * CLEARANCE - outside;
    return back + Math.abs(start - gate.middle) + bends * BEND_COST + gate.toll;
  }
  const outside = (start - gate.edge) * gate.sign;
  const inLine = position >= gate.low && position <= gate.high;
  const bends = gate.sign === sign ? 2 : outside <= 0 ? 4 : inLine ? 0 : 2;
  const back = outside > 0 ? outside : 2 * CLEARANCE - outside;
  return back + Math.abs(position - gate.middle) + bends * BEND_COST + gate.toll;
}

/** A little more than the length saved, so an end leaves the middle only to save a bend or avoid something. */
function offCentre(gate: Gate, position: number): number {
  return gate.toll + 1.2 * Math.abs(position - gate.middle);
}

function shortEnd(length: number): number {
  return length < CLEARANCE ? (CLEARANCE - length) ** 2 * SHORT_END_COST : 0;
}

/** For each band across the window, the indexes of the obstacles in or next to it. */
function bandsOf(profiles: readonly Profile[], window: Extent): Map<number, number[]> {
  const bands = new Map<number, number[]>();
  profiles.forEach(({ low, high }, index) => {
    const last = Math.floor(Math.min(high, window.high) / BAND) + 1;
    for (let band = Math.floor(Math.max(low, window.low) / BAND) - 1; band <= last; band++) {
      const members = bands.get(band);
      if (members) members.push(index);
      else bands.set(band, [index]);
    }
  });
  return bands;
}
