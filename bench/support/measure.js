/** `--quick` asks for smaller sizes and fewer rounds: good for tuning, not for quoting. */
export const quick = process.argv.includes('--quick');

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** CPU milliseconds of this process, the collector's threads included. Wall time varies too much on shared machines. */
export async function cpuTime(work) {
  // The second waits for the first's sweeping, which would be charged to whichever case follows a large one.
  globalThis.gc();
  globalThis.gc();
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/**
 * Median CPU milliseconds by case. A case prepares, untimed, and returns the work to time.
 * Cases take turns, so that a busy moment of the machine falls on all alike.
 */
export async function compare(cases, { rounds = quick ? 1 : 5, warmUps = 1 } = {}) {
  const times = Object.fromEntries(Object.keys(cases).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, prepare] of Object.entries(cases)) {
      const time = await cpuTime(await prepare());
      if (round >= 0) times[name].push(time);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

/** The bytes of heap that the result of `make` keeps alive. */
export function retainedBytes(make) {
  const used = () => {
    // The engine keeps the last text that a regular expression matched, which can be a whole file.
    /./.exec('.');
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const before = used();
  const kept = [make()];
  const bytes = used() - before;
  kept.pop();
  return bytes;
}
