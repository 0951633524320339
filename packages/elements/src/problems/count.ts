import type { ConstraintManager } from '@gme/ocl/internal/manager';
import { constraintsOf } from '../constraints/constraints.js';
import type { Workspace } from '../workspace/workspace.js';
import { problemSources } from './sources.js';

/** Finding them compiles every constraint, which can wait until the first check is over. */
export function faultyConstraints(workspace: Workspace): ConstraintManager['faulty'] {
  const { manager, live } = constraintsOf(workspace);
  return manager && !live?.busy ? manager.faulty : [];
}

/** How many lines `<gme-problems>` has, without loading it. */
export function countProblems(workspace: Workspace): number {
  const lists = [
    workspace.project?.problems,
    constraintsOf(workspace).live?.found,
    faultyConstraints(workspace),
  ];
  return [...lists, ...problemSources(workspace).values()].reduce(
    (sum, list) => sum + (list?.length ?? 0),
    0,
  );
}
