import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInterpreter, writeProject } from '@gme/core';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { gme } from '../../tests/support/cli.js';
import { scratchFolder } from '../../tests/support/node.js';
import { createStateMachineProject } from '../samples/state-machine.js';
import interpreter from './state-machine-code.js';

/** Compiles the generated file strictly, and runs it. */
function load(file) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    lib: ['lib.es2015.d.ts'],
    types: [],
    skipLibCheck: true,
  };
  const program = ts.createProgram([file], options);
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
  program.emit();
  return createRequire(file)(file.replace(/\.ts$/, '.js'));
}

it('generates a player that runs, from the command line', async () => {
  const folder = scratchFolder();
  const file = join(folder, 'player.json');
  writeFileSync(file, writeProject(createStateMachineProject(), 'json'));
  const args = [
    'demo/interpreters/state-machine-code.ts',
    file,
    '-p',
    'demo/samples/state-machine.ts',
    '-d',
    folder,
  ];
  expect(await gme('run', ...args)).toMatchObject({ status: 0, stderr: '' });

  const { PlayerMachine } = load(join(folder, 'PlayerMachine.ts'));
  const actions = [];
  const player = new PlayerMachine(new Proxy({}, { get: (_, name) => () => actions.push(name) }));
  const steps = ['pause', 'play', 'pause', 'stop'].map((event) => [player.send(event), player.state]);
  expect(steps).toEqual([
    [false, 'Stopped'],
    [true, 'Playing'],
    [true, 'Paused'],
    [true, 'Stopped'],
  ]);
  expect(actions).toEqual(['speaker.on()']);
});

it('tries guards first, and keeps awkward names as text', async () => {
  const project = createStateMachineProject();
  const machine = project.find('Player');
  machine.name = '2 "fast" */ players';
  const name = '"`${x}\n\\ */';
  const end = machine.create('State', { name, attributes: { final: true } });
  machine.connect(machine.find('Stopped'), end, { attributes: { event: 'play', guard: 'disc.isEmpty' } });
  const { files } = await runInterpreter(interpreter, project);
  expect(files.map(({ path }) => path)).toEqual(['_2FastPlayersMachine.ts']);

  const file = join(scratchFolder(), files[0].path);
  writeFileSync(file, files[0].content);
  const { _2FastPlayersMachine: Machine } = load(file);
  const outcome = (isEmpty) => {
    const player = new Machine({ 'disc.isEmpty': () => isEmpty, 'speaker.on()': () => undefined });
    player.send('play');
    return [player.state, player.finished];
  };
  expect([outcome(true), outcome(false)]).toEqual([
    [name, true],
    ['Playing', false],
  ]);
});

it('points to each fault of the model and generates nothing', async () => {
  const project = createStateMachineProject();
  const machine = project.find('Player');
  const [stopped, paused] = [machine.find('Stopped'), machine.find('Paused')];
  const twin = machine.create('State', { name: 'Paused' });
  const silent = machine.connect(stopped, paused);
  const rival = machine.connect(stopped, paused, { attributes: { event: 'play' } });
  const { ok, files, messages } = await runInterpreter(interpreter, project, { focus: machine });
  expect({ ok, files }).toEqual({ ok: false, files: [] });
  const about = (severity) =>
    messages.filter((each) => each.severity === severity).map(({ objects }) => objects.map(({ id }) => id));
  expect(about('error')).toEqual([[paused.id, twin.id], [silent.id], [rival.id]]);
  expect(about('warning')).toEqual([[twin.id]]);
});
