import { css, html, nothing, type CSSResult, type CSSResultGroup } from 'lit';
import { addStyles, baseStyles, panelStyles } from '../theme/base-styles.js';
import { toError, type WorkspaceChange } from '../workspace/workspace.js';
import type { Panel } from './panel.js';
import { WorkspaceElement } from './workspace-element.js';

export interface PanelModule<Body> {
  default: { new (host: never): Body; styles: readonly CSSResult[] };
}

/**
 * An element whose body loads when it is first connected. Its tag, properties and events work from the start,
 * and a page that never uses the tag never fetches the body. `updateComplete` waits for it.
 */
export abstract class LazyElement<Body extends Panel = Panel> extends WorkspaceElement {
  static override styles: CSSResultGroup = [
    baseStyles,
    panelStyles,
    css`
      /* The natural size yields to any size or layout of the page.  */
      :host {
        position: relative;
        contain: size;
        contain-intrinsic-size: 320px 360px;
      }
      .panel {
        position: absolute;
        inset: 0;
        padding: inherit;
        display: flex;
        flex-direction: column;
      }
    `,
  ];

  #panel: Body | undefined;
  #loading: Promise<void> | undefined;
  #failure: Error | undefined;

  protected abstract loadPanel(): Promise<PanelModule<Body>>;

  /** The body, once it has loaded and rendered. */
  protected async whenLoaded(): Promise<Body | undefined> {
    await this.updateComplete;
    return this.#panel;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#loading ??= this.#load();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected override workspaceChanged(change: WorkspaceChange): void {
    this.#panel?.changed?.(change);
    super.workspaceChanged(change);
  }

  protected override workspaceLeft(): void {
    this.#panel?.disconnected?.();
  }

  protected override render(): unknown {
    if (this.#panel) return html`<div class="panel">${this.#panel.render()}</div>`;
    return this.#failure ? html`<div class="empty" role="alert">${this.#failure.message}</div>` : nothing;
  }

  protected override updated(): void {
    this.#panel?.updated?.();
  }

  async #load(): Promise<void> {
    try {
      const { default: Body } = await this.loadPanel();
      addStyles(this.renderRoot as ShadowRoot, ...Body.styles);
      this.#panel = new Body(this as never);
      if (this.isConnected) this.#panel.changed?.({ type: 'workspace' });
    } catch (error) {
      this.#failure = toError(error);
      this.workspace.fail(error);
    }
    this.requestUpdate();
  }
}
