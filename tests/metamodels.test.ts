import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createProject,
  EditError,
  loadParadigm,
  loadProject,
  readParadigm,
  readProject,
  writeParadigm,
  writeProject,
} from '@gme/core';
import { compileMetamodel, metaGme, readMetamodel } from '@gme/core/metamodel';
import { compile, manageConstraints } from '@gme/ocl';
import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import { Sheet } from '../packages/core/src/metamodel/testing/sheet.js';
import { gme } from './support/cli.js';
import {
  compareXmp,
  corpus,
  corpusPath,
  describeCorpus,
  dtdErrors,
  hasXmllint,
  readCorpus,
  scratchFolder,
} from './support/node.js';

const META_GME = 'gme/Paradigms/MetaGME/MetaGME.xmp';
const compilations = new Map();

function compiled(path) {
  if (!compilations.has(path)) {
    const project = readMetamodel(readCorpus(path));
    compilations.set(path, { project, ...compileMetamodel(project) });
  }
  return compilations.get(path);
}

describeCorpus('real metamodels', () => {
  it.concurrent.each(corpus.metamodels)(
    '$metamodel compiles to what GME made of it',
    async ({ metamodel, paradigm, older }) => {
      const text = writeParadigm(compiled(metamodel).paradigm);
      expect(await compareXmp(corpusPath(paradigm), text, { older })).toBe('');
      if (hasXmllint()) expect(await dtdErrors(text, 'xmp')).toBe('');
    },
  );

  it('all open with no problem, and compile; only the illustrations of the manual have errors', () => {
    const paths = corpus.projects
      .filter(({ paradigm }) => paradigm === META_GME)
      .map(({ project }) => project);
    expect(paths.filter((path) => compiled(path).project.problems.length > 0)).toEqual([]);
    for (const path of paths) readParadigm(writeParadigm(compiled(path).paradigm));
    const faulty = paths.filter((path) =>
      compiled(path).diagnostics.some(({ severity }) => severity === 'error'),
    );
    expect(faulty).toEqual(['gme/Doc/Manual/Metamodeling Environment.xme']);
  });

  const lesson = (model, language) => [
    `gme/Doc/Tutorial/${model}/mynetwork.xme`,
    `gme/Doc/Tutorial/${language}/networking.xme`,
  ];
  it.each([
    ['quadrotor_demo', 'ESMoLFaults'].map((name) => `meta/externals/HCDDES/doc/Faults/${name}.xme`),
    lesson('L1/F6', 'L1/F5'),
    lesson('L1/F7', 'L1/F7'),
    lesson('L2/F2', 'L2/F1'),
    lesson('L2/F3', 'L2/F3'),
    lesson('L4/F5', 'L4/F4'),
    lesson('L4/F7', 'L4/F6'),
    lesson('L5/F3', 'L5/F1'),
    lesson('L5/F4', 'L5/F4'),
    lesson('L5/F5', 'L5/F4'),
    lesson('L5/F5', 'L6/F2'),
  ])('%s opens under %s, and its constraints are checked', async (model, metamodel) => {
    const project = readProject(readCorpus(model), { paradigm: compiled(metamodel).paradigm });
    const manager = manageConstraints(project);
    const report = await manager.checkAll();
    expect([project.problems, manager.faulty, report.outcome]).toEqual([[], [], 'complete']);
    expect(report.evaluated > 0).toBe(/L6|ESMoL/.test(metamodel));
  });
});

describeCorpus('generated cardinality constraints', () => {
  /** The violated ones of each object, named without their running number. */
  function verdicts(project) {
    const { paradigm } = project;
    const generated = (kind) =>
      kind.constraints
        .filter(({ name }) => /^Valid.+Cardinality\d+$/.test(name))
        .map(({ name, expression }) => ({
          name: name.replace(/\d+$/, ''),
          test: compile(expression, { paradigm, self: kind }),
        }));
    return paradigm.kinds
      .flatMap((kind) => {
        const objects = project.objectsOfKind(kind.name);
        return (objects.length > 0 ? generated(kind) : []).flatMap(({ name, test }) =>
          objects
            .filter((object) => test.evaluate(object) !== true)
            .map((object) => `${object.guid} ${name}`),
        );
      })
      .sort();
  }

  /** Adds, repeats and deletes objects and connections at random. */
  function disturb(project, seed) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 4000 });
    const pick = (list) => list[numbers.pop() % list.length];
    const containers = [...project.objects()].filter(
      ({ metaKind }) => metaKind === 'model' || metaKind === 'folder',
    );
    for (let step = 0; step < 250; step++) {
      const parent = pick(containers.slice(-6).concat(pick(containers)));
      const place = pick([...parent.kind.roles, ...parent.kind.childKinds]);
      if (!parent.exists || !place) continue;
      try {
        if (step % 9 === 8) pick(parent.children)?.delete();
        else if ((place.kind ?? place).metaKind === 'connection') connectTwice(parent, place, pick);
        else
          containers.push(
            ...[parent.create(place.name)].filter(
              ({ kind }) => kind.roles.length + kind.childKinds.length > 0,
            ),
          );
      } catch (error) {
        if (!(error instanceof EditError)) throw error;
      }
    }
  }

  function connectTwice(model, role, pick) {
    const joint = pick(role.kind.joints);
    const ends = [joint?.src, joint?.dst].map((paths = []) =>
      pick(paths)?.reduce((parent, name) => parent.create(name), model),
    );
    if (ends.every(Boolean))
      for (const name of ['First', 'Second']) model.connect(...ends, { role: role.name, name });
  }

  const pairs = [
    ...corpus.metamodels,
    { metamodel: 'gme/Paradigms/UML/UMLMeta.xme', paradigm: 'gme/Paradigms/UML/UML.xmp' },
  ];
  it("give GME's verdicts on real projects and new ones, also after edits that break them", () => {
    let broken = 0;
    for (const { metamodel, paradigm: path } of pairs) {
      const [theirs, ours] = [readParadigm(readCorpus(path)), compiled(metamodel).paradigm];
      if (!/Cardinality\d/.test(writeParadigm(theirs))) continue;
      const real = corpus.projects.filter(({ paradigm }) => paradigm === path);
      for (const project of [
        createProject(theirs),
        ...real.map(({ project }) => readProject(readCorpus(project), { paradigm: theirs })),
      ]) {
        const compare = () => {
          const expected = verdicts(project);
          expect(verdicts(readProject(writeProject(project, 'json'), { paradigm: ours })), metamodel).toEqual(
            expected,
          );
          return expected.length;
        };
        const before = compare();
        disturb(project, 1);
        broken += Math.max(0, compare() - before);
      }
    }
    expect(broken).toBeGreaterThan(100);
  });
});

describeCorpus("the built-in MetaGME and GME's", () => {
  it('allow the same', () => {
    const sorted = (list) => list.map(String).sort();
    const rules = (paradigm) =>
      paradigm.kinds
        .map((kind) => ({
          name: `${kind.name} ${kind.metaKind}`,
          attributes: sorted(
            kind.attributes.map((each) => [
              each.name,
              each.type,
              each.defaultValue,
              sorted(each.items.map(({ value }) => value)),
            ]),
          ),
          children: sorted([...kind.childKinds, ...kind.roles].map(({ name }) => name)),
          aspects: kind.aspects.map(({ name, parts }) => [
            name,
            sorted(parts.map((part) => [part.role.name, part.primary, part.linked])),
          ]),
          targets: sorted(kind.targets),
          joints: [
            ...new Set(
              sorted(
                kind.joints.flatMap(({ src, dst }) => src.flatMap((from) => dst.map((to) => [from, to]))),
              ),
            ),
          ],
        }))
        .sort((a, b) => a.name.localeCompare(b.name));
    const theirs = readParadigm(readCorpus(META_GME));
    expect(rules(metaGme())).toEqual(rules(theirs));
    expect(metaGme().guid).toBe(theirs.guid);
  });

  it('both load a metamodel that was drawn here', async () => {
    const s = new Sheet();
    const [a, wire] = [s.add('Atom', 'A'), s.add('Connection', 'Wire')];
    s.join(wire, a, s.proxy(a));
    s.aspect('View', [s.model('M', a, wire)], [a, wire]);
    s.attribute(a, 'size');
    const text = writeProject(s.project, 'xme');
    expect(readProject(text, { paradigm: readParadigm(readCorpus(META_GME)) }).problems).toEqual([]);
    if (hasXmllint()) expect(await dtdErrors(text, 'xme')).toBe('');
  });
});

describe("MetaGME's constraints", () => {
  let s, a, b;
  beforeEach(() => {
    s = new Sheet();
    manageConstraints(s.project).enforce();
    [a, b] = [s.add('Atom', 'A'), s.add('Atom', 'B')];
    s.inherit(a, b);
  });

  it.each([
    [/starts with a letter/, () => (a.name = 'Two words')],
    [/derive from itself/, () => s.inherit(s.proxy(b), a, 'Imp')],
    [
      /has a base already/,
      () => s.line('BaseInheritance', s.add('Atom', 'C'), s.project.find('Sheet/Inheritance')),
    ],
    [/has a source already/, () => s.line('SourceToConnector', b, s.join(s.add('Connection'), a, a))],
    [/two different objects of one sort/, () => s.merge(a, s.add('Model'))],
    [/two different objects of one sort/, () => s.merge(a, s.proxy(a))],
    [/like 1, 0\.\.1/, () => s.line('Containment', a, s.add('Model')).set('Cardinality', 'many')],
    [/role name/, () => s.line('Containment', a, s.add('Model')).set('Rolename', '1st')],
    [/six hex digits/, () => s.add('Connection').set('Color', 'red')],
    [/1 to 99/, () => s.add('FieldAttribute').set('Multiline', '100')],
    [/Write parameters/, () => s.add('ConstraintFunc').set('CFuncParamList', 'a b')],
    [
      /global attribute of this name/,
      () => (s.add('FieldAttribute', 'x'), (s.add('EnumAttribute').name = 'x')),
    ],
    [
      /class has an attribute of this name/,
      () => [a, s.proxy(a)].forEach((owner) => s.attribute(owner, 'x', { GlobalScope: false })),
    ],
  ])('refuse an edit with %s', (message, edit) => {
    expect(edit).toThrow(message);
  });

  it('allow a sound metamodel to be drawn step by step', async () => {
    const wire = s.add('Connection', 'Wire');
    s.join(wire, a, b, { Cardinality: '0..1' });
    s.model('M', a, wire).name = 'Machine';
    for (let count = 0; count < 2; count++) s.sheet.create('FieldAttribute');
    s.project.find('Sheet/FieldAttribute').name = 'spare';
    s.attribute(a, 'x').name = 'size';
    s.merge(b, s.add('Atom', 'C'), 'B');
    expect((await manageConstraints(s.project).checkAll()).violations).toEqual([]);
    const reopened = await loadProject(writeProject(s.project, 'xme'));
    expect(compileMetamodel(reopened).paradigm.kind('B').attribute('size')).toBeDefined();
  });
});

describe('gme compile and gme types', () => {
  let s, input, output;
  const run = (...args) => (writeFileSync(input, writeProject(s.project, 'xme')), gme(...args));
  beforeEach(() => {
    const folder = scratchFolder();
    [input, output] = [join(folder, 'in.xme'), join(folder, 'out.xmp')];
    s = new Sheet();
    s.model('M', s.add('Atom', 'A'));
  });

  it('writes the paradigm, with warnings on standard error', async () => {
    s.add('Atom', 'Loose');
    const { status, stderr } = await run('compile', input, '-o', output);
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^warning: Sheet\/Loose: .* no model or folder/),
    ]);
    expect((await loadParadigm(readFileSync(output))).kind('M').role('A')).toBeDefined();
    expect((await run('compile', input, '-o', output, '--quiet')).stderr).toBe('');
  });

  it('exits with 1 after errors, and writes only if there is a language', async () => {
    const loop = s.inherit(s.project.find('Sheet/A'), s.project.find('Sheet/A'));
    expect([(await run('compile', input, '-o', output)).status, existsSync(output)]).toEqual([1, false]);
    loop.delete();
    s.add('Atom', 'A');
    expect([(await run('compile', input, '-o', output)).status, existsSync(output)]).toEqual([1, true]);
  });

  it('exits with 2 for what is no metamodel, and never writes over one', async () => {
    expect((await run('compile', input, '-o', input)).status).toBe(2);
    writeFileSync(output, writeParadigm(s.paradigm));
    expect(await run('compile', output, '-o', output)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/is a paradigm/),
    });
  });

  it('generates the same types from a metamodel as from its paradigm', async () => {
    await run('compile', input, '-o', output);
    const { status, stdout } = await run('types', input);
    expect([status, stdout]).toEqual([0, expect.stringContaining('export class M extends')]);
    await run('types', output, '-o', `${output}.ts`);
    expect(readFileSync(`${output}.ts`, 'utf8')).toBe(stdout);
  });
});
