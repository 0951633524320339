import type { GmeObject } from '../../project/index.js';
import { flagOf, isSet, textOf } from './values.js';

const CLASS_SORTS = ['Atom', 'Set', 'Connection', 'Reference', 'Model', 'FCO'] as const;
export const SORTS = [...CLASS_SORTS, 'Folder', 'Aspect'] as const;
export type Sort = (typeof SORTS)[number];

/** A class, folder or aspect: all the objects on the sheets that stand for one thing. */
export class Element {
  /** The objects that were merged into it. The first is the survivor. */
  members: GmeObject[];
  proxies: GmeObject[] = [];
  /** Without the namespace. */
  localName: string;
  namespace = '';
  displayName = '';
  /** No kind is made from it. */
  abstract = false;

  /** Implementation ancestors: a parent, then that parent's ancestors, then the next parent. */
  ancestors: Element[] = [];
  /** Itself and its implementation descendants: the classes that have what it has. */
  readonly heirs: Element[] = [];
  /** The concrete classes among itself and its interface descendants: those that may stand for it. */
  readonly family: Element[] = [];

  constructor(
    readonly sort: Sort,
    object: GmeObject,
  ) {
    this.members = [object];
    this.localName = object.name;
  }

  get survivor(): GmeObject {
    return this.members[0]!;
  }

  get name(): string {
    return this.qualify(this.localName);
  }

  /** Itself, then its implementation ancestors. */
  get lineage(): Element[] {
    return [this, ...this.ancestors];
  }

  get drawn(): GmeObject[] {
    return this.members.concat(this.proxies);
  }

  get inRootFolder(): boolean {
    return this.drawn.some((object) => flagOf(object, 'InRootFolder'));
  }

  qualify(name: string): string {
    return this.namespace ? `${this.namespace}::${name}` : name;
  }

  /** The value of the first of the objects that sets the attribute. */
  firstSet(attribute: string, objects = this.members): string | undefined {
    const object = objects.find((candidate) => isSet(candidate, attribute));
    return object && textOf(object, attribute);
  }
}
