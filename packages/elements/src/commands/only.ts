import type { GmeObject } from '@gme/core';
import type { CommandContext } from './command.js';

/** The object that a command acts on, unless there are none or several. */
export function only({ objects }: CommandContext): GmeObject | undefined {
  return objects.length === 1 ? objects[0] : undefined;
}
