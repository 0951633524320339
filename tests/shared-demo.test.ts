// The shared demo from end to end: two browsers, the real server, and its file on disk.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinProject } from '@gme/collab';
import { diffProjects, readParadigm, readProject, writeProject } from '@gme/core';
import { build } from 'esbuild';
import { expect, it, onTestFinished, vi } from 'vitest';
import * as Y from 'yjs';
import { createSynthesizerProject, signalFlow } from '../demo/samples/index.js';
import { launchChromium } from '../scripts/browsers.js';
import { serveFolder } from '../scripts/static-server.js';
import { hasCorpus, readCorpus, repositoryRoot, scratchFolder } from './support/node.js';

const PATIENCE = { timeout: 60_000, interval: 50 };

function sample() {
  if (!hasCorpus) {
    process.stderr.write('The shared demo is tested on the synthesizer: there is no ../shared/corpus.\n');
    const source = writeProject(createSynthesizerProject(), 'xme');
    return { paradigm: signalFlow, source, files: {}, query: '', model: 'Synthesizer' };
  }
  const [source, language] = ['SFDemo.xme', 'SF.xmp'].map((name) => readCorpus(`gme/Paradigms/SF/${name}`));
  const files = { 'SFDemo.xme': source, 'SF.xmp': language };
  return {
    paradigm: readParadigm(language),
    source,
    files,
    query: '&src=/SFDemo.xme&paradigm=/SF.xmp',
    model: 'System',
  };
}

async function startServer(folder: string, port = 0) {
  const args = ['demo/shared/start.js', '--no-page', `--port=${port}`, `--folder=${folder}`];
  const child = spawn(process.execPath, args, { cwd: repositoryRoot, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const exit = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exit]);
  return { port: Number(/127\.0\.0\.1:(\d+)/.exec(line)![1]), kill: () => (child.kill('SIGKILL'), exit) };
}

async function servePage(files: object) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import './demo/shared/main.ts'; import { writeProject } from '@gme/core'; window.writeProject = writeProject;`,
      resolveDir: repositoryRoot,
    },
    // The package declares its modules free of side effects, which would drop the page's.
    ignoreAnnotations: true,
    ...{ bundle: true, format: 'esm', external: ['elkjs'], write: false, logLevel: 'error' },
  });
  const page = readFileSync(join(repositoryRoot, 'demo/shared/index.html'), 'utf8').replace(
    'main.ts',
    'main.js',
  );
  const site = await serveFolder(join(repositoryRoot, 'demo'), {
    files: { ...files, 'shared/index.html': page, 'shared/main.js': outputFiles[0].text },
  });
  onTestFinished(() => site.close());
  return `${site.url}shared/`;
}

async function openBrowser() {
  const browser = await launchChromium({ defaultViewport: { width: 1280, height: 800 } });
  onTestFinished(() => browser.close());
  const [page] = await browser.pages();
  page.setDefaultTimeout(PATIENCE.timeout);
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(() => expect(errors).toEqual([]));
  const inPage = (run, ...args) => page.$eval('gme-workbench', run, ...args);
  return {
    page,
    async enter(address: string, model: string) {
      await page.goto(address);
      await page.waitForFunction(
        () =>
          document.querySelector('gme-workbench')!.project &&
          document.querySelector('gme-workbench')!.workspace.view.editor,
      );
      await inPage(({ project, workspace }, path) => workspace.view.editor.open(project.find(path)), model);
    },
    async rename(id: string, name: string) {
      await inPage(({ project, workspace }, id) => workspace.reveal(project.object(id)), id);
      await inPage(({ workspace }) => workspace.view.editor.focus());
      await page.keyboard.press('F2');
      await page.waitForSelector('gme-workbench >>> gme-editor >>> :is(input, textarea):focus');
      await page.keyboard.type(`${name}\n`);
    },
    saved: (): Promise<string> => inPage(({ project }) => (window as any).writeProject(project, 'xme')),
    others: () => page.$eval('gme-presence', ({ people }) => people.length),
    isLive: () => page.$eval('gme-presence', ({ connection }) => connection === 'connected'),
  };
}

it('loses no edit when one browser goes offline and the server is killed and restarted', async () => {
  const { paradigm, source, files, query, model } = sample();
  const folder = scratchFolder();
  const [server, site, first, second] = await Promise.all([
    startServer(folder),
    servePage(files),
    openBrowser(),
    openBrowser(),
  ]);
  const address = `${site}?port=${server.port}${query}`;
  const until = (probe: () => unknown, expected: unknown) => expect.poll(probe, PATIENCE).toEqual(expected);
  const stored = async () => {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, readFileSync(join(folder, 'studio.yjs')));
    return writeProject(await joinProject(doc, { paradigm }), 'xme');
  };

  await first.enter(address, model);
  await vi.waitUntil(() => existsSync(join(folder, 'studio.yjs')), PATIENCE);
  await second.enter(address, model);
  await until(first.others, 1);
  const start = readProject(await first.saved(), { paradigm });
  expect(start.size).toBe(readProject(source, { paradigm }).size);
  const ids = start
    .find(model)!
    .children.filter(({ metaKind }) => metaKind === 'model' || metaKind === 'atom')
    .map(({ id }) => id);

  await second.rename(ids[0], 'Live');
  await until(async () => (await first.saved()).includes('>Live<'), true);

  await second.page.click('#offline');
  await until(first.others, 0);
  await second.rename(ids[1], 'Offline');
  await first.rename(ids[2], 'Online');
  await server.kill();
  await until(first.isLive, false);
  await first.rename(ids[3], 'NoServer');
  expect(await first.saved()).not.toContain('>Offline<');
  expect(await second.saved()).not.toContain('>Online<');

  const restarted = await startServer(folder, server.port);
  await second.page.click('#offline');
  await until(async () => (await first.saved()) === (await second.saved()), true);
  const merged = await first.saved();
  const { changes } = diffProjects(start, readProject(merged, { paradigm }));
  expect(changes.map(({ type, after }) => `${type} ${after?.name}`).sort()).toEqual(
    ['Live', 'NoServer', 'Offline', 'Online'].map((name) => `renamed ${name}`),
  );
  await until(first.others, 1);
  await until(second.others, 1);

  // With both pages gone, only the disk can still know.
  await until(async () => (await stored()) === merged, true);
  first.page.on('dialog', (dialog) => dialog.accept());
  await Promise.all([first.page.goto('about:blank'), second.page.close()]);
  await restarted.kill();
  await startServer(folder, server.port);
  await first.enter(address, model);
  expect(await first.saved()).toBe(merged);
}, 240_000);
