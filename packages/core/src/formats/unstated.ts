import type { EndName, ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

/** The parts of a record that its file left out, and that reading would still take from the base. */
export function unstatedParts(store: Store, record: ObjectRecord): readonly ('bound' | 'target' | EndName)[] {
  const isImplied = (part: 'bound' | 'target' | EndName): boolean =>
    part === 'src' || part === 'dst' ? record[part]?.bound === true : record.bound && !!record.base!.target;
  return (record.base && store.unstated.get(record)?.filter(isImplied)) ?? [];
}
