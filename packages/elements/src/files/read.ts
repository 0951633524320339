import { GmeError, loadProject, type Project, type ReadProjectOptions } from '@gme/core';
import { text } from '../workspace/messages.js';
import type { Workspace } from '../workspace/workspace.js';

/** A short name for messages: `data:` and `blob:` addresses say nothing, and a query may hold a secret. */
function fileName(address: string): string {
  return /^(data|blob):/.test(address) ? '' : address.replace(/[?#].*/s, '');
}

/** Fetches a file, and shows how much of it has come as the workspace's status. */
export async function fetchFile(
  workspace: Workspace,
  address: string,
  signal: AbortSignal,
  showsProgress = true,
): Promise<Uint8Array> {
  const name = fileName(address) || address.slice(0, 5);
  try {
    const response = await fetch(address, { signal });
    if (!response.ok) throw new GmeError(text(workspace).refusedByServer(name, response.status));
    const total = Number(response.headers.get('content-length'));
    let received = 0;
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output): void {
        received += chunk.length;
        // A compressed response outgrows its stated length.
        if (!signal.aborted)
          workspace.status = { state: 'loading', progress: received < total ? received / total : undefined };
        output.enqueue(chunk);
      },
    });
    const body = showsProgress && response.body ? new Response(response.body.pipeThrough(counter)) : response;
    return new Uint8Array(await body.arrayBuffer());
  } catch (cause) {
    throw cause instanceof GmeError ? cause : new GmeError(text(workspace).unreachable(name), { cause });
  }
}

/** Puts the file's name in front of a reader's error. */
export async function inFile<T>(address: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    const name = fileName(address);
    if (name && error instanceof GmeError) error.message = `${name}: ${error.message}`;
    throw error;
  }
}

/** Reads a project, and shows how far that has come as the workspace's status. */
export function projectFrom(
  content: string | Uint8Array,
  paradigm: ReadProjectOptions['paradigm'],
  { workspace, signal }: { workspace: Workspace; signal: AbortSignal },
): Promise<Project> {
  const onProgress = (progress: number): void => {
    workspace.status = { state: 'loading', progress };
  };
  return loadProject(content, { paradigm, signal, onProgress });
}
