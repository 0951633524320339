import type { Kind, MetaKind } from '@gme/core';

/** A static type, and the run-time value of a type's name. */
export class Type {
  /** The type without its element type. */
  readonly base: Type;

  constructor(
    /** With its namespace. */
    readonly name: string,
    readonly supertype?: Type,
    readonly facts: { kind?: Kind; metaKind?: MetaKind; element?: Type; base?: Type } = {},
  ) {
    this.base = facts.base ?? this;
  }

  /** The type of a collection's elements; other types have none. */
  get element(): Type | undefined {
    return this.facts.element;
  }

  of(element: Type): Type {
    return new Type(this.name, this.supertype, { element, base: this.base });
  }

  toString(): string {
    return this.element && this.element !== ANY ? `${this.name}(${this.element.toString()})` : this.name;
  }
}

export const ANY = new Type('ocl::Any');
export const BOOLEAN = new Type('ocl::Boolean', ANY);
export const STRING = new Type('ocl::String', ANY);
export const ENUMERATION = new Type('ocl::Enumeration', ANY);
export const TYPE = new Type('ocl::Type', ANY);
export const REAL = new Type('ocl::Real', ANY);
export const INTEGER = new Type('ocl::Integer', REAL);
export const COLLECTION = new Type('ocl::Collection', ANY, { element: ANY });
export const SET = new Type('ocl::Set', COLLECTION, { element: ANY });
export const BAG = new Type('ocl::Bag', COLLECTION, { element: ANY });
export const SEQUENCE = new Type('ocl::Sequence', COLLECTION, { element: ANY });
export const ORDERED_SET = new Type('ocl::OrderedSet', SET, { element: ANY });
export const PROJECT = new Type('gme::Project', ANY);
export const CONNECTION_POINT = new Type('gme::ConnectionPoint', ANY);
export const OBJECT = new Type('gme::Object', ANY);
export const FCO = new Type('gme::FCO', OBJECT);

export const META: Readonly<Record<MetaKind, Type>> = {
  folder: new Type('gme::Folder', OBJECT, { metaKind: 'folder' }),
  model: new Type('gme::Model', FCO, { metaKind: 'model' }),
  atom: new Type('gme::Atom', FCO, { metaKind: 'atom' }),
  reference: new Type('gme::Reference', FCO, { metaKind: 'reference' }),
  set: new Type('gme::Set', FCO, { metaKind: 'set' }),
  connection: new Type('gme::Connection', FCO, { metaKind: 'connection' }),
};

/** The type of what has already been reported as wrong. It draws no further complaints. */
export const FAULTY = new Type('unknown');

const kindTypes = new WeakMap<Kind, Type>();

export function typeOfKind(kind: Kind): Type {
  let type = kindTypes.get(kind);
  if (!type) {
    type = new Type(`meta::${kind.name}`, META[kind.metaKind], { kind, metaKind: kind.metaKind });
    kindTypes.set(kind, type);
  }
  return type;
}

/** How many supertypes lie between the two, element types aside; Infinity if `to` is not above `from`. */
export function distance(from: Type, to: Type): number {
  let steps = 0;
  for (let type: Type | undefined = from.base; type; type = type.supertype, steps++) {
    if (type === to.base) return steps;
  }
  return Infinity;
}

export function conforms(from: Type, to: Type): boolean {
  if (distance(from, to) === Infinity) return false;
  return !from.element || !to.element || conforms(from.element, to.element);
}

/** Whether a cast between the two can succeed. */
export function related(one: Type, other: Type): boolean {
  return distance(one, other) < Infinity || distance(other, one) < Infinity;
}

export function commonSupertype(one: Type, other: Type): Type {
  let common = one.base;
  while (common.supertype && distance(other, common) === Infinity) common = common.supertype;
  return one.element && other.element ? common.of(commonSupertype(one.element, other.element)) : common;
}

export function commonSupertypeOf(types: readonly Type[], whenEmpty: Type): Type {
  return types.length === 0 ? whenEmpty : types.reduce(commonSupertype);
}
