import { beforeEach, describe, expect, it, vi } from 'vitest';
import {
  createProject,
  loadParadigm,
  loadProject,
  readProject,
  writeParadigm,
  writeProject,
} from '../index.js';
import { LiveLanguage, metaGme } from './index.js';
import { storeNamespace } from './internal.js';
import { Sheet } from './testing/sheet.js';

let s, state, machine, speed, mode, holds, live, model;
const idle = () => model.find('Player/Idle');

beforeEach(() => {
  s = new Sheet();
  state = s.add('Atom', 'State');
  machine = s.model('Machine');
  holds = s.line('Containment', state, machine);
  speed = s.attribute(state, 'speed', { DataType: 'integer' });
  mode = s.attribute(state, 'mode', { MenuItems: 'on\noff' }, 'Enum');
  live = new LiveLanguage(s.project);
  model = createProject(live.paradigm);
  model.root
    .create('Machine', { name: 'Player' })
    .create('State', { name: 'Idle', attributes: { speed: 3, mode: 'off' }, position: { x: 70, y: 14 } });
  live.subscribe(() => void (model = live.carry(model)));
});

describe('a model beside its metamodel', () => {
  it('can use a kind as soon as it is drawn', () => {
    s.line('Containment', s.add('Atom', 'Note'), machine);
    expect(model.find('Player').create('Note').kind.name).toBe('Note');
  });

  it('follows renamed kinds, roles, attributes and enum items, and their undoing', () => {
    const { id } = idle();
    s.project.transact('Rename', () => {
      [state.name, machine.name] = ['Machine', 'State'];
      speed.name = 'rate';
      holds.set('Rolename', 'steps');
      mode.set('MenuItems', 'on\nstandby');
    });
    expect(idle()).toMatchObject({ id, kind: { name: 'Machine' }, role: { name: 'steps' } });
    expect([idle().get('rate'), idle().get('mode'), model.problems]).toEqual([3, 'standby', []]);
    s.project.undo();
    expect([idle().kind.name, idle().get('speed'), idle().get('mode'), model.problems]).toEqual([
      'State',
      3,
      'off',
      [],
    ]);
  });

  it('follows a new namespace', () => {
    storeNamespace(s.project, 'ns');
    expect([idle().kind.name, model.problems]).toEqual(['ns::State', []]);
  });

  it('keeps its layout when the first aspect is drawn, and when that is renamed', () => {
    const aspect = s.aspect('Flow', [machine], [state]);
    expect(idle().position('Flow')).toEqual({ x: 70, y: 14 });
    aspect.name = 'Steps';
    expect(idle().position('Steps')).toEqual({ x: 70, y: 14 });
  });

  it('flags the objects of a removed kind, drops nothing, and recovers on undo', () => {
    state.delete();
    expect(idle().known).toBe(false);
    expect(model.problems.map(({ object }) => object)).toContain(idle());
    s.project.undo();
    expect([idle().known, idle().get('speed'), model.problems]).toEqual([true, 3, []]);
  });

  it('keeps both values when an attribute takes the name of a removed one', () => {
    speed.delete();
    mode.name = 'speed';
    expect([idle().get('speed'), idle().get('mode')]).toEqual(['3', 'off']);
  });

  it('stays in the last good language while the metamodel is broken, then catches up', () => {
    const [good, before] = [live.paradigm, model];
    const loop = s.project.transact('Break', () => s.inherit(state, state));
    state.name = 'Step';
    expect([live.isBroken, live.paradigm === good, model === before]).toEqual([true, true, true]);
    expect(live.compilation.diagnostics[0]).toMatchObject({ code: 'inheritance-loop', object: loop });
    loop.delete();
    expect([live.isBroken, idle().kind.name]).toEqual([false, 'Step']);
  });

  it('is not held back by errors that the metamodel had from the start', () => {
    s.add('Atom', 'Two words');
    const late = new LiveLanguage(s.project);
    state.name = 'Step';
    expect(late.paradigm.kind('Step')).toBeDefined();
  });

  it('is left alone by edits that do not change the language, and after dispose', () => {
    const [listener, before] = [vi.fn(), model];
    live.subscribe(listener);
    state.setPosition('ClassDiagram', { x: 1, y: 2 });
    expect(listener).not.toHaveBeenCalled();
    s.sheet.name = 'Other';
    expect(model).toBe(before);
    live.dispose();
    state.name = 'Step';
    expect(model).toBe(before);
  });
});

describe('loading on demand', () => {
  it.each(['xme', 'json'])(
    'takes a metamodel as %s for a paradigm, and opens it with none',
    async (format) => {
      const file = Buffer.from(`\ufeff${writeProject(s.project, format)}`, 'utf16le');
      expect(writeParadigm(await loadParadigm(file))).toBe(writeParadigm(live.paradigm));
      const project = await loadProject(file);
      expect([project.paradigm === metaGme(), project.problems]).toEqual([true, []]);
      expect(readProject(file).paradigmIsInferred).toBe(true);
    },
  );

  it('reads an .xmp and other projects as usual', async () => {
    const paradigm = await loadParadigm(
      writeParadigm(live.paradigm).replace('<paradigm', '<!-- <project> --><paradigm'),
    );
    const file = writeProject(model, 'xme');
    expect((await loadProject(file, { paradigm })).problems).toEqual([]);
    expect((await loadProject(file)).paradigmIsInferred).toBe(true);
    await expect(loadParadigm(file)).rejects.toThrow(/not a metamodel/);
  });

  it('tells of errors, and rejects only if no language can be made', async () => {
    const codes = [];
    s.add('Atom', 'Two words');
    await loadParadigm(writeProject(s.project, 'xme'), { onDiagnostic: ({ code }) => codes.push(code) });
    expect(codes).toContain('illegal-name');
    s.inherit(state, state);
    await expect(loadParadigm(writeProject(s.project, 'xme'))).rejects.toThrow(
      /error: Sheet: DerivedInheritance .* loop/,
    );
  });
});
