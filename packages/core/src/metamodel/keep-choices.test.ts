import { beforeEach, describe, expect, it } from 'vitest';
import { moveObjects, writeProject } from '../index.js';
import { LiveLanguage } from './index.js';
import {
  keepChoices,
  keepTexts,
  storeAspectOrder,
  storeNameChoice,
  storeNamespace,
  storePartChoice,
} from './internal.js';
import { Sheet } from './testing/sheet.js';

let s, pump, compressor, unit, holds, flow, timing, live;
const choices = () => live.compilation.choices;
/** The choices by position, so that no name is in them. */
const shape = () => ({
  order: choices().aspectOrder.map((name) => [flow.name, timing.name].indexOf(name)),
  parts: choices()
    .parts.map(({ object, primary, aspect, kindAspect }) =>
      [object.id, aspect === flow.name, primary, kindAspect === timing.name].join(),
    )
    .sort(),
  merged: choices().mergedNames.map(({ chosen, displayName }) => [chosen?.id, displayName]),
  diagnostics: live.compilation.diagnostics.map(({ message }) => message),
});

beforeEach(() => {
  s = new Sheet();
  [pump, compressor] = [s.add('Atom', 'Pump'), s.add('Atom', 'Compressor')];
  unit = s.model('Unit', pump);
  holds = s.line('Containment', unit, unit);
  s.merge(pump, compressor);
  [flow, timing] = ['Flow', 'Timing'].map((name) => s.aspect(name, [unit], [unit, pump]));
  live = new LiveLanguage(s.project);
  keepChoices(live);
  const part = (role, aspect) => choices().parts.find((each) => each.role === role && each.aspect === aspect);
  storeAspectOrder(s.project, ['Timing', 'Flow']);
  storePartChoice(part('Merged', 'Timing'), { primary: false });
  storeNameChoice(choices().mergedNames[0], { name: 'Compressor', displayName: 'Air pump' });
  storePartChoice(part('Unit', 'Flow'), { primary: false, kindAspect: 'Timing' });
});

describe('keepChoices', () => {
  it('keeps a choice about a part when its class is given another merged name', () => {
    expect(
      choices()
        .parts.filter(({ primary }) => !primary)
        .map(({ role }) => role)
        .sort(),
    ).toEqual(['Compressor', 'Unit']);
  });

  it.each([
    ['a model is renamed', () => (unit.name = 'Cell')],
    ['a role is named', () => holds.set('Rolename', 'parts')],
    ['the surviving class is renamed', () => (pump.name = 'Fan')],
    ['the class whose name was chosen is renamed', () => (compressor.name = 'Blower')],
    ['an aspect is renamed', () => (timing.name = 'Schedule')],
    ['two aspects swap names', () => ([flow.name, timing.name] = ['Timing', 'Flow'])],
    ['the sheet is renamed', () => (s.sheet.name = 'Main')],
    ['the sheet moves to a folder', () => moveObjects([s.sheet], s.project.root.create('SheetFolder'))],
    ['there is a new namespace', () => storeNamespace(s.project, 'plant')],
  ])('keeps every choice when %s, in one undo step', (_, edit) => {
    const registry = () =>
      s.project.root.registry
        .keys()
        .map((key) => [key, s.project.root.registry.get(key)])
        .sort();
    const [before, stored] = [shape(), registry()];
    s.project.transact('Edit', edit);
    expect(shape()).toEqual(before);
    s.project.undo();
    expect(registry()).toEqual(stored);
  });

  it("leaves nothing under the old name, and uses GME's key for the new one", () => {
    unit.name = 'Cell';
    const key = `Sheet/Cell-${unit.relid.toString(16)}-Model/KindAspects/Cell:Cell/Flow`;
    expect(s.project.root.registry.get(key)).toBe('Timing');
    expect(writeProject(s.project, 'json')).not.toContain('Unit:');
  });
});

describe('text that names what is renamed', () => {
  let valve, size, told;
  const rule = (text) => s.add('Constraint', 'Rule', { ConstraintEqn: text });

  beforeEach(() => {
    valve = s.add('Atom', 'Valve');
    s.line('Containment', valve, unit);
    size = s.attribute(valve, 'bore');
    told = [];
    keepTexts(live, (changes) => told.push(changes));
  });

  it('follows a kind, its role and an attribute, in the same undo step', () => {
    const text = 'parts("Valve")->forAll(v : meta::Valve | v.bore > 0 and v.kindName = "Valve") -- Valve';
    const constraint = rule(text);
    const helper = s.add('ConstraintFunc', 'wide', { CFuncContext: 'meta::Valve' });
    const pipe = s.add('Connection', 'Pipe', { LabelFormatStr: 'bore %bore%', SrcAttrLabel1: 'bore' });
    s.project.transact('Rename', () => {
      valve.name = 'Gate';
      size.name = 'width';
    });
    expect(constraint.get('ConstraintEqn')).toBe(
      'parts("Gate")->forAll(v : meta::Gate | v.width > 0 and v.kindName = "Gate") -- Valve',
    );
    expect([helper.get('CFuncContext'), pipe.get('LabelFormatStr'), pipe.get('SrcAttrLabel1')]).toEqual([
      'meta::Gate',
      'bore %width%',
      'width',
    ]);
    expect(told).toEqual([{ rewritten: [constraint, helper, pipe], doubtful: [] }]);
    s.project.undo();
    expect([valve.name, constraint.get('ConstraintEqn'), told.length]).toEqual(['Valve', text, 1]);
  });

  it.each([
    ['a string that may be anything', 'self.name = "Valve"', () => (valve.name = 'Gate'), 'Valve'],
    ["a name that is another kind's", 'self.oclIsKindOf(Valve)', () => (valve.name = 'Unit'), 'Valve'],
    [
      'an attribute that another kind still has',
      'self.bore > 0',
      () => s.attribute(unit, 'bore', { GlobalScope: false }) && (size.name = 'width'),
      'bore',
    ],
  ])('is left and pointed out for %s', (_, text, rename, name) => {
    const object = rule(text);
    rename();
    expect([object.get('ConstraintEqn'), told]).toEqual([
      text,
      [{ rewritten: [], doubtful: [{ object, name }] }],
    ]);
  });
});
