import { createProject, readParadigm, type Paradigm, type Project } from '@gme/core';
import { diagnoseConstraints, manageConstraints } from '@gme/ocl';
import { defineCommand, paradigmOption } from '../command.js';
import { faultJson, faultLines, violationJson, violationLines, warningLine } from '../constraint-findings.js';
import { readInput } from '../files.js';
import { count, problemJson, problemLine, type Finding } from '../findings.js';
import { holdsParadigm, loadParadigm, openProject } from '../inputs.js';
import { isModule } from '../modules.js';

/** Milliseconds for one evaluation: long, since nobody waits at a screen and a build machine may be busy. */
const TIME_LIMIT = 20_000;

/** What the compiler finds in a metamodel, and the faults in its constraints' text. Any other project has none. */
async function compileFindings(
  project: Project | undefined,
  warn?: (line: string) => void,
): Promise<Finding[]> {
  if (project?.paradigm.name !== 'MetaGME') return [];
  const { compileMetamodel, formatDiagnostic } = await import('@gme/core/metamodel');
  const compilation = compileMetamodel(project);
  return compilation.diagnostics.concat(diagnoseConstraints(compilation)).flatMap((diagnostic) => {
    const { severity, code, message, object } = diagnostic;
    if (severity === 'error') return { code, message, object, path: object.path };
    warn?.(formatDiagnostic(diagnostic));
    return [];
  });
}

export default defineCommand({
  operands: ['FILE'],
  options: {
    paradigm: paradigmOption,
    json: { description: 'Print the arrays problems, faultyConstraints and violations as JSON' },
    warnings: {
      description: "Also list the faults in constraints that GME tolerates, and a metamodel's warnings",
    },
  },
  details: 'FILE is a project or a paradigm. The exit status is 1 when anything is found.',
  async run([file], options, terminal) {
    const given = options.paradigm === undefined ? undefined : await loadParadigm(options.paradigm);
    const subject = isModule(file)
      ? await loadParadigm(file)
      : await readInput(file, async (bytes) =>
          holdsParadigm(bytes) ? readParadigm(bytes) : openProject(bytes, given),
        );
    const project = 'problems' in subject ? subject : undefined;
    const compiled = await compileFindings(
      project,
      options.warnings ? (line) => terminal.warn(line) : undefined,
    );
    const problems = [project?.problems ?? [], compiled].flat();
    const manager = manageConstraints(project ?? createProject(subject as Paradigm), {
      timeLimit: TIME_LIMIT,
    });
    // A limit stored in the file is for the person at the editor. CI wants the whole list.
    const report = project && (await manager.checkAll({ violationLimit: 'none' }));
    const violations = report?.violations ?? [];
    const { faulty } = manager;

    if (options.warnings) {
      for (const entry of [manager.definitions, manager.constraints].flat()) {
        for (const line of faultLines(entry, 'warning')) terminal.warn(line);
      }
      for (const warning of report?.warnings ?? []) terminal.warn(warningLine(warning));
    }
    if (options.json) {
      const findings = {
        problems: problems.map(problemJson),
        faultyConstraints: faulty.map(faultJson),
        violations: violations.map(violationJson),
      };
      terminal.print(JSON.stringify(findings, null, 2));
    } else {
      for (const problem of problems) terminal.print(problemLine(problem));
      for (const entry of faulty) terminal.print(faultLines(entry, 'error').join('\n'));
      for (const violation of violations) terminal.print(violationLines(violation));
      const counts = [count(problems.length, 'problem'), count(faulty.length, 'faulty constraint')];
      if (project) counts.push(count(violations.length, 'violation'));
      terminal.print(`${file}: ${counts.join(', ')}.`);
    }
    return problems.length + faulty.length + violations.length > 0 ? 1 : 0;
  },
});
