import type { AttributeValue } from '../../paradigm/index.js';
import { formatValue, parseValue } from '../../paradigm/values.js';
import type { GmeObject } from '../../project/index.js';
import { compareText } from '../../store/record.js';
import { metaGme } from '../metagme/language.js';

// A metamodel may be open under an older or an inferred MetaGME, so types and defaults come from the built-in.

/** Whether the object has a value of its own, even an empty one. */
export function isSet(object: GmeObject, name: string): boolean {
  return object.sourceOf(name) !== 'default';
}

function valueOf(object: GmeObject, name: string): AttributeValue {
  const attribute = metaGme().kind(object.kind.name)?.attribute(name);
  if (!attribute) return '';
  const value = isSet(object, name) ? parseValue(attribute.type, formatValue(object.get(name))) : undefined;
  return value ?? attribute.defaultValue;
}

export function textOf(object: GmeObject, name: string): string {
  return String(valueOf(object, name));
}

export function flagOf(object: GmeObject, name: string): boolean {
  return valueOf(object, name) === true;
}

export function sortByName<T extends { name: string }>(items: Iterable<T>): T[] {
  return [...items].sort((a, b) => compareText(a.name, b.name));
}

/** In reading order: by y, then x, whatever the sheet. */
export function sortByPosition<T>(items: Iterable<T>, aspect: string, objectOf: (item: T) => GmeObject): T[] {
  return [...items]
    .map((item) => ({ item, ...(objectOf(item).position(aspect) ?? { x: 0, y: 0 }) }))
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .map(({ item }) => item);
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
