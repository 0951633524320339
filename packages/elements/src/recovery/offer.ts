import { autoUpdate } from '@floating-ui/dom';
import { css, html, render } from 'lit';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { closeIcon, renderIcon } from '../icons/icons.js';
import { createLayer, place } from '../popups/layer.js';
import { text } from './messages.js';
import type { Draft } from './store.js';

export type Answer = 'restore' | 'discard' | 'later';

const ROW_HEIGHT = 42;

const styles = css`
  .recovery {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    align-items: center;
    justify-content: end;
    width: max-content;
    max-width: min(640px, 100vw - 16px);
    padding: 6px;
    padding-inline-start: 14px;
    font: var(--_font-size) / 1.4 var(--_font);
  }
  .recovery span {
    margin-inline-end: 8px;
    overflow-wrap: anywhere;
  }
  .recovery.unseen {
    visibility: hidden;
  }
`;

/** The canvas, so that the toolbar, the path and the tabs stay free. With none, the element below its first row. */
function stageOf(host: WorkspaceElement): DOMRect {
  const editor = host.workspace.view.editor as Element | undefined;
  const canvas = editor?.shadowRoot?.querySelector('.body')?.getBoundingClientRect();
  if (canvas?.width) return canvas;
  const { x, y, width, height } = host.getBoundingClientRect();
  return new DOMRect(x, y + ROW_HEIGHT, width, height - ROW_HEIGHT);
}

/** Asks over the top of an element, without taking the focus. Gives undefined if it is withdrawn. */
export function offer(
  host: WorkspaceElement,
  draft: Draft,
  signal: AbortSignal,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const words = text(host);
    const message = words.offer(draft.title, new Date(draft.time));
    const withdraw = (): void => answer();
    const answer = (given?: Answer): void => {
      const hadFocus = element.matches(':focus-within');
      signal.removeEventListener('abort', withdraw);
      stopFollowing();
      remove();
      if (hadFocus) (host.workspace.view.editor ?? host).focus({ preventScroll: true });
      resolve(given);
    };
    const { element, remove } = createLayer(host, 'div', 'recovery', styles, withdraw);
    Object.assign(element, { role: 'group', ariaLabel: words.restoreStep });
    render(
      html`<span>${message}</span>
        <button class="primary" @click=${() => answer('restore')}>${words.restore}</button>
        <button @click=${() => answer('discard')}>${words.discard}</button>
        <button class="icon" aria-label=${words.later} @click=${() => answer('later')}>
          ${renderIcon(closeIcon)}
        </button>`,
      element,
    );
    const follow = (): void => {
      const { left, width, top, bottom } = stageOf(host);
      element.classList.toggle('unseen', width === 0 || bottom < 0 || top > innerHeight);
      void place(element, { x: left + width / 2, y: Math.max(top, 0) }, 'bottom', 10);
    };
    // The canvas may come later, and moves with the panels, so its place is read in each frame.
    const stage = { getBoundingClientRect: () => stageOf(host), contextElement: host };
    const stopFollowing = autoUpdate(stage, element, follow, { animationFrame: true });
    signal.addEventListener('abort', withdraw);
    host.announce(message);
  });
}
