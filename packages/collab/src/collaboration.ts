import type { Project } from '@gme/core';
import { SharedLog, type Conflict } from '@gme/core/internal/merge';
import type * as Y from 'yjs';
import { CollaborationError, headerText, rootOf } from './document.js';

/** The live link between a project and a Yjs document. */
export interface Collaboration {
  readonly project: Project;
  readonly doc: Y.Doc;
  /** Hears what gave way in a merge. Gives the function that stops it. */
  onConflict(listener: (conflict: Conflict) => void): () => void;
  /** Hears why the link has ended by itself. The project stays as it was. */
  onError(listener: (error: CollaborationError) => void): () => void;
  /** Ends the link. The project goes on alone, and the document stays. */
  stop(): void;
}

const collaborations = /* @__PURE__ */ new WeakMap<Project, Collaboration>();

/** The link that `shareProject` or `joinProject` made, until it ends. */
export function collaborationOf(project: Project): Collaboration | undefined {
  return collaborations.get(project);
}

/** Links a project that equals the document's snapshot, and brings it up to date. `open` gives the log. */
export function bind(project: Project, doc: Y.Doc, open: () => Y.Array<unknown>): Collaboration {
  const conflictListeners = new Set<(conflict: Conflict) => void>();
  const errorListeners = new Set<(error: CollaborationError) => void>();
  const log = new SharedLog(project, {
    append: (entry) => doc.transact(() => entries.push([entry]), collaboration),
    onConflict: (conflict) => conflictListeners.forEach((listener) => listener(conflict)),
  });
  const entries = open();
  const root = rootOf(doc);
  const header = headerText(doc);
  /** The first index at which the document's log may differ from the project's. */
  let stale = 0;

  const catchUp = (): void => {
    if (stale === Infinity || collaborations.get(project) !== collaboration) return;
    if (!log.isIdle) return queueMicrotask(catchUp);
    const from = stale;
    stale = Infinity;
    log.reconcile(from, entries.slice(from));
  };
  const logChanged = (event: Y.YArrayEvent<unknown>, transaction: Y.Transaction): void => {
    if (transaction.origin === collaboration && stale === Infinity && log.length === entries.length) return;
    stale = Math.min(stale, log.length, event.delta[0]?.retain ?? 0);
    catchUp();
  };
  const rootChanged = (): void => {
    if (headerText(doc) === header) return;
    stop();
    const error = new CollaborationError(
      'Another project has replaced this one in the shared document, so edits are no longer shared. Save this project, or join again.',
    );
    errorListeners.forEach((listener) => listener(error));
  };
  const stop = (): void => {
    if (collaborations.get(project) !== collaboration) return;
    collaborations.delete(project);
    log.dispose();
    entries.unobserve(logChanged);
    root.unobserve(rootChanged);
    doc.off('destroy', stop);
  };
  const collaboration: Collaboration = {
    project,
    doc,
    onConflict: (listener) => listen(conflictListeners, listener),
    onError: (listener) => listen(errorListeners, listener),
    stop,
  };
  collaborations.set(project, collaboration);
  entries.observe(logChanged);
  root.observe(rootChanged);
  doc.on('destroy', stop);
  catchUp();
  return collaboration;
}

function listen<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
