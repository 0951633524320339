// Last passes over the chunk that every page loads. They are too slow for the others, and matter less there.
import { posix } from 'node:path';
import { minify } from 'terser';
import { minifySync, parseAst } from 'vite';
import { withArrows } from './arrows.js';
import { hiddenNames } from './hidden-names.js';

/** Each minifier finds savings that the other leaves, and Vite's has the better names for gzip. */
async function minifyAgain({ fileName, code }, names) {
  const compressed = await minify(code, {
    module: true,
    ecma: 2020,
    compress: { passes: 2, unsafe_arrows: true },
    mangle: { toplevel: false, properties: { regex: new RegExp(`^(${names.join('|')})$`) } },
  });
  return minifySync(fileName, compressed.code, { module: true, compress: { target: 'es2022' } }).code;
}

function replaceNodes(code, replacements) {
  for (const [{ start, end }, text] of replacements.toReversed())
    code = code.slice(0, start) + text + code.slice(end);
  return code;
}

/** Hundreds of `export { a as b }` compress badly, so the chunk exports its own names, and its importers follow. */
function exportOwnNames(shared, chunks) {
  const list = parseAst(shared.code).body.find(({ type }) => type === 'ExportNamedDeclaration');
  const ownNames = new Map(list.specifiers.map(({ exported, local }) => [exported.name, local.name]));
  const declared = (name) =>
    shared.code.search(new RegExp(String.raw`[ ,*]${name.replaceAll('$', '\\$')}[=(]`));
  const names = [...new Set(ownNames.values())].sort((a, b) => declared(a) - declared(b));
  shared.code = replaceNodes(shared.code, [[list, `export{${names}};`]]);
  for (const chunk of chunks.filter(({ imports }) => imports.includes(shared.fileName))) {
    const specifiers = parseAst(chunk.code)
      .body.filter(({ source }) => source && posix.basename(source.value) === posix.basename(shared.fileName))
      .flatMap((statement) => statement.specifiers);
    chunk.code = replaceNodes(
      chunk.code,
      specifiers.map((specifier) => {
        const [outer, inner] = specifier.imported
          ? [specifier.imported, specifier.local]
          : [specifier.local, specifier.exported];
        if (!ownNames.has(outer.name))
          throw new Error(`${chunk.fileName} imports the shared chunk in an unknown way.`);
        return [specifier, `${ownNames.get(outer.name)} as ${inner.name}`];
      }),
    );
  }
}

/** Turns the entry's `import { a as b }` and `export { b as name }` into `export { a as name } from`. */
function exportDirectly(entry) {
  const [first, ...rest] = parseAst(entry.code).body;
  const last = rest.at(-1);
  const imported = new Map(first.specifiers.map(({ local, imported }) => [local.name, imported.name]));
  if (!last.specifiers.every(({ local }) => imported.has(local.name))) return;
  const middle = entry.code.slice(first.end, last.start);
  const used = middle.match(/[\w$]+/g).filter((name) => imported.has(name));
  const from = (pairs) =>
    `{${pairs.map(([local, name]) => `${imported.get(local)} as ${name}`)}}from${first.source.raw};`;
  const exports = last.specifiers.map(({ local, exported }) => [local.name, exported.name]);
  entry.code = `import${from([...new Set(used)].map((name) => [name, name]))}${middle}export${from(exports)}`;
}

export function shrinkChunk(name) {
  return {
    name: 'gme-shrink-chunk',
    enforce: 'post',
    renderChunk: (code, chunk) => (chunk.name === name ? withArrows(code) : undefined),
    generateBundle: {
      order: 'post',
      async handler(options, bundle) {
        const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
        const shared = chunks.find((chunk) => chunk.name === name);
        const libraries = Object.entries(shared.modules).filter(([id]) => id.includes('/node_modules/'));
        const foreign = [
          ...chunks.filter((chunk) => chunk !== shared),
          ...libraries.map(([, module]) => module),
        ];
        shared.code = await minifyAgain(shared, hiddenNames(foreign.map(({ code }) => code ?? '')));
        exportOwnNames(shared, chunks);
        exportDirectly(bundle['gme.js']);
      },
    },
  };
}
