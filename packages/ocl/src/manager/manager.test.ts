import { attachLibrary, ObjectEvent, readProject, writeProject } from '@gme/core';
import { describe, expect, it } from 'vitest';
import { manageConstraints } from '../index.js';
import { addBlock, plant } from '../testing/plant.js';
import { ConstraintError, ConstraintManager } from './index.js';

const names = (violations) => violations.map(({ constraint, object }) => `${constraint.name} ${object.name}`);

function managed(constraints: object, options?: object) {
  const objects = plant({ constraints });
  return { ...objects, manager: manageConstraints(objects.project, options) };
}

describe('events', () => {
  const Block = {
    positive: {
      expression: 'gain > 0',
      on: ['attribute'],
      priority: 1,
      description: 'The gain must be positive.',
    },
    short: { expression: 'taps < 10', on: ['attribute'], priority: 3 },
    named: 'name <> ""',
  };

  it('rolls back a critical violation and says why', () => {
    const { project, pump, manager } = managed({ Block });
    manager.enforce();
    let error;
    try {
      project.transact('Both', () => ((pump.name = 'Changed'), pump.set('gain', -1)));
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(ConstraintError);
    expect(error.message).toBe('Changed: The gain must be positive.');
    expect(error.violations[0].reasons[0].operands[0]).toMatchObject({ name: 'gain', value: -1 });
    expect([pump.name, pump.get('gain'), project.canUndo]).toEqual(['Pump', 1.5, false]);
  });

  it('keeps a lesser violation and tells of it after the commit, but not on undo or redo', () => {
    const { project, pump, manager } = managed({ Block });
    const told: unknown[] = [];
    const stop = manager.enforce({
      onKept: ({ violations }) => told.push(names(violations), project.canUndo),
    });
    pump.set('taps', 12);
    pump.name = '';
    for (const step of ['undo', 'undo', 'redo']) project[step]();
    expect(told).toEqual([['short Pump'], true]);
    stop();
    pump.set('gain', -1);
    expect(pump.get('gain')).toBe(-1);
  });

  it('does not tell of a violation that an add-on has repaired', () => {
    const { project, pump, manager } = managed({ Block });
    const told: unknown[] = [];
    manager.enforce({ onKept: (report) => told.push(report) });
    project.beforeCommit(() => pump.set('taps', 9));
    pump.set('taps', 12);
    expect(told).toEqual([]);
  });

  it('lets the host replace the policy', () => {
    const { pump, manager } = managed({ Block });
    manager.enforce({ policy: ({ critical }) => (critical ? 'keep' : 'abort') });
    expect(() => pump.set('taps', 12)).toThrow(ConstraintError);
    pump.set('gain', -1);
    expect([pump.get('gain'), pump.get('taps')]).toEqual([-1, 4]);
  });

  it('reaches as far up as the depth says, by priority, with ties in reverse', () => {
    const never = (depth, priority = 2) => ({ expression: 'false', on: ['properties'], depth, priority });
    const { main, pump, manager } = managed({
      Block: { own: never(0), child: never(1) },
      System: { near: never(1), deep: never('any') },
      RootFolder: { top: never('any', 1), last: never('any', 5) },
    });
    const seen: string[][] = [];
    manager.enforce({
      policy: ({ violations }) => (seen.push(violations.map((each) => each.constraint.name)), 'keep'),
    });
    pump.find('in')!.name = 'a';
    pump.name = 'b';
    manager.configure({ violationLimit: 'priority' });
    main.name = 'c';
    expect(seen).toEqual([
      ['top', 'deep', 'child', 'last'],
      ['top', 'deep', 'near', 'child', 'own', 'last'],
      ['top'],
    ]);
  });

  it('can forbid deleting, without consulting the ancestors', () => {
    const { pump, valve, manager } = managed({
      Block: { stays: { expression: 'name <> "Pump"', on: ['destroyed'], priority: 1 } },
      System: { unheard: { expression: 'false', on: ['destroyed'], priority: 1, depth: 'any' } },
    });
    manager.enforce();
    expect(() => pump.delete()).toThrow(/Stays/);
    valve.delete();
    expect([pump.exists, valve.exists]).toEqual([true, false]);
  });

  it('hears creation, connection and the closing of a model', () => {
    const { main, spare, valve, manager } = managed({
      In: { single: { expression: 'attachingConnections()->size <= 1', on: ['connected'], priority: 1 } },
      Group: { none: { expression: 'false', on: ['created'], priority: 1 } },
      System: { closed: { expression: 'false', on: ['closeModel'] } },
    });
    manager.enforce();
    expect(() => main.connect(spare.find('out')!, valve.find('in')!)).toThrow(/Single/);
    expect(() => main.create('Group')).toThrow(/None/);
    expect(names(manager.checkEvents([[main, ObjectEvent.closeModel]]))).toEqual(['closed Main']);
  });

  it('runs functions without an engine, and counts a throw as a violation', async () => {
    const { project, pump } = plant({
      constraints: {
        Block: {
          loud: { check: (self) => self.get('gain') < 5, on: ['attribute'], priority: 1 },
          text: 'true',
        },
        Alias: { throws: (self) => self.target.target.name === '' },
      },
    });
    const manager = new ConstraintManager(project);
    manager.enforce();
    expect(() => pump.set('gain', 6)).toThrow(/Loud/);
    expect((await manager.checkAll()).violations).toMatchObject([
      { result: undefined, error: expect.stringContaining('undefined') },
    ]);
    expect(manager.faulty.map(({ name }) => name)).toEqual(['text']);
  });
});

describe('checks on demand', () => {
  const constraints = {
    System: { never: { expression: 'false', priority: 3 } },
    Block: { faulty: 'gian > 0', undefined: 'note.toInteger() > 0' },
    In: { deep: { expression: 'false', priority: 4 } },
  };

  it('counts undefined as a violation, and goes on past a faulty constraint', async () => {
    const { manager } = managed(constraints);
    const { violations, evaluated } = await manager.checkAll();
    expect(names(violations).slice(0, 4)).toEqual([
      'undefined Spare',
      'undefined Valve',
      'undefined Pump',
      'never Main',
    ]);
    expect([violations[0].result, evaluated]).toEqual([undefined, 7]);
    expect(manager.faulty.map(({ fullName, diagnostics }) => [fullName, diagnostics[0].suggestion])).toEqual([
      ['meta::Block::faulty', 'gain'],
    ]);
  });

  it('follows the settings, which it stores where GME does', async () => {
    const { project, main, manager } = managed(constraints);
    const count = async (settings) => (
      manager.configure(settings),
      (await manager.check(main)).violations.length
    );
    expect([await count({}), await count({ modelDepth: 0 }), await count({ modelDepth: 'any' })]).toEqual([
      4, 1, 7,
    ]);
    expect([
      await count({ violationLimit: 'priority' }),
      await count({ violationLimit: 2, tracking: false }),
    ]).toEqual([3, 2]);
    expect((await manager.check(main)).violations[0].reasons).toEqual([]);
    const stored = ['ModelDepth', 'ViolationCount', 'Tracking'].map((key) =>
      project.root.registry.get(`ConstraintManagerSettings/${key}`),
    );
    expect(stored).toEqual(['-1', '2', 'no']);
    expect(() => manager.configure({ violationLimit: 0 })).toThrow(/1 to 999/);
  });

  it('reports progress and can be cancelled', async () => {
    const slow = () => {
      for (const end = performance.now() + 15; performance.now() < end;);
      return false;
    };
    const { manager } = managed({ Block: { slow } });
    const controller = new AbortController();
    const totals: number[] = [];
    const onProgress = (done, total) => (totals.push(total), done > 0 && controller.abort());
    const { outcome, violations } = await manager.checkAll({ signal: controller.signal, onProgress });
    expect([outcome, violations.length, totals.at(-1)]).toEqual(['cancelled', 1, 3]);
  });

  it('sets a constraint aside once it has run out of time', async () => {
    const { manager } = managed(
      { Block: { endless: 'Sequence{1..9999}->forAll(a, b, c | true)' } },
      { timeLimit: 10 },
    );
    for (let round = 0; round < 2; round++) {
      expect((await manager.checkAll()).violations.map(({ error }) => error)).toEqual([
        'The evaluation was stopped after 10 ms.',
      ]);
      expect(manager.faulty).toHaveLength(1);
    }
  });
});

describe('flags and stored constraints', () => {
  const own = {
    kind: 'Block',
    name: 'Quiet',
    expression: 'gain < 1',
    eventMask: ObjectEvent.created,
    depth: 'any',
  } as const;

  it('passes a flag on to subtypes, and ignores it for an object that is checked by name', async () => {
    const { main, pump, valve, manager } = managed({
      Block: { never: 'false', vital: { expression: 'true', priority: 1 } },
    });
    const [never, vital] = manager.constraints;
    const subtype = pump.derive(main);
    manager.setEnabled(never, pump, false);
    expect([manager.isEnabled(never, subtype), manager.flagSource(never, subtype)]).toEqual([
      false,
      'inherited',
    ]);
    expect(pump.registry.get('ConstraintEnabling/meta::Block::never')).toBe('no');
    expect(names((await manager.checkAll()).violations)).toEqual(['never Spare', 'never Valve']);
    expect(names((await manager.check(pump)).violations)).toEqual(['never Pump']);
    expect(() => manager.setEnabled(vital, valve, false)).toThrow(/always on/);
  });

  it('stores a user constraint as GME does, off until a flag turns it on', async () => {
    const { project, pump, manager } = managed({});
    manager.setEnabled(manager.define({ ...own, enabledByDefault: false }), pump, true);
    expect(project.root.registry.get('ConstraintDefinitions/meta::Block::Quiet/EventMask')).toBe(
      '-2147483648',
    );
    const reopened = manageConstraints(
      readProject(writeProject(project, 'xme'), { paradigm: project.paradigm }),
    );
    expect(reopened.constraints).toMatchObject([
      { source: 'user', eventMask: ObjectEvent.created, depth: 'any', priority: 2 },
    ]);
    expect(names((await reopened.checkAll()).violations)).toEqual(['Quiet Pump']);
  });

  it('renames and removes one with its flags, each as one undo step', () => {
    const { project, pump, manager } = managed({ Block: { taken: 'true' } });
    const first = manager.define(own);
    manager.setEnabled(first, pump, false);
    const second = manager.define({ ...own, name: 'Calm' }, { replacing: first });
    expect(pump.registry.keys('ConstraintEnabling')).toEqual(['ConstraintEnabling/meta::Block::Calm']);
    manager.remove(second);
    expect([
      pump.registry.keys('ConstraintEnabling'),
      project.root.registry.keys('ConstraintDefinitions'),
    ]).toEqual([[], []]);
    project.undo();
    expect(manager.constraints.map(({ name }) => name)).toEqual(['taken', 'Calm']);
    expect(() => manager.define({ ...own, name: 'taken' })).toThrow(/already has/);
    expect(() => manager.define({ ...own, name: 'a/b' })).toThrow(/name/);
    expect(() => manager.remove(manager.constraints[0])).toThrow(/belongs to the paradigm/);
  });

  it("applies a library's constraints to it and the host, and the user's to the host alone", async () => {
    const { project, main, manager } = managed({});
    const library = (name: string, constraint?: object) => {
      const source = plant().project;
      source.find('Main')!.delete();
      addBlock(source.root.create('System'), `In${name}`);
      if (constraint) manageConstraints(source).define({ ...own, name, ...constraint });
      attachLibrary(project.root, writeProject(source, 'xme'), name);
    };
    library('Strict', { priority: 1 });
    library('Other');
    for (const name of ['Valve', 'Spare']) main.find(name)!.delete();
    manager.define(own);
    expect(names((await manager.checkAll()).violations).sort()).toEqual([
      'Quiet Pump',
      'Strict InStrict',
      'Strict Pump',
    ]);
    const strict = manager.constraints.find(({ source }) => source === 'library')!;
    expect(() => manager.setEnabled(strict, main.find('Pump')!, false)).toThrow(/stays on/);
    expect(() => manager.remove(strict)).toThrow(/library/);
  });
});
