import type { WorkspaceChange } from './workspace.js';

/** The change only moved or resized objects, as each frame of a drag does. */
export function isLayoutChange(change: WorkspaceChange): boolean {
  return (
    change.type === 'transaction' &&
    change.transaction.changes.every((each) => each.op === 'registry' && each.key.startsWith('PartRegs/'))
  );
}
