import { EditError } from '../errors/index.js';
import { createRefusal, editRefusal, existenceRefusal, refuseIf } from '../rules/access.js';
import { recursionRefusal, roleIn } from '../rules/containment.js';
import { redirectionRefusal, relationRefusal } from '../rules/relations.js';
import type { OwnData } from '../store/data.js';
import { childrenOf, describe, endData, END_NAMES, isWithin, subtree, withDerived } from '../store/record.js';
import type { ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { withCascade } from './cascade.js';
import { conform, createOwn, derivedData, mirrorContents, nextRelid, propagate } from './mirror.js';

const DETACHED_FROM = '_detachedFrom';

export function derive(
  store: Store,
  base: ObjectRecord,
  parent: ObjectRecord,
  options: { readonly instance?: boolean; readonly role?: string },
  own?: Pick<OwnData, 'guid'>,
): ObjectRecord {
  if (base.metaKind === 'folder') throw new EditError('A folder has no subtypes or instances.');
  refuseIf(existenceRefusal(base) ?? createRefusal(parent));
  const role = roleIn(parent, base, options.role);
  const contents = subtree(base);
  refuseIf(recursionRefusal(contents, parent));
  const data = {
    ...derivedData(base, options.instance ?? false),
    ...(role !== undefined && { role }),
    ...own,
  };
  const record = createOwn(store, parent, data);
  withCascade(store, (cascade) => {
    store.set(record, 'base', base.id);
    cascade.affect(record);
    mirrorContents(cascade, record, contents.slice(1));
    propagate(cascade, record);
  });
  refuseIf(relationRefusal(record));
  return record;
}

/** The values that a record has from itself and its bases, up to and including `last`. */
export function gatheredValues(
  record: ObjectRecord,
  field: 'attributes' | 'registry',
  last?: ObjectRecord,
): Map<string, string> {
  const values = new Map<string, string>();
  for (let step: ObjectRecord | undefined = record; step; step = step === last ? undefined : step.base) {
    for (const [key, text] of step[field] ?? []) if (!values.has(key)) values.set(key, text);
  }
  return values;
}

export function detach(store: Store, record: ObjectRecord): void {
  refuseIf(editRefusal(record));
  if (!record.base) throw new EditError(`${describe(record)} is not a subtype or an instance.`);
  if (record.inherited) throw new EditError(`${describe(record)} is inherited. Detach the model around it.`);
  const detached = [record];
  for (const each of detached)
    for (const child of childrenOf(each)) if (child.inherited) detached.push(child);
  const referrers = [...withDerived(detached)].flatMap((each) => [...(each.referrers ?? [])]);
  const sound = referrers.filter((reference) => !redirectionRefusal(reference));
  for (const each of detached) cutFromBase(store, each);
  for (const reference of sound) refuseIf(redirectionRefusal(reference));
  withCascade(store, (cascade) => detached.forEach((each) => cascade.affect(each)));
}

function cutFromBase(store: Store, record: ObjectRecord): void {
  for (const [name, text] of gatheredValues(record, 'attributes'))
    store.setText(record, 'attribute', name, text);
  for (const [key, text] of gatheredValues(record, 'registry')) store.setText(record, 'registry', key, text);
  if (record.base) store.setText(record, 'registry', DETACHED_FROM, record.base.guid);
  if (record.inherited) store.set(record, 'relid', nextRelid(store, record.parent!));
  store.set(record, 'base', null);
  for (const flag of ['inherited', 'instance', 'bound'] as const) store.set(record, flag, false);
  for (const member of [...(record.members?.keys() ?? [])]) store.setMember(record, member, 'own');
  for (const name of END_NAMES) {
    const end = record[name];
    if (end) store.set(record, name, endData({ ...end, bound: false }));
  }
}

/** Makes an archetype a subtype or instance of `base`. Its values and relations stay, as overrides. */
export function attach(store: Store, record: ObjectRecord, base: ObjectRecord, asInstance: boolean): void {
  refuseIf(editRefusal(record) ?? existenceRefusal(base));
  if (record.base) throw new EditError(`${describe(record)} has a base already. Detach it first.`);
  if (
    record.metaKind === 'folder' ||
    record.kindName !== base.kindName ||
    record.metaKind !== base.metaKind
  ) {
    throw new EditError(`${describe(record)} cannot derive from ${describe(base)}.`);
  }
  if (isWithin(base, record))
    throw new EditError(`${describe(record)} cannot derive from itself or its own part.`);
  refuseIf(recursionRefusal(subtree(base), record));
  const inside = new Set(withDerived(subtree(record)));
  const tangled = subtree(base).find((each) => inside.has(each));
  if (tangled)
    throw new EditError(`${describe(tangled)} derives from a part of ${describe(record)} already.`);

  const pairs = new Map([[record, base]]);
  for (const [model, type] of pairs) {
    const instance = (model === record ? asInstance : model.parent!.instance) || type.instance;
    const unpaired = pairChildren(model, type, pairs);
    if (instance && unpaired[0]) {
      throw new EditError(
        `${describe(base)} has no counterpart of ${describe(unpaired[0])}, so an instance cannot.`,
      );
    }
    const subtype = instance && [...(model.derived ?? [])].find((derived) => !derived.instance);
    if (subtype) throw new EditError(`${describe(model)} has subtypes, which an instance cannot have.`);
    store.set(model, 'instance', instance);
    store.set(model, 'inherited', model !== record);
    if (model !== record) store.set(model, 'relid', null);
    store.set(model, 'base', type.id);
    store.setText(model, 'registry', DETACHED_FROM, null);
  }
  withCascade(store, (cascade) => {
    conform(cascade, pairs.keys());
    for (const each of pairs.keys()) {
      if (each.metaKind === 'reference' && !each.target) store.set(each, 'bound', true);
      cascade.affect(each);
    }
  });
}

/** Pairs children by kind and role, and by former base or else name. Gives those left over. */
function pairChildren(
  model: ObjectRecord,
  type: ObjectRecord,
  pairs: Map<ObjectRecord, ObjectRecord>,
): ObjectRecord[] {
  const keyOf = (child: ObjectRecord, mark: string): string => `${child.kindName} ${child.roleName} ${mark}`;
  const candidates = new Map<string, ObjectRecord[]>();
  for (const child of childrenOf(type).toReversed()) {
    for (const key of [keyOf(child, child.guid.toLowerCase()), keyOf(child, `name ${child.name}`)]) {
      if (!candidates.get(key)?.push(child)) candidates.set(key, [child]);
    }
  }
  const taken = new Set<ObjectRecord>();
  return childrenOf(model).filter((child) => {
    const mark = child.registry?.get(DETACHED_FROM)?.toLowerCase() ?? `name ${child.name}`;
    const offered = child.base ? undefined : candidates.get(keyOf(child, mark));
    let match = offered?.pop();
    while (match && taken.has(match)) match = offered!.pop();
    if (!match) return true;
    taken.add(match);
    pairs.set(child, match);
    return false;
  });
}
