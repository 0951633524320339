import type { GmeObject } from '@gme/core';
import type { Compilation, Diagnostic } from '@gme/core/metamodel';
import { setBadges, type Badge } from '../canvas/badges.js';
import type { ProblemEntry } from '../problems/sources.js';
import type { Workspace } from '../workspace/workspace.js';

export function errorsIn({ diagnostics }: Compilation): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** Gives each object one badge for all its problems. */
export function showBadges(workspace: Workspace, source: string, problems: readonly ProblemEntry[]): void {
  const badges = new Map<GmeObject, Badge>();
  for (const { object, severity, message } of problems) {
    if (!object) continue;
    const other = badges.get(object);
    badges.set(object, {
      severity: other?.severity === 'error' ? 'error' : severity,
      text: other ? `${other.text}\n${message}` : message,
    });
  }
  setBadges(workspace, source, badges);
}
