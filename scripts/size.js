// How much gzipped script the README's page loads to show a project: with no bundler, and as a Vite app.
// With --modules it also lists what each figure is made of. It needs a built dist/.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as core from 'gme-toolkit/core';
import { build } from 'vite';
import { pageWith, plantFiles, usePlantPage } from '../tests/package/plant.js';
import { launchChromium } from './browsers.js';
import { CHUNKS_FILE, modulesOfChunks } from './build/browser.js';
import { readJson } from './build/workspaces.js';
import { serveFolder } from './static-server.js';

const TARGET = 110_000;
const APP = '.cache/size-app';

const PAGES = [
  {
    title: 'With no bundler',
    prepare: () => ({
      folder: 'dist/browser',
      files: { 'index.html': pageWith('gme.js') },
      chunks: readJson(CHUNKS_FILE),
    }),
  },
  { title: 'As a Vite app', prepare: buildApp },
];

/** Vite with its default settings. The alias stands for an install. */
async function buildApp() {
  mkdirSync(APP, { recursive: true });
  writeFileSync(`${APP}/index.html`, pageWith('/app.js'));
  writeFileSync(`${APP}/app.js`, "import 'gme-toolkit/elements';\n");
  const { output } = await build({
    root: APP,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: { 'gme-toolkit/elements': resolve('dist/elements/index.js') } },
    build: { reportCompressedSize: false },
  });
  return { folder: `${APP}/dist`, chunks: modulesOfChunks(output) };
}

/** The size of each script that is loaded to show the project, and of each that the first click adds. */
async function scriptsLoaded(browser, { folder, files }) {
  const server = await serveFolder(folder, { files: { ...plantFiles(core), ...files } });
  const page = await browser.newPage();
  try {
    const loaded = new Set();
    page.on('request', (request) => loaded.add(request.url().slice(server.url.length)));
    let shown;
    await usePlantPage(page, server.url, () => (shown = [...loaded]));
    const sized = (names) =>
      names
        .filter((file) => file.endsWith('.js'))
        .map((file) => [file, gzipSync(readFileSync(`${folder}/${file}`)).length]);
    return { sizes: sized(shown), later: sized([...loaded].slice(shown.length)) };
  } finally {
    await page.close();
    server.close();
  }
}

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1).padStart(7)} kB`;
const sum = (sizes) => sizes.reduce((total, [, size]) => total + size, 0);

/** Shares each chunk's gzipped size among its modules by their length, and adds these up by folder or library. */
function printModules(sizes, chunks) {
  const totals = new Map();
  for (const [file, size] of sizes) {
    const length = sum(chunks[file]) || 1;
    for (const [id, own] of chunks[file]) {
      const group = /node_modules\/((@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? id.replace(/^dist\/|\/[^/]*$/g, '');
      totals.set(group, (totals.get(group) ?? 0) + (size * own) / length);
    }
  }
  console.log('By folder or library, roughly:');
  for (const [group, size] of [...totals].sort((a, b) => b[1] - a[1])) console.log(kilobytes(size), group);
}

const browser = await launchChromium();
try {
  for (const { title, prepare } of PAGES) {
    const site = await prepare();
    const { sizes, later } = await scriptsLoaded(browser, site);
    const total = sum(sizes);
    const verdict = `The target of ${TARGET / 1000} kB is ${total > TARGET ? 'MISSED' : 'met'}.`;
    console.log(`\n${title}`);
    console.log(kilobytes(total), `gzipped, in ${sizes.length} files, to show a project. ${verdict}`);
    console.log(kilobytes(sum(later)), 'more once the pointer arrives');
    if (process.argv.includes('--modules')) printModules(sizes, site.chunks);
    if (total <= TARGET) continue;
    console.error('Load what is new on demand.');
    process.exitCode = 1;
  }
} finally {
  await browser.close();
}
