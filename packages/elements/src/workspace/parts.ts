import type { Aspect, GmeObject } from '@gme/core';
import { text } from './messages.js';
import type { PartChoice } from './view.js';
import type { Workspace } from './workspace.js';

/** A role's name for people, which is its kind's where the two are named alike. */
export function partLabel({ kind, role }: PartChoice): string {
  return role && (role.name !== kind.name || role.displayName !== role.name)
    ? role.displayName
    : kind.displayName;
}

/** What can be inserted in a folder or model, by label. An aspect narrows that to its primary parts. */
export function partsOf(
  { kind, metaKind }: GmeObject,
  aspect?: Aspect,
  sort: 'name' | 'paradigm' = 'name',
): PartChoice[] {
  const roles = aspect ? aspect.parts.filter((part) => part.primary).map((part) => part.role) : kind.roles;
  const parts: PartChoice[] =
    metaKind === 'folder'
      ? kind.childKinds
          .filter((child) => child !== kind || child.name !== 'RootFolder')
          .map((child) => ({ kind: child }))
      : [...new Set(roles)].map((role) => ({ kind: role.kind, role }));
  return parts
    .filter((part) => part.kind.metaKind !== 'connection')
    .sort((a, b) => (sort === 'paradigm' ? 0 : partLabel(a).localeCompare(partLabel(b))));
}

/** The name, with a number after it if one of the others has it already. */
export function freeName(others: readonly { readonly name: string }[], wanted: string): string {
  const taken = new Set(others.map((other) => other.name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}

/** Creates a part, with no position and a name that no sibling has, and selects it. */
export function addPart(workspace: Workspace, container: GmeObject, part: PartChoice): GmeObject | undefined {
  const label = partLabel(part);
  const name = freeName(container.children, label);
  const object = workspace.edit(text(workspace).add(label), () =>
    container.create((part.role ?? part.kind).name, { name }),
  );
  if (object) workspace.select([object]);
  return object;
}
