import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import { FOLDER_LAYERS, folderLayers } from '../scripts/lint/folder-layers.js';

const page = readFileSync('docs/architecture.md', 'utf8');
const quoted = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name);

describe('the architecture page', () => {
  it.each(Object.entries(FOLDER_LAYERS))('lists the folders of %s in their layers', (name, layers) => {
    const section = page.split(`### ${name}\n`)[1].split('\n#')[0];
    expect(section.match(/^\| \d.*/gm).map(quoted)).toEqual(layers);
    const folders = readdirSync(`packages/${name}/src`, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== 'testing')
      .map((entry) => entry.name);
    expect(layers.flat().sort()).toEqual(folders.sort());
  });

  it('names files that exist', () => {
    const files = quoted(page)
      .filter((name) => /\.[jt]s$/.test(name))
      .map((name) => name.replace(/^(core|ocl|decorators|elements)\//, 'packages/$1/src/'));
    expect(files.length).toBeGreaterThan(0);
    expect(files.filter((file) => !existsSync(file))).toEqual([]);
  });
});

describe('the lint rule for layers', () => {
  const config = { plugins: { gme: { rules: { layers: folderLayers } } }, rules: { 'gme/layers': 'error' } };

  it.each([
    ['core/src/edits', "import '../store/store.js'; import './move.js'", undefined],
    ['core/src/store', "import '../edits/move.js'", 'store/ may not use core/edits/move.js'],
    ['core/src/diff', "export * from '../search/index.js'", 'diff/ may not use core/search/index.js'],
    ['core/src/paradigm/define', "import('../../index.js')", 'paradigm/ may not use core/index.js'],
    ['core/src/unheard-of', '', 'Give unheard-of/ a layer'],
    ['elements/src/element', "import '../features.js'", undefined],
  ])('judges in %s: %s', (folder, code, complaint) => {
    const messages = new Linter().verify(code, config, `${process.cwd()}/packages/${folder}/file.js`);
    expect(messages.map(({ message }) => message)).toEqual(
      complaint ? [expect.stringContaining(complaint)] : [],
    );
  });
});
