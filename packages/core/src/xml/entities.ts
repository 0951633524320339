import { UNWRITABLE } from './escape.js';

const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** The character that `&name;` stands for. A file's own entities are never expanded. */
export function resolveReference(name: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return PREDEFINED.get(name);
  const code = Number(name.replace('#', '0'));
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : '\0';
  return UNWRITABLE.test(character) ? undefined : character;
}
