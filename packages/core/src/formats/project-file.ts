import { GmeError } from '../errors/index.js';
import type { AnyLanguage, Language, Paradigm } from '../paradigm/index.js';
import { projectData } from '../project/open.js';
import type { Project } from '../project/project.js';
import { finish } from '../steps/steps.js';
import type { ProjectData } from '../store/data.js';
import { openContents, readContents, type FileContents } from './contents.js';
import { writeJson } from './json.js';
import { unstatedParts } from './unstated.js';
import { writeXme } from './write-xme.js';

export type ProjectFormat = 'xme' | 'json';

export interface ReadProjectOptions<L extends Language = AnyLanguage> {
  /**
   * The paradigm, or a function that finds it by what the file names. Without one, a paradigm is inferred from
   * the project's contents.
   */
  readonly paradigm?: Paradigm<L> | ((saved: Project['savedParadigm']) => Paradigm<L> | undefined);
}

/**
 * Opens an `.xme` or JSON project, told apart by content. What the paradigm does not know is kept and listed in
 * `project.problems`. Throws a `ReadError` for a file that is not a whole project.
 */
export function readProject<L extends Language = AnyLanguage>(
  source: string | Uint8Array,
  options: ReadProjectOptions<L> = {},
): Project<L> {
  const contents = finish(readContents(source));
  return finish(openContents(contents, chosenParadigm(contents, options)));
}

export function chosenParadigm(
  { data: { info } }: FileContents,
  { paradigm }: ReadProjectOptions,
): Paradigm | undefined {
  if (typeof paradigm !== 'function') return paradigm;
  return paradigm({
    name: info.paradigmName,
    guid: info.paradigmGuid ?? '',
    version: info.paradigmVersion ?? '',
  });
}

/** The same project always gives the same text. Store it as UTF-8. */
export function writeProject(project: Project, format: ProjectFormat): string {
  if (format === 'xme') return writeXme(project.store);
  if (format === 'json') return writeJson(statedData(project), project.paradigm);
  throw new GmeError(`A project is written as "xme" or "json", not "${String(format)}".`);
}

function statedData(project: Project): ProjectData {
  const { store } = project;
  const data = projectData(project);
  if (store.unstated.size === 0) return data;
  for (const object of data.objects)
    for (const part of unstatedParts(store, store.get(object.id))) object[part] = undefined;
  return data;
}
