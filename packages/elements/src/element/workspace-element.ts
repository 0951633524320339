import type { AddOn, Interpreter, UpgradeRules, Paradigm, Project } from '@gme/core';
import { IconLibrary, type IconSource } from '@gme/decorators';
import { ContextProvider } from '@lit/context';
import { html, LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { property } from 'lit/decorators.js';
import type { CommandContext } from '../commands/command.js';
import { isTyping } from '../commands/keys.js';
import { Components } from '../components/components.js';
import type { DropTarget } from '../drag/drag.js';
import { builtInFeatures } from '../features.js';
import { errorIcon, folderIcon, renderIcon } from '../icons/icons.js';
import { awaitApproach } from '../loading/feature.js';
import { showToast } from '../popups/index.js';
import { RecoveryLink } from '../recovery/link.js';
import type { Translations } from '../text/catalog.js';
import { baseStyles } from '../theme/base-styles.js';
import { fire } from '../workspace/events.js';
import { text } from '../workspace/messages.js';
import { Workspace, type WorkspaceChange } from '../workspace/workspace.js';
import { followWorkspace, workspaceContext } from '../workspace/workspace-link.js';
import { ProjectLoader } from './project-loader.js';

/**
 * The base of every element. An element with a `src`, `paradigm` or `project` has a workspace of its own. Any
 * other shares that of the element which `for` names, or of the nearest element around it.
 *
 * @fires {GmeChangeEvent} gme-change - The project was edited. Only the element that owns the workspace fires events.
 * @fires {GmeSelectEvent} gme-select - The selection changed.
 * @fires {GmeLoadEvent} gme-load - Another project is open.
 * @fires {GmeGenerateEvent} gme-generate - An interpreter has generated files. Cancel it to take them yourself.
 * @fires {GmeErrorEvent} gme-error - A project could not be opened, or a command failed.
 * @csspart menu - A menu.
 * @csspart dialog - A dialog.
 * @csspart toast - A short message over the element.
 * @csspart tooltip - A tooltip.
 * @csspart palette - The command palette.
 * @csspart recovery - The offer of unsaved edits.
 * @cssprop --gme-surface - Panels.
 * @cssprop --gme-raised - Menus, dialogs, buttons.
 * @cssprop --gme-canvas - Behind the diagram.
 * @cssprop --gme-grid - The diagram's dots.
 * @cssprop --gme-node - The fill of boxes.
 * @cssprop --gme-line - Connections and outlines.
 * @cssprop --gme-text - Text.
 * @cssprop --gme-muted - Secondary text, default values.
 * @cssprop --gme-border - Dividers.
 * @cssprop --gme-accent - Selection, focus, links.
 * @cssprop --gme-on-accent - Text on the accent.
 * @cssprop --gme-danger - Errors and refusals.
 * @cssprop --gme-warning - Warnings.
 * @cssprop --gme-success - Success.
 * @cssprop --gme-font - The typeface.
 * @cssprop --gme-font-diagram - The typeface in diagrams, if it is to differ.
 * @cssprop --gme-font-mono - The typeface of code.
 * @cssprop --gme-font-size - The size of text, and with it of rows and buttons.
 * @cssprop --gme-row-height - The height of rows and buttons.
 * @cssprop --gme-radius - The rounding of the interface's corners.
 * @cssprop --gme-shadow - The `box-shadow` of popups.
 */
export class WorkspaceElement extends LitElement {
  static override styles: CSSResultGroup = baseStyles;

  /** @internal Set by elements that take parts or objects from a drag. */
  dropTarget: DropTarget | undefined;
  readonly #own = new Workspace(this, builtInFeatures);
  readonly #loader = new ProjectLoader(this.#own, () => this.#whenShown());
  readonly #provider = new ContextProvider(this, { context: workspaceContext, initialValue: this.#own });
  readonly #recoveryLink = new RecoveryLink(this);
  #workspace = this.#own;
  #src: string | undefined;
  #paradigm: string | Paradigm | undefined;
  #icons: IconSource | undefined;
  #for: string | undefined;
  #outer: WorkspaceElement | undefined;
  #hasOwnProject = false;
  #unfollow: (() => void) | undefined;
  #unsubscribe: (() => void) | undefined;
  #announcer: HTMLElement | undefined;

  constructor() {
    super();
    this.addController(awaitApproach(this));
  }

  /** The address of a project, `.xme` or `.json`. */
  @property()
  get src(): string | undefined {
    return this.#src;
  }

  set src(value: string | undefined) {
    const src = value || undefined;
    if (src === this.#src) return;
    this.#src = src;
    this.#loader.setSource(src);
    this.#link();
  }

  /** The language: the address of an `.xmp` or a metamodel, or a paradigm. Without `src`, a new project starts. */
  @property()
  get paradigm(): string | Paradigm | undefined {
    return this.#paradigm;
  }

  set paradigm(value: string | Paradigm | undefined) {
    const paradigm = value || undefined;
    if (paradigm === this.#paradigm) return;
    this.#paradigm = paradigm;
    this.#loader.setParadigm(paradigm);
    this.#link();
  }

  /** Where the paradigm's icons are: the address of a folder, a map by file name, or a function. */
  @property()
  get icons(): IconSource | undefined {
    return this.#icons;
  }

  set icons(value: IconSource | undefined) {
    const icons = value || undefined;
    if (icons === this.#icons) return;
    this.#icons = icons;
    this.#own.icons = new IconLibrary(icons);
  }

  /** The open project. */
  @property({ attribute: false })
  get project(): Project | undefined {
    return this.#workspace.project;
  }

  set project(value: Project | undefined) {
    const project = value ?? undefined;
    // Frameworks write `undefined` for a property that they were not given.
    if (project ? project === this.#own.project && this.#own.status.state === 'idle' : !this.#hasOwnProject)
      return;
    this.#hasOwnProject = !!project;
    if (!project && this.#src) this.#loader.setSource(this.#src);
    else this.#loader.setProject(project);
    this.#link();
  }

  /** The id of an element whose workspace this one shares, anywhere on the page. */
  @property()
  get for(): string | undefined {
    return this.#for;
  }

  set for(id: string | undefined) {
    if ((id || undefined) === this.#for) return;
    this.#for = id || undefined;
    this.#link();
  }

  /** Makes a viewer of this element, of those inside it, and of all that share its own workspace. */
  @property({ type: Boolean, reflect: true })
  get readonly(): boolean {
    return this.#own.readonly;
  }

  set readonly(readonly: boolean) {
    this.#own.readonly = !!readonly;
    if (this.#workspace !== this.#own) this.#workspace.refresh();
  }

  /** Keeps unsaved edits in the browser under this name, and offers them after a crash. Set it where the project is. */
  @property() recovery: string | undefined;

  /** The document is one model: a new project starts with it, and editors do not go above it. Set it where the project is. */
  @property({ type: Boolean, attribute: 'single-model' })
  get singleModel(): boolean {
    return this.#own.singleModel;
  }

  set singleModel(singleModel: boolean) {
    this.#own.singleModel = !!singleModel;
    this.#own.refresh();
  }

  /** Rules for projects and recovered edits that were saved with another version of `paradigm`. */
  @property({ attribute: false })
  get upgrade(): UpgradeRules | undefined {
    return this.#loader.upgrade;
  }

  set upgrade(rules: UpgradeRules | undefined) {
    this.#loader.upgrade = rules;
  }

  /** Replacements for the interface's text. Set them on the element that has the project. */
  @property({ attribute: false })
  get translations(): Translations | undefined {
    return this.#own.translations;
  }

  set translations(translations: Translations | undefined) {
    this.#own.translations = translations;
  }

  /** Programs that the user runs from the toolbar, the menus and the palette. Set them where the project is. */
  @property({ attribute: false })
  get interpreters(): readonly Interpreter[] {
    return Components.of(this.#own).interpreters;
  }

  set interpreters(interpreters: readonly Interpreter[] | undefined) {
    Components.of(this.#own).interpreters = interpreters ?? [];
  }

  /** Programs that hear each edit, and may add to it or veto it. Set them where the project is. */
  @property({ attribute: false })
  get addOns(): readonly AddOn[] {
    return Components.of(this.#own).addOns;
  }

  set addOns(addOns: readonly AddOn[] | undefined) {
    Components.of(this.#own).addOns = addOns ?? [];
  }

  /** The state that this element shows: project, open model, selection, commands and decorators. */
  get workspace(): Workspace {
    return this.#workspace;
  }

  /** Resolves once the latest request for a project is shown, and rejects with the cause if it fails. */
  get ready(): Promise<Project | undefined> {
    return this.loader.ready;
  }

  /** True when this element, one around it or its workspace is read-only. */
  get locked(): boolean {
    const outer = this.#outer;
    return (
      this.readonly || this.#workspace.readonly || (outer?.workspace === this.#workspace && outer.locked)
    );
  }

  /** @internal The loader of the workspace in use, which may be another element's. */
  get loader(): ProjectLoader {
    return (this.#workspace.owner as WorkspaceElement).#loader;
  }

  /** Opens a project from its content, XME or JSON, under `paradigm`. Gives `ready`. */
  load(content: string | Uint8Array | Blob): Promise<Project | undefined> {
    this.loader.setContent(content);
    return this.ready;
  }

  /** Makes one undo step. A refusal is shown to the user, changes nothing and gives undefined. */
  edit<T>(label: string, edit: () => T): T | undefined {
    return this.locked ? void this.#workspace.notify(text(this).readonly) : this.#workspace.edit(label, edit);
  }

  /** Tells screen readers what has just happened. */
  announce(message: string): void {
    this.#announcer?.replaceChildren(Object.assign(document.createElement('div'), { textContent: message }));
  }

  /** @internal */
  commandContext(overrides?: Partial<CommandContext>): CommandContext {
    const workspace = this.#workspace;
    return {
      workspace,
      element: this,
      objects: workspace.selection,
      container: workspace.model,
      ...overrides,
    };
  }

  /** @internal Runs the command that a key stands for, and tells whether there was one. */
  handleKey(event: KeyboardEvent, overrides?: Partial<CommandContext>): boolean {
    if (event.defaultPrevented || isTyping(event)) return false;
    const context = this.commandContext(overrides);
    const command = this.#workspace.commands.forKey(event, context);
    if (!command) return false;
    event.preventDefault();
    void this.#workspace.commands.run(command.id, context);
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#outer = elementAround(this);
    this.#link();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unfollow?.();
    this.#leave();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // A live region is heard only if it was there before its text.
    const announcer = Object.assign(document.createElement('div'), { className: 'visually-hidden' });
    announcer.setAttribute('aria-live', 'polite');
    this.#announcer = root.appendChild(announcer);
    this.renderOptions.renderBefore ??= announcer;
    return root;
  }

  /** Called for each change of the workspace while connected, first with `workspace`. */
  protected workspaceChanged(change: WorkspaceChange): void {
    if (change.type !== 'log' && change.type !== 'notice') this.requestUpdate();
  }

  /** Called on removal from the page, and before joining another workspace. */
  protected workspaceLeft?(workspace: Workspace): void;

  /** @internal What to show in place of content while there is no project. */
  renderStatus(): TemplateResult | undefined {
    const { project, status, view, elements } = this.#workspace;
    if (project) return undefined;
    const words = text(this);
    // One element explains, so that a page of panels does not say the same thing five times.
    const explains = (view.editor ?? [...elements].at(-1)) === this;
    if (!explains) return html`<div class="empty"></div>`;
    if (status.state === 'loading') {
      return html`<label class="empty"
        >${words.loading}<progress value=${ifDefined(status.progress)}></progress
      ></label>`;
    }
    return status.state === 'failed'
      ? html`<div class="empty failed" role="alert">
          ${renderIcon(errorIcon)}<strong>${words.failed}</strong>${status.error.message}
        </div>`
      : html`<div class="empty">${renderIcon(folderIcon)}${words.noProject}</div>`;
  }

  #link(): void {
    // `isConnected` is already true while an upgrade sets the attributes, before there is a root to render in.
    if (!this.isConnected || !this.renderRoot) return;
    this.#unfollow?.();
    this.#unfollow = undefined;
    let found = false;
    if (!this.#src && !this.#paradigm && !this.#hasOwnProject) {
      this.#unfollow = followWorkspace(this, this.#for, (workspace) => {
        found = true;
        this.#join(workspace);
      });
    }
    if (!found) this.#join(this.#own);
  }

  #join(workspace: Workspace): void {
    if (workspace === this.#workspace && this.#unsubscribe) return;
    this.#leave();
    this.#workspace = workspace;
    workspace.elements.add(this);
    this.#unsubscribe = workspace.subscribe((change) => {
      this.workspaceChanged(change);
      if (change.type === 'notice' && presenterOf(workspace) === this)
        showToast(this, change.text, change.options);
      if (workspace === this.#own) this.#fire(change);
    });
    this.workspaceChanged({ type: 'workspace' });
    this.#provider.setValue(workspace);
  }

  #leave(): void {
    if (!this.#unsubscribe) return;
    this.#unsubscribe();
    this.#unsubscribe = undefined;
    this.#workspace.elements.delete(this);
    this.workspaceLeft?.(this.#workspace);
  }

  #fire(change: WorkspaceChange): void {
    const { project, selection } = this.#own;
    if (change.type === 'selection') fire(this, 'gme-select', { selection });
    else if (change.type === 'error')
      fire(this, 'gme-error', { error: change.error, message: change.error.message });
    else if (project && change.type === 'project') fire(this, 'gme-load', { project });
    else if (project && change.type === 'transaction')
      fire(this, 'gme-change', { project, transaction: change.transaction });
  }

  async #whenShown(): Promise<void> {
    await undefined;
    await this.#own.translating;
    if (this.recovery != null) await this.#recoveryLink.follow();
    for (const feature of builtInFeatures) await feature.loading?.(this.#own);
    // The set grows while we wait, as elements render others.
    for (const element of this.#own.elements) await (element as LitElement).updateComplete.catch(() => {});
  }
}

function elementAround(element: Element): WorkspaceElement | undefined {
  let node: Node | undefined = element;
  do node = node.parentNode ?? (node as Partial<ShadowRoot>).host;
  while (node && !(node instanceof WorkspaceElement));
  return node;
}

/** Notices appear over the active editor, or else over an element that is in view. */
function presenterOf({ view, elements }: Workspace): HTMLElement | undefined {
  return [view.editor, ...elements].find((element) => element?.getClientRects().length);
}
