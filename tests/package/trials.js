// Installs the package as users do, in empty folders, and uses it. It needs a built dist/ and the npm registry.
// The git trial installs what is committed. Run with `npm run test:package`.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import * as vite from 'vite';
import { launchChromium } from '../../scripts/browsers.js';
import { readJson } from '../../scripts/build/workspaces.js';
import { serveFolder } from '../../scripts/static-server.js';
import { editPlantOnSlowLine, pageWith, plantFiles, usePlantPage } from './plant.js';

const scratch = mkdtempSync(join(tmpdir(), 'gme-package-'));
const browser = await launchChromium({ defaultViewport: { width: 1280, height: 900 } });

after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

async function run(cwd, command, ...args) {
  return (await promisify(execFile)(command, args, { cwd, maxBuffer: 1 << 26 })).stdout;
}

function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** What loads on demand must be found too: the layout worker, and search and OCL with the same copy of core. */
function appScript(toolkit, core, ocl) {
  return `import { GmeError } from '${toolkit}';
window.useOnDemandParts = async () => {
  const { search } = await import('${core}');
  const { project, workspace } = document.querySelector('gme-project');
  const places = () => JSON.stringify(project.find('Line').children.map((child) => child.position(workspace.aspect.name)));
  const before = places();
  workspace.select([]);
  await workspace.commands.run('auto-layout');
  const { evaluate, OclError } = await import('${ocl}');
  return {
    moved: places() !== before,
    name: evaluate('self.name', search(project, 'volume>10')[0].object),
    oneCore: OclError.prototype instanceof GmeError,
  };
};`;
}

async function usePage(url) {
  const page = await browser.newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  try {
    await usePlantPage(page, url);
    assert.deepEqual(await page.evaluate('useOnDemandParts()'), { moved: true, name: 'Tank', oneCore: true });
    const fallbacks = requests.filter((request) => /elk[._]+bundled/.test(request));
    assert.deepEqual(fallbacks, [], 'The layout should run in its worker.');
  } finally {
    await page.close();
  }
}

/** Each installed file with a digest of its content, but for npm's note of where the files came from. */
function digestsOf(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== '.package-lock.json')
    .map(({ parentPath, name }) => join(parentPath, name))
    .map(
      (file) => `${relative(folder, file)} ${createHash('sha1').update(readFileSync(file)).digest('hex')}`,
    );
}

const SOURCES = {
  async tarball() {
    const packed = await run('.', 'npm', 'pack', '--ignore-scripts', '--json', '--pack-destination', scratch);
    return join(scratch, JSON.parse(packed)[0].filename);
  },
  git: () => `git+${pathToFileURL(resolve('.')).href}`,
};

let firstInstall;

for (const [name, source] of Object.entries(SOURCES)) {
  const folder = join(scratch, name);
  const installed = join(folder, 'node_modules/gme-toolkit');
  let plant;
  let isRepeat;

  /** A browser sees only the installed files, so it need not be shown the same ones twice. */
  const inBrowser = (title, trial) =>
    it(title, (t) => (isRepeat ? t.skip('the same files, byte for byte, were tried above') : trial(t)));

  describe(`installed from ${name}`, () => {
    before(async () => {
      writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
      await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await source());
      plant = plantFiles(await import(pathToFileURL(join(installed, 'dist/core/index.js'))));
      writeFiles(folder, plant);
      const files = digestsOf(join(folder, 'node_modules'));
      const other = firstInstall && files.find((file) => !firstInstall.has(file));
      if (other) console.log(`This install differs from the first, as in ${other.split(' ')[0]}.`);
      isRepeat = !other && firstInstall?.size === files.length;
      firstInstall ??= new Set(files);
    });

    it('runs gme convert', async () => {
      const gme = (...args) => run(folder, 'npx', '--no', 'gme', ...args, '--paradigm', 'plant.xmp');
      await gme('convert', 'plant.xme', '-o', 'plant.json');
      await gme('convert', 'plant.json', '-o', 'again.xme');
      assert.equal(readFileSync(join(folder, 'again.xme'), 'utf8'), plant['plant.xme']);
    });

    it('imports every entry point in bare Node', async () => {
      const { exports, peerDependencies } = readJson(join(installed, 'package.json'));
      const specifiers = Object.keys(exports)
        .filter((key) => exports[key].types)
        .map((key) => `gme-toolkit${key.slice(1)}`);
      // An entry point for another library needs the host to have that library.
      const script = `for (const name of ${JSON.stringify(specifiers)}) await import(name).catch((error) => {
        const missing = /Cannot find package '(.+?)'/.exec(error.message)?.[1];
        if (name === 'gme-toolkit' || !${JSON.stringify(Object.keys(peerDependencies))}.includes(missing)) throw error;
      });
      console.log('imported');`;
      assert.equal(await run(folder, process.execPath, '--input-type=module', '-e', script), 'imported\n');
    });

    inBrowser('shows the page with no bundler, under a strict content security policy', async (t) => {
      const bundle = './node_modules/gme-toolkit/dist/browser';
      const files = {
        'index.html': `${pageWith(`${bundle}/gme.js`)}<script type="module" src="app.js"></script>`,
        'app.js': appScript(`${bundle}/gme.js`, `${bundle}/core.js`, `${bundle}/ocl.js`),
      };
      const server = await serveFolder(folder, {
        files,
        headers: { 'content-security-policy': "default-src 'self'" },
      });
      t.after(server.close);
      await usePage(server.url);
    });

    it('imports gme.js in bare Node', async () => {
      const bundle = await import(pathToFileURL(join(installed, 'dist/browser/gme.js')));
      assert.equal(bundle.readProject(plant['plant.xme']).find('Line/Tank').get('label'), '<A & B>');
    });

    inBrowser('keeps the edits made while the minified code loads, and saves them', async (t) => {
      const files = { ...plant, 'index.html': pageWith('gme.js') };
      const server = await serveFolder(join(installed, 'dist/browser'), { files });
      const page = await browser.newPage();
      t.after(() => page.close().finally(server.close));
      const saved = await editPlantOnSlowLine(page, server.url, './gme.js');
      const { readProject } = await import(pathToFileURL(join(installed, 'dist/core/index.js')));
      const line = readProject(saved).find('Line');
      assert.equal(
        line.children
          .map(({ kind }) => kind.name)
          .sort()
          .join(' '),
        'Pipe Pipe Pump Pump Tank',
      );
      assert.equal(line.find('Cistern').position('Aspect').y, 240);
    });

    inBrowser('exports the common functions from gme.js, and all from the files beside it', async (t) => {
      const server = await serveFolder(join(installed, 'dist/browser'), { files: { 'index.html': '' } });
      const page = await browser.newPage();
      t.after(() => page.close().finally(server.close));
      await page.goto(server.url);
      await page.evaluate(`import('./gme.js').then((module) => void (window.gme = module))`);
      const files = await page.evaluate(`(${plantFiles})(gme)`);
      assert.deepEqual(Object.keys(files), Object.keys(plant));
      const again = await page.evaluate((files) => {
        const { readParadigm, readProject, writeProject } = globalThis.gme;
        const paradigm = readParadigm(files['plant.xmp']);
        return writeProject(readProject(files['plant.xme'], { paradigm }), 'xme');
      }, files);
      assert.equal(again, files['plant.xme']);
      for (const name of ['core', 'decorators']) {
        const shared = await page.evaluate(`import('./${name}.js').then((module) =>
          Object.keys(module).filter((key) => !(key in gme) || gme[key] === module[key]))`);
        assert.deepEqual(
          shared,
          Object.keys(await import(pathToFileURL(join(installed, `dist/${name}/index.js`)))),
        );
      }
    });

    describe('in a Vite app', () => {
      const config = { root: folder, configFile: false, logLevel: 'error' };

      before(() => {
        writeFiles(folder, {
          'index.html': pageWith('/app.js'),
          'app.js': appScript('gme-toolkit', 'gme-toolkit/core', 'gme-toolkit/ocl'),
        });
        writeFiles(join(folder, 'public'), { ...plant, 'favicon.ico': '' });
      });

      inBrowser('shows the page from the development server', async (t) => {
        const server = await vite.createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
        t.after(() => server.close());
        await server.listen();
        await usePage(server.resolvedUrls.local[0]);
      });

      inBrowser('shows the page once built', async (t) => {
        await vite.build(config);
        const server = await serveFolder(join(folder, 'dist'));
        t.after(server.close);
        await usePage(server.url);
      });
    });
  });
}
