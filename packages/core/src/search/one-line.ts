import type { MetaKind } from '../paradigm/paradigm.js';
import { META_KINDS } from '../store/shapes.js';
import { unquote } from './patterns.js';
import { SearchError, type SearchQuery } from './query.js';

/** Splits at spaces outside quotes. */
export function wordsOf(text: string): string[] {
  return text.match(/(?:"[^"]*"|\S)+/g) ?? [];
}

/**
 * Reads what people type into a single search box: `name:`, `kind:` and `role:` with a pattern,
 * `is:atom` and the other meta-kinds, attribute terms such as `gain>=2`, and plain words.
 * Quotes keep spaces together.
 */
export function parseSearch(line: string): SearchQuery {
  const query: SearchQuery = {};
  const words: string[] = [];
  const terms: string[] = [];
  const joined = line.replace(/("[^"]*")|\s*([!<>=]=|[<>=])\s*/g, '$1$2');
  for (const word of wordsOf(joined)) {
    const [, field, value = ''] = /^(name|kind|role|is):(.*)$/s.exec(word) ?? [];
    if (field === 'is') {
      // The start of a word is enough, so that results keep up with typing.
      const named = META_KINDS.filter((metaKind) => metaKind.startsWith(value.toLowerCase())) as MetaKind[];
      if (named.length === 0)
        throw new SearchError('text', `After "is:" put one of ${META_KINDS.join(', ')}.`);
      query.metaKinds = [...(query.metaKinds ?? []), ...named];
    } else if (field === 'name' || field === 'kind' || field === 'role') {
      query[field] = [query[field], unquote(value)].filter(Boolean).join('|');
    } else if (/^("[^"]*"|[^"<>=]*[^"<>=-])[<>=]/.test(word)) {
      terms.push(word);
    } else {
      words.push(word);
    }
  }
  if (words.length > 0) query.text = words.join(' ');
  if (terms.length > 0) query.attribute = terms.join(' & ');
  return query;
}
