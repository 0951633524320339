import { GmeObject, type Project } from '@gme/core';
import * as types from '../types/types.js';
import { Type } from '../types/types.js';

/** A Real with no fraction. A bare whole number is an Integer, so this one needs a wrapper to keep its type. */
export class WholeReal {
  constructor(readonly value: number) {}
}

export class Enumeration {
  constructor(readonly name: string) {}
}

/** The defined object that is no object. */
export class Null {
  readonly metaKind = 'null';
  constructor(readonly type: Type) {}
}

export const NULL_OBJECT = new Null(types.OBJECT);
export const NULL_FCO = new Null(types.FCO);

export type EndRole = 'src' | 'dst';

/** One end of a connection. */
export class ConnectionPoint {
  constructor(
    readonly connection: GmeObject,
    readonly role: EndRole,
  ) {}
}

export class Collection {
  /** Cached by `keyOf`. */
  key: string | undefined;
  /** Whether `wrap` has given the items their identity. */
  isWrapped = false;

  constructor(
    readonly type: Type,
    /** May be an array of the kernel's: replace it, never change it. */
    public items: readonly Value[],
  ) {}
}

/**
 * Gives a value the identity that `==` compares. Only expressions that use `==` or `!=` make these.
 * A collection is its own identity, and undefined has none.
 */
export class Instance {
  constructor(readonly value: Value) {}
}

/** A bigint only where a number would lose digits. */
export type Integer = number | bigint;
export type Numeric = Integer | WholeReal;

export type Value =
  | undefined
  | boolean
  | string
  | Numeric
  | Enumeration
  | Type
  | Collection
  | GmeObject
  | Null
  | ConnectionPoint
  | Project
  | Instance;

export function real(value: number): Numeric {
  return Number.isInteger(value) ? new WholeReal(value) : value;
}

export function numberOf(value: Numeric): number {
  return typeof value === 'number' ? value : typeof value === 'bigint' ? Number(value) : value.value;
}

export function isNumeric(value: Value): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof WholeReal;
}

export function isInteger(value: Value): value is Integer {
  return Number.isInteger(value) || typeof value === 'bigint';
}

export function unwrap(value: Value): Value {
  return value instanceof Instance ? value.value : value;
}

export function wrap(value: Value): Value {
  if (value === undefined || value instanceof Instance) return value;
  if (!(value instanceof Collection)) return new Instance(value);
  if (!value.isWrapped) value.items = value.items.map(wrap);
  value.isWrapped = true;
  return value;
}

/** The dynamic type of a defined value. */
export function typeOf(value: Value): Type {
  if (value instanceof GmeObject) return types.typeOfKind(value.kind);
  if (typeof value === 'string') return types.STRING;
  if (typeof value === 'boolean') return types.BOOLEAN;
  if (isNumeric(value)) return isInteger(value) ? types.INTEGER : types.REAL;
  if (value instanceof Collection || value instanceof Null) return value.type;
  if (value instanceof Enumeration) return types.ENUMERATION;
  if (value instanceof Type) return types.TYPE;
  if (value instanceof Instance) return typeOf(value.value);
  return value instanceof ConnectionPoint ? types.CONNECTION_POINT : types.PROJECT;
}

export function isKindOf(value: Value, type: Type): boolean {
  const { kind } = type.facts;
  if (kind && value instanceof GmeObject) return value.kind === kind;
  return types.distance(typeOf(value), type) < Infinity;
}
