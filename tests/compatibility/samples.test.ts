// What users have stored must open in every later version. Never change a sample to make these pass: add a migration.
import { readdirSync, readFileSync } from 'node:fs';
import { joinProject } from '@gme/collab';
import {
  applyChanges,
  createProject,
  loadParadigm,
  pasteText,
  readParadigm,
  readProject,
  writeProject,
} from '@gme/core';
import { manageConstraints } from '@gme/ocl';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { language } from './language.js';
import { outline } from './outline.js';

const SAMPLES = new URL('samples/', import.meta.url);

describe.each(readdirSync(SAMPLES))('samples/%s', (folder) => {
  const bytes = (name) => readFileSync(new URL(`${folder}/${name}`, SAMPLES));
  const text = (name) => bytes(name).toString();
  const expected = text('outline.txt');
  const expectWhole = (project) => {
    expect(outline(project)).toBe(expected);
    expect(project.problems).toEqual([]);
  };

  it.each(['project.json', 'project.xme'])(
    'opens %s under the same definition, and saves it whole',
    (name) => {
      const project = readProject(bytes(name), { paradigm: language });
      expectWhole(project);
      expect(project.savedParadigm.guid).toBe(language.guid);
      for (const format of ['json', 'xme'])
        expectWhole(readProject(writeProject(project, format), { paradigm: language }));
    },
  );

  it('opens it under the stored paradigm, with the constraints of both', async () => {
    const project = readProject(bytes('project.json'), { paradigm: readParadigm(bytes('language.xmp')) });
    expectWhole(project);
    Object.assign(project.find('Designs/Tuner/Filter'), { name: '' }).set('gain', 0);
    const { violations } = await manageConstraints(project).checkAll();
    expect(new Set(violations.map(({ constraint }) => constraint.name))).toEqual(
      new Set(['amplifies', 'named']),
    );
  });

  it('replays stored changes', () => {
    const project = readProject(bytes('start.json'), { paradigm: language });
    for (const line of text('changes.jsonl').trim().split('\n'))
      applyChanges(project, JSON.parse(line), { origin: 'remote' });
    expectWhole(project);
  });

  it('joins a stored shared document', async () => {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, bytes('shared.yjs'));
    expectWhole(await joinProject(doc, { paradigm: language }));
  });

  // Shared documents and paradigm registries know a language by its GUID.
  it('compiles a stored metamodel to the same language', async () => {
    const paradigm = await loadParadigm(bytes('metamodel.json'));
    expect(paradigm.guid).toBe(readParadigm(bytes('metamodel.xmp')).guid);
    expect(paradigm.kind('Plant').role('Pump').kind.attribute('speed')).toBeDefined();
  });

  it('pastes copied text', () => {
    const project = createProject(language);
    pasteText(text('clipboard.txt'), project.root.create('Shelf', { name: 'Designs' }));
    // A copy has GUIDs of its own.
    const tuner = (whole) =>
      whole.replaceAll(/^ {2}guid.*\n/gm, '').match(/^\/Designs\/Tuner.*\n( {2}.*\n)*/gm);
    expect(tuner(outline(project))).toEqual(tuner(expected));
    expect(tuner(expected)).toHaveLength(11);
  });
});
