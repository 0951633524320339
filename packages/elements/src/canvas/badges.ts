import type { GmeObject } from '@gme/core';
import type { Severity } from '../workspace/log.js';
import type { Workspace } from '../workspace/workspace.js';

/** A mark on the corner of an object, or the middle of a connection. Hovering over it shows its text. */
export interface Badge {
  readonly severity: Severity;
  readonly text: string;
}

type BadgeSources = Map<string, ReadonlyMap<GmeObject, Badge>>;

const sourcesKey = {};
const severities = ['error', 'warning', 'info'] as const;

function sourcesOf(workspace: Workspace): BadgeSources {
  return workspace.state(sourcesKey, (): BadgeSources => new Map());
}

/** Replaces all the badges that `source` shows in the editors of a workspace. */
export function setBadges(workspace: Workspace, source: string, badges: ReadonlyMap<GmeObject, Badge>): void {
  const sources = sourcesOf(workspace);
  if (badges.size > 0) sources.set(source, badges);
  else if (!sources.delete(source)) return;
  workspace.refresh();
}

export function hasBadges(workspace: Workspace): boolean {
  return sourcesOf(workspace).size > 0;
}

/** All of an object's badges as one, with the worst severity. */
export function badgeOf(workspace: Workspace, object: GmeObject): Badge | undefined {
  const badges = [...sourcesOf(workspace).values()].flatMap((source) => source.get(object) ?? []);
  const severity = severities.find((level) => badges.some((badge) => badge.severity === level));
  return severity && { severity, text: badges.map((badge) => badge.text).join('\n') };
}
