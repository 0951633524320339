import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  applyChanges,
  attachLibrary,
  readProject,
  refreshLibrary,
  writeProject,
  type Project,
} from '../index.js';
import { brokenInvariants } from '../testing/invariants.js';
import { attempt, randomEdit, seededRandom, type RandomEdit } from '../testing/random-edits.js';
import { newProject, tangledProject, workshop } from '../testing/workshop.js';

// GME_SEEDS=2000 runs a long search.
const numRuns = Number(process.env.GME_SEEDS ?? 20);
const forSeeds = (test: (seed: number) => void) =>
  fc.assert(fc.property(fc.noShrink(fc.noBias(fc.nat())), test), {
    seed: Number(process.env.GME_SEED ?? 1),
    numRuns,
  });

const saved = (project: Project) => writeProject(project, 'json');
const reopen = (text: string) => readProject(text, { paradigm: workshop });
const relations = (project: Project) =>
  [...project.objects()]
    .map((object) => [
      object.id,
      object.target?.id,
      object.members.map(({ id }) => id).sort(),
      [object.src, object.dst].map((end) => end && [end.target, ...end.references].map(({ id }) => id)),
    ])
    .map((each) => JSON.stringify(each));

/** Makes edits, and holds every property that the kernel promises along the way and at the end. */
function exercise(project: Project, count: number, nextEdit: () => RandomEdit) {
  project.clearHistory();
  const original = { json: saved(project), xme: writeProject(project, 'xme') };
  const replica = reopen(original.json);
  project.subscribe((transaction) => applyChanges(replica, JSON.parse(JSON.stringify(transaction))));
  const done: string[] = [];
  let before = original.json;
  for (let step = 0; step < count; step++) {
    const edit = nextEdit();
    const { refusal } = project.preview(() => edit.run());
    const accepted = attempt(edit);
    const after = saved(project);
    if (accepted) done.push(edit.label);
    else expect(after, `refused: ${edit.label}`).toBe(before);
    expect(refusal === undefined, `preview of ${edit.label}`).toBe(accepted);
    if (after !== before) expect(brokenInvariants(project), done.slice(-3).join('\n')).toEqual([]);
    before = after;
  }
  expect(done.length).toBeGreaterThan(count / 10);
  expect(saved(replica)).toBe(before);

  const xme = writeProject(project, 'xme');
  expect(saved(reopen(before))).toBe(before);
  expect(writeProject(reopen(xme), 'xme')).toBe(xme);
  expect(relations(reopen(xme))).toEqual(relations(project));

  while (project.undo());
  expect(saved(project)).toBe(original.json);
  expect(writeProject(project, 'xme')).toBe(original.xme);
  expect(brokenInvariants(project)).toEqual([]);
  while (project.redo());
  expect(saved(project)).toBe(before);
  expect(brokenInvariants(project)).toEqual([]);
}

describe('random edits', () => {
  it('keep the project well formed, and undo, redo, replay, save and load exactly', () => {
    forSeeds((seed) => {
      const project = seed % 4 ? tangledProject() : newProject();
      const random = seededRandom(seed);
      exercise(project, 80, () => randomEdit(project, random));
    });
  }, 3_600_000);

  it('do so too while a library changes and is refreshed', () => {
    forSeeds((seed) => {
      const random = seededRandom(seed);
      const source = tangledProject();
      const editSource = (count: number) => {
        for (let step = 0; step < count; step++) attempt(randomEdit(source, random));
      };
      editSource(10);
      const project = seed % 4 ? tangledProject() : newProject();
      const library = attachLibrary(project.root, saved(source), 'parts');
      exercise(project, 50, () => {
        if (random(8) > 0 || !library.exists) return randomEdit(project, random);
        editSource(6);
        const text = writeProject(source, random(2) ? 'xme' : 'json');
        return { label: 'refresh', run: () => refreshLibrary(library, text) };
      });
    });
  }, 3_600_000);

  it('outdate every tracked read whose result they change', () => {
    forSeeds((seed) => {
      const project = seed % 4 ? tangledProject() : newProject();
      const random = seededRandom(seed);
      const tracker = project.createTracker<() => unknown>();
      const results = new Map<() => unknown, unknown>();
      const ids = (objects) =>
        objects
          .map(({ id }) => id)
          .sort()
          .join();
      for (let step = 0; step < 60; step++) {
        const object = [...project.objects()][random(project.size)]!;
        const reads = [
          () => `${object.path} ${object.exists} ${object.role?.name} ${object.refusalTo('create')}`,
          () => object.attributes.map(({ name }) => `${object.get(name)} ${object.sourceOf(name)}`).join(),
          () => `${object.registry.get('a')} ${object.registry.keys('a')}`,
          () => `${ids(object.children)} ${ids(object.derived)} ${object.base?.id} ${object.isInstance}`,
          () => `${object.finalTarget?.id} ${ids(object.members)} ${object.src?.target.id} ${object.isBound}`,
          () =>
            [object.referrers, object.sets, object.connections, object.connectionsThrough].map(ids).join(' '),
          () => ids(project.objectsOfKind('Pin')),
        ];
        for (const read of reads) results.set(read, tracker.run(read, read));
        if (random(8) === 0) project.undo();
        else attempt(randomEdit(project, random));
        for (const read of tracker.takeStale()) results.set(read, tracker.run(read, read));
        expect(
          [...results].filter(([read, result]) => read() !== result).map(([read]) => String(read)),
        ).toEqual([]);
      }
    });
  }, 3_600_000);
});
