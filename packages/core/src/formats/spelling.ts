import type { Store } from '../store/store.js';

/** The order in which a file listed an object's parts, where that is not the order that GME writes today. */
export interface ObjectSpelling {
  attributes?: readonly string[];
  registry?: readonly string[];
  members?: readonly string[];
  /** The registry keys that stood inside an attribute, with that attribute's name. */
  attributeKeys?: Map<string, string>;
}

/** What an `.xme` file did that carries no meaning. It is repeated on saving, to keep diffs small. */
export interface Spelling {
  lineEnd: '\n' | '\r\n';
  readonly objects: Map<string, ObjectSpelling>;
  /** Connections that listed `src` before `dst`. */
  readonly sourceFirst: Set<string>;
}

export const spellings = /* @__PURE__ */ new WeakMap<Store, Spelling>();

/** Sorts names into the remembered order, with those it lacks behind in their given order. */
export function inOrder(names: string[], remembered: readonly string[] | undefined): string[] {
  if (!remembered) return names;
  const present = new Set(names);
  const kept = remembered.filter((name) => present.delete(name));
  return [...kept, ...present];
}
