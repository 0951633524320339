// Does what a decorator's author does, outside the checkout: generates a package, builds, tests and packs it,
// and installs it in a new host app. It needs a built dist/ and the npm registry.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import * as vite from 'vite';
import { launchChromium } from '../../scripts/browsers.js';
import { serveFolder } from '../../scripts/static-server.js';
import { pageWith, plantFiles, usePlantPage } from './plant.js';

const scratch = mkdtempSync(join(tmpdir(), 'gme-decorator-'));
const [host, author] = ['host', 'valve-decorator'].map((name) => join(scratch, name));
// The package's own test run must not take itself for a part of this one.
const env = { ...process.env, NODE_TEST_CONTEXT: undefined };

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const install = (cwd, ...specs) =>
  run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs);

async function pack(cwd, ...flags) {
  const printed = await run(cwd, 'npm', 'pack', '--silent', '--pack-destination', scratch, ...flags);
  return join(scratch, printed.trim().split('\n').at(-1));
}

const APP = `import 'gme-toolkit';
import { defaultDecorators } from 'gme-toolkit/decorators';
import valve from 'valve-decorator';

defaultDecorators.useFor('Tank', 'Valve attribute=volume');
defaultDecorators.register(valve);`;

describe('a package from gme new-decorator', () => {
  before(async () => {
    mkdirSync(join(host, 'public'), { recursive: true });
    writeFileSync(join(host, 'package.json'), '{ "private": true, "type": "module" }');
    await install(host, await pack('.', '--ignore-scripts'));
    await run(host, 'npx', '--no', 'gme', 'new-decorator', 'valve-decorator', '-o', author);
    await install(author);
  });

  after(() => rmSync(scratch, { recursive: true, force: true }));

  it('builds and passes its tests', async () => {
    assert.match(await run(author, 'npm', 'test'), /pass 2\b/);
  });

  it('packs, installs in a host app, and draws there', async (t) => {
    await install(host, await pack(author));
    const core = await import(pathToFileURL(join(host, 'node_modules/gme-toolkit/dist/core/index.js')));
    for (const [name, text] of Object.entries({ ...plantFiles(core), 'favicon.ico': '' })) {
      writeFileSync(join(host, 'public', name), text);
    }
    writeFileSync(join(host, 'app.js'), APP);
    writeFileSync(join(host, 'index.html'), pageWith('/app.js'));
    await vite.build({ root: host, configFile: false, logLevel: 'error' });
    const server = await serveFolder(join(host, 'dist'));
    t.after(server.close);
    const browser = await launchChromium({ defaultViewport: { width: 1280, height: 900 } });
    t.after(() => browser.close());
    const page = await browser.newPage();
    await usePlantPage(page, server.url);
    await page.waitForSelector('gme-editor >>> text::-p-text(10.5)');
  });

  it('draws in gme render', async () => {
    const decorator = 'Pump=node_modules/valve-decorator/dist/index.js';
    await run(
      host,
      'npx',
      '--no',
      'gme',
      'render',
      'public/plant.xme',
      '--decorator',
      decorator,
      '-o',
      'plant.svg',
    );
    assert.match(readFileSync(join(host, 'plant.svg'), 'utf8'), />–</);
  });

  it('can hold the gauge sample, which needs only the public package', async () => {
    cpSync('examples/gauge-decorator/src', join(author, 'src'), { recursive: true });
    assert.match(await run(author, 'npm', 'test'), /pass 3\b/);
  });
});
