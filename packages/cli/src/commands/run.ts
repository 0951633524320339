import { join } from 'node:path';
import { type ComponentMessage, GmeError, type Interpreter, runInterpreter } from '@gme/core';
import { defineCommand, paradigmOption, UsageError } from '../command.js';
import { writeOutput } from '../files.js';
import { findObject, loadProject, projectWriter } from '../inputs.js';
import { importOne } from '../modules.js';

function parameter(text: string): [name: string, value: string] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new UsageError(`--set takes NAME=VALUE, not "${text}".`);
  return [name, value!];
}

function messageLine({ severity, text, objects }: ComponentMessage): string {
  const places = objects.map(({ path }) => path || '/').join(', ');
  return `${severity === 'info' ? '' : `${severity}: `}${text}${places && ` (${places})`}`;
}

export default defineCommand({
  operands: ['MODULE', 'PROJECT'],
  options: {
    paradigm: paradigmOption,
    focus: { value: 'PATH', description: 'The model to run on' },
    select: { value: 'PATH', multiple: true, description: 'An object of the selection' },
    set: { value: 'NAME=VALUE', multiple: true, description: 'A parameter for the interpreter' },
    directory: {
      value: 'FOLDER',
      short: 'd',
      description: 'Where generated files go; by default the current folder',
    },
    output: { value: 'OUT', short: 'o', description: "Save the project, with the interpreter's edits" },
  },
  details: 'MODULE exports an interpreter. If it fails or reports an error, nothing is written.',
  async run([module, file], options, terminal) {
    const parameters = Object.fromEntries(options.set.map(parameter));
    const save = options.output === undefined ? undefined : projectWriter(options.output);
    const interpreter = await importOne<Interpreter>(
      module,
      'an interpreter (an object with a name and a run function)',
      ({ name, run }) => typeof name === 'string' && typeof run === 'function',
    );
    const project = await loadProject(file, options.paradigm);
    if (project.paradigmIsInferred) {
      terminal.warn(
        'warning: With no --paradigm, numbers are read as text and only the kinds in use are known.',
      );
    }
    const result = await runInterpreter(interpreter, project, {
      focus: options.focus === undefined ? undefined : findObject(project, options.focus),
      selection: options.select.map((path) => findObject(project, path)),
      parameters,
      onMessage: (message) => terminal[message.severity === 'info' ? 'print' : 'warn'](messageLine(message)),
    });
    if ('error' in result) {
      // A fault in the interpreter's own code is its author's to find, so its place is worth showing.
      const place =
        result.error instanceof GmeError ? undefined : /^ +at .*/m.exec((result.error as Error)?.stack ?? '');
      if (place) terminal.warn(place[0]);
      throw new GmeError('Nothing was written.');
    }
    if (!result.ok) return 1;

    for (const { path, content } of result.files) {
      const target = join(options.directory ?? '.', path);
      await writeOutput(target, content);
      terminal.print(`Wrote ${target}`);
    }
    if (save) await save(project);
    else if (project.modified)
      terminal.warn('warning: The interpreter edited the project. Give -o to save that.');
    return 0;
  },
});
