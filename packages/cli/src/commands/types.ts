import { generateTypes } from '@gme/core/metamodel';
import { defineCommand } from '../command.js';
import { writeOutput } from '../files.js';
import { loadParadigm } from '../inputs.js';

export default defineCommand({
  operands: ['PARADIGM'],
  options: {
    output: { value: 'OUT.ts', short: 'o', description: 'The module to write, in place of standard output' },
  },
  details: 'PARADIGM is an .xmp file or a metamodel.',
  async run([file], { output }, terminal) {
    const code = generateTypes(await loadParadigm(file));
    if (output === undefined) terminal.print(code.trimEnd());
    else await writeOutput(output, code);
    return 0;
  },
});
