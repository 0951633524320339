import { copyObjects, detachObject, EditError, moveObjects, type GmeObject } from '@gme/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { manageConstraints } from '../index.js';
import { addBlock, plant } from '../testing/plant.js';

const language = {
  functions: {
    level: {
      context: 'gme::Object',
      returns: 'int',
      body: 'if parent().isNull() then 0 else parent().level() + 1 endif',
    },
  },
  constraints: {
    RootFolder: { few: 'atoms()->size < 8 and project.name <> "b"' },
    System: {
      unique: 'blocks->isUnique(name)',
      gentle: 'models(Block)->forAll(b : Block | b.taps < 6)',
      shallow: 'level() < 2',
      roles: 'parts("blocks")->size > aliases->size',
    },
    Block: {
      used: 'referencedBy()->notEmpty() or memberOfSets()->notEmpty()',
      global: 'project.allInstancesOf(Block)->one(b | b.name = self.name)',
      family: 'subTypes()->size + instances()->size < 2 and (type().isNull() or type().name = name)',
      plain: 'attrByDefault("taps") xor isInstance()',
      viaFunction: (self) => self.get('taps') !== 3 && self.parent.children.length !== 7,
      guard: { expression: 'taps <> 8', on: ['attribute'], priority: 1 },
    },
    In: { fed: 'connectedFCOs("src")->exists(parent().name <> "a")' },
    Alias: { resolved: 'ref.taps = 4 and usedByConnPoints()->size < 2' },
    Group: { named: 'members()->forAll(name <> "b") and members()->size > 1' },
    Wire: { apart: 'src.parent() <> dst.parent()' },
  },
};

const edits: ((context, pick: (kind?: string) => GmeObject, number: number) => unknown)[] = [
  (_, pick, n) => addBlock(pick('System'), 'ab'[n % 2]),
  (_, pick, n) => pick('System').create(['System', 'Alias', 'Group'][n % 3]),
  (_, pick, n) => (pick().name = 'ab'[n % 2]),
  (_, pick, n) => pick('Block').set('taps', n % 10),
  (_, pick) => pick('Block').reset('taps'),
  (_, pick) => pick().delete(),
  (_, pick) => moveObjects([pick('Block')], pick('System')),
  (_, pick) => moveObjects([pick('System')], pick('System')),
  (_, pick) => copyObjects([pick()], pick('System')),
  (_, pick, n) => pick('Block').derive(pick('System'), { instance: n % 2 === 0 }),
  ({ project }, pick, n) => pick('System').derive(project.root, { instance: n % 2 === 0 }),
  (_, pick) => detachObject(pick('Block')),
  (_, pick) => pick('Alias').redirect(pick('Block')),
  (_, pick) => pick('Group').addMember(pick('Block')),
  (_, pick) => pick('Group').removeMember(pick('Block')),
  (_, pick) => pick('System').connect(pick('Out'), pick('In')),
  (_, pick) => pick('Wire').setEnd('dst', pick('In')),
  ({ project }, _, n) => (project.name = 'ab'[n % 2]),
  ({ manager }, pick, n) => {
    const object = pick('Block');
    const constraints = manager.constraints.filter(({ kind }) => kind === object.kind);
    manager.setEnabled(constraints[n % constraints.length], object, [true, false, undefined][n % 3]);
  },
  ({ manager }, _, n) => {
    const replacing = manager.constraints.find(({ source }) => source === 'user');
    manager.define(
      { kind: 'Block', name: 'own', expression: `taps > ${n % 8}`, enabledByDefault: n % 3 > 0 },
      { replacing },
    );
  },
  ({ project }, pick) => project.preview(() => pick().delete()),
  ({ project }, pick) => {
    const block = pick('Block');
    const step = project.beginStep('Abandoned');
    try {
      block.delete();
    } finally {
      step.cancel();
    }
  },
  ({ project }) => project.undo(),
  ({ project }) => project.undo(),
  ({ project }) => project.undo(),
  ({ project }) => project.redo(),
];

const keys = (violations) =>
  violations.map(({ constraint, object, result }) => `${object.id} ${constraint.name} ${result}`).sort();

describe('live checking', () => {
  it('equals a full check after any edits, undo and redo included', async () => {
    const step = fc.tuple(fc.nat(edits.length - 1), fc.nat(999), fc.nat(999), fc.nat(999), fc.nat(999));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30 }), async (steps) => {
        const { project } = plant(language);
        const manager = manageConstraints(project);
        const live = manager.watch();
        manager.enforce();
        expect(manager.faulty).toEqual([]);
        for (const [edit, number, ...choices] of steps) {
          const pick = (kind?: string) => {
            const candidates = kind ? project.objectsOfKind(kind) : [...project.objects()];
            if (candidates.length === 0) throw new EditError('There is nothing to pick.');
            return candidates[choices.pop()! % candidates.length];
          };
          try {
            edits[edit]({ project, manager }, pick, number);
          } catch (error) {
            if (!(error instanceof EditError)) throw error;
          }
          expect(keys(live.violations)).toEqual(keys((await manager.checkAll()).violations));
        }
        live.dispose();
      }),
      { seed: Number(process.env.SEED ?? 5), numRuns: Number(process.env.RUNS ?? 60) },
    );
  });

  it('evaluates only what an edit can affect', () => {
    const { project, main, pump } = plant({
      constraints: { Block: { positive: 'gain > 0', named: (self) => self.name !== '' } },
    });
    for (let index = 0; index < 200; index++) addBlock(main, `Block ${index}`);
    const live = manageConstraints(project).watch();
    const cost = (edit: () => unknown) => {
      const before = live.evaluations;
      edit();
      return [live.violations.length, live.evaluations - before];
    };
    expect(cost(() => {})).toEqual([0, 406]);
    expect(cost(() => pump.set('gain', -1))).toEqual([1, 1]);
    expect(cost(() => (pump.name = ''))).toEqual([2, 1]);
    expect(cost(() => pump.setPosition('Aspect', { x: 5, y: 5 }))).toEqual([2, 0]);
    expect(cost(() => pump.delete())).toEqual([0, 0]);
    expect(cost(() => project.undo())).toEqual([2, 2]);
    live.dispose();
  });

  it('is current for a listener that was there first', () => {
    const { project, main } = plant({ constraints: { Block: { short: 'taps < 5' } } });
    const counts: number[] = [];
    project.subscribe(() => counts.push(live.violations.length));
    const live = manageConstraints(project).watch();
    expect(live.violations).toEqual([]);
    const block = main.create('Block', { attributes: { taps: 6 } });
    block.delete();
    project.undo();
    block.reset('taps');
    live.dispose();
    expect(counts).toEqual([1, 0, 1, 0]);
  });

  it('works in the background, tells its listeners, and explains the present state', async () => {
    const { project, pump } = plant({ constraints: { Block: { short: 'taps < 5' } } });
    pump.set('taps', 6);
    const live = manageConstraints(project).watch();
    const heard: string[] = [];
    live.subscribe((objects) => objects.forEach(({ name }) => heard.push(name)));
    expect([live.busy, live.found]).toEqual([true, []]);
    await live.settled();
    const [violation] = live.violationsOf(pump);
    expect(violation.reasons[0].operands[0].value).toBe(6);
    pump.set('taps', 7);
    expect(violation.reasons[0].operands[0].value).toBe(7);
    pump.reset('taps');
    live.dispose();
    pump.set('taps', 9);
    expect([heard, live.found]).toEqual([['Pump', 'Pump'], []]);
  });
});
