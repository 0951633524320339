import { Diagnostics, type Diagnostic } from '../diagnostics/diagnostics.js';
import { Grammar, SyntaxFault } from './grammar.js';
import { endOf, vocabulary } from './tokens.js';
import { childrenOf, type Expression, type Source } from './tree.js';

/** Later stages recurse over the tree; a chain of operators, calls or `let`s adds a level per link. */
const TALLEST_TREE = 1000;

export interface Parsed {
  /** Absent after a syntax error. */
  readonly source: Source | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

let grammar: Grammar | undefined;

function tooTall(root: Expression): Expression | undefined {
  const pending: [Expression, number][] = [[root, 1]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, level] = next;
    if (level > TALLEST_TREE) return node;
    for (const child of childrenOf(node)) if (child) pending.push([child, level + 1]);
  }
  return undefined;
}

function read(text: string, report: Diagnostics): Source | undefined {
  const { tokens, errors } = vocabulary().lexer.tokenize(text);
  for (const { offset, length } of errors) {
    const stray = text.slice(offset, offset + Math.min(length, 20));
    report.warn({ start: offset, end: offset + length }, `'${stray}' is no part of OCL and is skipped.`);
  }
  const open = tokens.find((token) => token.tokenType.name === 'OpenString');
  if (open) {
    report.error({ start: open.startOffset, end: endOf(open) }, 'This string is not closed on its line.');
    return undefined;
  }

  grammar ??= new Grammar();
  const source = grammar.read(tokens);
  const [error] = grammar.errors;
  if (error) {
    const last = tokens.at(-1);
    const token = error.token.image ? error.token : last;
    report.error({ start: token?.startOffset ?? 0, end: token ? endOf(token) : 0 }, error.message);
    return undefined;
  }
  const deepest = source && tooTall(source.body);
  if (!deepest) return source;
  report.error(deepest, `This is part of a chain of more than ${TALLEST_TREE} operations.`);
  return undefined;
}

export function parse(text: string): Parsed {
  const report = new Diagnostics(text, 'syntax');
  try {
    return { source: read(text, report), diagnostics: report.list };
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    report.error(fault.place, fault.message);
    return { source: undefined, diagnostics: report.list };
  }
}
