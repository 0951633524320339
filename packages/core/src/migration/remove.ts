import { withCascade } from '../edits/cascade.js';
import { GmeError } from '../errors/index.js';
import type { GmeObject } from '../project/object.js';
import { openProject, projectData } from '../project/open.js';
import type { Project } from '../project/project.js';
import type { ProjectData } from '../store/data.js';
import { outermost } from '../store/record.js';
import type { ChangeList } from './report.js';
import type { RuleBook } from './rules.js';

function reasonToRemove({ kind, role, parent }: GmeObject, rules: RuleBook): string | undefined {
  if (!parent) {
    if (rules.find('kinds', kind.name)?.to === null)
      throw new GmeError('No rule can remove the root folder.');
    return undefined;
  }
  if (rules.find('kinds', kind.name)?.to === null)
    return `The kind ${kind.name} is removed, with its objects.`;
  if (!role || rules.find('roles', role.name, parent.kind.name)?.to !== null) return undefined;
  return `The role ${role.name} of ${parent.kind.name} is removed, with its objects.`;
}

/** The project's data without the objects that rules remove, or what a delete of those would take along. */
export function withoutRemovedObjects(project: Project, rules: RuleBook, changes: ChangeList): ProjectData {
  const removed = new Set<string>();
  for (const object of project.objects()) {
    const reason = reasonToRemove(object, rules);
    if (reason === undefined) continue;
    changes.note(object.id, reason, true);
    removed.add(object.id);
  }
  if (removed.size === 0) return projectData(project);

  // A language changes under libraries and read-only objects too, so this goes below the rules of access.
  const copy = openProject(projectData(project), { paradigm: project.paradigm });
  const roots = outermost(Array.from(removed, (id) => copy.store.get(id)));
  copy.transact('Upgrade', () =>
    withCascade(copy.store, (cascade) => cascade.destroy(roots), { revert: true, rewire: true }),
  );

  for (const object of project.objects()) {
    if (removed.has(object.id)) continue;
    const after = copy.object(object.id);
    const note = (what: string): void =>
      changes.note(object.id, `${object.kind.name} objects ${what}.`, true);
    if (!after) note('are deleted with what holds them, what they connect or what they derive from');
    else if (object.target && !after.target) note('lose their removed targets');
    else if (object.members.length > after.members.length) note('lose their removed members');
  }
  return projectData(copy);
}
