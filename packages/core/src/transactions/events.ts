import { ObjectEvent } from '../paradigm/events.js';
import type { Change } from '../store/changes.js';
import type { EndData } from '../store/data.js';
import { withDerived, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

const RECREATED = ObjectEvent.attribute | ObjectEvent.registry | ObjectEvent.properties;

/** Merges changes into one mask per object. An object both created and deleted has none. */
export function eventsOf(store: Store, changes: readonly Change[]): Map<ObjectRecord, number> {
  const events = new Map<ObjectRecord, number>();
  /** Whether an object that came or went was there before. A merge can delete one and bring it back. */
  const existed = new Map<string, boolean>();
  const raise = (id: string | null | undefined, bits: number): void => {
    const record = id == null ? undefined : store.recall(id);
    if (record) events.set(record, ((events.get(record) ?? 0) | bits) >>> 0);
  };
  const raiseEnd = (end: EndData | null, bits: number): void =>
    raise(end?.references?.[0] ?? end?.target, bits);

  for (const change of changes) {
    switch (change.op) {
      case 'create':
        if (!existed.has(change.id)) existed.set(change.id, false);
        raise(change.id, ObjectEvent.created);
        raise(change.object.parent, ObjectEvent.newChild);
        break;
      case 'delete':
        if (!existed.has(change.id)) existed.set(change.id, true);
        raise(change.id, ObjectEvent.parent);
        raise(change.object.parent, ObjectEvent.lostChild);
        break;
      case 'move':
        raise(change.id, ObjectEvent.parent);
        raise(change.before.parent, ObjectEvent.lostChild);
        raise(change.after.parent, ObjectEvent.newChild);
        break;
      case 'attribute':
      case 'registry':
        raise(change.id, ObjectEvent[change.op]);
        break;
      case 'member':
        raise(change.id, ObjectEvent.relation);
        if (change.before === null) raise(change.key, ObjectEvent.setIncluded);
        if (change.after === null) raise(change.key, ObjectEvent.setExcluded);
        break;
      case 'project':
        raise(store.root.id, ObjectEvent.properties);
        break;
      case 'set':
        if (change.key === 'target') {
          raise(change.id, ObjectEvent.relation);
          raise(change.before, ObjectEvent.referenceReleased);
          raise(change.after, ObjectEvent.referenced);
        } else if (change.key === 'src' || change.key === 'dst') {
          raise(change.id, ObjectEvent.relation);
          raiseEnd(change.before, ObjectEvent.disconnected);
          raiseEnd(change.after, ObjectEvent.connected);
          // Constraints on a port count its connections, also those made through a reference.
          raise(change.before?.target, ObjectEvent.disconnected);
          raise(change.after?.target, ObjectEvent.connected);
        } else if (change.key === 'base') {
          for (const id of [change.id, change.before, change.after]) raise(id, ObjectEvent.derived);
        } else if (change.key === 'readOnly') {
          const mark = change.after ? ObjectEvent.markedReadOnly : ObjectEvent.markedWritable;
          raise(change.id, ObjectEvent.properties | mark);
        } else if (change.key === 'name' || change.key === 'libraryName')
          raise(change.id, ObjectEvent.properties);
        else if (change.key === 'bound' || change.key === 'otherEnds') raise(change.id, ObjectEvent.relation);
    }
  }

  for (const bit of [ObjectEvent.attribute, ObjectEvent.registry]) {
    const bases: ObjectRecord[] = [];
    for (const [record, mask] of events) if (mask & bit && record.derived) bases.push(record);
    for (const derived of withDerived(bases)) raise(derived.id, bit);
  }
  for (const [record, mask] of events) {
    const wasThere = existed.get(record.id);
    if (wasThere === undefined) continue;
    if (!record.exists && !wasThere) events.delete(record);
    else if (!record.exists) events.set(record, ObjectEvent.destroyed);
    else if (wasThere) events.set(record, ((mask & ~ObjectEvent.created) | RECREATED) >>> 0);
  }
  return events;
}
