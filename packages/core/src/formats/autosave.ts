import type { Project } from '../project/project.js';
import { writeProject, type ProjectFormat } from './project-file.js';

/** `unsaved` waits for its turn. `failed` lasts until a later try succeeds. */
export type SaveStatus =
  { readonly state: 'saved' | 'unsaved' | 'saving' } | { readonly state: 'failed'; readonly error: unknown };

/** Stores a project's text. It fails by throwing, or by giving a `Response` that is not `ok`. */
export type SaveProject = (text: string, project: Project) => unknown;

export interface AutosaveOptions {
  /** `json` where absent. */
  readonly format?: ProjectFormat | undefined;
  /** Milliseconds from an edit to its save, during which more edits join it. 1000 where absent. */
  readonly delay?: number | undefined;
  readonly onStatus?: ((status: SaveStatus) => void) | undefined;
}

export interface Autosave {
  readonly status: SaveStatus;
  /** Saves now, if there is anything to save. Resolves with whether that went well. */
  flush(): Promise<boolean>;
  /** Stops following the project, after one last `flush`. */
  stop(): Promise<boolean>;
}

const FIRST_RETRY = 2000;
const SLOWEST_RETRY = 30_000;

/**
 * Saves a project after its edits. Saves never overlap, so an older one cannot land on a newer one. A failed one is
 * tried again, ever more slowly. The project is marked as saved only when the stored text has all its edits.
 */
export function autosave(project: Project, save: SaveProject, options: AutosaveOptions = {}): Autosave {
  const { format = 'json', delay = 1000, onStatus } = options;
  let status: SaveStatus = { state: 'saved' };
  // Not `project.modified`: an undo can clear that while the text that it undoes is being stored.
  let isBehind = false;
  let isStopped = false;
  let retry = FIRST_RETRY;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const report = (next: SaveStatus): void => {
    status = next;
    onStatus?.(next);
  };
  const schedule = (wait: number): void => {
    clearTimeout(timer);
    timer = isStopped ? undefined : setTimeout(flush, wait);
  };
  const edited = (): void => {
    isBehind = true;
    if (timer === undefined) schedule(delay);
    if (status.state === 'saved') report({ state: 'unsaved' });
  };

  async function write(): Promise<boolean> {
    clearTimeout(timer);
    timer = undefined;
    if (!isBehind) return true;
    isBehind = false;
    try {
      if (status.state !== 'failed') report({ state: 'saving' });
      const answer = await save(writeProject(project, format), project);
      if ((answer as Response | undefined)?.ok === false)
        throw new Error(`The server answered ${(answer as Response).status}.`, { cause: answer });
    } catch (error) {
      isBehind = true;
      schedule(retry);
      retry = Math.min(retry * 2, SLOWEST_RETRY);
      report({ state: 'failed', error });
      return false;
    }
    retry = FIRST_RETRY;
    if (!isBehind) project.markSaved();
    report({ state: isBehind ? 'unsaved' : 'saved' });
    return true;
  }

  function flush(): Promise<boolean> {
    return (queue = queue.then(write, write)) as Promise<boolean>;
  }

  const unsubscribe = project.subscribe(({ changes }) => {
    if (changes.length > 0 || project.modified) edited();
  });
  if (project.modified) edited();
  return {
    get status() {
      return status;
    },
    flush,
    stop() {
      isStopped = true;
      // An edit during the last save must still keep the project from being marked as saved.
      return flush().finally(unsubscribe);
    },
  };
}
