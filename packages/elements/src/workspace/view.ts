import type { Aspect, GmeObject, Kind, Role } from '@gme/core';

/** Something that can be inserted: a role of a model, or a kind in a folder. */
export interface PartChoice {
  readonly kind: Kind;
  readonly role?: Role | undefined;
}

/** What the other elements may ask of an editor. */
export interface EditorHandle extends HTMLElement {
  /** @internal Creates a part at a free spot in view. */
  insertPart(part: PartChoice): void;
  /** Scrolls to an object of the open model. */
  showObject(object: GmeObject): Promise<void>;
  rectOf(object: GmeObject): DOMRect | null;
}

export interface Viewport {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

const KEPT_HISTORY = 100;

/** Only models and folders can be opened. */
export function isContainer(object: GmeObject): boolean {
  return object.metaKind === 'model' || object.metaKind === 'folder';
}

/** One editor's navigation: its tabs, the open model and aspect, history, and zoom and scroll per model. */
export class View {
  /** @internal The editor that shows this view, if there is one. */
  editor: EditorHandle | undefined;
  #model: GmeObject | undefined;
  #aspect: Aspect | undefined;
  #tabs: GmeObject[] = [];
  #past: GmeObject[] = [];
  #future: GmeObject[] = [];
  /** The open model's ancestors, nearest first: a deleted model may no longer know them. */
  #ancestors: GmeObject[] = [];
  readonly #aspects = new WeakMap<GmeObject, Aspect>();
  readonly #viewports = new WeakMap<GmeObject, Viewport>();
  readonly #changed: (view: View) => void;

  /** @internal */
  constructor(changed: (view: View) => void) {
    this.#changed = changed;
  }

  /** The open model or folder. */
  get model(): GmeObject | undefined {
    return this.#model;
  }

  /** Undefined in a folder. */
  get aspect(): Aspect | undefined {
    return this.#aspect;
  }

  get tabs(): readonly GmeObject[] {
    return this.#tabs;
  }

  /** Where the open model was last scrolled and zoomed to. Setting it notifies nobody. */
  get viewport(): Viewport | undefined {
    return this.#model && this.#viewports.get(this.#model);
  }

  set viewport(viewport: Viewport | undefined) {
    if (!this.#model) return;
    if (viewport) this.#viewports.set(this.#model, viewport);
    else this.#viewports.delete(this.#model);
  }

  get canGoBack(): boolean {
    return this.#past.some((model) => this.#leadsElsewhere(model));
  }

  get canGoForward(): boolean {
    return this.#future.some((model) => this.#leadsElsewhere(model));
  }

  /**
   * Opens a model or folder in the current tab, or goes to the tab that has it. Without an aspect it keeps the
   * one last used there, else the one named like the current one.
   */
  open(model: GmeObject, aspect?: Aspect | string, { newTab = false } = {}): void {
    if (!model.exists || !isContainer(model))
      throw new RangeError(`"${model.name}" is not a model or folder of the project.`);
    const name = typeof aspect === 'object' ? aspect.name : aspect;
    const chosen = name === undefined ? undefined : model.kind.aspect(name);
    if (name !== undefined && !chosen)
      throw new RangeError(`${model.kind.displayName} has no aspect "${name}".`);
    if (this.#model && this.#model !== model) {
      this.#past = [...this.#past.slice(1 - KEPT_HISTORY), this.#model];
      this.#future = [];
    }
    if (newTab && !this.#tabs.includes(model)) this.#tabs = [...this.#tabs, model];
    this.#show(model, chosen);
  }

  /** Closes a tab. Closing the last one shows the root folder. */
  close(model: GmeObject): void {
    const index = this.#tabs.indexOf(model);
    if (index < 0) return;
    this.#tabs = this.#tabs.toSpliced(index, 1);
    if (model !== this.#model) return this.#changed(this);
    this.#model = undefined;
    this.#show(this.#tabs[index] ?? this.#tabs.at(-1) ?? model.project.root);
  }

  back(): void {
    this.#travel(this.#past, this.#future);
  }

  forward(): void {
    this.#travel(this.#future, this.#past);
  }

  /** @internal Starts again in another project. */
  reset(model: GmeObject | undefined): void {
    this.#past = [];
    this.#future = [];
    this.#tabs = model ? [model] : [];
    this.#aspect = undefined;
    this.#enter(model);
  }

  /** @internal Leaves deleted models. Tells whether anything changed. */
  prune(): boolean {
    const model = this.#model;
    const next = model?.exists ? model : this.#ancestors.find((ancestor) => ancestor.exists);
    const count = this.#tabs.length;
    if (next) this.#enter(next, next === model ? this.#aspect : undefined);
    if (this.#tabs.some((tab) => !tab.exists)) this.#tabs = this.#tabs.filter((tab) => tab.exists);
    return next !== model || count !== this.#tabs.length;
  }

  #leadsElsewhere(model: GmeObject): boolean {
    return model.exists && model !== this.#model;
  }

  #travel(from: GmeObject[], to: GmeObject[]): void {
    const index = from.findLastIndex((model) => this.#leadsElsewhere(model));
    const [model] = index < 0 ? [] : from.splice(index);
    if (!model || !this.#model) return;
    to.push(this.#model);
    this.#show(model);
  }

  #show(model: GmeObject, aspect?: Aspect): void {
    const [oldModel, oldAspect] = [this.#model, this.#aspect];
    this.#enter(model, aspect);
    if (model !== oldModel || this.#aspect !== oldAspect) this.#changed(this);
  }

  #enter(model: GmeObject | undefined, aspect?: Aspect): void {
    if (model && !this.#tabs.includes(model)) {
      const index = this.#model ? this.#tabs.indexOf(this.#model) : -1;
      this.#tabs = index < 0 ? [...this.#tabs, model] : this.#tabs.with(index, model);
    }
    this.#model = model;
    this.#ancestors = [];
    if (!model) return;
    for (let parent = model.parent; parent; parent = parent.parent) this.#ancestors.push(parent);
    const { kind } = model;
    this.#aspect =
      aspect ?? this.#aspects.get(model) ?? kind.aspect(this.#aspect?.name ?? '') ?? kind.aspects[0];
    if (this.#aspect) this.#aspects.set(model, this.#aspect);
  }
}

/** The model to show first, outside the libraries: the shallowest with connections, else the fullest, else the root. */
export function firstModel(root: GmeObject): GmeObject {
  let fullest: GmeObject | undefined;
  const folders = [root];
  for (const folder of folders) {
    for (const child of folder.children) {
      if (child.library) continue;
      if (child.metaKind === 'folder') folders.push(child);
      else if (child.metaKind === 'model') {
        if (child.children.some(({ metaKind }) => metaKind === 'connection')) return child;
        if (!fullest || child.children.length > fullest.children.length) fullest = child;
      }
    }
  }
  return fullest ?? root;
}

/** An aspect of an object's parent that shows it, `preferred` if that does. */
export function aspectShowing(object: GmeObject, preferred?: Aspect): Aspect | undefined {
  const role = object.role?.name ?? '';
  const showing = object.parent?.kind.aspects.filter((aspect) => aspect.part(role)) ?? [];
  return showing.find((aspect) => aspect.name === preferred?.name) ?? showing[0];
}
