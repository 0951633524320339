import { loadParadigm, type Paradigm, type Project } from '@gme/core';
import type { LiveLanguage } from '@gme/core/metamodel';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { setProblems, type ProblemEntry } from '../problems/sources.js';
import type { Feature, Workspace } from '../workspace/workspace.js';

// This is all of metamodeling that a page loads before it meets a metamodel.

/** The language that a workspace's metamodel defines. */
export interface MetamodelState {
  language?: LiveLanguage | undefined;
  loading?: Promise<void>;
}

/** What the compiler said of the metamodel that each paradigm came from. */
const diagnosticsOf = new WeakMap<Paradigm, ProblemEntry[]>();

export function isMetamodel(project: Project | undefined): project is Project {
  return project?.paradigm.name === 'MetaGME';
}

export function metamodelState(workspace: Workspace): MetamodelState {
  return workspace.state(metamodelState, () => ({}));
}

/** Reads a paradigm or a metamodel. Projects in that language list the metamodel's errors among their problems. */
export async function loadLanguage(content: Uint8Array): Promise<Paradigm> {
  const found: ProblemEntry[] = [];
  const paradigm = await loadParadigm(content, {
    // The object is in another project, so it cannot be revealed.
    onDiagnostic({ severity, message, object }) {
      if (severity === 'error')
        found.push({ severity, message, details: [`${object.project.name}/${object.path}`] });
    },
  });
  diagnosticsOf.set(paradigm, found);
  return paradigm;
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
