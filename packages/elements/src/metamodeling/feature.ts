import { type Project } from '@gme/core';
import type { LiveLanguage } from '@gme/core/metamodel';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { diagnosticsOf } from '../files/language.js';
import { setProblems } from '../problems/sources.js';
import type { Feature, Workspace } from '../workspace/workspace.js';

// This is all of metamodeling that a page loads before it meets a metamodel.

/** The language that a workspace's metamodel defines. */
export interface MetamodelState {
  language?: LiveLanguage | undefined;
  loading?: Promise<void>;
}

export function isMetamodel(project: Project | undefined): project is Project {
  return project?.paradigm.name === 'MetaGME';
}

export function metamodelState(workspace: Workspace): MetamodelState {
  return workspace.state(metamodelState, () => ({}));
}

export const metamodelFeature: Feature = {
  activate(workspace, project) {
    const ended = new AbortController();
    setProblems(workspace, 'MetaGME', diagnosticsOf.get(project.paradigm) ?? []);
    if (isMetamodel(project)) {
      metamodelState(workspace).loading = import('./support.js')
        .then(({ supportMetamodel }) => supportMetamodel(workspace, project, ended.signal))
        .catch((error) => workspace.fail(error));
    }
    return () => {
      ended.abort();
      setProblems(workspace, 'MetaGME', []);
    };
  },
  loading: (workspace) => metamodelState(workspace).loading,
};

/**
 * Keeps an element's project in the language that a metamodel defines, while that is edited. An element without
 * a project gets a new one. Disposing of the result ends it.
 */
export async function followMetamodel(element: WorkspaceElement, metamodel: Project): Promise<LiveLanguage> {
  const [{ FollowedLanguage }] = await Promise.all([import('./follow.js'), element.ready]);
  return new FollowedLanguage(element, metamodel);
}
