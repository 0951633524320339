import { describe, expect, it } from 'vitest';
import {
  applyChanges,
  attachObject,
  copyObjects,
  detachObject,
  EditError,
  moveObjects,
  ObjectEvent,
  readProject,
  writeProject,
} from '../index.js';
import { brokenInvariants } from '../testing/invariants.js';
import { add, newProject, tangledProject, through, workshop } from '../testing/workshop.js';

const names = (objects) => objects.map(({ name }) => name);
const paths = (objects) => objects.map(({ path }) => path).sort();

describe('refusals say why', () => {
  it.each([
    [(unit) => unit.create('Shelf'), /Unit "U" cannot contain Shelf\. It holds Unit, Pin/],
    [(unit) => unit.create('Wire'), /made by connecting/],
    [(unit) => unit.create('Pin').create('Pin'), /cannot contain objects/],
    [(unit) => unit.set('size', 1.5), /Size must be a whole number, not 1\.5/],
    [(unit) => unit.set('size', 2 ** 31), /to 2147483647/],
    [(unit) => unit.set('mode', 'warp'), /"slow" or "fast", not "warp"/],
    [(unit) => unit.set('label', 3), /must be text/],
    [(unit) => unit.set('colour', 'red'), /no attribute colour\. It has size, label and mode/],
    [(unit) => (unit.name = 'bell\x07'), /U\+0007/],
    [(unit) => unit.registry.set('k', '\ud800'), /U\+D800/],
    [(unit) => unit.setPosition('Aspect', { x: NaN, y: 0 }), /not a position/],
    [(unit) => unit.connect(unit.create('Note'), unit.create('Pin')), /cannot start at Note/],
    [(unit) => unit.connect(unit.create('Link'), unit.create('Pin')), /only the other way round/],
    [(unit) => unit.connect(unit.create('Pin'), unit.parent.create('Pin')), /cannot be reached/],
    [(unit) => unit.create('Group').addMember(unit.create('Note')), /cannot hold Note/],
    [(unit) => unit.create('Group').removeMember(unit.create('Pin')), /is not in/],
    [(unit) => moveObjects([unit], unit.create('Unit')), /into itself/],
    [(unit) => unit.derive(unit.create('Unit')), /cannot contain itself/],
    [(unit) => unit.derive(unit.parent, { instance: true }).create('Pin'), /is an instance/],
    [
      (unit) => unit.create('Pin') && unit.derive(unit.parent).children[0].delete(),
      /inherited from Unit "U"/,
    ],
    [(unit) => unit.parent.delete(), /root folder/],
    [(unit) => moveObjects([unit], newProject().root), /not an object of this project/],
    [(unit) => unit.delete() ?? (unit.name = 'x'), /has been deleted/],
    [
      (unit) => {
        const link = unit.create('Link');
        link.target = unit.create('Link', { target: link });
      },
      /back to itself/,
    ],
  ])('%s', (edit, reason) => {
    const project = newProject();
    const unit = add(project.root, 'Unit', 'U');
    const before = writeProject(project, 'xme');
    expect(project.preview(() => edit(unit)).refusal).toMatch(reason);
    expect(() => project.transact('try', () => edit(unit))).toThrow(reason);
    expect(writeProject(project, 'xme')).toBe(before);
  });
});

describe('objects', () => {
  it('give lists of children that stay in order and never change', () => {
    const project = newProject();
    const names = (objects) => objects.map(({ name }) => name).join('');
    const lists = [...'abc'].map((name) => add(project.root, 'Pin', name).parent!.children);
    project.find('b')!.delete();
    lists.push(project.root.children);
    project.undo();
    expect([...lists, project.root.children].map(names)).toEqual(['a', 'ab', 'abc', 'ac', 'abc']);
  });

  it('tell namesakes apart by absolute path, also after a rename', () => {
    const project = newProject();
    const [first, second] = [add(project.root, 'Pin', 'a'), add(project.root, 'Pin', 'a')];
    expect(project.find('/@a|kind=Pin|relpos=1')).toBe(second);
    first.name = 'b';
    expect(second.absolutePath).toBe('/@a|kind=Pin|relpos=0');
  });

  it('say which they are as JSON', () => {
    const pin = tangledProject().find('Part/in')!;
    expect(JSON.parse(JSON.stringify([pin, pin.registry]))).toEqual([
      { id: pin.id, kind: 'Pin', path: 'Part/in' },
      {},
    ]);
  });

  it('name what is wrong with an argument', () => {
    const project = tangledProject();
    const [type, pin, wire] = ['Type', 'Type/own', 'Type/Wire'].map((path) => project.find(path)!);
    expect(() => type.connect(pin, pin, { role: 'Note' })).toThrow('Note is not a connection.');
    expect(() => wire.setEnd('source', pin)).toThrow(/src and dst, not source/);
    expect(() => moveObjects([pin], undefined)).toThrow(/undefined is not an object of this project/);
    const text = writeProject(project, 'json');
    expect(() => readProject(text, { paradigm: Promise.resolve(workshop) })).toThrow(/Expected a paradigm/);
  });
});

describe('deleting', () => {
  it('can be previewed, and takes derived objects, connections and memberships along', () => {
    const project = tangledProject();
    const inner = project.find('Type/Part')!;
    const { deleted } = project.preview(() => inner.delete());
    expect(paths(deleted)).toEqual(expect.arrayContaining(['Type/Part/in', 'Type/Wire', 'Top/Subtype/Part']));
    expect(inner.exists).toBe(true);
    const size = project.size;
    inner.delete();
    expect(project.size).toBe(size - deleted.length);
    expect([project.find('Subtype/near')!.target, project.find('Subtype/group')!.members]).toEqual([
      undefined,
      [],
    ]);
    project.undo();
    expect(project.find('Type/Part')).toBe(inner);
  });

  it("returns an inherited connection to its base's end when its own end goes", () => {
    const project = tangledProject();
    const subtype = project.find('Subtype')!;
    const wire = subtype.find('Wire')!;
    wire.setEnd('dst', add(subtype, 'Pin', 'extra'));
    subtype.find('extra')!.delete();
    expect(wire.dst!.target.path).toBe('Subtype/Part/in');
  });
});

describe('propagation', () => {
  it('passes values down until overridden, and names while they are alike', () => {
    const project = tangledProject();
    const [pin, middle, last] = ['Type/own', 'Subtype/own', 'Top/Subtype/own'].map((path) =>
      project.find(path)!,
    );
    pin.set('level', 2);
    middle.set('level', 2);
    pin.set('level', 3);
    expect([last.get('level'), last.sourceOf('level')]).toEqual([2, 'inherited']);
    middle.reset('level');
    expect(last.get('level')).toBe(3);
    last.name = 'mine';
    pin.name = 'renamed';
    expect(names([middle, last])).toEqual(['renamed', 'mine']);
  });

  it('passes members down to an edited set, and leaves its own in it', () => {
    const project = tangledProject();
    const [group, derived] = [project.find('Type/group')!, project.find('Subtype/group')!];
    derived.addMember(project.find('Subtype/own')!);
    for (const name of ['own', 'link']) group.addMember(project.find(`Type/${name}`)!);
    for (const name of ['own', 'Part']) group.removeMember(project.find(`Type/${name}`)!);
    expect(names(derived.members).sort()).toEqual(['Wire', 'link', 'own']);
    derived.revert();
    expect(names(derived.members).sort()).toEqual(['Wire', 'link']);
  });

  it('moves counterparts within the type, deletes them on the way out and makes them on the way in', () => {
    const project = tangledProject();
    const [pin, counterpart] = [project.find('Type/own')!, project.find('Subtype/own')!];
    const pointer = add(pin.parent!, 'Link', 'pointer', pin);
    moveObjects([pin], project.find('Type/Part')!);
    expect(counterpart.path).toBe('Subtype/Part/own');
    moveObjects([pin], project.root);
    expect([counterpart.exists, pointer.derived[0].target]).toEqual([false, pin]);
    moveObjects([pin], project.find('Type')!);
    expect(pointer.derived[0].target!.path).toBe('Subtype/own');
  });

  it('gives an inherited child the same id in every copy of the project', () => {
    const project = tangledProject();
    const [first, second] = [0, 1].map(() =>
      readProject(writeProject(project, 'json'), { paradigm: workshop }),
    );
    for (const copy of [first, second]) {
      const pin = copy.find('Type/own')!;
      moveObjects([pin], copy.root);
      moveObjects([pin], copy.find('Type')!);
    }
    expect(first.find('Top/Subtype/own')!.id).toBe(second.find('Top/Subtype/own')!.id);
  });

  it('attaches a detached model again, keeping its values and adding what is new', () => {
    const project = tangledProject();
    const [type, subtype] = [project.find('Type')!, project.find('Subtype')!];
    detachObject(subtype);
    const pin = subtype.find('own')!;
    pin.name = 'renamed';
    add(type, 'Pin', 'new');
    const extra = add(subtype, 'Pin', 'extra');
    expect(() => attachObject(subtype, type, { instance: true })).toThrow(/no counterpart of Pin "extra"/);
    attachObject(subtype, type);
    expect([pin.base, extra.base]).toEqual([type.find('own'), undefined]);
    expect(project.find('Top/Subtype/new')).toBeDefined();
    expect(brokenInvariants(project)).toEqual([]);
  });

  it('copes with a chain of 20,000 subtypes', () => {
    const project = newProject();
    const first = add(project.root, 'Unit', 'first');
    const link = add(first, 'Link', 'link');
    let text = writeProject(project, 'xme');
    const chain = Array.from({ length: 20_000 }, (_, index) => {
      const [base, baseLink] = index ? [`m${index - 1}`, `r${index - 1}`] : [first.id, link.id];
      return `<model id="m${index}" kind="Unit" derivedfrom="${base}"><name/><reference id="r${index}" kind="Link" role="Link" derivedfrom="${baseLink}" isprimary="no" isbound="yes"><name>link</name></reference></model>`;
    });
    text = text.replace('</folder>', `${chain.reverse().join('')}</folder>`);
    const long = readProject(text, { paradigm: workshop });
    long.find('first/link')!.target = add(long.find('first')!, 'Pin', 'p');
    expect(long.object('r19999')!.target!.parent!.id).toBe('m19999');
    long.find('first')!.delete();
    expect(long.size).toBe(1);
  });
});

describe('copying, moving and redirecting', () => {
  it('points relations within the selection at the copies, and drops members outside it', () => {
    const project = tangledProject();
    const type = project.find('Type')!;
    const destination = add(project.root, 'Unit', 'D');
    const [part, near, link, group] = copyObjects(
      ['Part', 'near', 'link', 'group'].map((name) => type.find(name)!),
      destination,
    );
    expect([near.target, link.target, part.base]).toEqual([part, project.find('Part'), project.find('Part')]);
    expect(group.members).toEqual([part]);
    expect(() => copyObjects([type.find('Wire')!], destination)).toThrow(/cannot be reached/);
    expect(() => moveObjects([type.find('group')!], destination)).toThrow(/lies outside/);
  });

  it('copies an inherited object with the values on the way to its first primary base', () => {
    const project = tangledProject();
    project.find('Subtype/Part')!.set('size', 5);
    project.find('Type/Part/in')!.set('level', 9);
    project.find('Part')!.set('label', 'shared');
    const copy = copyObjects([project.find('Top/Subtype/Part')!], project.root)[0]!;
    expect([copy.base, copy.isInherited, copy.isInstance]).toEqual([project.find('Part'), false, false]);
    expect([copy.sourceOf('size'), copy.sourceOf('label'), copy.find('in')!.get('level')]).toEqual([
      'own',
      'inherited',
      9,
    ]);
  });

  it('refuses a new target while a connection runs through, unless redirected', () => {
    const project = tangledProject();
    const link = project.find('Type/link')!;
    const other = add(project.root, 'Unit', 'Other');
    add(other, 'Pin', 'out');
    const [wire] = link.connectionsThrough;
    expect(() => (link.target = other)).toThrow(/runs through/);
    link.redirect(other);
    expect([wire.src, wire.derived[0].src!.target]).toEqual([through(link, 'out'), other.find('out')]);
    link.redirect(add(project.root, 'Unit', 'Bare'));
    expect(wire.exists).toBe(false);
  });

  it('protects a read-only object from edits, but not from its base or a move', () => {
    const project = tangledProject();
    const subtype = project.find('Subtype')!;
    subtype.setReadOnly(true, { deep: true });
    expect(subtype.find('own')!.refusalTo('edit')).toMatch(/read-only/);
    for (const edit of [() => subtype.create('Pin'), () => subtype.delete(), () => subtype.set('size', 2)])
      expect(edit).toThrow(/read-only/);
    add(project.find('Type')!, 'Pin', 'new');
    moveObjects([subtype], add(project.root, 'Shelf', 'S'));
    expect(project.find('S/Subtype/new')).toBeDefined();
    expect(copyObjects([subtype], project.root)[0]!.readOnly).toBe(false);
  });
});

describe('transactions', () => {
  it("raise GME's events, one mask per object", () => {
    const project = tangledProject();
    let events;
    project.subscribe(
      (transaction) =>
        (events = Object.fromEntries([...transaction.events].map(([{ path }, mask]) => [path, mask]))),
    );
    const { attribute, created, newChild, relation, referenced, destroyed, lostChild, referenceReleased } =
      ObjectEvent;
    project.find('Subtype/own')!.set('on', true);
    expect(events).toEqual({ 'Subtype/own': attribute, 'Top/Subtype/own': attribute });
    const link = add(project.find('Top')!, 'Link', 'new', project.find('Part'));
    expect(events).toEqual({ 'Top/new': (created | relation) >>> 0, Top: newChild, Part: referenced });
    link.delete();
    expect(events).toEqual({ new: destroyed, Top: lostChild, Part: referenceReleased });
  });

  it('let hooks edit and veto, and tell listeners in order', () => {
    const project = newProject();
    const heard: string[] = [];
    project.beforeCommit(() => {
      if (project.root.children.length > 2) throw new EditError('Too many.');
    });
    project.beforeCommit(() => project.root.registry.set('count', String(project.root.children.length)));
    project.subscribe(({ label }) => label === 'Create Unit' && (project.author = 'listener'));
    project.subscribe(({ label }) => heard.push(label));
    project.root.create('Unit');
    project.root.create('Pin');
    expect(() => project.root.create('Pin')).toThrow('Too many.');
    expect(heard).toEqual(['Create Unit', "Set the project's author", 'Create Pin']);
    project.undo();
    expect(project.root.registry.get('count')).toBe('1');
  });

  it('join into a step that can be cancelled', () => {
    const project = newProject();
    const unit = project.root.create('Unit');
    const drag = project.beginStep('Drag');
    for (const size of [2, 3]) unit.set('size', size);
    expect(project.undo()).toBe(false);
    drag.end();
    const cancelled = project.beginStep('Cancelled');
    unit.set('size', 4);
    cancelled.cancel();
    expect([unit.get('size'), project.undoLabel, project.canRedo]).toEqual([3, 'Drag', false]);
    project.undo();
    expect(unit.get('size')).toBe(1);
  });

  it('cannot be asynchronous', () => {
    const project = newProject();
    expect(() => project.transact('async', async () => project.root.create('Unit'))).toThrow(/beginStep/);
    expect(project.size).toBe(1);
  });

  it('replay all or nothing, and refuse changes that do not fit', () => {
    const project = tangledProject();
    const before = writeProject(project, 'json');
    const [type, part] = [project.find('Type')!, project.find('Part')!];
    const rename = { op: 'set', id: type.id, key: 'name', before: 'Type', after: 'X' };
    const place = (parent) => ({ parent: parent.id, order: 0, role: null });
    for (const [change, reason] of [
      [rename, /Change 2 .* another value/],
      [{ ...rename, id: 'nobody' }, /no object nobody/],
      [{ ...rename, key: '__proto__' }, /"key" is missing or malformed/],
      [{ ...rename, before: 'X', after: 5 }, /"after"/],
      [{ op: 'set', id: part.id, key: 'base', before: null, after: part.derived[0].id }, /cannot derive/],
      [
        { op: 'move', id: type.id, before: place(project.root), after: place(type.find('Part')) },
        /contain itself/,
      ],
      [
        {
          op: 'delete',
          id: type.id,
          object: { metaKind: 'model', kind: 'Unit', name: '', guid: '', parent: 'a' },
        },
        /still has/,
      ],
      [null, /not an object/],
    ] as const) {
      expect(() => applyChanges(project, [rename, change] as never)).toThrow(reason);
    }
    expect(() => applyChanges(project, { format: 'gme-changes', version: 2, changes: [] } as never)).toThrow(
      /version 2/,
    );
    expect(writeProject(project, 'json')).toBe(before);
  });
});

it('tells the connections that start at an object from those that lead to it', () => {
  const unit = newProject().root.create('Unit');
  const [first, second] = [unit.create('Pin'), unit.create('Pin')];
  unit.connect(first, second, { role: 'Wire', name: 'across' });
  const found = [first.outgoing, first.incoming, second.outgoing, second.incoming];
  expect(found.map(names)).toEqual([['across'], [], [], ['across']]);
});
