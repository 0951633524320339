// Bundles the compiled modules, with their libraries, for pages that have no bundler.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { build } from 'vite';
import { minifyTemplates } from './templates.js';
import { trimXmlParser } from './xml-parser.js';
import { readJson } from './workspaces.js';

/** What each chunk is made of, for the size report. */
export const CHUNKS_FILE = '.cache/browser-chunks.json';

const MAIN = resolve('dist/toolkit/index.js');

/** gme.js, and the files beside it that share its modules. */
const ENTRIES = {
  gme: MAIN,
  // The query makes this a module of its own. Were core's index an entry, all that imports it would load all of it.
  core: `${resolve('dist/core/index.js')}?entry`,
  metamodel: 'dist/core/metamodel/index.js',
  ocl: 'dist/ocl/index.js',
};

/** Folders of core that the elements load on demand or not at all. core.js exports them and gme.js does not. */
const OPTIONAL = /\/core\/(clipboard|diff|library|migration|search)\//;

function withoutOptionalFolders() {
  const folders = readFileSync('dist/core/index.js', 'utf8').replaceAll("'./", "'../core/").split('\n');
  const needed = folders.filter((line) => !OPTIONAL.test(line)).join('\n');
  return {
    name: 'gme-without-optional-folders',
    transform: (code, id) =>
      resolve(id) === MAIN ? code.replace("export * from '../core/index.js';", needed) : undefined,
  };
}

/**
 * Puts all that gme.js needs at once into one chunk, which compresses better than many and saves round trips.
 * The modules that register the elements stay out, so that a side entry can use the chunk and register nothing.
 */
function mainChunk() {
  const registering = new Set(readJson('package.json').sideEffects.map((file) => resolve(file)));
  let needed;
  return {
    name(id, graph) {
      if (!needed) {
        needed = new Set([MAIN.replaceAll('\\', '/')]);
        for (const each of needed) {
          for (const next of graph.getModuleInfo(each)?.importedIds ?? [])
            if (!OPTIONAL.test(next)) needed.add(next);
        }
      }
      const isBarrel = id.endsWith('/dist/core/index.js');
      return needed.has(id) && !isBarrel && !registering.has(resolve(id)) ? 'toolkit' : null;
    },
  };
}

export async function buildBrowserBundle() {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    // Chunks and the layout worker are found relative to the bundle, wherever it is served from.
    base: './',
    plugins: [minifyTemplates(), trimXmlParser(), withoutOptionalFolders()],
    worker: { format: 'es' },
    build: {
      outDir: 'dist/browser',
      assetsDir: 'chunks',
      target: 'es2022',
      modulePreload: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      license: { fileName: 'THIRD-PARTY-LICENSES.md' },
      rolldownOptions: {
        input: ENTRIES,
        preserveEntrySignatures: 'strict',
        checks: { pluginTimings: false },
        output: { entryFileNames: '[name].js', codeSplitting: { groups: [mainChunk()] } },
      },
    },
  });
  const chunks = output
    .filter(({ type }) => type === 'chunk')
    .map(({ fileName, modules }) => [
      fileName,
      Object.entries(modules).map(([id, { renderedLength }]) => [relative('.', id), renderedLength]),
    ]);
  mkdirSync('.cache', { recursive: true });
  writeFileSync(CHUNKS_FILE, JSON.stringify(Object.fromEntries(chunks)));
}
