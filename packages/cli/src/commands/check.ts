import { readParadigm } from '@gme/core';
import { defineCommand, paradigmOption } from '../command.js';
import { readInput } from '../files.js';
import { count, problemJson, problemLine } from '../findings.js';
import { holdsParadigm, loadParadigm, openProject } from '../inputs.js';
import { isModule } from '../modules.js';

export default defineCommand({
  operands: ['FILE'],
  options: {
    paradigm: paradigmOption,
    json: { description: 'Print the arrays problems, faultyConstraints and violations as JSON' },
  },
  details: 'FILE is a project or a paradigm. The exit status is 1 when anything is found.',
  async run([file], options, terminal) {
    const given = options.paradigm === undefined ? undefined : await loadParadigm(options.paradigm);
    const subject = isModule(file)
      ? await loadParadigm(file)
      : await readInput(file, async (bytes) =>
          holdsParadigm(bytes) ? readParadigm(bytes) : openProject(bytes, given),
        );
    const problems = 'problems' in subject ? subject.problems : [];

    if (options.json) {
      const findings = { problems: problems.map(problemJson), faultyConstraints: [], violations: [] };
      terminal.print(JSON.stringify(findings, null, 2));
    } else {
      for (const problem of problems) terminal.print(problemLine(problem));
      terminal.print(`${file}: ${count(problems.length, 'problem')}.`);
    }
    return problems.length > 0 ? 1 : 0;
  },
});
