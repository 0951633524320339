/** Hands out identifiers that are legal, and distinct within one scope. */
export class Identifiers {
  readonly #taken: Set<string>;

  constructor(reserved: readonly string[]) {
    this.#taken = new Set(reserved);
  }

  /** A name in use gets `_`, then `_2`, `_3` and so on. */
  take(wanted: string): string {
    const stem = wanted.replace(/^(?!\p{ID_Start}|_)/u, '_');
    let name = stem;
    for (let count = 1; this.#taken.has(name); count++) name = `${stem}_${count > 1 ? count : ''}`;
    this.#taken.add(name);
    return name;
  }
}

/** `ns::data-port` becomes `NsDataPort`. Letters beyond Latin, Greek, Cyrillic, kana, Han and Hangul are left out. */
export function pascalCase(name: string): string {
  // TypeScript's tables of letters lag behind Unicode's, so only long-settled ranges are kept.
  const words = name.match(/[\wÀ-ÖØ-öø-ɏΑ-ΡΣ-ώЀ-ҁぁ-ゔァ-ヺ一-龥가-힣]+/g) ?? ['_'];
  return words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
}

/** `FCOProxy` becomes `fcoProxy`. */
export function camelCase(name: string): string {
  return pascalCase(name).replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (capitals) => capitals.toLowerCase());
}

export function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16)}`);
}

/** One line that cannot end early, whatever the text holds. */
export function comment(text: string): string {
  return `/** ${text.replace(/\s+/g, ' ').replaceAll('*/', '* /').trim()} */`;
}
