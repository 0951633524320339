// Compiles the workspaces to dist/, one module and one declaration file for each source file.
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import ts from 'typescript';
import { minifyTemplates } from './templates.js';
import {
  BROWSER_SOURCE,
  COMMAND_SOURCE,
  entryPoints,
  isWorker,
  outputPath,
  readJson,
  sourceFiles,
} from './workspaces.js';

/** Makes imports between workspaces relative, so that every subpath shares one copy of each module. */
function relink(text, file, sourcesBySpecifier) {
  for (const { fileName: specifier, pos } of ts
    .preProcessFile(text)
    .importedFiles.sort((a, b) => b.pos - a.pos)) {
    const target = specifier.startsWith('.')
      ? posix.join(posix.dirname(file), specifier)
      : sourcesBySpecifier.get(specifier);
    if (!target) continue;
    const path = posix.relative(posix.dirname(outputPath(file)), outputPath(target));
    const start = text.indexOf(specifier, pos);
    text =
      text.slice(0, start) +
      (path.startsWith('.') ? path : `./${path}`) +
      text.slice(start + specifier.length);
  }
  return text;
}

/** TypeScript repeats a long helper in each module with decorators. Ours are Lit's, one to a property, and define it themselves. */
function shortenDecorate(code) {
  const helper = 'const __decorate = ([decorate], target, key) => decorate(target, key);';
  return code.replace(/^var __decorate = [^]*?^\};/m, helper);
}

function prepareOutput(source) {
  const path = outputPath(source);
  mkdirSync(posix.dirname(path), { recursive: true });
  return path;
}

export function buildModules() {
  const entries = entryPoints();
  const sourcesBySpecifier = new Map(entries.map(({ specifier, source }) => [specifier, source]));
  const files = sourceFiles();
  const roots = [BROWSER_SOURCE, COMMAND_SOURCE, ...sourcesBySpecifier.values(), ...files.filter(isWorker)];

  // Types are checked by `npm run typecheck`; checking them again would double the time of an install.
  const { options } = ts.convertCompilerOptionsFromJson(readJson('tsconfig.json').compilerOptions, '.');
  const overrides = { noEmit: false, noCheck: true, declaration: true, incremental: false };
  const program = ts.createProgram(
    roots.filter((file) => file.endsWith('.ts')),
    { ...options, ...overrides, tsBuildInfoFile: undefined, paths: undefined },
  );
  const { diagnostics } = program.emit(undefined, (path, text) => {
    const file = relative('.', path).replaceAll('\\', '/');
    const linked = relink(text, file, sourcesBySpecifier);
    writeFileSync(
      prepareOutput(file),
      file.endsWith('.js') ? minifyTemplates(shortenDecorate(linked)) : linked,
    );
  });
  const faults = [...program.getSyntacticDiagnostics(), ...diagnostics];
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, ts.createCompilerHost(options)));

  for (const asset of files.filter((file) => !file.endsWith('.ts')))
    copyFileSync(asset, prepareOutput(asset));
  chmodSync(outputPath(COMMAND_SOURCE), 0o755);
}
