import {
  GmeError,
  type UpgradeRules,
  type ParadigmIdentity,
  upgradeProject,
  type UpgradeReport,
} from '@gme/core';
import { closeGaps, type Gap, groupProblems, RuleBook } from '@gme/core/internal';
import { knownRenames } from '@gme/core/internal/metamodel';
import { parseJson } from '@gme/core/internal';
import { defineCommand, paradigmOption } from '../command.js';
import { readInput } from '../files.js';
import { count, problemJson, problemLine } from '../findings.js';
import { loadParadigm, loadProject, projectWriter } from '../inputs.js';

function readRules(bytes: Uint8Array): UpgradeRules {
  // PowerShell's redirection writes UTF-16.
  const encoding = bytes[0] === 0xff ? 'utf-16le' : 'utf-8';
  try {
    return parseJson(new TextDecoder(encoding, { fatal: true }).decode(bytes)) as UpgradeRules;
  } catch (error) {
    throw new GmeError(`Upgrade rules are JSON in UTF-8. ${(error as Error).message}`);
  }
}

function generation({ name, version, guid }: ParadigmIdentity): string {
  return [name, version, guid].filter(Boolean).join(' ');
}

/** Adds the renames that two versions of a metamodel show, where the user's rules say nothing of the name. */
function withRenames(rules: UpgradeRules, renames: UpgradeRules): UpgradeRules {
  const sections = (Object.keys(renames) as (keyof UpgradeRules)[]).map((section) => {
    const own = rules[section] ?? {};
    const open = Object.entries(renames[section]!).filter(
      ([key]) => !Object.hasOwn(own, key.replace(/.*\./, '')),
    );
    return [section, { ...Object.fromEntries(open), ...own }];
  });
  return Object.fromEntries(sections);
}

function gapLine({ section, name, attribute, count: users, candidates }: Gap): string {
  const rule = attribute ? `${section}.${attribute}.${name}` : `${section}.${name}`;
  const offer = candidates.length > 0 ? `: perhaps ${candidates.slice(0, 3).join(', ')}` : '';
  return `${rule} (${count(users, 'object')})${offer}`;
}

function reportText({ from, to, changes, problems, unusedRules }: UpgradeReport, gaps: Gap[]): string {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [`${title}:\n${lines.map((line) => `  ${line}`).join('\n')}`] : [];
  const describe = (drops: boolean): string[] =>
    changes
      .filter((change) => change.drops === drops)
      .map(({ message, objects }) => `${message} (${count(objects.length, 'object')})`);
  const misfits = groupProblems(problems).map(
    ({ problem, count: all }) => problemLine(problem) + (all > 1 ? ` (and ${all - 1} more like it)` : ''),
  );
  return [
    `From ${generation(from)}\nTo   ${generation(to)}`,
    ...section('Changed', describe(false)),
    ...section('Dropped', describe(true)),
    ...section('Kept, but not allowed by the new paradigm', misfits),
    ...section('Names that are gone, and that a rule could carry over', gaps.map(gapLine)),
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
    rules: { value: 'FILE', description: 'Upgrade rules, as JSON' },
    output: {
      value: 'OUT',
      short: 'o',
      description: 'Write the upgraded project; without this, only report',
    },
    json: { description: 'Print the report as JSON' },
  },
  details:
    'Where both paradigms are versions of one metamodel, what was renamed in it needs no rule.\n' +
    'Nothing is dropped unless a rule says so. The exit status is 1 when problems remain.',
  async run([file], options, terminal) {
    const save = options.output === undefined ? undefined : projectWriter(options.output);
    const rules = options.rules === undefined ? {} : await readInput(options.rules, readRules);
    const paradigm = await loadParadigm(options.to);
    const old = await loadProject(file, options.paradigm);
    const { unused } = new RuleBook(rules);
    const all = withRenames(rules, knownRenames(old.paradigm, paradigm));
    const { project, report: full } = upgradeProject(old, paradigm, all);
    const report = { ...full, unusedRules: full.unusedRules.filter((rule) => unused.has(rule)) };
    const gaps: Gap[] = [];
    closeGaps(old, paradigm, all, (gap) => void gaps.push(gap));
    terminal.print(options.json ? reportJson(report) : reportText(report, gaps));
    if (save) await save(project);
    terminal.warn(
      save ? `\nWrote ${options.output}` : '\nThis was a dry run. Give -o to write the upgraded project.',
    );
    return report.problems.length > 0 ? 1 : 0;
  },
});
