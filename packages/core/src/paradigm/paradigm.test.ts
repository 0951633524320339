import { describe, expect, it } from 'vitest';
import {
  compareXmp,
  corpus,
  corpusPath,
  describeCorpus,
  dtdErrors,
  hasXmllint,
  readCorpus,
} from '../../../../tests/support/node.js';
import { ReadError } from '../errors/index.js';
import { buildParadigm } from './build.js';
import { defineParadigm, ParadigmRegistry, readParadigm, writeParadigm } from './index.js';

const file = (content, attributes = '') =>
  `<paradigm name="P" ${attributes}>\n<folder name="RootFolder">\n${content}</folder></paradigm>`;

const SAMPLE = `<paradigm name="Plant" version="2" guid="{00000000-0000-0000-0000-000000000001}">
  <comment>a &amp; b</comment><author>Us</author><dispname>The plant</dispname>
  <folder name="RootFolder" subfolders="Unit RootFolder" rootobjects="Unit">
    <attrdef name="size" valuetype="integer" defvalue="7"><regnode name="help" value="a&#10;b"/></attrdef>
    <attrdef name="rate" valuetype="double" defvalue="" viewable="no"/>
    <model name="Unit" attributes="size rate">
      <regnode name="a"><regnode name="b" value="1"/></regnode><regnode name="a"><regnode name="b" value="2"/></regnode>
      <constraint name="C" eventmask="0x80000001" priority="010" depth="any"> self.size &lt; 9 <dispname>Small</dispname></constraint>
      <atom name="Pump" attributes="size __proto__">
        <attrdef name="size" valuetype="enum" defvalue="l"><enumitem dispname="Large" value="l"/></attrdef>
        <attrdef name="__proto__" valuetype="boolean" defvalue="Yes"/>
      </atom>
      <role name="pump" kind="Pump"><dispname>A pump</dispname></role><role name="Pipe" kind="Pipe"/>
      <aspect name="Flow" attributes="size"><part role="pump" primary="yes" linked="yes" kindaspect="X"/><part role="Pipe"/></aspect>
    </model>
    <connection name="Pipe"><connjoint>
      <pointerspec name="dst"><pointeritem desc="Unit  pump"/></pointerspec>
      <pointerspec name="src"><pointeritem desc="pump"/></pointerspec>
    </connjoint></connection>
    <reference name="Link"><pointerspec name="ref"><pointeritem desc="Unit"/></pointerspec></reference>
    <folder name="Unit"/>
  </folder></paradigm>`;

describe.each([
  ['a paradigm that was read', () => readParadigm(SAMPLE)],
  ['a paradigm that was written and read again', () => readParadigm(writeParadigm(readParadigm(SAMPLE)))],
])('%s', (_, load) => {
  const paradigm = load();
  const unit = paradigm.kind('Unit');

  it('has its heading', () => {
    expect(paradigm).toMatchObject({
      name: 'Plant',
      displayName: 'The plant',
      version: '2',
      comment: 'a & b',
    });
  });

  it('looks names up from the inside out', () => {
    const pump = unit.role('pump').kind;
    expect(unit.attribute('size')).toMatchObject({ type: 'integer', defaultValue: 7 });
    expect(pump.attribute('size')).toMatchObject({
      type: 'enum',
      items: [{ displayName: 'Large', value: 'l' }],
    });
    expect(pump.attribute('__proto__').defaultValue).toBe(true);
    expect(pump.attribute('constructor')).toBeUndefined();
  });

  it('tells a folder from a model of the same name', () => {
    expect(paradigm.root.childKinds.map((kind) => `${kind.metaKind} ${kind.name}`)).toEqual([
      'folder Unit',
      'folder RootFolder',
      'model Unit',
    ]);
  });

  it('has defaults, registries, parts, paths and constraints', () => {
    expect(unit.attribute('rate')).toMatchObject({ defaultValue: 0, viewable: false });
    expect(unit.attribute('size').registry.get('help')).toBe('a\nb');
    expect([...unit.registry]).toEqual([['a/b', '2']]);
    expect(unit.aspect('Flow').parts).toMatchObject([
      { role: { displayName: 'A pump' }, primary: true, linked: true, kindAspect: 'X' },
      { role: { displayName: 'Pipe' }, primary: false, linked: false },
    ]);
    expect(paradigm.kind('Pipe').joints).toEqual([{ src: [['pump']], dst: [['Unit', 'pump']] }]);
    expect(paradigm.kind('Link').targets).toEqual([['Unit']]);
    expect(unit.constraints).toMatchObject([
      { expression: 'self.size < 9', description: 'Small', eventMask: 0x80000001, priority: 8, depth: 'any' },
    ]);
  });
});

describe('readParadigm', () => {
  it('gives a file without a GUID its checksum', () => {
    const text = file('');
    const sum = [...Buffer.from(text)].reduce((sum, byte, index) => sum + byte * 2 ** (index % 20), 1);
    const digits = (sum % 2 ** 32).toString(16).toUpperCase().padStart(8, '0');
    expect(readParadigm(text).guid).toBe(`{${digits}-DEAD-BEEF-FEED-DAD000000000}`);
    expect(readParadigm(file('<constraint>true</constraint>')).guid).toMatch(/DAD000000001}$/);
  });

  it.each([
    [file('<model name="M">\n<role name="r" kind="Gone"/></model>'), /^Line 4: .*"M" uses the kind "Gone"/],
    [file('<atom name="A" attributes="gone"/>'), /^Line 3: .*attribute "gone"/],
    [file('<model name="M"><aspect name="A"><part role="gone"/></aspect></model>'), /role "gone"/],
    [file('<atom/>'), /^Line 3: <atom> needs a "name"/],
    [file('<attrdef name="a" valuetype="date"/>'), /must be one of string, integer/],
    [file('<constraint priority="high"/>'), /whole number/],
    ['<paradigm name="P"/>', /exactly one <folder>/],
    ['<project metaname="P"/>', /project \(\.xme\), not a paradigm/],
    ['{"format": "gme"}', /JSON/],
    ['<html><body/></html>', /HTML page/],
  ])('refuses %j', (text, message) => {
    expect(() => readParadigm(text)).toThrow(ReadError);
    expect(() => readParadigm(text)).toThrow(message);
  });
});

describe('writeParadigm', () => {
  const withAtom = (atom) =>
    buildParadigm({
      name: 'P',
      root: { name: 'RootFolder', metaKind: 'folder', kinds: [{ metaKind: 'atom', ...atom }] },
    });

  it('keeps constraint text that CDATA cannot hold', () => {
    const expression = 'a = "]]>"\r\nand b';
    const text = writeParadigm(withAtom({ name: 'A', constraints: [{ name: 'C', expression }] }));
    expect(readParadigm(text).kind('A').constraints[0].expression).toBe(expression);
  });

  it('refuses what GME could not load', () => {
    expect(() => writeParadigm(withAtom({ name: 'Two words' }))).toThrow(/"Two words" as a name/);
    expect(() => writeParadigm(withAtom({ name: 'A', displayName: '\x07' }))).toThrow(/U\+0007/);
  });
});

describe('ParadigmRegistry', () => {
  const generation = (version, kind) => defineParadigm({ name: 'P', version, kinds: { [kind]: {} } });
  const [first, second, third] = [generation('1', 'A'), generation('2', 'B'), generation('3', 'C')];

  it('finds a generation by GUID, then by version, then takes the current one', () => {
    const registry = new ParadigmRegistry([first, second, third]);
    expect(registry.find({ name: 'P', guid: first.guid.toLowerCase(), version: '2' })).toBe(first);
    expect(registry.find({ name: 'P', guid: '{0}', version: '2' })).toBe(second);
    expect(registry.find({ name: 'P', guid: '{0}', version: '' })).toBe(third);
    expect(registry.find({ name: 'Q' })).toBeUndefined();
  });

  it('makes a generation current again, and forgets one or all', () => {
    const registry = new ParadigmRegistry([first, second, first]);
    expect(registry.generations('P')).toEqual([second, first]);
    expect(registry.unregister('P', first.guid)).toBe(true);
    expect(registry.current('P')).toBe(second);
    expect([registry.unregister('P'), registry.unregister('P'), registry.names]).toEqual([true, false, []]);
  });
});

describeCorpus('real paradigms', () => {
  it.concurrent.each(corpus.paradigms)('%s is written with no difference, and valid', async (path) => {
    const text = writeParadigm(readParadigm(readCorpus(path)));
    expect(await compareXmp(corpusPath(path), text)).toBe('');
    if (hasXmllint()) expect(await dtdErrors(text, 'xmp')).toBe('');
  });
});
