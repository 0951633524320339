// Type-checks every ```ts block of the README and docs/ against the built package, as a user's project would.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const pages = [
  ...readdirSync('.'),
  ...readdirSync('docs', { recursive: true }).map((file) => `docs/${file}`),
];

/** Each example poses as a file in the repository, where `gme-toolkit` names the package itself. */
const examples = new Map();
for (const page of pages.filter((file) => file.endsWith('.md'))) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: language, 2: code, index } of text.matchAll(
    /^ *```(tsx?|typescript)\n([\s\S]*?)^ *```$/gm,
  )) {
    const line = text.slice(0, index).split('\n').length + 1;
    examples.set(resolve(`${page}.${line}.${language === 'tsx' ? 'tsx' : 'ts'}`).replaceAll('\\', '/'), {
      page,
      line,
      code,
    });
  }
}

const { options } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    jsx: 'react-jsx',
    noEmit: true,
    skipLibCheck: true,
    target: 'ES2023',
    module: 'NodeNext',
    moduleDetection: 'force',
    types: ['node'],
  },
  '.',
);
const host = ts.createCompilerHost(options);
const readFile = host.readFile;
host.readFile = (path) => examples.get(path)?.code ?? readFile(path);

const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram([...examples.keys()], options, host));
for (const diagnostic of diagnostics) {
  const example = examples.get(diagnostic.file?.fileName);
  if (example) {
    const { line } = diagnostic.file.getLineAndCharacterOfPosition(diagnostic.start);
    const message = ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n');
    console.error(`${example.page}:${example.line + line}: ${message}`);
  } else {
    console.error(ts.formatDiagnostic(diagnostic, host));
  }
}
console.log(`${examples.size} examples, ${diagnostics.length} errors`);
if (diagnostics.length > 0 || examples.size === 0) process.exitCode = 1;
