import type { ConstraintManager, DefinitionEntry, ManagedConstraint } from '@gme/ocl';
import type { Fields } from './draft.js';

/** A line of the browser. A new constraint has only a draft. */
export interface Entry {
  /** The same before and after an edit that keeps the name. */
  readonly key: string;
  readonly name: string;
  readonly kindName?: string;
  readonly constraint?: ManagedConstraint;
  readonly definition?: DefinitionEntry;
}

const sorted = new WeakMap<readonly ManagedConstraint[], ManagedConstraint[]>();

function byKindAndName(one: ManagedConstraint, other: ManagedConstraint): number {
  return one.kindName.localeCompare(other.kindName) || one.name.localeCompare(other.name);
}

export function keyOf({ source, library, fullName }: ManagedConstraint): string {
  return `${source} ${library?.id ?? ''} ${fullName}`;
}

/** New ones, the project's own, the libraries', the paradigm's, and then its definitions. */
export function entriesOf(manager: ConstraintManager, drafts: ReadonlyMap<string, Fields>): Entry[] {
  const keys = new Set<string>();
  const { constraints } = manager;
  if (!sorted.has(constraints)) sorted.set(constraints, constraints.toSorted(byKindAndName));
  const stored = (['user', 'library', 'paradigm'] as const)
    .flatMap((source) => sorted.get(constraints)!.filter((each) => each.source === source))
    .map((constraint, index): Entry => {
      // A paradigm may use one name twice.
      const key = keys.has(keyOf(constraint)) ? `${keyOf(constraint)} ${index}` : keyOf(constraint);
      keys.add(key);
      return { key, name: constraint.name, kindName: constraint.kindName, constraint };
    });
  const fresh = [...drafts]
    .filter(([key]) => !keys.has(key))
    .map(([key, { name, kind }]): Entry => ({ key, name, kindName: kind }));
  const definitions = manager.definitions.map((definition, index): Entry => ({
    key: `definition ${index}`,
    name: definition.name,
    definition,
  }));
  return fresh.concat(stored, definitions);
}
