import { GmeObject } from '@gme/core';
import { limitError } from '../diagnostics/diagnostics.js';
import { BAG, SET, Type } from '../types/types.js';
import { Collection, ConnectionPoint, Enumeration, Instance, Null, WholeReal, type Value } from './values.js';

/** Starts every key that is made up, so that none equals a string's. */
const MARK = '\0';
const LONGEST_KEY = 2 ** 25;

function keyText(value: Value): string {
  const key = keyOf(value);
  if (typeof key === 'string') return `${key.length}:${key}`;
  if (key instanceof GmeObject) return `o${key.id.length}:${key.id}`;
  if (key instanceof Type) return key.name;
  return typeof key === 'object' ? 'project' : String(key);
}

function collectionKey({ type, items }: Collection): string {
  let length = 0;
  const keys = items.map((item) => {
    const text = keyText(item);
    if ((length += text.length) > LONGEST_KEY) throw limitError('A collection is too large to compare.');
    return text;
  });
  if (type === SET || type === BAG) keys.sort();
  return `${MARK}${type.name}{${keys.join()}}`;
}

/** Equal values, and only they, have the same key in a Map. */
export function keyOf(value: Value): Value {
  if (typeof value === 'string') return value.startsWith(MARK) ? `${MARK}"${value}` : value;
  if (typeof value !== 'object' || value instanceof GmeObject) return value;
  if (value instanceof WholeReal)
    return Number.isSafeInteger(value.value) ? value.value : BigInt(value.value);
  if (value instanceof Enumeration) return `${MARK}#${value.name}`;
  if (value instanceof Instance) return keyOf(value.value);
  if (value instanceof Collection) return (value.key ??= collectionKey(value));
  if (value instanceof ConnectionPoint) return `${MARK}${value.role} ${value.connection.id}`;
  return value instanceof Null ? `${MARK}null` : value;
}

export function equal(one: Value, other: Value): boolean {
  if (one === other) return true;
  if (typeof one !== 'object' && typeof other !== 'object') return false;
  if (one instanceof Enumeration && other instanceof Enumeration) return one.name === other.name;
  return keyOf(one) === keyOf(other);
}

export function keysOf(items: readonly Value[]): Set<Value> {
  const keys = new Set<Value>();
  for (const item of items) keys.add(keyOf(item));
  return keys;
}

/** Keeps the first of equal items. */
export function distinct(items: readonly Value[]): readonly Value[] {
  if (items.length < 2) return items;
  const seen = new Set<Value>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
