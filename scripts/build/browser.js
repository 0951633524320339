// Bundles the compiled modules, with their libraries, for pages that have no bundler.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'vite';
import { fetchTogether } from './fetch-together.js';
import { shrinkChunk } from './shrink.js';
import { startingCode } from './starting-code.js';
import { BROWSER_SOURCE, outputPath, readJson } from './workspaces.js';

/** What each chunk is made of, for the size report. */
export const CHUNKS_FILE = '.cache/browser-chunks.json';

const MAIN_CHUNK = 'toolkit';
const EDITING = 'dist/elements/editing/index.js';

/** Lit touches these as it loads. With stand-ins of the chunk's own, gme.js imports where there is no DOM. */
const WITHOUT_DOM =
  'const { HTMLElement = Object, CSSStyleSheet = class {}, document = { createTreeWalker() {} } } = globalThis;';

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

/**
 * Puts all that gme.js needs at once into one chunk, which compresses better than many and saves round trips.
 * The modules that register the elements stay out, so that a side entry can use the chunk and register nothing.
 */
function mainChunk(isNeeded) {
  const registering = new Set(readJson('package.json').sideEffects.map((file) => resolve(file)));
  return { name: MAIN_CHUNK, test: (id) => isNeeded(id) && !registering.has(resolve(id)) };
}

/** Vite wraps each `import()` in a helper for preloading, even with preloading off. */
const withoutPreloading = {
  name: 'gme-without-preloading',
  options(options) {
    return { ...options, plugins: options.plugins.filter(({ name }) => !/import-analysis/.test(name)) };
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

/** One hash in the folder's name serves caches as well as one in each of the many names that chunks spell out. */
function buildHash() {
  const hash = createHash('sha256');
  for (const folder of ['dist', 'scripts/build']) {
    const files = readdirSync(folder, { recursive: true }).filter((file) =>
      /^(?!browser\b.*[\\/]).*\.js$/.test(file),
    );
    for (const file of files.sort()) hash.update(readFileSync(`${folder}/${file}`));
  }
  return hash.update(readFileSync('package-lock.json')).digest('hex').slice(0, 8);
}

export async function buildBrowserBundle() {
  const starting = await startingCode(ENTRIES.gme);
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    // Chunks and the layout worker are found relative to the bundle, wherever it is served from.
    base: './',
    plugins: [
      starting.plugins,
      withoutPreloading,
      shrinkChunk(MAIN_CHUNK),
      fetchTogether(MAIN_CHUNK, EDITING),
    ],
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
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: `chunks/${buildHash()}/[name].js`,
          intro: ({ name }) => (name === MAIN_CHUNK ? WITHOUT_DOM : ''),
          codeSplitting: { groups: [mainChunk(starting.isNeeded)] },
        },
      },
    },
  });
  mkdirSync('.cache', { recursive: true });
  writeFileSync(CHUNKS_FILE, JSON.stringify(modulesOfChunks(output)));
}
