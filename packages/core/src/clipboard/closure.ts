import { endsOf, subtree, usersOf, type ObjectRecord } from '../store/record.js';

/** What a copy needs in a project that has nothing of its own. */
export interface Closure {
  /** The selection, with the siblings that it depends on and the connections among all those. */
  readonly selection: ObjectRecord[];
  /** The root objects around all other dependencies, whole. */
  readonly support: ObjectRecord[];
}

function dependenciesOf(record: ObjectRecord): ObjectRecord[] {
  const ends = endsOf(record).flatMap((end) => [end.target, ...end.references]);
  return [record.base, record.target, ...(record.members?.keys() ?? []), ...ends].filter(
    (each) => each !== undefined,
  );
}

/** The record itself or its nearest ancestor that `fits`. */
function climb(record: ObjectRecord, fits: (step: ObjectRecord) => boolean): ObjectRecord | undefined {
  for (let step: ObjectRecord | undefined = record; step; step = step.parent) if (fits(step)) return step;
  return undefined;
}

export function closureOf(records: readonly ObjectRecord[]): Closure {
  const selection = new Set(records);
  const models = new Set(
    records.map(({ parent }) => parent).filter((parent) => parent?.metaKind === 'model'),
  );
  const isSelected = (record: ObjectRecord): boolean =>
    climb(record, (step) => selection.has(step)) !== undefined;
  const support = new Set<ObjectRecord>();
  const addSupport = (record: ObjectRecord): unknown =>
    support.add(climb(record, (step) => step.parent?.metaKind === 'folder')!);

  for (const root of selection) {
    for (const record of subtree(root)) {
      for (const dependency of dependenciesOf(record).filter((each) => !isSelected(each))) {
        const sibling = climb(dependency, (step) => models.has(step.parent));
        if (sibling) selection.add(sibling);
        else addSupport(dependency);
      }
      for (const user of usersOf(record)) {
        const isBetween = endsOf(user).every((end) => isSelected(end.references[0] ?? end.target));
        if (user.metaKind === 'connection' && models.has(user.parent) && isBetween) selection.add(user);
      }
    }
  }
  for (const root of support) for (const record of subtree(root)) dependenciesOf(record).forEach(addSupport);
  return { selection: [...selection], support: [...support] };
}
