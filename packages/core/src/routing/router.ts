import { GmeError } from '../errors/index.js';
import { type Bounds, boundsOf, grow } from '../geometry/grid.js';
import { type Rect, union } from '../geometry/index.js';
import { samePoints } from '../geometry/polylines.js';
import { sameRect } from '../geometry/rects.js';
import { TIGHT } from './costs.js';
import { draft, homeOf, sketch } from './drafts.js';
import type { Route, RouteEdge, RouteEnd } from './edges.js';
import { boxTerminal, routeTerminal, type Terminal } from './gates.js';
import { manualRoute } from './manual.js';
import { type Obstacle, Obstacles } from './obstacles.js';
import { type Path, pointsOf, samePath, withStops } from './paths.js';
import { applyPins } from './pins.js';
import { Pipeline } from './pipeline.js';
import { slackOf } from './segments.js';
import { placeAlone } from './spacing.js';
import { Wire } from './wire.js';

export interface RefineOptions {
  /** Work only on the routes that may pass through this area. */
  readonly area?: Rect;
  /** Stop after about this long. Every call makes some progress. */
  readonly milliseconds?: number;
}

interface Box {
  readonly rect: Rect;
  readonly labels: readonly Rect[];
}

const NO_LABELS: readonly Rect[] = [];

/**
 * An incremental orthogonal router. Setting boxes and edges only stores them, `route` answers at once with
 * what is known, and `refine` does the work. Once it is `settled`, the routes depend on the boxes and edges
 * alone, whatever the order of the edits and of the work.
 */
export class Router {
  private readonly boxes = new Map<string, Box>();
  private readonly wires = new Map<string, Wire>();
  /** What stands in the index for each box: itself, then its labels. */
  private readonly placed = new Map<string, Obstacle[]>();
  private readonly obstacles = new Obstacles();
  private readonly pipeline = new Pipeline(this.obstacles, (wire, path) => this.publish(wire, path));

  private editedBoxes: string[] = [];
  private editedWires: Wire[] = [];
  /** Wires with an end on a box that is not there. */
  private readonly dangling = new Set<Wire>();
  /** Wires that end on an edge, by that edge's id, and those of them that wait to be routed. */
  private readonly riders = new Map<string, Set<Wire>>();
  private readonly waitingRiders = new Set<Wire>();
  private readonly changed = new Set<string>();

  /** Adds or moves a box. Routes cross its labels only where going round costs much. */
  setBox(id: string, rect: Rect, labels: readonly Rect[] = NO_LABELS): void {
    if (!isUsable(rect) || !labels.every(isUsable)) {
      throw new GmeError(`Box "${id}" needs a finite position and a size that is not negative.`);
    }
    const before = this.boxes.get(id);
    if (before && sameRect(before.rect, rect) && before.labels.length === labels.length) {
      if (labels.every((label, i) => sameRect(label, before.labels[i]!))) return;
    }
    this.boxes.set(id, { rect, labels });
    this.editedBoxes.push(id);
  }

  removeBox(id: string): void {
    if (this.boxes.delete(id)) this.editedBoxes.push(id);
  }

  /** Adds or changes an edge. Its ends need not be there yet. */
  setEdge(id: string, edge: RouteEdge): void {
    const before = this.wires.get(id);
    if (before && JSON.stringify(before.edge) === JSON.stringify(edge)) return;
    if (before) this.removeEdge(id);
    const wire = new Wire(id, edge);
    this.wires.set(id, wire);
    this.editedWires.push(wire);
    if (isRider(wire)) this.seat(wire, true);
  }

  removeEdge(id: string): void {
    const wire = this.wires.get(id);
    if (!wire) return;
    this.wires.delete(id);
    this.clear(wire);
    this.seat(wire, false);
  }

  /** The best route known, without searching; the same array until it changes. Undefined if an end is missing. */
  route(id: string): Route | undefined {
    this.absorbEdits();
    const wire = this.wires.get(id);
    return wire && this.routeOf(wire);
  }

  /** Does waiting work, and says whether all that was asked for is done. With no options, all routes become final. */
  refine({ area, milliseconds = Infinity }: RefineOptions = {}): boolean {
    const deadline = performance.now() + milliseconds;
    this.absorbEdits();
    if (!this.pipeline.run(area && boundsOf(area), deadline)) return false;
    for (const wire of this.waitingRiders) {
      this.waitingRiders.delete(wire);
      this.routeRider(wire);
      if (performance.now() >= deadline) break;
    }
    return this.waitingRiders.size === 0;
  }

  /** Whether every route is final. */
  get settled(): boolean {
    this.absorbEdits();
    return this.pipeline.idle && this.waitingRiders.size === 0;
  }

  /** The edges whose routes have changed since the last call. */
  takeChanged(): string[] {
    this.absorbEdits();
    const ids = [...this.changed].filter((id) => this.wires.has(id));
    this.changed.clear();
    return ids;
  }

  /** The edges whose routes may touch an area. */
  edgesIn(area: Rect): string[] {
    this.absorbEdits();
    return this.pipeline.index.search(boundsOf(area)).map((wire) => wire.id);
  }

  private absorbEdits(): void {
    this.pipeline.scaleTo(this.wires);
    if (this.editedBoxes.length === 0 && this.editedWires.length === 0) return;
    const isFirst = this.placed.size === 0;
    const disturbed: Bounds[] = [];
    for (const id of isFirst ? this.boxes.keys() : new Set(this.editedBoxes)) {
      if (isFirst) {
        this.placeBox(id);
        continue;
      }
      const before = this.placed.get(id);
      for (const obstacle of before ?? []) {
        this.obstacles.remove(obstacle);
        disturbed.push(obstacle.bounds);
      }
      for (const obstacle of this.placeBox(id)) disturbed.push(obstacle.bounds);
    }
    const reset = this.editedWires;
    if (this.editedBoxes.length > 0) for (const wire of this.dangling) reset.push(wire);
    this.editedBoxes = [];
    this.editedWires = [];

    const touched = new Set<Wire>();
    for (const area of disturbed.concat(disturbed.flatMap((bounds) => this.obstacles.retrack(bounds)))) {
      for (const wire of this.pipeline.index.search(grow(area, TIGHT))) touched.add(wire);
    }
    for (const wire of touched) {
      if (wire.srcBox !== this.boxAt(wire.edge.src) || wire.dstBox !== this.boxAt(wire.edge.dst)) {
        reset.push(wire);
      } else if (isRider(wire)) this.waitingRiders.add(wire);
      else if (!wire.edge.bends) this.pipeline.request(wire);
    }
    for (const wire of reset) if (this.wires.get(wire.id) === wire) this.reset(wire);
  }

  private placeBox(id: string): Obstacle[] {
    const box = this.boxes.get(id);
    if (!box) {
      this.placed.delete(id);
      return [];
    }
    const obstacles: Obstacle[] = [{ id, bounds: boundsOf(box.rect), isLabel: false, profiles: undefined }];
    box.labels.forEach((label, i) => {
      obstacles.push({ id: `${id}\0${i}`, bounds: boundsOf(label), isLabel: true, profiles: undefined });
    });
    obstacles.forEach((obstacle) => this.obstacles.add(obstacle));
    this.placed.set(id, obstacles);
    return obstacles;
  }

  private boxAt(end: RouteEnd): Bounds | undefined {
    return 'box' in end ? this.placed.get(end.box)?.[0]!.bounds : undefined;
  }

  private labelsAt(end: RouteEnd): Bounds[] | undefined {
    if (!('box' in end) || 'port' in end) return undefined;
    return this.placed
      .get(end.box)
      ?.slice(1)
      .map(({ bounds }) => bounds);
  }

  private reset(wire: Wire): void {
    this.clear(wire);
    const { src, dst, bends, pins } = wire.edge;
    const srcBox = (wire.srcBox = this.boxAt(src));
    const dstBox = (wire.dstBox = this.boxAt(dst));
    wire.srcLabels = this.labelsAt(src);
    wire.dstLabels = this.labelsAt(dst);
    if (('box' in src && !srcBox) || ('box' in dst && !dstBox)) this.dangling.add(wire);
    else if (!srcBox || !dstBox) {
      this.pipeline.place(wire, srcBox ?? dstBox);
      this.waitingRiders.add(wire);
    } else if (bends) this.pipeline.place(wire, manualBounds(wire, this.routeOf(wire)!));
    else {
      this.pipeline.place(wire, homeOf(srcBox, dstBox, pins));
      this.pipeline.request(wire);
    }
  }

  private clear(wire: Wire): void {
    this.pipeline.withdraw(wire);
    if (this.dangling.size > 0 && this.dangling.delete(wire)) this.changed.add(wire.id);
    if (wire.route || wire.result) this.changed.add(wire.id);
    wire.route = wire.result = undefined;
    if (this.riders.size === 0) return;
    this.waitingRiders.delete(wire);
    // Whatever rides on it, however indirectly, loses its route too, so that a circle of riders has none.
    const fallen = new Set(this.riders.get(wire.id));
    for (const rider of fallen) {
      if (rider.route) this.changed.add(rider.id);
      if (rider.route) for (const next of this.riders.get(rider.id) ?? []) fallen.add(next);
      rider.route = undefined;
      this.waitingRiders.add(rider);
    }
  }

  private publish(wire: Wire, path: Path): void {
    if (samePath(wire.result, path)) return;
    wire.result = path;
    if (wire.route && samePoints(wire.route, pointsOf(path))) return;
    wire.route = undefined;
    this.announce(wire);
  }

  private announce(wire: Wire): void {
    this.changed.add(wire.id);
    for (const rider of this.riders.get(wire.id) ?? []) this.waitingRiders.add(rider);
  }

  private routeOf(wire: Wire): Route | undefined {
    if (wire.route) return wire.route;
    if (wire.result) return (wire.route = pointsOf(wire.result));
    const [src, dst] = this.terminalsOf(wire);
    if (!src || !dst) return undefined;
    const { bends } = wire.edge;
    return (wire.route = bends ? manualRoute(src, dst, bends) : pointsOf(sketch(src, dst)));
  }

  private terminalsOf(wire: Wire): (Terminal | undefined)[] {
    return [wire.edge.src, wire.edge.dst].map((end) => {
      if ('box' in end) {
        const bounds = this.boxAt(end);
        return bounds && boxTerminal(end, bounds);
      }
      const host = this.wires.get(end.edge);
      const route = host && (isRider(host) ? host.route : this.routeOf(host));
      if (!route) return undefined;
      const riders = [...this.riders.get(end.edge)!];
      return routeTerminal(route, riders.filter(({ id }) => id < wire.id).length, riders.length);
    });
  }

  /** Notes that a wire has come to ride on other edges, or has left them. Their other riders shift. */
  private seat(wire: Wire, riding: boolean): void {
    for (const end of [wire.edge.src, wire.edge.dst]) {
      if ('box' in end) continue;
      const riders = this.riders.get(end.edge) ?? new Set();
      if (riding) riders.add(wire);
      else riders.delete(wire);
      if (riders.size > 0) this.riders.set(end.edge, riders);
      else this.riders.delete(end.edge);
      for (const rider of riders) this.waitingRiders.add(rider);
    }
    if (!riding) this.waitingRiders.delete(wire);
  }

  /** An edge that ends on another comes last, since it follows that one's final route. */
  private routeRider(wire: Wire): void {
    const [src, dst] = this.terminalsOf(wire);
    if (!src || !dst) return;
    const { bends, pins = [] } = wire.edge;
    let route: Route;
    if (bends) {
      route = manualRoute(src, dst, bends);
      this.pipeline.place(wire, manualBounds(wire, route));
    } else {
      const found = draft(src, dst, homeOf(src.bounds, dst.bounds, pins), this.obstacles);
      let path = applyPins(found.path, pins, found.problem.surroundings);
      for (let i = 1; i < path.stops.length - 1; i++) {
        path = withStops(path, path.stops.with(i, placeAlone(slackOf(path, i, found, Infinity))));
      }
      route = pointsOf(path);
      this.pipeline.place(wire, found.reach);
    }
    if (wire.route && samePoints(wire.route, route)) return;
    wire.route = route;
    this.announce(wire);
  }
}

function isRider({ edge }: Wire): boolean {
  return 'edge' in edge.src || 'edge' in edge.dst;
}

function isUsable({ x, y, width, height }: Rect): boolean {
  return Number.isFinite(x + y + width + height) && width >= 0 && height >= 0;
}

/** Takes in a corner of each end's box, so that moving the box finds the wire even if its port sticks out. */
function manualBounds({ srcBox, dstBox }: Wire, route: Route): Bounds {
  const corners = [srcBox, dstBox].flatMap((box) => (box ? [{ x: box.left, y: box.top }] : []));
  return boundsOf(union(route.concat(corners))!);
}
