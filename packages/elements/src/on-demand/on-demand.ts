/** A module that is fetched when it is first asked for. After a failure, the next request tries again. */
export class OnDemand<Module> {
  /** Undefined until it has arrived. */
  module: Module | undefined;
  /** Undefined until it is asked for. */
  loading: Promise<Module> | undefined;
  readonly #fetch: () => Promise<Module>;

  constructor(fetch: () => Promise<Module>) {
    this.#fetch = fetch;
  }

  /** Acts at once if the module is there. Otherwise actions wait for it, and keep their order. */
  async use<T>(act: (module: Module) => T | PromiseLike<T>): Promise<T> {
    if (this.module) return act(this.module);
    this.loading ??= this.#fetch().then(
      (module) => (this.module = module),
      (error) => {
        this.loading = undefined;
        throw error;
      },
    );
    return this.loading.then(act);
  }

  load(): Promise<Module> {
    return this.use((module) => module);
  }

  /** For what the user may do next, so a failure is left for then. */
  preload(act: (module: Module) => unknown = () => {}): void {
    this.use(act).catch(() => {});
  }
}
