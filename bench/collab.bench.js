// Sharing and joining a large real project, and what one edit costs in a small and in a large one.
import { existsSync, readFileSync } from 'node:fs';
import * as Y from 'yjs';
import { joinProject, shareProject } from '../dist/collab/index.js';
import { createProject, defineParadigm, loadParadigm, readProject } from '../dist/core/index.js';
import { compare, quick } from './support/measure.js';
import { printTable, printTargets } from './support/report.js';

const FOLDER = new URL('../../shared/corpus/meta/externals/HCDDES/doc/Faults/', import.meta.url);
const SIZES = quick ? [1_000, 10_000] : [1_000, 100_000];
const EDITS = 2_000;
/** How far apart two times may be and still count as the same. */
const SAME = 1.5;

/** Yjs writes a client's id in as few bytes as it takes, so ids of one length keep the sizes comparable. */
function createDoc(clientID) {
  return Object.assign(new Y.Doc(), { clientID: 2 ** 31 + clientID });
}

async function measureRealProject() {
  const paradigm = await loadParadigm(readFileSync(new URL('ESMoLFaults.xme', FOLDER)));
  const file = readFileSync(new URL('quadrotor_demo.xme', FOLDER));
  const project = readProject(file, { paradigm });
  let update;
  const times = await compare({
    'Open the .xme, for scale': () => () => readProject(file, { paradigm }),
    'Share, and encode the document': () => () => {
      const doc = createDoc(1);
      shareProject(project, doc).stop();
      update = Y.encodeStateAsUpdate(doc);
    },
    'Decode the document, and join': () => () => {
      const doc = createDoc(2);
      Y.applyUpdate(doc, update);
      return joinProject(doc, { paradigm });
    },
  });
  const title = `quadrotor_demo.xme: ${project.size} objects, a document of ${Math.round(update.length / 1000)} kB`;
  printTable(title, ['Step', 'CPU ms'], Object.entries(times));
}

/** Two linked peers. An edit's cost covers making it, encoding it, and applying it on the other side. */
async function linkPeers(size) {
  const paradigm = defineParadigm({
    name: 'Bench',
    root: ['Sheet'],
    kinds: { Sheet: { contains: ['Part'] }, Part: { attributes: { gain: 1 } } },
  });
  const project = createProject(paradigm);
  project.transact('Fill', () => {
    for (let sheets = 0; sheets < size / 100; sheets++) {
      const sheet = project.root.create('Sheet');
      for (let parts = 1; parts < 100; parts++) sheet.create('Part');
    }
  });
  project.clearHistory();
  const [here, there] = [createDoc(1), createDoc(2)];
  shareProject(project, here);
  Y.applyUpdate(there, Y.encodeStateAsUpdate(here));
  const joined = await joinProject(there, { paradigm });
  const parts = project.objectsOfKind('Part').slice(0, 99);
  const traffic = { edits: 0, bytes: 0 };
  here.on('update', (update) => {
    traffic.bytes += update.length;
    Y.applyUpdate(there, update);
  });
  const edit = () => {
    for (let index = 0; index < EDITS; index++) parts[index % parts.length].set('gain', ++traffic.edits);
    if (joined.object(parts[0].id).get('gain') !== parts[0].get('gain'))
      throw new Error('An edit did not arrive.');
  };
  return { edit, traffic };
}

if (existsSync(FOLDER)) await measureRealProject();
else console.log('Skipped quadrotor_demo.xme: there is no ../shared/corpus.');

const peers = [await linkPeers(SIZES[0]), await linkPeers(SIZES[1])];
const times = await compare({ small: () => peers[0].edit, large: () => peers[1].edit });
const microseconds = Object.values(times).map((time) => (time * 1000) / EDITS);
const bytes = peers.map(({ traffic }) => traffic.bytes / traffic.edits);
printTable(
  'One edit, made on one peer and applied on another',
  ['Objects', 'CPU µs', 'Bytes sent'],
  SIZES.map((size, index) => [size, microseconds[index], bytes[index]]),
);
printTargets([
  { name: "An edit's cost, large project to small", value: microseconds[1] / microseconds[0], atMost: SAME },
  { name: "An edit's bytes, large project to small", value: bytes[1] / bytes[0], atMost: 1 },
]);
