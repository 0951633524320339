import type { Kind, Paradigm } from '@gme/core';
import * as types from './types.js';
import type { Type } from './types.js';

const { ANY, BAG, BOOLEAN, COLLECTION, CONNECTION_POINT, ENUMERATION, INTEGER, META, REAL, STRING } = types;
const COLLECTIONS = [COLLECTION, types.SET, BAG, types.SEQUENCE, types.ORDERED_SET];
const GME = [types.OBJECT, types.PROJECT, CONNECTION_POINT, types.FCO, ...Object.values(META)];

const shortName = (type: Type): [string, Type] => [type.name.slice('ocl::'.length), type];

const FULL_NAMES = new Map(
  [ANY, BOOLEAN, STRING, ENUMERATION, types.TYPE, REAL, INTEGER, ...COLLECTIONS, ...GME].map((type) => [
    type.name,
    type,
  ]),
);

// Later entries win, which gives `Set` to gme::Set.
const SHORT_NAMES = new Map<string, Type>([
  ...[ANY, types.TYPE, ...COLLECTIONS, ...GME].map(shortName),
  ['bool', BOOLEAN],
  ['string', STRING],
  ['enum', ENUMERATION],
  ['real', REAL],
  ['double', REAL],
  ['int', INTEGER],
  ['long', INTEGER],
  ['bag', BAG],
  ['ConnPoint', CONNECTION_POINT],
]);

/** The type that `Name{…}` makes. Here `Set` is ocl::Set, and no kind hides a name. */
export function literalType(name: string): Type | undefined {
  return name === 'bag'
    ? BAG
    : COLLECTIONS.find((type) => type.name === name || type.name === `ocl::${name}`);
}

export const LITERAL_NAMES = COLLECTIONS.map((type) => shortName(type)[0]);

/** The types that one constraint can name. */
export class TypeNames {
  constructor(
    readonly paradigm: Paradigm | undefined,
    readonly namespace: string | undefined,
  ) {}

  kind(name: string): Kind | undefined {
    const inNamespace = this.namespace ? this.paradigm?.kind(`${this.namespace}::${name}`) : undefined;
    return inNamespace ?? this.paradigm?.kind(name);
  }

  find(name: string): Type | undefined {
    const kind =
      name === 'gme::RootFolder'
        ? this.paradigm?.root
        : this.kind(name.startsWith('meta::') ? name.slice(6) : name);
    return kind ? types.typeOfKind(kind) : (FULL_NAMES.get(name) ?? SHORT_NAMES.get(name));
  }

  /** Every spelling that `find` knows, short ones first. */
  all(): string[] {
    const prefix = `${this.namespace ?? ''}::`;
    const kinds = (this.paradigm?.kinds ?? []).map(({ name }) =>
      name.startsWith(prefix) ? name.slice(prefix.length) : name,
    );
    const qualified = kinds.map((name) => `meta::${name}`);
    return [...new Set(kinds.concat([...SHORT_NAMES.keys()], [...FULL_NAMES.keys()], qualified))];
  }
}
