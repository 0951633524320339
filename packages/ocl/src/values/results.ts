import { GmeObject, type Project } from '@gme/core';
import { Type } from '../types/types.js';
import {
  Collection,
  ConnectionPoint,
  Enumeration,
  isNumeric,
  Null,
  numberOf,
  unwrap,
  WholeReal,
  type Value,
} from './values.js';

/** One end of a connection, as `evaluate` returns it. */
export interface OclConnectionPoint {
  readonly connection: GmeObject;
  readonly role: 'src' | 'dst';
}

/** A collection is an array, an enumeration its item's value, and a type its full name. */
export type OclValue =
  | undefined
  | null
  | boolean
  | number
  | string
  | GmeObject
  | Project
  | OclConnectionPoint
  | readonly OclValue[];

export function exportValue(wrapped: Value, done?: Map<Collection, OclValue>): OclValue {
  const value = unwrap(wrapped);
  if (isNumeric(value)) return numberOf(value);
  if (value instanceof Enumeration || value instanceof Type) return value.name;
  if (value instanceof Null) return null;
  if (value instanceof ConnectionPoint) return { connection: value.connection, role: value.role };
  if (!(value instanceof Collection)) return value as OclValue;
  // Collections can share elements, and converting each again could take exponential time.
  const known = done ?? new Map<Collection, OclValue>();
  const items = known.get(value) ?? value.items.map((item) => exportValue(item, known));
  known.set(value, items);
  return items;
}

const SHOWN_ITEMS = 6;
const SHOWN_CHARACTERS = 80;

/** A short text for messages. */
export function describeValue(wrapped: Value, depth = 0): string {
  const value = unwrap(wrapped);
  if (typeof value === 'string') {
    return `"${value.length > SHOWN_CHARACTERS ? `${value.slice(0, SHOWN_CHARACTERS)}…` : value}"`;
  }
  if (typeof value !== 'object') return String(value);
  if (value instanceof WholeReal)
    return Number.isSafeInteger(value.value) ? `${value.value}.0` : String(value.value);
  if (value instanceof Enumeration) return `#${value.name}`;
  if (value instanceof Type) return value.name;
  if (value instanceof Null) return 'null';
  if (value instanceof GmeObject) return `${value.kind.name} '${value.name}'`;
  if (value instanceof ConnectionPoint) return `${value.role} of ${describeValue(value.connection)}`;
  if (!(value instanceof Collection)) return 'the project';
  const shown = value.items
    .slice(0, depth < 2 ? SHOWN_ITEMS : 0)
    .map((item) => describeValue(item, depth + 1));
  if (shown.length < value.items.length) shown.push(`… ${value.items.length} in all`);
  return `${value.type.name.slice('ocl::'.length)}{${shown.join(', ')}}`;
}
