import type { Attribute, AttributeValue } from '../paradigm/paradigm.js';
import { parseValue } from '../paradigm/values.js';
import type { GmeObject } from '../project/object.js';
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
import { SearchError } from './query.js';

const TERM = /^((?:"[^"]*"|[^"<>=])*?)(?:(<=|>=|!=|==|[<>=])(.*))?$/s;

const IDENTITIES: Readonly<Record<string, (object: GmeObject) => string>> = {
  _id: (object) => object.id,
  _guid: (object) => object.guid,
  _abspath: (object) => object.absolutePath,
};

/** Terms at even places, `&` and `|` at odd ones. Inside quotes, brackets or an absolute path these are text. */
function splitTerms(text: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/\\.|"[^"]*"|\|kind=[^|]*\|relpos=|\[(?:\\.|[^\]\\])*\]|&&|\|\||./gs)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    if (depth <= 0 && /^[&|]+$/.test(token)) pieces.push(token[0]!, '');
    else pieces[pieces.length - 1] += token;
  }
  return pieces;
}

type Comparison = (value: AttributeValue, attribute?: Attribute) => boolean;

function ordering(operator: string, operand: string): Comparison {
  const bound = parseValue('double', operand) as number | undefined;
  if (bound === undefined) {
    throw new SearchError('attribute', `${operator} compares numbers, and "${operand}" is not one.`);
  }
  return (value) =>
    typeof value === 'number' &&
    ((operator[0] === '<' ? value < bound : value > bound) || (operator[1] === '=' && value === bound));
}

function equality(operand: string, options: PatternOptions): Comparison {
  const number = parseValue('double', operand);
  const flag = /^(true|yes|1)$/i.test(operand) || (/^(false|no|0)$/i.test(operand) ? false : undefined);
  // `+1` is a number but no pattern. Nothing after the operator asks for an empty value.
  const source = number === undefined ? operand || '^$' : operand.replace(/[+.]/g, '\\$&');
  const pattern = compilePattern(source, 'attribute', options);
  return (value, attribute) => {
    if (typeof value === 'number') return value === number;
    if (typeof value === 'boolean') return value === flag;
    return (
      pattern.test(value) || (attribute?.type === 'enum' && pattern.test(displayedValue(attribute, value)))
    );
  };
}

function comparison(operator: string | undefined, operand: string, options: PatternOptions): Comparison {
  if (operator === undefined) return () => true;
  if (/[<>]/.test(operator)) return ordering(operator, operand);
  const equals = equality(operand, options);
  return operator === '!=' ? (value, attribute) => !equals(value, attribute) : equals;
}

function compileTerm(term: string, options: PatternOptions): Test {
  const [matched, left = '', operator, right = ''] = TERM.exec(term) ?? [];
  if (matched === undefined) throw new SearchError('attribute', `A quote is not closed in ${term}.`);
  const name = unquote(left.trim());
  if (!name) {
    throw new SearchError(
      'attribute',
      'Each term needs the name of an attribute, as in: gain > 2 & unit = dB',
    );
  }
  const operand = unquote(right.trim());

  if (Object.hasOwn(IDENTITIES, name)) {
    // A pasted absolute path is full of signs that mean something in a pattern.
    const isPath = operand.includes('|relpos=');
    const holds = comparison(operator, isPath ? `^${escapePattern(operand)}$` : operand, options);
    return (object, values) => {
      const text = IDENTITIES[name]!(object);
      const found = holds(text);
      if (found) addValue(values, name, text);
      return found;
    };
  }

  const isNamed = elementTest(compilePattern(name, 'attribute', options));
  const holds = comparison(operator, operand, options);
  return (object, values) => {
    let found = false;
    for (const attribute of object.attributes) {
      if (!isNamed(attribute)) continue;
      const value = object.get(attribute.name);
      if (!holds(value, attribute)) continue;
      addValue(values, attribute.displayName, displayedValue(attribute, value));
      found = true;
    }
    return found;
  };
}

/** `a & b | c` means `a & (b | c)`, as in GME. */
export function compileAttributeTerms(text: string, options: PatternOptions): Test {
  const pieces = splitTerms(text);
  const terms = pieces.filter((_, index) => index % 2 === 0).map((term) => compileTerm(term, options));
  return (object, values) => {
    for (let index = 0; ; index++) {
      const found = terms[index]!(object, values);
      const joint = pieces[2 * index + 1];
      if (joint === undefined || found === (joint === '|')) return found;
    }
  };
}
