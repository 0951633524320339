import type { GmeObject } from '@gme/core';
import type { Severity } from '../workspace/log.js';
import type { Workspace } from '../workspace/workspace.js';

/** A line of `<gme-problems>`. */
export interface ProblemEntry {
  readonly severity: Severity;
  readonly message: string;
  /** Revealed and marked when the line is chosen. */
  readonly object?: GmeObject | undefined;
  /** Paragraphs that show once it is chosen. */
  readonly details?: readonly string[];
}

type Sources = Map<string, readonly ProblemEntry[]>;

/** The lists that hosts and other features have added, by the name that users see. */
export function problemSources(workspace: Workspace): Sources {
  return workspace.state(problemSources, (): Sources => new Map());
}

/** Replaces the problems that `source`, a name for users, has in a workspace's `<gme-problems>`. */
export function setProblems(workspace: Workspace, source: string, problems: readonly ProblemEntry[]): void {
  const sources = problemSources(workspace);
  if (problems.length > 0) sources.set(source, problems);
  else if (!sources.delete(source)) return;
  workspace.refresh();
}
