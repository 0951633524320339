import type { MetaKind } from '../paradigm/index.js';

const TYPE_CODES: Record<MetaKind, string> = {
  model: '0065',
  atom: '0066',
  reference: '0067',
  connection: '0068',
  set: '0069',
  folder: '006a',
};
const HEX = '0123456789abcdef';
const GUID_PATTERN = '{xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx}';
const guidCodes = /* @__PURE__ */ Array.from(GUID_PATTERN, (character) => character.charCodeAt(0));
const randomWords = /* @__PURE__ */ new Uint32Array(1024);
let nextWord = Infinity;

function formatGuid(words: ArrayLike<number>, first: number): string {
  for (let place = 0, digit = 0; place < GUID_PATTERN.length; place++) {
    if (GUID_PATTERN[place] !== 'x') continue;
    guidCodes[place] = HEX.charCodeAt((words[first + (digit >> 3)]! >>> ((digit & 7) * 4)) & 15);
    digit++;
  }
  return String.fromCharCode(...guidCodes);
}

/** `crypto.randomUUID` is missing on pages served without TLS. */
export function randomGuid(): string {
  if (nextWord >= randomWords.length) {
    crypto.getRandomValues(randomWords);
    nextWord = 0;
  }
  nextWord += 4;
  return formatGuid(randomWords, nextWord - 4);
}

/** A GUID that every machine computes alike from the same text. */
export function guidFrom(text: string): string {
  const words = [0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344];
  const stir = (lane: number, input: number): void => {
    const mixed = Math.imul(words[lane]! ^ input, 0x9e3779b1);
    words[lane] = (((mixed << 13) | (mixed >>> 19)) + words[(lane + 3) & 3]!) | 0;
  };
  for (let index = 0; index < text.length; index++) stir(index & 3, text.charCodeAt(index));
  for (let round = 0; round < 16; round++) stir(round & 3, text.length + round);
  return formatGuid(words, 0);
}

/** An id in GME's style, so that it serves as the XML id too. */
export function idFrom(metaKind: MetaKind, guid: string): string {
  return ['id-', TYPE_CODES[metaKind], '-', guid.slice(1, 9), guid.slice(29, 37)].join('');
}
