// Bundles the compiled modules, with their libraries, for pages that have no bundler.
import { mkdirSync, writeFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { build } from 'vite';
import { minifyTemplates } from './templates.js';
import { entryPoints, outputPath } from './workspaces.js';

/** What each chunk is made of, for the size report. */
export const CHUNKS_FILE = '.cache/browser-chunks.json';

/** Subpaths that gme.js leaves out. Each is a file beside it that shares its modules. */
const SIDE_ENTRIES = ['./ocl', './core/metamodel'];

function inputs() {
  const entries = entryPoints().filter(({ subpath }) => subpath === '.' || SIDE_ENTRIES.includes(subpath));
  return Object.fromEntries(
    entries.map(({ subpath, source }) => [
      subpath === '.' ? 'gme' : posix.basename(subpath),
      outputPath(source),
    ]),
  );
}

export async function buildBrowserBundle() {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    // Chunks and the layout worker are found relative to the bundle, wherever it is served from.
    base: './',
    plugins: [minifyTemplates()],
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
        input: inputs(),
        preserveEntrySignatures: 'strict',
        checks: { pluginTimings: false },
        output: { entryFileNames: '[name].js' },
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
