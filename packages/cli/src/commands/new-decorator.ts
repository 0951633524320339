import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { GmeError } from '@gme/core';
import { defineCommand, UsageError } from '../command.js';
import { decoratorPackage } from '../decorator-package.js';
import { writeOutput } from '../files.js';
import { manifestIn, TOOLKIT, toolkitFolder } from '../toolkit-folder.js';

const PACKAGE_NAME = /^(@[a-z\d][a-z\d._-]*\/)?[a-z][a-z\d._-]*$/i;

/** The version of the toolkit that runs this command, and where npm can get that same toolkit. */
async function runningToolkit(): Promise<{ range: string; source: string }> {
  const root = await toolkitFolder();
  const range = `^${(await manifestIn(root)).version ?? '0.1.0'}`;
  if (basename(dirname(root)) !== 'node_modules') return { range, source: `file:${root}` };
  const host = resolve(root, '../..');
  const { dependencies, devDependencies } = await manifestIn(host);
  const source = dependencies?.[TOOLKIT] ?? devDependencies?.[TOOLKIT] ?? range;
  return { range, source: source.startsWith('file:') ? `file:${resolve(host, source.slice(5))}` : source };
}

export default defineCommand({
  operands: ['NAME'],
  options: {
    output: { value: 'FOLDER', short: 'o', description: 'Where to write it; a folder named NAME by default' },
    toolkit: {
      value: 'SPEC',
      description: 'Where npm gets gme-toolkit; where this one came from by default',
    },
  },
  details: 'NAME is the name of the npm package, such as valve-decorator or @acme/valve.',
  async run([name], options, terminal) {
    if (!PACKAGE_NAME.test(name) || name.length > 214 || name.toLowerCase() === TOOLKIT) {
      throw new UsageError(
        `"${name}" cannot name a package. Start with a letter, and use letters, digits and hyphens.`,
      );
    }
    const folder = options.output ?? basename(name);
    if ((await readdir(folder).catch(() => [])).length > 0) {
      throw new GmeError(`${folder} is not empty. Choose another name, or another folder with --output.`);
    }
    const { range, source } = await runningToolkit();
    const files = decoratorPackage(name, { range, source: options.toolkit ?? source });
    for (const [path, content] of files) await writeOutput(join(folder, path), content);
    terminal.print(
      `Wrote ${files.size} files. Next:\n\n  cd ${folder}\n  npm install\n  npm test\n  npm run storybook`,
    );
    return 0;
  },
});
