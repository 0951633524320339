import type { GmeObject } from '@gme/core';
import { html, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { isComposing, isTyping } from '../commands/keys.js';
import { startDrag } from '../drag/drag.js';
import { Panel } from '../element/panel.js';
import { renderTabs } from '../element/tabs.js';
import { chevronRightIcon, filterIcon, moreIcon, renderIcon } from '../icons/icons.js';
import { listStyles, VirtualList } from '../list/virtual-list.js';
import { whenLoaded } from '../loading/editing.js';
import { showMenu, type Anchor } from '../popups/index.js';
import { isContainer } from '../workspace/view.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { treeCommands } from './commands.js';
import { isObject, type TreeNode } from './hierarchies.js';
import { optionsMenu, rowMenu } from './menus.js';
import { text } from './messages.js';
import type { GmeModelBrowser } from './model-browser.js';
import { describeNode, labelOf, renderMarks, renderNodeIcon } from './row.js';
import { styles } from './styles.js';
import type { Tree, TreeRow } from './tree.js';
import { TreeDropTarget } from './tree-drop-target.js';
import { TreeKeys, type Choice } from './tree-keys.js';
import { Trees } from './trees.js';

const TABS = ['aggregate', 'inheritance', 'meta'] as const;
/** The first model starts expanded, unless that would push the rest of the project far out of view. */
const SMALL_MODEL = 40;

export default class ModelBrowserPanel extends Panel<GmeModelBrowser> {
  static override styles = [listStyles, styles];

  readonly #list = new VirtualList(this.root, () => this.update());
  readonly #drops = new TreeDropTarget(this.host, {
    objectAt: (element) => [this.#rowAt(element)?.node].find(isObject),
    expand: (object) => this.#setExpanded(object, true),
  });
  readonly #keys = new TreeKeys(this.host, this.#list, {
    choose: (node, how) => this.#choose(node, how),
    open: (node, inParent) => this.#open(node, inParent),
    rename: (object) => this.#rename(object),
    showMenu: (node) => this.#showMenu(node, this.root.querySelector('.row.active .label')!),
  });
  #trees: Trees | undefined;
  /** The row that the keys act on, and the one that a range starts from. */
  #active: TreeNode | undefined;
  #anchor: TreeNode | undefined;
  #renaming: GmeObject | undefined;
  #showsActive = false;
  #isSelecting = false;
  /** A right press opens the menu on release, because it may turn into a drag. */
  #isRightPress = false;

  get #tree(): Tree<TreeNode> | undefined {
    const { tab, sort, hide, filter } = this.host;
    return this.#trees?.get(tab, { sort, hide: hide ?? '', filter: filter ?? '' });
  }

  override changed(change: WorkspaceChange): void {
    const { project, selection, model, commands } = this.workspace;
    if (change.type === 'workspace') {
      this.host.dropTarget = this.#drops;
      this.workspace.state(treeCommands, () =>
        commands.add(...treeCommands.filter(({ id }) => !commands.get(id))),
      );
      this.#trees?.update();
    }
    if (project !== this.#trees?.project) {
      this.#trees = project && new Trees(project);
      this.#renaming = this.#active = this.#anchor = undefined;
      this.#follow(selection.at(-1) ?? model);
      if (model && model.children.length <= SMALL_MODEL) this.#trees?.expand(model);
    } else if (change.type === 'transaction') this.#trees?.update(change.transaction);
    else if (change.type === 'reveal') this.#follow(change.object);
    else if (change.type === 'selection') this.#follow(selection.at(-1));
    else if (change.type === 'view') this.#follow(selection.at(-1) ?? model);
  }

  override updated(): void {
    this.#list.updated();
    const input = this.root.querySelector<HTMLInputElement>('.row input:not(:focus)');
    input?.focus({ preventScroll: true });
    input?.select();
  }

  override disconnected(): void {
    this.#list.disconnected();
  }

  render(): unknown {
    const { host } = this;
    const tree = this.#tree;
    if (!tree) return host.renderStatus();
    const words = text(this);
    const tab = TABS.includes(host.tab) ? host.tab : 'aggregate';
    const choose = (next: typeof tab): void => {
      host.tab = next;
      this.#follow(this.workspace.selection.at(-1));
    };
    return html`${renderTabs(
      words.title,
      TABS.map((each) => [each, words[each]] as const),
      tab,
      choose,
    )}
    ${tab === 'aggregate' ? this.#renderFilter(tree) : nothing}
    ${tree.rows.length > 0 ? this.#renderTree(tree, words[tab]) : html`<p class="empty">${tab === 'aggregate' ? words.noMatch : words.noInheritance}</p>`}`;
  }

  #renderFilter(tree: Tree<TreeNode>): TemplateResult {
    const { host } = this;
    const words = text(this);
    const collapseAll = (): void => {
      tree.collapseAll();
      this.update();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'ArrowDown' || isComposing(event)) return;
      event.preventDefault();
      this.#focusTree();
    };
    return html`<div class="filter">
      <input
        type="search"
        aria-label=${words.filter}
        placeholder=${words.filter}
        .value=${host.filter ?? ''}
        @keydown=${onKey}
        @input=${(event: Event) => (host.filter = (event.target as HTMLInputElement).value)}
      />
      <button
        class="icon"
        aria-label=${words.options}
        data-tip=${words.options}
        aria-haspopup="menu"
        @click=${(event: Event) => showMenu(host, optionsMenu(host, collapseAll), event.currentTarget as Element, { label: words.options })}
      >
        ${renderIcon(filterIcon)}
      </button>
    </div>`;
  }

  #renderTree(tree: Tree<TreeNode>, label: string): TemplateResult {
    let active = tree.indexOf(this.#active);
    if (this.#showsActive) this.#list.show(active);
    this.#showsActive = false;
    if (active < 0) this.#active = tree.rows[(active = 0)]?.node;
    return html`<div
      class="list"
      role="tree"
      tabindex="0"
      aria-label=${label}
      aria-multiselectable="true"
      aria-activedescendant="row-${active}"
      @scroll=${this.#list.measure}
      @keydown=${this.#onKey}
      @pointerdown=${this.#onPress}
      @dblclick=${this.#onDoubleClick}
      @contextmenu=${this.#onContextMenu}
    >
      ${this.#list.render(
        tree.rows,
        active,
        (row) => row.node,
        (row, index, style) => this.#renderRow(tree, row, index, style),
      )}
    </div>`;
  }

  #renderRow(
    tree: Tree<TreeNode>,
    { node, depth, position, siblings }: TreeRow<TreeNode>,
    index: number,
    style: string,
  ): TemplateResult {
    const { workspace } = this;
    const object = isObject(node) ? node : undefined;
    const expanded = tree.hierarchy.hasChildren(node) ? tree.isExpanded(node) : undefined;
    const label = labelOf(node);
    const detail = object
      ? this.host.tab === 'inheritance'
        ? object.parent?.name
        : ''
      : label === node.kind.displayName
        ? ''
        : node.kind.displayName;
    const classes = {
      active: node === this.#active,
      open: node === workspace.model,
      drop: node === this.#drops.marked,
    };
    return html`<div
      id="row-${index}"
      class="row ${classMap(classes)}"
      part="row"
      role="treeitem"
      .style=${`${style}--_depth:${depth}`}
      aria-description=${describeNode(workspace, node)}
      aria-level=${depth + 1}
      aria-posinset=${position}
      aria-setsize=${siblings}
      aria-expanded=${expanded ?? nothing}
      aria-selected=${object ? workspace.isSelected(object) : node === this.#active}
    >
      <span class="twisty">${expanded === undefined ? nothing : renderIcon(chevronRightIcon)}</span
      >${renderNodeIcon(workspace, node, expanded)}
      ${
        object && object === this.#renaming
          ? this.#renderRename(object)
          : html`<bdi class="label ${object?.name === '' ? 'unnamed' : ''}">${label}</bdi
              >${renderMarks(workspace, node)}<span class="detail">${detail}</span>
              ${object ? html`<span class="actions-button" data-tip=${text(this).actions} @click=${(event: Event) => this.#showMenu(node, (event.currentTarget as Element).getBoundingClientRect())}>${renderIcon(moreIcon)}</span>` : nothing}`
      }
    </div>`;
  }

  #renderRename(object: GmeObject): TemplateResult {
    const finish = (name?: string): void => {
      if (this.#renaming !== object) return;
      this.#renaming = undefined;
      if (name !== undefined && object.exists && name !== object.name)
        this.host.edit(text(this).rename, () => (object.name = name));
      this.#showsActive = true;
      this.update();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
      event.preventDefault();
      finish(event.key === 'Enter' ? (event.target as HTMLInputElement).value : undefined);
      this.#focusTree();
    };
    const onBlur = ({ target }: Event): void =>
      queueMicrotask(() => finish((target as HTMLInputElement).value));
    return html`<input
      aria-label=${text(this).rename}
      dir="auto"
      spellcheck="false"
      .value=${object.name}
      @keydown=${onKey}
      @blur=${onBlur}
    />`;
  }

  #follow(object: GmeObject | undefined): void {
    if (!object?.exists) return;
    this.#trees?.lead(object);
    if (this.#isSelecting || this.host.tab === 'meta') return;
    this.#active = this.#anchor = object;
    this.#showsActive = true;
  }

  #focusTree(): void {
    this.root.querySelector<HTMLElement>('.list')?.focus({ preventScroll: true });
  }

  #rowAt(target: EventTarget | null): TreeRow<TreeNode> | undefined {
    const id = target instanceof Element ? target.closest('.row')?.id : undefined;
    return id ? this.#tree?.rows[Number(id.slice('row-'.length))] : undefined;
  }

  #setExpanded(node: TreeNode, expanded: boolean): void {
    this.#tree?.setExpanded(node, expanded);
    this.update();
  }

  #choose(node: TreeNode, how: Choice = 'replace'): void {
    const tree = this.#tree!;
    this.#active = node;
    this.#showsActive = true;
    this.update();
    if (how === 'focus' || !isObject(node)) return;
    const from = how === 'range' ? tree.indexOf(this.#anchor) : -1;
    const to = tree.indexOf(node);
    if (from < 0) this.#anchor = node;
    const range =
      from < 0 ? [node] : tree.rows.slice(Math.min(from, to), Math.max(from, to) + 1).map((row) => row.node);
    this.#isSelecting = true;
    this.workspace.select(range.filter(isObject), how === 'toggle' ? 'toggle' : 'replace');
    this.#isSelecting = false;
  }

  #open(node: TreeNode, inParent = false): void {
    if (isObject(node) && (inParent || node.metaKind === 'model' || !isContainer(node))) {
      if (inParent || !isContainer(node)) return void this.workspace.reveal(node);
      const hasTabs = this.workspace.commands.canRun('open-in-new-tab', { objects: [node] });
      this.workspace.open(node, undefined, { newTab: hasTabs });
      this.#choose(node);
    } else this.#setExpanded(node, !this.#tree?.isExpanded(node));
  }

  #rename(object: GmeObject): void {
    const refusal = object.refusalTo('edit');
    if (refusal) return this.workspace.notify(refusal, { severity: 'warning' });
    if (this.host.locked) return;
    // A new object may be of a sort, or have a name, that the tree leaves out.
    if (this.#tree!.indexOf(object) < 0)
      Object.assign(this.host, {
        tab: 'aggregate',
        filter: '',
        hide: this.host.hide?.replace(object.metaKind, ''),
      });
    this.#renaming = object;
    this.#choose(object);
  }

  #showMenu(node: TreeNode | undefined, anchor: Anchor): void {
    if (!isObject(node)) return;
    if (!this.workspace.isSelected(node)) this.#choose(node);
    const open = (): void => (node.metaKind === 'folder' ? this.workspace.open(node) : this.#open(node));
    this.#focusTree();
    const actions = { open, rename: (object: GmeObject) => this.#rename(object) };
    whenLoaded(this.workspace, () =>
      showMenu(this.host, rowMenu(this.host, node, actions), anchor, { label: labelOf(node) }),
    );
  }

  readonly #onPress = async (event: PointerEvent): Promise<void> => {
    const target = event.target as Element;
    const node = this.#rowAt(target)?.node;
    this.#isRightPress = event.button === 2;
    if (!node || event.button === 1 || target.closest('input, .actions-button')) return;
    const { workspace, host } = this;
    const wasDragged = await startDrag(host, event, () => {
      if (!isObject(node))
        return {
          payload: { type: 'part', kind: node.kind, role: node.role },
          ghost: this.#renderChip(node, labelOf(node)),
        };
      const objects = workspace.isSelected(node) ? workspace.selection : [node];
      return {
        payload: { type: 'objects', objects },
        ghost: this.#renderChip(node, objects[1] ? text(this).objects(objects.length) : labelOf(node)),
      };
    });
    if (wasDragged) return;
    if (event.button === 2) return this.#showMenu(node, event);
    if (target.closest('[aria-expanded] > .twisty')) this.#setExpanded(node, !this.#tree?.isExpanded(node));
    else this.#choose(node, event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'replace');
  };

  #renderChip(node: TreeNode, label: string): TemplateResult {
    return html`<span class="chip">${renderNodeIcon(this.workspace, node)}${label}</span>`;
  }

  readonly #onDoubleClick = (event: MouseEvent): void => {
    const node = this.#rowAt(event.target)?.node;
    if (node && !(event.target as Element).closest('.twisty, .actions-button, input'))
      this.#open(node, event.shiftKey);
  };

  readonly #onContextMenu = (event: MouseEvent): void => {
    if ((event.target as Element).matches('input')) return;
    event.preventDefault();
    if (!this.#isRightPress) this.#showMenu(this.#rowAt(event.target)?.node, event);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const tree = this.#tree;
    if (tree && !isTyping(event) && this.#keys.handle(event, tree, tree.indexOf(this.#active)))
      event.preventDefault();
  };
}
