import type { Aspect, GmeObject } from '@gme/core';
import type { DecoratorRegistry } from '@gme/decorators';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { Canvas } from '../canvas/canvas.js';
import { markTool } from '../canvas/parts.js';
import { canvasStyles } from '../canvas/styles.js';
import { text } from '../canvas/view-messages.js';
import { WorkspaceElement } from '../element/workspace-element.js';
import { editing, whenLoaded } from '../loading/editing.js';
import { holdInput } from '../loading/held-input.js';
import { OnDemand } from '../on-demand/on-demand.js';
import { baseStyles } from '../theme/base-styles.js';
import type { EditorHandle, PartChoice, View } from '../workspace/view.js';
import type { Workspace, WorkspaceChange } from '../workspace/workspace.js';
import { renderBlank, renderHeader, renderZoom } from './chrome.js';
import { PainterChoice } from './painter-choice.js';
import { editorStyles } from './styles.js';

/** How long a view waits for icons and lazy decorators before it counts as painted, in milliseconds. */
const patience = 1500;

/** A project opens on its first model, so a folder is seldom shown before the user approaches. */
const folderView = new OnDemand(() => import('./folder.js'));

/** Resolves when `start` calls back, or after a time: a hidden tab has no frames, and a server may not answer. */
function within(milliseconds: number, start: (done: () => void) => void): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds);
    start(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/**
 * Shows one model in one aspect as a diagram, and edits it by mouse, touch and keyboard. It works alone, with
 * `src` and `paradigm`, or shares the project of the element around it.
 *
 * @tagname gme-editor
 * @csspart header - The bar with the breadcrumb and the aspects.
 * @csspart tabs - The aspects.
 * @csspart zoom - The zoom buttons.
 */
export class GmeEditor extends WorkspaceElement implements EditorHandle {
  static override styles = [baseStyles, editorStyles, canvasStyles];

  /** How connections run where neither they nor their model say. */
  @property() routing: 'automatic' | 'manual' = 'automatic';

  /** Lets automatic routes run through the names of objects. */
  @property({ type: Boolean, attribute: 'routes-cross-labels' }) routesCrossLabels = false;

  /** Decorators for this editor alone, in place of `workspace.decorators`. Give it that as its parent to add to them. */
  @property({ attribute: false }) decorators: DecoratorRegistry | undefined;

  readonly #painters = new PainterChoice(this, () => this.#canvas?.remeasure());
  readonly #surface = document.createElement('div');
  #view: View | undefined;
  #attached = false;
  #canvas: Canvas | undefined;
  /** What `#canvas` was made for. */
  #shown: readonly unknown[] = [];
  #firstZoom: number | undefined;
  #shownZoom = 1;
  #folderPages = 1;

  constructor() {
    super();
    const surface = this.#surface;
    surface.className = 'surface';
    surface.tabIndex = 0;
    surface.setAttribute('role', 'application');
    surface.setAttribute('aria-describedby', 'keys');
    for (const type of ['focusin', 'pointerdown']) {
      this.addEventListener(type, () => this.workspace.activate(this.#view), true);
    }
    for (const type of ['pointerover', 'focusin']) this.addEventListener(type, () => folderView.preload());
    this.dropTarget = {
      over: (drag) => (editing.module ? editing.module.previewDrop(drag, this) : {}),
      leave: () => editing.module?.previewDrop(undefined, this),
      drop: (drag) => {
        this.workspace.activate(this.#view);
        whenLoaded(this.workspace, ({ takeDrop }) => takeDrop(drag, this));
      },
    };
  }

  /** The open model, or folder. */
  get model(): GmeObject | undefined {
    return this.#view?.model;
  }

  /** @internal */
  get view(): View | undefined {
    return this.#view;
  }

  /** The aspect in which the open model is shown. */
  get aspect(): Aspect | undefined {
    return this.#view?.aspect;
  }

  /** From 0.02 to 5. Once it has been set, models open at that zoom rather than at one that fits them. */
  @property({ type: Number })
  get zoom(): number {
    return this.#canvas?.viewport.zoom ?? this.#firstZoom ?? 1;
  }

  set zoom(zoom: number) {
    this.#firstZoom = zoom > 0 ? zoom : undefined;
    if (zoom > 0) this.#canvas?.setZoom(zoom);
  }

  /** @internal The open diagram; undefined for a folder. It is another one for each model and aspect. */
  get canvas(): Canvas | undefined {
    this.#follow();
    return this.#canvas;
  }

  /** Shows a model, or a folder's contents. Resolves once it is painted. */
  async open(model: GmeObject, aspect?: Aspect | string): Promise<void> {
    if (!this.hasUpdated && !this.#attached) await this.updateComplete;
    if (model.project !== this.project) await this.ready;
    if (model.project !== this.project)
      throw new RangeError(`"${model.name}" is not in this editor's project.`);
    this.#view!.open(model, aspect);
    await this.#painted();
  }

  /** Brings the whole diagram into view, at no more than 100%. Resolves once it is painted. */
  async zoomToFit(): Promise<void> {
    if (!this.project) await this.ready;
    this.canvas?.zoomToFit();
    await this.#painted();
  }

  /**
   * The client rectangle of an object's box, port or line, also where that is scrolled out of view. Null when
   * the open diagram does not show the object, or the editor is hidden.
   */
  rectOf(object: GmeObject): DOMRect | null {
    const canvas = this.#flush();
    if (!canvas) {
      const cards =
        object.project === this.project ? this.renderRoot?.querySelectorAll<HTMLElement>('.card') : [];
      return [...(cards ?? [])].find(({ dataset }) => dataset.id === object.id)?.getClientRects()[0] ?? null;
    }
    canvas.measure();
    const rect = canvas.diagram.rectOf(object);
    return rect && !canvas.viewport.isEmpty ? canvas.viewport.diagramToClient(rect) : null;
  }

  /** Scrolls to an object of the open model. Resolves once it is painted. */
  async showObject(object: GmeObject): Promise<void> {
    await this.updateComplete;
    const { canvas } = this;
    const rect = canvas?.diagram.boxOf(object)?.bounds ?? canvas?.diagram.rectOf(object);
    if (rect) canvas!.reveal(rect);
    await this.#painted();
  }

  /** Resolves once all routes are final and painted. In a large diagram that is some time after `open`. */
  async routesSettled(): Promise<void> {
    await this.updateComplete;
    await this.canvas?.stage.settler.settled();
  }

  /** @internal */
  insertPart(part: PartChoice): void {
    whenLoaded(this.workspace, ({ insertPart }) => {
      const canvas = this.#flush();
      if (canvas) insertPart(part, canvas);
    });
  }

  override focus(options: FocusOptions = { preventScroll: true }): void {
    if (this.#flush()) return this.#surface.focus(options);
    if (this.model) {
      folderView.preload(() => {
        this.#flush();
        this.renderRoot?.querySelector<HTMLElement>('.folder')?.focus(options);
      });
    }
  }

  protected override workspaceChanged(change: WorkspaceChange): void {
    const canvas = this.#canvas;
    switch (change.type) {
      case 'workspace':
        this.#view = this.workspace.attach(this, this.#view);
        this.#attached = true;
        break;
      case 'transaction':
        canvas?.holdView();
        break;
      case 'selection':
        canvas?.selectedNotes.clear();
        break;
      case 'appearance':
        if (canvas?.painter === this.workspace.painter) canvas.remeasure();
        break;
      case 'mode':
        editing.preload();
        canvas?.loadedInput?.cancel();
        canvas?.redraw();
        break;
      case 'settings':
        if (this.locked) canvas?.loadedInput?.cancel();
    }
    canvas?.requestPaint();
    super.workspaceChanged(change);
  }

  protected override workspaceLeft(workspace: Workspace): void {
    this.#attached = false;
    this.#follow();
    workspace.detach(this.#view);
  }

  protected override willUpdate(): void {
    this.#follow();
  }

  protected override render(): TemplateResult {
    const { model } = this;
    const words = text(this);
    this.#surface.hidden = !this.#canvas;
    if (model) this.#surface.setAttribute('aria-label', words.diagram(model.name));
    return html`<div class="frame">
      ${model ? renderHeader(this, this.#view!, model) : nothing}
      <div class="body" @keydown=${this.#onKey}>${this.#surface}${this.#renderBody()}</div>
      <span id="keys" hidden>${words.keys}</span>
    </div>`;
  }

  protected override updated(): void {
    const canvas = this.#canvas;
    if (canvas?.viewport.isEmpty && canvas.measure()) canvas.stage.paint();
  }

  /** So `ready` and `open` wait until boxes have their icons, and with that their final sizes. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (this.model?.metaKind === 'folder') await folderView.load().catch(() => {});
    await within(patience, (done) => void (this.#canvas ?? this.workspace).painter.settled().then(done));
    await this.#canvas?.complete();
    return super.getUpdateComplete();
  }

  #renderBody(): unknown {
    if (this.#canvas) return [renderBlank(this.#canvas), renderZoom(this)];
    if (this.model?.metaKind !== 'folder') return this.renderStatus();
    if (!folderView.module)
      folderView.use(() => this.requestUpdate()).catch((error) => this.workspace.fail(error));
    return folderView.module?.renderFolder(this, this.model, this.#folderPages, () => {
      this.#folderPages++;
      this.requestUpdate();
    });
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const pressesButton = (event.target as Element).matches('button') && ['Enter', ' '].includes(event.key);
    if (!pressesButton) this.handleKey(event);
  };

  /** Renders what is due at once, and gives the canvas. */
  #flush(): Canvas | undefined {
    if (this.isUpdatePending && this.#attached) this.performUpdate();
    return this.canvas;
  }

  /** Makes the canvas that the view asks for, unless that is the present one. */
  #follow(): void {
    const view = this.#attached ? this.#view : undefined;
    const { model, aspect } = view ?? {};
    const painter = this.#painters.choose(view && this.decorators);
    const wanted = [model, aspect, painter, this.routing, this.routesCrossLabels];
    if (wanted.every((each, i) => each === this.#shown[i])) return;
    this.#shown = wanted;
    this.#folderPages = 1;
    const old = this.#canvas;
    const hadFocus = !!this.renderRoot?.querySelector('.body:focus-within');
    this.#canvas = undefined;
    old?.dispose();
    // Between a folder and a diagram, the element that has the focus is replaced.
    if (hadFocus && (!old || model?.metaKind !== 'model')) queueMicrotask(() => this.focus());
    if (!view || model?.metaKind !== 'model') return;
    this.#canvas = new Canvas({
      host: this,
      surface: this.#surface,
      model,
      aspectName: aspect?.name,
      painter,
      tools: [markTool],
      autoRoute: this.routing !== 'manual',
      avoidLabels: !this.routesCrossLabels,
      camera: view.viewport,
      zoom: this.#firstZoom,
      onCamera: (camera, held) => {
        if (held && view.model === model) view.viewport = camera;
        if (camera.zoom === this.#shownZoom) return;
        this.#shownZoom = camera.zoom;
        queueMicrotask(() => this.requestUpdate());
      },
    });
    holdInput(this.#canvas);
    // No change of the workspace tells an overview of an editor that joins after it.
    for (const element of this.workspace.elements)
      if (element.localName === 'gme-overview') (element as WorkspaceElement).requestUpdate();
  }

  async #painted(): Promise<void> {
    await this.updateComplete;
    this.#canvas?.stage.paint();
    // That may have shown that a part of drawing is missing.
    await this.#canvas?.complete();
    this.#canvas?.stage.paint();
    await within(100, (done) => requestAnimationFrame(done));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-editor': GmeEditor;
  }
}
