import { Painter, type DecoratorProblem, type DecoratorRegistry } from '@gme/decorators';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { fire } from '../workspace/events.js';

/** Gives an editor its workspace's painter, or one of its own while it has a registry of its own. */
export class PainterChoice {
  readonly #host: WorkspaceElement;
  readonly #onArrival: () => void;
  #own: { painter: Painter; stop(): void } | undefined;

  /** `onArrival` hears of icons and decorators that reach the editor's own painter. */
  constructor(host: WorkspaceElement, onArrival: () => void) {
    this.#host = host;
    this.#onArrival = onArrival;
  }

  choose(registry: DecoratorRegistry | undefined): Painter {
    const { icons, painter: shared } = this.#host.workspace;
    const own = this.#own;
    if (own && own.painter.registry === registry && own.painter.icons === icons) return own.painter;
    own?.stop();
    this.#own = undefined;
    if (!registry) return shared;
    const painter = new Painter({ registry, icons, report: (problem) => this.#report(problem) });
    this.#own = { painter, stop: painter.subscribe(this.#onArrival) };
    return painter;
  }

  #report({ message, cause, object }: DecoratorProblem): void {
    const severity = cause ? 'error' : 'warning';
    this.#host.workspace.log.add(message, { severity, objects: object ? [object] : [] });
    fire(this.#host, 'gme-error', { error: new Error(message, { cause }), message });
  }
}
