import type { GmeObject, Project } from '../../project/index.js';
import type { Diagnostics } from './diagnostics.js';
import { Element, SORTS, type Sort } from './element.js';
import { append, sortByName } from './values.js';

/** A line between an element and something else. */
export interface Link<Other = Element> {
  readonly line: GmeObject;
  readonly other: Other;
}

/** All the sheets of a metamodel as one diagram, in which a proxy is the element that it refers to. */
export class Drawing {
  readonly #byKind = new Map<string, GmeObject[]>();
  readonly #elements = new Map<GmeObject, Element>();
  readonly #lines = new Map<Element | GmeObject, GmeObject[]>();
  /** Sorted by name once they are named. */
  elements: Element[] = [];

  constructor(
    readonly project: Project,
    readonly diagnostics: Diagnostics,
  ) {
    for (const object of project.objects()) append(this.#byKind, object.kind.name, object);
    for (const sort of SORTS) {
      for (const object of this.objects(sort)) this.#elements.set(object, new Element(sort, object));
      for (const proxy of this.objects(`${sort}Proxy`)) {
        const element = proxy.target && this.#elements.get(proxy.target);
        element?.proxies.push(proxy);
        if (element) this.#elements.set(proxy, element);
        else this.#reportNullProxy(proxy);
      }
    }
  }

  objects(kind: string): readonly GmeObject[] {
    return this.#byKind.get(kind) ?? [];
  }

  ofSort(sort: Sort): Element[] {
    return this.elements.filter((element) => element.sort === sort);
  }

  elementOf(object: GmeObject | undefined): Element | undefined {
    return object && this.#elements.get(object);
  }

  merge(survivor: Element, other: Element): void {
    for (const object of other.drawn) this.#elements.set(object, survivor);
    survivor.members = survivor.members.concat(other.members);
    survivor.proxies = survivor.proxies.concat(other.proxies);
  }

  /** Ends merging and naming. */
  settle(): void {
    this.elements = sortByName(this.unsortedElements());
  }

  unsortedElements(): Set<Element> {
    return new Set(this.#elements.values());
  }

  /** The objects at the far ends of the lines of one kind. With `end`, only lines that have `at` at that end. */
  objectLinks(at: Element | GmeObject, kind: string, end?: 'src' | 'dst'): Link<GmeObject>[] {
    const isHere = (object: GmeObject | undefined): boolean =>
      (at instanceof Element ? this.elementOf(object) : object) === at;
    return this.#linesAt(at).flatMap((line) => {
      if (line.kind.name !== kind) return [];
      const [src, dst] = [line.src?.target, line.dst?.target];
      const other = end !== 'dst' && isHere(src) ? dst : end !== 'src' && isHere(dst) ? src : undefined;
      return other ? { line, other } : [];
    });
  }

  /** As `objectLinks`, for lines that lead to elements. Those that lead to a null proxy are left out. */
  links(at: Element | GmeObject, kind: string, end?: 'src' | 'dst'): Link[] {
    return this.objectLinks(at, kind, end).flatMap(({ line, other }) => {
      const element = this.elementOf(other);
      return element ? { line, other: element } : [];
    });
  }

  /** The one element that an operator is joined to by a kind of line. `what` names it in messages. */
  operand(operator: GmeObject, kind: string, what: string): Link | undefined {
    const [first, second] = this.links(operator, kind);
    const label = `The ${operator.kind.name} "${operator.name}"`;
    if (!first) this.diagnostics.error(operator, 'incomplete', `${label} has no ${what}, so it is ignored.`);
    if (second) {
      const message = `${label} has more than one ${what}. Only "${first!.other.name}" is used.`;
      this.diagnostics.warning(operator, 'several-operands', message);
    }
    return first;
  }

  #linesAt(at: Element | GmeObject): readonly GmeObject[] {
    if (!(at instanceof Element)) return at.connections;
    if (!this.#lines.has(at))
      this.#lines.set(at, [...new Set(at.drawn.flatMap((object) => object.connections))]);
    return this.#lines.get(at)!;
  }

  #reportNullProxy(proxy: GmeObject): void {
    const isUsed = proxy.connections.length > 0;
    this.diagnostics[isUsed ? 'error' : 'warning'](
      proxy,
      'null-proxy',
      `The proxy "${proxy.name}" refers to nothing, so it is ignored${isUsed ? ', and so are its lines' : ''}.`,
    );
  }
}
