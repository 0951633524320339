import type { GmeObject, Point, Rect } from '@gme/core';
import { center, Diagram, type DiagramNote } from '@gme/core/internal';
import type { Figure, Painter } from '@gme/decorators';
import { measureAnnotation } from '@gme/decorators/internal';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { Workspace } from '../workspace/workspace.js';
import { appendElement } from './dom.js';
import { frameAll, frameFirst, largestView, showsAnything } from './framing.js';
import { Input } from './input.js';
import { Stage } from './stage.js';
import { TextField, type TextEdit } from './text-field.js';
import type { Hit, Item, Outcome, Pointer, Tool } from './tool.js';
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

type PointerState = Partial<Omit<Pointer, 'point' | 'view' | 'client' | 'hit'>>;

/** Ports cannot be aimed at below this zoom. */
const portZoom = 0.25;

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
  readonly input: Input;
  tools: readonly Tool[];
  /** What the resting pointer is over. */
  hovered: Hit | undefined;
  /** What is being offered at the pointer. */
  outcome: Omit<Outcome, 'run'> | undefined;
  /** Annotations are no objects, so the workspace's selection cannot hold them. */
  readonly selectedNotes = new Set<DiagramNote>();
  readonly #options: CanvasOptions;
  readonly #lifetime = new AbortController();
  readonly #states = new Map<unknown, unknown>();
  readonly #hint: HTMLElement;
  #field: TextField | undefined;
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
      measureAnnotation,
      autoRoute,
      avoidLabels,
      firstArea: largestView(camera ?? { x: 0, y: 0, zoom: zoom ?? 1 }),
    });
    this.viewport = new Viewport(surface, () => this.#cameraChanged());
    this.stage = new Stage(this);
    this.input = new Input(this, this.signal);
    this.#hint = appendElement(surface, 'div', 'hint');
    this.#hint.hidden = true;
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

  pointerAt(client: Point, state: PointerState = {}): Pointer {
    const { shiftKey = false, ctrlKey = false, altKey = false, metaKey = false } = state;
    const { button = 'left', touch = false } = state;
    const view = this.viewport.clientToView(client);
    const point = this.viewport.viewToDiagram(view);
    const options = { tolerance: (touch ? 12 : 5) * this.pixel, ports: this.viewport.zoom >= portZoom };
    const { diagram } = this;
    let found: [Hit | undefined] | undefined;
    return {
      ...{ point, view, client, button, touch, shiftKey, ctrlKey, altKey, metaKey },
      get hit() {
        return (found ??= [diagram.hitTest(point, options)])[0];
      },
    };
  }

  /** Stands in for the pointer when a key asks: on what is selected, or on nothing in the middle of the view. */
  pointerAtSelection(): Pointer {
    const { diagram, viewport, workspace } = this;
    const [object] = workspace.selection;
    const holder = object && !diagram.boxOf(object) ? diagram.boxWithPort(object) : undefined;
    const port = holder?.figure.ports.find((each) => each.object === object);
    const item = holder ?? this.selection[0];
    const rect = item?.type === 'note' ? item.rect : item && diagram.rectOf(port?.object ?? item.object);
    const pointer = this.pointerAt(center(viewport.diagramToClient(rect ?? viewport.area)));
    return { ...pointer, hit: item && { item, part: port ? 'port' : 'body', port } };
  }

  hover(hit: Hit | undefined): void {
    if (hit?.item === this.hovered?.item && hit?.port === this.hovered?.port) return;
    this.hovered = hit;
    this.requestPaint();
  }

  /** Draws an outcome's preview, and says beside a view point what it would do or why it is refused. */
  showOutcome(outcome: Omit<Outcome, 'run'> | undefined, at?: Point): void {
    if (outcome?.preview || this.outcome?.preview) this.requestPaint();
    this.outcome = outcome;
    const message = outcome?.refusal ?? outcome?.label;
    const hint = this.#hint;
    if (hint.hidden !== !(message && at)) hint.hidden = !(message && at);
    if (!message || !at) return;
    if (hint.textContent !== message) hint.textContent = message;
    hint.classList.toggle('refused', !!outcome?.refusal);
    const { width, height } = this.viewport.size;
    const x = at.x > width - 280 && at.x > width / 2 ? `calc(${at.x - 14}px - 100%)` : `${at.x + 14}px`;
    const y = at.y > height - 90 ? `calc(${at.y - 14}px - 100%)` : `${at.y + 20}px`;
    hint.style.translate = `${x} ${y}`;
  }

  /** Carries an outcome out, or tells the user why not. */
  perform(outcome: Outcome | undefined): void {
    if (outcome?.refusal) this.workspace.notify(outcome.refusal, { severity: 'warning' });
    else this.attempt(() => outcome?.run());
  }

  /** Runs what makes transactions of its own, such as a decorator's action, and shows what it throws. */
  attempt<T>(action: () => T): T | undefined {
    try {
      const result = action();
      if (result instanceof Promise) result.catch((error) => this.workspace.fail(error));
      return result;
    } catch (error) {
      this.workspace.fail(error);
      return undefined;
    }
  }

  editText(edit: TextEdit): void {
    this.#field?.close(true);
    this.reveal(edit);
    this.stage.paint();
    this.#field = new TextField(this, edit);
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

  /** Reads the size of the view, and tells whether it has changed. */
  measure(): boolean {
    if (!this.viewport.measure()) return false;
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
    this.input.cancel();
    this.#field?.close(false);
    this.stage.dispose();
    this.diagram.dispose();
    this.#hint.remove();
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
    this.#field?.place();
    this.stage.requestPaint(true);
  }
}
