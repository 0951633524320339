import { GmeError } from '@gme/core';
import type { Snapshot } from '@gme/core/internal/merge';
import type * as Y from 'yjs';

// The layout of a shared document: the map `gme` holds one value, `project`, with the starting snapshot; the array
// that it names holds every transaction since. Only methods of the given document are called, never Yjs itself,
// so the host's copy of Yjs is the only one.

const ROOT = 'gme';
const KEY = 'project';
const FORMAT = 'gme-shared-project';
const VERSION = 1;

/** A document that cannot be shared into or joined. Nothing was changed. */
export class CollaborationError extends GmeError {
  override readonly name: string = 'CollaborationError';
}

export interface Header {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  /** The name of the array that holds the log. */
  readonly log: string;
  readonly paradigm: { readonly name: string; readonly guid: string; readonly inferred: boolean };
  readonly snapshot: Snapshot;
}

export function rootOf(doc: Y.Doc): Y.Map<unknown> {
  try {
    return doc.getMap(ROOT);
  } catch (cause) {
    throw new CollaborationError(`This document uses the name "${ROOT}" for something else.`, { cause });
  }
}

export function headerText(doc: Y.Doc): unknown {
  return doc.share.has(ROOT) ? rootOf(doc).get(KEY) : undefined;
}

export function writeHeader(doc: Y.Doc, parts: Pick<Header, 'paradigm' | 'snapshot'>): Header {
  // A log of its own, so that two people who share into one document at once never mix their edits.
  const header: Header = { format: FORMAT, version: VERSION, log: `${ROOT}-log-${doc.clientID}`, ...parts };
  rootOf(doc).set(KEY, JSON.stringify(header));
  return header;
}

/** The header, or undefined while it may yet arrive. */
export function readHeader(doc: Y.Doc): Header | undefined {
  const text = headerText(doc);
  if (text === undefined) {
    const isForeign = [...doc.share].some(
      ([name, type]) => !name.startsWith(`${ROOT}-log-`) && (type._start !== null || type._map.size > 0),
    );
    if (!isForeign || doc.store.pendingStructs) return undefined;
  }
  const header = parse(text);
  if (header?.format !== FORMAT)
    throw new CollaborationError('This document holds no project shared by gme-toolkit.');
  if (header.version !== VERSION) {
    throw new CollaborationError(
      `The shared document has layout version ${String(header.version)}. Update gme-toolkit to join it.`,
    );
  }
  const { log, paradigm } = header;
  if (
    typeof log !== 'string' ||
    log === ROOT ||
    typeof paradigm?.name !== 'string' ||
    typeof paradigm.guid !== 'string'
  ) {
    throw new CollaborationError('The shared project is damaged.');
  }
  return header as Header;
}

function parse(text: unknown): Partial<Header> | undefined {
  try {
    return JSON.parse(text as string) as Partial<Header>;
  } catch {
    return undefined;
  }
}
