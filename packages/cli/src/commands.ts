import type { Command } from './command.js';

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** A command's code is loaded only to run it. */
  readonly load: () => Promise<{ default: Command }>;
}

export const commands: readonly CommandEntry[] = [];
