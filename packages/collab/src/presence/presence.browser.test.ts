import { constraintsOf } from '@gme/elements';
import { expect } from 'chai';
import {
  applyAwarenessUpdate,
  Awareness,
  encodeAwarenessUpdate,
  removeAwarenessStates,
} from 'y-protocols/awareness';
import * as Y from 'yjs';
import {
  centerOf,
  click,
  hover,
  queryAllDeep,
  resetMouse,
  setViewport,
  waitFor,
} from '../../../../tests/support/browser.js';
import { createWaterworks, waterParadigm } from '../../../elements/src/constraints/testing/waterworks.js';
import { accessibilityFaults, mountProject, textOf, unmountAll } from '../../../elements/src/testing/page.js';
import { joinProject, shareProject } from '../index.js';
import './index.js';

const docs: Y.Doc[] = [];

async function mountPeer(name: string, project, doc: Y.Doc) {
  const markup = `<gme-project><div><gme-presence name="${name}"></gme-presence><gme-editor></gme-editor></div></gme-project>`;
  const peer = await mountProject(markup, project);
  const [presence, editor] = [
    peer.root.querySelector('gme-presence')!,
    peer.root.querySelector('gme-editor')!,
  ];
  peer.root.style.height = 'auto';
  editor.style.height = '380px';
  await editor.zoomToFit();
  const awareness = (presence.awareness = new Awareness(doc));
  const all = (selector: string) => queryAllDeep(peer.root, selector);
  return { ...peer, doc, presence, editor, awareness, all, get: (path) => peer.find(`Hillside/${path}`) };
}

/** Two people whose awareness is linked, and whose edits travel only on `sync`. */
async function meet(project = createWaterworks()) {
  const [here, there] = [new Y.Doc(), new Y.Doc()];
  docs.push(here, there);
  const sync = () => {
    Y.applyUpdate(there, Y.encodeStateAsUpdate(here));
    Y.applyUpdate(here, Y.encodeStateAsUpdate(there));
  };
  shareProject(project, here);
  sync();
  const first = await mountPeer('First', project, here);
  const second = await mountPeer('Second', await joinProject(there, { paradigm: project.paradigm }), there);
  for (const [from, to] of [
    [first, second],
    [second, first],
  ]) {
    const send = () =>
      applyAwarenessUpdate(to.awareness, encodeAwarenessUpdate(from.awareness, [from.doc.clientID]), 'peer');
    from.awareness.on('update', (_, origin) => origin === 'local' && send());
    send();
  }
  await waitFor(() => first.presence.people[0]?.model && second.presence.people[0]?.model);
  return { first, second, sync };
}

before(() => setViewport({ width: 900, height: 900 }));
afterEach(() => {
  unmountAll();
  for (const doc of docs.splice(0)) doc.destroy();
});
after(() => resetMouse());

describe('gme-presence', () => {
  it("shows the other's selection and pointer at any zoom, until they leave", async () => {
    const { first, second } = await meet();
    second.editor.zoom = 0.6;
    await click(first.editor.rectOf(first.get('Tower'))!);
    const target = () => centerOf(second.editor.rectOf(second.get('Tower'))!);
    const isOnTarget = ({ x, y }) => Math.hypot(x - target().x, y - target().y) < 3;
    await waitFor(() => second.all('.peer-selection rect').some((ring) => isOnTarget(centerOf(ring))));
    await waitFor(() =>
      second.all('.peer-pointer path').some((tip) => isOnTarget(tip.getBoundingClientRect())),
    );
    expect(textOf(second.all('.peer-pointer')[0])).to.equal('First');
    expect(second.workspace.selection).to.eql([]);
    await hover({ x: 2, y: 2 });
    await waitFor(() => second.all('.peer-pointer').length === 0);
    first.presence.remove();
    await waitFor(() => second.all('.peer-selection').length === 0 && second.all('.avatar').length === 1);
  });

  it('says where the other is, goes there, and shows the connection', async () => {
    const { first, second, sync } = await meet();
    first.workspace.open(first.project.root.create('Works', { name: 'Valley' }));
    await waitFor(() => !second.presence.people[0].model);
    sync();
    await click(await waitFor(() => second.all('button[data-tip="First, in Valley"]')[0]));
    await waitFor(() => second.workspace.model!.name === 'Valley');
    second.presence.connection = 'disconnected';
    await second.presence.updateComplete;
    expect(textOf(second.all('.connection')[0])).to.equal('Offline');
    expect(await accessibilityFaults(second.presence)).to.eql([]);
  });

  it('finds the other again at once after a break, and says when its project is not shared', async () => {
    const { first, second } = await meet();
    removeAwarenessStates(first.awareness, [second.doc.clientID], 'peer');
    removeAwarenessStates(second.awareness, [first.doc.clientID], 'peer');
    expect([first.presence.people, second.presence.people]).to.eql([[], []]);
    second.presence.connection = 'connected';
    await waitFor(() => first.presence.people[0] && second.presence.people[0]);
    second.root.project = createWaterworks();
    await waitFor(() => textOf(second.all('.connection')[0]) === 'Not shared');
  });

  it('takes only what is sound from a remote state', async () => {
    const { first, second } = await meet();
    const [tower, model] = [first.get('Tower').id, first.workspace.model!.id];
    for (const junk of [null, 7, 'text', [], { model: {}, selection: { length: 1e9 }, pointer: 'x' }]) {
      first.awareness.setLocalState({ user: junk, gme: junk });
      await second.presence.updateComplete;
      expect(second.presence.people.flatMap((each) => each.selection)).to.eql([]);
    }
    first.awareness.setLocalState({
      user: { name: `<b>x</b>\n${'y'.repeat(500)}`, color: 'url(#paint)' },
      gme: { model, aspect: '__proto__', selection: [tower, tower, 3, 'gone'], pointer: { x: 1e300, y: 0 } },
    });
    await second.presence.updateComplete;
    const [person] = second.presence.people;
    expect(person).to.include({
      name: `<b>x</b> ${'y'.repeat(31)}`,
      aspectName: undefined,
      pointer: undefined,
    });
    expect(person.color).to.match(/^#\w{6}$/);
    expect(person.selection).to.eql([second.get('Tower')]);
    expect(second.presence.shadowRoot!.querySelector('b')).to.equal(null);
  });

  it('tells a user that their edit gave way', async () => {
    const { first, second, sync } = await meet();
    first.get('Spare').delete();
    second.workspace.model!.connect(second.get('Lift'), second.get('Spare'));
    sync();
    const toast = await waitFor(() => second.all('.toast')[0]);
    const { text } = second.workspace.log.entries.at(-1)!;
    expect(text).to.match(/Pipe|Spare|Connect/);
    expect(textOf(toast)).to.include(text);
  });

  it('shows a merge that breaks a critical constraint as a violation, and keeps it', async () => {
    const fits = {
      expression: 'level <= capacity',
      on: ['attribute'],
      priority: 1,
      description: 'It overflows.',
    };
    const { first, second, sync } = await meet(createWaterworks(waterParadigm({ Tank: { Fits: fits } })));
    const badges = (peer) => peer.all('.badge.error').length;
    await waitFor(() => badges(first) === 1 && badges(second) === 1);
    expect(() => first.get('Reservoir').set('level', 101)).to.throw('It overflows.');
    first.get('Reservoir').set('level', 90);
    second.get('Reservoir').set('capacity', 50);
    sync();
    for (const peer of [first, second]) {
      await waitFor(() => badges(peer) === 2);
      const tank = peer.get('Reservoir');
      expect([tank.get('level'), tank.get('capacity')]).to.eql([90, 50]);
      expect(constraintsOf(peer.workspace).live!.violationsOf(tank)).to.have.length(1);
    }
  });
});
