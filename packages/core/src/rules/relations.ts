import type { Kind, Role, TargetPath } from '../paradigm/index.js';
import { derivesFrom, describe, endsOf, type ObjectRecord } from '../store/record.js';
import { listNames, type Refusal } from './access.js';

export interface EndPoint {
  readonly target: ObjectRecord;
  readonly references: readonly ObjectRecord[];
}

/** The roles from below `model` down to `record`, or undefined when it does not lie inside. */
function rolePath(model: ObjectRecord, record: ObjectRecord): string[] | undefined {
  const roles: string[] = [];
  for (let step: ObjectRecord | undefined = record; step !== model; step = step.parent) {
    if (!step) return undefined;
    roles.push(step.role?.name ?? step.kindName);
  }
  return roles.length > 0 ? roles.reverse() : undefined;
}

/** The path by which joints know an end, or undefined when the end cannot be reached from `model`. */
export function endPath(model: ObjectRecord, { target, references }: EndPoint): string[] | undefined {
  if (references.length === 0) return rolePath(model, target);
  if (references.some((each, index) => index > 0 && references[index - 1]!.target !== each)) return undefined;
  const referred = references.at(-1)!.target;
  const outer = rolePath(model, references[0]!);
  const inner = referred && rolePath(referred, target);
  return outer && inner && [...outer, ...inner];
}

const pathSets = /* @__PURE__ */ new WeakMap<readonly TargetPath[], Set<string>>();

function allows(paths: readonly TargetPath[], path: readonly string[]): boolean {
  let known = pathSets.get(paths);
  if (!known) pathSets.set(paths, (known = new Set(paths.map((each) => each.join(' ')))));
  return known.has(path.join(' '));
}

export function mayRefer(kind: Kind, target: ObjectRecord): boolean {
  return kind.targets.some((path) => {
    let step: ObjectRecord | undefined = target;
    for (let index = path.length - 1; index > 0; index--) {
      step = step?.role?.name === path[index] ? step?.parent : undefined;
    }
    return step?.kindName === path[0] && target.metaKind !== 'folder';
  });
}

export function targetRefusal(reference: ObjectRecord, target: ObjectRecord | undefined): Refusal {
  if (!target || mayRefer(reference.kind, target)) return undefined;
  const legal = listNames(reference.kind.targets.map((path) => path.join('/')));
  return `${describe(reference)} cannot refer to ${describe(target)}.${legal && ` It refers to ${legal}.`}`;
}

/** GME cannot load a project whose references form a loop. Calls that share `verdicts` walk a chain once. */
export function loopRefusal(reference: ObjectRecord, verdicts?: Map<ObjectRecord, boolean>): Refusal {
  if (!reference.target?.target || !reference.referrers) return undefined;
  const chain = new Set<ObjectRecord>();
  let step: ObjectRecord | undefined = reference;
  for (; step && !verdicts?.has(step) && !chain.has(step); step = step.target) chain.add(step);
  let isInLoop = false;
  for (const each of chain) verdicts?.set(each, (isInLoop ||= each === step));
  const loops = verdicts?.get(reference) ?? step === reference;
  return loops ? `${describe(reference)} would lead back to itself.` : undefined;
}

/** A derived reference may only narrow its base's target. */
export function redirectionRefusal(reference: ObjectRecord): Refusal {
  const expected = reference.base?.target;
  if (!expected || (reference.target && derivesFrom(reference.target, expected))) return undefined;
  return `${describe(reference)} is derived, so it must refer to ${describe(expected)} or to a subtype or instance of it.`;
}

export function memberRefusal(set: ObjectRecord, member: ObjectRecord): Refusal {
  const path = rolePath(set.parent!, member);
  if (!path)
    return `${describe(member)} lies outside ${describe(set.parent!)}, so ${describe(set)} cannot hold it.`;
  return allows(set.kind.targets, path) ? undefined : `${describe(set)} cannot hold ${describe(member)}.`;
}

function joins(kind: Kind, src: readonly string[], dst: readonly string[]): boolean {
  return kind.joints.some((joint) => allows(joint.src, src) && allows(joint.dst, dst));
}

export function connectionRoles(model: ObjectRecord, src: EndPoint, dst: EndPoint): Role[] {
  const from = endPath(model, src);
  const to = endPath(model, dst);
  return from && to ? model.kind.roles.filter((role) => joins(role.kind, from, to)) : [];
}

/** Why none of `kinds` can join the two ends in `model`. */
export function endsRefusal(
  model: ObjectRecord,
  kinds: readonly Kind[],
  src: EndPoint,
  dst: EndPoint,
): Refusal {
  const from = endPath(model, src);
  const to = endPath(model, dst);
  if (!from || !to)
    return `${describe((from ? dst : src).target)} cannot be reached from ${describe(model)}.`;
  if (kinds.some((kind) => joins(kind, from, to))) return undefined;
  if (kinds.length === 0) return `${describe(model)} holds no connections.`;
  const subject = kinds.length === 1 ? `${kinds[0]!.displayName} cannot` : 'No connection can';
  const [source, destination] = [describe(src.target), describe(dst.target)];
  if (kinds.some((kind) => joins(kind, to, from))) {
    return `${subject} run from ${source} to ${destination}, only the other way round.`;
  }
  const joints = kinds.flatMap((kind) => kind.joints);
  if (!joints.some((joint) => allows(joint.src, from))) return `${subject} start at ${source} here.`;
  if (!joints.some((joint) => allows(joint.dst, to))) return `${subject} end at ${destination} here.`;
  return `${subject} run from ${source} to ${destination}.`;
}

/** Whether every end can still be reached from the connection's model. */
export function isIntact(connection: ObjectRecord): boolean {
  return endsOf(connection).every((end) => endPath(connection.parent!, end));
}

/** Why the paradigm does not allow the record's target, members or ends. */
export function relationRefusal(record: ObjectRecord): Refusal {
  if (record.metaKind === 'reference') return targetRefusal(record, record.target);
  for (const member of record.members?.keys() ?? []) {
    const refusal = memberRefusal(record, member);
    if (refusal) return refusal;
  }
  if (record.metaKind !== 'connection') return undefined;
  if (!record.src || !record.dst || record.otherEnds) {
    return `${describe(record)} does not have exactly one source and one destination.`;
  }
  return endsRefusal(record.parent!, [record.kind], record.src, record.dst);
}
