import type { ELK, ELKConstructorArguments, ElkNode } from 'elkjs/lib/elk-api.js';
import { GmeError } from '../errors/index.js';

type ElkClass = new (options: ELKConstructorArguments) => ELK;

const algorithms = ['layered'];

/** Runs ELK in a worker of its own, or on this thread where none can start: Node, or a bundle from another origin. */
export async function runElk(graph: ElkNode, signal: AbortSignal | undefined): Promise<ElkNode> {
  signal?.throwIfAborted();
  const done = new AbortController();
  const aborted = new Promise<never>((_, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason), { signal: done.signal });
  });
  const worker = startWorker();
  const work = async (): Promise<ElkNode> => {
    const result = worker && (await inWorker(graph, worker));
    if (result) return result;
    const Elk = (await import('elkjs/lib/elk.bundled.js')).default as unknown as ElkClass;
    signal?.throwIfAborted();
    return new Elk({ algorithms }).layout(graph);
  };
  try {
    return await Promise.race([aborted, work()]);
  } catch (cause) {
    signal?.throwIfAborted();
    throw new GmeError(`The layout failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  } finally {
    done.abort();
    worker?.terminate();
  }
}

function startWorker(): Worker | undefined {
  try {
    // Bundlers find the worker only when it is written in just this form.
    return new Worker(new URL('./elk-worker.js', import.meta.url), { type: 'module' });
  } catch {
    return undefined;
  }
}

/** Undefined if the worker could not load. */
async function inWorker(graph: ElkNode, worker: Worker): Promise<ElkNode | undefined> {
  const failed = new Promise<undefined>((resolve) => {
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      resolve(undefined);
    });
  });
  const Elk = (await import('elkjs/lib/elk-api.js')).default as unknown as ElkClass;
  return Promise.race([failed, new Elk({ algorithms, workerFactory: () => worker }).layout(graph)]);
}
