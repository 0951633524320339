import type { GmeObject } from '@gme/core';
import type { Severity } from '../workspace/log.js';
import type { Workspace } from '../workspace/workspace.js';

/** Reveals an object and draws a hand-drawn ring around it, which stays for as long as it is selected. */
export async function revealAndMark(
  workspace: Workspace,
  object: GmeObject,
  tone: Severity = 'info',
): Promise<void> {
  const [{ drawRing }] = await Promise.all([import('./ring.js'), workspace.reveal(object)]);
  drawRing(workspace, object, tone);
}
