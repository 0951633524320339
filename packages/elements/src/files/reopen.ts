import {
  readProject,
  upgradeProject,
  writeProject,
  type UpgradeRules,
  type Paradigm,
  type Project,
} from '@gme/core';

/** The same content under another version of its language. Unsaved edits stay, and stay unsaved. */
export function reopen(project: Project, paradigm: Paradigm, rules?: UpgradeRules): Project {
  return project.modified || (rules && project.savedParadigm.guid !== paradigm.guid)
    ? upgradeProject(project, paradigm, rules).project
    : readProject(writeProject(project, 'xme'), { paradigm });
}

/** It was saved with another generation of the language that it is open with. */
export function isOutdated({ paradigm, savedParadigm, paradigmIsInferred }: Project): boolean {
  return (
    !paradigmIsInferred &&
    savedParadigm.name === paradigm.name &&
    savedParadigm.guid.toLowerCase() !== paradigm.guid.toLowerCase()
  );
}

export function upToDate(project: Project, rules: UpgradeRules): Project {
  return isOutdated(project) ? upgradeProject(project, project.paradigm, rules).project : project;
}
