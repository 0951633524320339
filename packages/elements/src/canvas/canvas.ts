import type { GmeObject, Rect } from '@gme/core';
import { Diagram, type DiagramNote } from '@gme/core/internal';
import type { Figure, Painter } from '@gme/decorators';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { OnDemand } from '../on-demand/on-demand.js';
import type { Workspace } from '../workspace/workspace.js';
import { frameAll, frameFirst, largestView, showsAnything } from './framing.js';
import type { Input } from './input.js';
import { annotationPart, spreadPart } from './parts.js';
import { Stage } from './stage.js';
import type { TextField } from './text-field.js';
import type { Hit, Item, Outcome, Tool } from './tool.js';
import { Viewport, type Camera } from './viewport.js';

export interface CanvasOptions {
  readonly host: WorkspaceElement;
  /** The focusable element that it draws in and listens on. It outlives the canvas. */
  readonly surface: HTMLElement;
  readonly model: GmeObject;
  readonly aspectName: string | undefined;
  readonly painter: Painter;
  readonly tools: readonly Tool[];
  readonly autoRoute: boolean;
  readonly avoidLabels: boolean;
  /** Where the model was last looked at. */
  readonly camera: Camera | undefined;
  /** The zoom of the first view, in place of one that fits. */
  readonly zoom: number | undefined;
  /** Called when the view has moved. `held` says that it is no longer framed automatically. */
  onCamera(camera: Camera, held: boolean): void;
}

/** One model in one aspect on the screen. Tools and commands work through it. */
export class Canvas {
  readonly host: WorkspaceElement;
  readonly workspace: Workspace;
  readonly surface: HTMLElement;
  readonly model: GmeObject;
  readonly painter: Painter;
  readonly diagram: Diagram<Figure>;
  readonly viewport: Viewport;
  readonly stage: Stage;
  /** Undefined until the editing code has loaded. Tools are called only after that, and use `input`. */
  loadedInput: Input | undefined;
  tools: readonly Tool[];
  /** What the resting pointer is over. */
  hovered: Hit | undefined;
  /** What is being offered at the pointer. */
  outcome: Omit<Outcome, 'run'> | undefined;
  /** The field in which text is being edited, or was last. */
  textField: TextField | undefined;
  /** Annotations are no objects, so the workspace's selection cannot hold them. */
  readonly selectedNotes = new Set<DiagramNote>();
  readonly #options: CanvasOptions;
  readonly #lifetime = new AbortController();
  readonly #states = new Map<unknown, unknown>();
  readonly #arrivals = new Map<unknown, Promise<void>>();
  /** How many parts that the layout depends on are on their way. */
  #missing = 0;
  /** Until the user takes over, this runs again whenever the view's size or the boxes' sizes change. */
  #framing: (() => void) | undefined;
  #isFraming = false;

  constructor(options: CanvasOptions) {
    const { surface, model, painter, camera, zoom, autoRoute, avoidLabels } = (this.#options = options);
    this.host = options.host;
    this.workspace = options.host.workspace;
    this.surface = surface;
    this.model = model;
    this.painter = painter;
    this.tools = options.tools;
    this.diagram = new Diagram(model, options.aspectName, {
      measure: (object, aspectName) => painter.figure(object, aspectName),
      annotations: (name) => {
        const part = model.registry.subkeys('annotations')[0] ? this.need(annotationPart, true) : undefined;
        return part?.annotationsOf(model, name).map((each) => [each, part.measureAnnotation(each)]) ?? [];
      },
      spread: (boxes, links) => this.need(spreadPart, true)?.spreadBoxes(boxes, links),
      autoRoute,
      avoidLabels,
      firstArea: largestView(camera ?? { x: 0, y: 0, zoom: zoom ?? 1 }),
    });
    this.viewport = new Viewport(surface, () => this.#cameraChanged());
    this.stage = new Stage(this);
    this.#framing = () => {
      if (camera) this.viewport.camera = camera;
      if (!camera || !showsAnything(this)) frameFirst(this, zoom);
    };
    const observer = new ResizeObserver(() => this.measure() && this.stage.paint());
    observer.observe(surface);
    this.signal.addEventListener('abort', () => observer.disconnect());
    for (const tool of this.tools) tool.open?.(this);
  }

  /** Aborts when the canvas closes, as it does for another model or aspect. */
  get signal(): AbortSignal {
    return this.#lifetime.signal;
  }

  get input(): Input {
    return this.loadedInput!;
  }

  get closed(): boolean {
    return this.signal.aborted;
  }

  /** Whether the editor is a viewer. The kernel has refusals of its own, as for a library. */
  get locked(): boolean {
    return this.host.locked;
  }

  /** The length, in the diagram, of one pixel on the screen. */
  get pixel(): number {
    return 1 / this.viewport.zoom;
  }

  /** The selected boxes, lines and annotations of this diagram. */
  get selection(): Item[] {
    const { diagram } = this;
    return [
      ...this.workspace.selection.flatMap((object) => diagram.boxOf(object) ?? diagram.lineOf(object) ?? []),
      ...[...this.selectedNotes].filter((note) => diagram.has(note)),
    ];
  }

  isSelected(item: Item): boolean {
    return item.type === 'note' ? this.selectedNotes.has(item) : this.workspace.isSelected(item.object);
  }

  select(items: readonly Item[], how: 'replace' | 'add' | 'toggle' = 'replace'): void {
    const notes = new Set(how === 'replace' ? [] : this.selectedNotes);
    const objects: GmeObject[] = [];
    for (const item of items) {
      if (item.type !== 'note') objects.push(item.object);
      else if (!(how === 'toggle' && notes.delete(item))) notes.add(item);
    }
    this.workspace.select(objects, how);
    this.selectedNotes.clear();
    for (const note of notes) this.selectedNotes.add(note);
    this.requestPaint();
  }

  isGreyed(item: Item): boolean {
    for (const tool of this.tools) if (tool.greyed?.(item, this)) return true;
    return false;
  }

  /** The first answer that a tool gives. */
  ask<T>(question: (tool: Tool) => T | undefined | false): T | undefined {
    for (const tool of this.tools) {
      const answer = question(tool);
      if (answer) return answer;
    }
    return undefined;
  }

  /** State that a tool keeps for as long as this canvas is open, under a key of its own. */
  state<T>(key: unknown, create: () => T): T {
    if (!this.#states.has(key)) this.#states.set(key, create());
    return this.#states.get(key) as T;
  }

  /** A part of drawing, or undefined while it is fetched. The first view waits for one that `changesLayout`. */
  need<Module>(part: OnDemand<Module>, changesLayout = false): Module | undefined {
    if (part.module || this.#arrivals.has(part)) return part.module;
    if (changesLayout) this.#missing++;
    const arrive = (): void => {
      if (changesLayout) this.#missing--;
      if (this.closed) return;
      if (changesLayout) this.remeasure();
      this.measure();
      this.requestPaint();
      this.host.requestUpdate();
    };
    this.#arrivals.set(
      part,
      part
        .load()
        .catch((error) => this.workspace.fail(error))
        .then(arrive),
    );
    return undefined;
  }

  /** Resolves once all that `need` is fetching has arrived, or failed to. */
  async complete(): Promise<void> {
    for (const arrival of this.#arrivals.values()) await arrival;
  }

  hover(hit: Hit | undefined): void {
    if (hit?.item === this.hovered?.item && hit?.port === this.hovered?.port) return;
    this.hovered = hit;
    this.requestPaint();
  }

  /** Takes the focus, and the pointer for as long as it is down. */
  grab(down: PointerEvent): void {
    this.focus(true);
    this.holdView();
    if (down.isTrusted) this.surface.setPointerCapture(down.pointerId);
  }

  /** A pointer that brings the focus says so, and the canvas then shows no ring. */
  focus(byPointer = false): void {
    this.surface.focus({ preventScroll: true, ...(byPointer && { focusVisible: false }) });
  }

  /** Asks for a frame, in which overlays are drawn again. */
  requestPaint(): void {
    this.stage.requestPaint();
  }

  /** Draws every item again, for a change that the project does not know of. */
  redraw(): void {
    this.stage.invalidate();
  }

  /** Measures every item again, after an icon or a decorator has arrived. */
  remeasure(): void {
    this.diagram.remeasure();
    this.#frame();
    this.stage.reconsider();
    this.redraw();
  }

  /** Reads the size of the view, and tells whether it has changed. With none, nothing is framed or painted. */
  measure(): boolean {
    if (this.#missing > 0 || !this.viewport.measure()) return false;
    this.#frame();
    this.stage.reconsider();
    return true;
  }

  /** Brings all into view, now or as soon as the view has a size. */
  zoomToFit(): void {
    this.#framing = () => frameAll(this);
    if (!this.measure()) this.#frame();
    this.#options.onCamera(this.viewport.camera, !this.viewport.isEmpty);
  }

  /** Zooms about the middle, or, where nobody has moved the view yet, frames it afresh at that zoom. */
  setZoom(zoom: number): void {
    if (!this.#framing) return this.viewport.zoomTo(zoom);
    this.#framing = () => frameFirst(this, zoom);
    this.#frame();
  }

  reveal(rect: Rect): void {
    this.measure();
    if (!this.viewport.isEmpty) this.viewport.reveal(rect);
  }

  /** From now on, only the user and the host move the view. */
  holdView(): void {
    if (this.viewport.isEmpty || !this.#framing) return;
    this.#framing = undefined;
    this.#options.onCamera(this.viewport.camera, true);
  }

  dispose(): void {
    this.#lifetime.abort();
    this.loadedInput?.cancel();
    this.textField?.close(false);
    this.stage.dispose();
    this.diagram.dispose();
  }

  #frame(): void {
    if (this.viewport.isEmpty) return;
    this.#isFraming = true;
    this.#framing?.();
    this.#isFraming = false;
  }

  #cameraChanged(): void {
    if (!this.#isFraming) this.#framing = undefined;
    this.#options.onCamera(this.viewport.camera, !this.#framing);
    this.textField?.place();
    this.stage.requestPaint(true);
  }
}
