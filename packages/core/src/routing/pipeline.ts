// Each stage is a pure function of earlier stages' results nearby, and whenever a result changes, those
// that read it are queued again. So the routes come out the same in whatever order the work is done.

import { around, type Bounds, encloses, Grid, grow, meet } from '../geometry/grid.js';
import { CLEARANCE } from './costs.js';
import { type Draft, draft, homeOf, marginFor, redraft } from './drafts.js';
import type { BoxEnd, PortEnd } from './edges.js';
import { boxTerminal } from './gates.js';
import { Lanes } from './lanes.js';
import type { Obstacles } from './obstacles.js';
import { type Axis, isAnchored, type Path, samePath, segmentBounds, withStops } from './paths.js';
import { applyPins } from './pins.js';
import { type Layer, layerOf, roomOf, sameLayer } from './segments.js';
import { placeBundle } from './spacing.js';
import { CROWDING_DISTANCE, overlays, Traffic } from './traffic.js';
import type { Wire } from './wire.js';

/** Routes untangle in rounds, each seeing the rounds before, so that two rarely dodge each other at once. */
const ROUNDS = 6;

/**
 * Searching again to avoid crossings saves a fifth of them and takes most of the time. Diagrams with more
 * edges than this search again only where two routes would lie on each other.
 */
const MOST_TO_UNTANGLE = 256;
/** The straight runs that such a search may try. */
const THOROUGH_EFFORT = 300;
const QUICK_EFFORT = 30;

const DRAFT = 0;
const UNTANGLE = 1;
const MEASURE_VERTICAL = UNTANGLE + ROUNDS;
const SPREAD_VERTICAL = MEASURE_VERTICAL + 1;
const MEASURE_HORIZONTAL = SPREAD_VERTICAL + 1;
const SPREAD_HORIZONTAL = MEASURE_HORIZONTAL + 1;
const FINISH = SPREAD_HORIZONTAL + 1;

/** May list wires that no longer wait; their own bits decide. */
interface Queue {
  wires: Wire[];
  next: number;
  size: number;
}

/** Routes the automatic edges between boxes, a small step at a time. */
export class Pipeline {
  readonly index = new Grid<Wire>(448);
  private readonly queues = Array.from({ length: FINISH + 1 }, (): Queue => ({
    wires: [],
    next: 0,
    size: 0,
  }));
  private readonly lanes = [new Lanes<Wire>(), new Lanes<Wire>()] as const;
  private thorough = true;
  private untangled = 0;

  constructor(
    private readonly obstacles: Obstacles,
    private readonly publish: (wire: Wire, path: Path) => void,
  ) {}

  get idle(): boolean {
    return this.queues.every((queue) => queue.size === 0);
  }

  /** Files a wire under the area that it may touch. */
  place(wire: Wire, bounds: Bounds | undefined): void {
    if (wire.indexed) this.index.remove(wire);
    wire.indexed = !!bounds;
    if (!bounds) return;
    wire.bounds = bounds;
    this.index.add(wire);
  }

  /** Asks for a wire to be searched, for the first time or because boxes near it have changed. */
  request(wire: Wire): void {
    this.enqueue(wire, DRAFT);
  }

  /** Suits the effort to the number of edges. */
  scaleTo(wires: ReadonlyMap<string, Wire>): void {
    if (this.thorough === wires.size <= MOST_TO_UNTANGLE) return;
    this.thorough = !this.thorough;
    for (const wire of wires.values()) if (wire.draft) this.request(wire);
  }

  /** Forgets all about a wire, and lets its neighbours use the room. */
  withdraw(wire: Wire): void {
    if (!wire.indexed) return;
    for (let stage = DRAFT; stage <= FINISH; stage++) this.dequeue(wire, stage);
    this.place(wire, undefined);
    this.alert(wire.draft?.path, 0);
    this.alert(wire.path, wire.round + 1);
    this.dropLayer(wire, 0);
    this.dropLayer(wire, 1);
    if (wire.path) this.untangled--;
    wire.draft = wire.path = undefined;
  }

  /** Works on the wires near an area, or on all, and says whether it finished before the deadline. */
  run(area: Bounds | undefined, deadline: number): boolean {
    const near = area && !this.idle ? this.index.search(area) : undefined;
    let steps = 0;
    for (let stage = DRAFT; stage <= FINISH; stage++) {
      const queue = this.queues[stage]!;
      for (let i = near ? 0 : queue.next; queue.size > 0 && i < (near ?? queue.wires).length; i++) {
        const wire = (near ?? queue.wires)[i]!;
        if (!near) queue.next = i;
        if (!(wire.waiting & (1 << stage))) continue;
        // Reading the clock costs as much as the later stages' steps.
        const looks = deadline < Infinity && steps > 0 && (stage < MEASURE_VERTICAL || steps % 8 === 0);
        if (looks && performance.now() >= deadline) return false;
        steps++;
        this.dequeue(wire, stage);
        this.step(wire, stage);
      }
    }
    return true;
  }

  private enqueue(wire: Wire, stage: number): void {
    if (wire.waiting & (1 << stage)) return;
    wire.waiting |= 1 << stage;
    const queue = this.queues[stage]!;
    queue.wires.push(wire);
    queue.size++;
  }

  private dequeue(wire: Wire, stage: number): void {
    if (!(wire.waiting & (1 << stage))) return;
    wire.waiting &= ~(1 << stage);
    const queue = this.queues[stage]!;
    if (--queue.size === 0) queue.next = queue.wires.length = 0;
  }

  private step(wire: Wire, stage: number): void {
    if (stage === DRAFT) this.draft(wire);
    else if (stage < MEASURE_VERTICAL) this.untangle(wire, wire.draft!);
    else if (stage === MEASURE_VERTICAL) this.measure(wire, 1, wire.path);
    else if (stage === SPREAD_VERTICAL) this.spread(wire, 1);
    else if (stage === MEASURE_HORIZONTAL) this.measure(wire, 0, spreadPath(wire.layers[1]));
    else if (stage === SPREAD_HORIZONTAL) this.spread(wire, 0);
    else if (wire.layers[0]) this.publish(wire, spreadPath(wire.layers[0])!);
  }

  private draft(wire: Wire): void {
    const { edge, srcBox, dstBox, draft: before } = wire;
    const src = boxTerminal(edge.src as BoxEnd | PortEnd, srcBox!, wire.srcLabels);
    const dst = boxTerminal(edge.dst as BoxEnd | PortEnd, dstBox!, wire.dstLabels);
    const after = (wire.draft = draft(src, dst, homeOf(srcBox!, dstBox!, edge.pins), this.obstacles));
    after.path = this.withRoom(wire, after.path);
    if (!encloses(after.reach, wire.bounds) || !encloses(wire.bounds, after.reach)) {
      this.dropLayer(wire, 0);
      this.dropLayer(wire, 1);
      this.place(wire, after.reach);
    }
    if (!samePath(before?.path, after.path)) {
      this.alert(before?.path, 0);
      this.alert(after.path, 0);
    }
    if (!wire.result) this.publish(wire, after.path);
    if (!before) wire.round = hash(wire.id) % ROUNDS;
    this.enqueue(wire, UNTANGLE + wire.round);
    this.enqueue(wire, MEASURE_VERTICAL);
  }

  /** Searches again, now paying for crossings, if the draft has any. */
  private untangle(wire: Wire, { path: drafted, problem }: Draft): void {
    let path = drafted;
    if (this.thorough || this.isOverlaid(wire, drafted)) {
      const traffic = new Traffic(drafted, problem.window, this.thorough);
      for (const other of this.index.search(grow(problem.window, CROWDING_DISTANCE))) {
        const seen = pathSeenBy(wire, other);
        if (seen) traffic.add(seen, shareBox(wire, other));
      }
      path = redraft(wire.draft!, traffic, this.thorough ? THOROUGH_EFFORT : QUICK_EFFORT);
    }
    if (wire.edge.pins) path = applyPins(path, wire.edge.pins, problem.surroundings);
    if (path !== drafted) path = this.withRoom(wire, path);
    const before = wire.path ?? drafted;
    if (!wire.path) this.untangled++;
    wire.path = path;
    if (path !== before && !samePath(before, path)) {
      this.alert(before, wire.round + 1);
      this.alert(path, wire.round + 1);
      this.enqueue(wire, MEASURE_VERTICAL);
    }
  }

  private withRoom(wire: Wire, path: Path): Path {
    return this.thorough
      ? { ...path, room: roomOf(path, wire.draft!, marginFor(wire.srcBox!, wire.dstBox!)) }
      : path;
  }

  /** Whether an end segment that cannot move lies on another route's. */
  private isOverlaid(wire: Wire, path: Path): boolean {
    for (const end of [1, path.stops.length - 2]) {
      if (!isAnchored(path, end) || Math.abs(path.stops[end + 1]! - path.stops[end - 1]!) <= CLEARANCE)
        continue;
      const lies = (other: Wire): boolean => {
        const seen = pathSeenBy(wire, other);
        return !!seen && overlays(path, end, seen);
      };
      if (this.index.search(segmentBounds(path, end)).some(lies)) return true;
    }
    return false;
  }

  /** Queues the wires, from some round on, that took a path into account or now have to. */
  private alert(path: Path | undefined, firstRound: number): void {
    if (!path || this.untangled === 0 || firstRound === ROUNDS) return;
    const segments = path.stops.slice(2).map((_, i) => grow(segmentBounds(path, i + 1), CROWDING_DISTANCE));
    for (const other of this.index.search(segments.reduce((a, b) => around(a, b, 0)))) {
      if (!other.path || other.round < firstRound) continue;
      if (segments.some((segment) => meet(segment, other.bounds)))
        this.enqueue(other, UNTANGLE + other.round);
    }
  }

  private measure(wire: Wire, axis: Axis, path: Path | undefined): void {
    if (!path) return;
    const layer = layerOf(wire, path, axis, wire.draft!, marginFor(wire.srcBox!, wire.dstBox!));
    // The horizontal segments' room may have changed even if nothing here has.
    if (axis) this.enqueue(wire, MEASURE_HORIZONTAL);
    const before = wire.layers[axis];
    if (before && sameLayer(before, layer)) return;
    this.dropLayer(wire, axis);
    wire.layers[axis] = layer;
    for (const segment of layer.segments) this.lanes[axis].add(segment);
    this.enqueue(wire, axis ? SPREAD_VERTICAL : SPREAD_HORIZONTAL);
    if (!axis) this.enqueue(wire, FINISH);
  }

  private dropLayer(wire: Wire, axis: Axis): void {
    const layer = wire.layers[axis];
    if (!layer) return;
    for (const segment of layer.segments) {
      this.lanes[axis].remove(segment);
      for (const rival of segment.bundle ?? []) {
        rival.bundle = undefined;
        if (rival.layer.owner !== wire) {
          this.enqueue(rival.layer.owner, axis ? SPREAD_VERTICAL : SPREAD_HORIZONTAL);
        }
      }
    }
    wire.layers[axis] = undefined;
  }

  private spread(wire: Wire, axis: Axis): void {
    for (const segment of wire.layers[axis]?.segments ?? []) {
      if (segment.bundle) continue;
      const bundle = this.lanes[axis].bundleOf(segment);
      const positions = placeBundle(bundle);
      bundle.forEach((member, i) => {
        if (member.position === positions[i]) return;
        member.position = positions[i]!;
        this.enqueue(member.layer.owner, axis ? MEASURE_HORIZONTAL : FINISH);
      });
    }
  }
}

function pathSeenBy(wire: Wire, other: Wire): Path | undefined {
  return other === wire ? undefined : (other.round < wire.round && other.path) || other.draft?.path;
}

function spreadPath(layer: Layer<Wire> | undefined): Path | undefined {
  if (!layer) return undefined;
  const stops = layer.path.stops.slice();
  layer.segments.forEach(({ index, position }) => (stops[index] = position));
  return withStops(layer.path, stops);
}

function shareBox(a: Wire, b: Wire): boolean {
  return a.srcBox === b.srcBox || a.srcBox === b.dstBox || a.dstBox === b.srcBox || a.dstBox === b.dstBox;
}

function hash(text: string): number {
  let value = 0;
  for (let i = 0; i < text.length; i++) value = (value * 31 + text.charCodeAt(i)) >>> 0;
  return value;
}
