import { ParadigmError } from '../../errors/index.js';
import { isNameToken, unwritableCharacter } from '../../xml/index.js';

/** Throws for a mistake at a place in the specification, such as `kinds.State.contains`. */
export function mistake(place: string, reason: string): never {
  throw new ParadigmError(`${place}: ${reason}`);
}

/** Throws for a name that is none of `known`, and suggests the likely one. */
export function unknownName(place: string, sort: string, name: unknown, known: Iterable<string>): never {
  const names = [...new Set(known)];
  const text = String(name).toLowerCase();
  const likely = names.find((other) => differsByASlip(text, other.toLowerCase()));
  const choices = names.length > 0 && names.length <= 20 ? ` Choose from ${names.join(', ')}.` : '';
  return mistake(
    place,
    `There is no ${sort} "${String(name)}".${likely ? ` Did you mean "${likely}"?` : choices}`,
  );
}

/** Whether two names agree but for one or two neighbouring letters. */
function differsByASlip(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end <= Math.min(2, start + end);
}

export function checkName(place: string, name: unknown): void {
  if (typeof name === 'string' && isNameToken(name)) return;
  mistake(
    place,
    `${JSON.stringify(name)} cannot be a name. Use letters, digits and _ - . : and put other text in displayName.`,
  );
}

/** The sorts of value that each setting takes, such as `string array`. A final `!` makes it required. */
export type Shape = Readonly<Record<string, string>>;

export const DESCRIBED = { displayName: 'string', preferences: 'object' };

/** Checks an object's settings as TypeScript would, for callers in JavaScript and specifications from JSON. */
export function checkShape(place: string, value: unknown, shape: Shape): void {
  checkSort(place, value, 'object');
  const settings = new Map(Object.entries(value as object));
  for (const key of settings.keys()) {
    if (!Object.hasOwn(shape, key)) unknownName(place, 'setting', key, Object.keys(shape));
  }
  for (const [key, sorts] of Object.entries(shape)) {
    if (settings.get(key) !== undefined)
      checkSort(`${place}.${key}`, settings.get(key), sorts.replace('!', ''));
    else if (sorts.endsWith('!')) mistake(place, `The setting "${key}" is missing.`);
  }
}

export function checkSort(place: string, value: unknown, sorts: string): void {
  const sort = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const allowed = sorts.split(' ');
  if (!allowed.includes(sort)) mistake(place, `Expected ${allowed.join(' or ')}, but found ${sort}.`);
  const character = typeof value === 'string' && unwritableCharacter(value);
  if (character) mistake(place, `XML cannot hold the character ${character}.`);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** The names in a setting that takes one or a list. */
export function namesIn(place: string, value: string | readonly string[] | undefined): readonly string[] {
  const names = typeof value === 'string' ? [value] : (value ?? []);
  for (const name of names) checkSort(place, name, 'string');
  return names;
}
