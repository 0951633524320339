import { readProject, upgradeProject, writeProject, type Paradigm, type Project } from '@gme/core';

/** The same content under another version of its language. Unsaved edits stay, and stay unsaved. */
export function reopen(project: Project, paradigm: Paradigm): Project {
  return project.modified
    ? upgradeProject(project, paradigm).project
    : readProject(writeProject(project, 'xme'), { paradigm });
}
