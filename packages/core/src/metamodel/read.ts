import { readProject } from '../formats/index.js';
import type { Project } from '../project/index.js';
import { metaGme } from './metagme/language.js';

/** Opens a project under the built-in MetaGME, whichever version saved it. Any other gets an inferred paradigm. */
export function readMetamodel(source: string | Uint8Array): Project {
  const read = (oldSheets: boolean): Project =>
    readProject(source, {
      paradigm: ({ name }) => (name === 'MetaGME' ? metaGme({ oldSheets }) : undefined),
    });
  const project = read(false);
  const isOld = project.objectsOfKind('ParadigmSheet').some((sheet) => sheet.attributes.length > 0);
  return isOld && !project.paradigmIsInferred ? read(true) : project;
}
