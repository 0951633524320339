import type { AnyLanguage, Language, Paradigm, Project } from '@gme/core';
import { openSnapshot, takeSnapshot } from '@gme/core/internal/merge';
import type * as Y from 'yjs';
import { bind, type Collaboration } from './collaboration.js';
import { CollaborationError, headerText, readHeader, rootOf, writeHeader, type Header } from './document.js';

export interface JoinOptions<L extends Language = AnyLanguage> {
  /** The paradigm that the project was shared with. A metamodel, or a project shared without one, needs none. */
  readonly paradigm?: Paradigm<L>;
  /** Ends the wait for a project to arrive. */
  readonly signal?: AbortSignal;
}

/** Puts a project into a document that holds none, and keeps the two in step from then on. */
export function shareProject(project: Project, doc: Y.Doc): Collaboration {
  if (rootOf(doc).size > 0) {
    throw new CollaborationError(
      'This document holds a project already. Join it, or share into a new document.',
    );
  }
  const { name, guid } = project.paradigm;
  const paradigm = { name, guid, inferred: project.paradigmIsInferred };
  return bind(project, doc, () =>
    doc.getArray(writeHeader(doc, { paradigm, snapshot: takeSnapshot(project) }).log),
  );
}

/** Gives the project that a document holds, kept in step with it. While the document is empty, this waits. */
export async function joinProject<L extends Language = AnyLanguage>(
  doc: Y.Doc,
  options: JoinOptions<L> = {},
): Promise<Project<L>> {
  for (;;) {
    const header = await arrival(doc, options.signal);
    const text = headerText(doc);
    if (options.paradigm) checkParadigm(header, options.paradigm, false);
    const project = await openSnapshot(header.snapshot, options);
    checkParadigm(header, project.paradigm, project.paradigmIsInferred);
    // Opening takes time, in which another project may have won the document.
    if (headerText(doc) !== text) continue;
    bind(project, doc, () => doc.getArray(header.log));
    project.markSaved();
    return project;
  }
}

/** Merges ask the paradigm, so peers with different ones would drift apart. */
function checkParadigm({ paradigm: shared }: Header, given: Paradigm, isInferred: boolean): void {
  if (Boolean(shared.inferred) !== isInferred) {
    throw new CollaborationError(
      isInferred
        ? `The shared project needs its paradigm, ${shared.name}.`
        : 'The project was shared without a paradigm. Join it without one too.',
    );
  }
  if (shared.name !== given.name) {
    throw new CollaborationError(`The shared project uses the paradigm ${shared.name}, not ${given.name}.`);
  }
  if (shared.guid.toLowerCase() !== given.guid.toLowerCase()) {
    throw new CollaborationError(
      `The shared project uses another version of the paradigm ${shared.name}: ${shared.guid}, not ${given.guid}.`,
    );
  }
}

function arrival(doc: Y.Doc, signal: AbortSignal | undefined): Promise<Header> {
  return new Promise((resolve, reject) => {
    const look = (): void => {
      try {
        signal?.throwIfAborted();
        const header = readHeader(doc);
        if (!header) return;
        resolve(header);
      } catch (error) {
        reject(error as Error);
      }
      doc.off('update', look);
      doc.off('destroy', destroyed);
      signal?.removeEventListener('abort', look);
    };
    const destroyed = (): void =>
      reject(new CollaborationError('The document was destroyed before a project arrived.'));
    doc.on('update', look);
    doc.on('destroy', destroyed);
    signal?.addEventListener('abort', look);
    look();
  });
}
