import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeProject } from '@gme/core';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { createSynthesizerProject } from '../../../../demo/samples/index.js';
import { gme } from '../../../../tests/support/cli.js';
import { repositoryRoot, scratchFolder } from '../../../../tests/support/node.js';

function versions() {
  const folder = scratchFolder();
  const project = createSynthesizerProject();
  const save = (name: string, format: 'xme' | 'json' = 'xme') => {
    writeFileSync(join(folder, name), writeProject(project, format));
    return join(folder, name);
  };
  return { folder, project, save };
}

it('prints text or JSON, and exits with 1 when the versions differ', async () => {
  const { project, save } = versions();
  const old = save('old.xme');
  expect(await gme('diff', old, save('same.json', 'json'))).toEqual({ status: 0, stdout: '', stderr: '' });
  project.find('Synthesizer/Bus')!.setPosition('Signals', { x: 7, y: 14 });
  expect((await gme('diff', old, save('moved.xme'), '--no-layout')).status).toBe(0);
  project.find('Synthesizer/Warmth')!.set('cutoff', 500);
  expect(await gme('diff', old, save('new.xme'))).toMatchObject({
    status: 1,
    stdout: [
      'changed  Synthesizer/Warmth (Filter)',
      '           cutoff: "8000" -> "500"',
      '',
      'layout   Synthesizer/Bus (Mixer)',
      '           registry PartRegs/Signals/Position: "448,189" -> "7,14"',
      '',
    ].join('\n'),
  });
  const { changes } = JSON.parse((await gme('diff', old, save('new.xme'), '--json')).stdout);
  expect(changes[0].fields).toEqual([{ field: 'attribute', key: 'cutoff', before: '8000', after: '500' }]);
});

it('names a file that it cannot read, but does not stop git with it', async () => {
  const { folder, save } = versions();
  const broken = join(folder, 'broken.xme');
  writeFileSync(broken, '<<<<<<< HEAD');
  const good = save('good.xme');
  expect(await gme('diff', good, broken)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(broken),
  });
  expect(await gme('diff', '--git', 'a.xme', good, '.', '.', broken, '.', '.')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Not compared'),
  });
  expect((await gme('diff', '--git', 'a.xme')).stdout).toContain('unmerged');
  expect((await gme('diff', '--git', good, good)).status).toBe(2);
});

it('serves git as a diff driver and as a diff tool', () => {
  const { folder, project, save } = versions();
  const bundle = join(scratchFolder(), 'gme.cjs');
  buildSync({
    stdin: {
      contents: `import { run } from '@gme/cli/internal';
        run(process.argv.slice(2), { print: console.log, warn: console.error }).then((s) => (process.exitCode = s));`,
      resolveDir: repositoryRoot,
    },
    outfile: bundle,
    bundle: true,
    platform: 'node',
    external: ['elkjs'],
    logLevel: 'error',
  });
  const command = `"${process.execPath}" "${bundle}" diff`;
  const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args: string[]) => execFileSync('git', args, { cwd: folder, env, encoding: 'utf8' });
  git('init', '-q');
  git('config', 'diff.gme.command', `${command} --git --`);
  git('config', 'difftool.gme.cmd', `${command} "$LOCAL" "$REMOTE"`);
  writeFileSync(join(folder, '.gitattributes'), '*.xme diff=gme\n');
  save('my studio.xme');
  git('add', '*.xme');
  expect(git('diff', '--cached')).toMatch(/^added {4}Synthesizer \(System\), with \d+ objects inside$/m);
  project.find('Synthesizer/Bus')!.name = 'Sum';
  save('my studio.xme');
  const line = 'renamed  Synthesizer/Sum (Mixer), was "Bus"\n';
  expect(git('diff')).toBe(`gme diff a/my studio.xme b/my studio.xme\n${line}\n`);
  expect(git('difftool', '-y', '-t', 'gme')).toContain(line);
});
