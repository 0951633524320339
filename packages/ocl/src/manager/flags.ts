import type { GmeObject } from '@gme/core';
import type { ManagedConstraint } from './constraint.js';

export function flagKey(fullName: string): string {
  return `ConstraintEnabling/${fullName}`;
}

function liesIn(object: GmeObject, library: GmeObject): boolean {
  for (let inner = object.library; inner; inner = inner.parent?.library) if (inner === library) return true;
  return false;
}

/** Whether the constraint is about this object at all, whatever the flag. */
export function reaches({ kind, source, library }: ManagedConstraint, object: GmeObject): boolean {
  if (object.kind !== kind) return false;
  if (source === 'paradigm') return true;
  const home = object.library;
  return !home || (library !== undefined && (liesIn(object, library) || liesIn(library, home)));
}

export function isEnabled(constraint: ManagedConstraint, object: GmeObject): boolean {
  if (!reaches(constraint, object)) return false;
  if (constraint.critical && constraint.source === 'paradigm') return true;
  const flag = object.registry.get(flagKey(constraint.fullName));
  return flag === 'yes' || (flag !== 'no' && constraint.enabledByDefault);
}

export function refusalToFlag(constraint: ManagedConstraint, object: GmeObject): string | undefined {
  const { name, critical, source } = constraint;
  if (!reaches(constraint, object)) return `${name} does not apply to "${object.name}".`;
  if (critical && source === 'paradigm') return `${name} is critical, so it is always on.`;
  if (critical && source === 'library' && isEnabled(constraint, object))
    return `${name} is a library's critical constraint, so it stays on.`;
  return object.refusalTo('edit');
}
