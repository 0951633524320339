import type { CSSResult } from 'lit';
import type { Workspace, WorkspaceChange } from '../workspace/workspace.js';
import type { WorkspaceElement } from './workspace-element.js';

/** The body of a `LazyElement`: its state, styles and template. It renders in the element's own shadow root. */
export abstract class Panel<Host extends WorkspaceElement = WorkspaceElement> {
  static styles: readonly CSSResult[] = [];
  readonly host: Host;

  constructor(host: Host) {
    this.host = host;
  }

  get workspace(): Workspace {
    return this.host.workspace;
  }

  get root(): ShadowRoot {
    return this.host.renderRoot as ShadowRoot;
  }

  /** Asks for a render. */
  update(): void {
    this.host.requestUpdate();
  }

  /** Event listeners in the template are called with the element as `this`, so use arrow functions. */
  abstract render(): unknown;

  /** The workspace changed. The first call, and the first after each connection, has the type `workspace`. */
  changed?(change: WorkspaceChange): void;
  /** Called after each render. */
  updated?(): void;
  /** The element left the page or its workspace. */
  disconnected?(): void;
}
