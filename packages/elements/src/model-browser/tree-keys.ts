import type { GmeObject } from '@gme/core';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { VirtualList } from '../list/virtual-list.js';
import { isObject, type TreeNode } from './hierarchies.js';
import { containerAt } from './menus.js';
import { labelOf } from './row.js';
import type { Tree } from './tree.js';

/** What going to a row does to the selection. `focus` leaves it alone. */
export type Choice = 'replace' | 'toggle' | 'range' | 'focus';

interface RowActions {
  choose(node: TreeNode, how?: Choice): void;
  open(node: TreeNode, inParent: boolean): void;
  rename(object: GmeObject): void;
  showMenu(node: TreeNode): void;
}

/** Letters typed within this time of each other spell one name. */
const TYPING_PAUSE = 700;

/** The keys of a tree. Those that it has no use for go to the command table. */
export class TreeKeys {
  readonly #host: WorkspaceElement;
  readonly #list: VirtualList;
  readonly #actions: RowActions;
  #typed = { text: '', time: -Infinity };

  constructor(host: WorkspaceElement, list: VirtualList, actions: RowActions) {
    this.#host = host;
    this.#list = list;
    this.#actions = actions;
  }

  /** Acts on the row at `index`, and tells whether the key meant anything. */
  handle(event: KeyboardEvent, tree: Tree<TreeNode>, index: number): boolean {
    const row = tree.rows[index];
    if (!row) return false;
    if (this.#move(event, tree, index)) return true;
    const { node, parent } = row;
    const { key, shiftKey, altKey } = event;
    const hasModifier = event.ctrlKey || event.metaKey;
    const isSpelling = event.timeStamp - this.#typed.time < TYPING_PAUSE;
    if (key === ' ' && hasModifier) this.#actions.choose(node, 'toggle');
    else if (key === 'Enter' || (key === ' ' && !isSpelling)) this.#actions.open(node, shiftKey);
    else if (key === 'F2' && isObject(node)) this.#actions.rename(node);
    else if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) this.#actions.showMenu(node);
    // Models may contain their own kind, so the Meta tab has no bottom.
    else if (key === '*') tree.expandAll(node, isObject(node) ? Infinity : 2);
    else if (key.length === 1 && !hasModifier && !altKey) this.#spell(event, isSpelling, tree, index);
    else if (key.toLowerCase() === 'a' && hasModifier) {
      this.#host.workspace.select(
        tree.rows
          .filter((each) => each.parent === parent)
          .map((each) => each.node)
          .filter(isObject),
      );
    } else
      return (
        isObject(node) && key !== 'Backspace' && this.#host.handleKey(event, { container: containerAt(node) })
      );
    this.#host.requestUpdate();
    return true;
  }

  #move(event: KeyboardEvent, tree: Tree<TreeNode>, index: number): boolean {
    const { node, parent } = tree.rows[index]!;
    const [outward, inward] = this.#host.matches(':dir(rtl)')
      ? ['ArrowRight', 'ArrowLeft']
      : ['ArrowLeft', 'ArrowRight'];
    const isOpen = tree.hierarchy.hasChildren(node) && tree.isExpanded(node);
    const next = tree.rows[this.#list.step(event, index, tree.rows.length) ?? -1];
    const key = event.altKey ? '' : event.key;
    if (next)
      this.#actions.choose(
        next.node,
        event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'focus' : 'replace',
      );
    else if (key === inward && isOpen) this.#actions.choose(tree.rows[index + 1]!.node);
    else if (key === outward && !isOpen) this.#actions.choose(parent?.node ?? node);
    else if (key === inward || key === outward) tree.setExpanded(node, key === inward);
    else return false;
    this.#host.requestUpdate();
    return true;
  }

  #spell(
    { key, timeStamp }: KeyboardEvent,
    continues: boolean,
    { rows }: Tree<TreeNode>,
    index: number,
  ): void {
    const text = (continues ? this.#typed.text : '') + key.toLowerCase();
    this.#typed = { text, time: timeStamp };
    for (let offset = continues ? 0 : 1; offset <= rows.length; offset++) {
      const { node } = rows[(index + offset) % rows.length]!;
      if (labelOf(node).toLowerCase().startsWith(text)) return this.#actions.choose(node);
    }
  }
}
