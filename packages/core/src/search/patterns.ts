import type { Attribute, AttributeValue, MetaElement } from '../paradigm/paradigm.js';
import { formatValue } from '../paradigm/values.js';
import type { GmeObject } from '../project/object.js';
import { type MatchedValue, type SearchCriteria, SearchError, type SearchQuery } from './query.js';

/** Says whether an object matches, and adds the attributes that did to `values`. */
export type Test = (object: GmeObject, values: MatchedValue[]) => boolean;

export type PatternOptions = Pick<SearchQuery, 'matchCase' | 'wholeWord'>;

export function compilePattern(source: string, field: keyof SearchCriteria, options: PatternOptions): RegExp {
  const flags = options.matchCase ? '' : 'i';
  try {
    // Compiled bare first: the group around it would balance a pattern such as `a)(b`.
    const pattern = new RegExp(source, flags);
    return options.wholeWord ? new RegExp(`^(?:${source})$`, flags) : pattern;
  } catch (error) {
    const cause = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    throw new SearchError(field, `"${source}" is not a regular expression: ${cause}.`);
  }
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function unquote(text: string): string {
  return /^"(.*)"$/s.exec(text)?.[1] ?? text;
}

/** Tests the two names of a kind, role or attribute, once for each. */
export function elementTest(pattern: RegExp): (element: MetaElement | undefined) => boolean {
  const verdicts = new Map<MetaElement | undefined, boolean>([[undefined, false]]);
  return (element) => {
    let verdict = verdicts.get(element);
    if (verdict === undefined) {
      verdict = pattern.test(element!.name) || pattern.test(element!.displayName);
      verdicts.set(element, verdict);
    }
    return verdict;
  };
}

/** A value as the attribute browser shows it. */
export function displayedValue(attribute: Attribute, value: AttributeValue): string {
  return attribute.items.find((item) => item.value === value)?.displayName ?? formatValue(value);
}

export function addValue(values: MatchedValue[], name: string, text: string): void {
  if (!values.some((value) => value.name === name)) values.push({ name, text });
}
