// How much gzipped script the README's page loads to show a project, with no bundler.
// With --modules it also lists what the figure is made of.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import * as core from 'gme-toolkit/core';
import { pageWith, plantFiles, usePlantPage } from '../tests/package/plant.js';
import { launchChromium } from './browsers.js';
import { CHUNKS_FILE } from './build/browser.js';
import { readJson } from './build/workspaces.js';
import { serveFolder } from './static-server.js';

const TARGET = 110_000;
/** The page may not grow past this while it misses the target. Lower it as the page shrinks. */
const CEILING = 145_000;
const BUNDLE = 'dist/browser';

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1).padStart(7)} kB`;

async function scriptsLoaded() {
  const files = { ...plantFiles(core), 'index.html': pageWith('gme.js') };
  const server = await serveFolder(BUNDLE, { files });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const loaded = new Set();
    page.on('request', (request) => loaded.add(request.url().slice(server.url.length)));
    let shown;
    await usePlantPage(page, server.url, () => (shown = [...loaded]));
    const sized = (names) =>
      names
        .filter((file) => file.endsWith('.js'))
        .map((file) => [file, gzipSync(readFileSync(`${BUNDLE}/${file}`)).length]);
    return { sizes: sized(shown), later: sized([...loaded].slice(shown.length)) };
  } finally {
    await browser.close();
    server.close();
  }
}

/** Shares each chunk's gzipped size among its modules by their length, and adds these up by folder or library. */
function printModules(sizes) {
  const chunks = readJson(CHUNKS_FILE);
  const totals = new Map();
  for (const [file, size] of sizes) {
    const length = chunks[file].reduce((sum, [, own]) => sum + own, 0);
    for (const [id, own] of chunks[file]) {
      const group = /node_modules\/((@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? id.replace(/^dist\/|\/[^/]*$/g, '');
      totals.set(group, (totals.get(group) ?? 0) + (size * own) / length);
    }
  }
  console.log('\nBy folder or library, roughly:');
  for (const [group, size] of [...totals].sort((a, b) => b[1] - a[1])) console.log(kilobytes(size), group);
}

const sum = (sizes) => sizes.reduce((total, [, size]) => total + size, 0);
const { sizes, later } = await scriptsLoaded();
const total = sum(sizes);
for (const [file, size] of sizes) console.log(kilobytes(size), file);
console.log(
  kilobytes(total),
  `gzipped in all. The target of ${TARGET / 1000} kB is ${total > TARGET ? 'MISSED' : 'met'}.`,
);
console.log(kilobytes(sum(later)), 'more once the pointer arrives');
if (process.argv.includes('--modules')) printModules(sizes);
if (total > CEILING) {
  console.error(`That is above the ceiling of ${CEILING / 1000} kB. Load what is new on demand.`);
  process.exitCode = 1;
}
