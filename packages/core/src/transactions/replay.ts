import { EditError } from '../errors/index.js';
import type { Refusal } from '../rules/access.js';
import { DEEPEST_STORED } from '../rules/containment.js';
import { registryDepthRefusal } from '../rules/values.js';
import type { Change, ChangeSet, FieldChange } from '../store/changes.js';
import type { OwnData } from '../store/data.js';
import { linkedIds } from '../store/links.js';
import {
  depthOf,
  derivesFrom,
  describe,
  endsOf,
  isWithin,
  usersOf,
  type ObjectRecord,
} from '../store/record.js';
import * as shapes from '../store/shapes.js';
import { isId, isName, isText, orNull } from '../store/shapes.js';
import { readField, sameField, type Store } from '../store/store.js';
import { localized } from './localize.js';

const OWNERS = {
  target: 'reference',
  src: 'connection',
  dst: 'connection',
  otherEnds: 'connection',
} as const;
const DIVERGED = 'holds another value than the change expects';

/**
 * Applies changes that were made elsewhere or earlier. Each must be well formed, must find the state
 * that it left, and must keep the project's structure sound. The paradigm is not asked again.
 */
export function replay(store: Store, source: readonly Change[] | ChangeSet): void {
  changesIn(source).forEach((change, index) => {
    const refusal = shapeRefusal(change) ?? fitRefusal(store, change);
    if (refusal) throw new EditError(`Change ${index + 1} cannot be applied: ${refusal}.`);
    store.write(localized(store, change));
  });
}

function changesIn(source: unknown): readonly Change[] {
  if (Array.isArray(source)) return source as Change[];
  if (!shapes.isRecord(source) || source.format !== 'gme-changes' || !Array.isArray(source.changes)) {
    throw new EditError('These are not the changes of a transaction.');
  }
  if (source.version === 1) return source.changes as Change[];
  throw new EditError(
    `These changes have format version ${String(source.version)}. Update gme-toolkit to apply them.`,
  );
}

export function shapeRefusal(change: unknown): Refusal {
  if (!shapes.isRecord(change)) return 'it is not an object';
  const swap = (key: shapes.Check, value: shapes.Check): Record<string, shapes.Check> => ({
    ...{ id: isId, key },
    ...{ before: value, after: value },
  });
  const keyOf =
    (table: object): shapes.Check =>
    (key) =>
      typeof key === 'string' && Object.hasOwn(table, key);
  let shape: Record<string, shapes.Check>;
  switch (change.op) {
    case 'create':
    case 'delete':
      shape = { id: isId, object: shapes.shaped({ ...shapes.OWN_DATA, parent: isId, guid: isText }) };
      break;
    case 'move':
      shape = swap(() => true, shapes.shaped({ parent: isId, order: shapes.isOrder, role: orNull(isName) }));
      break;
    case 'set':
      shape = swap(keyOf(shapes.FIELDS), (value) => shapes.FIELDS[change.key as FieldChange['key']](value));
      break;
    case 'attribute':
    case 'registry':
      shape = swap(change.op === 'attribute' ? isName : isText, orNull(isText));
      break;
    case 'member':
      shape = swap(isId, orNull(shapes.isMembership));
      break;
    case 'project': {
      const value: shapes.Check = (each) => shapes.PROJECT_INFO[change.key as 'name'](each ?? undefined);
      shape = { ...swap(keyOf(shapes.PROJECT_INFO), value), id: () => true };
      break;
    }
    default:
      return `"${String(change.op)}" is no operation`;
  }
  const key = shapes.faultyKey(change, shape);
  return key && `its "${key}" is missing or malformed`;
}

function fitRefusal(store: Store, change: Change): Refusal {
  if (change.op === 'project') {
    return (store.info[change.key] ?? null) === change.before
      ? undefined
      : `the project's ${change.key} ${DIVERGED}`;
  }
  const record = store.records.get(change.id);
  if (change.op === 'create') {
    return record
      ? `the object ${change.id} exists already`
      : parentRefusal(store, change.object.parent!, change.object);
  }
  if (!record) return missing(change.id);
  switch (change.op) {
    case 'delete': {
      const hasLinks = record.base || record.target || record.members || endsOf(record).length > 0;
      const isNeeded =
        !record.parent || record.contents?.all.size || record.derived || usersOf(record).length > 0;
      return hasLinks || isNeeded ? `${describe(record)} still has contents or relations` : undefined;
    }
    case 'move': {
      if (record.parent?.id !== change.before.parent)
        return `${describe(record)} is not where the change expects`;
      const refusal = parentRefusal(store, change.after.parent, record);
      return (
        refusal ??
        (isWithin(store.get(change.after.parent), record) ? 'an object cannot contain itself' : undefined)
      );
    }
    case 'set':
      return fieldRefusal(store, record, change);
    case 'member': {
      const member = store.records.get(change.key);
      if (!member) return missing(change.key);
      if (record.metaKind !== 'set') return `${describe(record)} is not a set`;
      return (record.members?.get(member) ?? null) === change.before
        ? undefined
        : `${describe(record)} ${DIVERGED}`;
    }
    default: {
      if (change.op === 'attribute' && record.metaKind === 'folder') return 'a folder has no attributes';
      if (change.op === 'registry' && registryDepthRefusal(change.key)) return 'its key has too many levels';
      const text = (change.op === 'attribute' ? record.attributes : record.registry)?.get(change.key) ?? null;
      return text === change.before ? undefined : `${change.key} of ${describe(record)} ${DIVERGED}`;
    }
  }
}

function missing(id: string): string {
  return `this project has no object ${id}`;
}

function parentRefusal(store: Store, id: string, child: Pick<OwnData, 'metaKind'>): Refusal {
  const parent = store.records.get(id);
  if (!parent) return missing(id);
  if (parent.metaKind !== 'folder' && (parent.metaKind !== 'model' || child.metaKind === 'folder')) {
    return `${describe(parent)} cannot contain a ${child.metaKind}`;
  }
  return depthOf(parent) >= DEEPEST_STORED ? 'objects would be nested too deep' : undefined;
}

function fieldRefusal(store: Store, record: ObjectRecord, change: FieldChange): Refusal {
  const { key, after } = change;
  // Copies that were edited apart have counted differently, which harms nothing.
  if (key !== 'relidCounter' && !sameField(readField(record, key), change.before)) {
    return `the ${key} of ${describe(record)} ${DIVERGED}`;
  }
  if (after === null) return undefined;
  const owner = key === 'libraryName' ? 'folder' : OWNERS[key as keyof typeof OWNERS];
  if (owner && record.metaKind !== owner) return `${describe(record)} is not a ${owner}`;
  const absent = linkedIds({ [key]: after }).find((id) => !store.records.has(id));
  if (absent !== undefined) return missing(absent);
  if (change.key !== 'base') return undefined;
  const base = store.get(change.after!);
  const isSound =
    base.metaKind === record.metaKind && base.metaKind !== 'folder' && !derivesFrom(base, record);
  return isSound ? undefined : `${describe(record)} cannot derive from ${describe(base)}`;
}
