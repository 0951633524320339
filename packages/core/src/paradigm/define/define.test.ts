import { describe, expect, it } from 'vitest';
import { describeCorpus, dtdErrors, hasXmllint } from '../../../../../tests/support/node.js';
import { ParadigmError } from '../../errors/index.js';
import { defineParadigm, readParadigm, writeParadigm } from '../index.js';

const names = (elements) => elements.map(({ name }) => name);
const paths = (list) => list.map((path) => path.join(' '));
const define = (kinds, more = {}) => defineParadigm({ name: 'P', kinds, ...more });

const flow = defineParadigm({
  name: 'Flow',
  version: '1.0',
  kinds: {
    Systems: { metaKind: 'folder', contains: ['Systems', 'System'] },
    Named: {
      abstract: true,
      attributes: { note: 'string', size: 1 },
      preferences: { color: '#0af', icon: 'a.svg' },
    },
    System: {
      contains: {
        blocks: { kind: 'Block', count: '1..3' },
        Alias: 'Alias',
        Group: 'Group',
        log: { kind: 'Log', hidden: true },
      },
      ports: ['Pin'],
      attributes: { secret: { viewable: false }, owner: '' },
      aspects: {
        Signals: ['blocks', 'Pin', 'Alias', 'Wire'],
        Groups: {
          displayName: 'Grouping',
          parts: ['Group', { role: 'blocks', primary: false, kindAspect: 'Aspect' }],
        },
      },
    },
    Block: {
      extends: 'Named',
      ports: ['Pin'],
      preferences: { icon: 'b.svg', fillColor: 0xff },
      attributes: {
        size: 2,
        on: true,
        mode: ['fast', { value: 'x', displayName: 'Exact' }],
        taps: { type: 'integer', default: 4, help: 'How many' },
        code: { lines: 6, default: 'string' },
      },
    },
    Log: {},
    Pin: { abstract: true },
    In: { extends: 'Pin' },
    Out: { extends: 'Pin' },
    Alias: { refersTo: ['Block', 'System/In'] },
    Group: { members: ['Block', 'blocks/In'] },
    Wire: { from: 'Out', to: 'blocks/In', joints: [{ from: './In', to: './Out', bidirectional: true }] },
  },
  constraints: {
    Named: { hasSmallSize: 'self.size < 9' },
    Block: {
      named: { check: (self) => self.name !== '', on: ['created', 'properties'], priority: 1, depth: 0 },
    },
  },
  functions: { twice: { parameters: 'x : int', returns: 'int', body: 'x * 2' } },
});

describe('defineParadigm', () => {
  it('needs no roles, aspects or root for a state machine', () => {
    const { root, kind } = define({
      Machine: { contains: ['State'] },
      State: {},
      Next: { from: 'State', to: 'State' },
    });
    expect(names(root.childKinds)).toEqual(['Machine']);
    expect(kind('Machine').aspects).toMatchObject([
      { name: 'Aspect', parts: ['State', 'Next'].map((name) => ({ role: { name }, primary: true })) },
    ]);
    expect(kind('Next').joints).toEqual([{ src: [['State']], dst: [['State']] }]);
    expect(kind('Next').registry.get('dstStyle')).toBe('arrow');
  });

  it('infers meta-kinds and leaves abstract kinds out', () => {
    expect(flow.kinds.map((kind) => `${kind.name} ${kind.metaKind}`).join()).toBe(
      'RootFolder folder,Systems folder,System model,Block model,Log atom,In atom,Out atom,Alias reference,Group set,Wire connection',
    );
    expect(names(flow.root.childKinds)).toEqual(['Systems']);
  });

  it('passes attributes, preferences and constraints on, and lets a kind override them', () => {
    const block = flow.kind('Block');
    expect(block.attributes.map(({ name, type, defaultValue }) => [name, type, defaultValue])).toEqual([
      ['note', 'string', ''],
      ['size', 'double', 2],
      ['on', 'boolean', true],
      ['mode', 'enum', 'fast'],
      ['taps', 'integer', 4],
      ['code', 'string', 'string'],
    ]);
    expect(block.attribute('code').registry.get('multiLine')).toBe('6');
    expect(Object.fromEntries(block.registry)).toEqual({
      color: '0x00aaff',
      icon: 'b.svg',
      fillColor: '0x0000ff',
    });
    expect(block.constraints).toMatchObject([
      { name: 'hasSmallSize', description: 'Rule not met: Has small size', eventMask: 0, priority: 2 },
      { name: 'named', eventMask: 0x80000010, priority: 1, depth: 0, check: expect.any(Function) },
    ]);
  });

  it('finds ends among children, ports and reference ports', () => {
    expect(flow.kind('Wire').joints.map(({ src, dst }) => [paths(src), paths(dst)])).toEqual([
      [['Out', 'blocks Out', 'Alias Out'], ['blocks In']],
      [['In'], ['Out']],
      [['Out'], ['In']],
    ]);
    expect(paths(flow.kind('Alias').targets)).toEqual(['Block', 'System In']);
    expect(paths(flow.kind('Group').targets)).toEqual(['blocks', 'blocks In']);
  });

  it('names the roles of a family as GME does', () => {
    const { kind } = define({ M: { contains: { Parts: 'A' } }, A: {}, B: { extends: 'A' } });
    expect(names(kind('M').roles)).toEqual(['AParts', 'BParts']);
  });

  it('builds aspects', () => {
    const [signals, groups] = flow.kind('System').aspects;
    expect(signals.parts.map(({ role, linked }) => role.name + (linked ? '*' : '')).join()).toBe(
      'blocks,In*,Out*,Alias,Wire',
    );
    expect(groups).toMatchObject({ displayName: 'Grouping', attributes: [{ name: 'owner' }] });
    expect(groups.part('blocks')).toMatchObject({ primary: false, kindAspect: 'Aspect' });
  });

  it('turns counts and functions into OCL', () => {
    expect(flow.kind('System').constraints[0].expression).toBe(
      'let count = self.parts("blocks")->size in\n(count >= 1 and count <= 3)',
    );
    expect(flow.root.constraints).toMatchObject([
      { type: 'function', expression: 'method;gme::Project;x : int;int;\nx * 2' },
    ]);
  });

  it('gives the same language the same GUID, and another language another', () => {
    const [first, again, other] = [1, 1, 2].map((size) => define({ A: { attributes: { size } } }).guid);
    expect(first).toMatch(/^\{[\dA-F]{8}(-[\dA-F]{4}){3}-[\dA-F]{12}\}$/);
    expect([again === first, other === first]).toEqual([true, false]);
  });

  it('takes any legal name as only a name', () => {
    const { kind } = define(
      JSON.parse('{"__proto__": {"attributes": {"__proto__": 1}}, "toString": {"contains": ["__proto__"]}}'),
    );
    expect(kind('toString').role('__proto__').kind.attribute('__proto__').defaultValue).toBe(1);
  });

  it('survives being written, but for constraints that are only functions', () => {
    const copy = readParadigm(writeParadigm(flow));
    expect(copy.guid).toBe(flow.guid);
    expect(copy.kind('Wire').joints).toEqual(flow.kind('Wire').joints);
    expect(names(copy.kind('Block').constraints)).toEqual(['hasSmallSize']);
  });

  const model = { contains: ['A'] };
  it.each([
    [
      { M: { contains: ['Stat'] }, State: {} },
      'kinds.M.contains: There is no kind "Stat". Did you mean "State"?',
    ],
    [{ A: { atributes: {} } }, 'kinds.A: There is no setting "atributes". Did you mean "attributes"?'],
    [{ A: { extends: 'constructor' } }, 'There is no kind "constructor"'],
    [{ A: { contains: 'A' } }, 'kinds.A.contains: Expected array or object, but found string.'],
    [{ A: null }, 'kinds.A: Expected object, but found null.'],
    [{}, 'needs a kind'],
    [{ 'Two words': {} }, '"Two words" cannot be a name'],
    [{ RootFolder: {} }, 'built in'],
    [{ A: { extends: 'B' }, B: { extends: 'A' } }, 'loop: A extends B extends A'],
    [{ A: { contains: [], refersTo: 'A' } }, 'both model (by A.contains) and reference (by A.refersTo)'],
    [{ A: { metaKind: 'modle' } }, 'Did you mean "model"?'],
    [{ M: model, A: { abstract: true } }, 'no kind extends it'],
    [{ M: model, A: { metaKind: 'folder' } }, 'cannot hold the folder'],
    [{ A: { metaKind: 'folder', attributes: { a: 1 } } }, 'cannot have attributes'],
    [{ A: { attributes: { a: [] } } }, 'kinds.A.attributes.a: An enum needs at least one item.'],
    [{ A: { attributes: { a: { items: ['x'], default: 'y' } } } }, 'There is no item "y"'],
    [{ A: { attributes: { a: { type: 'integer', default: 1.5 } } } }, 'not a 32-bit integer'],
    [{ A: { attributes: { a: { type: 'boolean', default: 'yes' } } } }, 'Expected boolean'],
    [
      { A: { attributes: { a: 1 } }, B: { extends: 'A', attributes: { a: '' } } },
      'both as double and as string',
    ],
    [{ A: { displayName: 'bell \x07' } }, 'kinds.A.displayName: XML cannot hold the character U+0007'],
    [{ M: { contains: { a: { kind: 'A', count: '2..1' } } }, A: {} }, 'minimum above its maximum'],
    [{ M: { ...model, aspects: { V: ['B'] } }, A: {}, B: {} }, 'There is no role of M called "B"'],
    [{ M: model, A: {}, C: { from: 'A' } }, 'kinds.C: The setting "to" is missing.'],
    [{ M: model, A: {}, B: {}, C: { from: 'A', to: 'B' } }, 'No model holds both of its ends'],
    [
      { M: { contains: ['A', 'C'] }, A: {}, B: {}, C: { from: 'A', to: 'B' } },
      'kinds.C.to: "B" does not occur',
    ],
    [{ A: {} }, 'constraints: There is no kind "B"', { constraints: { B: {} } }],
    [{ A: {} }, 'needs an "expression" or a "check"', { constraints: { A: { c: {} } } }],
    [
      { A: {} },
      'Did you mean "created"?',
      { constraints: { A: { c: { expression: 'true', on: ['create'] } } } },
    ],
    [{ A: {} }, 'root: There is no kind "B"', { root: ['B'] }],
    [{ A: {} }, 'not a GUID', { guid: '1' }],
  ])('names the mistake in %j', (kinds, message, more = {}) => {
    expect(() => define(kinds, more)).toThrow(ParadigmError);
    expect(() => define(kinds, more)).toThrow(message);
  });
});

describeCorpus("a defined paradigm and GME's DTD", () => {
  it.skipIf(!hasXmllint())('is valid', async () => {
    expect(await dtdErrors(writeParadigm(flow), 'xmp')).toBe('');
  });
});

describe('words for people', () => {
  it('labels attributes whose names are plain words, and leaves other names alone', () => {
    const attributes = { dueDate: '', max_speed: 1, x: 1, kP: 1, baseURL: '', own: { displayName: 'mine' } };
    const { attributes: defined } = define({ Task: { attributes } }).kind('Task')!;
    expect(defined.map((each) => each.displayName).join()).toBe('Due date,Max speed,x,kP,baseURL,mine');
  });
});
