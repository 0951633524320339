import type { ReactiveController } from 'lit';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { Recovery } from './recovery.js';

/** Fetches the recovery code once an element asks for it, and keeps it in step with that element. */
export class RecoveryLink implements ReactiveController {
  readonly #host: WorkspaceElement;
  #recovery: Recovery | undefined;
  #loading: Promise<void> | undefined;

  constructor(host: WorkspaceElement) {
    (this.#host = host).addController(this);
  }

  /** Resolves once edits are being kept, or at once where they are not to be. */
  async follow(): Promise<void> {
    const host = this.#host;
    if (!this.#recovery && host.recovery != null) {
      await (this.#loading ??= import('./recovery.js').then(
        ({ Recovery }) => void (this.#recovery = new Recovery(host)),
        (error) => host.workspace.fail(error),
      ));
    }
    this.#recovery?.follow();
  }

  hostConnected(): void {
    void this.follow();
  }

  hostUpdated(): void {
    void this.follow();
  }

  hostDisconnected(): void {
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.#recovery?.follow());
  }
}
