import type { Project } from '../project/project.js';
import type { ProjectInfo } from '../store/data.js';
import { childrenOf, compareText, pathOf, type ObjectRecord } from '../store/record.js';
import { describeFields, FieldComparison, fieldDifference, isLayout } from './fields.js';
import { Matching } from './matching.js';
import type { Difference, DiffPlace, FieldDifference, ProjectDiff } from './types.js';

/** The dates and the project's GUID are left out: GME renews them whenever it saves. */
const PROPERTIES = [
  'name',
  'version',
  'author',
  'comment',
  'paradigmName',
  'paradigmVersion',
  'paradigmGuid',
] as const;

/**
 * Lists what was added, removed, moved, renamed and changed between two versions of a project, by identity.
 * `undefined` stands for a version that does not exist. Neither project is changed.
 */
export function diffProjects(before: Project | undefined, after: Project | undefined): ProjectDiff {
  if (before === after) return { project: [], changes: [], layout: [] };
  const matching = new Matching(before?.store, after?.store);
  const comparison = before && after && new FieldComparison(matching, before.store, after.store);
  const changes: Difference[] = [];
  const layout: Difference[] = [];
  for (const record of matching.before) {
    if (isOutermostSingle(record, matching) && !record.inherited)
      changes.push(single('removed', record, matching));
  }
  for (const record of matching.after) {
    const old = matching.partnerOf(record);
    if (!old) {
      const isOwnWork = (): boolean => !record.inherited || singlesIn(record, matching).some(hasOverrides);
      if (isOutermostSingle(record, matching) && isOwnWork()) changes.push(single('added', record, matching));
      continue;
    }
    const isInherited = old.inherited && record.inherited;
    if (!isInherited && !matching.same(old.parent, record.parent))
      changes.push(paired('moved', old, record, []));
    const followsBase = old.name === old.base?.name && record.name === record.base?.name;
    if (old.name !== record.name && !followsBase) changes.push(paired('renamed', old, record, []));
    const fields = comparison!.compare(old, record);
    const [placing, others] = [fields.filter(isLayout), fields.filter((field) => !isLayout(field))];
    if (others.length > 0) changes.push(paired('changed', old, record, others));
    if (placing.length > 0) layout.push(paired('changed', old, record, placing));
  }
  return {
    project: propertyDifferences(before?.store.info, after?.store.info),
    changes: changes.sort(byPath),
    layout: layout.sort(byPath),
  };
}

function propertyDifferences(
  before: ProjectInfo | undefined,
  after: ProjectInfo | undefined,
): FieldDifference[] {
  return PROPERTIES.flatMap((key) => {
    const [old, text] = [before, after]
      .map((info) => info?.[key] || undefined)
      .map((value) => (key === 'paradigmGuid' ? value?.toUpperCase() : value));
    return old === text ? [] : [fieldDifference('project', key, { text: old }, { text })];
  });
}

/** Whether only one version has the object, while its parent is in both or is the root folder. */
function isOutermostSingle(record: ObjectRecord, matching: Matching): boolean {
  const { parent } = record;
  return !!parent && !matching.partnerOf(record) && (!parent.parent || !!matching.partnerOf(parent));
}

/** The object, and what came or went inside it. What was moved in or out does not count. */
function singlesIn(record: ObjectRecord, matching: Matching): ObjectRecord[] {
  const found = [record];
  for (const each of found)
    for (const child of childrenOf(each)) if (!matching.partnerOf(child)) found.push(child);
  return found;
}

function hasOverrides(record: ObjectRecord): boolean {
  const isRelation = record.metaKind === 'reference' || record.metaKind === 'set';
  return (
    !record.inherited ||
    record.name !== record.base?.name ||
    !!record.attributes?.size ||
    (isRelation && !record.bound)
  );
}

function single(type: 'added' | 'removed', record: ObjectRecord, matching: Matching): Difference {
  const side = type === 'added' ? 'after' : 'before';
  return {
    type,
    kind: record.kindName,
    metaKind: record.metaKind,
    [side]: placeOf(record),
    fields: describeFields(record, side),
    contents: singlesIn(record, matching).length - 1,
  };
}

function paired(
  type: Difference['type'],
  before: ObjectRecord,
  after: ObjectRecord,
  fields: FieldDifference[],
): Difference {
  const { kindName: kind, metaKind } = after;
  return { type, kind, metaKind, before: placeOf(before), after: placeOf(after), fields };
}

function placeOf(record: ObjectRecord): DiffPlace {
  return { id: record.id, guid: record.guid, name: record.name, path: pathOf(record) };
}

function byPath(first: Difference, second: Difference): number {
  return compareText((first.after ?? first.before)!.path, (second.after ?? second.before)!.path);
}
