import { EditError } from '../errors/index.js';
import { describe, libraryOf, type ObjectRecord } from '../store/record.js';
import { unwritableCharacter } from '../xml/index.js';

// Each rule gives the reason for a refusal, or undefined. Menus ask the same rules that edits obey.

export type Refusal = string | undefined;

export function refuseIf(refusal: Refusal): void {
  if (refusal !== undefined) throw new EditError(refusal);
}

export function existenceRefusal(record: ObjectRecord): Refusal {
  return record.exists ? undefined : `${describe(record)} has been deleted.`;
}

/** Changing the object's name, attributes, registry or relations. */
export function editRefusal(record: ObjectRecord): Refusal {
  return (
    existenceRefusal(record) ??
    libraryRefusal(record, libraryOf(record)) ??
    (record.readOnly ? `${describe(record)} is read-only.` : undefined)
  );
}

/** Adding a child. */
export function createRefusal(parent: ObjectRecord): Refusal {
  if (parent.metaKind !== 'model' && parent.metaKind !== 'folder') {
    return `${describe(parent)} cannot contain objects.`;
  }
  const instance = `${describe(parent)} is an instance, so its contents come from its type. Edit the type instead.`;
  return editRefusal(parent) ?? (parent.instance ? instance : undefined);
}

/** Taking the object out of its parent. A library's root folder belongs to the project that holds it. */
export function leaveRefusal(record: ObjectRecord, verb: 'deleted' | 'moved'): Refusal {
  if (!record.exists) return existenceRefusal(record);
  if (!record.parent) return `The root folder cannot be ${verb}.`;
  if (record.inherited && record.parent.base) {
    return `${describe(record)} is inherited from ${describe(record.parent.base)} and can be ${verb} only there.`;
  }
  return libraryRefusal(record, libraryOf(record.parent));
}

export function deleteRefusal(record: ObjectRecord): Refusal {
  return (
    leaveRefusal(record, 'deleted') ?? (record.readOnly ? `${describe(record)} is read-only.` : undefined)
  );
}

export function libraryRefusal(record: ObjectRecord, library: ObjectRecord | undefined): Refusal {
  return (
    library && `${describe(record)} belongs to the library "${library.name}", which cannot be edited here.`
  );
}

/** Refuses text that could not be saved. */
export function textRefusal(text: unknown, what: string): Refusal {
  if (typeof text !== 'string') return `${what} must be text.`;
  const character = unwritableCharacter(text);
  return character && `${what} cannot hold the character ${character}, because XML files cannot.`;
}

/** Lists names in a message, cutting a long list short. */
export function listNames(names: readonly string[], conjunction = 'or'): string {
  const unique = [...new Set(names)];
  const shown = unique.length > 7 ? [...unique.slice(0, 6), `${unique.length - 6} more`] : unique;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}
