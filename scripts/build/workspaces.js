// How the workspaces become the one published package: packages/NAME/src/x.ts is dist/NAME/x.js.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';

/** The workspace whose entry is the package's own. */
const MAIN = 'toolkit';

/** The subpaths that register the elements. */
const REGISTERING = ['.', './elements', './collab/presence'];

export const COMMAND_SOURCE = 'packages/cli/src/main.ts';
export const BROWSER_SOURCE = 'packages/toolkit/src/browser.ts';

export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

function workspaceNames() {
  return readdirSync('packages').filter((name) => existsSync(`packages/${name}/package.json`));
}

/** Each export of each workspace: how source imports it, its subpath in the package, and its file. */
export function entryPoints() {
  return workspaceNames().flatMap((name) =>
    Object.entries(readJson(`packages/${name}/package.json`).exports).map(([key, file]) => ({
      specifier: posix.join('@gme', name, key),
      subpath: name === MAIN ? key : `./${posix.join(name, key)}`,
      source: posix.join('packages', name, file),
    })),
  );
}

/** The entry points that users get. Those below `internal` serve only the other workspaces. */
export function publishedEntryPoints() {
  return entryPoints().filter(({ subpath }) => !subpath.includes('/internal'));
}

/** Source files by the names that users import, so that demos and examples can use those names with no build. */
function publishedSources() {
  return new Map(
    publishedEntryPoints().map(({ subpath, source }) => [posix.join('gme-toolkit', subpath), source]),
  );
}

/** `publishedSources` as Vite's `resolve.alias`. */
export function sourceAliases() {
  return Array.from(publishedSources(), ([name, source]) => ({
    find: new RegExp(`^${name}$`),
    replacement: resolve(source),
  }));
}

/** `publishedSources` as TypeScript's `paths`. */
export function sourcePaths() {
  return Object.fromEntries(Array.from(publishedSources(), ([name, source]) => [name, [`./${source}`]]));
}

/** The files under the workspaces' src/ that are neither tests nor stories. */
export function sourceFiles() {
  return workspaceNames()
    .filter((name) => existsSync(`packages/${name}/src`))
    .flatMap((name) =>
      readdirSync(`packages/${name}/src`, { recursive: true }).map(
        (file) => `packages/${name}/src/${file.replaceAll('\\', '/')}`,
      ),
    )
    .filter((file) => /\.\w+$/.test(file) && !/\.(test|stories)\.ts$|\.mdx$|\/testing\//.test(file))
    .sort();
}

export function isWorker(file) {
  return file.endsWith('worker.ts');
}

/** A path outside the workspaces stays where it is. */
export function outputPath(source) {
  return source.replace(/^packages\/([^/]+)\/src\//, 'dist/$1/').replace(/(?<!\.d)\.ts$/, '.js');
}

/** Modules that do something when imported. Bundlers may drop any other whose exports go unused. */
function modulesWithEffects() {
  const entries = entryPoints();
  const found = new Set(
    entries.filter(({ subpath }) => REGISTERING.includes(subpath)).map(({ source }) => source),
  );
  for (const file of sourceFiles()) {
    if (isWorker(file)) found.add(file);
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(/^import '(.+)';$/gm)) {
      const source = specifier.startsWith('.')
        ? posix.join(posix.dirname(file), specifier)
        : entries.find((entry) => entry.specifier === specifier)?.source;
      if (source) found.add(source);
    }
  }
  return [...new Set([...found].map((file) => `./${outputPath(file)}`))].sort();
}

/** The fields of the root package.json that follow from the workspaces. */
export function derivedFields() {
  const entries = publishedEntryPoints().sort((a, b) => (a.subpath < b.subpath ? -1 : 1));
  const exports = entries.map(({ subpath, source }) => {
    const file = `./${outputPath(source)}`;
    return [subpath, file.endsWith('.js') ? { types: file.replace(/\.js$/, '.d.ts'), default: file } : file];
  });
  return {
    exports: {
      ...Object.fromEntries(exports),
      './dist/browser/*': './dist/browser/*',
      './custom-elements.json': './dist/custom-elements.json',
      './package.json': './package.json',
    },
    sideEffects: ['./dist/browser/*', ...modulesWithEffects()],
  };
}
