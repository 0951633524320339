import { defineCommand, paradigmOption } from '../command.js';
import { count } from '../findings.js';
import { loadProject, projectWriter } from '../inputs.js';

export default defineCommand({
  operands: ['PROJECT'],
  options: {
    output: { value: 'OUT', short: 'o', required: true, description: 'The .xme or .json file to write' },
    paradigm: paradigmOption,
  },
  details: 'Nothing is lost, with or without the paradigm.',
  async run([input], options, terminal) {
    const save = projectWriter(options.output);
    const project = await loadProject(input, options.paradigm);
    await save(project);
    const problems = project.problems.filter(({ code }) => code !== 'inferred-paradigm').length;
    if (problems > 0) terminal.warn(`${input} has ${count(problems, 'problem')}; "gme check" lists them.`);
    return 0;
  },
});
