import { createProject, defineParadigm, readProject, writeProject, type Project } from '@gme/core';
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { piecesOf, translatorFor } from './core/translate.js';
import { english } from '../english.js';

const filesIn = (path: string): string[] =>
  path.endsWith('.ts')
    ? [path]
    : readdirSync(path, { recursive: true, encoding: 'utf8' })
        .map((file) => `${path}/${file.replaceAll('\\', '/')}`)
        .filter((file) => /(?<!test|stories)\.ts$/.test(file) && !file.includes('/testing/'));

/** Where the sentences that reach end users are written. */
const SPEAKING = [
  ...'appearance/annotation-edits.ts clipboard components/interpreter.ts edits layout library merge migration/remove.ts migration/rename.ts project/open.ts project/problems.ts rules search transactions/journal.ts'
    .split(' ')
    .map((path) => `core/src/${path}`),
  'ocl/src/manager',
  'collab/src/collaboration.ts',
  'elements/src/drag/transfer.ts',
];
/** These have a few such sentences among others. */
const ALSO = ['core/src/formats/read-xme.ts', 'core/src/paradigm/define/constraints.ts'];

/** Mistakes of a program, which a user of the elements cannot make, and what is no sentence. */
const NOT_FOR_USERS = [
  /^(Add|Edit|Show|Hide|Attach|Refresh|Detach|Change|Delete|\{\}) (annotation|library|constraint)( \S+)?$/,
  /^(Edits by others|name \{\}|The copied text|copied text|\{\} more)$/,
  /^\{\} is (no model|not a (connection|\{\}))/,
  /^(A connection's ends are|Choose objects of one|Cannot \{\} inside|A transaction cannot be async)/,
  /^(A change is malformed|This project is shared|A project cannot be shared|The shared project is damaged)/,
  /^(The function gave|This constraint is written in OCL|A violation policy|A depth is|The depth must)/,
  /^(A closure follows|The mode is|The rules? |No rule can|Add a rule|the new paradigm)/,
  /cannot name a generated file|was generated twice/,
];

/** Each string in the files, with `{}` for its values. */
function literalsIn(paths: string[]): Set<string> {
  const found = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) found.add(node.text);
    else if (ts.isTemplateExpression(node))
      found.add(
        [node.head, ...node.templateSpans.map((span) => span.literal)].map(({ text }) => text).join('{}'),
      );
    ts.forEachChild(node, visit);
  };
  for (const file of paths.flatMap((path) => filesIn(`packages/${path}`)))
    visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

/** Gives the literals that a text can be put together from, or undefined if it cannot be. */
function composer(literals: Iterable<string>) {
  const templates = [...literals].filter((each) => each.replaceAll('{}', '')).map((each) => each.split('{}'));
  const known = new Map<string, string[] | undefined>([
    ['', []],
    ['{}', []],
  ]);
  const fill = (text: string, [piece, ...rest]: string[]): string[] | undefined => {
    if (!text.startsWith(piece!) || !text.endsWith(rest.at(-1) ?? '')) return undefined;
    if (rest.length === 0) return text === piece ? [] : undefined;
    for (let end = piece!.length; end <= text.length; end++) {
      const after = text.startsWith(rest[0]!, end) && fill(text.slice(end), rest);
      const value = after && compose(text.slice(piece!.length, end));
      if (value) return [...value, ...after];
    }
    return undefined;
  };
  const compose = (text: string): string[] | undefined => {
    if (known.has(text)) return known.get(text);
    known.set(text, undefined);
    const ways = templates.flatMap((pieces) => {
      const inner = pieces.every((piece) => text.includes(piece)) && fill(text, pieces);
      return inner ? [pieces.join('{}'), ...inner] : [];
    });
    return known.set(text, ways.length > 0 ? ways : undefined).get(text);
  };
  return compose;
}

describe('the list of interface text', () => {
  it('has every feature', () => {
    const features = filesIn('packages/elements/src').flatMap((file) =>
      Array.from(readFileSync(file, 'utf8').matchAll(/defineMessages\('(\w+)'/g), (match) => match[1]),
    );
    expect(Object.keys(english).sort()).toEqual([...new Set(features)].sort());
  });

  it("has exactly core's sentences: after changing one, change it in elements/src/text/core too", () => {
    const spoken = literalsIn(SPEAKING);
    const compose = composer([...spoken, ...literalsIn(ALSO)]);
    const listed = [english.refusals, english.reports, english.conflicts]
      .flatMap((messages) => Object.values(messages))
      .map((message) => piecesOf(message).join('{}'));
    const used = new Set(listed.flatMap((text) => compose(text) ?? []));
    const isProse = (text: string) => /[a-z]{2} [a-z{]|\} [a-z]{2}|^A [a-z]/.test(text);
    expect({
      outdated: listed.filter((text) => !compose(text)),
      missing: [...spoken].filter(
        (text) => isProse(text) && !used.has(text) && !NOT_FOR_USERS.some((pattern) => pattern.test(text)),
      ),
    }).toEqual({ outdated: [], missing: [] });
  });
});

describe("translating core's messages", () => {
  /** A language in which each message is its key and its values. */
  const keys = Object.fromEntries(
    Object.entries(english).map(([feature, messages]) => [
      feature,
      Object.fromEntries(
        Object.entries(messages).map(([key, message]) => [
          key,
          typeof message === 'string' ? key : (...values: string[]) => `${key}(${values.join('|')})`,
        ]),
      ),
    ]),
  );
  const translate = translatorFor(keys);

  it('tells every message from all others', () => {
    for (const [key, message] of [english.refusals, english.reports, english.conflicts].flatMap(
      Object.entries,
    )) {
      const values = ['Pump "a"', 'b', 'c', 'd'].slice(0, piecesOf(message).length - 1);
      const text = typeof message === 'string' ? message : message(...values);
      expect(translate(text)).toBe(values.length > 0 ? `${key}(${values.join('|')})` : key);
    }
  });

  it('reaches lists and messages inside messages, and leaves names and other text alone', () => {
    const language = (mode: string[]) =>
      defineParadigm({ name: 'P', kinds: { Line: { contains: ['Pump'] }, Pump: { attributes: { mode } } } });
    const project: Project = createProject(language(['old']));
    const pump = project.root.create('Line').create('Pump', { name: 'x or y', attributes: { mode: 'old' } });
    const { problems } = readProject(writeProject(project, 'json'), { paradigm: language([...'abcdefgh']) });
    expect(translate(problems[0]!.message)).toBe(
      'about(Pump "x or y"|needsItem(Mode|or("a", "b", "c", "d", "e", "f"|more(2))|"old"))',
    );
    expect(translate(pump.refusalTo('create')!)).toBe('noContainer(Pump "x or y")');
    expect(translate('Note: pumps or valves')).toBe('Note: pumps or valves');
    expect(translatorFor({})(problems[0]!.message)).toBe(problems[0]!.message);
  });
});
