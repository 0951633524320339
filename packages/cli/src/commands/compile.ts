import { GmeError, writeParadigm } from '@gme/core';
import { compileMetamodel, formatDiagnostic, readMetamodel } from '@gme/core/metamodel';
import { defineCommand } from '../command.js';
import { readInput, writeOutput } from '../files.js';

export default defineCommand({
  operands: ['METAMODEL'],
  options: {
    output: { value: 'OUT.xmp', short: 'o', required: true, description: 'The paradigm file to write' },
    quiet: { short: 'q', description: 'Print errors, but no warnings' },
  },
  details:
    'After errors the exit status is 1, and the file holds the part of the language that could be made.\n' +
    'If no language can be made, as with a loop of inheritance, nothing is written.',
  async run([file], { output, quiet }, terminal) {
    if (/\.(xme|json)$/i.test(output)) {
      throw new GmeError(`"${output}" is the name of a project file. A paradigm is written as .xmp.`);
    }
    const { paradigm, diagnostics } = await readInput(file, (bytes) =>
      compileMetamodel(readMetamodel(bytes)),
    );
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    for (const diagnostic of quiet ? errors : diagnostics) terminal.warn(formatDiagnostic(diagnostic));
    if (paradigm) await writeOutput(output, writeParadigm(paradigm));
    else terminal.warn(`${output} was not written.`);
    return errors.length > 0 ? 1 : 0;
  },
});
