import type { Paradigm } from '../paradigm/index.js';
import { openInSteps, type OpenOptions } from '../project/open.js';
import type { Project } from '../project/project.js';
import { stretch, type Steps } from '../steps/steps.js';
import type { ProjectData } from '../store/data.js';
import { decodeText, parseXmlInSteps, wrongRootError } from '../xml/index.js';
import { readJson } from './json.js';
import { readInfo, readObjects, rootFolderOf } from './read-xme.js';
import { spellings, type Spelling } from './spelling.js';

// Reading has two phases, so that the paradigm can be chosen, or fetched, by what the file says.

/** A project file, read but not yet bound to a paradigm. */
export interface FileContents extends Omit<OpenOptions, 'paradigm'> {
  readonly data: ProjectData;
  readonly spelling?: Spelling;
}

/** The share of the whole work that is done when the first phase ends. */
const READ = 0.8;

export function* readContents(source: string | Uint8Array): Steps<FileContents> {
  const text = decodeText(source);
  if (/^\s*[{[]/.test(text)) return { data: yield* stretch(readJson(text), 0, READ) };
  const root = yield* stretch(parseXmlInSteps(text), 0, 0.7);
  if (root.tag !== 'project') throw wrongRootError(root.tag, 'project');
  const info = readInfo(root);
  const { objects, defaults, lines, notes, spelling } = yield* stretch(
    readObjects([rootFolderOf(root)]),
    0.7,
    READ,
  );
  if (text[text.indexOf('\n') - 1] === '\r') spelling.lineEnd = '\r\n';
  return { data: { info, objects, defaults }, lines, notes, spelling, guessMemberships: true };
}

export function* openContents(
  { data, spelling, ...options }: FileContents,
  paradigm: Paradigm | undefined,
): Steps<Project> {
  const project = yield* stretch(openInSteps(data, { ...options, paradigm }), READ, 1);
  if (spelling) spellings.set(project.store, spelling);
  return project;
}
