/** Long work that can pause. It yields how much of it is done, from 0 to 1. */
export type Steps<Result> = Generator<number, Result, undefined>;

export interface SliceOptions {
  readonly signal?: AbortSignal | undefined;
  /** Hears how much is done, from 0 to 1, whenever the work pauses. */
  readonly onProgress?: ((fraction: number) => void) | undefined;
}

/** How many objects make a step. */
export const STEP_SIZE = 1000;
const SLICE_MILLISECONDS = 30;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

/** Finishes the work in slices, between which a page can paint and answer input. */
export async function finishInSlices<Result>(
  steps: Steps<Result>,
  { signal, onProgress }: SliceOptions,
): Promise<Result> {
  signal?.throwIfAborted();
  for (let start = performance.now(); ;) {
    const next = steps.next();
    if (next.done) return next.value;
    if (performance.now() - start < SLICE_MILLISECONDS) continue;
    onProgress?.(next.value);
    await nextTask();
    signal?.throwIfAborted();
    start = performance.now();
  }
}

/** Timers would crawl in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(undefined);
  });
}

/** The steps as one stretch of longer work. Their estimates may fall, but progress does not. */
export function* stretch<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (let most = 0; ;) {
    const next = steps.next();
    if (next.done) return next.value;
    most = Math.max(most, next.value);
    yield from + most * (to - from);
  }
}

export function* eachInSteps<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
): Steps<void> {
  for (let index = 0; index < items.length; index++) {
    visit(items[index]!, index);
    if (index % STEP_SIZE === STEP_SIZE - 1) yield index / items.length;
  }
}
