// The corpus of real files, outside checkers and scratch folders, for Node tests.
import { execFile, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, it, onTestFinished } from 'vitest';
import type { CorpusIndex } from './corpus-index.js';

export const repositoryRoot = fileURLToPath(new URL('../..', import.meta.url));
const shared = join(repositoryRoot, '../shared');

export const hasCorpus = existsSync(corpusPath('index.json'));

/** Empty when the corpus is absent. */
export const corpus: CorpusIndex = hasCorpus
  ? JSON.parse(readFileSync(corpusPath('index.json'), 'utf8'))
  : { projects: [], paradigms: [], metamodels: [] };

export function sharedPath(path: string): string {
  return join(shared, path);
}

export function corpusPath(path: string): string {
  return join(shared, 'corpus', path);
}

export function readCorpus(path: string): Uint8Array {
  return readFileSync(corpusPath(path));
}

/** `describe`, except that without the corpus it skips and says so. */
export function describeCorpus(title: string, tests: () => void): void {
  if (hasCorpus) {
    describe(title, tests);
    return;
  }
  process.stderr.write(`Skipped "${title}": there is no ../shared/corpus.\n`);
  describe(title, () => it.skip('needs ../shared/corpus'));
}

/** An empty folder that goes away when the running test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'gme-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

let pythonPath: string | undefined;

/** The interpreter itself. A version manager's `python3` is a script that takes longer than a comparison. */
function python(): string {
  const ask = () => spawnSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' });
  return (pythonPath ??= ask().stdout?.trim() || 'python3');
}

/** Runs a checker on `text`, put in a file. Gives '' if it passes, else all that it printed. */
async function check(command: string, args: string[], text: string): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'gme-test-'));
  const file = join(folder, 'actual.xml');
  try {
    writeFileSync(file, text);
    return await new Promise((resolve) => {
      execFile(command, [...args, file], { maxBuffer: 1 << 26 }, (error, stdout, stderr) =>
        resolve(error ? stdout + stderr || error.message : ''),
      );
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** How the project text `actual` differs in meaning from the file `expectedPath`; '' if it does not. */
export function compareXme(
  expectedPath: string,
  actual: string,
  { effective = false } = {},
): Promise<string> {
  const flags = effective ? ['--effective'] : [];
  return check(python(), [sharedPath('tools/compare-xme'), ...flags, expectedPath], actual);
}

/** How the paradigm text `actual` differs in meaning from the file `expectedPath`; '' if it does not. */
export function compareXmp(expectedPath: string, actual: string, { older = false } = {}): Promise<string> {
  const flags = older ? ['--older'] : [];
  return check(python(), [sharedPath('tools/compare-xmp'), ...flags, expectedPath], actual);
}

let xmllintIsInstalled: boolean | undefined;

export function hasXmllint(): boolean {
  return (xmllintIsInstalled ??= !spawnSync('xmllint', ['--version']).error);
}

/** Why `text` is not valid against GME's DTD for the format; '' if it is. Needs the corpus and xmllint. */
export function dtdErrors(text: string, format: 'xme' | 'xmp'): Promise<string> {
  const dtd = corpusPath(`gme/GME/Parser/${format === 'xme' ? 'mga' : 'edf'}.dtd`);
  return check('xmllint', ['--noout', '--nonet', '--huge', '--dtdvalid', dtd], text);
}
