import { GmeError, type Aspect, type GmeObject, type Project, type Transaction } from '@gme/core';
import { DecoratorRegistry, IconLibrary, Painter } from '@gme/decorators';
import type { Command } from '../commands/command.js';
import { CommandTable } from '../commands/command-table.js';
import type { Translations } from '../text/catalog.js';
import { MessageLog, type LogOptions } from './log.js';
import { text } from './messages.js';
import { aspectShowing, firstModel, View, type EditorHandle } from './view.js';

export type Mode = 'normal' | 'connect' | 'disconnect' | 'set' | 'zoom' | 'visualize';

export type LoadStatus =
  | { readonly state: 'idle' }
  | { readonly state: 'loading'; /** From 0 to 1, where it is known. */ readonly progress?: number }
  | { readonly state: 'failed'; readonly error: Error };

export interface NoticeOptions extends LogOptions {
  /** A button beside the text, such as Undo. */
  readonly action?: { readonly label: string; run(): void };
  /** False keeps it out of the log. */
  readonly log?: boolean;
}

type PlainChange =
  | 'workspace'
  | 'project'
  | 'status'
  | 'view'
  | 'selection'
  | 'mode'
  | 'settings'
  | 'appearance'
  | 'commands'
  | 'log';

export type WorkspaceChange =
  | { readonly type: PlainChange }
  | { readonly type: 'transaction'; readonly transaction: Transaction }
  | { readonly type: 'reveal'; readonly object: GmeObject }
  | { readonly type: 'notice'; readonly text: string; readonly options: NoticeOptions }
  | { readonly type: 'error'; readonly error: Error };

/** What a folder of features adds to every workspace. */
export interface Feature {
  readonly commands?: readonly Command[];
  /** Runs while a project is open and an element shows it. Returns what ends it. */
  activate?(workspace: Workspace, project: Project): () => void;
  /** What it is still fetching for the open project. An element's `ready` waits for that. */
  loading?(workspace: Workspace): Promise<unknown> | undefined;
  /** A view has opened or closed a model, or changed its aspect. */
  viewChanged?(workspace: Workspace, view: View): void;
}

/**
 * The view state that elements share: the project, open models, selection, mode and settings. It listens to its
 * project only while something listens to it, so removed elements leave nothing behind.
 */
export class Workspace {
  readonly commands: CommandTable = new CommandTable(this);
  readonly log = new MessageLog(() => this.refresh('log'));
  /** Decorators for this workspace alone, over the default ones. */
  readonly decorators = new DecoratorRegistry();
  /** @internal The connected elements that show this workspace. */
  readonly elements = new Set<HTMLElement>();
  /** The element that has the project, and fires the events. */
  readonly owner: HTMLElement;
  /** @internal Resolves once `translate` follows `translations`. */
  translating: Promise<void> | undefined;
  /** @internal The document is one model: views do not go above it. */
  singleModel = false;
  readonly #features: readonly Feature[];
  readonly #listeners = new Set<(change: WorkspaceChange) => void>();
  readonly #states = new Map<unknown, unknown>();
  #view = this.#createView();
  #views = [this.#view];
  #project: Project | undefined;
  #status: LoadStatus = { state: 'idle' };
  #selection: readonly GmeObject[] = [];
  #selected = new Set<GmeObject>();
  #mode: Mode = 'normal';
  #modeIsSticky = true;
  #readonly = false;
  #translations: Translations | undefined;
  #translate = untranslated;
  #icons = new IconLibrary();
  #painter: Painter | undefined;
  #stops: (() => void)[] = [];
  #stopPainter: (() => void) | undefined;

  /** @internal */
  constructor(owner: HTMLElement, features: readonly Feature[]) {
    this.owner = owner;
    this.#features = features;
    for (const { commands = [] } of features) this.commands.add(...commands);
  }

  /** @internal Vue and its like wrap untagged objects in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'Workspace';
  }

  get project(): Project | undefined {
    return this.#project;
  }

  set project(project: Project | undefined) {
    if (project === this.#project) return;
    this.#project = project;
    this.#mode = 'normal';
    const model = project && firstModel(project.root);
    for (const view of this.#views) view.reset(model);
    const deselected = this.#setSelection([]);
    this.#watch();
    this.refresh('project');
    if (deselected) this.refresh('selection');
  }

  /** How the latest request for a project stands. The open project outlives a failed one. */
  get status(): LoadStatus {
    return this.#status;
  }

  set status(status: LoadStatus) {
    this.#status = status;
    this.refresh('status');
  }

  /** Makes every element a viewer. The project's own API stays open to the host. */
  get readonly(): boolean {
    return this.#readonly;
  }

  set readonly(readonly: boolean) {
    if (readonly === this.#readonly) return;
    this.#readonly = readonly;
    if (readonly) this.setMode('normal');
    this.refresh();
  }

  get translations(): Translations | undefined {
    return this.#translations;
  }

  set translations(translations: Translations | undefined) {
    if (translations === this.#translations) return;
    this.#translations = translations;
    if (!translations) this.#translate = untranslated;
    this.translating =
      translations &&
      import('../text/core/translate.js').then(
        ({ translatorFor }) => {
          if (translations !== this.#translations) return;
          this.#translate = translatorFor(translations);
          this.refresh();
        },
        (error) => this.fail(error),
      );
    this.refresh();
  }

  /** Puts a message of core's, such as a refusal or a problem, into the language of `translations`. */
  get translate(): (message: string) => string {
    return this.#translate;
  }

  get icons(): IconLibrary {
    return this.#icons;
  }

  set icons(icons: IconLibrary) {
    this.#icons = icons;
    this.#painter = undefined;
    this.#watchPainter();
    this.refresh('appearance');
  }

  /** Measures and draws with this workspace's decorators and icons. Its figures last until an `appearance` change. */
  get painter(): Painter {
    return (this.#painter ??= new Painter({
      registry: this.decorators,
      icons: this.#icons,
      // A decorator fails in the middle of a render, which is no time to tell the other elements.
      report: ({ message, object, cause }) =>
        queueMicrotask(() => {
          this.log.add(message, { severity: cause ? 'error' : 'warning', objects: object ? [object] : [] });
          this.#emit({ type: 'error', error: new Error(message, { cause }) });
        }),
    }));
  }

  /** The view of the editor that was used last. */
  get view(): View {
    return this.#view;
  }

  get model(): GmeObject | undefined {
    return this.#view.model;
  }

  get aspect(): Aspect | undefined {
    return this.#view.aspect;
  }

  get selection(): readonly GmeObject[] {
    return this.#selection;
  }

  get mode(): Mode {
    return this.#mode;
  }

  /** False when the mode ends after one operation. */
  get modeIsSticky(): boolean {
    return this.#modeIsSticky;
  }

  setMode(mode: Mode, { once = false } = {}): void {
    if (mode === this.#mode && once !== this.#modeIsSticky) return;
    this.#mode = mode;
    this.#modeIsSticky = !once;
    this.refresh('mode');
  }

  isSelected(object: GmeObject): boolean {
    return this.#selected.has(object);
  }

  select(objects: Iterable<GmeObject>, how: 'replace' | 'add' | 'toggle' = 'replace'): void {
    const next = new Set(how === 'replace' ? [] : this.#selection);
    for (const object of new Set(objects)) {
      if (how === 'toggle' && next.delete(object)) continue;
      if (object.exists && object.project === this.#project) next.add(object);
    }
    if (this.#setSelection([...next])) this.refresh('selection');
  }

  /** Opens a model or folder in the active view. */
  open(model: GmeObject, aspect?: Aspect | string, options?: { newTab?: boolean }): void {
    this.#view.open(model, aspect, options);
  }

  /** @internal Where going up from a model leads. */
  above({ parent }: GmeObject): GmeObject | undefined {
    return this.singleModel && parent?.metaKind === 'folder' ? undefined : parent;
  }

  /** Selects an object and shows it in its parent, in an aspect where it is visible. Resolves once in view. */
  async reveal(object: GmeObject): Promise<void> {
    if (!object.exists || object.project !== this.#project) return;
    const { parent } = object;
    const opensItself = object.metaKind === 'model' && parent?.metaKind === 'folder';
    if (opensItself || !parent) this.open(object);
    else this.open(parent, aspectShowing(object, this.aspect));
    if (!this.singleModel || !opensItself) this.select([object]);
    this.#emit({ type: 'reveal', object });
    if (parent && !opensItself) await this.#view.editor?.showObject(object);
  }

  /** Makes one undo step. A refusal is shown to the user, changes nothing and gives undefined. */
  edit<T>(label: string, edit: () => T): T | undefined {
    if (this.#readonly) return void this.notify(text(this).readonly);
    try {
      return this.#project?.transact(label, edit);
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }

  /** Shows a short message over the editor and keeps it in the log. */
  notify(message: string, options: NoticeOptions = {}): void {
    const shown = this.#translate(message);
    const complete = { severity: 'info' as const, ...options };
    if (options.log !== false) this.log.add(shown, complete);
    this.#emit({ type: 'notice', text: shown, options: complete });
  }

  /** Shows what was thrown. Anything but a refusal or bad input also reaches the host as `gme-error`. */
  fail(thrown: unknown): void {
    const error = toError(thrown);
    const expected = error instanceof GmeError;
    this.notify(error.message, { severity: expected ? 'warning' : 'error' });
    if (!expected) this.#emit({ type: 'error', error });
  }

  /** @internal */
  failLoad(error: Error): void {
    this.status = { state: 'failed', error };
    // With no project, the elements show the cause in place of their content.
    if (this.#project) this.notify(error.message, { severity: 'error' });
    else this.log.add(error.message, { severity: 'error' });
    this.#emit({ type: 'error', error });
  }

  /** @internal State that a feature keeps per workspace, under a key of its own. */
  state<T>(key: unknown, create: () => T): T {
    if (!this.#states.has(key)) this.#states.set(key, create());
    return this.#states.get(key) as T;
  }

  /** @internal Tells the elements that something they show has changed. */
  refresh(type: PlainChange = 'settings'): void {
    this.#emit({ type });
  }

  subscribe(listener: (change: WorkspaceChange) => void): () => void {
    const isFirst = this.#listeners.size === 0;
    // Edits made while nobody listened may have deleted what is open or selected.
    if (isFirst) this.#prune();
    this.#listeners.add(listener);
    if (isFirst) this.#watch();
    return () => {
      if (this.#listeners.delete(listener) && this.#listeners.size === 0) this.#watch();
    };
  }

  /** @internal Gives an editor a view of its own: the one it had before, a free one, or a new one on the open model. */
  attach(editor: EditorHandle, previous?: View): View {
    const isOurs = previous && ownerOf.get(previous) === this && previous.model?.project === this.#project;
    let view =
      isOurs && (previous.editor ?? editor) === editor ? previous : this.#views.find((each) => !each.editor);
    if (!view) (view = this.#createView()).reset(this.model);
    if (!this.#views.includes(view)) this.#views.push(view);
    view.editor = editor;
    view.prune();
    return view;
  }

  /** @internal */
  detach(view: View | undefined): void {
    if (!view || !this.#views.includes(view)) return;
    view.editor = undefined;
    const others = this.#views.filter((each) => each !== view);
    if (!others[0]) return;
    this.#views = others;
    if (view === this.#view) this.activate(others[0]);
  }

  /** @internal Makes the panels and commands follow this view. */
  activate(view: View | undefined): void {
    if (!view || view === this.#view || !this.#views.includes(view)) return;
    this.#view = view;
    this.refresh('view');
  }

  #createView(): View {
    const view = new View((changed) => {
      // What is no longer in view must not be deleted by the next key.
      if (changed === this.#view) this.select(this.#selection.filter((object) => isShownIn(changed, object)));
      this.refresh('view');
      for (const feature of this.#features) feature.viewChanged?.(this, changed);
    });
    ownerOf.set(view, this);
    return view;
  }

  #setSelection(objects: GmeObject[]): boolean {
    const old = this.#selection;
    if (objects.length === old.length && objects.every((object, index) => object === old[index]))
      return false;
    this.#selection = objects;
    this.#selected = new Set(objects);
    return true;
  }

  #watchPainter(): void {
    this.#stopPainter?.();
    this.#stopPainter =
      this.#listeners.size > 0 ? this.painter.subscribe(() => this.refresh('appearance')) : undefined;
  }

  #watch(): void {
    this.#watchPainter();
    for (const stop of this.#stops.splice(0)) stop();
    const project = this.#project;
    if (!project || this.#listeners.size === 0) return;
    this.#stops.push(
      project.subscribe((transaction) => {
        const pruned = this.#prune();
        this.#emit({ type: 'transaction', transaction });
        for (const type of pruned) this.refresh(type);
      }),
    );
    for (const feature of this.#features)
      if (feature.activate) this.#stops.push(feature.activate(this, project));
  }

  #prune(): PlainChange[] {
    const changes: PlainChange[] = [];
    if (this.#views.filter((view) => view.prune()).length > 0) changes.push('view');
    if (this.#setSelection(this.#selection.filter((object) => object.exists))) changes.push('selection');
    return changes;
  }

  #emit(change: WorkspaceChange): void {
    for (const listener of [...this.#listeners]) if (this.#listeners.has(listener)) listener(change);
  }
}

const untranslated = (message: string): string => message;
const ownerOf = new WeakMap<View, Workspace>();

function isShownIn({ model, aspect }: View, object: GmeObject): boolean {
  return object.parent === model && (!aspect || aspectShowing(object, aspect) === aspect);
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}
