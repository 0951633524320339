/** How OCL text uses a name: on its own, after a dot, as an enum literal, or as all of a string. */
export type NameUse = 'type' | 'member' | 'literal' | 'string';

/** A comment, a string, or a name with the mark that says how it is used. */
const WORD =
  /--.*|\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\])*"?|(meta::|(?:\.|->|#)\s*)?([A-Za-z_]\w*(?:::\w+)*)/g;
const CONTEXT = 80;

/**
 * Passes each name in OCL text through `rename`, and leaves the rest as it was written. The text need not parse.
 * `before` and `after` are a little of what stands on either side.
 */
export function renameInOcl(
  text: string,
  rename: (name: string, use: NameUse, before: string, after: string) => string,
): string {
  return text.replace(WORD, (token, mark: string = '', word: string | undefined, at: number) => {
    if (token.startsWith('--') || token.startsWith('/*')) return token;
    const name = word ?? token.slice(1, -1);
    const isType = mark === '' || mark === 'meta::';
    const use = !word ? 'string' : isType ? 'type' : mark.startsWith('#') ? 'literal' : 'member';
    const end = at + token.length;
    const now = rename(name, use, text.slice(Math.max(0, at - CONTEXT), at), text.slice(end, end + CONTEXT));
    return now === name ? token : word ? mark + now : `"${now}"`;
  });
}
