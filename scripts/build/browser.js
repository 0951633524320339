// Bundles the compiled modules, with their libraries, for pages that have no bundler.
import { mkdirSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'vite';
import { BROWSER_SOURCE, outputPath, readJson } from './workspaces.js';

/** What each chunk is made of, for the size report. */
export const CHUNKS_FILE = '.cache/browser-chunks.json';

const LICENSES = 'THIRD-PARTY-LICENSES.md';

/** gme.js, and the files beside it that share its modules. */
const ENTRIES = {
  gme: outputPath(BROWSER_SOURCE),
  // The query makes each a module of its own. Were an index an entry, all that imports it would load all of it.
  core: `${resolve('dist/core/index.js')}?entry`,
  decorators: `${resolve('dist/decorators/index.js')}?entry`,
  metamodel: 'dist/core/metamodel/index.js',
  ocl: 'dist/ocl/index.js',
};

/** The modules that gme.js runs code from before it loads anything on demand. A trial build tells. */
async function startingModules() {
  const withoutOnDemand = {
    name: 'gme-without-on-demand',
    enforce: 'pre',
    resolveId: (source, importer, { kind }) => (kind === 'dynamic-import' ? false : undefined),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [withoutOnDemand],
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input: ENTRIES.gme, preserveEntrySignatures: 'strict' },
    },
  });
  return Object.entries(output[0].modules).flatMap(([id, { renderedLength }]) =>
    renderedLength > 0 ? id : [],
  );
}

/**
 * Puts all that gme.js needs at once into one chunk, which compresses better than many and saves round trips.
 * The modules that register the elements stay out, so that a side entry can use the chunk and register nothing.
 */
async function mainChunk() {
  const registering = new Set(readJson('package.json').sideEffects.map((file) => resolve(file)));
  const needed = new Set((await startingModules()).filter((id) => !registering.has(resolve(id))));
  return { name: 'toolkit', test: (id) => needed.has(id) };
}

/** Vite wraps each `import()` in a helper for preloading, even with preloading off. */
const withoutPreloading = {
  name: 'gme-without-preloading',
  enforce: 'pre',
  transform: {
    filter: { id: /vite\/preload-helper/ },
    handler: () => 'export const __vitePreload = (load) => load();',
  },
};

/** Each chunk's modules and their lengths, by its file name. */
export function modulesOfChunks(output) {
  const lengths = (modules) =>
    Object.entries(modules).map(([id, { renderedLength }]) => [relative('.', id), renderedLength]);
  return Object.fromEntries(
    output
      .filter(({ type }) => type === 'chunk')
      .map(({ fileName, modules }) => [fileName, lengths(modules)]),
  );
}

export async function buildBrowserBundle() {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    // Chunks and the layout worker are found relative to the bundle, wherever it is served from.
    base: './',
    plugins: [withoutPreloading],
    worker: { format: 'es' },
    build: {
      outDir: 'dist/browser',
      assetsDir: 'chunks',
      target: 'es2022',
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      license: { fileName: LICENSES },
      rolldownOptions: {
        input: ENTRIES,
        preserveEntrySignatures: 'strict',
        checks: { pluginTimings: false },
        output: { entryFileNames: '[name].js', codeSplitting: { groups: [await mainChunk()] } },
      },
    },
  });
  mkdirSync('.cache', { recursive: true });
  writeFileSync(CHUNKS_FILE, JSON.stringify(modulesOfChunks(output)));
}
