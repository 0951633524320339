import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createProject, defineParadigm, readProject, writeParadigm, writeProject } from '@gme/core';
import { compileMetamodel, createMetamodel } from '@gme/core/metamodel';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { circuitKinds, circuits, createCircuit } from '../../../tests/support/circuits.js';
import { gme } from '../../../tests/support/cli.js';
import { scratchFolder } from '../../../tests/support/node.js';
import { commands } from './commands.js';
import { paradigmBeside } from './commands/open.js';
import { serveWorkbench } from './workbench-server.js';

const xme = writeProject(createCircuit().project, 'xme');
const kinds = JSON.parse(JSON.stringify(circuitKinds).replaceAll('Probe', 'Sensor'));
const nextXmp = writeParadigm(defineParadigm({ name: 'Circuits', version: '2', kinds }));

let folder;
const file = (name) => join(folder, name);
const read = (name) => readFileSync(file(name), 'utf8');
const write = (name, content) => writeFileSync(file(name), content);

/** Runs a command line in which words with a dot are files of the scratch folder. */
const run = (line) => gme(...line.split(' ').map((word) => (word.includes('.') ? file(word) : word)));

beforeEach(() => {
  folder = scratchFolder();
  write('radio.xme', xme);
  write('old.xmp', writeParadigm(circuits));
  write('new.xmp', nextXmp);
});

describe('the command line', () => {
  it('has help for every command, and a version', async () => {
    const { stdout } = await gme('--help');
    for (const { name } of commands) {
      expect(stdout).toContain(`  ${name} `);
      expect(await gme(name, '--help')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(`Usage: gme ${name}`),
      });
    }
    expect(await gme('help', 'convert')).toEqual(await gme('convert', '-h'));
    expect((await gme('--version')).stdout).toMatch(/^\d+\.\d+\.\d+/);
  });

  it.each([
    ['toString', /no command "toString"/],
    ['convert', /PROJECT is missing.\nUsage: gme convert PROJECT -o OUT/],
    ['convert radio.xme', /--output is missing/],
    ['convert radio.xme -o', /argument missing/],
    ['convert radio.xme more -o a.json', /Did not expect "more"/],
    ['convert radio.xme -o a.json --fast', /Unknown option '--fast'/],
    ['convert radio.xme -o a.txt', /written as .xme or .json/],
    ['convert absent.xme -o a.json', /Cannot read .*absent.xme: there is no such file/],
    ['convert radio.xme -o radio.xme/a.json', /Cannot write .*not a folder/],
    ['convert old.xmp -o a.json', /old.xmp: .*paradigm/],
    ['convert half.xme -o a.json', /half.xme: Line \d+/],
    ['check half.xme', /half.xme: Line \d+/],
    ['upgrade radio.xme --to new.xmp --rules half.xme', /half.xme: Upgrade rules are JSON/],
  ])('explains why it cannot run "%s"', async (line, message) => {
    write('half.xme', xme.slice(0, xme.length / 2));
    const { status, stdout, stderr } = await run(line);
    expect({ status, stdout, stderr }).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(stderr).not.toMatch(/^\s+at |not expected/m);
    expect(readdirSync(folder)).toHaveLength(4);
  });
});

describe('gme convert', () => {
  it.each(['', ' --paradigm old.xmp'])('goes to JSON and back with the same bytes%s', async (option) => {
    expect(await run(`convert radio.xme -o new.folder/radio.JSON${option}`)).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    await run(`convert new.folder/radio.JSON -o again.xme${option}`);
    expect(read('again.xme')).toBe(xme);
  });

  it('replaces a file through its link, keeps its permissions, and leaves nothing else', async () => {
    write('real.json', 'old');
    chmodSync(file('real.json'), 0o640);
    symlinkSync(file('real.json'), file('link.json'));
    mkdirSync(file('folder.json'));
    await run('convert radio.xme -o link.json');
    expect((await run('convert radio.xme -o folder.json')).stderr).toMatch(/it is a folder/);
    expect(readProject(read('real.json')).name).toBe('Radio');
    expect([lstatSync(file('link.json')).isSymbolicLink(), statSync(file('real.json')).mode & 0o777]).toEqual(
      [true, 0o640],
    );
    expect(readdirSync(folder)).toHaveLength(6);
  });
});

describe('gme check', () => {
  it('passes a sound project, and a paradigm in any encoding', async () => {
    write('wide.xmp', Buffer.from(`\ufeff${nextXmp.replace('?>', '?><!-- <project> -->')}`, 'utf16le'));
    for (const line of ['radio.xme -p old.xmp', 'old.xmp', 'wide.xmp']) {
      const { status, stdout } = await run(`check ${line} --json`);
      expect([status, JSON.parse(stdout)]).toMatchObject([
        0,
        { problems: [], faultyConstraints: [], violations: [] },
      ]);
    }
  });

  it('lists problems with their places', async () => {
    expect(await run('check radio.xme -p new.xmp')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Main\/Meter: .*Probe/),
    });
    const { problems } = JSON.parse((await run('check radio.xme -p new.xmp --json')).stdout);
    expect(problems).toContainEqual(expect.objectContaining({ code: 'unknown-kind', path: 'Main/Meter' }));
  });
});

describe('gme upgrade', () => {
  it('only reports without -o, and says when problems remain', async () => {
    const { status, stdout, stderr } = await run('upgrade radio.xme --to new.xmp');
    expect([status, stdout, stderr]).toEqual([
      1,
      expect.stringMatching(/Kept, but.*\n.*Main\/Meter/),
      expect.stringMatching(/dry run/),
    ]);
    expect([readdirSync(folder).length, read('radio.xme')]).toEqual([3, xme]);
  });

  it('names what is gone with its likely heir, and lists like problems once', async () => {
    const renamed = JSON.parse(JSON.stringify(circuitKinds).replaceAll('Chip', 'Part'));
    write('new.xmp', writeParadigm(defineParadigm({ name: 'Circuits', kinds: renamed })));
    const { stdout } = await run('upgrade radio.xme --to new.xmp');
    expect(stdout).toMatch(/kind Chip.*\(and 1 more like it\)[^]*kinds.Chip \(2 objects\): perhaps Part/);
  });

  it('follows what was renamed between two versions of a metamodel', async () => {
    const metamodel = createMetamodel('Rooms');
    const room = metamodel.root.children[0].create('Model', {
      name: 'Room',
      attributes: { InRootFolder: true },
    });
    const project = createProject(compileMetamodel(metamodel).paradigm);
    project.root.create('Room');
    write('home.xme', writeProject(project, 'xme'));
    write('first.xme', writeProject(metamodel, 'xme'));
    room.name = 'Hall';
    write('second.json', writeProject(metamodel, 'json'));
    const { status, stdout } = await run('upgrade home.xme -p first.xme --to second.json');
    expect([status, stdout]).toEqual([0, expect.stringContaining('The kind Room becomes Hall.')]);
  });

  it('applies rules and writes the project', async () => {
    write('rules.json', '\ufeff{ "kinds": { "Probe": "Sensor" } }');
    const { status, stdout } = await run(
      'upgrade radio.xme -p old.xmp --to new.xmp --rules rules.json -o radio.xme --json',
    );
    expect([status, JSON.parse(stdout).changes[0]]).toMatchObject([
      0,
      { message: 'The kind Probe becomes Sensor.', objects: [{ path: 'Main/Meter' }] },
    ]);
    expect((await run('check radio.xme -p new.xmp')).status).toBe(0);
  });
});

describe('gme open', () => {
  it('finds the generation of the paradigm that the project was saved with, or a metamodel, beside it', async () => {
    expect(await paradigmBeside(file('radio.xme'))).toBe(file('old.xmp'));
    for (const name of ['old.xmp', 'new.xmp']) rmSync(file(name));
    write('other.xme', writeProject(createMetamodel('Other'), 'xme'));
    expect(await paradigmBeside(file('radio.xme'))).toBe(undefined);
    write('language.xme', writeProject(createMetamodel('Circuits'), 'xme'));
    expect(await paradigmBeside(file('radio.xme'))).toBe(file('language.xme'));
  });

  it('serves the workbench and the given files, only under its own address', async () => {
    write('gme.js', 'export {};');
    const files = [{ name: '<radio>.xme', read: async () => xme }];
    const { address, server } = await serveWorkbench(folder, files, 0);
    onTestFinished(() => void server.close().closeAllConnections());
    const get = (path) => fetch(new URL(path, address)).then((got) => (got.ok ? got.text() : got.status));
    const paths = ['', 'toolkit/gme.js', 'files', 'files/0', 'files/1', 'toolkit/old.xmp', '/files/0'];
    expect(await Promise.all(paths.map(get))).toEqual([
      expect.stringContaining('<gme-workbench>'),
      ...['export {};', '["<radio>.xme"]', xme, 404, 404, 404],
    ]);
    await expect(serveWorkbench(folder, [], server.address().port)).rejects.toThrow(/port \d+: it is in use/);
  });

  it('gives the browser a ticket that does not show the address, and leads to it once', async () => {
    const { address, ticket, server } = await serveWorkbench(folder, [], 0);
    onTestFinished(() => void server.close().closeAllConnections());
    expect(address).not.toContain(ticket);
    expect(ticket).not.toContain(new URL(address).pathname.replaceAll('/', ''));
    expect(await fetch(ticket)).toMatchObject({ status: 200, url: address });
    expect(await fetch(ticket)).toMatchObject({ status: 404, url: ticket });
  });

  it('says what is wrong before it listens', async () => {
    expect((await run('open absent.xme --no-browser')).stderr).toMatch(/absent.xme: there is no such file/);
    expect((await run('open --port http --no-browser')).stderr).toMatch(/not the number of a port/);
  });
});

describe('gme run', () => {
  const interpret = (body, options = '') => {
    write(
      'tool.mjs',
      `export const tool = { name: 'Tool', run(c) { c.writeFile('a/b.txt', 'text'); ${body} } };`,
    );
    return run(`run tool.mjs radio.xme -p old.xmp -d out.d -o edited.xme ${options}`.trim());
  };

  it('passes focus, selection and parameters, then writes files and edits', async () => {
    const body = 'c.focus.name = c.parameters.name; c.warn("Look", ...c.selection);';
    const result = await interpret(
      body,
      '--focus Main --select Main/Meter --select Main/Spare --set name=a=b',
    );
    expect(result).toMatchObject({ status: 0, stderr: 'warning: Look (a=b/Meter, a=b/Spare)\n' });
    expect([read('out.d/a/b.txt'), readProject(read('edited.xme')).root.children[0].name]).toEqual([
      'text',
      'a=b',
    ]);
  });

  it.each([
    ['c.error("No clock")', '', 1, /error: No clock/],
    ['c.missing()', '', 2, /Tool failed: .*\n +at .*tool.mjs/],
    ['} } {', '', 2, /tool.mjs: It failed to load/],
    ['} }, second = { name: "Second", run() {', '', 2, /must export an interpreter/],
    ['', '--focus Main/Filter/up', 2, /no object at "Main\/Filter\/up". "Main\/Filter" holds "in", "out"/],
    ['', '--set name', 2, /NAME=VALUE/],
  ])('writes nothing after %j %s', async (body, options, status, message) => {
    expect(await interpret(body, options)).toMatchObject({ status, stderr: expect.stringMatching(message) });
    expect(readdirSync(folder)).toHaveLength(4);
  });
});
