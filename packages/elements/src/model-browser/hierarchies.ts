import type { GmeObject, Kind, Project, Role, Transaction } from '@gme/core';
import type { Hierarchy } from './tree.js';

/** A kind or role at one place of the Meta tab. */
export interface MetaNode {
  readonly kind: Kind;
  readonly role?: Role;
  below?: MetaNode[];
}

export type TreeNode = GmeObject | MetaNode;

export function isObject(node: TreeNode | undefined): node is GmeObject {
  return !!node && 'project' in node;
}

export interface AggregateOptions {
  readonly sort: string;
  /** Meta-kinds, separated by spaces. */
  readonly hide: string;
  readonly filter: string;
}

interface SortEntry {
  readonly child: GmeObject;
  readonly index: number;
  readonly rank: number;
  readonly name: string;
  readonly kind: string;
}

const compareText = new Intl.Collator(undefined, { numeric: true }).compare;
const NONE: readonly GmeObject[] = [];

/** Containment. Sorted children are kept per parent, so that an edit costs only the lists it touches. */
export class Aggregate implements Hierarchy<GmeObject> {
  readonly #project: Project;
  readonly #sort: string;
  readonly #hidden: Set<string>;
  readonly #filter: string;
  readonly #children = new Map<GmeObject, readonly GmeObject[]>();
  readonly #stale = new Set<GmeObject>();
  /** With a filter: the matches and their ancestors. */
  #kept: Set<GmeObject> | undefined;

  constructor(project: Project, { sort, hide, filter }: AggregateOptions) {
    this.#project = project;
    this.#sort = sort;
    this.#hidden = new Set(hide.split(/\s+/));
    this.#filter = filter.trim().toLowerCase();
  }

  roots(): readonly GmeObject[] {
    return this.#shows(this.#project.root) ? [this.#project.root] : NONE;
  }

  children(parent: GmeObject): readonly GmeObject[] {
    if (parent.children.length === 0) return NONE;
    const known = this.#children.get(parent);
    if (known && !this.#stale.delete(parent)) return known;
    const entries = new Map<GmeObject, SortEntry>();
    parent.children.forEach((child, index) => {
      if (!this.#shows(child)) return;
      const rank = Number(child.metaKind !== 'folder');
      entries.set(child, { child, index, rank, name: child.name, kind: child.kind.displayName });
    });
    // A list in its former order is nearly sorted, which takes one pass and not seventeen at 100,000 rows.
    const sorted: SortEntry[] = [];
    for (const child of known ?? NONE) {
      const entry = entries.get(child);
      if (entry && entries.delete(child)) sorted.push(entry);
    }
    for (const entry of entries.values()) sorted.push(entry);
    const sort = this.#sort;
    sorted.sort(
      (a, b) =>
        a.rank - b.rank ||
        (sort === 'kind' && a.kind !== b.kind ? compareText(a.kind, b.kind) : 0) ||
        (sort === 'creation' ? 0 : compareText(a.name, b.name)) ||
        a.index - b.index,
    );
    const children = sorted.map(({ child }) => child);
    this.#children.set(parent, children);
    return children;
  }

  hasChildren(parent: GmeObject): boolean {
    return parent.children.some((child) => this.#shows(child));
  }

  /** Marks the lists that a transaction has changed. */
  update({ events }: Transaction): void {
    if (this.#filter) this.#children.clear();
    this.#kept = undefined;
    for (const object of events.keys()) {
      for (const parent of [object, object.parent])
        if (parent && this.#children.has(parent)) this.#stale.add(parent);
    }
  }

  #shows(object: GmeObject): boolean {
    return this.#filter ? (this.#kept ??= this.#match()).has(object) : !this.#hidden.has(object.metaKind);
  }

  #match(): Set<GmeObject> {
    const kept = new Set<GmeObject>();
    const fits = (name: string): boolean => name.toLowerCase().includes(this.#filter);
    for (const object of this.#project.objects()) {
      if (this.#hidden.has(object.metaKind) || !(fits(object.name) || fits(object.kind.displayName)))
        continue;
      for (let step: GmeObject | undefined = object; step && !kept.has(step); step = step.parent)
        kept.add(step);
    }
    return kept;
  }
}

/** Most edits write attributes or positions, which move no row. */
export function changesRows({ changes }: Transaction): boolean {
  return changes.some(({ op }) => op !== 'attribute' && op !== 'registry' && op !== 'member');
}

/** Everything derived from the archetype of an object. */
export function inheritanceOf(subject: () => GmeObject | undefined): Hierarchy<GmeObject> {
  return {
    roots(): readonly GmeObject[] {
      let archetype = subject();
      while (archetype?.base) archetype = archetype.base;
      return archetype?.exists && archetype.metaKind !== 'folder' ? [archetype] : NONE;
    },
    children: (object) => object.derived.toSorted((a, b) => compareText(a.name, b.name)),
    hasChildren: (object) => object.derived.length > 0,
  };
}

/** What the paradigm permits at each level. */
export function metaHierarchy(root: Kind): Hierarchy<MetaNode> {
  const roots = [{ kind: root }];
  return {
    roots: () => roots,
    children: (node) =>
      (node.below ??= [
        ...node.kind.childKinds.map((kind) => ({ kind })),
        ...node.kind.roles.map((role) => ({ kind: role.kind, role })),
      ]),
    hasChildren: ({ kind }) => kind.childKinds.length + kind.roles.length > 0,
  };
}
