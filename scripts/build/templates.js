// Minifiers leave tagged templates alone, and Lit's styles and markup are much of any bundle.
import { parseAst, Visitor } from 'vite';

const QUOTED = String.raw`"[^"\n]*"|'[^'\n]*'`;
const CSS_COMMENTS = new RegExp(String.raw`(${QUOTED})|/\*[\s\S]*?\*/`, 'g');
const CSS_SPACES = new RegExp(String.raw`(${QUOTED})|\s*([{};,])\s*|(:)\s+|\s+`, 'g');

/** Each keeps at least one space wherever a space can mean something. */
const MINIFIERS = new Map([
  [
    'css',
    (text) => text.replace(CSS_COMMENTS, '$1').replace(CSS_SPACES, (...m) => m[1] ?? m[2] ?? m[3] ?? ' '),
  ],
  ['html', withoutIndentation],
  ['svg', withoutIndentation],
]);

function withoutIndentation(text) {
  return text.replace(/\n\s+/g, '\n');
}

export function minifyTemplates(code) {
  if (!/\b(css|html|svg) ?`/.test(code)) return code;
  const edits = [];
  new Visitor({
    TaggedTemplateExpression({ tag, quasi }) {
      const minify = MINIFIERS.get(tag.name);
      if (!minify) return;
      for (const { start, value } of quasi.quasis) {
        edits.push({ start: code.indexOf(value.raw, start), raw: value.raw, minify });
      }
    },
  }).visit(parseAst(code));
  for (const { start, raw, minify } of edits.sort((a, b) => b.start - a.start)) {
    code = code.slice(0, start) + minify(raw) + code.slice(start + raw.length);
  }
  return code;
}
