import { definitionOf } from '../paradigm/build.js';
import type { AnyLanguage, Language, Paradigm } from '../paradigm/index.js';
import { listNames, refuseIf, textRefusal } from '../rules/access.js';
import { finish, type Steps } from '../steps/steps.js';
import type { ProjectData } from '../store/data.js';
import { idFrom, randomGuid } from '../store/identity.js';
import { objectData, subtree } from '../store/record.js';
import { loadStore, type LoadOptions } from './load.js';
import type { Problem } from './problems.js';
import { Project } from './project.js';

/** A new project that holds only its root folder. */
export function createProject<L extends Language = AnyLanguage>(
  paradigm: Paradigm<L>,
  options: { readonly name?: string } = {},
): Project<L> {
  definitionOf(paradigm);
  const { name = 'Untitled' } = options;
  refuseIf(textRefusal(name, 'A name'));
  const guid = randomGuid();
  const created = gmeDate(new Date());
  const info = {
    ...{
      name,
      guid: randomGuid().toUpperCase(),
      version: '',
      author: '',
      comment: '',
      created,
      modified: created,
    },
    ...{ paradigmName: paradigm.name, paradigmGuid: paradigm.guid, paradigmVersion: paradigm.version },
  };
  const root = {
    id: idFrom('folder', guid),
    metaKind: 'folder',
    kind: paradigm.root.name,
    name,
    guid,
  } as const;
  return openProject({ info, objects: [root] }, { paradigm });
}

/** Such as `Mon May 04 12:03:59 2009`. */
function gmeDate(date: Date): string {
  return `${date.toDateString().slice(0, 10)} ${date.toTimeString().slice(0, 8)} ${date.getFullYear()}`;
}

export interface OpenOptions extends LoadOptions {
  /** What the reader noticed. */
  readonly notes?: readonly Problem[];
}

export function openProject(data: ProjectData, options: OpenOptions): Project {
  return finish(openInSteps(data, options));
}

export function* openInSteps(data: ProjectData, options: OpenOptions): Steps<Project> {
  const { paradigm } = options;
  if (paradigm) definitionOf(paradigm);
  const name = data.info.paradigmName;
  const problems = [...(options.notes ?? [])];
  if (!paradigm) {
    const message = `The paradigm ${name} was not given, so one was inferred. It allows only what the project holds already.`;
    problems.unshift({ code: 'inferred-paradigm', message });
  } else if (paradigm.name !== name) {
    const message = `The project was saved with the paradigm ${name}, but is open with ${paradigm.name}.`;
    problems.unshift({ code: 'other-paradigm', message });
  }
  const store = yield* loadStore(data, options);
  for (const [kind, defaults] of store.defaults) {
    if (!paradigm?.kind(kind)) continue;
    const names = `${defaults.size > 1 ? 'attributes' : 'attribute'} ${listNames([...defaults.keys()], 'and')}`;
    problems.push({
      code: 'unknown-attribute',
      message: `In the file, but not in the paradigm, ${kind} has the ${names}.`,
    });
  }
  return new Project(store, !paradigm, problems);
}

/** A snapshot that shares nothing with the project. `openProject` makes an equal project of it. */
export function projectData(project: Project): ProjectData {
  const { store } = project;
  const defaults = [...store.defaults].flatMap(([kind, texts]) =>
    [...texts].map(([attribute, text]): [string, string, string] => [kind, attribute, text]),
  );
  return { info: { ...store.info }, objects: subtree(store.root).map(objectData), defaults };
}
