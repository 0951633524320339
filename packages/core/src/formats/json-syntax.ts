// Engines word their JSON errors differently, and often name no place. So the fault is looked for here.

import { ReadError } from '../errors/index.js';
import { placeOf, rejectForeignText } from '../xml/index.js';

/** Like `JSON.parse`, but throws a `ReadError` that says where the text goes wrong. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    rejectForeignText(text);
    throw syntaxError(text);
  }
}

function syntaxError(text: string): ReadError {
  /** The closing brackets that are owed, innermost last. */
  const owed: string[] = [];
  let index = 0;
  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = index;
    if (!pattern.test(text)) return false;
    index = pattern.lastIndex;
    return true;
  };
  const take = (token: string): boolean => {
    skip(/[ \t\r\n]*/y);
    if (text[index] !== token) return false;
    index++;
    return true;
  };
  const closeString = (): boolean => {
    while (skip(/[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y));
    return skip(/"/y);
  };
  const fault = (expected: string): ReadError => {
    const isCut = owed.length > 0 && /^[\w.+\\-]*\s*$/.test(text.slice(index));
    const advice = isCut ? 'It seems cut off: restore it from a copy' : `Expected ${expected}`;
    return new ReadError(`The file is not valid JSON. ${advice}.`, placeOf(text, index));
  };
  const inString = 'a closing quote or a valid escape';

  for (;;) {
    if (owed.at(-1) === '}') {
      if (!take('"')) return fault('a name in double quotes');
      if (!closeString()) return fault(inString);
      if (!take(':')) return fault('":"');
    }
    const closer = take('{') ? '}' : take('[') && ']';
    if (closer) {
      if (!take(closer)) {
        owed.push(closer);
        continue;
      }
    } else if (take('"')) {
      if (!closeString()) return fault(inString);
    } else if (!skip(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y)) return fault('a value');
    while (take(owed.at(-1) ?? '')) owed.pop();
    if (owed.length === 0) return fault('nothing more');
    if (!take(',')) return fault(`"," or "${owed.at(-1)}"`);
  }
}
