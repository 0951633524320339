const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

// eslint-disable-next-line no-control-regex -- these are the characters that XML 1.0 excludes
export const UNWRITABLE = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\ud800-\udfff]/u;

const NAME_TOKEN =
  // eslint-disable-next-line no-misleading-character-class -- ranges from the XML specification
  /^[-.:\w\xb7\xc0-\xd6\xd8-\xf6\xf8-\u037d\u037f-\u1fff\u200c\u200d\u203f\u2040\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]+$/u;

function escapeCharacter(character: string): string {
  return ESCAPES[character]!;
}

/** Text for an element's content. A carriage return is escaped, or reading would turn it into a line feed. */
export function escapeText(text: string): string {
  return text.replace(/[&<>"'\r]/g, escapeCharacter);
}

/** Text for a quoted attribute. Tabs and line ends are escaped, or reading would turn them into spaces. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"'\t\n\r]/g, escapeCharacter);
}

/** The first character that XML cannot hold, spelled like `U+0001`, or undefined if there is none. */
export function unwritableCharacter(text: string): string | undefined {
  const code = UNWRITABLE.exec(text)?.[0].charCodeAt(0);
  return code === undefined ? undefined : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Whether GME's DTDs accept the text as the name of a kind, role, attribute or aspect. */
export function isNameToken(text: string): boolean {
  return NAME_TOKEN.test(text);
}
