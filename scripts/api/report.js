// The text of each file in api/.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { readJson } from '../build/workspaces.js';

const HEADING = '// Generated from the build by `npm run update-api`.';

function entryReport({ name, own, repeated, unnamed }) {
  const exported = ({ text, typeOnly }) =>
    `${typeOnly ? '// Exported as a type only.\n' : ''}${text.replaceAll(/^(?=\w)/gm, 'export ')}`;
  return [
    `${HEADING}\n// ${name}`,
    ...(repeated.length > 0 ? [`// Declared elsewhere:\nexport {\n    ${repeated.join(',\n    ')}\n};`] : []),
    ...own.map(exported),
    ...(unnamed.length > 0 ? ['// What those declarations refer to. These names are not exported.'] : []),
    ...unnamed.map(({ text }) => text),
  ].join('\n\n');
}

/** The names that pages use in markup and style sheets. */
function markupReport() {
  const elements = readJson('dist/custom-elements.json')
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
  const linesOf = (element) =>
    Object.entries({
      attributes: 'attribute',
      events: 'event',
      slots: 'slot',
      cssParts: 'part',
      cssProperties: 'token',
    }).flatMap(([key, word]) =>
      (element[key] ?? []).map(({ name }) => `  ${word} ${name || '(default)'}`).sort(),
    );
  const shared = linesOf(elements[0]).filter((line) =>
    elements.every((each) => linesOf(each).includes(line)),
  );
  return [
    HEADING,
    ['Every element', ...shared].join('\n'),
    ...elements.map((element) =>
      [`<${element.tagName}>`, ...linesOf(element).filter((line) => !shared.includes(line))].join('\n'),
    ),
  ].join('\n\n');
}

/** What the files for pages with no bundler export. Their types are those of the entry points. */
function bundleReport() {
  const sections = readdirSync('dist/browser')
    .filter((file) => file.endsWith('.js'))
    .sort()
    .map((file) => {
      const { statements } = ts.createSourceFile(
        file,
        readFileSync(`dist/browser/${file}`, 'utf8'),
        ts.ScriptTarget.Latest,
      );
      const names = statements
        .filter(ts.isExportDeclaration)
        .flatMap(({ exportClause }) => exportClause.elements.map(({ name }) => name.text));
      return [`dist/browser/${file}`, ...names.sort()].join('\n  ');
    });
  return [HEADING, ...sections].join('\n\n');
}

async function commandLineReport() {
  const { commands } = await import('../../dist/cli/commands.js');
  const sections = [];
  for (const { name, load } of commands) {
    const { operands, options } = (await load()).default;
    const flags = Object.entries(options).map(([flag, { short, value, required, multiple }]) =>
      [`  --${flag}`, short && `-${short}`, value, required && '(required)', multiple && '(repeats)']
        .filter(Boolean)
        .join(' '),
    );
    sections.push([['gme', name, ...operands].join(' '), ...flags.sort()].join('\n'));
  }
  return [HEADING, ...sections.sort()].join('\n\n');
}

/** Each file's text, by its name. */
export async function reportFiles({ entries, globals }) {
  return new Map(
    [
      ...entries.map((entry) => [
        `${entry.name.replace('gme-toolkit/', '').replaceAll('/', '-')}.txt`,
        entryReport(entry),
      ]),
      ['globals.txt', [HEADING, ...globals].join('\n\n')],
      ['browser-bundle.txt', bundleReport()],
      ['markup.txt', markupReport()],
      ['command-line.txt', await commandLineReport()],
    ].map(([name, text]) => [name, `${text}\n`]),
  );
}
