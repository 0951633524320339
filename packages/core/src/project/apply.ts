import type { Language } from '../paradigm/index.js';
import type { Change, ChangeSet } from '../store/changes.js';
import { replay } from '../transactions/replay.js';
import type { Project } from './project.js';

/**
 * Replays the changes of a transaction from another copy of the project: all of them, or none if one does not
 * fit. A remote transaction stays out of the undo history.
 */
export function applyChanges<L extends Language>(
  project: Project<L>,
  changes: readonly Change[] | ChangeSet,
  options: { readonly label?: string; readonly origin?: 'local' | 'remote' } = {},
): void {
  const label = options.label ?? (changes as Partial<ChangeSet> | null)?.label;
  const runOptions = { origin: options.origin ?? 'local', hooked: false } as const;
  project.journal.checkedReplay = replay;
  project.journal.run(
    typeof label === 'string' ? label : 'Apply changes',
    () => replay(project.store, changes),
    runOptions,
  );
}
