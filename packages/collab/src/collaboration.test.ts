import { defineParadigm, moveObjects, readProject, writeProject } from '@gme/core';
import { describe, expect, it } from 'vitest';
import * as Y from 'yjs';
import { brokenInvariants } from '../../core/src/testing/invariants.js';
import { add, tangledProject, workshop } from '../../core/src/testing/workshop.js';
import { collaborationOf, CollaborationError, joinProject, shareProject } from './index.js';

const send = (from: Y.Doc, to: Y.Doc) => Y.applyUpdate(to, Y.encodeStateAsUpdate(from));

async function pair(clients: number[], ours = tangledProject()) {
  const [here, there] = clients.map((clientID) => Object.assign(new Y.Doc(), { clientID }));
  shareProject(ours, here);
  const joining = joinProject(there, { paradigm: workshop });
  send(here, there);
  const theirs = await joining;
  const told = [ours, theirs].map((project) => {
    const messages: string[] = [];
    collaborationOf(project)!.onConflict(({ message, affectsMe }) => affectsMe && messages.push(message));
    return messages;
  });
  const sync = () => {
    send(here, there);
    send(there, here);
    for (const format of ['json', 'xme'] as const)
      expect(writeProject(theirs, format)).toBe(writeProject(ours, format));
    expect(brokenInvariants(ours)).toEqual([]);
  };
  return { ours, theirs, here, there, told, sync };
}

// The clients' numbers decide whose edits come first in the log.
describe.each([[[1, 2]], [[2, 1]]])('two people, numbered %j', (clients) => {
  it('keep edits to different fields and members, and hear them as remote', async () => {
    const { ours, theirs, told, sync } = await pair(clients);
    const origins: string[] = [];
    ours.find('Top')!.set('size', 5);
    ours.find('Type/group')!.addMember(ours.find('Type/own')!);
    const mine = add(ours.find('Top')!, 'Pin', 'mine');
    theirs.find('Top')!.set('label', 'theirs');
    theirs.find('Type/group')!.addMember(theirs.find('Type/link')!);
    add(theirs.find('Top')!, 'Pin', 'yours');
    ours.subscribe(({ origin }) => origins.push(origin));
    sync();
    expect([ours.find('Top')!.get('size'), ours.find('Top')!.get('label')]).toEqual([5, 'theirs']);
    expect(ours.find('Top/Subtype/group')!.members).toHaveLength(4);
    expect(ours.find('Top/mine')).toBe(mine);
    expect(ours.find('Top/yours')!.relid).not.toBe(mine.relid);
    expect([origins, told]).toEqual([['remote'], [[], []]]);
  });

  it('undo only their own edits', async () => {
    const { ours, theirs, told, sync } = await pair(clients);
    const unit = add(ours.root, 'Unit', 'New');
    ours.transact('both', () => [unit.set('size', 2), unit.set('label', 'mine')]);
    sync();
    theirs.find('New')!.set('label', 'yours');
    add(theirs.find('New')!, 'Pin', 'pin');
    sync();
    expect([ours.undo(), ours.undo()]).toEqual([true, false]);
    sync();
    await Promise.resolve();
    expect([unit.get('size'), unit.get('label'), unit.children.length]).toEqual([1, 'yours', 1]);
    expect(told[0]).toEqual([
      expect.stringMatching(/label .* stays/),
      expect.stringMatching(/Pin "pin" depends on it/),
    ]);
    ours.redo();
    expect(unit.get('size')).toBe(2);
  });

  it('lose a connection to a deleted object, and its author is told', async () => {
    const { ours, theirs, told, sync } = await pair(clients);
    const wire = ours.find('Type')!.connect(ours.find('Type/own')!, ours.find('Type/Part')!, { name: 'new' });
    const destroyed: unknown[] = [];
    ours.subscribe(({ events }) => destroyed.push(events.get(wire)));
    theirs.find('Type/own')!.delete();
    sync();
    expect([wire.exists, destroyed]).toEqual([false, [0x40000000]]);
    expect(told[0].join()).toMatch(/Wire "new" was deleted/);
  });

  it('keep one of two moves that would make a cycle', async () => {
    const project = tangledProject();
    for (const name of ['A', 'B']) add(project.root, 'Unit', name);
    const { ours, theirs, told, sync } = await pair(clients, project);
    moveObjects([ours.find('A')!], ours.find('B')!);
    moveObjects([theirs.find('B')!], theirs.find('A')!);
    sync();
    expect(ours.find(clients[0] === 1 ? 'B/A' : 'A/B')).toBeDefined();
    expect(told[clients.indexOf(2)].join()).toMatch(/taken back.*inside itself/);
  });

  it('give a new instance the child that its type gained meanwhile', async () => {
    const { ours, theirs, told, sync } = await pair(clients);
    add(ours.find('Part')!, 'Pin', 'extra');
    theirs.find('Type')!.derive(theirs.root, { instance: true }).name = 'Instance';
    sync();
    expect([ours.find('Instance/Part/extra')?.isInstance, told]).toEqual([true, [[], []]]);
  });

  it('lose an edit inside something deleted, and its author is told', async () => {
    const { ours, theirs, told, sync } = await pair(clients);
    ours.find('Top/Subtype/own')!.set('level', 3);
    theirs.find('Top')!.delete();
    sync();
    expect(ours.find('Top')).toBeUndefined();
    expect(told[0].join()).toMatch(/deleted/);
  });

  it('save the same bytes as the file that was shared', async () => {
    const text = writeProject(tangledProject(), 'xme').replaceAll('\n', '\r\n');
    const { theirs } = await pair(clients, readProject(text, { paradigm: workshop }));
    expect(writeProject(theirs, 'xme')).toBe(text);
  });

  it('merge an update that arrives in the middle of a transaction', async () => {
    const { ours, theirs, here, there, sync } = await pair(clients);
    theirs.find('Top')!.name = 'Theirs';
    ours.transact('edit', () => [send(there, here), ours.find('Part')!.set('size', 9)]);
    await Promise.resolve();
    sync();
    expect([theirs.find('Part')!.get('size'), ours.find('Theirs')?.exists]).toEqual([9, true]);
  });

  it('are told when both share into one document, and keep their projects', () => {
    const docs = clients.map((clientID) => Object.assign(new Y.Doc(), { clientID }));
    const projects = docs.map(() => tangledProject());
    const errors: string[] = [];
    projects.forEach((project, index) =>
      shareProject(project, docs[index]).onError(({ message }) => errors.push(message)),
    );
    projects.forEach((project, index) => (project.author = String(index)));
    send(docs[0], docs[1]);
    send(docs[1], docs[0]);
    expect([errors, projects.map(({ author }) => author)]).toEqual([
      [expect.stringMatching(/replaced/)],
      ['0', '1'],
    ]);
  });
});

describe('bad documents', () => {
  it('cannot be joined with another paradigm, or if they are not ours, and stay unchanged', async () => {
    const [shared, foreign, future] = [new Y.Doc(), new Y.Doc(), new Y.Doc()];
    shareProject(tangledProject(), shared);
    foreign.getText('notes').insert(0, 'hello');
    future.getMap('gme').set('project', '{"format":"gme-shared-project","version":2}');
    const named = (name: string) =>
      defineParadigm({ name, kinds: { Box: { contains: ['Box'] } }, root: ['Box'] });
    for (const [doc, paradigm, message] of [
      [shared, named('Other'), /Workshop, not Other/],
      [shared, named('Workshop'), /another version/],
      [shared, undefined, /needs its paradigm/],
      [foreign, workshop, /holds no project/],
      [future, workshop, /version 2/],
    ] as const) {
      const before = Y.encodeStateAsUpdate(doc);
      await expect(joinProject(doc, { paradigm })).rejects.toThrow(message);
      expect(Y.encodeStateAsUpdate(doc)).toEqual(before);
    }
    expect(() => shareProject(tangledProject(), shared)).toThrow(CollaborationError);
    await expect(joinProject(new Y.Doc(), { signal: AbortSignal.timeout(1) })).rejects.toThrow(/timeout/i);
  });

  it('cannot corrupt a project with malformed entries', async () => {
    const { ours, theirs, there, sync } = await pair([1, 2]);
    const before = writeProject(ours, 'json');
    const [type, top] = [ours.find('Type')!, ours.find('Top')!];
    const log = there.getArray('gme-log-1');
    const entry = (...changes) => JSON.stringify({ seen: log.length, label: 'bad', changes });
    const object = { metaKind: 'atom', kind: 'Pin', name: 'x', guid: '{1}', parent: top.id };
    for (const make of [
      () => 7,
      () => 'not JSON',
      () => new Y.Map(),
      () => entry(null),
      () => entry({ op: 'set', id: type.id, key: 'name', before: 'Type', after: '\0' }),
      () => entry({ op: 'set', id: type.id, key: 'base', before: null, after: type.derived[0].id }),
      () => entry({ op: 'delete', id: ours.root.id, object }),
      () => entry({ op: 'create', id: 'x', object: { ...object, parent: ours.find('Type/own')!.id } }),
      () => entry({ op: 'create', id: 'x', object }, { op: 'explode' }),
    ])
      log.push([make()]);
    sync();
    expect(writeProject(ours, 'json')).toBe(before);
    theirs.find('Top')!.name = 'Still works';
    sync();
    expect(top.name).toBe('Still works');
  });
});
