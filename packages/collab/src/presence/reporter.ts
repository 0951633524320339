import type { Project } from '@gme/core';
import type { Workspace } from '@gme/elements/classes';
import type { Conflict } from '@gme/core/internal/merge';
import { collaborationOf } from '../collaboration.js';

interface Listener {
  showLabel(): string;
  /** The link has ended by itself. */
  ended(): void;
}

/** Tells a workspace's user what gave way in merges, and why a link has ended. Gives what stops it. */
export function reportConflicts(workspace: Workspace, project: Project, listener: Listener): () => void {
  const collaboration = collaborationOf(project);
  const waiting: Conflict[] = [];
  // Coming back online can bring many at once. All go to the log, and the last one is shown.
  const report = (): void => {
    const last = waiting.pop()!;
    for (const { message, objects } of waiting.splice(0))
      workspace.log.add(workspace.translate(message), { severity: 'warning', objects });
    const [object] = last.objects;
    const action = object && { label: listener.showLabel(), run: () => void workspace.reveal(object) };
    workspace.notify(last.message, { severity: 'warning', objects: last.objects, action });
  };
  const stops = [
    collaboration?.onConflict((conflict) => {
      if (conflict.affectsMe && waiting.push(conflict) === 1) queueMicrotask(report);
    }),
    collaboration?.onError((error) => {
      workspace.notify(error.message, { severity: 'error' });
      listener.ended();
    }),
  ];
  return () => stops.forEach((stop) => stop?.());
}
