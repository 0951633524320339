import {
  applyChanges,
  readProject,
  upgradeProject,
  writeProject,
  type Change,
  type ChangeSet,
  type UpgradeRules,
  type Project,
} from '@gme/core';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { isOutdated } from '../files/reopen.js';
import type { Draft, Entries } from './store.js';

export interface Rebuilt {
  /** The project before the unsaved edits. */
  readonly base: Project;
  readonly changes: readonly Change[];
}

function changesOf(entries: Entries): Change[] {
  return entries.flatMap((entry) => (JSON.parse(entry) as ChangeSet).changes);
}

/** Reads a draft under the host's paradigm of that name. Throws if it is damaged. */
export function rebuild(host: WorkspaceElement, { savedCount }: Draft, entries: Entries): Rebuilt {
  const open = host.project;
  const base = readProject(entries[0]!, {
    paradigm: (saved) =>
      open && !open.paradigmIsInferred && [open.paradigm.name, open.savedParadigm.name].includes(saved.name)
        ? open.paradigm
        : host.loader.findParadigm?.(saved),
  });
  applyChanges(base, changesOf(entries.slice(1, savedCount + 1)), { origin: 'remote' });
  return { base, changes: changesOf(entries.slice(savedCount + 1)) };
}

/** Carries a draft from before a change of the language over by the host's rules. */
export function upgraded({ base, changes }: Rebuilt, rules: UpgradeRules | undefined): Rebuilt {
  if (!rules || !isOutdated(base)) return { base, changes };
  applyChanges(base, changes, { origin: 'remote' });
  const { project } = upgradeProject(base, base.paradigm, rules);
  // The edits are in it already. Stamping it with its language is left as the change that hosts hear of and store.
  const { guid } = project.paradigm;
  applyChanges(project, [{ op: 'project', key: 'paradigmGuid', before: guid, after: '' }], {
    origin: 'remote',
  });
  return { base: project, changes: [{ op: 'project', key: 'paradigmGuid', before: '', after: guid }] };
}

export function isSame(a: Project, b: Project): boolean {
  return a.guid === b.guid && a.size === b.size && writeProject(a, 'json') === writeProject(b, 'json');
}

/** True when the open project has the draft's edits already, as with a host that stores every change. */
export function isKnown(host: WorkspaceElement, draft: Draft, entries: Entries): boolean {
  if (host.project?.name !== draft.title) return false;
  try {
    const { base, changes } = rebuild(host, draft, entries);
    applyChanges(base, changes, { origin: 'remote' });
    return isSame(base, host.project);
  } catch {
    // Restoring it tells the user what is wrong.
    return false;
  }
}
