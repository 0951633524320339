import { GmeError } from '@gme/core';

/** 0: fine. 1: the command ran and has findings. To say 2, could not run, throw a GmeError. */
type ExitStatus = 0 | 1;

/** Each call writes one line or more. */
export interface Terminal {
  /** Results: standard output. */
  print(text: string): void;
  /** Everything else: standard error. */
  warn(text: string): void;
}

export interface Option {
  readonly description: string;
  /** The value's name in the help, such as FILE. An option without one is a flag. */
  readonly value?: string;
  readonly short?: string;
  readonly required?: boolean;
  /** May be given many times; the command gets a list. */
  readonly multiple?: boolean;
  /** With this flag, the command takes other operands and checks them itself. */
  readonly ownOperands?: boolean;
}

export type Options = Readonly<Record<string, Option>>;

type ValueOf<O extends Option> = O extends { multiple: true }
  ? string[]
  : O extends { value: string }
    ? string | (O extends { required: true } ? never : undefined)
    : boolean;

type OperandValues<A extends readonly string[]> = {
  [I in keyof A]: A[I] extends `[${string}]` ? string | undefined : string;
};

export interface Command<A extends readonly string[] = readonly string[], O extends Options = Options> {
  /** Names of the operands, in order. One in brackets, such as `[PROJECT]`, may be left out. */
  readonly operands: A;
  readonly options: O;
  /** Follows the summary in the command's help. */
  readonly details?: string;
  run(
    operands: OperandValues<A>,
    options: { [Name in keyof O]: ValueOf<O[Name]> },
    terminal: Terminal,
  ): Promise<ExitStatus>;
}

/** A command line that does not fit the command. The usage line is printed after the message. */
export class UsageError extends GmeError {
  override readonly name: string = 'UsageError';
}

/** Gives `run` the types that follow from the operands and options. */
export function defineCommand<const A extends readonly string[], const O extends Options>(
  command: Command<A, O>,
): Command {
  return command as unknown as Command;
}

export const paradigmOption = {
  value: 'FILE',
  short: 'p',
  description: 'The paradigm: an .xmp file, a metamodel, or a module that exports one',
} as const satisfies Option;
