import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeParadigm, writeProject } from '@gme/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { gme } from '../../../../tests/support/cli.js';
import { scratchFolder } from '../../../../tests/support/node.js';
import { plant, svgIcon } from '../../../decorators/src/testing/plant.js';

function plantFiles() {
  const folder = scratchFolder();
  const path = (name: string) => join(folder, name);
  const { project } = plant({ Sensor: { icon: 'Dial' }, Unit: { decorator: 'Acme.Tank' } });
  writeFileSync(path('plant.xme'), writeProject(project, 'xme'));
  writeFileSync(path('plant.xmp'), writeParadigm(project.paradigm));
  const render = (...args: string[]) =>
    gme('render', path('plant.xme'), '-p', path('plant.xmp'), '-o', path('out.svg'), ...args);
  return { path, render, output: () => readFileSync(path('out.svg'), 'utf8') };
}

describe('gme render', () => {
  it('draws a model with the icons beside it, and says which decorator it lacks', async () => {
    const { path, render, output } = plantFiles();
    mkdirSync(path('Icons'));
    writeFileSync(path('Icons/DIAL.svg'), svgIcon(30, 30));
    expect(await render('--model', 'Site')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('Acme.Tank is not registered'),
    });
    expect(output()).toMatch(/^<svg xmlns=[^]*data:image\/svg[^]*>Boiler</);
  });

  it('draws the only model unasked, through a decorator from a module', async () => {
    const { path, render, output } = plantFiles();
    const lit = import.meta.resolve('lit');
    const draw = 'draw: () => svg`<circle id="tank" r="9" />`';
    writeFileSync(
      path('tank.mjs'),
      `import { svg } from '${lit}'; export default { id: 'Acme.Tank', measure: () => ({ width: 9, height: 9 }), ${draw} };`,
    );
    expect(await render('--decorator', `Sensor=${path('tank.mjs')}`)).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(output().match(/id="tank"/g)).toHaveLength(2);
    const misspelt = await render('--decorator', path('tank.mjs'), '--decorator', 'Sensor=Acme.Tnak r=1');
    expect(misspelt.stderr).toContain('none of the decorators Acme.Tank');
  });

  it('takes an installed package of several decorators, and their ids for kinds', async () => {
    const { path, render, output } = plantFiles();
    const dot = (id: string) =>
      `export const ${id} = { id: 'Acme.${id}', measure: () => ({ width: 9, height: 9 }), draw: ({ parameters }) => svg\`<circle id="${id}" r=\${parameters.get('r')} />\` };`;
    mkdirSync(path('node_modules/@acme/dots'), { recursive: true });
    writeFileSync(path('node_modules/@acme/dots/package.json'), '{ "exports": { "import": "./all.mjs" } }');
    writeFileSync(
      path('node_modules/@acme/dots/all.mjs'),
      `import { svg } from '${import.meta.resolve('lit')}'; ${dot('Tank')} ${dot('Dial')}`,
    );
    const before = process.cwd();
    onTestFinished(() => process.chdir(before));
    process.chdir(path('.'));
    expect(await render('--decorator', 'Sensor=Acme.Dial r=7', '--decorator', '@acme/dots')).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(output()).toMatch(/id="Dial" r="7"/);
    expect(output()).toMatch(/id="Tank"/);
    expect((await render('--decorator', 'Sensor=@acme/dots')).stderr).toMatch(
      /Choose one: --decorator @acme\/dots --decorator Sensor=Acme/,
    );
  });

  it.each([
    [['--decorator', 'Senser=dot.js'], 'no kind "Senser"'],
    [['--decorator', '@acme/absent'], 'no such package is installed'],
    [['--model', 'Site/Nothing'], 'no object at "Site/Nothing"'],
    [['--model', 'Site/Level'], 'not a model'],
    [['--aspect', 'Side'], 'no aspect "Side"'],
    [['--icons', 'no-such-folder'], 'icon folder'],
  ])('cannot run with %j, and writes nothing', async (args, message) => {
    const { path, render } = plantFiles();
    expect(await render(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(existsSync(path('out.svg'))).toBe(false);
  });
});

describe('gme new-decorator', () => {
  it('names the package, the id and the export after NAME', async () => {
    const folder = scratchFolder();
    expect(
      (await gme('new-decorator', '@acme/check-valve-decorator', '-o', folder, '--toolkit', '^9')).status,
    ).toBe(0);
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    expect(manifest).toMatchObject({
      name: '@acme/check-valve-decorator',
      devDependencies: { 'gme-toolkit': '^9' },
    });
    expect(readFileSync(join(folder, 'src/index.ts'), 'utf8')).toMatch(
      /const checkValveDecorator = [^]*id: 'acme.CheckValve'/,
    );
  });

  it.each(['../up', "it's", '3d', 'gme-toolkit'])('refuses the name %s', async (name) => {
    expect(await gme('new-decorator', name, '-o', scratchFolder())).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('cannot name a package'),
    });
  });

  it('overwrites nothing', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'README.md'), 'Mine');
    expect((await gme('new-decorator', 'valve', '-o', folder)).status).toBe(2);
    expect(readFileSync(join(folder, 'README.md'), 'utf8')).toBe('Mine');
  });
});
