import { GmeError } from '../errors/index.js';
import type { AnyLanguage, Language, Paradigm } from '../paradigm/index.js';
import { openProject, projectData } from '../project/open.js';
import type { Project } from '../project/project.js';
import { decodeText, parseXml, wrongRootError } from '../xml/index.js';
import { readJson, writeJson } from './json.js';
import { readInfo, readObjects, rootFolderOf } from './read-xme.js';
import { spellings } from './spelling.js';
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
  const text = decodeText(source);
  const paradigmFor = (info: ReturnType<typeof readInfo>): Paradigm | undefined =>
    typeof options.paradigm === 'function'
      ? options.paradigm({
          name: info.paradigmName,
          guid: info.paradigmGuid ?? '',
          version: info.paradigmVersion ?? '',
        })
      : options.paradigm;
  if (/^\s*[{[]/.test(text)) {
    const data = readJson(text);
    return openProject(data, { paradigm: paradigmFor(data.info) });
  }
  const root = parseXml(text);
  if (root.tag !== 'project') throw wrongRootError(root.tag, 'project');
  const info = readInfo(root);
  const { objects, defaults, lines, notes, spelling } = readObjects([rootFolderOf(root)]);
  const project = openProject(
    { info, objects, defaults },
    { paradigm: paradigmFor(info), lines, notes, guessMemberships: true },
  );
  if (text[text.indexOf('\n') - 1] === '\r') spelling.lineEnd = '\r\n';
  spellings.set(project.store, spelling);
  return project;
}

/** The same project always gives the same text. Store it as UTF-8. */
export function writeProject(project: Project, format: ProjectFormat): string {
  if (format === 'xme') return writeXme(project.store);
  if (format === 'json') return writeJson(projectData(project), project.paradigm);
  throw new GmeError(`A project is written as "xme" or "json", not "${String(format)}".`);
}
