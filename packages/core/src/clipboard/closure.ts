import { EditError } from '../errors/index.js';
import { listNames } from '../rules/access.js';
import { endsOf, NONE, subtree, usersOf, type EndName, type ObjectRecord } from '../store/record.js';

/** What a copy needs in a project that has nothing of its own. */
export interface Closure {
  /** The selection, with the siblings that it leads to and the connections among all those. */
  readonly selection: ObjectRecord[];
  /** The root objects around all else that it leads to, whole. */
  readonly support: ObjectRecord[];
}

/**
 * What a closure can follow from an object: a reference's `targets`, a set's `members` and a derived object's
 * `bases`; the same backwards, as `referrers`, `sets` and `derived`; and the `outgoing` and `incoming` connections
 * in the selection's own model.
 */
export type ClosureRelation =
  'targets' | 'members' | 'bases' | 'referrers' | 'sets' | 'derived' | 'outgoing' | 'incoming';

export const DEPENDENCIES: readonly ClosureRelation[] = ['targets', 'members', 'bases'];

function connectionsAt(record: ObjectRecord, name: EndName): ObjectRecord[] {
  return usersOf(record).filter((user) => (user[name]?.references[0] ?? user[name]?.target) === record);
}

const FOLLOW = /* @__PURE__ */ new Map<ClosureRelation, (record: ObjectRecord) => Iterable<ObjectRecord>>([
  ['targets', ({ target }) => (target ? [target] : NONE)],
  ['members', ({ members }) => members?.keys() ?? NONE],
  ['bases', ({ base }) => (base ? [base] : NONE)],
  ['referrers', ({ referrers }) => referrers ?? NONE],
  ['sets', ({ sets }) => sets ?? NONE],
  ['derived', ({ derived }) => derived ?? NONE],
  ['outgoing', (record) => connectionsAt(record, 'src')],
  ['incoming', (record) => connectionsAt(record, 'dst')],
]);

/** The record itself or its nearest ancestor that `fits`. */
function climb(record: ObjectRecord, fits: (step: ObjectRecord) => boolean): ObjectRecord | undefined {
  for (let step: ObjectRecord | undefined = record; step; step = step.parent) if (fits(step)) return step;
  return undefined;
}

/** The record itself or its ancestor that lies directly in a folder. */
export function rootObjectAround(record: ObjectRecord): ObjectRecord {
  return climb(record, (step) => step.parent?.metaKind === 'folder')!;
}

export function closureOf(records: readonly ObjectRecord[], relations: readonly ClosureRelation[]): Closure {
  const unknown = relations.find((relation) => !FOLLOW.has(relation));
  if (unknown !== undefined)
    throw new EditError(`A closure follows ${listNames([...FOLLOW.keys()])}, not "${unknown}".`);
  const selection = new Set(records);
  const models = new Set(
    records.map(({ parent }) => parent).filter((parent) => parent?.metaKind === 'model'),
  );
  const isSelected = (record: ObjectRecord): boolean =>
    climb(record, (step) => selection.has(step)) !== undefined;
  const support = new Set<ObjectRecord>();
  const addSupport = (record: ObjectRecord): unknown => support.add(rootObjectAround(record));
  /** A connection always leads to its ends, since it cannot be without them. */
  const leadsFrom = (record: ObjectRecord, followed: readonly ClosureRelation[]): ObjectRecord[] => [
    ...followed.flatMap((relation) =>
      [...FOLLOW.get(relation)!(record)].filter(
        (each) => (relation !== 'outgoing' && relation !== 'incoming') || models.has(each.parent),
      ),
    ),
    ...endsOf(record).flatMap(({ target, references }) =>
      // A port behind a reference lies in the reference's target.
      references[0] && !followed.includes('targets') ? [references[0]] : [target, ...references],
    ),
  ];

  // What was reached in another place is followed further. The model around it only brings what it depends on.
  const reached = new Set(selection);
  for (const root of reached) {
    for (const record of subtree(root)) {
      for (const next of leadsFrom(record, relations).filter((each) => !isSelected(each))) {
        const sibling = selection.has(root) ? climb(next, (step) => models.has(step.parent)) : undefined;
        if (sibling) selection.add(sibling);
        else addSupport(next);
        reached.add(sibling ?? next);
      }
      for (const user of usersOf(record)) {
        const isBetween = endsOf(user).every((end) => isSelected(end.references[0] ?? end.target));
        if (user.metaKind !== 'connection' || !models.has(user.parent) || !isBetween) continue;
        selection.add(user);
        reached.add(user);
      }
    }
  }
  const dependencies = relations.filter((relation) => DEPENDENCIES.includes(relation));
  for (const root of support)
    for (const record of subtree(root)) leadsFrom(record, dependencies).forEach(addSupport);
  return { selection: [...selection], support: [...support] };
}
