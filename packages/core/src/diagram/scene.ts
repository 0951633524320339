import type { Annotation } from '../appearance/index.js';
import type { Point, Size } from '../geometry/index.js';
import type { GmeObject, Tracker, Transaction } from '../project/index.js';
import { readCustomRoute, Router, type RouteEnd } from '../routing/index.js';
import { Box, BoxPlacement, type Spread } from './boxes.js';
import { byOrder, type BoxMeasure, type DiagramItem } from './items.js';
import { Line, routeEndOn, type RouteCustomization } from './lines.js';
import { notesOf, type Note } from './notes.js';
import { belongsInAspect, childHolding } from './visibility.js';

export interface SceneOptions<M extends BoxMeasure> {
  /** Is called again for an object whenever something that it read has changed. */
  measure(object: GmeObject, aspectName: string): M;
  /** The model's annotations in an aspect, with their sizes. Without it the diagram has none. */
  annotations?(aspectName: string): [Annotation, Size][];
  readonly spread: Spread;
  /** Whether connections are routed where neither they nor the model say. The default is true. */
  readonly autoRoute?: boolean;
  /** Whether routes keep clear of names where they can. The default is true. */
  readonly avoidLabels?: boolean;
}

/** The items of a diagram, and the work of keeping them in step with the project. `Diagram` asks it questions. */
export class Scene<M extends BoxMeasure> {
  readonly router = new Router();
  readonly placement: BoxPlacement<M>;
  readonly boxes = new Map<GmeObject, Box<M>>();
  /** By the connection's id, which is also the router's. */
  readonly lines = new Map<string, Line>();
  /** The lines that end on each child or in it, shown or not. */
  readonly linesAt = new Map<GmeObject, Line[]>();
  readonly aspectIndex: number;
  notes: Note[] = [];
  changed = new Set<DiagramItem<M>>();
  readonly #model: GmeObject;
  readonly #aspectName: string;
  readonly #options: SceneOptions<M>;
  /** Its keys are the children, and the model for its own settings and annotations. */
  readonly #tracker: Tracker<GmeObject>;
  #autoRouted = true;
  #nextOrder: number;

  constructor(model: GmeObject, aspectName: string, options: SceneOptions<M>) {
    this.#model = model;
    this.#aspectName = aspectName;
    this.#options = options;
    this.aspectIndex = Math.max(
      0,
      model.kind.aspects.findIndex(({ name }) => name === aspectName),
    );
    this.placement = new BoxPlacement(this.router, options.spread, options.avoidLabels ?? true);
    this.#tracker = model.project.createTracker();
    this.#nextOrder = model.children.length;
    this.#readModel();
  }

  dispose(): void {
    this.#tracker.dispose();
  }

  /** Reads and places the wanted children. It pauses often, so that the caller can spread the work out. */
  *load(children: readonly GmeObject[], wanted: (child: GmeObject) => boolean): Generator<void> {
    for (let order = 0; order < children.length; order++) {
      if (wanted(children[order]!)) this.#read(children[order]!, order);
      if (order % 128 === 127) yield;
    }
    yield* this.placement.placeAll([...this.boxes.values()].sort(byOrder), this.lines.values());
    let count = 0;
    for (const line of this.lines.values()) {
      this.#attach(line);
      if (++count % 512 === 0) yield;
    }
  }

  /** As `load`, for all that has been read. */
  reload(): Generator<void> {
    this.#readModel();
    return this.load([...this.boxes.keys()], () => true);
  }

  follow({ events }: Transaction): void {
    const model = this.#model;
    const stale = new Set(this.#tracker.takeStale());
    if (stale.delete(model)) {
      const wasAutoRouted = this.#autoRouted;
      this.#readModel();
      if (wasAutoRouted !== this.#autoRouted) for (const line of this.lines.values()) stale.add(line.object);
    }
    for (const object of events.keys()) {
      const shown = this.boxes.has(object) || this.lines.has(object.id);
      if (shown || (object.exists && object.parent === model)) stale.add(object);
    }
    const boxes: Box<M>[] = [];
    const lines = new Set<Line>();
    for (const object of stale) {
      const item = this.#read(object, this.#nextOrder++);
      if (item?.type === 'line') lines.add(item);
      else if (item) boxes.push(item);
      for (const line of this.linesAt.get(object) ?? []) lines.add(line);
    }
    // Boxes with no position look for room once the others have theirs.
    for (const box of boxes) if (box.stored) this.placement.place(box);
    for (const box of boxes) if (!box.stored) this.placement.place(box);
    for (const line of lines) if (this.lines.get(line.object.id) === line) this.#attach(line);
  }

  /** Shows an item away from its stored position; with none, at home again. */
  showAt(item: Box<M> | Note, position: Point | undefined): void {
    if (item.type === 'note') item.rect = { ...item.rect, ...(position ?? item.annotation.position) };
    else if (this.boxes.get(item.object) === item) {
      item.preview = position;
      this.placement.place(item);
      for (const line of this.linesAt.get(item.object) ?? []) this.changed.add(line);
    }
    this.changed.add(item);
  }

  showWith(line: Line, custom: RouteCustomization | undefined): void {
    line.preview = custom;
    if (this.lines.get(line.object.id) === line) this.#attach(line);
  }

  #readModel(): void {
    const model = this.#model;
    const { annotations, autoRoute = true } = this.#options;
    const previous = this.notes;
    this.#tracker.run(model, () => {
      this.#autoRouted = isOn(model.registry.get('isModelAutoRouted'), autoRoute);
      if (annotations) this.notes = notesOf(annotations(this.#aspectName), previous);
    });
    for (const note of [...previous, ...this.notes]) this.changed.add(note);
  }

  /** Brings one child's item up to date, except for its place or route. `order` is for an item that is new. */
  #read(object: GmeObject, order: number): Box<M> | Line | undefined {
    let item: Box<M> | Line | undefined;
    if (object.exists && object.parent === this.#model) {
      item = this.#tracker.run(object, () => {
        if (!belongsInAspect(object, this.#model, this.#aspectName)) return undefined;
        return object.metaKind === 'connection'
          ? this.#readLine(object, order)
          : this.#readBox(object, order);
      });
    } else this.#tracker.forget(object);
    if (item) this.changed.add(item);
    else this.#remove(object);
    return item;
  }

  #readBox(object: GmeObject, order: number): Box<M> {
    let box = this.boxes.get(object);
    if (!box) this.boxes.set(object, (box = new Box(object, order)));
    box.figure = this.#options.measure(object, this.#aspectName);
    box.stored = object.position(this.#aspectName);
    box.sidePreference = object.registry.get('autorouterPref');
    box.modelLike = (object.metaKind === 'reference' ? object.finalTarget : object)?.metaKind === 'model';
    return box;
  }

  #readLine(object: GmeObject, order: number): Line {
    let line = this.lines.get(object.id);
    if (line) this.#unlink(line);
    else this.lines.set(object.id, (line = new Line(object, order)));
    const { src, dst, registry } = object;
    line.src = src;
    line.dst = dst;
    line.from = childHolding(src?.references[0] ?? src?.target, this.#model);
    line.to = childHolding(dst?.references[0] ?? dst?.target, this.#model);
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
    const lines = this.linesAt.get(child);
    if (lines) lines.push(line);
    else this.linesAt.set(child, [line]);
  }

  #unlink(line: Line): void {
    for (const child of new Set([line.from, line.to])) {
      const lines = child && this.linesAt.get(child);
      lines?.splice(lines.indexOf(line), 1);
      if (lines?.length === 0) this.linesAt.delete(child!);
    }
  }

  #remove(object: GmeObject): void {
    const box = this.boxes.get(object);
    const line = this.lines.get(object.id);
    if (box) {
      this.boxes.delete(object);
      this.placement.remove(box);
      this.changed.add(box);
    } else if (line?.object === object) {
      this.lines.delete(object.id);
      this.#unlink(line);
      this.router.removeEdge(object.id);
      this.changed.add(line);
    }
  }

  /** Tells the router where a line runs from and to, or that it is not shown. */
  #attach(line: Line): void {
    const src = this.#routeEnd(line, 'src', line.from);
    const dst = src && this.#routeEnd(line, 'dst', line.to);
    const { pins, bends = [] } = line.preview ?? line.custom ?? {};
    if (!src || !dst) this.router.removeEdge(line.object.id);
    else this.router.setEdge(line.object.id, line.manual ? { src, dst, bends } : { src, dst, pins });
    this.changed.add(line);
  }

  #routeEnd(line: Line, which: 'src' | 'dst', child: GmeObject | undefined): RouteEnd | undefined {
    if (child?.metaKind === 'connection') return { edge: child.id };
    const box = child && this.boxes.get(child);
    return box && routeEndOn(box, line, which, this.#aspectName);
  }
}

/** GME turns routing off only for this exact text. */
function isOn(preference: string | undefined, otherwise: boolean): boolean {
  return preference ? preference !== 'false' : otherwise;
}
