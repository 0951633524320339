// `npx tsx tests/compatibility/write-samples.ts NAME` stores today's formats in samples/NAME. Run it when a format changes.
import { moveObjects } from '@gme/core';
import { mkdirSync, writeFileSync } from 'node:fs';
import { shareProject } from '@gme/collab';
import * as core from '@gme/core';
import { compileMetamodel, createMetamodel } from '@gme/core/metamodel';
import { manageConstraints } from '@gme/ocl';
import * as Y from 'yjs';
import { language } from './language.js';
import { outline } from './outline.js';

function addChip(board: core.GmeObject, name: string, x: number): core.GmeObject {
  const chip = board.create('Chip', { name, position: { x, y: 70 } });
  for (const pin of ['in', 'out']) chip.create('Pin', { name: pin });
  return chip;
}

function startingProject(): core.Project {
  const library: core.Project = core.createProject(language, { name: 'Parts' });
  addChip(library.root.create('Board', { name: 'Stock' }), 'Timer', 70).set('count', 8);

  const project: core.Project = core.createProject(language, { name: 'Radio' });
  core.attachLibrary(project.root, library, 'parts.xme');
  const board = project.root.create('Shelf', { name: 'Designs' }).create('Board', { name: 'Tuner' });
  addChip(board, 'Amplifier', 70).set('gain', 20.25);
  addChip(board, 'Obsolete', 280);
  board.derive(project.root, { instance: true }).name = 'Left';
  board.derive(project.root).name = 'Right';
  return project;
}

/** Between them, these make every sort of change. */
function edit(project: core.Project): void {
  const at = (path: string): core.GmeObject => project.find(`Designs/Tuner/${path}`)!;
  const board = project.find('Designs/Tuner')!;
  Object.assign(project, { author: 'The test suite', version: '2', comment: 'Two\nlines' });
  at('Obsolete').delete();
  const filter = addChip(board, 'Filter', 280);
  filter.set('note', '<低通> & "é" ]]>\n\tsecond line');
  filter.set('powered', true);
  filter.set('speed', 'fast');
  filter.registry.set('color', '0xff8800');
  core.setPreferredSize(filter, 'Signals', { width: 140, height: 91 });
  const spare = board.create('Socket', { name: 'Spare', target: at('Amplifier') });
  board.connect(at('Amplifier/out'), at('Filter/in'), { name: 'signal' });
  board.connect(at('Filter/out'), { target: at('Amplifier/in'), references: [spare] }, { name: 'feedback' });
  board.create('Group', { name: 'Analog' }).addMember(filter);
  core.addAnnotation(board, { text: 'Keep cool', position: { x: 14, y: 210 }, aspect: 'Signals' });
  project.find('Left/Amplifier')!.set('count', -3);
  project.find('Right')!.create('Socket', {
    name: 'Clock',
    target: project.objectsOfKind('Chip').find(({ library }) => library)!,
  });
  moveObjects([project.find('Right')!], project.find('Designs')!);
  manageConstraints(project).define({ kind: 'Chip', name: 'named', expression: 'self.name <> ""' });
  project.find('Left')!.setReadOnly(true, { deep: true });
}

if (!process.argv[2]) throw new Error('Give a name for the new samples.');
const folder = new URL(`samples/${process.argv[2]}/`, import.meta.url);
// This fails where the folder exists: stored samples are never written again.
mkdirSync(folder);
const write = (name: string, content: string | Uint8Array): void =>
  writeFileSync(new URL(name, folder), content);

const project = startingProject();
const start = core.writeProject(project, 'json');
const doc = new Y.Doc();
shareProject(project, doc);
const transactions: string[] = [];
project.subscribe((transaction) => transactions.push(JSON.stringify(transaction)));
edit(project);

const metamodel = createMetamodel('Drawn');
const sheet = metamodel.objectsOfKind('ParadigmSheet')[0]!;
const plant = sheet.create('Model', { name: 'Plant', attributes: { InRootFolder: true } });
const pump = sheet.create('Atom', { name: 'Pump' });
sheet.connect(pump, plant, { role: 'Containment' });
sheet.connect(sheet.create('FieldAttribute', { name: 'speed' }), pump, { role: 'HasAttribute' });

write('outline.txt', outline(project));
write('language.xmp', core.writeParadigm(language));
write('project.json', core.writeProject(project, 'json'));
write('project.xme', core.writeProject(project, 'xme'));
write('start.json', start);
write('changes.jsonl', `${transactions.join('\n')}\n`);
write('clipboard.txt', core.copyText([project.find('Designs/Tuner')!]));
write('metamodel.json', core.writeProject(metamodel, 'json'));
write('metamodel.xmp', core.writeParadigm(compileMetamodel(metamodel).paradigm!));
write('shared.yjs', Y.encodeStateAsUpdate(doc));
const draft = { id: 'sample', name: 'radio', title: 'Radio', time: Date.now(), unsaved: true, savedCount: 0 };
write('recovery.json', JSON.stringify({ version: 1, draft, entries: [start, ...transactions] }));
