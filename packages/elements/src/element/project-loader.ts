import { createProject, type UpgradeRules, type Paradigm, type Project } from '@gme/core';
import { loadLanguage } from '../files/language.js';
import { fetchFile, inFile, projectFrom } from '../files/read.js';
import { toError, type Workspace } from '../workspace/workspace.js';

type Load = (signal: AbortSignal) => Promise<Project | undefined>;

/**
 * Turns an element's `src`, `paradigm` and `project` into an open project. Settings made in one task count as
 * one request, the last request wins, and the open project survives a failure.
 */
export class ProjectLoader {
  /** Asked for the paradigm that a file names, when the element has none. */
  findParadigm: ((saved: Project['savedParadigm']) => Paradigm | undefined) | undefined;
  /** Applied to what is read under another generation of its language than it was saved with. */
  upgrade: UpgradeRules | undefined;
  readonly #workspace: Workspace;
  readonly #shown: () => Promise<unknown>;
  #ready: Promise<Project | undefined> | undefined;
  #request: AbortController | undefined;
  /** What the host asked for and has not got yet. A new paradigm must not drop it. */
  #wanted: ((signal: AbortSignal) => Promise<[Uint8Array | string, string]>) | undefined;
  #paradigm: string | Paradigm | undefined;
  #src: string | undefined;
  #justGiven = false;

  /** `shown` resolves once the elements have drawn a new project. */
  constructor(workspace: Workspace, shown: () => Promise<unknown>) {
    this.#workspace = workspace;
    this.#shown = shown;
  }

  get ready(): Promise<Project | undefined> {
    return this.#ready ?? Promise.resolve(this.#workspace.project);
  }

  /** The open project is the one at `src`, and not one that was given or opened since. */
  get isFromSource(): boolean {
    return this.#src !== undefined;
  }

  setSource(src: string | undefined): void {
    this.#src = src;
    if (src) return this.#want(async (signal) => [await fetchFile(this.#workspace, src, signal), src]);
    // Taking `src` away closes nothing: a framework does that when it goes over to `project`.
    if (this.#wanted) this.setProject(this.#workspace.project);
  }

  setContent(content: string | Uint8Array | Blob): void {
    this.#src = undefined;
    this.#want(async () =>
      content instanceof Blob
        ? [new Uint8Array(await content.arrayBuffer()), (content as File).name ?? '']
        : [content, ''],
    );
  }

  setParadigm(paradigm: string | Paradigm | undefined): void {
    this.#paradigm = paradigm;
    if (this.#wanted || (paradigm && !this.#justGiven)) this.#start((signal) => this.#load(signal));
  }

  setProject(project: Project | undefined): void {
    this.#request?.abort();
    this.#wanted = this.#src = undefined;
    this.#justGiven = !!project;
    queueMicrotask(() => (this.#justGiven = false));
    this.#open(project);
    this.#ready = this.#shown().then(() => project);
  }

  /** Opens what `load` gives, in place of anything asked for before. */
  start(load: Load): void {
    this.#wanted = this.#src = undefined;
    this.#start(load);
  }

  #start(load: Load): void {
    this.#request?.abort();
    const { signal } = (this.#request = new AbortController());
    this.#workspace.status = { state: 'loading' };
    const run = async (): Promise<Project | undefined> => {
      try {
        await undefined;
        const project = signal.aborted ? undefined : await load(signal);
        if (signal.aborted) return this.ready;
        this.#wanted = undefined;
        this.#open(project);
        await this.#shown();
        return signal.aborted ? this.ready : project;
      } catch (thrown) {
        if (signal.aborted) return this.ready;
        const error = toError(thrown);
        this.#workspace.failLoad(error);
        throw error;
      }
    };
    this.#ready = run();
    // A host that listens to `gme-error` need not also catch `ready`.
    this.#ready.catch(() => {});
  }

  #want(wanted: (signal: AbortSignal) => Promise<[Uint8Array | string, string]>): void {
    this.#wanted = wanted;
    this.#start((signal) => this.#load(signal));
  }

  #open(project: Project | undefined): void {
    this.#workspace.status = { state: 'idle' };
    this.#workspace.project = project;
  }

  async #load(signal: AbortSignal): Promise<Project | undefined> {
    const [file, paradigm] = await Promise.all([this.#wanted?.(signal), this.#loadParadigm(signal)]);
    signal.throwIfAborted();
    const { upgrade } = this;
    const read = (content: Uint8Array | string, name: string): Promise<Project> =>
      inFile(name, async () => {
        const project = await projectFrom(content, paradigm ?? this.findParadigm, {
          workspace: this.#workspace,
          signal,
        });
        return upgrade ? (await import('../files/reopen.js')).upToDate(project, upgrade) : project;
      });
    if (file) return read(...file);
    const open = this.#workspace.project;
    if (!paradigm || paradigm === open?.paradigm) return open;
    // Another version of the language keeps the user's edits.
    if (open?.paradigm.name === paradigm.name)
      return (await import('../files/reopen.js')).reopen(open, paradigm, upgrade);
    const src = this.#src;
    if (src) return read(await fetchFile(this.#workspace, src, signal), src);
    const project = createProject(paradigm);
    const kind = paradigm.root.childKinds.find(({ metaKind }) => metaKind === 'model');
    if (kind && this.#workspace.singleModel) {
      project.root.create(kind.name, { name: kind.displayName });
      project.clearHistory();
      project.markSaved();
    }
    return project;
  }

  async #loadParadigm(signal: AbortSignal): Promise<Paradigm | undefined> {
    const paradigm = this.#paradigm;
    if (typeof paradigm !== 'string') return paradigm;
    const content = await fetchFile(this.#workspace, paradigm, signal, false);
    return inFile(paradigm, () => loadLanguage(content));
  }
}
