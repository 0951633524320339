import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { corpus, hasCorpus, readCorpus, scratchFolder } from '../../../../../tests/support/node.js';
import { createProject, defineParadigm, readParadigm } from '../../index.js';
import { buildParadigm } from '../../paradigm/build.js';
import { typeErrors } from '../../paradigm/testing/type-check.js';
import { generateTypes } from '../index.js';

const flow = defineParadigm({
  name: 'Flow',
  kinds: {
    System: { contains: { blocks: 'Block', Alias: 'Alias', Group: 'Group' } },
    Block: { ports: ['Pin'], attributes: { Gain: 1, mode: ['fast', 'exact'], name: 'string' } },
    Pin: {},
    Alias: { refersTo: 'Block' },
    Group: { members: 'Block' },
    Wire: { from: 'Pin', to: 'Pin' },
  },
});

const AWKWARD = [
  ...[
    'class',
    'Object',
    'Map',
    'Set',
    'Language',
    'Visitor',
    'string',
    'constructor',
    '__proto__',
    'typed',
    'kind',
  ],
  ...[
    'ns::A',
    'NsA',
    'ns.a',
    '9lives',
    '-',
    '',
    'Größe',
    '😀',
    'a"b\\',
    'x*/y\n',
    '${x}',
    '$&',
    'line\u2028end',
  ],
];
const awkward = buildParadigm({
  name: '*/ throw 1; /*',
  root: {
    name: 'RootFolder',
    metaKind: 'folder',
    childKinds: AWKWARD,
    attributeDefinitions: AWKWARD.map((name) => ({
      name,
      type: 'enum',
      items: AWKWARD.map((value) => ({ value, displayName: value })),
    })),
    kinds: AWKWARD.map((name) => ({
      name,
      metaKind: 'model',
      attributes: AWKWARD,
      roles: [{ name, kind: name }],
    })),
  },
});

const USE = `
import { createProject, type Paradigm } from 'gme-toolkit/core';
import { Block, RootFolder, typed, visit, type BlockMode, type Language, type Pin } from './flow.js';
declare const paradigm: Paradigm<Language>;
const project = createProject(paradigm);
const gain: number = project.root.create('System').create('blocks').get('Gain');
const block: Block = (typed(project.root) as RootFolder).createSystem().createBlocks();
const mode: BlockMode = block.mode;
const next: (Pin | undefined)[] = block.pinChildren.flatMap((pin) => pin.outgoingWire).map((wire) => wire.dst);
visit(project.root, { visitBlock: (each) => void (each.gain += gain) });
// @ts-expect-error no such item
block.mode = 'slow';
// @ts-expect-error a block is no end of a wire
block.outgoingWire;
// @ts-expect-error no such attribute
block.object.get('Speed');
export { mode, next };
`;

async function load(paradigm) {
  const file = join(scratchFolder(), 'generated.ts');
  writeFileSync(file, generateTypes(paradigm));
  return import(file);
}

describe('generateTypes', () => {
  it(`passes tsc --strict for awkward names${hasCorpus ? ' and every real paradigm' : ' (there is no ../shared/corpus)'}`, () => {
    const real = corpus.paradigms.map((path, index) => [
      `real${index}.ts`,
      generateTypes(readParadigm(readCorpus(path))),
    ]);
    const modules = {
      'use.ts': USE,
      'flow.ts': generateTypes(flow),
      'awkward.ts': generateTypes(awkward),
      ...Object.fromEntries(real),
    };
    expect(
      typeErrors(modules, { noUnusedLocals: true, noImplicitOverride: true, erasableSyntaxOnly: true }).slice(
        0,
        10,
      ),
    ).toEqual([]);
  });

  it('reads and edits a project', async () => {
    const { typed, visit } = await load(flow);
    const project = createProject(flow);
    const system = typed(project.root).createSystem();
    const [first, second] = ['First', 'Second'].map((name) => system.createBlocks({ name }));
    const [from, to] = [first.createPin(), second.createPin()];
    const alias = system.createAlias();
    alias.target = second;
    first.gain = 2;
    first.name_ = 'attribute';
    const wires = [system.createWire(from, to), system.createWire(from, { target: to, references: [alias] })];

    expect([first.object.get('Gain'), first.object.get('name'), first.name]).toEqual([
      2,
      'attribute',
      'First',
    ]);
    expect(from.outgoingWire.map(({ object }) => object.id)).toEqual(wires.map(({ object }) => object.id));
    expect([from.incomingWire.length, wires[1].dst === to, alias.target === second]).toEqual([0, true, true]);
    const seen = [];
    visit(system, {
      visitBlock: (block) => (seen.push(block.name), block !== first),
      visitPin: (pin) => void seen.push(pin.parent.name + ' pin'),
    });
    expect(seen).toEqual(['First', 'Second', 'Second pin']);
  });

  it('keeps awkward names as they are at run time', async () => {
    const { typed } = await load(awkward);
    const { root } = createProject(awkward);
    expect(AWKWARD.map((name) => typed(root.create(name)).kind)).toEqual(AWKWARD);
  });
});
