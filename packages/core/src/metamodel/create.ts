import { createProject, type Project } from '../project/index.js';
import { metaGme } from './metagme/language.js';

/** A new metamodel with one empty sheet. Its name is that of the language. */
export function createMetamodel(name: string): Project {
  const metamodel = createProject(metaGme(), { name });
  metamodel.root.create('ParadigmSheet', { name: 'Sheet' });
  metamodel.clearHistory();
  metamodel.markSaved();
  return metamodel;
}
