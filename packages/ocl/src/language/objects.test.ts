import { createProject, readParadigm, type GmeObject } from '@gme/core';
import { describe, expect, it } from 'vitest';
import { compile, complete, diagnose, evaluate, formatReason, manageConstraints } from '../index.js';
import { plant } from '../testing/plant.js';

function expectValues(self: GmeObject, cases: [string, unknown][]) {
  const named = (value) => (Array.isArray(value) ? value.map(named) : (value?.name ?? value));
  for (const [expression, value] of cases)
    expect.soft(named(evaluate(expression, self)), expression).toEqual(value);
}

describe('the gme library', () => {
  it('follows references', () => {
    const { alias, spare } = plant();
    expectValues(spare, [
      ['referencedBy()', ['Alias']],
      ['referencedBy("Alias")->size + referencedBy(Alias)->size', 2],
      ['referencedBy(Group)', undefined],
    ]);
    expectValues(alias, [
      ['refersTo()', 'Spare'],
      ['usedByConnPoints()->collect(cpRoleName)', ['dst']],
      ['usedByConnPoints(Wire)->theOnly().usedReferences()', ['Alias']],
      ['usedByConnPoints(Wire)->theOnly().target().parent()', 'Spare'],
      ['attachingConnections()', []],
    ]);
    alias.redirect(undefined);
    expectValues(alias, [
      ['refersTo()', null],
      ['refersTo().isNull() and refersTo() = project.rootFolder().parent()', true],
      ['refersTo().name', undefined],
      ['refersTo().oclAsType(Block)', undefined],
      ['refersTo().oclIsTypeOf(FCO)', true],
    ]);
  });

  it('follows sets and connections', () => {
    const { group, pump, valve } = plant();
    expectValues(group, [['members()', ['Pump', 'Valve']]]);
    expectValues(pump, [['memberOfSets(Group)', ['Group']]]);
    expectValues(valve.find('in')!, [
      ['connectedFCOs("src", Wire)->theOnly().parent()', 'Pump'],
      ['connectedFCOs("dst")->size + connectedFCOs("other")->size', 0],
      ['reverseConnectedFCOs("dst")->size', 1],
      ['connectedFCOs("")', undefined],
    ]);
  });

  it('follows subtypes and instances', () => {
    const { main, pump } = plant();
    const subtype = pump.derive(main);
    const instance = subtype.derive(main, { instance: true });
    [subtype.name, instance.name] = ['Sub', 'One'];
    pump.set('taps', 9);
    expectValues(pump, [['Sequence{subTypes(), instances(), type()}', [['Sub'], [], null]]]);
    expectValues(subtype, [['Sequence{baseType(), instances(), isType()}', ['Pump', ['One'], true]]]);
    expectValues(instance, [
      ['Sequence{type(), baseType(), isInstance(), taps}', ['Sub', undefined, true, 9]],
      ['attrByDefault("gain") and not attrByDefault("taps")', true],
    ]);
  });

  it('walks folders', () => {
    const { project } = plant();
    const shelf = project.root.create('Shelf', { name: 'Outer' });
    const inner = shelf.create('Shelf', { name: 'Inner' }).create('System', { name: 'Stored' });
    expectValues(project.root, [
      ['Sequence{childFolders(), folders()}', [['Outer'], ['Outer', 'Inner']]],
      ['Sequence{rootChildren(), rootDescendants()}', [['Main'], ['Main', 'Stored']]],
      ['models(Block)->size * 10 + atoms()->size', 36],
      ['oclIsTypeOf(gme::RootFolder) and project.name = "Works"', true],
    ]);
    expectValues(inner, [['folder()', 'Inner']]);
  });

  it('types attributes as the paradigm does', () => {
    const { pump } = plant();
    pump.set('gain', 2);
    expectValues(pump, [
      ['gain.oclIsTypeOf(real) and taps.oclIsTypeOf(int) and on and mode = #fast and note = ""', true],
      ['self.name == self.name or parent() == parent() or self != self or project != project', false],
    ]);
  });

  it('refuses a self of another type than it was compiled for', () => {
    const { project, main } = plant();
    expect(() => compile('gain', { paradigm: project.paradigm, self: 'Block' }).evaluate(main)).toThrow(
      /meta::Block/,
    );
  });
});

describe('navigation by role', () => {
  it('reaches parts, parents, ends, targets and members, with their kinds as types', () => {
    const { main, pump, spare, alias, group, wire } = plant();
    expectValues(main, [
      ['self.blocks.taps->sum()', 12],
      ['alias->name', ['Alias']],
      ['blocks->forAll(gain > 1)', true],
    ]);
    expectValues(pump, [['self.system.name + self.Out->theOnly().name', 'Mainout']]);
    expectValues(pump.find('out')!, [
      ['dst.block', ['Valve']],
      ['self.wire[src]->size', 1],
    ]);
    expectValues(wire, [['src.block.name + dst.block.name', 'PumpValve']]);
    expectValues(alias, [['ref.taps + self.block.taps', 8]]);
    expectValues(spare, [['self.alias', ['Alias']]]);
    expectValues(group, [['members.name', ['Pump', 'Valve']]]);
  });

  it('refuses an ambiguous name', () => {
    expect(() => evaluate('self.system', plant().main)).toThrow(/ambiguous/);
  });

  it('says where a feature of a narrower type belongs', () => {
    expect(() => evaluate('parts()->forAll(p | p.gain > 0)', plant().main)).toThrow(/belongs to meta::Block/);
  });
});

describe('definitions', () => {
  const functions = {
    level: {
      context: 'gme::Object',
      returns: 'int',
      body: 'if parent().isNull() then 0 else parent().level() + 1 endif',
    },
    even: { parameters: 'n : int', body: 'n = 0 || odd(n - 1)' },
    odd: { parameters: 'n : int', body: 'n <> 0 && even(n - 1)' },
    twice: { context: 'Block', attribute: true, returns: 'real', body: 'gain * 2' },
    same: { parameters: 'a : FCO, b : FCO', body: 'a == b' },
    explode: { parameters: 'n : int', body: 'explode(n) xor explode(n) or explode(n)' },
    broken: { body: 'self.nothing' },
    indirect: { body: 'broken()' },
    misdeclared: { context: 'Blok', body: 'true' },
  };

  it('runs methods and attributes, recursively and in any order', () =>
    expectValues(plant({ functions }).pump, [
      ['level()', 2],
      ['twice + self.twice', 6],
      ['project.even(10) and project.odd(7)', true],
      ['project.even(500)', undefined],
      ['project.even("x".toInteger())', undefined],
      ['project.same(self, self)', true],
    ]));

  it('stops recursion that branches', () => {
    const { project, pump } = plant({ functions });
    const runaway = compile('project.explode(1)', {
      paradigm: project.paradigm,
      self: 'Block',
      timeLimit: 20,
    });
    expect(() => runaway.evaluate(pump)).toThrow(/stopped after/);
  });

  it('lists faulty ones, and whatever depends on them', () => {
    const { project, pump } = plant({
      functions,
      constraints: { Block: { leaning: 'project.indirect()', fine: 'twice > 0' } },
    });
    const { faulty } = manageConstraints(project);
    expect(faulty.map(({ name }) => name)).toEqual(['broken', 'indirect', 'misdeclared', 'leaning']);
    expect(faulty[2].diagnostics[0].message).toContain("Did you mean 'Block'?");
    expect(() => evaluate('project.indirect()', pump)).toThrow(/faulty definition 'broken'/);
  });

  it('reads the old form, namespaces and the role names of a paradigm file', async () => {
    const paradigm = readParadigm(`<paradigm name="P"><folder name="RootFolder" rootobjects="ns::Box">
      <constraint type="function">function small(n : int) n &lt; 2</constraint>
      <connection name="Link"><regnode name="sName" value="givers"/><regnode name="dName" value="takers"/><connjoint>
        <pointerspec name="src"><pointeritem desc="ns::Box"/></pointerspec>
        <pointerspec name="dst"><pointeritem desc="ns::Box"/></pointerspec></connjoint></connection>
      <model name="ns::Box">
        <constraint name="Few" defdfornamesp="ns">project.small(parts(meta::Box)->size) and parts("Box") = parts(Box)</constraint>
        <role name="ns::Box" kind="ns::Box"/><role name="Link" kind="Link"/>
        <aspect name="A"><part role="ns::Box" primary="yes"/><part role="Link" primary="yes"/></aspect>
      </model></folder></paradigm>`);
    const project = createProject(paradigm);
    const top = project.root.create('ns::Box', { name: 'Top' });
    const [one, two] = [top.create('ns::Box', { name: 'One' }), top.create('ns::Box', { name: 'Two' })];
    top.connect(one, two);
    one.create('ns::Box');
    expect((await manageConstraints(project).checkAll()).violations.map(({ object }) => object.name)).toEqual(
      ['Top'],
    );
    expectValues(one, [
      ['Sequence{takers, givers, link[givers]->size, oclIsTypeOf(ns::Box)}', [['Two'], [], 1, true]],
    ]);
    expect(() => evaluate('link', one)).toThrow(/link\[src\], or link\[dst\]/);
  });
});

describe('why it failed', () => {
  function explain(expression: string, options?: object) {
    const { project, main, valve, spare } = plant({
      functions: { gentle: { context: 'Block', parameters: 'most : int', body: 'on and\ntaps <= most' } },
    });
    valve.set('taps', 7);
    spare.set('taps', 8);
    const { reasons, culprits } = compile(expression, { paradigm: project.paradigm, self: 'System' }).explain(
      main,
      options,
    );
    return { reasons, lines: reasons.map(formatReason), culprits: culprits.map(({ name }) => name) };
  }

  it('names the false part and the values in it', () => {
    const { lines, reasons } = explain('let count = blocks->size in name <> "" and count < 3 and false');
    expect(lines).toEqual(['count < 3 is false, where count = 3.']);
    expect(reasons[0].variables.map(({ name, text }) => `${name}: ${text}`)).toEqual([
      "self: System 'Main'",
      'count: 3',
    ]);
  });

  it('names every object that breaks a forAll, and looks into definitions', () => {
    const { reasons, lines, culprits } = explain('blocks->forAll(b | b.gentle(5))');
    expect(culprits).toEqual(['Valve', 'Spare']);
    expect(lines).toEqual(['taps <= most is false, where taps = 7, most = 5.']);
    expect(reasons[0]).toMatchObject({ definition: 'gentle', line: 2 });
    expect(explain('blocks->forAll(taps < 5)', { everyElement: true }).lines).toHaveLength(2);
  });

  it('names the objects behind isUnique and not exists', () => {
    expect(explain('blocks->isUnique(taps mod 4)').culprits).toEqual(['Pump', 'Spare']);
    expect(explain('not blocks->exists(taps = 7)').culprits).toEqual(['Valve']);
  });

  it('says what made a value undefined', () => {
    expect(explain('let b = blocks->theOnly() in b.on').reasons[0].failure).toBe(
      'theOnly() needs one element, but there are 3.',
    );
  });

  it('has no reasons for what is true', () => expect(explain('blocks->notEmpty()').reasons).toEqual([]));
});

describe('completion', () => {
  const context = { paradigm: plant().project.paradigm, self: 'System' };
  const labels = (text: string) =>
    complete(`${text} rest`, text.length, context).options.map(({ label }) => label);

  it.each([
    ['self.', ['parts', 'blocks', 'name'], ['gain', 'forAll', 'isTypeOf', '+']],
    ['self.blocks->', ['forAll', 'size', 'gain'], ['parts']],
    ['if true then blocks->exists(b | (b.ga', ['gain'], ['blocks']],
    ['let n = 1 in blocks->select(', ['n', 'gain', 'self', 'project', 'Block', 'abs'], []],
    ['let first = blocks->iterate(b; s = self.', ['blocks'], []],
    ['parts()->forAll(p : ', ['Block', 'gme::Model'], ['self']],
    ['oclIsKindOf(gme::', ['Model', 'FCO'], ['Block']],
    ['blocks->forAll(mode = #', ['fast', 'exact'], ['self']],
    ['true ', ['and'], ['self']],
  ])('after %j', (text, offered, withheld) => {
    expect(labels(text)).toEqual(expect.arrayContaining(offered));
    expect(labels(text).filter((label) => withheld.includes(label))).toEqual([]);
  });

  it('offers nothing in a string or a comment', () => {
    expect([labels('"self.'), labels('-- self.')]).toEqual([[], []]);
  });

  it('replaces the word before the cursor', () => {
    expect(complete('self.na', 7, context).range).toEqual({ start: 5, end: 7 });
  });

  it('knows the parameters and result of a definition', () => {
    const definition = { ...context, self: 'gme::FCO', parameters: 'limit : int', result: 'int' };
    expect(complete('li', 2, definition).options[0].label).toBe('limit');
    expect(diagnose('limit > 1', definition)[0].message).toContain('must be ocl::Integer');
  });
});
