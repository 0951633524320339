// The canvas beside React Flow, JointJS and diagram-js, in Chromium.
// node bench/canvas.bench.js [--case 200,2000,10000,2000-fit,10000-fit,routing] [--library gme,jointjs,...]
//   [--rounds 3] [--cap SECONDS] [--quick] [--profile] [--screenshots]     (the last two write to .cache/bench/)
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/browsers.js';
import { readJson } from '../scripts/build/workspaces.js';
import { LIBRARIES, serveSite, spaced } from './canvas/site.js';
import { printResults } from './canvas/tables.js';
import { Trial } from './canvas/trials.js';
import { median } from './support/measure.js';

const SCENE = new URL('../../shared/tools/scene.mjs', import.meta.url);
const CASES = ['200', '2000', '10000', '2000-fit', '10000-fit', 'routing'];
/** Once a library has spent this long on a case, it gets no further rounds of it. */
const ENOUGH_SECONDS = 12;

const { values: options } = parseArgs({
  options: {
    case: { type: 'string' },
    library: { type: 'string' },
    rounds: { type: 'string', default: '3' },
    cap: { type: 'string', default: '40' },
    quick: { type: 'boolean' },
    profile: { type: 'boolean' },
    screenshots: { type: 'boolean' },
  },
});

function choose(kind, known, fallback = known) {
  const chosen = options[kind]?.split(',') ?? fallback;
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown === undefined) return chosen;
  console.error(`There is no ${kind} "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

function installPeers() {
  const installed = Object.entries(readJson('bench/canvas/package.json').dependencies).every(
    ([name, version]) => {
      const manifest = `bench/canvas/node_modules/${name}/package.json`;
      return existsSync(manifest) && readJson(manifest).version === version;
    },
  );
  if (!installed)
    execSync('npm ci --no-audit --no-fund --loglevel=error', { cwd: 'bench/canvas', stdio: 'inherit' });
}

if (!existsSync(SCENE)) {
  console.log('Skipped: the benchmark scene, ../shared/tools/scene.mjs, is absent.');
  process.exit(0);
}
const cases = choose('case', CASES, options.quick ? ['200', '2000'] : CASES);
const names = choose('library', Object.keys(LIBRARIES));
if (names.some((name) => name !== 'gme')) installPeers();

const { scene } = await import(SCENE);
const sizeOf = (id) => (id === 'routing' ? 2000 : Number.parseInt(id));
const scenes = new Map(cases.map((id) => [sizeOf(id), spaced(scene(sizeOf(id)))]));
const site = await serveSite(names, scenes);
let browser = await launchChromium();
console.log(await browser.version());

/** Runs one library on one case, and gives what it measured and, if it stopped early, why. */
async function runTrial(name, id) {
  const trial = new Trial(`${name}-${id}`, options);
  const context = await browser.createBrowserContext();
  const work = async () => {
    await trial.open(context, `${site.url}${name}.html`, sizeOf(id));
    await (id === 'routing' ? trial.routing() : trial.canvas(scenes.get(sizeOf(id)), id.endsWith('fit')));
  };
  const stopped = await Promise.race([
    work().catch((error) => `failed: ${error.message.split('\n')[0]}`),
    setTimeout(1000 * options.cap, `over ${options.cap} s`, { ref: false }),
  ]);
  if (stopped) {
    // A page that hangs would go on taking processor time from the next trial.
    await browser.close();
    browser = await launchChromium();
  } else await context.close();
  return { ...trial.results, stopped };
}

const runs = new Map(
  cases.flatMap((id) => names.map((name) => [`${name} ${id}`, { trials: [], seconds: 0 }])),
);
try {
  // Libraries take turns, so that a busy moment of the machine falls on all alike.
  for (let round = 0; round < (options.quick ? 1 : Number(options.rounds)); round++) {
    for (const id of cases) {
      for (const name of names) {
        const run = runs.get(`${name} ${id}`);
        if ((id === 'routing' && !LIBRARIES[name].routes) || run.seconds > ENOUGH_SECONDS) continue;
        const start = performance.now();
        run.trials.push(await runTrial(name, id));
        run.seconds += (performance.now() - start) / 1000;
        console.error(`Round ${round + 1}, ${id}, ${name}: ${run.trials.at(-1).stopped ?? 'done'}`);
      }
    }
  }
} finally {
  await browser.close();
  site.close();
}

printResults(names, (name, id, measure) => {
  const { trials = [] } = runs.get(`${name} ${id}`) ?? {};
  const values = trials.map((trial) => trial[measure]).filter(Number.isFinite);
  return values.length > 0 ? median(values) : trials[0]?.stopped?.split(':')[0];
});
