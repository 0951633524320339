import type { GmeObject } from '@gme/core';
import type { Workspace } from '../workspace/workspace.js';

export type MarkTone = 'error' | 'warning' | 'info';

/** Reveals an object and draws a hand-drawn ring around it, which stays for as long as it is selected. */
export async function revealAndMark(
  workspace: Workspace,
  object: GmeObject,
  tone: MarkTone = 'info',
): Promise<void> {
  const [{ drawRing }] = await Promise.all([import('./ring.js'), workspace.reveal(object)]);
  drawRing(workspace, object, tone);
}
