// npm run bench -- [SUITE...] [--quick] [--no-build]
// A suite is bench/NAME.bench.js. Each runs in a process of its own, on the built package.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { readJson } from '../scripts/build/workspaces.js';

const SUFFIX = '.bench.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, 'no-build': { type: 'boolean' } },
});
const suites = readdirSync('bench')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${suites.join(', ')}.`);
  process.exit(2);
}

const peersAreInstalled = Object.entries(readJson('bench/package.json').dependencies).every(
  ([name, version]) => {
    const manifest = `bench/node_modules/${name}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === version;
  },
);
if (!peersAreInstalled)
  execSync('npm install --no-audit --no-fund --loglevel=error', { cwd: 'bench', stdio: 'inherit' });
if (!values['no-build']) execSync('npm run -s build', { stdio: 'inherit' });

console.log(`Node ${process.versions.node}, ${cpus().length} cores, ${cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : suites) {
  console.log(`\n# ${name}`);
  const flags = values.quick ? ['--quick'] : [];
  const { status } = spawnSync(process.execPath, ['--expose-gc', `bench/${name}${SUFFIX}`, ...flags], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
