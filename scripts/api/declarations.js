// The published declarations, read from dist/. API Extractor would repeat core's types in each entry point's report.
import { posix, relative } from 'node:path';
import ts from 'typescript';
import { outputPath, publishedEntryPoints } from '../build/workspaces.js';

const printer = ts.createPrinter({ removeComments: true });
const byName = (a, b) => (a.name < b.name ? -1 : 1);
const isOurs = (node) => relative('.', node.getSourceFile().fileName).startsWith('dist');

/** Users extend only WorkspaceElement, so no other class promises its protected members or its styles. */
function isHidden(member) {
  if (member.name && ts.isPrivateIdentifier(member.name)) return true;
  const flags = ts.isConstructorDeclaration(member) ? 0 : ts.getCombinedModifierFlags(member);
  if (flags & ts.ModifierFlags.Private) return true;
  const isForHeirs = flags & ts.ModifierFlags.Protected || member.name?.text === 'styles';
  return !!isForHeirs && member.parent.name?.text !== 'WorkspaceElement';
}

/** A symbol's declarations, less the members that no user can reach. */
function statementsOf(symbol) {
  return symbol.declarations.filter(isOurs).map((node) => {
    if (ts.isVariableDeclaration(node)) return node.parent.parent;
    if (!ts.isClassDeclaration(node)) return node;
    const { modifiers, name, typeParameters, heritageClauses, members } = node;
    const shown = members.filter((member) => !isHidden(member));
    return ts.factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, shown);
  });
}

function textOf(statements) {
  return statements
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, ts.getOriginalNode(node).getSourceFile()))
    .map((text) =>
      text.replace(/^(export )?(default )?(declare )?/, '').replaceAll(/import\("\.[^"]*"\)\./g, ''),
    )
    .join('\n');
}

/**
 * For each entry point: `own`, the declarations that it is the first to export; `repeated`, the names that an earlier
 * one exports too; and `unnamed`, the types that its declarations lead to but that no entry point exports.
 */
export function readDeclarations() {
  // An entry point that only gathers others comes after them.
  const rank = ({ subpath }) => ({ '.': 2, './elements': 1 })[subpath] ?? 0;
  const entries = publishedEntryPoints()
    .filter(({ source }) => source.endsWith('.ts'))
    .map((entry) => ({
      name: posix.join('gme-toolkit', entry.subpath),
      file: outputPath(entry.source).replace(/\.js$/, '.d.ts'),
      rank: rank(entry),
    }))
    .sort(
      (a, b) => a.rank - b.rank || +!a.name.includes('/core') - +!b.name.includes('/core') || byName(a, b),
    );
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const describe = (name, symbol) => ({
    name,
    symbol,
    text: textOf(statementsOf(symbol)),
    documented: symbol.getDocumentationComment(checker).length > 0,
    file: relative('.', symbol.declarations[0].getSourceFile().fileName),
  });

  const seen = new Set();
  for (const entry of entries) {
    Object.assign(entry, { own: [], repeated: [], unnamed: [] });
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry.file));
    for (const exported of checker.getExportsOfModule(module).sort(byName)) {
      const symbol = resolved(exported);
      const hasValue = !!(symbol.flags & ts.SymbolFlags.Value);
      const typeOnly = hasValue && exported.declarations.some(ts.isTypeOnlyExportDeclaration);
      if (seen.has(symbol) || !symbol.declarations.some(isOurs)) entry.repeated.push(exported.name);
      else entry.own.push({ ...describe(exported.name, symbol), typeOnly, isValue: hasValue && !typeOnly });
      seen.add(symbol);
    }
  }

  for (const entry of entries) {
    const visit = (node) => {
      const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      const symbol = found && resolved(found);
      const declaration = symbol?.declarations?.[0];
      const statement =
        declaration && (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration);
      if (statement?.parent && ts.isSourceFile(statement.parent) && isOurs(statement) && !seen.has(symbol)) {
        seen.add(symbol);
        entry.unnamed.push(describe(symbol.name, symbol));
        statementsOf(symbol).forEach(visit);
      }
      ts.forEachChild(node, visit);
    };
    for (const { symbol } of entry.own) statementsOf(symbol).forEach(visit);
    entry.unnamed.sort(byName);
  }

  const ours = program.getSourceFiles().filter(isOurs);
  const globals = ours.flatMap(({ statements }) => statements.filter(ts.isModuleDeclaration));
  const faults = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  return {
    entries,
    globals: globals.map((node) => `declare ${textOf([node])}`).sort(),
    faults: ts.formatDiagnostics(faults, ts.createCompilerHost({})),
  };
}
