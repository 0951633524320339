import { EditError } from '../errors/index.js';
import type { AttributeValue } from '../paradigm/index.js';
import { formatValue } from '../paradigm/values.js';
import {
  editRefusal,
  existenceRefusal,
  libraryRefusal,
  listNames,
  refuseIf,
  textRefusal,
} from '../rules/access.js';
import { registryKeyRefusal, valueRefusal } from '../rules/values.js';
import { describe, libraryOf, subtree, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

/** Inherited counterparts follow while they bear the old name. A library is renamed with its root folder. */
export function rename(store: Store, record: ObjectRecord, name: string): void {
  const isLibrary = record.exists && record.libraryName !== undefined && !libraryOf(record.parent);
  refuseIf((isLibrary ? undefined : editRefusal(record)) ?? textRefusal(name, 'A name'));
  if (isLibrary) {
    if (name === '') throw new EditError('A library needs a name.');
    store.set(record, 'libraryName', name);
  }
  const former = record.name;
  const pending = [record];
  for (const each of pending) {
    store.set(each, 'name', name);
    for (const derived of each.derived ?? [])
      if (derived.inherited && derived.name === former) pending.push(derived);
  }
}

export function noSuchAttribute(record: ObjectRecord, name: string): string {
  const names = listNames(
    record.kind.attributes.map((attribute) => attribute.name),
    'and',
  );
  return `${describe(record)} has no attribute ${name}.${names && ` It has ${names}.`}`;
}

export function setAttribute(store: Store, record: ObjectRecord, name: string, value: AttributeValue): void {
  const attribute = record.kind.attribute(name);
  refuseIf(
    editRefusal(record) ?? (attribute ? valueRefusal(attribute, value) : noSuchAttribute(record, name)),
  );
  store.setText(
    record,
    'attribute',
    name,
    formatValue(attribute!.type === 'integer' ? Number(value) | 0 : value),
  );
}

export function resetAttribute(store: Store, record: ObjectRecord, name: string): void {
  refuseIf(editRefusal(record));
  if (!record.attributes?.has(name) && !record.kind.attribute(name))
    throw new EditError(noSuchAttribute(record, name));
  store.setText(record, 'attribute', name, null);
}

export function setRegistry(store: Store, record: ObjectRecord, key: string, value: string): void {
  refuseIf(editRefusal(record) ?? registryKeyRefusal(key) ?? textRefusal(value, 'A registry value'));
  store.setText(record, 'registry', key, value);
}

export function deleteRegistry(store: Store, record: ObjectRecord, keys: readonly string[]): void {
  refuseIf(editRefusal(record));
  for (const key of keys) store.setText(record, 'registry', key, null);
}

export function setReadOnly(store: Store, record: ObjectRecord, readOnly: boolean, deep: boolean): void {
  refuseIf(existenceRefusal(record) ?? libraryRefusal(record, libraryOf(record)));
  for (const each of deep ? subtree(record) : [record])
    if (!libraryOf(each)) store.set(each, 'readOnly', readOnly);
}
