import { expect } from 'chai';
import { mount, one, unmountAll } from '../../packages/elements/src/testing/page.js';
import { click, waitFor } from '../support/browser.js';
import { language } from './language.js';
import { outline } from './outline.js';
import stored from './samples/1/recovery.json';

const done = (target, event) =>
  new Promise((resolve, reject) => Object.assign(target, { [event]: resolve, onerror: reject }));

const sample = async (name) => (await fetch(`/tests/compatibility/samples/1/${name}`)).text();

/** Leaves a database as its first version did, with none of our code. */
async function leaveDatabase(name, fill) {
  await done(indexedDB.deleteDatabase(name), 'onsuccess');
  const request = indexedDB.open(name, 1);
  request.onupgradeneeded = () => fill(request.result);
  await done(request, 'onsuccess');
  request.result.close();
}

afterEach(unmountAll);

it('restores the edits in version 1 of gme-recovery', async () => {
  const { draft, entries } = stored;
  await leaveDatabase('gme-recovery', (database) => {
    database.createObjectStore('drafts', { keyPath: 'id' }).put(draft);
    const store = database.createObjectStore('entries');
    entries.forEach((entry, index) => store.put(entry, [draft.id, index]));
  });
  const editor = mount('<gme-editor recovery="radio"></gme-editor>').querySelector('gme-editor');
  editor.paradigm = language;
  await editor.load(entries[0]);
  await click(await one('.recovery button', 'Restore'));
  await waitFor(() => editor.project.find('Designs/Right'));
  expect(outline(editor.project)).to.equal(await sample('outline.txt'));
});

it('recalls the paradigms and icons in version 1 of gme-workbench', async () => {
  const xmp = await sample('language.xmp');
  const image = new File(['<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>'], 'Chip.svg');
  await leaveDatabase('gme-workbench', (database) => {
    const store = database.createObjectStore('entries');
    store.put({ type: 'paradigm', xmp, time: 1 }, ['desk', 'paradigm', `Samples ${language.guid}`]);
    store.put({ type: 'icon', name: 'Chip.svg', image }, ['desk', 'icon', 'chip.svg']);
  });
  const workbench = mount('<gme-workbench remember="desk"></gme-workbench>').querySelector('gme-workbench');
  await workbench.openFiles([new File([await sample('project.xme')], 'radio.xme')]);
  expect(workbench.project.paradigmIsInferred).to.equal(false);
  expect((await waitFor(() => workbench.workspace.icons.get('Chip.svg'))).width).to.equal(5);
});
