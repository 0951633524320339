import { describe, expect, it } from 'vitest';
import { circuitKinds, circuits, createCircuit } from '../../../../tests/support/circuits.js';
import { corpus, describeCorpus, readCorpus } from '../../../../tests/support/node.js';
import {
  addAnnotation,
  annotationsOf,
  createProject,
  defineParadigm,
  planUpgrade,
  readParadigm,
  readProject,
  upgradeProject,
  writeProject,
} from '../index.js';
import { closeGaps } from './gaps.js';

/** The next generation: the same definition, with words replaced and then kinds changed. */
function next(replacements = {}, kinds = {}) {
  const text = JSON.stringify(circuitKinds).replace(/\w+/g, (word) => replacements[word] ?? word);
  const all = Object.entries({ ...JSON.parse(text), ...kinds }).filter(([, kind]) => kind);
  return defineParadigm({ name: 'Circuits', version: '2', kinds: Object.fromEntries(all) });
}

const summary = ({ changes }) =>
  changes.map(({ message, objects, drops }) => [message, objects.map(({ name }) => name).join(), drops]);
const ids = (project) => [...project.objects()].map(({ id, guid }) => id + guid);
const withoutProbes = {
  Probe: undefined,
  Board: { contains: ['Chip', 'Socket', 'Group', 'Wire'] },
  Group: { members: 'Chip' },
  Wire: { from: 'Pin', to: 'Pin' },
};

it.each(['old', 'new', 'no'])(
  'finds the names that are gone, for a project open with %s paradigm',
  (which) => {
    const paradigm = next({ Chip: 'Part', gain: 'gainFactor', fast: 'faster' });
    const file = writeProject(createCircuit().project, 'xme');
    const project = readProject(file, { paradigm: { old: circuits, new: paradigm }[which] });
    const asked = [];
    const rules = closeGaps(project, paradigm, {}, ({ name, count, candidates }) => {
      asked.push([name, count, candidates[0]]);
      return candidates[0];
    });
    expect(asked).toEqual([
      ['Chip', 2, 'Part'],
      ['gain', 2, 'gainFactor'],
      ['fast', 1, 'faster'],
    ]);
    const report = planUpgrade(project, paradigm, rules);
    expect([report.problems, report.changes.filter(({ message }) => message.includes('aspect'))]).toEqual([
      [],
      [],
    ]);
  },
);

it('asks which role takes the place of one that is gone, and gives a role to objects that name none', () => {
  const language = (roles) =>
    defineParadigm({ name: 'Rooms', kinds: { Room: { contains: roles }, Door: {}, Lamp: {} } });
  const old = createProject(language({ way: 'Door', Lamp: 'Lamp' }));
  const room = old.root.create('Room');
  for (const role of ['way', 'Lamp']) room.create(role);
  const file = writeProject(old, 'xme').replace(' role="Lamp"', '');
  const paradigm = language({ exit: 'Door', wayIn: 'Door', Lamp: 'Lamp' });
  const project = readProject(file, { paradigm: old.paradigm });
  const rules = closeGaps(project, paradigm, {}, ({ candidates }) => candidates[0]);
  const report = planUpgrade(project, paradigm, rules);
  expect([report.problems, report.changes.map(({ message }) => message)]).toEqual([
    [],
    ['The role way of Room becomes wayIn.', 'Lamp objects that name no role get the role Lamp.'],
  ]);
});

it('renames kinds, roles, attributes and values, into a new project with the same ids', () => {
  const { project } = createCircuit();
  const before = writeProject(project, 'json');
  const paradigm = next({ Chip: 'Part', gain: 'factor', fast: 'quick' });
  const rules = {
    kinds: { Chip: 'Part' },
    attributes: { 'Chip.gain': 'factor' },
    values: { speed: { fast: 'quick' } },
  };
  const { project: upgraded, report } = upgradeProject(project, paradigm, rules);

  expect(summary(report)).toEqual([
    ['The kind Chip becomes Part.', 'Amplifier,Filter', false],
    ['The role Chip of Board becomes Part.', 'Amplifier,Filter', false],
    ['The attribute gain of Chip becomes factor.', 'Amplifier,Filter', false],
    ['The value "fast" of Chip.speed becomes "quick".', 'Amplifier', false],
  ]);
  expect(report).toMatchObject({
    from: { version: '1' },
    to: { version: '2', guid: paradigm.guid },
    problems: [],
    unusedRules: [],
  });
  expect(summary(planUpgrade(project, paradigm, rules))).toEqual(summary(report));
  expect([writeProject(project, 'json'), project.modified]).toEqual([before, false]);
  expect([upgraded.modified, upgraded.canUndo, ids(upgraded)]).toEqual([true, false, ids(project)]);

  const reopened = readProject(writeProject(upgraded, 'xme'), { paradigm });
  const part = reopened.find('Main/Amplifier');
  expect([reopened.problems, part.kind.name, part.get('factor'), part.get('speed')]).toEqual([
    [],
    'Part',
    20,
    'quick',
  ]);
});

it('keeps and flags whatever no rule covers, so that going back restores the file', () => {
  const { project } = createCircuit();
  const { project: upgraded, report } = upgradeProject(
    project,
    next({ gain: 'factor', fast: 'quick' }, withoutProbes),
  );
  expect(report.problems.map(({ code }) => code)).toEqual(
    expect.arrayContaining(['unknown-kind', 'unknown-attribute', 'illegal-value']),
  );
  expect(report.changes).toEqual([]);
  expect(writeProject(upgradeProject(upgraded, circuits).project, 'xme')).toBe(writeProject(project, 'xme'));
});

it("renames the types in a project's own constraints, and points out what it cannot be sure of", () => {
  const { project } = createCircuit();
  const key = (kind) => `ConstraintDefinitions/meta::${kind}::Loud/Expression`;
  const text = (kind) =>
    `let c : meta::${kind} = self.oclAsType(${kind}) in c.gain > 1 or c.name = "Chip" -- Chip`;
  project.root.registry.set(key('Chip'), text('Chip'));
  project.root.registry.set('KindPreferences/Chip/color', '0xff0000');
  const rules = { kinds: { Chip: 'Part' }, attributes: { 'Chip.gain': 'factor' } };
  const { project: upgraded, report } = upgradeProject(
    project,
    next({ Chip: 'Part', gain: 'factor' }),
    rules,
  );
  expect(upgraded.root.registry.get(key('Part'))).toBe(text('Part'));
  expect(upgraded.objectsOfKind('Part')[0].registry.get('color')).toBe('0xff0000');
  expect(report.changes.map(({ message }) => message).filter((message) => message.includes('Loud'))).toEqual([
    'The constraint Loud now names Part for Chip.',
    'The constraint Loud mentions gain, which a rule changes. Check its text.',
    'The constraint Loud mentions Chip, which a rule changes. Check its text.',
  ]);
});

it('keeps hand-drawn routes with their aspects when those change order or go', () => {
  const language = (...names) =>
    defineParadigm({
      name: 'Maps',
      kinds: {
        Map: {
          contains: ['Town', 'Road'],
          aspects: Object.fromEntries(names.map((name) => [name, ['Town', 'Road']])),
        },
        Town: {},
        Road: { from: 'Town', to: 'Town' },
      },
    });
  const map = createProject(language('A', 'B', 'C')).root.create('Map');
  const road = map.connect(map.create('Town'), map.create('Town'));
  const routes = (...indexes) => indexes.map((index, x) => `0,${index},0,2,2,0,${x},5,0,0`).join(';');
  road.registry.set('customConnectionData', routes(0, 1, 2));
  const { project } = upgradeProject(map.project, language('Z', 'A'), { aspects: { C: 'Z' } });
  expect(project.object(road.id).registry.get('customConnectionData')).toBe(routes(1, 2, 0));
});

describe('removing', () => {
  it.each([
    [{ kinds: { Probe: null } }, 'The kind Probe'],
    [{ roles: { 'Board.Probe': null } }, 'The role Probe of Board'],
  ])('%j reports all that goes along, read-only or not', (rules, subject) => {
    const { project, at } = createCircuit();
    at('').setReadOnly(true, { deep: true });
    const { project: upgraded, report } = upgradeProject(project, next({}, withoutProbes), rules);
    expect(summary(report)).toEqual([
      [`${subject} is removed, with its objects.`, 'Meter', true],
      [expect.stringMatching(/^Group objects lose/), 'Analog', true],
      [expect.stringMatching(/^Wire objects are deleted/), 'test', true],
    ]);
    expect([upgraded.size, upgraded.problems]).toEqual([project.size - 2, []]);
  });

  it('reports the references that it leaves empty', () => {
    const report = planUpgrade(createCircuit().project, circuits, { kinds: { Chip: null } });
    expect(summary(report)).toContainEqual(['Socket objects lose their removed targets.', 'Spare', true]);
  });

  it('drops an attribute, or resets a value', () => {
    const { project } = createCircuit();
    const rules = { attributes: { note: null }, values: { 'Chip.speed': { fast: null } } };
    const { project: upgraded, report } = upgradeProject(project, next({ note: 'remark' }), rules);
    expect(report.changes.map(({ drops }) => drops)).toEqual([true, true]);
    expect([upgraded.problems, upgraded.find('Main/Amplifier').sourceOf('speed')]).toEqual([[], 'default']);
  });
});

it('swaps names, keeps inheritance, and prefers the rule for one kind', () => {
  const { project, at } = createCircuit();
  const instance = at('Amplifier').derive(at(''), { instance: true });
  const rules = { attributes: { gain: null, 'Chip.gain': 'count', count: 'gain' } };
  const upgraded = upgradeProject(project, next({ gain: 'count', count: 'gain' }), rules).project.object(
    instance.id,
  );
  expect([upgraded.get('count'), upgraded.get('gain'), upgraded.sourceOf('gain')]).toEqual([
    20,
    8,
    'inherited',
  ]);
});

it('moves positions and annotations with an aspect, and constraint settings with a kind', () => {
  const { project, at } = createCircuit();
  addAnnotation(at(''), { text: 'Note', position: { x: 1, y: 2 }, aspect: 'Aspect' });
  at('Meter').registry.set('ConstraintEnabling/meta::Probe::Wired', 'no');
  const contains = ['Chip', 'Socket', 'Sensor', 'Group', 'Wire'];
  const paradigm = next({ Probe: 'Sensor' }, { Board: { contains, aspects: { Wiring: contains } } });
  expect(summary(planUpgrade(project, paradigm))[0][0]).toMatch(/aspect Aspect of Board is gone/);

  const board = upgradeProject(project, paradigm, {
    kinds: { Probe: 'Sensor' },
    aspects: { Aspect: 'Wiring' },
  }).project.find('Main');
  expect(board.find('Filter').position('Wiring')).toEqual({ x: 10, y: 6 });
  expect(annotationsOf(board, 'Wiring')).toMatchObject([{ text: 'Note', position: { x: 1, y: 2 } }]);
  expect(board.find('Meter').registry.get('ConstraintEnabling/meta::Sensor::Wired')).toBe('no');
});

it('reports changed defaults, and rules that matched nothing', () => {
  const report = planUpgrade(createCircuit().project, next({ false: 'true' }), { kinds: { Chipp: 'Chip' } });
  expect(summary(report)).toEqual([
    ['The default of Chip.powered changes from "false" to "true".', 'Filter', false],
  ]);
  expect(report.unusedRules).toEqual(['kinds.Chipp']);
});

it('upgrades a project whose old paradigm is not at hand', () => {
  const project = readProject(writeProject(createCircuit().project, 'xme'));
  const { project: upgraded } = upgradeProject(project, next({ count: 'pins' }), {
    attributes: { count: 'pins' },
  });
  expect([upgraded.problems, upgraded.find('Main/Amplifier').get('pins')]).toEqual([[], 8]);
  expect(writeProject(upgraded, 'xme')).not.toContain('"count"');
});

it.each([
  [[], /are an object/],
  [{ kind: {} }, /no section "kind"/],
  [{ kinds: ['Chip'] }, /keyed by old names/],
  [{ kinds: { Chip: 3 } }, /kinds.Chip must be a name or null/],
  [{ values: { speed: 'slow' } }, /values.speed must be an object/],
  [{ kinds: { Chip: 'Part' } }, /names Part, but the new paradigm has no such kind/],
  [{ kinds: { Chip: 'Probe' } }, /cannot turn the model Chip into the atom Probe/],
  [{ kinds: { RootFolder: null } }, /root folder/],
  [{ attributes: { 'Chip.gain': 'gian' } }, /names gian, but Chip has no such attribute/],
  [{ roles: { Chip: 'Part' } }, /the new paradigm has no such role/],
  [{ attributes: { gain: 'count' } }, /"Main\/Amplifier" two values for count/],
])('refuses the rules %j', (rules, message) => {
  expect(() => upgradeProject(createCircuit().project, circuits, rules)).toThrow(message);
});

describeCorpus('real projects of an older generation', () => {
  const older = corpus.projects.filter(({ fit, objects }) => fit === 'drifted' && objects < 300);

  it('keep every object, value and registry key', () => {
    expect(older.length).toBeGreaterThan(0);
    const contents = (project) =>
      [...project.objects()].map((object) => [
        object.id,
        object.attributes
          .filter(({ name }) => object.sourceOf(name) === 'own')
          .map(({ name }) => [name, object.get(name)]),
        object.registry.keys('', { own: true }),
      ]);
    for (const entry of older) {
      const paradigm = readParadigm(readCorpus(entry.paradigm));
      const bytes = readCorpus(entry.project);
      const { project } = upgradeProject(readProject(bytes), paradigm);
      expect(contents(project), entry.project).toEqual(contents(readProject(bytes, { paradigm })));
      expect(project.savedParadigm.guid).toBe(paradigm.guid);
    }
  });
});
