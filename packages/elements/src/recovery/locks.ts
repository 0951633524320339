// A tab holds a lock on the draft that it writes, and the browser frees it when the tab ends in any way.
// Pages that are not served securely have no locks. There every draft counts as abandoned.

function lockName(id: string): string {
  return `gme-recovery:${id}`;
}

/** Holds a draft until `released` resolves. */
export async function hold(id: string, released: Promise<void>): Promise<void> {
  await navigator.locks?.request(lockName(id), () => released).catch(() => {});
}

/** Runs `work` unless another tab holds the draft, and tells whether it ran. */
export async function ifFree(id: string, work: () => Promise<void>): Promise<boolean> {
  if (!navigator.locks) return work().then(() => true);
  return navigator.locks.request(lockName(id), { ifAvailable: true }, async (lock) => {
    if (lock) await work();
    return !!lock;
  });
}

/** Gives a test for the drafts that are held now. */
export async function heldDrafts(): Promise<(id: string) => boolean> {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return (id) => held.some(({ name, mode }) => name === lockName(id) && mode === 'exclusive');
}

/** Resolves once nobody holds the draft. Rejects if `signal` aborts first. */
export async function whenFree(id: string, signal: AbortSignal): Promise<void> {
  await navigator.locks.request(lockName(id), { mode: 'shared', signal }, () => {});
}
