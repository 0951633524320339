import { contains, intersects, union, type Point, type Rect, type Size } from '../geometry/index.js';
import type { GmeObject } from '../project/index.js';
import type { Route } from '../routing/index.js';
import type { Box } from './boxes.js';
import { firstViewOf } from './first-view.js';
import {
  byOrder,
  offsetRect,
  type BoxMeasure,
  type DiagramBox,
  type DiagramItem,
  type DiagramLine,
  type DiagramNote,
} from './items.js';
import { routeTouches, type Line, type RouteCustomization } from './lines.js';
import { Scene, type SceneOptions } from './scene.js';

export interface DiagramOptions<M extends BoxMeasure> extends SceneOptions<M> {
  /**
   * Lets a large diagram start with what this area shows. `refine` reads the rest bit by bit, and any question
   * about the rest reads it at once. Until then, a line that only passes through the area is missing.
   */
  readonly firstArea?: Rect | undefined;
}

/** What is left to read of a diagram that began with one area. */
interface Rest {
  readonly area: Rect;
  readonly boxCount: number;
  readonly known: ReadonlySet<GmeObject>;
  readonly work: Generator<void>;
}

function finish(work: Generator<void>): void {
  while (!work.next().done);
}

/**
 * One model in one aspect, as boxes, lines and annotations. It follows the project until it is disposed
 * of, at a cost that depends on the change, and never edits it. Routes are provisional until `refine`.
 */
export class Diagram<M extends BoxMeasure = BoxMeasure> {
  readonly model: GmeObject;
  readonly aspectName: string;
  /** The aspect's place among the model's, by which custom routes are stored. */
  readonly aspectIndex: number;
  readonly #scene: Scene<M>;
  readonly #unsubscribe: () => void;
  readonly #previewed = new Set<DiagramItem<M>>();
  #rest: Rest | undefined;

  constructor(model: GmeObject, aspectName: string | undefined, options: DiagramOptions<M>) {
    this.model = model;
    this.aspectName = aspectName ?? model.kind.aspects[0]?.name ?? '';
    const scene = (this.#scene = new Scene(model, this.aspectName, options));
    this.aspectIndex = scene.aspectIndex;
    const { children } = model;
    const area = options.firstArea;
    const first = area && firstViewOf(model, this.aspectName, area);
    finish(scene.load(children, (child) => first?.children.has(child) ?? true));
    if (first) {
      const work = scene.load(children, (child) => !first.children.has(child));
      this.#rest = { area, boxCount: first.boxCount, known: first.children, work };
    }
    scene.changed.clear();
    this.#unsubscribe = model.project.subscribe((transaction) => this.#whole().follow(transaction));
  }

  dispose(): void {
    this.#unsubscribe();
    this.#rest = undefined;
    this.#scene.dispose();
  }

  get boxCount(): number {
    return this.#rest?.boxCount ?? this.#scene.boxes.size;
  }

  /** In drawing order, as are all lists of items. */
  get boxes(): DiagramBox<M>[] {
    return [...this.#whole().boxes.values()].sort(byOrder);
  }

  /** The connections whose ends are both shown. */
  get lines(): DiagramLine[] {
    return [...this.#whole().lines.values()].filter((line) => this.routeOf(line)).sort(byOrder);
  }

  get notes(): readonly DiagramNote[] {
    return this.#scene.notes;
  }

  /** Around all boxes and annotations; undefined for an empty diagram. Routes may run a little outside. */
  get bounds(): Rect | undefined {
    return union([...this.boxes.map((box) => box.bounds), ...this.notes.map((note) => note.rect)]);
  }

  /** The positions that were chosen for display, for boxes whose stored position is missing or taken. */
  get displaced(): ReadonlyMap<DiagramBox<M>, Point> {
    const { placement, boxes } = this.#whole();
    return placement.displaced(boxes);
  }

  boxOf(object: GmeObject | undefined): DiagramBox<M> | undefined {
    return object && this.#sceneWith(object).boxes.get(object);
  }

  lineOf(object: GmeObject | undefined): DiagramLine | undefined {
    const line = object && this.#sceneWith(object).lines.get(object.id);
    return line && line.object === object && this.routeOf(line) ? line : undefined;
  }

  /** Whether an item is still shown. */
  has(item: DiagramItem<M>): boolean {
    const { notes, boxes, lines } = this.#scene;
    if (item.type === 'note') return notes.includes(item);
    if (item.type === 'box') return boxes.get(item.object) === item;
    return lines.get(item.object.id) === item && !!this.routeOf(item);
  }

  /** The lines that end on a child or on its ports. */
  linesAt(object: GmeObject): DiagramLine[] {
    return (this.#whole().linesAt.get(object) ?? []).filter((line) => this.routeOf(line)).sort(byOrder);
  }

  /** The best route known so far. It is the same array until it changes. */
  routeOf(line: DiagramLine): Route | undefined {
    return this.#scene.router.route(line.object.id);
  }

  /** Where an object is shown: as a box, as a line, or as a port of its parent or of a reference. */
  rectOf(object: GmeObject): Rect | undefined {
    const line = this.lineOf(object);
    if (line) return union(this.routeOf(line)!);
    const box = this.boxOf(object);
    if (box) return box.rect;
    const holder = this.boxWithPort(object);
    return (
      holder &&
      offsetRect(
        holder.figure.ports!.find((port) => port.object === object)!,
        holder.rect,
      )
    );
  }

  /** The box that shows an object as a port: its parent's, or else that of a reference to its parent. */
  boxWithPort(object: GmeObject): DiagramBox<M> | undefined {
    const holders = new Set(object.exists && object.parent ? [object.parent] : []);
    for (const holder of holders) {
      const box = this.boxOf(holder);
      if (box?.figure.ports?.some((port) => port.object === object)) return box;
      for (const referrer of holder.referrers) holders.add(referrer);
    }
    return undefined;
  }

  /** The boxes that touch an area, with their names. */
  boxesIn(area: Rect): DiagramBox<M>[] {
    return this.#sceneOver(area).placement.search(area).sort(byOrder);
  }

  /** The lines that touch an area. */
  linesIn(area: Rect): DiagramLine[] {
    const { router, lines } = this.#sceneOver(area);
    const found: Line[] = [];
    for (const id of router.edgesIn(area))
      if (routeTouches(router.route(id) ?? [], area)) found.push(lines.get(id)!);
    return found.sort(byOrder);
  }

  notesIn(area: Rect): DiagramNote[] {
    return this.notes.filter((note) => intersects(note.rect, area));
  }

  /** Whether a shown item, its name included, touches an area. */
  touches(item: DiagramItem<M>, area: Rect): boolean {
    if (item.type === 'line') return routeTouches(this.routeOf(item) ?? [], area);
    return intersects(item.type === 'box' ? item.bounds : item.rect, area);
  }

  /** The position nearest to `near` that leaves room around a new box; inside `area` if there is one. */
  freeSpot(size: Size, near: Point, area?: Rect): Point {
    return this.#whole().placement.freeSpot(size, near, area);
  }

  /** Improves routes, near `area` only and for a limited time if asked. True once those are final. */
  refine(limits: { area?: Rect; milliseconds?: number } = {}): boolean {
    const deadline = performance.now() + (limits.milliseconds ?? Infinity);
    while (this.#rest && !limits.area) {
      if (this.#rest.work.next().done) this.#rest = undefined;
      if (performance.now() >= deadline) return false;
    }
    return this.#scene.router.refine(limits);
  }

  /** Whether all routes are final. */
  get settled(): boolean {
    return !this.#rest && this.#scene.router.settled;
  }

  /** The items that have appeared, gone or changed since the last call. */
  takeChanges(): Set<DiagramItem<M>> {
    const scene = this.#scene;
    const { changed } = scene;
    for (const id of scene.router.takeChanged()) changed.add(scene.lines.get(id)!);
    scene.changed = new Set();
    return changed;
  }

  /** Measures everything again, for a change outside the project such as an icon that has arrived. */
  remeasure(): void {
    finish(this.#whole().reload());
  }

  /** Shows a box or an annotation elsewhere until `endPreview`, with no edit. Connections follow. */
  previewPosition(item: DiagramBox<M> | DiagramNote, position: Point): void {
    this.#previewed.add(item);
    this.#scene.showAt(item as Box<M> | DiagramNote, position);
  }

  /** Shows a line with other pins or bends until `endPreview`, with no edit. */
  previewRoute(line: DiagramLine, custom: RouteCustomization): void {
    this.#previewed.add(line);
    this.#scene.showWith(line as Line, custom);
  }

  endPreview(): void {
    for (const item of this.#previewed) {
      if (item.type === 'line') this.#scene.showWith(item as Line, undefined);
      else this.#scene.showAt(item as Box<M> | DiagramNote, undefined);
    }
    this.#previewed.clear();
  }

  #whole(): Scene<M> {
    const rest = this.#rest;
    this.#rest = undefined;
    if (rest) finish(rest.work);
    return this.#scene;
  }

  #sceneWith(object: GmeObject): Scene<M> {
    return this.#rest?.known.has(object) === false && object.parent === this.model
      ? this.#whole()
      : this.#scene;
  }

  #sceneOver(area: Rect): Scene<M> {
    return this.#rest && !contains(this.#rest.area, area) ? this.#whole() : this.#scene;
  }
}
