import { GmeError, writeProject, type Project, type ProjectFormat } from '@gme/core';
import { download } from '../files/transfer.js';
import { confirmDialog } from '../popups/index.js';
import { fire } from '../workspace/events.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { text } from './messages.js';
import type { GmeWorkbench } from './workbench.js';

/** Where a project is saved to. */
interface Home {
  readonly name: string;
  /** A file on the user's disk, in browsers that let a page write to one. */
  readonly handle?: FileSystemFileHandle | undefined;
  /** When that file was last written, as far as we know. */
  readonly lastModified?: number;
}

type SavePicker = (options: object) => Promise<FileSystemFileHandle>;

const PICKER_TYPES = {
  xme: { description: 'GME project', accept: { 'application/x-gme-project': ['.xme'] } },
  json: { description: 'JSON', accept: { 'application/json': ['.json'] } },
};

function formatOf(fileName: string): ProjectFormat {
  return /\.json$/i.test(fileName) ? 'json' : 'xme';
}

function savePicker(): SavePicker | undefined {
  return (window as { showSaveFilePicker?: SavePicker }).showSaveFilePicker?.bind(window);
}

/** A dropped file can be written only once the user has allowed it. */
async function mayWrite(
  handle: FileSystemFileHandle & { requestPermission?(options: object): Promise<string> },
): Promise<boolean> {
  const answer = await handle.requestPermission?.({ mode: 'readwrite' }).catch(() => 'denied');
  return answer === undefined || answer === 'granted';
}

/** Saves the open project: through the host, into its file on disk, or as a download. */
export class Saving {
  readonly #host: GmeWorkbench;
  readonly #homes = new WeakMap<Project, Home>();
  #edits = 0;
  /** Writes to a file follow each other, so that the last one asked for is the last one made. */
  #writing: Promise<unknown> = Promise.resolve();

  constructor(host: GmeWorkbench) {
    this.#host = host;
  }

  get canChooseFile(): boolean {
    return !!savePicker();
  }

  opened(project: Project, { name, lastModified }: File, handle: FileSystemFileHandle | undefined): void {
    this.#homes.set(project, { name, lastModified, handle });
  }

  /** An upgraded project is saved where the old one was. */
  carry(old: Project, project: Project): void {
    this.#homes.set(project, this.#homeOf(old));
  }

  /** Counts edits, and remembers the name of a project that the host opened by `src`. */
  changed({ type }: WorkspaceChange): void {
    if (type === 'transaction') this.#edits++;
    if (type !== 'project' && type !== 'workspace') return;
    const { project, src, loader } = this.#host;
    const name = /[^/]+\.(xme|json)$/i.exec(src?.replace(/[?#].*/s, '') ?? '')?.[0];
    if (project && name && loader.isFromSource && !this.#homes.has(project))
      this.#homes.set(project, { name: name.replaceAll('%20', ' ') });
  }

  /**
   * Saves in the format that the project came in, unless told another, which always makes a new file. With
   * `choosesFile` the user picks the file, and later saves go there. False if the user calls it off.
   */
  async save({
    format: wanted,
    choosesFile,
  }: { format?: ProjectFormat; choosesFile?: boolean } = {}): Promise<boolean> {
    const host = this.#host;
    const { project, workspace } = host;
    if (!project) return false;
    const words = text(host);
    const former = this.#homeOf(project);
    const format = wanted ?? formatOf(former.name);
    const fileName = `${former.name.replace(/\.(xme|json)$/i, '')}.${format}`;
    const content = writeProject(project, format);
    const edits = this.#edits;
    const markSaved = (): void => {
      if (edits === this.#edits) project.markSaved();
      workspace.refresh();
    };
    const staysOnDisk = !wanted && former.handle;
    if (!staysOnDisk) this.#homes.set(project, { name: fileName });
    if (!fire(host, 'gme-save', { project, format, fileName, text: content, markSaved })) return true;

    const isAllowed = choosesFile || (staysOnDisk && (await mayWrite(staysOnDisk)));
    if (!isAllowed) {
      this.#homes.set(project, { name: fileName });
      download(fileName, content);
      markSaved();
      const action = { label: words.saveToFile, run: () => void workspace.commands.run('save-to-file') };
      workspace.notify(words.saved(fileName), workspace.commands.canRun('save-to-file') ? { action } : {});
      return true;
    }
    const handle = choosesFile ? await this.#chooseFile(fileName, format) : former.handle;
    if (!handle) return false;
    const chosen = formatOf(handle.name);
    const write = this.#writing.then(() =>
      this.#write(project, handle, chosen === format ? content : writeProject(project, chosen)),
    );
    this.#writing = write.catch(() => {});
    if (!(await write)) return false;
    markSaved();
    workspace.notify(words.saved(handle.name));
    return true;
  }

  #homeOf(project: Project): Home {
    return this.#homes.get(project) ?? { name: project.name || text(this.#host).untitled };
  }

  async #chooseFile(suggestedName: string, format: ProjectFormat): Promise<FileSystemFileHandle | undefined> {
    const { xme, json } = PICKER_TYPES;
    try {
      return await savePicker()!({ suggestedName, types: format === 'xme' ? [xme, json] : [json, xme] });
    } catch (cause) {
      if ((cause as Error).name === 'AbortError') return undefined;
      throw new GmeError(text(this.#host).cannotWrite(suggestedName, (cause as Error).message), { cause });
    }
  }

  async #write(project: Project, handle: FileSystemFileHandle, content: string): Promise<boolean> {
    const host = this.#host;
    const words = text(host);
    const { name } = handle;
    const home = this.#homeOf(project);
    // A file that has gone is simply written again.
    const present = home.handle === handle ? await handle.getFile().catch(() => undefined) : undefined;
    if (present && present.lastModified !== home.lastModified) {
      const question = {
        title: words.changedTitle(name),
        message: words.changedMessage,
        confirm: words.overwrite,
      };
      if (!(await confirmDialog(host, { ...question, danger: true }))) return false;
    }
    try {
      // The browser replaces the file only on `close`, so a failure leaves the old one whole.
      const stream = await handle.createWritable();
      await stream.write(content);
      await stream.close();
      this.opened(project, await handle.getFile(), handle);
      return true;
    } catch (cause) {
      throw new GmeError(words.cannotWrite(name, (cause as Error).message), { cause });
    }
  }
}
