import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  compareXme,
  describeCorpus,
  dtdErrors,
  hasXmllint,
  scratchFolder,
} from '../../../../tests/support/node.js';
import { readProject, writeProject } from '../index.js';
import { workshop } from '../testing/workshop.js';

const file = (body: string) =>
  `<project metaname="Workshop"><name>P</name><folder kind="RootFolder"><name>R</name>${body}</folder></project>`;
const object = (tag: string, kind: string, id: string, head = '', body = '') =>
  `<${tag} id="${id}" kind="${kind}" ${head}><name>${id}</name>${body}</${tag}>`;
const node = (name: string, text: string, inner = '') =>
  `<regnode name="${name}"><value>${text}</value>${inner}</regnode>`;
const attribute = (name: string, text: string, inner = '') =>
  `<attribute kind="${name}"><value>${text}</value>${inner}</attribute>`;
const end = (role: string, target: string, head = '') =>
  `<connpoint role="${role}" target="${target}" ${head}/>`;
const read = (text: string) => readProject(text, { paradigm: workshop });

const type = object(
  'model',
  'Unit',
  'type',
  'role="Stray" perm="1"',
  [
    object('atom', 'Pin', 'pin', 'role="Pin" relid="0x0"'),
    object('reference', 'Link', 'link', 'role="Link" referred="pin" relid="0x0"'),
    object('set', 'Group', 'group', 'role="Group" members="pin"'),
    object('connection', 'Wire', 'wire', 'role="Wire"', end('src', 'pin') + end('dst', 'link')),
  ].join(''),
);

/** A subtype whose reference, set and connection say `head`, and whose connection holds `ends`. */
function subtype(id: string, head: string, ends = '') {
  const child = (tag, kind, base, more = '', body = '') =>
    object(tag, kind, `${id}-${base}`, `role="${kind}" derivedfrom="${base}" isprimary="no" ${more}`, body);
  return object(
    'model',
    'Unit',
    id,
    'derivedfrom="type"',
    child('atom', 'Pin', 'pin') +
      child('reference', 'Link', 'link', head) +
      child('set', 'Group', 'group', head) +
      child('connection', 'Wire', 'wire', head, ends),
  );
}

const odd = file(
  [
    type,
    subtype('silent', ''),
    subtype('half', '', end('dst', 'half-pin')),
    subtype(
      'spelled',
      'isbound="yes"',
      end('src', 'spelled-pin', 'isbound="yes"') + end('dst', 'spelled-link', 'isbound="yes"'),
    ),
    object(
      'atom',
      'Pin',
      'repeats',
      '',
      node('a', '1', node('', 'x')) +
        node('a', '2') +
        node('a/b', '3') +
        attribute('level', '1') +
        attribute('level', ' 2.50'),
    ),
    '<atom kind="Pin"><name/></atom><connection kind="Wire"/>',
    object(
      'folder',
      'Twin',
      'f',
      '',
      object('model', 'Twin', 'm', '', object('atom', 'Twin', 'a', 'role="Twin"')),
    ),
    object('model', 'ns::Unit', 'spaced', '', object('atom', 'ns::Pin', 'roleless')),
    object(
      'folder',
      'RootFolder',
      'outer',
      'libref="MGA=a"',
      object('folder', 'RootFolder', 'inner', 'libref=""'),
    ),
    object('reference', 'Link', 'ping', 'referred="pong"') +
      object('reference', 'Link', 'pong', 'referred="ping"'),
  ].join('\n'),
);

describeCorpus('a valid file that GME would hardly write', () => {
  it('is saved with nothing lost or invented, with or without its paradigm and by way of JSON', async () => {
    const path = join(scratchFolder(), 'odd.xme');
    writeFileSync(path, odd);
    const viaJson = readProject(writeProject(read(odd), 'json'));
    for (const project of [read(odd), readProject(odd), viaJson]) {
      const text = writeProject(project, 'xme');
      expect(await compareXme(path, text)).toBe('');
      if (hasXmllint()) expect(await dtdErrors(text, 'xme')).toBe('');
    }
  });
});

describe('an odd file', () => {
  it('takes the relations that it leaves out from the base, and states them once they are set', () => {
    const project = read(odd);
    const [pin, link, wire] = ['pin', 'link', 'wire'].map((name) => project.object(`silent-${name}`)!);
    expect([link.target, link.isBound, wire.src!.target]).toEqual([pin, true, pin]);
    link.target = pin;
    wire.setEnd('dst', pin);
    for (const format of ['xme', 'json'] as const) {
      const saved = read(writeProject(project, format));
      expect([saved.object(link.id)!.isBound, saved.object(wire.id)!.dst!.target.id]).toEqual([
        false,
        pin.id,
      ]);
    }
  });

  it('keeps registry nodes inside their attribute', () => {
    const project = read(file(object('atom', 'Pin', 'a', '', attribute('level', '1', node('unit', 'V')))));
    expect(project.object('a')!.registry.get('AttrRegs/level/unit')).toBe('V');
    const text = writeProject(project, 'xme');
    expect(text).toMatch(/<value>1<\/value>\s*<regnode name="unit"/);
    expect(text).not.toContain('AttrRegs');
  });

  it('may link by GUID', () => {
    const guid = '{0000000a-0000-0000-0000-000000000000}';
    const project = read(
      file(
        `${object('reference', 'Link', 'r', `referred="${guid.toUpperCase()}"`)}<atom kind="Pin" guid="${guid}"><name>P</name></atom>`,
      ),
    );
    expect(read(writeProject(project, 'xme')).object('r')!.target!.name).toBe('P');
  });

  it('lists a loop of references until one link of it is opened', () => {
    const project = read(odd);
    const looping = () =>
      project.problems.filter(({ message }) => message.includes('back to itself')).map(({ path }) => path);
    expect(looping()).toEqual(['ping', 'pong']);
    project.object('ping')!.target = undefined;
    expect(looping()).toEqual([]);
  });

  it('is refused when it nests deeper than both formats can hold', () => {
    const nested = (depth) => file('<folder kind="Shelf"><name/>'.repeat(depth) + '</folder>'.repeat(depth));
    const deepest = read(nested(1000));
    deepest.root.children[0].delete();
    deepest.undo();
    expect(read(writeProject(deepest, 'json')).size).toBe(1001);
    expect(() => read(nested(1001))).toThrow(/nested more than 1000 deep/);
    expect(() => read(file(node('/'.repeat(100_000), '')))).toThrow(/more than 100 levels/);
  });
});
