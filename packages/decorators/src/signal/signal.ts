/** Tells listeners that something changed: later, so never amid a drawing, and once for a burst of changes. */
export class Signal {
  readonly #listeners = new Set<() => void>();
  #raised = false;

  subscribe(listener: () => void): () => void {
    const entry = (): void => listener();
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  raise(): void {
    if (this.#raised) return;
    this.#raised = true;
    queueMicrotask(() => {
      this.#raised = false;
      for (const listener of [...this.#listeners]) listener();
    });
  }
}
