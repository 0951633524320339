import { join } from 'node:path';
import ts from 'typescript';
import { repositoryRoot } from '../../../../../tests/support/node.js';

/** Runs `tsc --strict` on modules given as text, which may import `gme-toolkit/core`. Gives each error as a line. */
export function typeErrors(modules: Record<string, string>, more: ts.CompilerOptions = {}): string[] {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    paths: { 'gme-toolkit/core': [join(repositoryRoot, 'packages/core/src/index.ts')] },
    ...more,
  };
  const texts = new Map(
    Object.entries(modules).map(([name, text]) => [join(repositoryRoot, name).replaceAll('\\', '/'), text]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()].flatMap((path) => {
    const file = program.getSourceFile(path)!;
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    return errors.map(({ start = 0, messageText }) => {
      const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]!.trim();
      return `${path.split('/').at(-1)}: ${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ').slice(0, 400)}`;
    });
  });
}
