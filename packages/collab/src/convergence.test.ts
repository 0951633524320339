import { writeProject } from '@gme/core';
import { expect, it } from 'vitest';
import * as Y from 'yjs';
import { brokenInvariants } from '../../core/src/testing/invariants.js';
import { attempt, randomEdit, seededRandom } from '../../core/src/testing/random-edits.js';
import { tangledProject, workshop } from '../../core/src/testing/workshop.js';
import { joinProject, shareProject } from './index.js';

// GME_SEEDS=10000 runs the long search, from GME_SEED on.
const first = Number(process.env.GME_SEED ?? 0);
const count = Number(process.env.GME_SEEDS ?? 40);

async function session(seed: number): Promise<string[]> {
  const random = seededRandom(seed);
  const docs = [0, 1, 2].map(() => new Y.Doc());
  docs.forEach((doc, index) => (doc.clientID = random(1000) * 3 + index));
  const projects = [tangledProject()];
  shareProject(projects[0], docs[0]);
  for (const doc of docs.slice(1)) {
    Y.applyUpdate(doc, Y.encodeStateAsUpdate(docs[0]));
    projects.push(await joinProject(doc, { paradigm: workshop }));
  }
  const post: { to: Y.Doc; update: Uint8Array }[] = [];
  for (const doc of docs) {
    doc.on('update', (update, origin) => {
      if (origin !== 'post') for (const to of docs) if (to !== doc) post.push({ to, update });
    });
  }
  /** Any waiting message may be next, and some come twice. */
  const deliver = () => {
    const index = random(post.length);
    const { to, update } = random(6) ? post.splice(index, 1)[0] : post[index];
    Y.applyUpdate(to, update, 'post');
  };

  const eagerness = random(4);
  for (let step = 0; step < 24; step++) {
    const project = projects[random(3)];
    const choice = random(12);
    if (choice === 0) project.undo();
    else if (choice === 1) project.redo();
    else attempt(randomEdit(project, random));
    for (let times = random(eagerness + 1); times > 0 && post.length > 0; times--) deliver();
  }
  while (post.length > 0) deliver();

  const late = new Y.Doc();
  Y.applyUpdate(late, Y.encodeStateAsUpdate(docs[1]));
  projects.push(await joinProject(late, { paradigm: workshop }));
  const files = new Set(projects.map((project) => writeProject(project, 'json')));
  return [...(files.size > 1 ? ['the peers differ'] : []), ...brokenInvariants(projects[0])];
}

it('three peers and a latecomer reach one well-formed project, whatever the delivery', async () => {
  const failures: string[] = [];
  for (let seed = first; seed < first + count; seed++) {
    const faults = await session(seed).catch((error) => [error.stack]);
    if (faults.length > 0) failures.push(`seed ${seed}: ${faults[0]}`);
  }
  expect(failures).toEqual([]);
}, 3_600_000);
