import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import { compileAttributeTerms } from './attribute-terms.js';
import { parseSearch, wordsOf } from './one-line.js';
import {
  addValue,
  compilePattern,
  displayedValue,
  elementTest,
  escapePattern,
  type PatternOptions,
  type Test,
  unquote,
} from './patterns.js';
import type { MatchedValue, SearchCriteria, SearchHit, SearchQuery } from './query.js';

function compileWord(word: string, options: PatternOptions): Test {
  const pattern = compilePattern(escapePattern(unquote(word)), 'text', options);
  const isKind = elementTest(pattern);
  return (object, values) => {
    if (pattern.test(object.name) || isKind(object.kind)) return true;
    for (const attribute of object.attributes) {
      const text = displayedValue(attribute, object.get(attribute.name));
      if (!pattern.test(text)) continue;
      addValue(values, attribute.displayName, text);
      return true;
    }
    return false;
  };
}

/** Gives undefined when no field is filled. */
function compileCriteria(criteria: SearchCriteria, options: PatternOptions): Test | undefined {
  const tests: Test[] = [];
  if (criteria.name) {
    const pattern = compilePattern(criteria.name, 'name', options);
    tests.push((object) => pattern.test(object.name));
  }
  for (const field of ['kind', 'role'] as const) {
    if (!criteria[field]) continue;
    const matches = elementTest(compilePattern(criteria[field], field, options));
    tests.push((object) => matches(object[field]));
  }
  if (criteria.attribute?.trim()) tests.push(compileAttributeTerms(criteria.attribute, options));
  for (const word of wordsOf(criteria.text ?? '')) tests.push(compileWord(word, options));
  if (tests.length === 0) return undefined;
  return (object, values) => {
    const before = values.length;
    if (tests.every((test) => test(object, values))) return true;
    if (values.length > before) values.length = before;
    return false;
  };
}

function compileQuery(query: SearchQuery): Test {
  const first = compileCriteria(query, query);
  const second = compileCriteria(query.second ?? {}, query);
  if (!first || !second) return first ?? second ?? (() => true);
  if (query.combine === 'or') return (object, values) => first(object, values) || second(object, values);
  if (query.combine === 'xor') return (object, values) => first(object, values) !== second(object, values);
  return (object, values) => first(object, values) && second(object, values);
}

function candidates(project: Project, { within, among }: SearchQuery): Iterable<GmeObject> {
  if (!within) return among ? new Set(among) : project.root.descendants();
  const scope = new Set<GmeObject>();
  for (const top of within) {
    if (scope.has(top) || !top.exists) continue;
    scope.add(top);
    for (const object of top.descendants()) scope.add(object);
  }
  return among ? [...new Set(among)].filter((object) => scope.has(object)) : scope;
}

/** Whole names first, then names that start with the text or hold it, then kinds, then values. */
function ranked(hits: readonly SearchHit[], text: string): SearchHit[] {
  const wanted = wordsOf(text).map(unquote).join(' ').toLowerCase();
  const ranks: SearchHit[][] = [[], [], [], [], []];
  for (const hit of hits) {
    const name = hit.object.name.toLowerCase();
    const place = name.indexOf(wanted);
    ranks[name === wanted ? 0 : place === 0 ? 1 : place > 0 ? 2 : hit.values.length === 0 ? 3 : 4]!.push(hit);
  }
  return ranks.flat();
}

/**
 * Finds objects, in the order of the containment tree; a query with `text` gives the best matches first.
 * A string is read by `parseSearch`. Throws a SearchError for a pattern or term that cannot be understood.
 */
export function search(project: Project, query: string | SearchQuery): SearchHit[] {
  if (typeof query === 'string') query = parseSearch(query);
  const { text, metaKinds, refersTo, limit = Infinity } = query;
  const matches = compileQuery(query);
  const hits: SearchHit[] = [];
  for (const object of candidates(project, query)) {
    if (hits.length >= limit && !text) break;
    if (!object.exists || (metaKinds && !metaKinds.includes(object.metaKind))) continue;
    if (refersTo !== undefined && (object.metaKind !== 'reference' || (object.target ?? null) !== refersTo))
      continue;
    const values: MatchedValue[] = [];
    if (matches(object, values)) hits.push({ object, values });
  }
  return text ? ranked(hits, text).slice(0, limit) : hits;
}
