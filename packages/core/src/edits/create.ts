import { EditError } from '../errors/index.js';
import { createRefusal, deleteRefusal, existenceRefusal, refuseIf, textRefusal } from '../rules/access.js';
import { slotNamed, type Slot } from '../rules/containment.js';
import { connectionRoles, endsRefusal, type EndPoint } from '../rules/relations.js';
import { endData, outermost, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { withCascade } from './cascade.js';
import { createOwn, propagate } from './mirror.js';

function createIn(store: Store, parent: ObjectRecord, { kind, role }: Slot, name?: string): ObjectRecord {
  name ??= role && role.name !== kind.name ? role.displayName : kind.displayName;
  refuseIf(textRefusal(name, 'A name'));
  return createOwn(store, parent, {
    metaKind: kind.metaKind,
    kind: kind.name,
    name,
    ...(role && { role: role.name }),
  });
}

export function createChild(
  store: Store,
  parent: ObjectRecord,
  roleOrKind: string,
  name?: string,
): ObjectRecord {
  refuseIf(createRefusal(parent));
  const slot = slotNamed(parent, roleOrKind);
  if (slot.kind.metaKind === 'connection') {
    throw new EditError(`${slot.kind.displayName} is a connection, so it is made by connecting two objects.`);
  }
  const record = createIn(store, parent, slot, name);
  if (parent.derived) withCascade(store, (cascade) => propagate(cascade, record));
  return record;
}

/** Without a role, the first that fits is taken. */
export function connect(
  store: Store,
  model: ObjectRecord,
  src: EndPoint,
  dst: EndPoint,
  options: { readonly role?: string; readonly name?: string },
): ObjectRecord {
  refuseIf(createRefusal(model) ?? existenceRefusal(src.target) ?? existenceRefusal(dst.target));
  const fitting = options.role === undefined ? connectionRoles(model, src, dst)[0]?.name : options.role;
  const slot = fitting === undefined ? undefined : slotNamed(model, fitting);
  if (slot && slot.kind.metaKind !== 'connection') throw new EditError(`${fitting} is not a connection.`);
  const kinds = new Set(slot ? [slot.kind] : model.kind.roles.map((role) => role.kind));
  refuseIf(
    endsRefusal(
      model,
      [...kinds].filter((kind) => kind.metaKind === 'connection'),
      src,
      dst,
    ),
  );
  const connection = createIn(store, model, slot!, options.name);
  store.set(connection, 'src', endData({ ...src, bound: false }));
  store.set(connection, 'dst', endData({ ...dst, bound: false }));
  if (model.derived) withCascade(store, (cascade) => propagate(cascade, connection));
  return connection;
}

export function deleteRecords(store: Store, records: readonly ObjectRecord[]): void {
  const roots = outermost(records);
  const chosen = new Set(records);
  for (const record of roots) if (!goesWithBase(record, chosen)) refuseIf(deleteRefusal(record));
  withCascade(store, (cascade) => cascade.destroy(roots));
}

function goesWithBase(record: ObjectRecord, chosen: ReadonlySet<ObjectRecord>): boolean {
  for (let base = record.base; base; base = base.base) if (chosen.has(base)) return true;
  return false;
}
