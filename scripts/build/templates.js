// Minifiers leave tagged templates alone, and Lit's styles and markup are much of any bundle.
import { parseAst, Visitor } from 'vite';

const QUOTED = String.raw`"[^"\n]*"|'[^'\n]*'`;
const CSS_COMMENTS = new RegExp(String.raw`(${QUOTED})|/\*[\s\S]*?\*/`, 'g');
const CSS_SPACES = new RegExp(String.raw`(${QUOTED})|\s*([{};,>~/!])\s*|([:(])\s+|\s+(\))|\s+`, 'g');
const CSS_NEEDLESS = new RegExp(String.raw`(${QUOTED})|;(?=\})|(?<![\w.#])0(?=\.\d)`, 'g');

/** Each keeps at least one space wherever a space can mean something. */
const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyMarkup],
  ['svg', minifyMarkup],
]);

function minifyCss(text, isFirst) {
  return (isFirst ? text.trimStart() : text)
    .replace(CSS_COMMENTS, '$1')
    .replace(CSS_SPACES, (...m) => m[1] ?? m[2] ?? m[3] ?? m[4] ?? ' ')
    .replace(CSS_NEEDLESS, '$1');
}

/** Prettier starts a line with ">" only where that ends a tag. */
function minifyMarkup(text) {
  return text.replace(/\n\s*>/g, '>').replace(/\n\s+/g, ' ');
}

export function minifyTemplates(code) {
  if (!/\b(css|html|svg) ?`/.test(code)) return code;
  const edits = [];
  new Visitor({
    TaggedTemplateExpression({ tag, quasi }) {
      const minify = MINIFIERS.get(tag.name);
      if (!minify) return;
      for (const [index, { start, value }] of quasi.quasis.entries()) {
        edits.push({
          start: code.indexOf(value.raw, start),
          raw: value.raw,
          text: minify(value.raw, index === 0),
        });
      }
    },
  }).visit(parseAst(code));
  for (const { start, raw, text } of edits.sort((a, b) => b.start - a.start)) {
    code = code.slice(0, start) + text + code.slice(start + raw.length);
  }
  return code;
}
