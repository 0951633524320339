import { describe, expect, it } from 'vitest';
import { describeCorpus, readCorpus } from '../../../../tests/support/node.js';
import {
  attachLibrary,
  detachObject,
  diffProjects,
  formatDiff,
  moveObjects,
  readProject,
  writeProject,
  type Project,
} from '../index.js';
import { attempt, randomEdit, seededRandom } from '../testing/random-edits.js';
import { add, newProject, tangledProject, workshop } from '../testing/workshop.js';

const NOTHING = { project: [], changes: [], layout: [] };
const read = (text: string) => readProject(text, { paradigm: workshop });
const withoutGuids = (text: string) => text.replace(/ guid="[^"]*"/g, '');
const withoutNumbers = (text: string) => withoutGuids(text).replace(/ (relid|childrelidcntr)="[^"]*"/g, '');

/** As GME does on every export. */
function renumbered(text: string, first = 0) {
  const ids = new Map<string, string>();
  return text.replace(/\bid-[\w-]+/g, (id) => ids.get(id) ?? ids.set(id, `id-${first + ids.size}`).get(id)!);
}

function diffAfter(
  edit: (find: (path: string) => any, project: Project) => unknown,
  spell = (text) => text,
  project = tangledProject(),
) {
  const before = read(renumbered(spell(writeProject(project, 'xme'))));
  edit((path) => project.find(path), project);
  return diffProjects(before, read(renumbered(spell(writeProject(project, 'xme')), 3)));
}

const summary = ({ changes }) => changes.map((each) => `${each.type} ${(each.after ?? each.before).path}`);

describe('one edit is one difference, however many inherit it', () => {
  const cases: [string, (find) => unknown, string[]][] = [
    ['add', (find) => add(find('Part'), 'Pin', 'new'), ['added Part/new']],
    ['rename', (find) => (find('Part/in').name = 'input'), ['renamed Part/input']],
    ['set', (find) => find('Part/in').set('level', 2), ['changed Part/in']],
    ['override', (find) => find('Subtype/Part/in').set('level', 2), ['changed Subtype/Part/in']],
    ['delete', (find) => find('Type/group').delete(), ['removed Type/group']],
    ['member', (find) => find('Type/group').addMember(find('Type/own')), ['changed Type/group']],
    ['reconnect', (find) => find('Part/Wire').setEnd('dst', find('Part/in')), ['changed Part/Wire']],
    ['derive', (find) => find('Type').derive(find('Top')), ['added Top/Type']],
    ['detach', (find) => detachObject(find('Subtype')), ['changed Subtype']],
    ['move', (find) => moveObjects([find('Part')], find('Top')), ['moved Top/Part']],
  ];
  for (const [name, edit, expected] of cases) {
    it(name, () => expect(summary(diffAfter(edit))).toEqual(expected));
    it(`${name}, without GUIDs`, () => expect(summary(diffAfter(edit, withoutGuids))).toEqual(expected));
  }
});

it('goes by identity, not by name', () => {
  const swapped = diffAfter((find) => {
    const [input, output] = [find('Part/in'), find('Part/out')];
    [input.name, output.name] = ['out', 'in'];
  });
  expect(summary(swapped)).toEqual(['renamed Part/in', 'renamed Part/out']);
  const replaced = diffAfter((find) => (find('Type/group').delete(), add(find('Type'), 'Group', 'group')));
  expect(summary(replaced)).toEqual(['removed Type/group', 'added Type/group']);
});

it('is not misled by places in a file with neither GUIDs nor relids', () => {
  const project = newProject();
  const unit = add(project.root, 'Unit', 'U');
  const pins = ['a', 'b', 'c'].map((name) => add(unit, 'Pin', name));
  unit.connect(pins[0], pins[1]);
  unit.connect(pins[1], pins[2]);
  expect(summary(diffAfter(() => pins[0].delete(), withoutNumbers, project))).toEqual([
    'removed U/Wire',
    'removed U/a',
  ]);
});

it('tells two copies of a library apart', () => {
  const project = newProject();
  const library = writeProject(tangledProject(), 'xme');
  attachLibrary(project.root, library, 'one.xme');
  attachLibrary(project.root, library, 'two.xme');
  const [first, second] = project.root.children;
  const link = add(project.root, 'Link', 'link', second.find('Part'));
  const { changes } = diffAfter(() => first.delete(), undefined, project);
  expect(link.target).toBeDefined();
  expect(changes).toMatchObject([{ type: 'removed', fields: [{ field: 'library', before: 'one.xme' }] }]);
});

it('keeps layout apart, and prints values with their sources and texts by line', () => {
  const project = tangledProject();
  project.find('Top')!.set('label', 'one\ntwo\nthree');
  const diff = diffAfter(
    (find) => {
      project.author = 'QA';
      find('Part/in').setPosition('Main', { x: 1, y: 2 });
      find('Subtype').set('size', 3);
      find('Top').set('label', 'one\n2\nthree');
      find('Type/own').name = 'a\nb\u009b';
    },
    undefined,
    project,
  );
  expect(formatDiff(diff).split('\n')).toEqual([
    'changed  the project',
    '           author: none -> "QA"',
    'changed  Subtype (Unit)',
    '           size: "1" (default) -> "3"',
    'changed  Top (Unit)',
    '           label:',
    '             - two',
    '             + 2',
    'renamed  Type/a\\nb\\u009b (Pin), was "own"',
    '',
    'layout   Part/in (Pin)',
    '           registry PartRegs/Main/Position: none -> "1,2"',
  ]);
});

it('agrees with the kernel on what random edits did', () => {
  for (let seed = 0; seed < 25; seed++) {
    const random = seededRandom(seed);
    const project = tangledProject();
    const edit = (count: number) => Array.from({ length: count }, () => attempt(randomEdit(project, random)));
    const own = () =>
      new Map(
        [...project.objects()].map((each) => [
          each.guid,
          {
            name: each.name,
            parent: each.parent?.guid,
            inherited: each.isInherited,
            base: each.base?.guid,
            target: each.target?.guid,
            label: each.is('Unit') && each.sourceOf('label') === 'own' && each.get('label'),
          },
        ]),
      );
    edit(25);
    const [old, before] = [own(), read(renumbered(writeProject(project, 'xme')))];
    expect(diffProjects(before, project), `seed ${seed}`).toEqual(NOTHING);
    edit(12);
    const now = own();
    const { changes } = diffProjects(before, read(renumbered(writeProject(project, 'xme'), 5)));
    const reported = (type: string) =>
      changes.filter((each) => each.type === type).map((each) => (each.after ?? each.before)!.guid);
    const guids = (from, test) =>
      [...from].filter(([guid, each]) => !each.inherited && test(each, guid)).map(([guid]) => guid);
    const only = (from, other) => guids(from, (each, guid) => !other.has(guid) && other.has(each.parent));
    const differing = (...keys: string[]) =>
      guids(now, (each, guid) => old.has(guid) && keys.some((key) => old.get(guid)![key] !== each[key]));
    const plain = (guid: string) => !now.get(guid)?.base && !old.get(guid)?.base;
    const primary = (guid: string) => !now.get(guid)?.inherited;
    const expectSame = (found, wanted) => expect(found.sort(), `seed ${seed}`).toEqual(wanted.sort());
    expectSame(reported('removed'), only(old, now));
    expectSame(reported('added').filter(primary), only(now, old));
    expectSame(reported('moved').filter(primary), differing('parent'));
    expectSame(reported('renamed').filter(plain), differing('name').filter(plain));
    expectSame(
      reported('changed').filter((guid) => plain(guid) && differing('label', 'target').includes(guid)),
      differing('label', 'target').filter(plain),
    );
  }
});

describeCorpus('real files', () => {
  const textOf = (path: string) => writeProject(readProject(readCorpus(path)), 'xme');
  it.each([
    'gme/Paradigms/SF/SFDemo.xme',
    'gme/Paradigms/SF/SFMeta.xme',
    'cosmic/PIM/PICML/examples/Hello.xme',
    'gme/Tests/GPyUnit/SFDemo_dup_guids.xme',
  ])('finds nothing after %s is renumbered or loses its GUIDs', (path) => {
    const project = readProject(readCorpus(path));
    for (const respell of [renumbered, withoutGuids, withoutNumbers])
      expect(diffProjects(project, readProject(respell(textOf(path))))).toEqual(NOTHING);
  });

  const between = (old: string, next: string) =>
    diffProjects(readProject(readCorpus(`gme/${old}`)), readProject(readCorpus(`gme/${next}`)));

  it('finds the two sets that a tutorial step adds, among all that it moved on the sheet', () => {
    const diff = between('Doc/Tutorial/L4/F5/mynetwork.xme', 'Doc/Tutorial/L4/F7/mynetwork.xme');
    expect(diff.changes).toMatchObject(Array(2).fill({ type: 'added', kind: 'Administrator' }));
    expect(diff.layout).toHaveLength(12);
  });

  it('follows objects without GUIDs through a change of kinds', () => {
    const { changes } = between('Paradigms/SF/SFDemo.xme', 'Paradigms/SF/xslt/SFDemoWithMetaChanged.xme');
    expect(changes.find(({ after }) => after?.path === 'System/DBSetup1')).toMatchObject({
      type: 'changed',
      fields: [{ field: 'kind', before: 'Primitive', after: 'Basic' }, { field: 'role' }],
    });
  });

  it("counts the interpreter's numbers in the text", () => {
    const text = formatDiff(
      between('Doc/Tutorial/L1/F2/networking.xme', 'Doc/Tutorial/L1/F4/networking.xme'),
    );
    expect(text).toMatch(/MetaRef numbers: \d\d changed/);
    expect(text).not.toContain('/MetaRef:');
  });
});
