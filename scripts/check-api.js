// Compares the built package with the report in api/, or with --update writes that report. It needs a built dist/.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readDeclarations } from './api/declarations.js';
import { reportFiles } from './api/report.js';

const FOLDER = 'api';

function linesOnlyIn(text, other) {
  const others = new Set(other.split('\n'));
  return text.split('\n').filter((line) => !others.has(line));
}

function differences(files) {
  const stored = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  return [...new Set([...stored, ...files.keys()])].flatMap((name) => {
    const before = stored.includes(name)
      ? readFileSync(`${FOLDER}/${name}`, 'utf8').replaceAll('\r\n', '\n')
      : '';
    const after = files.get(name) ?? '';
    if (before === after) return [];
    return [
      `${FOLDER}/${name} differs from the build. If that is meant and breaks no user, run \`npm run update-api\`.`,
      ...linesOnlyIn(before, after).map((line) => `  - ${line}`),
      ...linesOnlyIn(after, before).map((line) => `  + ${line}`),
    ].join('\n');
  });
}

/** Whatever can be called or read needs a comment, and a place in the manual. */
function undocumented({ entries }) {
  const manual = readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => readFileSync(`docs/${file}`, 'utf8'))
    .join('\n');
  const words = new Set(manual.match(/\w+/g));
  return entries
    .flatMap(({ own }) => own)
    .filter(({ isValue }) => isValue)
    .flatMap(({ name, file, documented }) => [
      ...(documented ? [] : [`${name} (${file}) has no doc comment.`]),
      ...(words.has(name) ? [] : [`${name} is not mentioned in docs/.`]),
    ]);
}

const declarations = readDeclarations();
const files = await reportFiles(declarations);
if (process.argv.includes('--update')) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [name, text] of files) writeFileSync(`${FOLDER}/${name}`, text);
}
const faults = [declarations.faults, ...undocumented(declarations), ...differences(files)].filter(Boolean);
for (const fault of faults) console.error(fault);
const count = declarations.entries.reduce((total, { own }) => total + own.length, 0);
console.log(`${count} public names in ${declarations.entries.length} entry points, ${faults.length} faults`);
if (faults.length > 0) process.exitCode = 1;
