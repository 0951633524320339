import { resolveReferences } from './entities.js';

/** The parser puts this before each attribute's name, which makes `__proto__` only a name. */
export const PREFIX = '@';

/** Prefixed names, kept because joining them anew for every look-up is slow. Only our code's names get here. */
const keys = /* @__PURE__ */ new Map<string, string>();

function keyOf(name: string): string {
  let key = keys.get(name);
  if (key === undefined) keys.set(name, (key = PREFIX + name));
  return key;
}

function decode(text: string): string {
  return /[&\t\n]/.test(text) ? resolveReferences(text.replace(/[\t\n]/g, ' ')) : text;
}

/** An element's attributes, read from the parser's own record: a Map for each element slows opening. */
export class XmlAttributes {
  constructor(private readonly parsed: Readonly<Record<string, string>>) {}

  get(name: string): string | undefined {
    const text = this.parsed[keyOf(name)];
    return text === undefined ? undefined : decode(text);
  }

  has(name: string): boolean {
    return this.parsed[keyOf(name)] !== undefined;
  }

  keys(): string[] {
    return Object.keys(this.parsed).map((key) => key.slice(PREFIX.length));
  }

  *[Symbol.iterator](): Generator<[name: string, value: string]> {
    for (const [key, text] of Object.entries(this.parsed)) yield [key.slice(PREFIX.length), decode(text)];
  }
}
