import type { Change } from '../store/changes.js';
import { ownData } from '../store/record.js';
import type { Store } from '../store/store.js';

/** The change with what this copy holds as its "before", so that taking it back restores this copy. */
export function localized(store: Store, change: Change): Change {
  if (change.op === 'project' || change.op === 'create') return change;
  const record = store.get(change.id);
  if (change.op === 'delete') return { ...change, object: ownData(record) };
  if (change.op === 'move') {
    return {
      ...change,
      before: { parent: change.before.parent, order: record.order, role: record.roleName ?? null },
    };
  }
  return change.op === 'set' && change.key === 'relidCounter'
    ? { ...change, before: record.relidCounter }
    : change;
}
