/** A hierarchy whose nodes keep their identity. It may be endless. */
export interface Hierarchy<Node> {
  roots(): readonly Node[];
  children(node: Node): readonly Node[];
  hasChildren(node: Node): boolean;
}

export interface TreeRow<Node> {
  readonly node: Node;
  readonly parent: TreeRow<Node> | undefined;
  readonly depth: number;
  /** Among its siblings, from 1. */
  readonly position: number;
  readonly siblings: number;
}

/** The rows that a hierarchy shows with some of its nodes expanded. */
export class Tree<Node> {
  readonly hierarchy: Hierarchy<Node>;
  /** The nodes that the user set otherwise than `#startsExpanded` would have them. */
  readonly #toggled = new Set<Node>();
  readonly #startsExpanded: boolean;
  #rows: TreeRow<Node>[] | undefined;
  #lastFound = 0;

  constructor(hierarchy: Hierarchy<Node>, { expanded = false } = {}) {
    this.hierarchy = hierarchy;
    this.#startsExpanded = expanded;
  }

  get rows(): readonly TreeRow<Node>[] {
    return (this.#rows ??= this.#flatten());
  }

  /** Call when the hierarchy has changed. */
  invalidate(): void {
    this.#rows = undefined;
  }

  /** Each scroll asks again for the same node, which must not cost a pass over all rows. */
  indexOf(node: Node | undefined): number {
    const { rows } = this;
    if (node === undefined) return -1;
    if (rows[this.#lastFound]?.node !== node) this.#lastFound = rows.findIndex((row) => row.node === node);
    return this.#lastFound;
  }

  isExpanded(node: Node): boolean {
    return this.#toggled.has(node) !== this.#startsExpanded;
  }

  setExpanded(node: Node, expanded: boolean): void {
    if (expanded === this.isExpanded(node)) return;
    if (!this.#toggled.delete(node)) this.#toggled.add(node);
    this.invalidate();
  }

  /** Expands a node and all below it, to a depth. */
  expandAll(node: Node, depth = Infinity): void {
    for (let level = [node]; level.length > 0 && depth-- > 0;) {
      const parents = level.filter((each) => this.hierarchy.hasChildren(each));
      for (const parent of parents) this.setExpanded(parent, true);
      level = parents.flatMap((parent) => this.hierarchy.children(parent));
    }
  }

  collapseAll(): void {
    for (const { node, depth } of this.rows) if (depth > 0) this.setExpanded(node, false);
  }

  #flatten(): TreeRow<Node>[] {
    const rows: TreeRow<Node>[] = [];
    const pending: TreeRow<Node>[] = [];
    const push = (nodes: readonly Node[], parent?: TreeRow<Node>): void => {
      const depth = parent ? parent.depth + 1 : 0;
      for (let position = nodes.length; position > 0; position--) {
        pending.push({ node: nodes[position - 1]!, parent, depth, position, siblings: nodes.length });
      }
    };
    push(this.hierarchy.roots());
    for (let row = pending.pop(); row; row = pending.pop()) {
      rows.push(row);
      if (this.isExpanded(row.node)) push(this.hierarchy.children(row.node), row);
    }
    return rows;
  }
}
