import type { IToken } from 'chevrotain';
import { listTypes } from '../checker/overloads.js';
import type { Scope } from '../checker/scope.js';
import type { SourceRange } from '../diagnostics/diagnostics.js';
import { ITERATORS } from '../library/iterators.js';
import { endOf, vocabulary } from '../syntax/tokens.js';
import { TypeNames } from '../types/type-names.js';
import { Type } from '../types/types.js';
import { Dialect, type OclContext } from './dialect.js';

export interface Completion {
  readonly label: string;
  readonly sort: 'variable' | 'attribute' | 'role' | 'method' | 'iterator' | 'type' | 'enum' | 'keyword';
  /** A signature or a type. */
  readonly detail: string;
  /** For a method: whether any form of it has parameters. */
  readonly takesArguments?: boolean;
}

/** Every option replaces `range`, the part of a word before the cursor. Options are not filtered by it. */
export interface Completions {
  readonly range: SourceRange;
  readonly options: readonly Completion[];
}

const PROBE = 'cursor__';
const CLOSERS = new Map([
  ['(', ')'],
  ['{', '}'],
  ['if', 'then true else true endif'],
  ['then', 'else true endif'],
  ['else', 'endif'],
  ['let', 'in true'],
]);
const ENDS_CONSTRUCT = new Set([')', '}', 'then', 'else', 'endif', 'in']);
const ENDS_VALUE = new Set([
  'Name',
  'Integer',
  'Real',
  'String',
  'Enum',
  'true',
  'false',
  ')',
  '}',
  ']',
  'endif',
]);

function keywords(words: string): Completion[] {
  return words.split(' ').map((label) => ({ label, sort: 'keyword', detail: '' }));
}

/** The text that closes whatever is still open after these tokens. */
function closing(tokens: readonly IToken[]): string {
  const open: string[] = [];
  for (const [index, { image }] of tokens.entries()) {
    if (ENDS_CONSTRUCT.has(image)) open.pop();
    // Between an accumulator's `;` and the `|`, the iterator still lacks its body.
    if (image === ';') open.push('| true');
    if (image === '|' && open.at(-1) === '| true') open.pop();
    if (CLOSERS.has(image) && tokens[index - 1]?.image !== '.') open.push(CLOSERS.get(image)!);
  }
  return open.reverse().join(' ');
}

function featureOptions(scope: Scope, type: Type | undefined): Completion[] {
  const options: Completion[] = [];
  for (const [label, forms] of scope.library.featuresOf(type)) {
    const current = forms.filter((form) => !form.deprecated);
    const [first] = current;
    if (!first || !/^\w/.test(label) || ['not', 'xor', 'div', 'mod'].includes(label)) continue;
    const result = first.result instanceof Type ? first.result.toString() : '';
    const longest = current
      .map((form) => form.parameters ?? [])
      .reduce((one, other) => (other.length > one.length ? other : one));
    const detail = `${listTypes(longest)}${result && ` : ${result}`}`;
    options.push(
      first.parameters
        ? { label, sort: 'method', detail, takesArguments: longest.length > 0 }
        : { label, sort: 'attribute', detail: result },
    );
  }
  if (!type) return options;
  for (const label of type.element ? ITERATORS.keys() : [])
    options.push({ label, sort: 'iterator', detail: '(x | …)' });
  for (const way of scope.library.navigationsOf(type))
    options.push({ label: way.name, sort: 'role', detail: String(way.result) });
  return options;
}

function typeOptions(names: TypeNames, qualifier: string): Completion[] {
  return names
    .all()
    .filter((name) => name.startsWith(qualifier) && (qualifier !== '' || !name.startsWith('meta::')))
    .map((name) => ({
      label: name.slice(qualifier.length),
      sort: 'type',
      detail: names.find(name)?.supertype?.name ?? '',
    }));
}

function optionsAt(scope: Scope, receiver: Type | undefined): Completion[] {
  if (receiver) {
    const collected = receiver.element ? featureOptions(scope, receiver.element) : [];
    return featureOptions(scope, receiver).concat(
      collected.filter(({ sort }) => sort === 'attribute' || sort === 'role'),
    );
  }
  const variables = scope.variables.filter(({ name }) => name).reverse();
  return [
    variables.map(({ name, type }): Completion => ({
      label: name,
      sort: 'variable',
      detail: type.toString(),
    })),
    scope.names.paradigm ? [{ label: 'project', sort: 'variable', detail: 'gme::Project' } as const] : [],
    scope.implicitVariables().flatMap(({ type }) => featureOptions(scope, type)),
    featureOptions(scope, undefined),
    typeOptions(scope.names, ''),
    keywords('let if not true false'),
  ].flat();
}

/** The items of the enumeration attribute that stands before `= #`, or else of all. */
function enumOptions({ paradigm }: OclContext, tokens: readonly IToken[]): Completion[] {
  const attributes = paradigm?.kinds.flatMap((kind) => kind.attributes) ?? [];
  const compared = attributes.filter(({ name, type }) => type === 'enum' && name === tokens.at(-3)?.image);
  return (compared.length > 0 ? compared : attributes)
    .flatMap(({ name, items }) =>
      items.map(({ value }): Completion => ({ label: value, sort: 'enum', detail: name })),
    )
    .filter(({ label }) => /^[A-Za-z_]\w*$/.test(label));
}

function gather(before: string, context: OclContext): Completion[] {
  const { tokens, groups } = vocabulary().lexer.tokenize(before);
  const last = tokens.at(-1);
  const comment = groups['comments']?.at(-1);
  if (comment && endOf(comment) === before.length) return [];
  if (last?.tokenType.name === 'OpenString' || last?.image === 'let' || last?.image === ';') return [];
  if (last?.image === '#') return enumOptions(context, tokens);
  if (last?.image === ':' || last?.image === '::') {
    let start = tokens.length;
    while (tokens[start - 1]?.image === '::') start -= 2;
    const qualifier = tokens
      .slice(Math.max(0, start))
      .map((token) => token.image)
      .join('');
    return typeOptions(new TypeNames(context.paradigm, context.namespace), qualifier);
  }
  if (last && ENDS_VALUE.has(last.tokenType.name))
    return keywords('and or implies xor div mod then else endif in');

  let options: Completion[] = [];
  Dialect.of(context.paradigm).check(
    `${before}${PROBE} ${closing(tokens)}`,
    context,
    (name, scope, receiver) => {
      if (name.text === PROBE) options = optionsAt(scope, receiver);
    },
  );
  return options;
}

/** What could be written at `offset`. Only the text before it matters. */
export function complete(expression: string, offset: number, context: OclContext = {}): Completions {
  const end = Math.max(0, Math.min(offset, expression.length));
  let start = end;
  while (start > 0 && /\w/.test(expression[start - 1]!)) start--;
  const seen = new Set<string>();
  const all = /^\d/.test(expression.slice(start, end)) ? [] : gather(expression.slice(0, start), context);
  return { range: { start, end }, options: all.filter(({ label }) => seen.size < seen.add(label).size) };
}
