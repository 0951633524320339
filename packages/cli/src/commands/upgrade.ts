import {
  GmeError,
  type MigrationRules,
  type ParadigmIdentity,
  upgradeProject,
  type UpgradeReport,
} from '@gme/core';
import { defineCommand, paradigmOption } from '../command.js';
import { readInput } from '../files.js';
import { count, problemJson, problemLine } from '../findings.js';
import { loadParadigm, loadProject, projectWriter } from '../inputs.js';

function readRules(bytes: Uint8Array): MigrationRules {
  // PowerShell's redirection writes UTF-16.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw new GmeError(`Migration rules are JSON in UTF-8. ${(error as Error).message}`);
  }
}

function generation({ name, version, guid }: ParadigmIdentity): string {
  return [name, version, guid].filter(Boolean).join(' ');
}

function reportText({ from, to, changes, problems, unusedRules }: UpgradeReport): string {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`${title}:\n${lines.map((line) => `  ${line}`).join('\n')}`] : [];
  const describe = (drops: boolean): string[] =>
    changes
      .filter((change) => change.drops === drops)
      .map(({ message, objects }) => `${message} (${count(objects.length, 'object')})`);
  return [
    `From ${generation(from)}\nTo   ${generation(to)}`,
    ...section('Changed', describe(false)),
    ...section('Dropped', describe(true)),
    ...section('Kept, but not allowed by the new paradigm', problems.map(problemLine)),
    ...section('Rules that matched nothing', unusedRules),
  ].join('\n\n');
}

function reportJson(report: UpgradeReport): string {
  const changes = report.changes.map((change) => ({
    ...change,
    objects: change.objects.map(({ id, path }) => ({ id, path })),
  }));
  return JSON.stringify({ ...report, changes, problems: report.problems.map(problemJson) }, null, 2);
}

export default defineCommand({
  operands: ['PROJECT'],
  options: {
    to: { value: 'FILE', required: true, description: 'The new paradigm' },
    paradigm: {
      ...paradigmOption,
      description: 'The paradigm that the project was saved with, if you have it',
    },
    rules: { value: 'FILE', description: 'Migration rules, as JSON' },
    output: {
      value: 'OUT',
      short: 'o',
      description: 'Write the upgraded project; without this, only report',
    },
    json: { description: 'Print the report as JSON' },
  },
  details: 'Nothing is dropped unless a rule says so. The exit status is 1 when problems remain.',
  async run([file], options, terminal) {
    const save = options.output === undefined ? undefined : projectWriter(options.output);
    const rules = options.rules === undefined ? {} : await readInput(options.rules, readRules);
    const paradigm = await loadParadigm(options.to);
    const { project, report } = upgradeProject(await loadProject(file, options.paradigm), paradigm, rules);
    terminal.print(options.json ? reportJson(report) : reportText(report));
    if (save) await save(project);
    terminal.warn(
      save ? `\nWrote ${options.output}` : '\nThis was a dry run. Give -o to write the upgraded project.',
    );
    return report.problems.length > 0 ? 1 : 0;
  },
});
