import { boundsOf, Grid, type GridItem } from '../geometry/grid.js';
import { contains, inflate, union, type Point, type Rect, type Size } from '../geometry/index.js';
import { isRoomy } from '../layout/room.js';
import type { spreadBoxes } from '../layout/spread.js';
import type { GmeObject } from '../project/index.js';
import type { Router } from '../routing/index.js';
import { offsetRect, type BoxMeasure, type DiagramBox, type DiagramLine } from './items.js';

const nowhere: Rect = { x: 0, y: 0, width: 0, height: 0 };
const spotStep = 21;

/** `spreadBoxes`, which is called only if boxes overlap or lack a position. Undefined puts that off until `remeasure`. */
export type Spread = (...values: Parameters<typeof spreadBoxes>) => Point[] | undefined;

interface IndexEntry<M extends BoxMeasure> extends GridItem {
  readonly box: Box<M>;
}

export class Box<M extends BoxMeasure> implements DiagramBox<M> {
  readonly type = 'box';
  figure!: M;
  rect = nowhere;
  bounds = nowhere;
  stored: Point | undefined;
  preview: Point | undefined;
  sidePreference: string | undefined;
  /** Models, and references to them, keep their east and west sides for ports. */
  modelLike = false;
  entry: IndexEntry<M> | undefined;

  constructor(
    readonly object: GmeObject,
    readonly order: number,
  ) {}
}

const samePoint = (a: Point | undefined, b: Point | undefined): boolean => a?.x === b?.x && a?.y === b?.y;

/** Decides where boxes are shown, and keeps the spatial index and the router in step with that. */
export class BoxPlacement<M extends BoxMeasure> {
  readonly #index = new Grid<IndexEntry<M>>(512);
  /** Where an object is shown while it has the stored position that made it give way. It outlasts undo. */
  readonly #displaced = new Map<GmeObject, { stored: Point | undefined; shown: Point }>();
  readonly #router: Router;
  readonly #spread: Spread;
  readonly #avoidLabels: boolean;

  constructor(router: Router, spread: Spread, avoidLabels: boolean) {
    this.#router = router;
    this.#spread = spread;
    this.#avoidLabels = avoidLabels;
  }

  /** Places all boxes afresh, spreading out those that have no position or lie on one another. */
  *placeAll(boxes: Box<M>[], lines: Iterable<DiagramLine>): Generator<void> {
    let links: [number, number][] | undefined;
    const wanted = boxes.map(({ figure: { width, height, label }, stored }) => ({
      width,
      height,
      position: stored,
      labelWidth: label?.width,
      labelHeight: label ? Math.max(0, label.y + label.height - height) : 0,
    }));
    const shown = isRoomy(wanted)
      ? undefined
      : this.#spread(wanted, () => (links ??= linksAmong(boxes, lines)));
    this.#displaced.clear();
    for (const [i, box] of boxes.entries()) {
      const position = shown?.[i] ?? box.stored ?? { x: (i % 100) * 200, y: i * 2 };
      if (!samePoint(position, box.stored))
        this.#displaced.set(box.object, { stored: box.stored, shown: position });
      this.#put(box, box.preview ?? position);
      if (i % 512 === 511) yield;
    }
  }

  /** Places one box and leaves the others alone. */
  place(box: Box<M>): void {
    this.#put(box, box.preview ?? this.#restingPlace(box));
  }

  remove(box: Box<M>): void {
    if (box.entry) this.#index.remove(box.entry);
    this.#router.removeBox(box.object.id);
  }

  /** The boxes that are shown away from their stored position, or have none, and where they are shown. */
  displaced(boxes: ReadonlyMap<GmeObject, Box<M>>): Map<Box<M>, Point> {
    const found = new Map<Box<M>, Point>();
    for (const [object, { stored, shown }] of this.#displaced) {
      const box = boxes.get(object);
      if (box && samePoint(box.stored, stored)) found.set(box, shown);
    }
    return found;
  }

  search(area: Rect): Box<M>[] {
    return this.#index.search(boundsOf(area)).map(({ box }) => box);
  }

  /** The place nearest to `near` at which a box of this size has room around it; within `area` if it can be. */
  freeSpot(size: Size, near: Point, area?: Rect): Point {
    let outside: Point | undefined;
    const lastRing = area ? Math.max(area.width, area.height) / spotStep : 0;
    for (let ring = 0; ; ring += 1 + (ring >> 4)) {
      for (const spot of ringAround(near, ring)) {
        const rect = { ...spot, width: size.width, height: size.height };
        if (spot.x < Math.min(near.x, 0) || spot.y < Math.min(near.y, 0)) continue;
        if (this.search(inflate(rect, 28)).length > 0) continue;
        if (!area || contains(area, rect)) return spot;
        outside ??= spot;
      }
      if (outside && ring >= lastRing) return outside;
    }
  }

  #restingPlace(box: Box<M>): Point {
    const displaced = this.#displaced.get(box.object);
    if (displaced && samePoint(displaced.stored, box.stored)) return displaced.shown;
    if (box.stored) return box.stored;
    const shown = this.freeSpot(box.figure, { x: 42, y: 42 });
    this.#displaced.set(box.object, { stored: undefined, shown });
    return shown;
  }

  #put(box: Box<M>, { x, y }: Point): void {
    const { width, height, label, bounds } = box.figure;
    const rect = (box.rect = { x, y, width, height });
    const name = label ? offsetRect(label, rect) : undefined;
    box.bounds = bounds ? offsetRect(bounds, rect) : name ? union([rect, name])! : rect;
    if (box.entry) this.#index.remove(box.entry);
    this.#index.add((box.entry = { id: box.object.id, bounds: boundsOf(box.bounds), box }));
    if (!name || !this.#avoidLabels || contains(rect, name)) return this.#router.setBox(box.object.id, rect);
    // Whatever else is written under the box, such as its type, follows the name.
    const below = name.y >= y + height ? box.bounds.y + box.bounds.height - name.y : 0;
    this.#router.setBox(box.object.id, rect, [below > name.height ? { ...name, height: below } : name]);
  }
}

/** The lines as pairs of indexes into `boxes`. */
function linksAmong(boxes: readonly DiagramBox[], lines: Iterable<DiagramLine>): [number, number][] {
  const indexes = new Map<GmeObject | undefined, number>(boxes.map(({ object }, i) => [object, i]));
  return [...lines].flatMap(({ from, to }): [number, number][] =>
    indexes.has(from) && indexes.has(to) ? [[indexes.get(from)!, indexes.get(to)!]] : [],
  );
}

/** Points on a square around `middle`, those straight to the side of it first. Large squares are sampled. */
function* ringAround(middle: Point, ring: number): Iterable<Point> {
  for (let along = 0; along <= ring; along += 1 + (ring >> 4)) {
    for (const [a, b] of [
      [ring, along],
      [ring, -along],
      [along, ring],
      [-along, ring],
      [-ring, along],
      [-ring, -along],
      [along, -ring],
      [-along, -ring],
    ] as const) {
      yield { x: middle.x + a * spotStep, y: middle.y + b * spotStep };
    }
  }
}
