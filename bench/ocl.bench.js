// OCL: evaluations per second against @stekoe/ocl.js and plain functions, and the cost of live checking.
import peer from '@stekoe/ocl.js';
import { createProject, defineParadigm } from '../dist/core/index.js';
import { compile, manageConstraints } from '../dist/ocl/index.js';
import { compare, cpuTime, quick } from './support/measure.js';
import { printTable, printTargets } from './support/report.js';

const SHEETS = 50;
const BLOCKS_PER_SHEET = 20;
const [SMALL, LARGE] = quick ? [1_000, 20_000] : [1_000, 100_000];
const EDITS = 10_000;

/** How far apart two times may be and still count as the same. */
const SAME = 1.5;

const paradigm = defineParadigm({
  name: 'Bench',
  root: ['Sheet'],
  kinds: { Sheet: { contains: { blocks: 'Block' } }, Block: { attributes: { taps: 'integer' } } },
  constraints: {
    Block: { positive: 'self.taps > 0', named: 'self.name <> ""' },
    Sheet: { bounded: 'self.blocks->forAll(b | b.taps < 100)', filled: 'self.parts()->size > 0' },
  },
});

function build(sheetCount) {
  const project = createProject(paradigm);
  project.transact('Build', () => {
    for (let count = 0; count < sheetCount; count++) {
      const sheet = project.root.create('Sheet');
      for (let taps = 1; taps <= BLOCKS_PER_SHEET; taps++) sheet.create('Block', { attributes: { taps } });
    }
  });
  return project;
}

// The peer reads plain objects. Ours reads the project, with its inheritance and defaults.
class Block {
  taps = 0;
}

class Sheet {
  blocks = Array.from({ length: BLOCKS_PER_SHEET }, (_, index) =>
    Object.assign(new Block(), { taps: index + 1 }),
  );
}

const checks = [
  {
    name: 'attribute compare',
    kind: 'Block',
    text: 'self.taps > 0',
    runs: 400_000,
    plain: (self) => self.get('taps') > 0,
  },
  {
    name: 'select/size',
    kind: 'Sheet',
    text: 'self.blocks->select(b | b.taps > 10)->size() = 10',
    runs: 20_000,
    plain: (self) => self.childrenOf('blocks').filter((block) => block.get('taps') > 10).length === 10,
  },
  {
    name: 'forAll',
    kind: 'Sheet',
    text: 'self.blocks->forAll(b | b.taps > 0)',
    runs: 20_000,
    plain: (self) => self.childrenOf('blocks').every((block) => block.get('taps') > 0),
  },
];

/** Every evaluation must give true, so that none can be skipped or wrong. */
function repeat(runs, objects, test) {
  return () => () => {
    for (let run = 0; run < runs; run++) {
      if (test(objects[run % objects.length]) !== true) throw new Error('A check did not hold.');
    }
  };
}

const targets = [];
const rows = [];
const project = build(SHEETS);
const peerSheets = Array.from({ length: SHEETS }, () => new Sheet());
for (const { name, kind, text, runs, plain } of checks) {
  const engine = peer.OclEngine.create();
  engine.registerTypes({ Sheet, Block });
  // A query is the peer's fastest way: it neither looks for matching rules nor builds a result.
  const query = engine.createQuery(text);
  const ours = compile(text, { paradigm, self: kind });
  const objects = project.objectsOfKind(kind);
  const peerObjects = kind === 'Sheet' ? peerSheets : peerSheets.flatMap((sheet) => sheet.blocks);
  const times = await compare({
    peer: repeat(runs, peerObjects, (object) => engine.evaluateQuery(object, query)),
    ours: repeat(runs * 10, objects, (object) => ours.evaluate(object)),
    plain: repeat(runs * 10, objects, plain),
  });
  const [peerRate, ourRate, plainRate] = [
    runs / times.peer,
    (runs * 10) / times.ours,
    (runs * 10) / times.plain,
  ];
  rows.push([name, peerRate, ourRate, ourRate / peerRate, plainRate, plainRate / ourRate]);
  targets.push({ name: `${name}, times the peer`, value: ourRate / peerRate, atLeast: 10 });
}
printTable(
  `Thousands of evaluations per CPU second (collections of ${BLOCKS_PER_SHEET})`,
  ['Check', '@stekoe/ocl.js', 'Ours', 'Ours / peer', 'Plain function', 'Plain / ours'],
  rows,
);

async function watched(size) {
  const large = build(Math.round(size / (BLOCKS_PER_SHEET + 1)));
  const live = manageConstraints(large).watch();
  const first = await cpuTime(() => live.violations);
  const blocks = large.objectsOfKind('Block');
  const before = live.evaluations;
  let edits = 0;
  const edit = () => () => {
    for (let count = 0; count < EDITS; count += 2) {
      const block = blocks[(count * 7) % 900];
      for (const taps of [0, 1]) {
        block.set('taps', taps);
        if (live.violations.length !== 1 - taps) throw new Error('The live list is wrong.');
        edits++;
      }
    }
  };
  return { size: large.size, first, edit, evaluationsPerEdit: () => (live.evaluations - before) / edits };
}

const [small, large] = [await watched(SMALL), await watched(LARGE)];
const times = await compare({ small: small.edit, large: large.edit }, { rounds: 5 });
printTable(
  'Live checking',
  ['Objects', 'First check, ms', 'One edit with its check, µs', 'Evaluations per edit'],
  Object.entries({ small, large }).map(([key, each]) => [
    each.size,
    each.first,
    (times[key] * 1000) / EDITS,
    each.evaluationsPerEdit(),
  ]),
);
targets.push({ name: 'live edit, large over small', value: times.large / times.small, atMost: SAME });
printTargets(targets);
