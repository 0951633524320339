import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { complete, type OclContext } from '@gme/ocl';
import { tags } from '@lezer/highlight';

/** In the order in which they are tried. */
const TOKENS: [RegExp, string | null][] = [
  [/^(--|\/\/).*/, 'comment'],
  [/^"([^"\\]|\\.)*"?/, 'string'],
  [/^(\d+(\.(?!\.)\d*(e[+-]?\d+)?)?|#\w*|(true|false)\b)/, 'number'],
  [
    /^(context|inv|pre|post|def(attribute|method)|if|then|else|endif|let|in|and|x?or|not|implies|div|mod|self|project)\b/,
    'keyword',
  ],
  [/^\w+(::\w+)+|^[A-Z]\w*(?=\s*\{)/, 'typeName'],
  [/^\w+(?=\s*\()/, 'propertyName'],
  [/^\w+/, null],
];

export function oclLanguage(): Extension {
  const language = StreamLanguage.define({
    token(stream) {
      const found = TOKENS.find(([pattern]) => stream.match(pattern));
      if (!found) stream.next();
      return found?.[1] ?? null;
    },
    languageData: { commentTokens: { line: '--' }, closeBrackets: { brackets: ['(', '{', '"'] } },
  });
  const colors = HighlightStyle.define([
    { tag: tags.comment, color: 'var(--_muted)', fontStyle: 'italic' },
    { tag: tags.string, color: 'var(--_success)' },
    { tag: [tags.number, tags.typeName], color: 'var(--_warning)' },
    { tag: tags.keyword, color: 'var(--_accent)' },
    { tag: tags.propertyName, fontWeight: '600' },
  ]);
  return [language, syntaxHighlighting(colors)];
}

/** Among equally good matches, what is near comes before what is everywhere. */
const BOOSTS = { variable: 4, attribute: 3, role: 2, iterator: 2, enum: 2, method: 1, keyword: 0, type: -1 };

export function completeAt(
  { state, pos, explicit }: CompletionContext,
  context: OclContext,
): CompletionResult | null {
  const before = state.sliceDoc(0, pos);
  if (!explicit && !/(\w|\.|->|::|#)$/.test(before.slice(-2))) return null;
  const { range, options } = complete(before, pos, context);
  const hasParentheses = state.sliceDoc(pos, pos + 1) === '(';
  const offered = options.map(({ label, sort, detail, takesArguments }): Completion => {
    const option = { label, detail: detail.replace(/\b(ocl|gme|meta)::/g, ''), boost: BOOSTS[sort] };
    if (hasParentheses || (sort !== 'method' && sort !== 'iterator')) return option;
    return sort === 'iterator' || takesArguments
      ? snippetCompletion(`${label}(\${})`, option)
      : { ...option, apply: `${label}()` };
  });
  return { from: range.start, options: offered, validFor: /^\w*$/ };
}
