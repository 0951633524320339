import { html, nothing, type TemplateResult } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { isComposing, isTyping } from '../commands/keys.js';
import { Panel } from '../element/panel.js';
import { checkIcon, consoleIcon, layoutIcon, renderIcon, searchIcon, warningIcon } from '../icons/icons.js';
import { isMetamodel } from '../metamodeling/feature.js';
import { showMenu } from '../popups/index.js';
import { countProblems } from '../problems/count.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { languageIcon, leftPanelIcon, rightPanelIcon, workbenchCommands } from './commands.js';
import { Documents, paradigmLabel } from './documents.js';
import { droppedFiles } from './dropped-files.js';
import { Editors } from './editors.js';
import { Layout, type DockTab } from './layout.js';
import { Memory } from './memory.js';
import { text } from './messages.js';
import { styles } from './styles.js';
import type { GmeWorkbench } from './workbench.js';

const menuIcon = 'M2.5 4h11m-11 4h11m-11 4h11';
const DOCK_ICONS: Record<DockTab, string> = {
  problems: warningIcon,
  search: searchIcon,
  console: consoleIcon,
  constraints: checkIcon,
  language: languageIcon,
};
/** These work wherever the focus is, also in a text field. */
const WINDOW_COMMANDS = /^(save(-to-file)?|open-project|split-\w+|find|command-palette|\w+-(tab|pane))$/;

/** A panel's own parts get its name in front, as in `editor-header`. Those of popups keep theirs. */
function forward(panel: string, parts: string): string {
  const own = parts.split(' ').map((part) => `${part}: ${panel}-${part}`);
  return `${own.join()}, menu, dialog, toast, tooltip, palette`;
}

export default class WorkbenchPanel extends Panel<GmeWorkbench> {
  static override styles = [styles];

  readonly documents = new Documents(this.host);
  readonly #layout: Layout = new Layout(() => {
    this.update();
    this.#memory?.keepArrangement(this.#layout.arrangement);
  });
  readonly #editors = new Editors(this.host, this.#layout);
  #memory: Memory | undefined;
  #removeCommands: (() => void) | undefined;
  #isDropping = false;

  override changed(change: WorkspaceChange): void {
    this.documents.saving.changed(change);
    if (change.type === 'project' && this.#layout.shown.split) this.#layout.set({ split: undefined });
    if (
      change.type === 'project' &&
      this.#layout.shown.dock === 'language' &&
      !isMetamodel(this.workspace.project)
    )
      this.#layout.set({ dock: undefined });
    if (change.type !== 'workspace') return;
    const { commands } = this.workspace;
    // A command that the host has put in the table already is its replacement for ours.
    const ours = workbenchCommands(this.host, this.documents, this.#layout, this.#editors).filter(
      ({ id }) => !commands.get(id),
    );
    this.#removeCommands = commands.add(...ours);
  }

  override disconnected(): void {
    this.#removeCommands?.();
    this.#memory?.close();
  }

  /** Follows the `remember` attribute. */
  override updated(): void {
    const name = this.host.remember ?? undefined;
    if (name === this.#memory?.name) return;
    this.#memory?.close();
    const memory = (this.#memory = name === undefined ? undefined : new Memory(this.host, name));
    const memories = memory?.recall();
    this.documents.useMemory(memory, memories);
    void memories?.then(({ arrangement }) => arrangement && (this.#layout.arrangement = arrangement));
  }

  render(): TemplateResult {
    const hasProject = !!this.workspace.project;
    return html`<div
      class="frame"
      .style=${this.#layout.style}
      @keydown=${this.#onKey}
      @dragover=${this.#onDrag}
      @dragleave=${this.#onDrag}
      @drop=${this.#onDrag}
    >
      ${this.#renderTopBar()}
      ${hasProject ? html`${this.#renderPanes()}${this.#renderStatusBar()}` : this.#renderWelcome()}
      <div class="drop-hint" ?hidden=${!this.#isDropping}>${text(this).dropHere}</div>
    </div>`;
  }

  #run(id: string): () => unknown {
    return () => this.workspace.commands.run(id, { element: this.host });
  }

  #renderTopBar(): TemplateResult {
    const { host } = this;
    const words = text(this);
    const { project, commands } = this.workspace;
    const openMenu = (event: Event): unknown =>
      showMenu(host, commands.menu('main'), event.currentTarget as Element, { label: words.menu });
    return html`<div class="top-bar" part="top-bar">
      <slot name="brand"></slot>
      <button
        class="icon"
        aria-label=${words.menu}
        data-tip=${words.menu}
        aria-haspopup="menu"
        @click=${openMenu}
      >
        ${renderIcon(menuIcon)}
      </button>
      ${
        project
          ? html`<div class="title">
                <bdi>${project.name || words.untitled}</bdi
                ><small aria-hidden=${!project.modified && !host.locked}
                  >${host.locked ? words.readonly : words.modified}</small
                >
              </div>
              <gme-toolbar exportparts=${forward('toolbar', 'button')}></gme-toolbar>`
          : html`<span class="status"></span>`
      }
      <slot name="actions"></slot>
    </div>`;
  }

  #renderPanes(): TemplateResult {
    const { host } = this;
    const words = text(this);
    const layout = this.#layout;
    const { left, right, dock } = layout.shown;
    const docked = (tab: DockTab, draw: (hidden: boolean) => TemplateResult): unknown =>
      layout.visited.has(tab) ? draw(dock !== tab) : nothing;
    return html`<div class="panes">
      <div class="pane left" ?hidden=${!left}>
        <gme-model-browser exportparts=${forward('model-browser', 'tabs row')}></gme-model-browser>
        <div class="pane parts" ?hidden=${host.locked}>
          ${layout.renderSplitter('parts', words.resize(words.parts))}<gme-part-browser
            exportparts=${forward('part-browser', 'tabs part')}
          ></gme-part-browser>
        </div>
        ${layout.renderSplitter('left', words.resize(words.browsers))}
      </div>
      <div class="pane center">
        ${this.#editors.render(forward('editor', 'header tabs zoom'))}
        <div class="pane dock" ?hidden=${!dock}>
          ${layout.renderSplitter('dock', words.resize(words[dock ?? 'console']))}
          ${docked('problems', (hidden) => html`<gme-problems exportparts=${forward('problems', 'bar row details')} ?hidden=${hidden}></gme-problems>`)}
          ${docked('search', (hidden) => html`<gme-search exportparts=${forward('search', 'input row')} ?hidden=${hidden}></gme-search>`)}
          ${docked('console', (hidden) => html`<gme-console exportparts=${forward('console', 'message prompt')} ?hidden=${hidden} ?scripting=${host.scripting}></gme-console>`)}
          ${docked('constraints', (hidden) => html`<gme-constraint-browser exportparts=${forward('constraint-browser', 'row form')} ?hidden=${hidden}></gme-constraint-browser>`)}
          ${docked('language', (hidden) => html`<gme-language ?hidden=${hidden}></gme-language>`)}
        </div>
      </div>
      <div class="pane right" ?hidden=${!right}>
        ${layout.renderSplitter('right', words.resize(words.details))}
        <gme-attribute-browser
          exportparts=${forward('attribute-browser', 'tabs header field')}
          .fieldEditors=${host.fieldEditors}
        ></gme-attribute-browser>
        <gme-overview exportparts=${forward('overview', 'frame')}></gme-overview>
      </div>
    </div>`;
  }

  #renderStatusBar(): TemplateResult {
    const words = text(this);
    const layout = this.#layout;
    const { selection, status } = this.workspace;
    const project = this.workspace.project!;
    const problems = countProblems(this.workspace);
    const tabs = (Object.keys(DOCK_ICONS) as DockTab[]).filter(
      (tab) => tab !== 'language' || isMetamodel(project),
    );
    const toggle = (id: string, label: string, icon: string, pressed: boolean): TemplateResult =>
      html`<button
        class="quiet"
        aria-label=${label}
        data-tip=${label}
        aria-expanded=${pressed}
        @click=${this.#run(id)}
      >
        ${renderIcon(icon)}
      </button>`;
    return html`<div class="status-bar" part="status-bar">
      ${toggle('toggle-browsers', words.browsers, leftPanelIcon, layout.shown.left)}
      ${tabs.map(
        (tab) =>
          html`<button
            class="quiet"
            aria-label=${words[tab]}
            aria-pressed=${layout.shown.dock === tab}
            @click=${() => layout.toggleDock(tab)}
          >
            ${renderIcon(DOCK_ICONS[tab])}<span class="name">${words[tab]}</span
            >${tab === 'problems' && problems > 0 ? html`<span class="count">${problems}</span>` : nothing}
          </button>`,
      )}
      <span class="status"
        >${status.state === 'loading' ? words.opening : selection.length > 0 ? words.selected(selection.length) : words.objects(project.size)}</span
      >
      ${this.#renderProgress()}
      <button
        class="quiet"
        data-tip=${words.paradigmsTitle}
        aria-haspopup="dialog"
        @click=${this.#run('paradigms')}
      >
        ${project.paradigmIsInferred ? words.inferred(project.paradigm.displayName) : paradigmLabel(project.paradigm)}
      </button>
      ${toggle('toggle-details', words.details, rightPanelIcon, layout.shown.right)}
    </div>`;
  }

  #renderProgress(): unknown {
    const { status } = this.workspace;
    return status.state === 'loading'
      ? html`<progress aria-label=${text(this).opening} value=${ifDefined(status.progress)}></progress>`
      : nothing;
  }

  #renderWelcome(): TemplateResult {
    const words = text(this);
    const { status, commands } = this.workspace;
    if (status.state === 'loading')
      return html`<div class="empty welcome">${words.opening}${this.#renderProgress()}</div>`;
    const button = (id: string, classes: string): unknown => {
      const item = commands.item(id, { element: this.host });
      return (
        item &&
        html`<button class=${classes} @click=${this.#run(id)}>${renderIcon(item.icon)}${item.label}</button>`
      );
    };
    return html`<div class="empty welcome">
      ${renderIcon(layoutIcon)}<strong>${words.welcome}</strong>
      <p>${words.dropHint}</p>
      <div>
        ${button('open-project', 'primary')}${button('new-project', '')}${button('new-metamodel', '')}
      </div>
      ${status.state === 'failed' ? html`<p role="alert">${status.error.message}</p>` : nothing}
    </div>`;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || isComposing(event)) return;
    const { commands } = this.workspace;
    // F1 comes this far where nothing has a help page of its own.
    const command = event.key === 'F1' ? commands.get('show-help') : commands.forKey(event);
    // Alt with a letter types a character on some keyboards.
    const isTypedCharacter =
      event.altKey &&
      event.key.length === 1 &&
      !/\w/.test(event.key) &&
      (event.composedPath()[0] as Element).matches('input, textarea');
    if (!command || !(event.key === 'F1' || WINDOW_COMMANDS.test(command.id)) || isTypedCharacter) {
      if (command?.group === 'history') this.host.handleKey(event);
      return;
    }
    event.preventDefault();
    if (command.group === 'file' && isTyping(event)) this.#commit(event.composedPath()[0] as HTMLElement);
    void commands.run(command.id);
  };

  /** Every field puts its text into the project when it is left. One on the diagram also goes away. */
  #commit(field: HTMLElement): void {
    field.blur();
    (field.isConnected ? field : this.host).focus({ preventScroll: true });
  }

  readonly #onDrag = (event: DragEvent): void => {
    const files = event.dataTransfer;
    if (!files?.types.includes('Files')) return;
    // A decorator may take a file for itself.
    const isOurs = !event.defaultPrevented;
    const isDropping = isOurs && event.type === 'dragover';
    if (isDropping !== this.#isDropping) this.update();
    this.#isDropping = isDropping;
    event.preventDefault();
    if (isOurs && event.type === 'drop')
      void this.documents.thenFocus(droppedFiles(files).then((all) => this.documents.open(all)));
  };
}
