// The project kernel: creating, opening, growing and editing. Times are CPU milliseconds.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { createProject, defineParadigm, readProject, writeProject } from '../dist/core/index.js';
import { compare, quick, retainedBytes } from './support/measure.js';
import { printTable, printTargets } from './support/report.js';
import { prepareCreation } from './support/webgme.js';

const [SMALL, LARGE] = quick ? [2_000, 20_000] : [10_000, 100_000];
const EDITS = 20_000;

/** How far apart two times may be and still count as the same. */
const SAME = 1.5;

const paradigm = defineParadigm({
  name: 'Bench',
  root: ['Sheet'],
  kinds: {
    Sheet: { contains: ['Part', 'Probe'] },
    Part: {},
    Probe: { refersTo: 'Part', attributes: { gain: 1.5, unit: 'string' } },
  },
});

/** The same work as the peer's: each object gets a name, two attributes and a pointer. */
function prepareOurCreation(count, parentCount) {
  const project = createProject(paradigm);
  const parents = Array.from({ length: parentCount }, () => project.root.create('Sheet'));
  const target = parents[0].create('Part');
  return () => {
    project.transact('Create', () => {
      for (let index = 0; index < count; index++) {
        const attributes = { gain: index / 2, unit: 'dB' };
        parents[index % parentCount].create('Probe', { name: `Node ${index}`, attributes, target });
      }
    });
    return project;
  };
}

/** A file like those of editors, where every object also has a position. */
function fileOf(count) {
  const project = prepareOurCreation(count, count / 100)();
  project.transact('Place', () => {
    for (const [index, probe] of project.objectsOfKind('Probe').entries()) {
      probe.setPosition('Aspect', { x: index % 1000, y: index % 700 });
    }
  });
  return writeProject(project, 'xme');
}

function validateAndParse(text) {
  const options = { preserveOrder: true, ignoreAttributes: false, trimValues: false, parseTagValue: false };
  if (XMLValidator.validate(text) !== true) throw new Error('The file is not well-formed.');
  return new XMLParser(options).parse(text);
}

function editAndUndo(project) {
  const probes = project.objectsOfKind('Probe').slice(0, 100);
  return () => () => {
    for (let index = 0; index < EDITS; index++) {
      probes[index % probes.length].set('gain', -1);
      project.undo();
    }
  };
}

const ours = await compare({
  many: () => prepareOurCreation(SMALL, 100),
  one: () => prepareOurCreation(SMALL, 1),
  large: () => prepareOurCreation(LARGE, 100),
});
// The peer's one-parent case takes long enough to need neither warming up nor repeating.
const peer = {
  ...(await compare({ many: () => prepareCreation(SMALL, 100) }, { rounds: quick ? 1 : 3 })),
  ...(await compare({ one: () => prepareCreation(SMALL, 1) }, { rounds: 1, warmUps: 0 })),
};
printTable(
  `Creating ${SMALL.toLocaleString('en')} objects, ms`,
  ['Parents', 'gme-toolkit', 'webgme-engine'],
  [
    [100, ours.many, peer.many],
    [1, ours.one, peer.one],
  ],
);

async function measureSize(count) {
  const text = fileOf(count);
  const bytes = new TextEncoder().encode(text);
  const times = await compare(
    {
      parse: () => () => validateAndParse(new TextDecoder().decode(bytes)),
      open: () => () => readProject(bytes, { paradigm }),
    },
    { rounds: quick ? 1 : 3, warmUps: count === SMALL ? 1 : 0 },
  );
  return {
    ...times,
    project: readProject(bytes, { paradigm }),
    megabytes: bytes.length / 1e6,
    openedHeap: retainedBytes(() => readProject(bytes, { paradigm })) / count,
    createdHeap: retainedBytes(() => prepareOurCreation(count, 100)()) / count,
  };
}

const small = await measureSize(SMALL);
const large = await measureSize(LARGE);
const edit = await compare({ small: editAndUndo(small.project), large: editAndUndo(large.project) });

printTable(
  'Size',
  ['Objects', SMALL, LARGE],
  [
    ['Create, ms', ours.many, ours.large],
    ['.xme, MB', small.megabytes, large.megabytes],
    ['Validate and parse its XML alone, ms', small.parse, large.parse],
    ['Open it, ms', small.open, large.open],
    ['Heap per object when opened, bytes', small.openedHeap, large.openedHeap],
    ['Heap per object when created, with its undo step, bytes', small.createdHeap, large.createdHeap],
    ['One edit and its undo, µs', (edit.small / EDITS) * 1000, (edit.large / EDITS) * 1000],
  ],
);

const growth = LARGE / SMALL;
printTargets([
  { name: 'Creating: times faster than webgme-engine', value: peer.many / ours.many, atLeast: 20 },
  { name: 'Creating: one parent / 100 parents', value: ours.one / ours.many, atMost: SAME },
  {
    name: 'Opening / parsing alone',
    value: Math.max(small.open / small.parse, large.open / large.parse),
    atMost: 1.5,
  },
  { name: 'Creating, per object: large / small', value: ours.large / ours.many / growth, atMost: SAME },
  { name: 'Opening, per object: large / small', value: large.open / small.open / growth, atMost: SAME },
  { name: 'Heap per object: large / small', value: large.openedHeap / small.openedHeap, atMost: SAME },
  {
    name: 'Heap per object, opened, bytes',
    value: Math.max(small.openedHeap, large.openedHeap),
    atMost: 1500,
  },
  {
    name: 'Heap per object, created, bytes',
    value: Math.max(small.createdHeap, large.createdHeap),
    atMost: 1500,
  },
  { name: 'Edit and undo: large / small', value: edit.large / edit.small, atMost: SAME },
]);
