import type { Command, Option } from './command.js';
import { type CommandEntry, commands } from './commands.js';

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`).join('\n');
}

function withValue(flag: string, option: Option): string {
  return option.value ? `${flag} ${option.value}` : flag;
}

export function usage(name: string, command: Command): string {
  const options = Object.entries(command.options).map(([long, option]) => {
    const text = withValue(option.short ? `-${option.short}` : `--${long}`, option);
    return (option.required ? text : `[${text}]`) + (option.multiple ? '...' : '');
  });
  return ['Usage: gme', name, ...command.operands, ...options].join(' ');
}

export function commandHelp({ name, summary }: CommandEntry, command: Command): string {
  const rows = Object.entries(command.options).map(([long, option]): [string, string] => [
    withValue(`${option.short ? `-${option.short},` : '   '} --${long}`, option),
    option.description,
  ]);
  const options = `Options:\n${table([...rows, ['-h, --help', 'Show this help']])}`;
  return [usage(name, command), `${summary}.`, command.details, options].filter(Boolean).join('\n\n');
}

export function overview(): string {
  return [
    'Usage: gme COMMAND [OPTIONS]',
    `Commands:\n${table(commands.map(({ name, summary }) => [name, summary]))}`,
    'Run "gme COMMAND --help" for a command\'s options, and "gme --version" for the version.\n' +
      'Exit status: 0 fine, 1 findings, 2 could not run.',
  ].join('\n\n');
}
