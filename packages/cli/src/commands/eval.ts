import { GmeError, GmeObject, Project } from '@gme/core';
import { compile, formatDiagnostic, OclError, type Diagnostic, type OclValue } from '@gme/ocl';
import { defineCommand, paradigmOption, UsageError } from '../command.js';
import { findObject, loadProject } from '../inputs.js';

function toJson(value: OclValue): unknown {
  if (value instanceof GmeObject)
    return { path: value.path, id: value.id, kind: value.kind.name, name: value.name };
  if (value instanceof Project) return { project: value.name };
  if (Array.isArray(value)) return value.map(toJson);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  if (value && typeof value === 'object' && 'connection' in value)
    return { connection: toJson(value.connection), role: value.role };
  return value ?? null;
}

function toText(value: OclValue): string {
  if (value instanceof GmeObject) return value.path || '/';
  if (value instanceof Project) return value.name;
  if (Array.isArray(value)) return `{${value.map(toText).join(', ')}}`;
  if (value && typeof value === 'object' && 'connection' in value)
    return `${value.role} of ${toText(value.connection)}`;
  return String(value);
}

/** The message, then the line with the place underlined. */
function pointAt(expression: string, diagnostic: Diagnostic): string {
  const { line, column, range } = diagnostic;
  const text = expression.split('\n')[line - 1]!.replace(/\s/g, ' ');
  const width = Math.min(range.end - range.start, text.length - column + 1);
  if (width < 1 || text.length > 200) return formatDiagnostic(diagnostic);
  return `${formatDiagnostic(diagnostic)}\n  ${text}\n  ${' '.repeat(column - 1)}${'^'.repeat(width)}`;
}

export default defineCommand({
  operands: ['EXPRESSION', '[PROJECT]'],
  options: {
    paradigm: paradigmOption,
    self: {
      value: 'PATH',
      short: 's',
      description: 'The object that self stands for; by default the root folder',
    },
    json: { description: 'Print the type and the value as JSON' },
  },
  details:
    'A collection prints one element a line, an object as its path. The exit status is 1 when the value is undefined.',
  async run([expression, file], options, terminal) {
    if (file === undefined && (options.self ?? options.paradigm) !== undefined)
      throw new UsageError('PROJECT is missing.');
    const project = file === undefined ? undefined : await loadProject(file, options.paradigm);
    const self: GmeObject | undefined =
      project && (options.self === undefined ? project.root : findObject(project, options.self));
    let compiled;
    try {
      compiled = compile(expression, { paradigm: project?.paradigm, self: self?.kind, timeLimit: 60_000 });
    } catch (error) {
      if (!(error instanceof OclError)) throw error;
      throw new GmeError(error.diagnostics.map((each) => pointAt(expression, each)).join('\n'));
    }
    for (const warning of compiled.warnings) terminal.warn(`Warning: ${pointAt(expression, warning)}`);

    const { value, failures } = compiled.inspect(self);
    if (options.json)
      terminal.print(
        JSON.stringify(
          { type: compiled.type, defined: value !== undefined, value: toJson(value), failures },
          null,
          2,
        ),
      );
    else {
      for (const item of Array.isArray(value) ? value : [value]) terminal.print(toText(item));
      for (const failure of failures) terminal.warn(failure);
    }
    return value === undefined ? 1 : 0;
  },
});
