import { annotationsOf, type Annotation } from '../appearance/index.js';
import { intersects, union, type Point, type Rect, type Size } from '../geometry/index.js';
import type { GmeObject, Tracker, Transaction } from '../project/index.js';
import { readCustomRoute, Router, type Route, type RouteEnd } from '../routing/index.js';
import { Box, BoxPlacement } from './boxes.js';
import { hitTest, type HitOptions } from './hit-test.js';
import {
  offsetRect,
  type BoxMeasure,
  type DiagramBox,
  type DiagramHit,
  type DiagramItem,
  type DiagramLine,
  type DiagramNote,
} from './items.js';
import { Line, routeEndOn, routeTouches, type RouteCustomization } from './lines.js';
import { belongsInAspect, childHolding } from './visibility.js';

export interface DiagramOptions<M extends BoxMeasure> {
  /** Is called again for an object whenever something that it read has changed. */
  measure(object: GmeObject, aspectName: string): M;
  /** Without it the diagram has no annotations. */
  measureAnnotation?(annotation: Annotation): Size;
  /** Whether connections are routed where neither they nor the model say. The default is true. */
  readonly autoRoute?: boolean;
  /** Whether routes keep clear of names where they can. The default is true. */
  readonly avoidLabels?: boolean;
  /** Called after a transaction has changed the diagram. */
  onChange?(): void;
}

type Note = { -readonly [K in keyof DiagramNote]: DiagramNote[K] };

const byOrder = (a: { order: number }, b: { order: number }): number => a.order - b.order;

/**
 * One model in one aspect, as boxes, lines and annotations. It follows the project until it is disposed
 * of, at a cost that depends on the change, and never edits it. Routes are provisional until `refine`.
 */
export class Diagram<M extends BoxMeasure = BoxMeasure> {
  readonly model: GmeObject;
  readonly aspectName: string;
  /** The aspect's place among the model's, by which custom routes are stored. */
  readonly aspectIndex: number;
  readonly #options: DiagramOptions<M>;
  readonly #router = new Router();
  readonly #placement: BoxPlacement<M>;
  /** Its keys are the children, and the model for its own settings and annotations. */
  readonly #tracker: Tracker<GmeObject>;
  readonly #unsubscribe: () => void;
  readonly #boxes = new Map<GmeObject, Box<M>>();
  readonly #lines = new Map<string, Line>();
  /** The lines that end on each child or in it, shown or not. */
  readonly #linesAt = new Map<GmeObject, Line[]>();
  readonly #previewed = new Set<DiagramItem<M>>();
  #notes: Note[] = [];
  #changed = new Set<DiagramItem<M>>();
  #autoRouted = true;
  #nextOrder = 0;

  constructor(model: GmeObject, aspectName: string | undefined, options: DiagramOptions<M>) {
    this.model = model;
    this.aspectName = aspectName ?? model.kind.aspects[0]?.name ?? '';
    this.aspectIndex = Math.max(
      0,
      model.kind.aspects.findIndex(({ name }) => name === this.aspectName),
    );
    this.#options = options;
    this.#placement = new BoxPlacement(this.#router, options.avoidLabels ?? true);
    this.#tracker = model.project.createTracker();
    this.#readModel();
    for (const child of model.children) this.#read(child);
    this.#placeAll();
    this.#changed.clear();
    this.#unsubscribe = model.project.subscribe((transaction) => this.#follow(transaction));
  }

  dispose(): void {
    this.#unsubscribe();
    this.#tracker.dispose();
  }

  get boxCount(): number {
    return this.#boxes.size;
  }

  /** In drawing order, as are all lists of items. */
  get boxes(): DiagramBox<M>[] {
    return [...this.#boxes.values()];
  }

  /** The connections whose ends are both shown. */
  get lines(): DiagramLine[] {
    return [...this.#lines.values()].filter((line) => this.routeOf(line));
  }

  get notes(): readonly DiagramNote[] {
    return this.#notes;
  }

  /** Around all boxes and annotations; undefined for an empty diagram. Routes may run a little outside. */
  get bounds(): Rect | undefined {
    return union([...this.boxes.map((box) => box.bounds), ...this.#notes.map((note) => note.rect)]);
  }

  boxOf(object: GmeObject | undefined): DiagramBox<M> | undefined {
    return object && this.#boxes.get(object);
  }

  lineOf(object: GmeObject | undefined): DiagramLine | undefined {
    const line = object && this.#lines.get(object.id);
    return line && line.object === object && this.routeOf(line) ? line : undefined;
  }

  /** Whether an item is still shown. */
  has(item: DiagramItem<M>): boolean {
    if (item.type === 'note') return this.#notes.includes(item);
    return item === (item.type === 'box' ? this.boxOf(item.object) : this.lineOf(item.object));
  }

  /** The lines that end on a child or on its ports. */
  linesAt(object: GmeObject): DiagramLine[] {
    return (this.#linesAt.get(object) ?? []).filter((line) => this.routeOf(line)).sort(byOrder);
  }

  /** The best route known so far. It is the same array until it changes. */
  routeOf(line: DiagramLine): Route | undefined {
    return this.#router.route(line.object.id);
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
      const box = this.#boxes.get(holder);
      if (box?.figure.ports?.some((port) => port.object === object)) return box;
      for (const referrer of holder.referrers) holders.add(referrer);
    }
    return undefined;
  }

  /** The boxes that touch an area, with their names. */
  boxesIn(area: Rect): DiagramBox<M>[] {
    return this.#placement.search(area).sort(byOrder);
  }

  /** The lines that touch an area. */
  linesIn(area: Rect): DiagramLine[] {
    return this.#router
      .edgesIn(area)
      .map((id) => this.#lines.get(id)!)
      .filter((line) => this.touches(line, area))
      .sort(byOrder);
  }

  notesIn(area: Rect): DiagramNote[] {
    return this.#notes.filter((note) => intersects(note.rect, area));
  }

  /** Whether a shown item, its name included, touches an area. */
  touches(item: DiagramItem<M>, area: Rect): boolean {
    if (item.type === 'line') return routeTouches(this.routeOf(item) ?? [], area);
    return intersects(item.type === 'box' ? item.bounds : item.rect, area);
  }

  hitTest(point: Point, options: HitOptions = {}): DiagramHit<M> | undefined {
    return hitTest(this, point, options);
  }

  /** The position nearest to `near` that leaves room around a new box; inside `area` if there is one. */
  freeSpot(size: Size, near: Point, area?: Rect): Point {
    return this.#placement.freeSpot(size, near, area);
  }

  /** Improves routes, near `area` only and for a limited time if asked. True once those are final. */
  refine(limits?: { area?: Rect; milliseconds?: number }): boolean {
    return this.#router.refine(limits);
  }

  /** Whether all routes are final. */
  get settled(): boolean {
    return this.#router.settled;
  }

  /** The items that have appeared, gone or changed since the last call. */
  takeChanges(): Set<DiagramItem<M>> {
    const changed = this.#changed;
    for (const id of this.#router.takeChanged()) {
      const line = this.#lines.get(id);
      if (line) changed.add(line);
    }
    this.#changed = new Set();
    return changed;
  }

  /** Measures everything again, for a change outside the project such as an icon that has arrived. */
  remeasure(): void {
    this.#readModel();
    for (const object of [...this.#boxes.keys()]) this.#read(object);
    this.#placeAll();
  }

  /** Shows a box or an annotation elsewhere until `endPreview`, with no edit. Connections follow. */
  previewPosition(item: DiagramBox<M> | DiagramNote, position: Point): void {
    this.#previewed.add(item);
    this.#show(item, position);
  }

  /** Shows a line with other pins or bends until `endPreview`, with no edit. */
  previewRoute(line: DiagramLine, custom: RouteCustomization): void {
    this.#previewed.add(line);
    (line as Line).preview = custom;
    this.#attach(line as Line);
  }

  endPreview(): void {
    for (const item of this.#previewed) {
      if (item.type !== 'line') this.#show(item, undefined);
      else if (this.#lines.get(item.object.id) === item) {
        (item as Line).preview = undefined;
        this.#attach(item as Line);
      }
    }
    this.#previewed.clear();
  }

  #show(item: DiagramBox<M> | DiagramNote, position: Point | undefined): void {
    if (!this.has(item)) return;
    if (item.type === 'note') {
      (item as Note).rect = { ...item.rect, ...(position ?? item.annotation.position) };
    } else {
      (item as Box<M>).preview = position;
      this.#placement.place(item as Box<M>);
      for (const line of this.#linesAt.get(item.object) ?? []) this.#changed.add(line);
    }
    this.#changed.add(item);
  }

  #follow({ events }: Transaction): void {
    const stale = new Set(this.#tracker.takeStale());
    if (stale.delete(this.model) && this.model.exists) {
      const wasAutoRouted = this.#autoRouted;
      this.#readModel();
      if (wasAutoRouted !== this.#autoRouted) for (const line of this.#lines.values()) stale.add(line.object);
    }
    for (const object of events.keys()) {
      const shown = this.#boxes.has(object) || this.#lines.has(object.id);
      if (shown || (object.exists && object.parent === this.model)) stale.add(object);
    }
    const boxes: Box<M>[] = [];
    const lines = new Set<Line>();
    for (const object of stale) {
      const item = this.#read(object);
      if (item?.type === 'line') lines.add(item);
      else if (item) boxes.push(item);
      for (const line of this.#linesAt.get(object) ?? []) lines.add(line);
    }
    // Boxes with no position look for room once the others have theirs.
    for (const box of boxes) if (box.stored) this.#placement.place(box);
    for (const box of boxes) if (!box.stored) this.#placement.place(box);
    for (const line of lines) if (this.#lines.get(line.object.id) === line) this.#attach(line);
    if (this.#changed.size > 0) this.#options.onChange?.();
  }

  #placeAll(): void {
    this.#placement.placeAll([...this.#boxes.values()]);
    for (const line of this.#lines.values()) this.#attach(line);
  }

  #readModel(): void {
    const { model, aspectName } = this;
    const { measureAnnotation, autoRoute = true } = this.#options;
    const previous = new Map(this.#notes.map((note) => [note.annotation.name, note]));
    this.#tracker.run(model, () => {
      this.#autoRouted = isOn(model.registry.get('isModelAutoRouted'), autoRoute);
      if (!measureAnnotation) return;
      this.#notes = annotationsOf(model, aspectName).map((annotation, order) => {
        const { width, height } = measureAnnotation(annotation);
        const note: Note = {
          type: 'note',
          annotation,
          order,
          rect: { ...annotation.position, width, height },
        };
        return Object.assign(previous.get(annotation.name) ?? note, note);
      });
    });
    for (const note of [...previous.values(), ...this.#notes]) this.#changed.add(note);
  }

  /** Brings one child's item up to date, except for its place or route. */
  #read(object: GmeObject): Box<M> | Line | undefined {
    const isChild = object.exists && object.parent === this.model;
    if (!isChild) this.#tracker.forget(object);
    const item = !isChild
      ? undefined
      : this.#tracker.run(object, () => {
          if (!belongsInAspect(object, this.model, this.aspectName)) return undefined;
          return object.metaKind === 'connection' ? this.#readLine(object) : this.#readBox(object);
        });
    if (item) this.#changed.add(item);
    else this.#remove(object);
    return item;
  }

  #readBox(object: GmeObject): Box<M> {
    let box = this.#boxes.get(object);
    if (!box) this.#boxes.set(object, (box = new Box(object, this.#nextOrder++)));
    box.figure = this.#options.measure(object, this.aspectName);
    box.stored = object.position(this.aspectName);
    box.sidePreference = object.registry.get('autorouterPref');
    box.modelLike = (object.metaKind === 'reference' ? object.finalTarget : object)?.metaKind === 'model';
    return box;
  }

  #readLine(object: GmeObject): Line {
    let line = this.#lines.get(object.id);
    if (line) this.#unlink(line);
    else this.#lines.set(object.id, (line = new Line(object, this.#nextOrder++)));
    const { src, dst, registry } = object;
    line.src = src;
    line.dst = dst;
    line.from = childHolding(src?.references[0] ?? src?.target, this.model);
    line.to = childHolding(dst?.references[0] ?? dst?.target, this.model);
    line.sidePreference = registry.get('autorouterPref');
    line.manual = !isOn(registry.get('isAutoRouted'), this.#autoRouted);
    const custom = registry.get('customConnectionData');
    line.custom = custom ? readCustomRoute(custom, this.aspectIndex) : undefined;
    this.#link(line, line.from);
    if (line.to !== line.from) this.#link(line, line.to);
    return line;
  }

  #link(line: Line, child: GmeObject | undefined): void {
    if (!child) return;
    const lines = this.#linesAt.get(child);
    if (lines) lines.push(line);
    else this.#linesAt.set(child, [line]);
  }

  #unlink(line: Line): void {
    for (const child of new Set([line.from, line.to])) {
      const lines = child && this.#linesAt.get(child);
      lines?.splice(lines.indexOf(line), 1);
      if (lines?.length === 0) this.#linesAt.delete(child!);
    }
  }

  #remove(object: GmeObject): void {
    const box = this.#boxes.get(object);
    const line = this.#lines.get(object.id);
    if (box) {
      this.#boxes.delete(object);
      this.#placement.remove(box);
      this.#changed.add(box);
    } else if (line?.object === object) {
      this.#lines.delete(object.id);
      this.#unlink(line);
      this.#router.removeEdge(object.id);
      this.#changed.add(line);
    }
  }

  /** Tells the router where a line runs from and to, or that it is not shown. */
  #attach(line: Line): void {
    const src = this.#routeEnd(line, 'src', line.from);
    const dst = src && this.#routeEnd(line, 'dst', line.to);
    const { pins, bends = [] } = line.preview ?? line.custom ?? {};
    if (!src || !dst) this.#router.removeEdge(line.object.id);
    else this.#router.setEdge(line.object.id, line.manual ? { src, dst, bends } : { src, dst, pins });
    this.#changed.add(line);
  }

  #routeEnd(line: Line, which: 'src' | 'dst', child: GmeObject | undefined): RouteEnd | undefined {
    if (child?.metaKind === 'connection') return { edge: child.id };
    const box = child && this.#boxes.get(child);
    return box && routeEndOn(box, line, which, this.aspectName);
  }
}

/** GME turns routing off only for this exact text. */
function isOn(preference: string | undefined, otherwise: boolean): boolean {
  return preference ? preference !== 'false' : otherwise;
}
