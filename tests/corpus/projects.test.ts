import {
  copyObjects,
  createProject,
  detachObject,
  diffProjects,
  importObjects,
  moveObjects,
  readParadigm,
  readProject,
  writeProject,
} from '@gme/core';
import { describe, expect, it } from 'vitest';
import { attempt, seededRandom } from '../../packages/core/src/testing/random-edits.js';
import {
  compareXme,
  corpus,
  corpusPath,
  describeCorpus,
  dtdErrors,
  hasXmllint,
  readCorpus,
} from '../support/node.js';

const paradigms = new Map();
function paradigmAt(path: string | null) {
  if (path && !paradigms.has(path)) paradigms.set(path, readParadigm(readCorpus(path)));
  return paradigms.get(path);
}

function open(name: string) {
  const entry = corpus.projects.find(({ project }) => project.endsWith(name))!;
  const text = new TextDecoder().decode(readCorpus(entry.project));
  return { text, project: readProject(text, { paradigm: paradigmAt(entry.paradigm) }) };
}

const sortedLines = (text: string) =>
  text
    .split(/\r?\n/)
    .map((line) => line.replace(/members="(.*?)"/, (_, ids) => ids.split(' ').sort()))
    .sort();

describeCorpus('every project of the corpus', () => {
  it.concurrent.for(corpus.projects)('$project saves with nothing lost', async (entry, { expect }) => {
    const paradigm = paradigmAt(entry.paradigm);
    const project = readProject(readCorpus(entry.project), { paradigm });
    const codes = project.problems.map(({ code }) => code);
    if (entry.fit === 'drifted') expect(codes).not.toEqual([]);
    else expect(codes).toEqual(entry.fit === 'none' ? ['inferred-paradigm'] : []);

    const direct = writeProject(project, 'xme');
    const viaJson = writeProject(readProject(writeProject(project, 'json'), { paradigm }), 'xme');
    expect(writeProject(project, 'xme') === direct, 'saving twice').toBe(true);
    // Only text that is new needs an outside checker, and line ends are no news to XML.
    const original = new TextDecoder().decode(readCorpus(entry.project));
    const rewritten = direct === original ? [] : [direct];
    const reordered = viaJson === direct.replaceAll('\r\n', '\n') ? [] : [viaJson];
    for (const text of reordered) {
      expect(sortedLines(text).join() === sortedLines(direct).join(), 'the same lines by way of JSON').toBe(
        true,
      );
    }
    for (const text of [...rewritten, ...reordered]) {
      expect(await compareXme(corpusPath(entry.project), text, { effective: entry.fit === 'exact' })).toBe(
        '',
      );
    }

    const random = seededRandom(entry.objects);
    const pick = () => [...project.objects()][random(project.size)];
    const edits = [
      (object) => (object.name = '<&">\t\r\n'),
      (object) => copyObjects([object], object.parent ?? object),
      (object) => object.derive(object.parent ?? object, { instance: random(2) === 0 }),
      (object) => moveObjects([object], pick().parent ?? object),
      (object) => object.delete(),
    ];
    for (const edit of [...edits, ...edits]) attempt({ label: '', run: () => edit(pick()) });
    if (hasXmllint())
      for (const text of [...rewritten, writeProject(project, 'xme')])
        expect(await dtdErrors(text, 'xme')).toBe('');
    while (project.undo());
    expect(writeProject(project, 'xme') === direct, 'undoing all edits').toBe(true);
  });

  describe("GME's own scenarios", () => {
    it('a file that GME wrote is saved byte for byte, and one edit changes one line', () => {
      const { text, project } = open('Paradigms/SF/SFDemo.xme');
      expect(writeProject(project, 'xme') === text).toBe(true);
      project.find('System/LPFilter2')!.set('Priority', 7);
      const lines = text.split('\n');
      expect(
        writeProject(project, 'xme')
          .split('\n')
          .filter((line, index) => line !== lines[index]),
      ).toHaveLength(1);
    });

    it('23, 24: GUIDs are kept, and a repeated one only by its first holder', () => {
      for (const [name, hasRepeats] of [
        ['MetaGME/MetaGME-model.xme', false],
        ['SFDemo_dup_guids.xme', true],
      ] as const) {
        const { text, project } = open(name);
        const written = [...text.matchAll(/<(?!project)\w+ [^>]*\bguid="(.*?)"/g)].map((match) => match[1]);
        const guids = [...project.objects()].map(({ guid }) => guid);
        expect(guids.map((guid, index) => guid === written[index])).toEqual(
          written.map((guid, index) => written.indexOf(guid) === index),
        );
        expect([new Set(guids).size, new Set(written).size < written.length]).toEqual([
          project.size,
          hasRepeats,
        ]);
      }
    });

    it('32, 33: an end through a redirected reference loads, and pins its target to its base', () => {
      const { project } = open('DerivedRefport.xme');
      const { src, dst } = project.find('KindFolder/Derived/KindConnection')!;
      expect([src!.target.path, dst!.target.path]).toEqual([
        'KindFolder/ReferredDerived/KindAtom',
        'KindFolder/Derived/KindAtom',
      ]);
      expect(() => detachObject(project.find('KindFolder/ReferredDerived')!)).toThrow(/must refer to/);
    });
  });
});

describeCorpus('importing real projects', () => {
  it.for(['SF/SFDemo.xme', 'DerivedRefport.xme', 'HFSM-Meta.xme'])(
    'merges all of %s into an empty one',
    (name) => {
      const { text, project: source } = open(name);
      const project = createProject(source.paradigm, { name: source.root.name });
      const { dropped } = importObjects(text, project.root, { mode: 'merge' });
      expect([dropped, diffProjects(source, project).changes]).toEqual([[], []]);
    },
  );
});
