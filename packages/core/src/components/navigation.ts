import type { AnyLanguage, KindName, Language } from '../paradigm/language.js';
import type { GmeObject } from '../project/object.js';
import type { End } from '../project/view.js';

/** A connection, seen from one of its ends. */
export interface Link<L extends Language = AnyLanguage> {
  readonly connection: GmeObject<L>;
  /** `out` when the near end is the source. */
  readonly direction: 'in' | 'out';
  readonly near: End<L>;
  readonly far: End<L>;
}

export interface LinkOptions<L extends Language = AnyLanguage> {
  /** By default both. */
  readonly direction?: 'in' | 'out';
  /** Only connections of this kind. */
  readonly kind?: KindName<L>;
  /**
   * Takes a model or reference with the ports on it, as the diagram shows it: connections to those ports
   * count as its own, and `connectedObjects` gives the boxes at their far ends in place of the ports.
   */
  readonly ports?: boolean;
}

/** What carries an end in the connection's own model: the end itself, the model around its port, or a reference. */
function boxOf(connection: GmeObject, end: End): GmeObject {
  let box = end.references[0] ?? end.target;
  while (box.parent && box.parent !== connection.parent) box = box.parent;
  return box.parent ? box : end.target;
}

/** The connections at an object or port, in all models. A loop gives two links. */
export function linksOf<L extends Language>(
  object: GmeObject<L>,
  options: LinkOptions<NoInfer<L>> = {},
): Link<L>[] {
  const candidates = new Set(object.connections);
  if (options.ports) {
    for (const part of [object, ...object.descendants()]) {
      for (const connection of part.connections) candidates.add(connection);
      for (const connection of part.connectionsThrough) candidates.add(connection);
    }
  }
  const links: Link<L>[] = [];
  for (const connection of candidates) {
    const { src, dst } = connection;
    if (!src || !dst || (options.kind !== undefined && connection.kind.name !== options.kind)) continue;
    const isHere = (end: End): boolean =>
      end.target === object || (options.ports === true && boxOf(connection, end) === object);
    if (options.direction !== 'in' && isHere(src))
      links.push({ connection, direction: 'out', near: src, far: dst });
    if (options.direction !== 'out' && isHere(dst))
      links.push({ connection, direction: 'in', near: dst, far: src });
  }
  return links;
}

/** The objects at the far ends of `linksOf(object)`, each once. */
export function connectedObjects<L extends Language>(
  object: GmeObject<L>,
  options: LinkOptions<NoInfer<L>> = {},
): GmeObject<L>[] {
  const links = linksOf(object, options);
  return [
    ...new Set(links.map(({ connection, far }) => (options.ports ? boxOf(connection, far) : far.target))),
  ];
}

/** Nearest first, each once, and never `start` itself. */
function reachable(
  start: GmeObject,
  next: (object: GmeObject) => readonly (GmeObject | undefined)[],
): GmeObject[] {
  const found = new Set([start]);
  for (const object of found) for (const other of next(object)) if (other) found.add(other);
  return [...found].slice(1);
}

/** The parent, its parent, and so on up to the root folder. */
export function ancestorsOf<L extends Language>(object: GmeObject<L>): GmeObject<L>[] {
  return reachable(object, ({ parent }) => [parent]);
}

/** The references that lead to an object, directly or through other references. */
export function allReferrers<L extends Language>(object: GmeObject<L>): GmeObject<L>[] {
  return reachable(object, ({ referrers }) => referrers);
}

/** The subtypes and instances of an object, at any distance. */
export function allDerived<L extends Language, K>(object: GmeObject<L, K>): GmeObject<L, K>[] {
  return reachable(object, ({ derived }) => derived);
}

/** The first of an object's chain of bases: the object itself when it has none. */
export function archetypeOf<L extends Language, K>(object: GmeObject<L, K>): GmeObject<L, K> {
  return reachable(object, ({ base }) => [base]).at(-1) ?? object;
}
