import type { Attribute, AttributeValue, MetaElement } from '../paradigm/paradigm.js';
import { formatValue } from '../paradigm/values.js';
import { StoppablePattern } from '../patterns/index.js';
import type { GmeObject } from '../project/object.js';
import { type MatchedValue, type SearchCriteria, SearchError, type SearchQuery } from './query.js';

/** Says whether an object matches, and adds the attributes that did to `values`. */
export type Test = (object: GmeObject, values: MatchedValue[]) => boolean;

export type PatternOptions = Pick<SearchQuery, 'matchCase' | 'wholeWord'>;

type Pattern = Pick<RegExp, 'test'>;

const TIME_LIMIT = 2000;
const STEPS_BETWEEN_CLOCK_READS = 10_000;

export function compilePattern(
  source: string,
  field: keyof SearchCriteria,
  options: PatternOptions,
): Pattern {
  const flags = options.matchCase ? '' : 'i';
  let pattern: StoppablePattern;
  try {
    // Compiled bare first: the group around it would balance a pattern such as `a)(b`.
    pattern = new StoppablePattern(source, flags);
    if (options.wholeWord) pattern = new StoppablePattern(`^(?:${source})$`, flags);
  } catch (error) {
    const cause = (error as Error).message.replace(/^.*: /s, '').toLowerCase();
    throw new SearchError(field, `"${source}" is not a regular expression: ${cause}.`);
  }
  let steps = 0;
  let deadline: number | undefined;
  const spend = (more: number): void => {
    if ((steps += more) < STEPS_BETWEEN_CLOCK_READS) return;
    steps = 0;
    deadline ??= performance.now() + TIME_LIMIT;
    if (performance.now() > deadline) throw new RangeError();
  };
  const test = (text: string): boolean => {
    try {
      return pattern.test(text, spend);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new SearchError(
        field,
        `"${source.slice(0, 80)}" takes too long to match. Use a simpler pattern.`,
      );
    }
  };
  return { test };
}

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function unquote(text: string): string {
  return /^"(.*)"$/s.exec(text)?.[1] ?? text;
}

/** Tests the two names of a kind, role or attribute, once for each. */
export function elementTest(pattern: Pattern): (element: MetaElement | undefined) => boolean {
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
