import type { GmeObject, Project, Transaction } from '@gme/core';
import {
  Aggregate,
  changesRows,
  inheritanceOf,
  metaHierarchy,
  type AggregateOptions,
  type TreeNode,
} from './hierarchies.js';
import { Tree } from './tree.js';

/** The trees of one project, one for each tab, each remembering what is expanded. */
export class Trees {
  readonly project: Project;
  /** Whose family the Inheritance tab shows. */
  #subject: GmeObject | undefined;
  #options = '';
  #aggregate: Aggregate | undefined;
  #filtered: Tree<TreeNode> | undefined;
  readonly #whole: Tree<TreeNode>;
  readonly #inheritance = new Tree<TreeNode>(
    inheritanceOf(() => this.#subject),
    { expanded: true },
  );
  readonly #meta: Tree<TreeNode>;

  constructor(project: Project) {
    this.project = project;
    this.#whole = this.#createAggregateTree(false);
    this.#whole.setExpanded(project.root, true);
    this.#meta = new Tree<TreeNode>(metaHierarchy(project.paradigm.root));
    this.#meta.expandAll(this.#meta.hierarchy.roots()[0]!, 1);
  }

  get(tab: string, options: AggregateOptions): Tree<TreeNode> {
    if (tab === 'meta') return this.#meta;
    if (tab === 'inheritance') return this.#inheritance;
    const key = JSON.stringify(options);
    if (key !== this.#options) {
      this.#options = key;
      this.#aggregate = new Aggregate(this.project, options);
      this.#filtered = options.filter.trim() ? this.#createAggregateTree(true) : undefined;
      this.#whole.invalidate();
    }
    return this.#filtered ?? this.#whole;
  }

  /** Makes way to an object in the Aggregate tab, and turns the Inheritance tab to it. */
  lead(object: GmeObject): void {
    this.#subject = object;
    this.#inheritance.invalidate();
    for (let parent = object.parent; parent; parent = parent.parent) this.#whole.setExpanded(parent, true);
  }

  expand(object: GmeObject): void {
    this.#whole.setExpanded(object, true);
  }

  /** Without a transaction, anything may have changed. */
  update(transaction?: Transaction): void {
    if (!transaction) this.#options = '';
    else if (changesRows(transaction)) this.#aggregate?.update(transaction);
    else return;
    for (const tree of [this.#whole, this.#filtered, this.#inheritance]) tree?.invalidate();
  }

  #createAggregateTree(expanded: boolean): Tree<TreeNode> {
    return new Tree<TreeNode>(
      {
        roots: () => this.#aggregate?.roots() ?? [],
        children: (node) => this.#aggregate?.children(node as GmeObject) ?? [],
        hasChildren: (node) => !!this.#aggregate?.hasChildren(node as GmeObject),
      },
      { expanded },
    );
  }
}
