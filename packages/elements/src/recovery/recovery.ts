import { applyChanges, type Project } from '@gme/core';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { confirmDialog } from '../popups/index.js';
import { toError } from '../workspace/workspace.js';
import { heldDrafts, ifFree, whenFree } from './locks.js';
import { text } from './messages.js';
import { offer } from './offer.js';
import { isKnown, isSame, rebuild, upgraded } from './rebuild.js';
import { Recorder } from './recorder.js';
import { DraftStore, type Draft } from './store.js';

/** One project, or the lack of one, under one name. */
interface Watch {
  readonly name: string;
  readonly project: Project | undefined;
  readonly recorder: Recorder | undefined;
  readonly channel: BroadcastChannel;
  readonly ended: AbortController;
  /** Each is said once. */
  readonly said: Set<string>;
}

/** After a reload the old page's lock can linger for this many milliseconds. */
const LINGERING = 1000;

/** Keeps the edits of an element's project, and offers those that an earlier visit left unsaved. */
export class Recovery {
  readonly #host: WorkspaceElement;
  readonly #store = new DraftStore();
  /** Drafts that the user has put off, or has left for another project. They are offered on the next visit. */
  readonly #passed = new Set<string>();
  #watch: Watch | undefined;
  #unsubscribe: (() => void) | undefined;
  #isRestoring = false;

  constructor(host: WorkspaceElement) {
    this.#host = host;
  }

  /** Starts, stops or goes over to another project, as the element now stands. */
  follow(): void {
    const host = this.#host;
    const { workspace, recovery } = host;
    if (recovery == null || !host.isConnected || workspace.owner !== host || workspace.readonly) {
      this.#unsubscribe?.();
      this.#unsubscribe = undefined;
      return this.#stop();
    }
    this.#unsubscribe ??= workspace.subscribe(({ type }) => {
      if (type === 'project') this.follow();
      // The status settles just before the project that it was about is set.
      else if (type === 'status') queueMicrotask(() => this.follow());
    });
    const { project, status } = workspace;
    const watch = this.#watch;
    const name = recovery || new URL(host.src ?? '', location.href).href.replace(/#.*/s, '');
    // During a load, and after a failed one, the new name is not that of the open project.
    if (watch && watch.project === project && (watch.name === name || status.state !== 'idle')) return;
    if (!project && status.state !== 'idle') return;
    if (watch?.name !== name) this.#passed.clear();
    this.#stop();
    this.#start(name, project);
  }

  #start(name: string, project: Project | undefined): void {
    const channel = new BroadcastChannel(`gme-recovery:${name}`);
    const recorder =
      project &&
      new Recorder(project, {
        store: this.#store,
        name,
        onUnsaved: () => watch.ended.signal.aborted || channel.postMessage(project.name),
        onFailure: (error) => this.#reportStore(error),
      });
    const watch: Watch = { name, project, recorder, channel, ended: new AbortController(), said: new Set() };
    this.#watch = watch;
    if (recorder) this.#passed.add(recorder.id);
    channel.onmessage = ({ data }) => this.#warnOfTab(watch, String(data));
    if (!this.#isRestoring) void this.#survey(watch);
  }

  #stop(): void {
    const watch = this.#watch;
    if (!watch) return;
    this.#watch = undefined;
    watch.ended.abort();
    watch.channel.close();
    void Promise.resolve(watch.recorder?.stop()).then(() => this.#watch ?? this.#store.close());
  }

  /** Clears away abandoned drafts that were saved, and offers the others, the newest first. */
  async #survey(watch: Watch): Promise<void> {
    const { signal } = watch.ended;
    const store = this.#store;
    try {
      const [drafts, isHeld] = [await store.list(), await heldDrafts()];
      for (const { id, unsaved } of drafts) if (!unsaved) await ifFree(id, () => store.remove(id));
      const ours = drafts
        .filter(({ id, name, unsaved }) => name === watch.name && unsaved && !this.#passed.has(id))
        .sort((a, b) => b.time - a.time);
      const held = ours.filter(({ id }) => isHeld(id));
      const freed = Promise.any(held.map((draft) => this.#waitForTab(watch, draft))).then(
        () => true,
        () => false,
      );
      for (const draft of ours) if (!isHeld(draft.id) && !(await this.#settle(draft, signal))) return;
      if ((await freed) && !signal.aborted) void this.#survey(watch);
    } catch (error) {
      if (!signal.aborted) this.#reportStore(error);
    }
  }

  async #waitForTab(watch: Watch, { id, title }: Draft): Promise<void> {
    const timer = setTimeout(() => this.#warnOfTab(watch, title), LINGERING);
    await whenFree(id, watch.ended.signal).finally(() => clearTimeout(timer));
  }

  /** Asks until a draft is dealt with. Gives whether to go on to an older one. */
  async #settle(draft: Draft, signal: AbortSignal): Promise<boolean> {
    const host = this.#host;
    const { id } = draft;
    const entries = await this.#store.read(id);
    if (signal.aborted) return false;
    if (entries.length === 0) return true;
    if (isKnown(host, draft, entries)) {
      if (!host.project?.modified) await ifFree(id, () => this.#store.remove(id));
      return true;
    }
    while (!signal.aborted) {
      // A `gme-project` that others join by `for` has no box to show anything over.
      const stage = host.offsetHeight > 0 ? host : ((host.workspace.view.editor ?? host) as WorkspaceElement);
      const answer = await offer(stage, draft, signal);
      if (!stage.isConnected || answer === 'later') break;
      if (!answer) continue;
      let outcome = 'taken' as 'taken' | 'done' | 'open';
      await ifFree(id, async () => {
        if ((await this.#store.read(id)).length !== entries.length) return;
        if (answer === 'discard') await this.#store.remove(id);
        outcome = answer === 'discard' || (await this.#restore(draft, entries)) ? 'done' : 'open';
      });
      if (outcome === 'taken') host.workspace.notify(text(host).taken, { severity: 'warning' });
      if (outcome !== 'open') return answer === 'discard';
    }
    if (!signal.aborted) this.#passed.add(id);
    return false;
  }

  /** False if the user thinks better of it, or the draft is damaged. The draft goes only once a new one has its edits. */
  async #restore(draft: Draft, entries: readonly string[]): Promise<boolean> {
    const host = this.#host;
    const { project: open, workspace } = host;
    const words = text(host);
    try {
      const { base, changes } = rebuild(host, draft, entries);
      const label = words.restoreStep;
      if (open && isSame(open, base)) applyChanges(open, changes, { label });
      else {
        const { refusal } = base.preview(() => applyChanges(base, changes));
        if (refusal) throw new Error(refusal);
        const question = { title: words.replaceTitle(open?.name ?? ''), message: words.replaceMessage };
        const mayReplace =
          !open || open.size === 1 || (await confirmDialog(host, { ...question, confirm: words.restore }));
        if (!mayReplace || host.project !== open) return false;
        const next = upgraded({ base, changes }, host.loader.upgrade);
        this.#isRestoring = true;
        host.loader.setProject(next.base);
        // Not an undo step: what lies before it need not be what was saved.
        applyChanges(next.base, next.changes, { label, origin: 'remote' });
      }
    } catch (cause) {
      workspace.fail(new Error(words.damaged(toError(cause).message), { cause }));
      return false;
    } finally {
      this.#isRestoring = false;
    }
    this.#passed.add(draft.id);
    workspace.notify(words.restored);
    if (await this.#watch?.recorder?.flush()) await this.#store.remove(draft.id);
    return true;
  }

  #warnOfTab({ said, project }: Watch, title: string): void {
    if (!project || said.has(title)) return;
    said.add(title);
    this.#host.workspace.notify(text(this.#host).otherTab(title), { severity: 'warning' });
  }

  #reportStore(cause: unknown): void {
    const { name, message } = toError(cause);
    const words = text(this.#host);
    this.#host.workspace.fail(
      new Error(name === 'QuotaExceededError' ? words.full : words.blocked(message), { cause }),
    );
  }
}
