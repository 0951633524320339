import {
  createProject,
  ParadigmRegistry,
  writeParadigm,
  type Paradigm,
  type ParadigmIdentity,
  type Project,
} from '@gme/core';
import { loadLanguage } from '../files/language.js';
import { inFile, projectFrom } from '../files/read.js';
import { PROJECT_FILES } from '../files/transfer.js';
import { metamodelState } from '../metamodeling/feature.js';
import { hideToast, showDialog } from '../popups/index.js';
import { discarded } from '../recovery/discarded.js';
import { toError } from '../workspace/workspace.js';
import { fileHandles, ICON } from './dropped-files.js';
import type { Memories, Memory } from './memory.js';
import { text } from './messages.js';
import { Saving } from './saving.js';
import type { GmeWorkbench } from './workbench.js';

export const OPENED_FILES = `${PROJECT_FILES},.xmp,.mta,.bmp,.gif,.png,.jpg,.jpe,.jpeg,.svg,.webp,.tif,.tiff,.wmf,.emf`;
const PARADIGM = /\.(xmp|mta)$/i;

export function paradigmLabel({ displayName, version }: Paradigm): string {
  return `${displayName} ${version}`.trim();
}

function isSavedWith({ savedParadigm }: Project, { guid }: Paradigm): boolean {
  return savedParadigm.guid.toUpperCase() === guid.toUpperCase();
}

/** A project may be open with a generation that it was not saved with, and still have to be carried over to it. */
export function canUpgrade(project: Project, paradigm: Paradigm): boolean {
  if (project.paradigm.name !== paradigm.name) return false;
  return project.paradigm !== paradigm || !isSavedWith(project, paradigm) || project.problems.length > 0;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

/** Metamodels that come with another project are its language, and not to be opened themselves. */
async function metamodelsBeside(projects: readonly File[]): Promise<File[]> {
  if (projects.length < 2) return [];
  const heads = await Promise.all(projects.map((file) => file.slice(0, 65_536).text()));
  const named = /metaname="MetaGME"|"paradigmName":\s*"MetaGME"/;
  const metamodels = projects.filter((_, index) => named.test(heads[index]!.replaceAll('\0', '')));
  return metamodels.length < projects.length ? metamodels : [];
}

function focusedIn(page: Document): Element | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** What the workbench does with files: new, open, save, and the paradigms that it knows. */
export class Documents {
  readonly saving: Saving;
  readonly #host: GmeWorkbench;
  readonly #registry = new ParadigmRegistry();
  /** Each is registered once, so that the user's additions and removals stand. */
  readonly #seen = new WeakSet<Paradigm>();
  /** By the GUID of a generation that is not known, the one that its projects were found to fit. */
  readonly #standIns = new Map<string, Paradigm>();

  #memory: Memory | undefined;
  #recalling: Promise<unknown> | undefined;

  constructor(host: GmeWorkbench) {
    this.#host = host;
    this.saving = new Saving(host);
  }

  /** The host's paradigms, the user's, and those of the projects that have been open. */
  get paradigms(): ParadigmRegistry {
    const { project, paradigms } = this.#host;
    for (const paradigm of [
      ...(project && !project.paradigmIsInferred ? [project.paradigm] : []),
      ...(paradigms ?? []),
    ]) {
      if (this.#seen.has(paradigm)) continue;
      this.#seen.add(paradigm);
      // An open project's paradigm must not displace a newer one.
      const current = paradigms?.includes(paradigm) ? undefined : this.#registry.current(paradigm.name);
      this.#registry.register(paradigm);
      if (current) this.#registry.register(current);
    }
    return this.#registry;
  }

  /** Takes back the paradigms and icons of earlier visits, and keeps new ones in `memory` from now on. */
  useMemory(memory: Memory | undefined, memories?: Promise<Memories>): void {
    const { workspace } = this.#host;
    this.#memory = memory;
    this.#recalling = memories?.then(({ paradigms, icons }) => {
      const present = this.paradigms.names.map((name) => this.paradigms.current(name)!);
      for (const paradigm of paradigms) {
        const generations = this.paradigms.generations(paradigm.name);
        if (!generations.some(({ guid }) => guid === paradigm.guid)) this.paradigms.register(paradigm);
      }
      // What the host gives today is newer than what was kept.
      for (const paradigm of present) this.paradigms.register(paradigm);
      if (icons.size > 0) workspace.icons = workspace.icons.with(icons);
    });
  }

  /** Resolves once what is remembered has come back. */
  async recalled(): Promise<void> {
    await this.#recalling;
  }

  unregister(paradigm: Paradigm): void {
    this.paradigms.unregister(paradigm.name, paradigm.guid);
    this.#memory?.forgetParadigm(paradigm);
  }

  create(paradigm: Paradigm, name: string): Promise<void> {
    return this.replace(createProject(paradigm, { name }));
  }

  /** With no project, it closes the open one. */
  async replace(project: Project | undefined): Promise<void> {
    if (await this.#mayReplace()) this.#host.loader.setProject(project);
  }

  /** Takes any mix of one project, paradigms and icons. A file that cannot be read leaves the open project alone. */
  async open(files: readonly File[]): Promise<void> {
    const host = this.#host;
    const { workspace } = host;
    const words = text(host);
    // What was said about the last files, a failure above all, would seem to be about these.
    for (const element of workspace.elements) hideToast(element);
    await this.#recalling;
    const icons = files.filter(({ name }) => ICON.test(name));
    const projects = files.filter(({ name }) => !ICON.test(name) && !PARADIGM.test(name));
    const metamodels = await metamodelsBeside(projects);
    const [file, another] = projects.filter((each) => !metamodels.includes(each));
    const paradigms = await this.addParadigms([
      ...metamodels,
      ...files.filter(({ name }) => PARADIGM.test(name)),
    ]);
    if (!paradigms) return;
    if (icons.length > 0)
      workspace.icons = workspace.icons.with(new Map(icons.map((icon) => [icon.name, icon])));
    this.#memory?.keepIcons(icons);

    const added = paradigms.find(({ name }) => name === host.project?.paradigm.name) ?? paradigms[0];
    if (file) {
      if ((await this.#mayReplace()) && (await this.#load(file, paradigms)) && another)
        workspace.notify(words.onlyOneProject(file.name));
    } else if (!added) {
      if (icons.length > 0) workspace.notify(words.iconsAdded(icons.length));
    } else if (host.project && canUpgrade(host.project, added) && !host.locked)
      await this.changeParadigm(added);
    else if (!host.project) await this.create(added, words.untitled);
    else {
      const action = host.locked
        ? undefined
        : { label: words.newTitle, run: () => void this.create(added, words.untitled) };
      workspace.notify(words.paradigmAdded(paradigmLabel(added)), { action });
    }
  }

  /** Gives the editor the focus if another project has been opened, so that the keys work. */
  async thenFocus(opening: Promise<void>): Promise<void> {
    const host = this.#host;
    const before = host.project;
    const page = host.ownerDocument;
    const origin = focusedIn(page);
    await opening;
    // Icons can keep it waiting until the user has gone on to a field or a menu.
    if (host.project !== before && [origin, page.body].includes(focusedIn(page))) host.focus();
  }

  /** Makes a paradigm the current one of its name. Gives the one known already, if that is the same language. */
  register(paradigm: Paradigm): Paradigm {
    const { paradigms } = this;
    const known = paradigms.generations(paradigm.name).find(({ guid }) => guid === paradigm.guid);
    // An .xmp that was edited by hand has the GUID that it had.
    const current = known && writeParadigm(known) === writeParadigm(paradigm) ? known : paradigm;
    paradigms.register(current);
    this.#seen.add(current);
    if (!this.#host.paradigms?.includes(current)) this.#memory?.keepParadigm(current);
    return current;
  }

  /** Undefined if one of the files is not a paradigm. */
  async addParadigms(files: readonly File[]): Promise<Paradigm[] | undefined> {
    try {
      const paradigms = await Promise.all(
        files.map((file) => inFile(file.name, async () => loadLanguage(await bytesOf(file)))),
      );
      return paradigms.map((paradigm) => this.register(paradigm));
    } catch (error) {
      this.#host.workspace.failLoad(toError(error));
      return undefined;
    }
  }

  /** Carries the open project over to another generation of its paradigm, by the user's answers to what would not fit. */
  async changeParadigm(paradigm: Paradigm): Promise<void> {
    const host = this.#host;
    const old = host.project;
    if (!old || !canUpgrade(old, paradigm)) return;
    const upgrade = await (await import('./upgrade-dialog.js')).askToUpgrade(host, old, paradigm);
    if (!upgrade || host.project !== old) return;
    const { project } = upgrade;
    const { model, aspect } = host.workspace;
    if (!old.modified && isSavedWith(old, paradigm) && upgrade.report.changes.length === 0)
      project.markSaved();
    this.saving.carry(old, project);
    host.loader.setProject(project);
    const sameModel = model && project.object(model.id);
    if (sameModel) host.workspace.open(sameModel, sameModel.kind.aspect(aspect?.name ?? ''));
  }

  async #load(file: File, given: readonly Paradigm[]): Promise<boolean> {
    const host = this.#host;
    const { workspace, loader } = host;
    const words = text(host);
    let opened: Project | undefined;
    loader.start(async (signal) => {
      let isEdited = false;
      const unsubscribe = host.project?.subscribe(() => (isEdited = true));
      opened = await inFile(file.name, async () =>
        projectFrom(await bytesOf(file), (saved) => this.#paradigmFor(saved, given), { workspace, signal }),
      ).finally(unsubscribe);
      // The open project stays in use while a large file is read.
      if (isEdited && !signal.aborted && !(await this.#mayReplace())) return host.project;
      this.saving.opened(opened, file, await fileHandles.get(file));
      return opened;
    });
    // The workspace shows a failure, and the host hears of it.
    const project = await loader.ready.catch(() => undefined);
    if (!project || project !== opened) return false;
    const { name, guid } = project.savedParadigm;
    const current = this.paradigms.current(name);
    const misfits = project.problems.length > 0 && !isSavedWith(project, project.paradigm);
    if (guid && project.problems.length === 0) this.#standIns.set(guid, project.paradigm);
    if (project.paradigmIsInferred) workspace.notify(words.openedWithout(name));
    else if (current && !host.locked && (current !== project.paradigm || misfits)) {
      workspace.notify(words.upgradeOffer(current.displayName), {
        action: { label: words.upgradeAction, run: () => void this.changeParadigm(current) },
      });
    }
    return true;
  }

  #paradigmFor(saved: ParadigmIdentity, given: readonly Paradigm[]): Paradigm | undefined {
    const standIn = this.#standIns.get(saved.guid ?? '');
    const generations = this.paradigms.generations(saved.name);
    const isSettled =
      given.some(({ name }) => name === saved.name) || generations.some(({ guid }) => guid === saved.guid);
    if (standIn && !isSettled && generations.includes(standIn)) return standIn;
    // Whoever goes from a metamodel to a project in its language should not have to interpret it first.
    const drawn = metamodelState(this.#host.workspace).language?.paradigm;
    return this.paradigms.find(saved) ?? (drawn?.name === saved.name ? drawn : undefined);
  }

  /** Asks what to do with unsaved edits. */
  async #mayReplace(): Promise<boolean> {
    const host = this.#host;
    const { project } = host;
    if (!project?.modified) return true;
    const words = text(host);
    const result = await showDialog(host, {
      title: words.unsavedTitle(project.name),
      body: words.unsavedMessage,
      actions: [
        { label: words.save, value: true, primary: true },
        { label: words.discard, value: false },
      ],
    });
    if (!result) return false;
    // The answer was about this project, and not about one that the host has opened since.
    if (host.project !== project) return this.#mayReplace();
    if (!result.action) {
      discarded.add(project);
      return true;
    }
    let isEdited = false;
    const unsubscribe = project.subscribe(() => (isEdited = true));
    const isSaved = await this.saving.save().catch((error) => (host.workspace.fail(error), false));
    unsubscribe();
    return isSaved && (!isEdited || this.#mayReplace());
  }
}
