import fc from 'fast-check';
import { beforeEach, describe, expect, it } from 'vitest';
import {
  attachLibrary,
  createProject,
  defineParadigm,
  moveObjects,
  readParadigm,
  readProject,
  writeParadigm,
  writeProject,
} from '../index.js';
import { compileMetamodel } from './index.js';
import { storeAspectOrder, storeNameChoice, storeNamespace, storePartChoice } from './internal.js';
import { Sheet } from './testing/sheet.js';

// The rules that no real pair of metamodel and paradigm confirms. The pairs are in tests/metamodels.test.ts.

let s;
beforeEach(() => void (s = new Sheet()));

const names = (elements) => elements.map(({ name }) => name);
const paths = (list) => list.map((path) => path.join(' '));
const kind = (name) => s.paradigm.kind(name);
const kindNames = () => names(s.paradigm.kinds).slice(1);
const registry = (name) => Object.fromEntries(kind(name).registry);
const choices = () => compileMetamodel(s.project).choices;

describe('compiling', () => {
  it('changes nothing, and gives the same paradigm under an inferred MetaGME', () => {
    s.attribute(s.model('M', s.add('Atom', 'A', { IsAbstract: false })), 'size', { GlobalScope: false });
    const file = writeProject(s.project, 'xme');
    const compiled = writeParadigm(s.paradigm);
    expect(writeProject(s.project, 'xme')).toBe(file);
    expect(writeParadigm(compileMetamodel(readProject(file)).paradigm)).toBe(compiled);
  });

  it('makes a paradigm that can be written, or says why not, whatever is drawn', () => {
    const { roles } = s.sheet.kind;
    const boxes = roles.filter(({ kind }) => kind.metaKind !== 'connection');
    const texts = ['', 'A', 'B', 'a b', '1', '0..1', 'x, y', 'k = v', '%A%', '__proto__'];
    const drawings = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (numbers) => {
      const pick = (list) => list[numbers.next().value % list.length];
      s = new Sheet();
      const objects = Array.from({ length: 30 }, () => s.add(pick(boxes).name, pick(texts)));
      for (let step = 0; step < 300; step++) {
        const [one, other] = [pick(objects), pick(objects)];
        const role = pick(s.sheet.connectionRoles(one, other));
        const edited = role ? s.line(role.name, one, other) : one;
        const { name, type, items } = pick(edited.kind.attributes) ?? {};
        const values = {
          string: texts,
          boolean: [true, false],
          integer: [0, 3],
          enum: items?.map(({ value }) => value),
        };
        if (name) edited.set(name, pick(values[type]));
        if (one.kind.name === `${other.kind.name}Proxy`) one.target = other;
        if (one.is('Aspect') && other.kind.attribute('IsAbstract')) one.addMember(other);
      }
      const { paradigm, diagnostics } = compileMetamodel(s.project);
      if (paradigm) expect(readParadigm(writeParadigm(paradigm)).kinds.length).toBe(paradigm.kinds.length);
      else expect(diagnostics[0].severity).toBe('error');
    });
    fc.assert(drawings, { seed: 1, numRuns: 25, endOnFailure: true });
  });

  it('refuses a project of another paradigm', () => {
    const project = createProject(defineParadigm({ name: 'Flow', kinds: { A: {} } }));
    expect(() => compileMetamodel(project)).toThrow(/paradigm "Flow", not a metamodel/);
  });

  it("takes its heading from the project, with a name that GME's files can hold", () => {
    Object.assign(s.project, { name: 'My plant-1.0', version: '3', author: 'Us' });
    expect(s.paradigm).toMatchObject({
      name: 'My_plant_1.0',
      version: '3',
      author: 'Us',
    });
  });

  it('gives each language its own GUID, whatever else changes in the metamodel', () => {
    const atom = s.add('Atom', 'A');
    const { guid } = s.paradigm;
    atom.setPosition('ClassDiagram', { x: 300, y: 300 });
    expect(s.paradigm.guid).toBe(guid);
    atom.name = 'B';
    expect(s.paradigm.guid).not.toBe(guid);
  });

  it('keeps stored metarefs, and numbers new parts above all that were ever stored', () => {
    s.add('Atom', 'A');
    s.add('Atom', 'B');
    s.project.root.registry.set('Sheet/B-2-Atom/MetaRef', '1005');
    s.project.root.registry.set('Sheet/Deleted-9-Atom/MetaRef', '1040');
    expect(writeParadigm(s.paradigm)).toMatch(/name="A" metaref="1041"[^]*name="B" metaref="1005"/);
  });
});

describe('proxies and equivalence', () => {
  it('gathers flags and names over a class and its proxies', () => {
    const [a, b, c] = ['A', 'B', 'C'].map((name) => s.add('Atom', name));
    s.proxy(a, {
      InRootFolder: true,
      DisplayedName: 'An A',
      GeneralPreferences: 'x = 1',
      Icon: 'ignored.png',
    });
    s.proxy(b, { IsAbstract: true });
    s.proxy(c, { IsAbstract: true });
    c.set('IsAbstract', false);
    expect(kindNames()).toEqual(['A', 'C']);
    expect(s.paradigm.root.childKinds).toMatchObject([{ displayName: 'An A' }]);
    expect(registry('A')).toEqual({ namePosition: '4', x: '1' });
  });

  it('names a merge after the operand that is no proxy, or else after the operator', () => {
    s.merge(s.proxy(s.add('Atom', 'A')), s.add('Atom', 'B'));
    s.merge(s.add('Folder', 'C'), s.add('Folder', 'D'), 'Both');
    expect(kindNames()).toEqual(['B', 'Both']);
  });

  it('lets the last operator in order of operand names decide', () => {
    const [a, b, c] = ['A', 'B', 'C'].map((name) => s.add('Atom', name));
    s.merge(a, c, 'Last');
    s.merge(a, b, 'First');
    expect(kindNames()).toEqual(['Last']);
  });

  it("joins the relations of the operands, and prefers the survivor's look", () => {
    const right = s.add('Atom', 'A', { Icon: 'right.png', DisplayedName: 'Shown' });
    const left = s.add('Atom', 'A', { Icon: 'left.png', PortIcon: 'port.png', NamePosition: '0' });
    s.attribute(left, 'size');
    s.merge(right, left, 'A');
    expect(kind('A')).toMatchObject({ displayName: 'Shown', attributes: [{ name: 'size' }] });
    expect(registry('A')).toEqual({ namePosition: '4', icon: 'right.png', porticon: 'port.png' });
  });
});

describe('the three inheritances', () => {
  it.each([
    ['', true, true],
    ['Int', true, false],
    ['Imp', false, true],
  ])('%j: stands for the base %s, has what it has %s', (sort, standsFor, has) => {
    const [base, derived] = [s.add('Model', 'Base'), s.add('Model', 'Derived')];
    const [link, group, wire] = [
      s.add('Reference', 'Link'),
      s.add('Set', 'Group'),
      s.add('Connection', 'Wire'),
    ];
    s.inherit(base, derived, sort);
    const holder = s.model('Holder', base, link, group, wire);
    s.line('ReferTo', link, base);
    s.line('SetMembership', base, group);
    s.line('FolderContainment', base, s.add('Folder', 'F'));
    s.join(wire, base, base);
    s.aspect('Outer', [holder], [base]);
    s.line('Containment', s.add('Atom', 'Part'), base);
    s.attribute(base, 'size');
    s.line('HasConstraint', s.add('Constraint', 'C', { ConstraintEqn: 'true' }), base);
    s.aspect('Inner', [base], []);
    base.set('Icon', 'base.png');

    const family = standsFor ? ['Base', 'Derived'] : ['Base'];
    expect(kind('Holder').aspects[0].parts.map(({ role }) => role.name)).toEqual(family);
    expect(names(kind('F').childKinds)).toEqual(family);
    for (const list of [kind('Link').targets, kind('Group').targets, kind('Wire').joints[0].src])
      expect(paths(list)).toEqual(family);
    const { roles, attributes, constraints, aspects } = kind('Derived');
    expect(names([...roles, ...attributes, ...constraints, ...aspects])).toEqual(
      has ? ['Part', 'size', 'C', 'Inner'] : ['Aspect'],
    );
    expect(registry('Derived').icon).toBe(has ? 'base.png' : undefined);
  });

  it('passes targets, members and joints to a derived class wherever that is held', () => {
    const a = s.add('Atom', 'A');
    const [bases, heirs] = ['Base', 'Alpha'].map((prefix) =>
      ['Reference', 'Set', 'Connection'].map((sort) => s.add(sort, prefix + sort)),
    );
    bases.forEach((base, index) => s.inherit(base, heirs[index], 'Imp'));
    s.line('ReferTo', bases[0], a);
    s.line('SetMembership', a, bases[1]);
    s.join(bases[2], a, a);
    s.model('M', a, ...heirs);
    const lists = [
      kind('AlphaReference').targets,
      kind('AlphaSet').targets,
      kind('AlphaConnection').joints[0].dst,
    ];
    expect(lists.map(paths)).toEqual([['A'], ['A'], ['A']]);
  });
});

describe('aspects', () => {
  it('shows only the roles of a containment line that is a member, and nothing as primary if read-only', () => {
    const a = s.add('Atom', 'A');
    const model = s.model('M', a);
    s.aspect('View', [model], [s.line('Containment', a, model, { Rolename: 'spare' })], { ReadOnly: true });
    expect(kind('M').aspect('View').parts).toMatchObject([{ role: { name: 'spare' }, primary: false }]);
  });

  it('orders by position until an order is stored, which can be undone', () => {
    const model = s.model('M');
    for (const [name, x, y] of [
      ['A', 0, 50],
      ['B', 9, 7],
      ['C', 3, 7],
    ])
      s.aspect(name, [model], []).setPosition('Visualization', { x, y });
    storeAspectOrder(s.project, ['A']);
    expect(names(kind('M').aspects)).toEqual(['A', 'C', 'B']);
    expect(s.project.root.registry.get('AspectRegistry/AspectOrder/A')).toBe('1');
    s.project.undo();
    expect(choices().aspectOrder).toEqual(['C', 'B', 'A']);
  });

  describe('mapping', () => {
    let child;
    const part = (aspect) =>
      choices().parts.find((choice) => choice.aspect === aspect && choice.role === 'Child');
    beforeEach(() => {
      child = s.add('Model', 'Child');
      const parent = s.model('Parent', child);
      for (const name of ['One', 'Two']) s.aspect(name, [parent, child], [child]);
    });

    it("is stored under GME's keys", () => {
      expect(part('One')).toMatchObject({ primary: true, canBeSecondary: true, kindAspects: ['One', 'Two'] });
      storePartChoice(part('One'), { primary: false, kindAspect: 'Two' });
      expect(kind('Parent').aspect('One').parts).toMatchObject([{ primary: false, kindAspect: 'Two' }]);
      expect(s.project.root.registry.keys()).toEqual([
        'Sheet/Child-1-Model/KindAspects/Parent:Child/One',
        'Sheet/Child-1-Model/PrimaryAspects/Parent:Child/One',
      ]);
      storePartChoice(part('One'), { kindAspect: null });
      expect(part('One').kindAspect).toBeUndefined();
      expect(() => storePartChoice(part('One'), { kindAspect: 'Three' })).toThrow(/cannot come from/);
    });

    it('is also read from the two older places', () => {
      s.project.root.registry.set('Models/Sheet/Child1/PrimaryAspects/Parent:Child/One', 'no');
      child.registry.set('KindAspects/Parent:Child/Two', 'One');
      expect([part('One').primary, part('Two').kindAspect]).toEqual([false, 'One']);
    });

    it("goes to a sheet folder's registry", () => {
      const folder = s.project.root.create('SheetFolder', { name: 'Sheets' });
      moveObjects([s.sheet], folder);
      storePartChoice(part('Two'), { primary: false });
      expect(folder.registry.keys()).toEqual(['Sheets/Sheet/Child-1-Model/PrimaryAspects/Parent:Child/Two']);
    });
  });

  it('stores the names of merged classes and aspects', () => {
    const model = s.model('M');
    s.merge(s.add('Atom', 'A'), s.add('Atom', 'B'));
    s.merge(s.aspect('X', [model], []), s.aspect('Y', [], []), 'XY');
    for (const choice of choices().mergedNames)
      storeNameChoice(choice, { name: choice.names.at(-1), displayName: 'Chosen' });
    expect([kind('B'), kind('M').aspect('Y')]).toMatchObject([
      { displayName: 'Chosen' },
      { displayName: 'Chosen' },
    ]);
    expect(s.project.root.registry.get('AspectRegistry/AspectSelNames/X/myNameIs')).toBe('Y');
    expect(s.project.root.registry.get('Sheet/A-2-Atom/myNameIs')).toBe('B');
    expect(() => storeNameChoice(choices().mergedNames[0], { name: 'Other' })).toThrow(/one of Merged, A, B/);
  });
});

describe('attributes and preferences', () => {
  it('splits enum items at the last comma, and passes a content type on', () => {
    const a = s.add('Atom', 'A');
    s.attribute(a, 'size', { MenuItems: 'Small\n\n Big, bold , b ', DefaultItem: 'Big, bold' }, 'Enum');
    s.attribute(a, 'code', { ContentType: 'text/x-c', Multiline: '4' });
    const [size, code] = kind('A').attributes;
    expect(size).toMatchObject({
      defaultValue: 'b',
      items: [{ value: 'Small' }, { displayName: 'Big, bold' }],
    });
    expect(Object.fromEntries(code.registry)).toEqual({ multiLine: '4', 'content-type': 'text/x-c' });
  });

  it('reads general preferences of classes and folders, line by line', () => {
    s.add('Folder', 'F', { GeneralPreferences: 'old, 1\nnonsense\nhelp = page?a=b' });
    s.add('Atom', 'A', { GradientFillColor: 'FF00', ShadowColor: '0xC0C0C0' });
    expect(registry('F')).toEqual({ old: '1', help: 'page?a=b' });
    expect(registry('A')).toEqual({ namePosition: '4', gradientColor: '0x00ff00' });
  });

  it('resolves end labels, and lets the last ReferTo decide on ports', () => {
    s.attribute(
      s.add('Connection', 'C', { SrcAttrLabel1: 'size', SrcAttrLabel2: 'text', DstAttrLabel1: '%gone%' }),
      'size',
    );
    const link = s.add('Reference', 'R');
    for (const ShowPorts of [true, false])
      s.line('ReferTo', link, s.add('Model', `M${ShowPorts}`), { ShowPorts });
    expect(registry('C')).toMatchObject({ srcLabel1: '%size%', srcLabel2: 'text' });
    expect(registry('C')).not.toHaveProperty('dstLabel1');
    expect(registry('R').showPorts).toBe('false');
  });
});

describe('constraints', () => {
  it('gives a function its default context and type', () => {
    s.add('ConstraintFunc', 'f', { CFuncDefinition: 'true' });
    expect(s.paradigm.root.constraints[0].expression).toBe('method;gme::Project;;ocl::Boolean;\ntrue');
  });

  it('generates one for each bounded cardinality, with the stored options', () => {
    const [a, wire] = [s.add('Atom', 'A'), s.add('Connection', 'Wire')];
    const model = s.model('M');
    s.line('Containment', a, model, { Cardinality: '1, 3..4' });
    s.line('Containment', wire, model, { Cardinality: '2, 0..*' });
    s.join(wire, a, a, { Cardinality: '0..1' });
    const { registry } = s.project.root;
    const options = 'MetaGME_Options/GeneratedConstraints';
    registry.set(`${options}/RegularContainmentEventMask`, '0x204');
    registry.set(`${options}/Priority`, '3');
    expect([...kind('M').constraints, ...kind('A').constraints]).toMatchObject([
      {
        name: 'ValidMPartCardinality1',
        eventMask: 0x204,
        priority: 3,
        description: 'M must hold exactly 1 or 3 to 4 A.',
      },
      {
        name: 'ValidWiresrcCardinality2',
        eventMask: 0,
        description: 'A must have at most 1 incoming Wire (from A).',
      },
    ]);
    registry.set(options, 'skip_dialog');
    expect(kind('M').constraints).toMatchObject([{ eventMask: 0, priority: 1 }]);
  });
});

describe('libraries and namespaces', () => {
  const attach = (host, library) =>
    attachLibrary(host.project.root, writeProject(library.project, 'xme'), library.project.name);

  it('prefixes kinds and roles, and nothing else', () => {
    const model = s.model('M');
    s.line('Containment', s.add('Atom', 'A'), model, { Rolename: 'part', Cardinality: '1' });
    s.attribute(model, 'size');
    storeNamespace(s.project, 'ns');
    const { roles, attributes, aspects, constraints } = kind('ns::M');
    expect(names([...roles, ...attributes, ...aspects, ...constraints])).toEqual([
      'ns::part',
      'size',
      'Aspect',
      'Validns__MPartCardinality1',
    ]);
    expect(() => storeNamespace(s.project, '1 x')).toThrow(/starts with a letter/);
    s.project.root.registry.set('Namespace', '1 x');
    expect(kindNames()).toEqual(['__x::A', '__x::M']);
  });

  it("keeps each library's own namespace, but for a class that is merged with one of the project", () => {
    const [inner, outer] = [new Sheet('Inner'), new Sheet('Outer')];
    inner.line(
      'HasConstraint',
      inner.add('Constraint', 'C', { ConstraintEqn: 'true' }),
      inner.add('Atom', 'Deep'),
    );
    outer.add('Atom', 'Kept');
    outer.add('Atom', 'Shared');
    for (const [sheet, namespace] of [
      [inner, 'i'],
      [outer, 'o'],
      [s, 'p'],
    ])
      storeNamespace(sheet.project, namespace);
    attach(outer, inner);
    s.merge(s.proxy(attach(s, outer).find('Sheet/Shared')), s.add('Atom', 'Mine'));
    expect(kindNames()).toEqual(['i::Deep', 'o::Kept', 'p::Mine']);
    expect(kind('i::Deep').constraints[0].namespace).toBe('i');

    storeNameChoice(choices().mergedNames[0], { name: 'Shared' });
    expect(kindNames()).toContain('p::Shared');
  });

  it("reads a library's choices from the library, and a nested one's from the project", () => {
    const [inner, outer] = ['Inner', 'Outer'].map((name) => {
      const sheet = new Sheet(name);
      const child = sheet.add('Atom', `${name}Child`);
      const model = sheet.model(name, child);
      for (const aspect of ['One', 'Two']) sheet.aspect(name + aspect, [model], [child]);
      storePartChoice(compileMetamodel(sheet.project).choices.parts[0], { primary: false });
      return sheet;
    });
    attach(outer, inner);
    attach(s, outer);
    s.project.root.registry.set('Sheet/InnerChild-1-Atom/PrimaryAspects/Inner:InnerChild/InnerTwo', 'no');
    expect(
      choices()
        .parts.filter(({ primary }) => !primary)
        .map(({ aspect }) => aspect),
    ).toEqual(['InnerTwo', 'OuterOne']);
  });
});

describe('diagnostics', () => {
  let a, m;
  beforeEach(() => {
    a = s.add('Atom', 'A');
    m = s.model('M', a);
  });
  const held = (sort, name, values) => {
    const object = s.add(sort, name, values);
    s.line('Containment', object, m);
    return object;
  };
  const constraint = (values) =>
    s.add('Constraint', 'C', { ConstraintEqn: 'true', ConstraintDescription: 'd', ...values });
  const func = (values) =>
    s.add('ConstraintFunc', 'f', {
      CFuncContext: 'FCO',
      CFuncReturnType: 'bool',
      CFuncDefinition: 'true',
      ...values,
    });
  const root = (edit) => () => (edit(), s.project.root);

  it('has none for a sound metamodel', () => {
    expect(compileMetamodel(s.project).diagnostics).toEqual([]);
  });

  // Each case makes one fault and gives the object that the message must point at.
  it.each([
    [
      'fatal',
      /loop: "A" from "B" from "A"/,
      () => {
        const b = held('Atom', 'B');
        s.inherit(b, a);
        return s.inherit(a, b);
      },
    ],
    ['fatal', /Atom "A" cannot derive from the Model "M"/, () => s.inherit(m, a, 'Imp')],
    ['fatal', /built-in root folder/, () => held('Atom', 'RootFolder')],
    ['error', /Model "M" cannot derive from the Atom "A"/, () => s.inherit(a, m)],
    ['error', /refers to nothing.*its lines/, () => held('AtomProxy', 'P')],
    [
      'error',
      /has no connection class/,
      () => {
        const c = s.add('Connector');
        s.line('SourceToConnector', a, c);
        return c;
      },
    ],
    ['error', /has no left operand/, () => s.line('EquivRight', a, s.add('Equivalence')).dst.target],
    ['error', /has no base class/, () => s.line('DerivedInheritance', s.add('Inheritance'), a).src.target],
    ['error', /cannot be merged/, () => s.merge(a, m)],
    ['error', /"A" is also the name of Sheet\/A/, () => s.add('Folder', 'A')],
    ['error', /"B C" is not a legal name, so "B_C"/, () => held('Atom', 'B C')],
    ['error', /has no name/, () => held('Atom', '')],
    [
      'error',
      /role "A" of "M" is taken/,
      () => s.line('Containment', s.add('Atom', 'B'), m, { Rolename: 'A' }),
    ],
    ['error', /two global attributes/, () => (s.attribute(a, 'x'), s.attribute(m, 'x', {}, 'Boolean'))],
    [
      'error',
      /"A" gets two attributes/,
      () => (s.attribute(a, 'x'), s.attribute(a, 'x', { GlobalScope: false })),
    ],
    ['error', /"M" has two aspects/, () => (s.aspect('V', [m], [a]), s.aspect('V', [m], [a]))],
    [
      'error',
      /"-1" is not a cardinality/,
      () => s.line('Containment', a, m, { Rolename: 'r', Cardinality: '-1' }),
    ],
    [
      'error',
      /minimum above its maximum/,
      () => s.line('Containment', a, m, { Rolename: 'r', Cardinality: '3..2' }),
    ],
    ['error', /has no items/, () => s.attribute(a, 'x', {}, 'Enum')],
    ['error', /needs a label/, () => s.attribute(a, 'x', { MenuItems: ', 1' }, 'Enum')],
    ['error', /no expression/, () => constraint({ ConstraintEqn: ' ' })],
    ['error', /no definition/, () => func({ CFuncDefinition: '' })],
    ['error', /needs parameters in the form/, () => func({ CFuncParamList: 'a b' })],
    [
      'error',
      /cannot have parameters/,
      () => func({ CFuncParamList: 'a : int', CFuncStereotype: 'attribute' }),
    ],
    ['error', /not a legal namespace/, root(() => s.project.root.registry.set('Namespace', 'a b'))],
    ['warning', /Mark it as abstract/, () => s.add('FCO', 'F')],
    ['warning', /no name has been chosen/, () => (s.merge(a, s.add('Atom', 'B')), a)],
    [
      'warning',
      /more than one base class/,
      () => {
        const { target } = s.inherit(held('Atom', 'B'), a).src;
        s.line('BaseInheritance', held('Atom', 'C'), target);
        return target;
      },
    ],
    [
      'warning',
      /derives from "B" twice/,
      () => {
        const b = held('Atom', 'B');
        s.inherit(b, a);
        return s.inherit(b, a);
      },
    ],
    ['warning', /role "A" from more than one/, () => s.line('Containment', a, m)],
    [
      'warning',
      /refers to "A" twice/,
      () => {
        const r = held('Reference', 'R');
        s.line('ReferTo', r, a);
        return s.line('ReferTo', r, a);
      },
    ],
    ['warning', /can refer to nothing/, () => held('Reference', 'R')],
    ['warning', /has no connector/, () => held('Connection', 'C')],
    ['warning', /can hold nothing/, () => s.add('Folder', 'F')],
    ['warning', /Nothing can be placed in the root/, root(() => m.set('InRootFolder', false))],
    ['warning', /in no model or folder/, () => s.add('Atom', 'B')],
    ['warning', /belongs to no class/, () => s.add('FieldAttribute', 'x', { GlobalScope: false })],
    [
      'warning',
      /holds both the set "S" and its member "M"/,
      () => s.line('SetMembership', m, held('Set', 'S')),
    ],
    ['warning', /has "M" as a child or port/, () => s.join(held('Connection', 'C'), m, a).connections[0]],
    [
      'warning',
      /role name "from" is not used/,
      () => s.join(held('Connection', 'C'), a, a, { srcRolename: 'from' }).connections[0],
    ],
    [
      'warning',
      /"many" is not a cardinality/,
      () => s.join(held('Connection', 'C'), a, a, { Cardinality: 'many' }).connections[0],
    ],
    [
      'warning',
      /not checked/,
      () => s.line('FolderContainment', m, s.add('Folder', 'F'), { Cardinality: '1' }),
    ],
    [
      'warning',
      /do not derive from those/,
      () => {
        const [c, d] = [held('Connection', 'C'), held('Connection', 'D')];
        s.inherit(c, d);
        s.join(c, a, a);
        return s.join(d, held('Atom', 'B'), a);
      },
    ],
    ['warning', /"M" has no aspect/, () => (s.aspect('V', [], []), m)],
    ['warning', /shows the role "A"/, () => (s.aspect('V', [m], []), a.connections[0])],
    ['warning', /name of a kind/, () => s.aspect('A', [m], [a])],
    ['warning', /has the label "z"/, () => s.attribute(a, 'x', { MenuItems: 'y', DefaultItem: 'z' }, 'Enum')],
    [
      'warning',
      /not of type integer/,
      () => s.attribute(a, 'x', { DataType: 'integer', FieldDefault: '1.5' }),
    ],
    ['warning', /no message/, () => constraint({ ConstraintDescription: '' })],
    ['warning', /two functions called "f"/, () => (func(), func())],
    ['warning', /"oops" of "B" is ignored/, () => held('Atom', 'B', { GeneralPreferences: 'oops' })],
    ['warning', /label "%x%" is left out/, () => held('Connection', 'C', { SrcAttrLabel1: '%x%' })],
  ])('%s: %s', (severity, message, fault) => {
    const object = fault();
    const { paradigm, diagnostics } = compileMetamodel(s.project);
    const found = diagnostics.find((diagnostic) => message.test(diagnostic.message));
    expect(found?.object.id, diagnostics.map((each) => each.message).join('\n')).toBe(object.id);
    expect(found.severity).toBe(severity.replace('fatal', 'error'));
    if (severity === 'fatal') expect(paradigm).toBeUndefined();
    else expect(writeParadigm(paradigm)).toContain('<model name="');
  });
});
