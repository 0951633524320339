import type { GmeObject, Project } from '../index.js';

const ids = (objects: Iterable<GmeObject>) => [...new Set([...objects].map(({ id }) => id))].sort().join();

function derivesFrom(object: GmeObject | undefined, base: GmeObject): boolean {
  while (object && object !== base) object = object.base;
  return object === base;
}

/** What is wrong with a project that only checked edits have built. Empty when it is well formed. */
export function brokenInvariants(project: Project): string[] {
  const all = [...project.objects()];
  const faults = project.problems.map(({ message, path }) => `${path}: ${message}`);
  if (all.length !== project.size) faults.push('the tree and the id table differ');

  const rebuilt = new Map<string, GmeObject[]>();
  const note = (index: string, target: GmeObject | undefined, user: GmeObject) => {
    if (!target) return;
    if (!target.exists) faults.push(`${user.path} points to a deleted object`);
    rebuilt.set(`${index} ${target.id}`, [...(rebuilt.get(`${index} ${target.id}`) ?? []), user]);
  };
  for (const object of all) {
    note('derived', object.base, object);
    note('referrers', object.target, object);
    for (const member of object.members) note('sets', member, object);
    for (const end of [object.src, object.dst]) {
      note('connections', end?.target, object);
      for (const reference of end?.references ?? []) note('connectionsThrough', reference, object);
    }
  }
  for (const kind of project.paradigm.kinds) {
    if (ids(project.objectsOfKind(kind.name)) !== ids(all.filter((each) => each.kind === kind)))
      faults.push(`kind index ${kind.name}`);
  }
  for (const object of all) {
    const fault = (what: string) => faults.push(`${object.path} (${object.kind.name}): ${what}`);
    for (const index of ['derived', 'referrers', 'sets', 'connections', 'connectionsThrough'] as const) {
      if (ids(object[index]) !== ids(rebuilt.get(`${index} ${object.id}`) ?? [])) fault(`index ${index}`);
    }
    mirrorFaults(object).forEach(fault);
  }
  return faults;
}

function mirrorFaults(object: GmeObject): string[] {
  const { base, parent } = object;
  const faults: string[] = [];
  const check = (holds: unknown, what: string) => holds || faults.push(what);
  check(
    !parent?.isInstance || (object.isInherited && object.isInstance),
    'an instance holds an object of its own',
  );
  if (!base) {
    check(!object.isInherited && !object.isInstance && !object.isBound, 'flags without a base');
    return faults;
  }
  check(object.kind === base.kind, 'another kind than its base');
  check(!base.isInstance || object.isInstance, 'a subtype of an instance');
  check(
    !object.isInherited || (base.parent === parent?.base && object.role === base.role),
    'not where its base is',
  );
  const inherited = object.children.filter((child) => child.isInherited);
  check(
    inherited.length === base.children.length &&
      ids(inherited.map((child) => child.base!)) === ids(base.children),
    'its children do not mirror the base',
  );
  if (base.target) check(derivesFrom(object.target, base.target), 'its target does not narrow the base');
  if (!object.isBound) return faults;
  check(base.target || !object.target, 'bound, but its base is null');
  for (const name of ['src', 'dst'] as const) {
    if (base[name])
      check(derivesFrom(object[name]?.target, base[name].target), `its ${name} does not follow the base`);
  }
  check(
    object.members.every((member) => base.members.some((each) => derivesFrom(member, each))),
    'a member that the base lacks',
  );
  if (object.isInherited)
    check(object.members.length === base.members.length, 'a member of the base is missing');
  return faults;
}
