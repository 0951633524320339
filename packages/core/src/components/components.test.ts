import { describe, expect, it } from 'vitest';
import { createCircuit } from '../../../../tests/support/circuits.js';
import {
  allDerived,
  allReferrers,
  ancestorsOf,
  archetypeOf,
  attachAddOn,
  connectedObjects,
  EditError,
  linksOf,
  ObjectEvent,
  runInterpreter,
  visit,
  writeProject,
} from '../index.js';

const names = (objects) => objects.map(({ name }) => name);

describe('interpreters', () => {
  it('get the focus and selection, and give messages and files', async () => {
    const { project, at } = createCircuit();
    const heard = [];
    const run = ({ focus, selection, parameters, info, warn, writeFile }) => {
      info(`In ${focus.name}`);
      warn('Look', ...selection);
      writeFile('out/a.txt', parameters.text);
    };
    const options = {
      focus: at(''),
      selection: [at('Meter')],
      parameters: { text: 'hi' },
      onMessage: (message) => heard.push(message),
    };
    const { ok, files, messages } = await runInterpreter({ name: 'Report', run }, project, options);
    expect({ ok, files }).toEqual({ ok: true, files: [{ path: 'out/a.txt', content: 'hi' }] });
    expect(messages.map(({ severity, text, objects }) => [severity, text, names(objects)])).toEqual([
      ['info', 'In Main', []],
      ['warning', 'Look', ['Meter']],
    ]);
    expect(heard).toEqual(messages);
    expect(project.canUndo).toBe(false);
  });

  const editing = (at, end) => ({
    name: 'Tidy',
    async run(context) {
      at('Meter').delete();
      context.writeFile('a.txt', '');
      await null;
      at('Filter').name = 'Sieve';
      end(context);
    },
  });

  it('make one undo step, also across an await', async () => {
    const { project, at } = createCircuit();
    const before = writeProject(project, 'json');
    await runInterpreter(
      editing(at, () => undefined),
      project,
    );
    expect([at('Meter'), at('Sieve').name, project.undoLabel]).toEqual([undefined, 'Sieve', 'Tidy']);
    project.undo();
    expect([writeProject(project, 'json'), project.canUndo]).toEqual([before, false]);
  });

  it.each([
    ['throws', () => JSON.parse('{'), /^Tidy failed: /],
    ['makes a refused edit', ({ project }) => project.root.delete(), /root folder cannot be deleted/],
    ['reports an error', ({ error }) => error('No clock'), /^No clock$/],
    ['is aborted', (_, controller) => controller.abort(), /Tidy was stopped/],
    ['names a file twice', ({ writeFile }) => writeFile('a.txt', ''), /generated twice/],
    ...['../a', '/a', 'C:a', 'a\\b', ''].map((path) => [
      `names the file "${path}"`,
      ({ writeFile }) => writeFile(path, ''),
      /relative path/,
    ]),
  ])('leave nothing behind when one %s', async (_, end, message) => {
    const { project, at } = createCircuit();
    const before = writeProject(project, 'json');
    const controller = new AbortController();
    const result = await runInterpreter(
      editing(at, (context) => end(context, controller)),
      project,
      { signal: controller.signal },
    );
    expect(result).toMatchObject({
      ok: false,
      files: [],
      messages: [{ severity: 'error', text: expect.stringMatching(message) }],
    });
    expect([writeProject(project, 'json'), project.canUndo, project.canRedo, project.modified]).toEqual([
      before,
      false,
      false,
      false,
    ]);
  });

  it('take back the edits that follow a veto', async () => {
    const { project, at } = createCircuit();
    const before = writeProject(project, 'json');
    attachAddOn(project, {
      name: 'Guard',
      events: ObjectEvent.destroyed,
      onEvent: ({ veto }) => veto('Keep it'),
    });
    const { messages } = await runInterpreter(
      editing(at, () => undefined),
      project,
    );
    expect([messages[0].text, writeProject(project, 'json')]).toEqual(['Tidy failed: Keep it', before]);
  });

  it('run one at a time, and only on their own paradigms', async () => {
    const { project, at } = createCircuit();
    const first = runInterpreter(
      editing(at, () => undefined),
      project,
    );
    const second = await runInterpreter({ name: 'Second', run: () => undefined }, project);
    expect([(await first).ok, second.messages[0].text]).toEqual([
      true,
      expect.stringMatching(/still running/),
    ]);
    const other = await runInterpreter({ name: 'Other', paradigms: ['SF'], run: () => undefined }, project);
    expect(other.messages[0].text).toMatch(/written for SF, and this project is in Circuits/);
  });
});

describe('add-ons', () => {
  it('edit within the same undo step, and hear only what they ask for', () => {
    const { project, at } = createCircuit();
    const messages = [];
    const onEvent = ({ object, info }) => {
      object.create('Pin', { name: 'ground' });
      info('Grounded', object);
    };
    const addOn = { name: 'Ground', events: ObjectEvent.created, kinds: ['Chip'], onEvent };
    const stop = attachAddOn(project, addOn, { onMessage: ({ text }) => messages.push(text) });
    at('').create('Probe');
    at('Filter').set('gain', 2);
    const chip = at('').create('Chip');
    project.undo();
    expect(chip.exists).toBe(false);
    project.redo();
    expect([names(chip.children), messages]).toEqual([['ground'], ['Grounded']]);
    stop();
    expect(at('').create('Chip').children).toEqual([]);
  });

  it('veto with a reason', () => {
    const { project, at } = createCircuit();
    const onEvent = ({ object, events, veto }) =>
      events & ObjectEvent.destroyed && veto(`${object.name} must stay.`);
    attachAddOn(project, { name: 'Guard', kinds: ['Wire'], onEvent });
    expect(() => at('Meter').delete()).toThrow(new EditError('test must stay.'));
    expect([at('Meter').exists, project.canUndo]).toEqual([true, false]);
  });

  it('do not hear of an object that they have just deleted', () => {
    const { project, at } = createCircuit();
    const heard = [];
    attachAddOn(project, {
      name: 'Purge',
      events: ObjectEvent.properties,
      onEvent: ({ object }) => (heard.push(object.name), at('B').delete()),
    });
    project.transact('Rename', () => ((at('Meter').name = 'A'), (at('Empty').name = 'B')));
    expect(heard).toEqual(['A']);
  });

  it('cannot be asynchronous or of another paradigm', () => {
    const { project, at } = createCircuit();
    expect(() => attachAddOn(project, { name: 'A', paradigms: ['SF'], onEvent: () => undefined })).toThrow(
      /written for SF/,
    );
    attachAddOn(project, { name: 'Late', onEvent: async () => undefined });
    expect(() => at('Filter').set('gain', 3)).toThrow(/cannot be async/);
  });
});

describe('visit', () => {
  it('calls the most specific handler, can skip contents, and leaves in order', () => {
    const { at } = createCircuit();
    const log = [];
    const say = (tag) => (object) => void log.push(`${tag} ${object.name}`);
    visit(at(''), {
      kinds: {
        Chip: (chip) => (chip.name === 'Amplifier' ? 'skip' : undefined),
        Probe: () => at('Analog').delete(),
      },
      atom: say('atom'),
      object: say('other'),
      leave: (object) => object.metaKind === 'model' && say('leave')(object),
    });
    expect(log).toEqual([
      'other Main',
      'leave Amplifier',
      'atom in',
      'atom out',
      'leave Filter',
      'other Spare',
      'other Empty',
      'other signal',
      'other test',
      'leave Main',
    ]);
  });
});

describe('navigation', () => {
  const { at } = createCircuit();
  const paths = (objects) => objects.map(({ path }) => path.replace('Main/', ''));

  it.each([
    ['Amplifier/out', {}, ['Filter/in']],
    ['Amplifier/out', { direction: 'in' }, []],
    ['Amplifier/in', { direction: 'in', kind: 'Wire' }, ['Meter']],
    ['Amplifier/in', { kind: 'Other' }, []],
    ['Meter', {}, ['Amplifier/in']],
    ['Amplifier', {}, []],
    ['Amplifier', { ports: true }, ['Filter']],
    ['Spare', { ports: true }, ['Meter']],
    ['Meter', { ports: true }, ['Spare']],
    ['', { ports: true }, []],
  ])('finds what "%s" is connected to, with %j', (path, options, expected) => {
    expect(paths(connectedObjects(at(path), options))).toEqual(expected);
  });

  it('gives both ends of a link, and a loop twice', () => {
    const { at } = createCircuit();
    const [{ connection, direction, near, far }] = linksOf(at('Meter'));
    expect([connection.name, direction, near.target.name, names(far.references)]).toEqual([
      'test',
      'out',
      'Meter',
      ['Spare'],
    ]);
    at('').connect(at('Filter/out'), at('Filter/out'));
    expect(linksOf(at('Filter/out')).map(({ direction }) => direction)).toEqual(['out', 'in']);
  });

  it('follows parents, referrers and derivation to any distance', () => {
    const { at } = createCircuit();
    at('Empty').target = at('Spare');
    const subtype = at('Filter').derive(at(''));
    const instance = subtype.derive(at(''), { instance: true });
    expect(names(ancestorsOf(at('Filter/in')))).toEqual(['Filter', 'Main', 'Radio']);
    expect(names(allReferrers(at('Amplifier')))).toEqual(['Spare', 'Empty']);
    expect(allDerived(at('Filter')).map(({ id }) => id)).toEqual([subtype.id, instance.id]);
    expect(archetypeOf(instance)).toBe(at('Filter'));
    expect(archetypeOf(at('Meter'))).toBe(at('Meter'));
  });
});
