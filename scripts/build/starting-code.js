// Bundlers put a module into one chunk whole, though a page may need only one of its functions to start. This
// finds what gme.js needs before it loads anything on demand, and cuts the rest out into modules of its own.
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, parseAst } from 'vite';

const WORD = /\w+/g;
const [NOW, LATER] = ['?now', '?later'];

/** Lit's `live` needs two of the helpers for directives, which have no state. It gets a copy with only those. */
const withOwnHelpers = {
  name: 'gme-own-directive-helpers',
  enforce: 'pre',
  resolveId: (source, importer) =>
    source === '../directive-helpers.js' && importer.endsWith('/live.js')
      ? `${posix.join(importer, '..', source)}?live`
      : undefined,
};

/** What is left of each module in a trial build that follows no dynamic import. */
async function trialModules(input) {
  const withoutOnDemand = {
    name: 'gme-without-on-demand',
    enforce: 'pre',
    resolveId: (source, importer, { kind }) => (kind === 'dynamic-import' ? false : undefined),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [withoutOnDemand, withOwnHelpers],
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict' },
    },
  });
  return new Map(Object.entries(output[0].modules).filter(([, { renderedLength }]) => renderedLength > 0));
}

/** Undefined unless the statement is an import, or declares one function, class or constant. */
function describe(statement, code) {
  const text = code.slice(statement.start, statement.end);
  if (statement.type === 'ImportDeclaration')
    return { text, locals: statement.specifiers.map(({ local }) => local.name) };
  const declaration = statement.declaration ?? statement;
  const [only, second] = declaration.kind === 'const' ? declaration.declarations : [declaration];
  const name = declaration.kind === 'const' || !declaration.kind ? only.id?.name : undefined;
  if (!name || second) return undefined;
  return {
    name,
    isExported: declaration !== statement,
    text: `export ${code.slice(declaration.start, declaration.end)}`,
  };
}

/**
 * A module as two, and as one that exports what it did. What is `needed` is kept with all that it mentions, so a wrong
 * guess costs bytes and nothing else. Undefined where there is nothing to cut, or no plain way to.
 */
function cut(id, code, needed) {
  const statements = parseAst(code).body.map((statement) => describe(statement, code));
  if (statements.includes(undefined)) return undefined;
  const words = new Set(needed.match(WORD));
  const imports = statements.filter(({ name }) => !name);
  for (let count = 0; count < words.size;) {
    count = words.size;
    for (const { name, text } of statements)
      if (words.has(name)) text.match(WORD).forEach((word) => words.add(word));
  }
  const now = statements.filter(({ name }) => words.has(name));
  const later = statements.filter(({ name }) => name && !words.has(name));
  if (later.length === 0) return undefined;
  const from = (part, suffix) => `{ ${part.map(({ name }) => name)} } from ${JSON.stringify(id + suffix)};\n`;
  const exported = (part) => part.filter(({ isExported }) => isExported);
  const isUsed = ({ locals }) => locals.length === 0 || locals.some((local) => words.has(local));
  const textOf = (part) => part.map(({ text }) => text).join('\n');
  return [
    [id, `export ${from(exported(now), NOW)}export ${from(exported(later), LATER)}`],
    [id + NOW, textOf([...imports.filter(isUsed), ...now])],
    [id + LATER, `import ${from(now, NOW)}${textOf([...imports, ...later])}`],
  ];
}

/** Gives plugins that cut our modules, and a test for those that `input` then needs to start. */
export async function startingCode(input) {
  const modules = await trialModules(input);
  const ours = pathToFileURL('dist/').href;
  const parts = new Map();
  const plugin = {
    name: 'gme-starting-code',
    enforce: 'pre',
    resolveId: (source) => (parts.has(source) ? source : undefined),
    load: (id) => (parts.has(id) ? { code: parts.get(id), moduleSideEffects: false } : undefined),
    transform(code, id) {
      if (!modules.has(id) || !pathToFileURL(id).href.startsWith(ours)) return undefined;
      for (const [part, text] of cut(id, code, modules.get(id).code) ?? []) parts.set(part, text);
      return parts.get(id);
    },
  };
  return {
    plugins: [plugin, withOwnHelpers],
    isNeeded: (id) => (parts.has(id) ? id.endsWith(NOW) : modules.has(id)),
  };
}
