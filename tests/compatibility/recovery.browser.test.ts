import { expect } from 'chai';
import { mount, one, unmountAll } from '../../packages/elements/src/testing/page.js';
import { click, waitFor } from '../support/browser.js';
import { language } from './language.js';
import { outline } from './outline.js';
import stored from './samples/1/recovery.json';

const done = (target, event) =>
  new Promise((resolve, reject) => Object.assign(target, { [event]: resolve, onerror: reject }));

/** Leaves the database as its first version did, with none of our code. */
async function storeDraft({ version, draft, entries }) {
  await done(indexedDB.deleteDatabase('gme-recovery'), 'onsuccess');
  const request = indexedDB.open('gme-recovery', version);
  request.onupgradeneeded = () => {
    request.result.createObjectStore('drafts', { keyPath: 'id' }).put(draft);
    const store = request.result.createObjectStore('entries');
    entries.forEach((entry, index) => store.put(entry, [draft.id, index]));
  };
  await done(request, 'onsuccess');
  request.result.close();
}

afterEach(unmountAll);

it('restores the edits that samples/1 left in IndexedDB', async () => {
  await storeDraft(stored);
  const editor = mount('<gme-editor recovery="radio"></gme-editor>').querySelector('gme-editor');
  editor.paradigm = language;
  await editor.load(stored.entries[0]);
  await click(await one('.recovery button', 'Restore'));
  await waitFor(() => editor.project.find('Designs/Right'));
  const expected = await fetch(new URL('samples/1/outline.txt', import.meta.url));
  expect(outline(editor.project)).to.equal(await expected.text());
});
