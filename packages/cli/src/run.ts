import { parseArgs, type ParseArgsConfig } from 'node:util';
import { GmeError } from '@gme/core';
import manifest from '../../../package.json' with { type: 'json' };
import { type Command, type Terminal, UsageError } from './command.js';
import { commands } from './commands.js';
import { commandHelp, overview, usage } from './help.js';

const COULD_NOT_RUN = 2;

type Arguments = [operands: Parameters<Command['run']>[0], options: Parameters<Command['run']>[1]];

/** Gives undefined when the line asks for help. */
function parse(args: readonly string[], command: Command): Arguments | undefined {
  const options: NonNullable<ParseArgsConfig['options']> = { help: { type: 'boolean', short: 'h' } };
  for (const [name, { value, short, multiple = false }] of Object.entries(command.options)) {
    const absent = multiple ? { default: [] } : value ? {} : { default: false };
    options[name] = { type: value ? 'string' : 'boolean', multiple, ...(short && { short }), ...absent };
  }
  let parsed;
  try {
    parsed = parseArgs({ args: [...args], options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
  const { values, positionals } = parsed;
  if (values.help) return undefined;

  if (!Object.entries(command.options).some(([name, option]) => option.ownOperands && values[name])) {
    const missing = command.operands[positionals.length];
    if (missing && !missing.startsWith('[')) throw new UsageError(`${missing} is missing.`);
    const extra = positionals[command.operands.length];
    if (extra !== undefined) throw new UsageError(`Did not expect "${extra}".`);
  }
  for (const [name, option] of Object.entries(command.options)) {
    if (option.required && values[name] === undefined) throw new UsageError(`--${name} is missing.`);
  }
  return [positionals, values as Arguments[1]];
}

function describeFailure(error: unknown): string {
  if (error instanceof GmeError) return error.message;
  if (process.env.GME_DEBUG && error instanceof Error) return error.stack ?? error.message;
  return `${String(error)}\nThis was not expected. Set GME_DEBUG=1 to see where it happened.`;
}

/** Runs one `gme` command line and gives its exit status: 0 fine, 1 findings, 2 could not run. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const [name, ...rest] = args[0] === 'help' ? [...args.slice(1, 2), '--help'] : args;
  if (name === '--help' || name === '-h' || name === '--version' || name === '-v') {
    terminal.print(name.includes('v') ? manifest.version : overview());
    return 0;
  }
  const entry = commands.find((candidate) => candidate.name === name);
  if (!entry) {
    terminal.warn(name === undefined ? overview() : `gme: There is no command "${name}".\n\n${overview()}`);
    return COULD_NOT_RUN;
  }
  const { default: command } = await entry.load();
  try {
    const parsed = parse(rest, command);
    if (parsed) return await command.run(...parsed, terminal);
    terminal.print(commandHelp(entry, command));
    return 0;
  } catch (error) {
    terminal.warn(`gme ${entry.name}: ${describeFailure(error)}`);
    if (error instanceof UsageError) terminal.warn(usage(entry.name, command));
    return COULD_NOT_RUN;
  }
}
