import { autoUpdate } from '@floating-ui/dom';
import { css, html, nothing, render } from 'lit';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { closeIcon, renderIcon, severityIcons } from '../icons/icons.js';
import { text } from '../workspace/messages.js';
import type { NoticeOptions } from '../workspace/workspace.js';
import type { Anchor } from './index.js';
import { createLayer, place } from './layer.js';

const styles = css`
  .tooltip {
    width: max-content;
    max-width: 300px;
    padding: 4px 8px;
    border-color: transparent;
    border-radius: var(--_radius);
    background: var(--_text);
    color: var(--_surface);
    font-size: 0.925em;
    overflow-wrap: anywhere;
    pointer-events: none;
    white-space: pre-line;
  }
  .toast {
    display: flex;
    gap: 8px;
    align-items: center;
    width: max-content;
    max-width: min(480px, 100vw - 16px);
    padding: 4px;
    padding-inline-start: 12px;
    animation: toast 0.15s ease-out;
  }
  .toast span {
    max-height: 40vh;
    padding: 4px 0;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .toast > .glyph,
  .toast .quiet {
    color: var(--_accent);
  }
  .toast.warning > .glyph {
    color: var(--_warning);
  }
  .toast.error > .glyph {
    color: var(--_danger);
  }
  @keyframes toast {
    from {
      translate: 0 6px;
    }
  }
`;

/** Returns what closes it. */
export function openTooltip(
  host: WorkspaceElement,
  message: string,
  anchor: Anchor,
): (() => void) | undefined {
  if (anchor instanceof Element && !anchor.isConnected) return undefined;
  const { element, remove } = createLayer(host, 'div', 'tooltip', styles, () => remove());
  element.role = 'tooltip';
  element.textContent = message;
  void place(element, anchor, 'bottom', 6);
  return remove;
}

const toasts = new WeakMap<HTMLElement, () => void>();

export function closeToast(host: HTMLElement): void {
  toasts.get(host)?.();
}

/** Replaces the host's toast. It stays for as long as reading takes, or while it is pointed at; an error stays. */
export function openToast(
  host: WorkspaceElement,
  message: string,
  { severity = 'info', action }: NoticeOptions,
): void {
  closeToast(host);
  if (!host.isConnected) return;
  const close = (): void => {
    clearInterval(timer);
    stopFollowing();
    // The focus would fall to the page, where none of the keys work.
    if (element.matches(':focus-within')) host.focus({ preventScroll: true });
    remove();
  };
  const { element, remove } = createLayer(host, 'div', 'toast', styles, close);
  element.classList.add(severity);
  const act = (): void => {
    close();
    action?.run();
  };
  render(
    html`${renderIcon(severityIcons[severity])}<span>${message}</span>
      ${action ? html`<button class="quiet" @click=${act}>${action.label}</button>` : nothing}
      <button class="icon" aria-label=${text(host).dismiss} @click=${close}>
        ${renderIcon(closeIcon)}
      </button>`,
    element,
  );
  const stopFollowing = autoUpdate(host, element, () => {
    const { left, width, bottom } = host.getBoundingClientRect();
    const x = left + width / 2;
    // An editor that is too narrow for both has the toast above its zoom control.
    const zoom = host.renderRoot.querySelector('.zoom')?.getBoundingClientRect();
    const isInTheWay =
      zoom?.width && Math.abs(zoom.x + zoom.width / 2 - x) < (zoom.width + element.offsetWidth) / 2;
    void place(element, { x, y: isInTheWay ? zoom.top : bottom }, 'top', isInTheWay ? 8 : 16);
  });
  const readingTime = (action ? 8000 : 3000) + message.length * 50;
  const timer = setInterval(
    () => severity === 'error' || element.matches(':hover, :focus-within') || close(),
    readingTime,
  );
  toasts.set(host, close);
}
