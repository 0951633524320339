import { diffProjects, formatDiff, GmeError, type Paradigm, type Project, type ProjectDiff } from '@gme/core';
import { defineCommand, paradigmOption, UsageError, type Terminal } from '../command.js';
import { readInput } from '../files.js';
import { loadParadigm, openProject } from '../inputs.js';

type Compare = (before: string, after: string) => Promise<ProjectDiff>;

/** Git names a missing side `/dev/null`, also on Windows, and a diff tool may get an empty file for it. */
async function loadSide(path: string, paradigm: Paradigm | undefined): Promise<Project | undefined> {
  if (path === '/dev/null' || path === 'nul') return undefined;
  return readInput(path, (bytes) => (bytes.length > 0 ? openProject(bytes, paradigm) : undefined));
}

/** Git stops at a driver that fails, so a file that cannot be compared is only reported. */
async function driveGit(
  args: readonly string[],
  compare: Compare,
  json: boolean,
  terminal: Terminal,
): Promise<void> {
  if (![1, 7, 9].includes(args.length))
    throw new UsageError('--git takes the arguments that git gives a diff driver.');
  const [oldPath, before, , , after, , , path = oldPath] = args;
  let outcome: ProjectDiff | { error: string } = { error: 'The file is unmerged.' };
  try {
    if (before && after) outcome = await compare(before, after);
  } catch (error) {
    if (!(error instanceof GmeError)) throw error;
    outcome = { error: error.message };
  }
  if (json) return terminal.print(JSON.stringify({ oldPath, path, ...outcome }));
  const text = 'error' in outcome ? `Not compared. ${outcome.error}` : formatDiff(outcome);
  terminal.print(`gme diff a/${oldPath} b/${path}\n${text || 'No differences in the project.'}\n`);
}

export default defineCommand({
  operands: ['OLD', 'NEW'],
  options: {
    paradigm: paradigmOption,
    json: { description: 'Print the differences as JSON' },
    'no-layout': { description: 'Leave out positions and routes' },
    git: {
      description: "Take the arguments of git's external diff driver, and exit with 0",
      ownOperands: true,
    },
  },
  details: 'The exit status is 1 when the projects differ. /dev/null or an empty file stands for no project.',
  async run(operands, options, terminal) {
    const paradigm = options.paradigm === undefined ? undefined : await loadParadigm(options.paradigm);
    const compare: Compare = async (before, after) => {
      const diff = diffProjects(await loadSide(before, paradigm), await loadSide(after, paradigm));
      return options['no-layout'] ? { ...diff, layout: [] } : diff;
    };
    if (options.git) {
      await driveGit(operands, compare, options.json, terminal);
      return 0;
    }
    const diff = await compare(operands[0], operands[1]);
    const text = options.json ? JSON.stringify(diff, null, 2) : formatDiff(diff);
    if (text) terminal.print(text);
    return diff.project.length + diff.changes.length + diff.layout.length > 0 ? 1 : 0;
  },
});
