import { defineParadigm, readProject, writeProject, type Project } from '@gme/core';
import { expect } from 'chai';
import { click, hasLoaded, nextFrame, waitFor } from '../../../../tests/support/browser.js';
import { createPlant, plantParadigm } from '../editor/testing/plant.js';
import { accessibilityFaults, all, mount, one, record, textOf, unmountAll } from '../testing/page.js';
import { DraftStore } from './store.js';

const FILE = writeProject(createPlant(), 'xme');
const store = new DraftStore();
let name: string;

const read = (file = FILE): Project => readProject(file, { paradigm: plantParadigm });
const drafts = async () => (await store.list()).filter((draft) => draft.name === name);
const answer = async (label: string) => click(await one('.recovery button', label));
const speedOf = (project?: Project) => project?.find('Works/Feed')?.get('speed');

async function until(probe: () => Promise<unknown>) {
  while (!(await probe())) await nextFrame();
}

/** Waits until a stored draft has this many transactions. */
function stored(count: number) {
  return until(async () => {
    const all = await Promise.all((await drafts()).map(({ id }) => store.read(id)));
    return all.some((entries) => entries.length === count + 1);
  });
}

async function visit(project: Project | null = read(), tag = 'gme-editor', attributes = '') {
  const host = mount(`<${tag} recovery="${name}" ${attributes}></${tag}>`).querySelector<any>(tag);
  host.style.cssText = 'height: 280px';
  const [errors, changes] = [record(host, 'gme-error'), record(host, 'gme-change')];
  if (project) host.project = project;
  else host.paradigms = [plantParadigm];
  await host.ready;
  const setSpeed = (speed: number) => host.project.find('Works/Feed').set('speed', speed);
  return { host, project: project!, errors, changes, setSpeed };
}

async function leaveEdits(...speeds: number[]) {
  const { setSpeed } = await visit();
  speeds.forEach(setSpeed);
  await stored(speeds.length);
  unmountAll();
}

beforeEach(() => (name = `plant-${Math.random()}`));
afterEach(unmountAll);
after(() => store.close());

describe('recovery', () => {
  it('loads no code until it is turned on', async () => {
    const editor = mount('<gme-editor></gme-editor>').querySelector('gme-editor')!;
    editor.project = read();
    await editor.ready;
    expect(hasLoaded('/recorder.')).to.equal(false);
    await visit();
    expect(hasLoaded('/recorder.')).to.equal(true);
  });

  it('warns of a live tab, and offers its edits once it has died, as one undo step', async () => {
    const frame = mount('<iframe></iframe>').querySelector('iframe')!;
    frame.srcdoc = `<script type="module" src="/packages/elements/src/index.ts"></script>
      <gme-editor recovery="${name}"></gme-editor>`;
    const other = await waitFor(
      () => frame.contentDocument?.querySelector<any>('gme-editor:defined'),
      25_000,
    );
    other.paradigm = plantParadigm;
    await other.load(FILE);
    const made = other.project.find('Works').create('Pump', { name: 'Booster' });
    made.set('speed', 7);
    other.project.find('Works/Store').delete();
    other.project.undo();
    await stored(4);

    const { project, changes } = await visit();
    expect(textOf(await one('.toast'))).to.contain('another tab');
    expect(all('.recovery')).to.eql([]);
    frame.remove();
    expect(textOf(await one('.recovery'))).to.contain('"Site" has unsaved edits');
    expect(document.activeElement).to.equal(document.body);
    expect(await accessibilityFaults(await one('.recovery'))).to.eql([]);
    await answer('Restore');
    expect((await waitFor(() => project.find('Works/Booster'))).get('speed')).to.equal(7);
    expect([changes.length, project.modified]).to.eql([1, true]);
    await stored(1);
    await until(async () => (await drafts()).length === 1);
    project.undo();
    expect(writeProject(project, 'xme')).to.equal(FILE);
  }).timeout(60_000);

  it("makes its offer below the workbench's path and tabs", async () => {
    await leaveEdits(1);
    await visit(read(), 'gme-workbench');
    const [bar, path] = [await one('.recovery'), await one('.path')];
    await waitFor(() => bar.style.top);
    await waitFor(() => bar.getBoundingClientRect().top >= path.getBoundingClientRect().bottom);
  });

  it('forgets the edits that the user discards in the workbench', async () => {
    const { host, setSpeed } = await visit(read(), 'gme-workbench');
    host.style.height = '560px';
    setSpeed(1);
    await stored(1);
    void host.openFiles([new File([FILE], 'again.xme')]);
    await click(await one('.dialog button', 'Discard'));
    await until(async () => (await drafts()).length === 0);
  });

  it('restores edits from before a change of the language through the upgrade rules', async () => {
    await leaveEdits(7);
    const host = mount(`<gme-editor recovery="${name}"></gme-editor>`).querySelector('gme-editor')!;
    const kinds = { Skid: { contains: ['Pump'] }, Pump: { attributes: { rate: 1 } } } as const;
    host.paradigm = defineParadigm({ name: 'Plant', kinds });
    host.upgrade = { attributes: { speed: 'rate' } };
    const changes = record(host, 'gme-change');
    await answer('Restore');
    await waitFor(() => changes[0]);
    expect([host.project!.find('Works/Feed')!.get('rate'), host.project!.modified]).to.eql([7, true]);
  });

  it('writes the project once, and then only each edit', async () => {
    const { setSpeed, project } = await visit();
    setSpeed(1);
    await stored(1);
    const { put } = IDBObjectStore.prototype;
    let size = 0;
    IDBObjectStore.prototype.put = function (value, key) {
      size += JSON.stringify(value).length;
      return put.call(this, value, key);
    };
    setSpeed(2);
    await stored(2).finally(() => (IDBObjectStore.prototype.put = put));
    expect(size).to.be.within(1, writeProject(project, 'json').length / 4);
  });

  it('folds a long log into a new snapshot, and asks before that replaces the project', async () => {
    const first = await visit();
    first.project.comment = 'x'.repeat(300_000);
    await stored(1);
    first.setSpeed(9);
    await until(async () => (await store.read((await drafts())[0]!.id))[0]!.length > 300_000);
    unmountAll();
    const { host, changes } = await visit();
    await answer('Restore');
    await click(await one('dialog button', 'Cancel'));
    await answer('Restore');
    await click(await one('dialog button', 'Restore'));
    await waitFor(() => speedOf(host.project) === 9);
    expect([host.project.comment.length, host.project.modified, changes.length]).to.eql([300_000, true, 1]);
  });

  it('offers only what came after the last save', async () => {
    const { project, setSpeed } = await visit();
    setSpeed(1);
    await stored(1);
    const saved = writeProject(project, 'json');
    project.markSaved();
    await until(async () => !(await drafts())[0]!.unsaved);
    setSpeed(2);
    await stored(2);
    unmountAll();
    const next = await visit(read(saved));
    await answer('Restore');
    await waitFor(() => speedOf(next.project) === 2);
    next.project.undo();
    expect(speedOf(next.project)).to.equal(1);
    unmountAll();
    await until(async () => (await drafts()).length === 0);
  });

  it('drops a draft whose edits the host has stored', async () => {
    const { project, setSpeed } = await visit();
    setSpeed(1);
    await stored(1);
    unmountAll();
    await visit(read(writeProject(project, 'json')));
    await until(async () => (await drafts()).length === 0);
    expect(all('.recovery')).to.eql([]);
  });

  it('keeps a draft that is put off, shows none in a viewer, and discards on request', async () => {
    await leaveEdits(1);
    await visit();
    await answer('Decide later');
    unmountAll();
    const { host } = await visit(read(), 'gme-editor', 'readonly');
    expect([(await drafts()).length, all('.recovery').length]).to.eql([1, 0]);
    host.readonly = false;
    await answer('Discard');
    await until(async () => (await drafts()).length === 0);
    expect(speedOf(host.project)).to.equal(50);
  });

  it('restores in a workbench with nothing open, under its paradigm', async () => {
    await leaveEdits(1, 2);
    const { host } = await visit(null, 'gme-workbench');
    await answer('Restore');
    await waitFor(() => speedOf(host.project) === 2);
    expect(host.project.paradigm === plantParadigm).to.equal(true);
  });

  it('keeps the edits of two tabs apart, tells both, and offers each', async () => {
    const tabs = [await visit(), await visit()];
    for (const [index, { setSpeed }] of tabs.entries()) {
      setSpeed(index + 1);
      await until(async () => (await drafts()).length === index + 1);
    }
    for (const { host } of tabs)
      await waitFor(() => host.workspace.log.entries[0]?.text.includes('another tab'));
    unmountAll();
    const { project } = await visit();
    await answer('Discard');
    await until(async () => (await drafts()).length === 1);
    await answer('Restore');
    await waitFor(() => [1, 2].includes(speedOf(project) as number));
  });

  it('goes on with one draft when the element moves, or the store is cleared', async () => {
    const { host, setSpeed } = await visit();
    setSpeed(1);
    await stored(1);
    mount('').append(host);
    await store.remove((await drafts())[0]!.id);
    setSpeed(2);
    await stored(2);
    expect([(await drafts()).length, all('.recovery').length]).to.eql([1, 0]);
  });

  it('reports a full store once, and catches up when there is room', async () => {
    const { setSpeed, errors } = await visit();
    const { put } = IDBObjectStore.prototype;
    let attempts = 0;
    IDBObjectStore.prototype.put = () => {
      attempts++;
      throw new DOMException('No room.', 'QuotaExceededError');
    };
    try {
      setSpeed(1);
      expect(textOf(await one('.toast.error'))).to.contain('storage is full');
      const before = attempts;
      setSpeed(2);
      await waitFor(() => attempts > before);
    } finally {
      IDBObjectStore.prototype.put = put;
    }
    setSpeed(3);
    await stored(3);
    expect(errors).to.have.length(1);
  });

  it('reports a blocked store, and editing goes on', async () => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    try {
      const { errors, setSpeed, project } = await visit();
      expect((await waitFor(() => errors[0])).message).to.contain('Access is denied.');
      setSpeed(1);
      expect(speedOf(project)).to.equal(1);
    } finally {
      IDBFactory.prototype.open = open;
    }
  });

  it('explains a damaged draft, and keeps it and the open project', async () => {
    await store.write(
      { id: name, name, title: 'Site', time: 0, unsaved: true, savedCount: 0 },
      ['{', '{}'],
      0,
    );
    const { host, project, errors } = await visit();
    await answer('Restore');
    expect((await waitFor(() => errors[0])).message).to.contain('could not be restored');
    expect([host.project === project, (await drafts()).length]).to.eql([true, 1]);
  });
});
