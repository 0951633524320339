// Behaviour that GME's own tests demand. The numbers name the scenarios; those on real files are in tests/corpus.
import { describe, expect, it } from 'vitest';
import {
  attachLibrary,
  copyObjects,
  detachObject,
  EditError,
  moveObjects,
  readProject,
  writeProject,
} from '../index.js';
import { brokenInvariants } from '../testing/invariants.js';
import { add, newProject, through, workshop } from '../testing/workshop.js';

const reopened = (project) => readProject(writeProject(project, 'xme'), { paradigm: workshop });

describe('subtypes and instances', () => {
  it('1: instances of instances work', () => {
    const project = newProject();
    add(add(project.root, 'Unit', 'A'), 'Pin', 'p');
    add(project.root, 'Unit', 'B');
    for (let round = 0; round < 3; round++) {
      for (const model of project.root.children) model.derive(project.root, { instance: true });
    }
    expect(project.root.children.filter((each) => each.isInstance)).toHaveLength(14);
    expect(project.objectsOfKind('Pin')).toHaveLength(8);
    expect(brokenInvariants(project)).toEqual([]);
  });

  it('2: a reference in a subtype and in an instance follows its base', () => {
    const { root } = newProject();
    const type = add(root, 'Unit', 'T');
    const link = add(type, 'Link', 'link', add(root, 'Unit', 'X'));
    const derived = [type.derive(root), type.derive(root, { instance: true })];
    link.target = add(root, 'Unit', 'Y');
    expect(derived.map((each) => each.find('link')!.target!.name)).toEqual(['Y', 'Y']);
  });

  function siblings() {
    const { root } = newProject();
    const [model, x, y] = ['M', 'X', 'Y'].map((name) => add(root, 'Unit', name));
    const link = add(model, 'Link', 'link', x);
    return { x, y, link, subtype: link.derive(model), instance: link.derive(model, { instance: true }) };
  }

  it('3, 4: derived siblings follow, and cannot refer to an unrelated object', () => {
    const { x, y, link, subtype, instance } = siblings();
    link.target = y;
    expect([subtype.target, instance.target]).toEqual([y, y]);
    expect(() => (subtype.target = x)).toThrow(/must refer to Unit "Y"/);
    expect(() => (subtype.target = undefined)).toThrow(EditError);
  });

  it('5, 6, 7: writing the same target unbinds, which pins the base until reverted', () => {
    const { x, y, link, subtype } = siblings();
    subtype.target = x;
    expect(subtype.isBound).toBe(false);
    expect(() => (link.target = y)).toThrow(EditError);
    expect(link.target).toBe(x);
    subtype.revert();
    link.target = y;
    expect(subtype.isBound).toBe(true);
    expect(subtype.target).toBe(y);
  });

  it("8: a counterpart's relid is its base's plus 0x8000000", () => {
    const { root } = newProject();
    const pin = add(add(root, 'Unit', 'T'), 'Pin', 'p');
    expect([pin.relid, pin.parent!.derive(root).children[0].relid]).toEqual([1, 0x8000001]);
  });

  it('9: detaching numbers the children anew', () => {
    const { root } = newProject();
    const type = add(root, 'Unit', 'T');
    for (let index = 0; index < 49; index++) type.create('Pin');
    const subtype = type.derive(root);
    subtype.create('Pin');
    detachObject(subtype);
    expect(subtype.children.map(({ relid }) => relid).sort((a, b) => a - b)).toEqual(
      Array.from({ length: 50 }, (_, index) => index + 1),
    );
  });

  it('10: a detached object keeps the values of all its bases', () => {
    const { root } = newProject();
    const type = add(root, 'Unit', 'T');
    add(type, 'Pin', 'p').set('level', 7);
    const subtype = type.derive(root);
    subtype.set('size', 3);
    const instance = subtype.derive(root, { instance: true });
    detachObject(instance);
    const pin = instance.find('p')!;
    expect([pin.get('level'), pin.sourceOf('level'), instance.get('size'), instance.isInstance]).toEqual([
      7,
      'own',
      3,
      false,
    ]);
  });

  it('11, 12: ends follow the base one by one, and revert together', () => {
    const { root } = newProject();
    const type = add(root, 'Unit', 'T');
    const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => add(type, 'Pin', name));
    const wire = type.connect(a, b);
    const subtype = type.derive(root);
    const inherited = wire.derived[0];
    const ends = () =>
      [inherited.src!.target, inherited.dst!.target]
        .map((end) => (end.parent === subtype ? end.name : 'outside'))
        .join('');
    wire.setEnd('src', c);
    expect(ends()).toBe('cb');
    inherited.setEnd('src', subtype.find('a')!);
    wire.setEnd('src', b);
    wire.setEnd('dst', d);
    expect(ends()).toBe('ad');
    inherited.revert();
    expect(ends()).toBe('bd');
  });

  it('13, 39: library content is flagged, and a detached instance of it is not', () => {
    const source = newProject();
    add(add(source.root, 'Unit', 'T'), 'Pin', 'p');
    const { root } = newProject();
    const library = attachLibrary(root, source, 'lib');
    expect([...library.descendants()].map((each) => each.library)).toEqual([library, library]);
    const instance = library.find('T')!.derive(root, { instance: true });
    detachObject(instance);
    expect([instance.library, instance.find('p')!.library]).toEqual([undefined, undefined]);
  });
});

describe('the registry', () => {
  it("14: merged keys include the paradigm's", () => {
    const { registry } = add(newProject().root, 'Unit', 'U');
    expect(registry.keys()).toContain('icon');
    expect([registry.keys('', { own: true }), registry.sourceOf('icon')]).toEqual([[], 'default']);
  });

  it('15: a key that merely starts alike is no subkey', () => {
    const { registry } = add(newProject().root, 'Unit', 'U');
    for (const key of ['a/zt', 'a/ztest']) registry.set(key, '1');
    expect([registry.subkeys('a/zt'), registry.subkeys('a')]).toEqual([[], ['zt', 'ztest']]);
  });

  it('16: markup and empty values survive a save as own values', () => {
    const project = newProject();
    project.root.registry.set('markup', 'x&<');
    project.root.registry.set('empty', '');
    const { registry } = reopened(project).root;
    expect([registry.own('markup'), registry.own('empty')]).toEqual(['x&<', '']);
  });

  it('17, 18: keys are inherited down a chain, and detaching makes them own', () => {
    const { root } = newProject();
    const a = add(root, 'Unit', 'A');
    const c = a.derive(root).derive(root);
    const d = c.derive(root);
    for (const key of ['k', 'l']) a.registry.set(key, key);
    expect([d.registry.get('k'), d.registry.keys('', { own: true })]).toEqual(['k', []]);
    detachObject(c);
    expect(c.registry.keys('', { own: true })).toEqual(['_detachedFrom', 'k', 'l']);
    expect([d.registry.get('l'), d.registry.sourceOf('l')]).toEqual(['l', 'inherited']);
  });

  it('19, 20, 21: copying keeps keys, a tree goes alone, and undo takes keys back', () => {
    const project = newProject();
    const unit = add(project.root, 'Unit', 'U');
    for (const keys of [
      ['k', 'k/x'],
      ['k2', 'k2/x'],
    ])
      project.transact('keys', () => keys.forEach((key) => unit.registry.set(key, 'v')));
    const copy = copyObjects([unit], project.root)[0]!;
    expect(copy.registry.own('k/x')).toBe('v');
    copy.registry.deleteTree('k');
    expect(copy.registry.keys('', { own: true })).toEqual(['k2', 'k2/x']);
    for (let step = 0; step < 4; step++) project.undo();
    expect([unit.exists, unit.registry.keys('', { own: true })]).toEqual([true, []]);
  });
});

describe('copying and moving', () => {
  function wired() {
    const project = newProject();
    const shelf = add(project.root, 'Shelf', 'F');
    const top = add(shelf, 'Unit', 'Top');
    const part = add(top, 'Unit', 'Part');
    const [port, own] = [add(part, 'Pin', 'p'), add(top, 'Pin', 'own')];
    const near = add(top, 'Link', 'near', part);
    const far = add(top, 'Link', 'far', near);
    top.connect(port, own, { name: 'direct' });
    top.connect(through(near, 'p'), own, { name: 'near wire' });
    top.connect(through(far, 'p'), own, { name: 'far wire' });
    const wires = (model = top) => model.childrenOf('Wire').map(({ name }) => name);
    return { project, shelf, top, part, near, far, wires, elsewhere: add(project.root, 'Unit', 'Elsewhere') };
  }

  it('22, 30: a copied folder has new GUIDs and connections of its own', () => {
    const { project, shelf, wires } = wired();
    const copy = copyObjects([shelf], project.root)[0]!;
    expect(new Set([...project.objects()].map(({ guid }) => guid)).size).toBe(project.size);
    expect(wires(copy.find('Top'))).toEqual(wires());
    expect(copy.find('Top/far wire')!.src).toEqual(through(copy.find('Top/far')!, 'p'));
  });

  it('27: moving a model cuts its direct connections only', () => {
    const { part, elsewhere, wires } = wired();
    moveObjects([part], elsewhere);
    expect(wires()).toEqual(['near wire', 'far wire']);
  });

  it('28: moving a reference cuts the chains that start with it', () => {
    const { near, elsewhere, wires } = wired();
    moveObjects([near], elsewhere);
    expect(wires()).toEqual(['direct', 'far wire']);
  });

  it('29: moving a folder keeps all its connections', () => {
    const { project, shelf, wires } = wired();
    moveObjects([shelf], add(project.root, 'Shelf', 'G'));
    expect([shelf.path, wires().length]).toEqual(['G/F', 3]);
  });

  it('31, 37: a connection knows its ports and the references that it runs through', () => {
    const { top, part, near, far } = wired();
    expect(top.find('far wire')!.src).toEqual({ target: part.find('p'), references: [far, near] });
    const other = add(add(top, 'Unit', 'Other'), 'Pin', 'q');
    expect(top.connect(part.find('p')!, other).dst).toEqual({ target: other, references: [] });
  });

  it('32, 33: an end through a redirected reference is saved as overridden, and its target cannot be detached', () => {
    const { project, top, part, near, far } = wired();
    far.delete();
    moveObjects([part], project.root);
    const special = part.derive(project.root);
    special.name = 'Special';
    top.derive(project.root).name = 'Derived';
    near.derived[0].redirect(special);
    const wire = reopened(project).find('Derived/near wire')!;
    expect([wire.isBound, wire.src!.target.path]).toEqual([false, 'Special/p']);
    expect(() => detachObject(special)).toThrow(/must refer to/);
  });
});

describe('transactions and files', () => {
  it('25: reading gives a new project, so it cannot disturb an open transaction', () => {
    const project = newProject();
    project.transact('outer', () => {
      add(project.root, 'Unit', 'U');
      reopened(project).find('U')!.delete();
      expect(() => project.undo()).toThrow(/inside a transaction/);
    });
    expect(project.find('U')).toBeDefined();
  });

  it.each(['xme', 'json'] as const)('26: doubles survive %s', (format) => {
    const values = [0.1, 1 / 3, -0, 5e-324, 1.7976931348623157e308, Infinity, -Infinity, NaN];
    const project = newProject();
    for (const level of values) project.root.create('Pin', { attributes: { level } });
    const { root } = readProject(writeProject(project, format), { paradigm: workshop });
    expect(root.children.map((pin) => pin.get('level'))).toEqual(values);
  });

  it('34: a refused edit rolls back alone', () => {
    const project = newProject();
    const unit = add(project.root, 'Unit', 'U');
    const link = add(unit, 'Link', 'link', unit);
    project.transact('both', () => {
      expect(() => (link.target = add(unit, 'Note', 'note'))).toThrow(/cannot refer to Note/);
      link.name = 'renamed';
    });
    expect([link.target, link.name]).toEqual([unit, 'renamed']);
  });

  it('35: undoing back to the save makes the project unmodified', () => {
    const project = newProject();
    project.root.create('Unit');
    project.markSaved();
    for (let step = 0; step < 8; step++) project.root.create('Unit');
    for (let step = 0; step < 8; step++) project.undo();
    expect(project.modified).toBe(false);
    project.redo();
    expect(project.modified).toBe(true);
  });

  it('36, 38: referrers and absolute paths', () => {
    const project = newProject();
    const pin = add(project.root, 'Pin', 'p');
    const links = ['a', 'b'].map((name) => add(project.root, 'Link', name, pin));
    expect(pin.referrers).toEqual(links);
    const [first, second] = ['F', 'F'].map((name) => add(project.root, 'Shelf', name));
    expect(first.absolutePath).toBe('/@F|kind=Shelf|relpos=0');
    expect(project.find(second.absolutePath)).toBe(second);
  });
});
