import type { WorkspaceElement } from '../element/workspace-element.js';
import { popups, type Anchor } from './index.js';

/** Each host has one tooltip at most. The value ends it, whether it is waiting or showing. */
const tooltips = new WeakMap<WorkspaceElement, () => void>();

export function showTooltip(host: WorkspaceElement, message: string, anchor: Anchor, delay = 0): void {
  hideTooltip(host);
  let close: (() => void) | undefined;
  const timer = setTimeout(() => {
    popups.preload(({ openTooltip }) => {
      if (tooltips.get(host) === end) close = openTooltip(host, message, anchor);
    });
  }, delay);
  const end = (): void => {
    clearTimeout(timer);
    close?.();
  };
  tooltips.set(host, end);
}

export function hideTooltip(host: WorkspaceElement): void {
  tooltips.get(host)?.();
  tooltips.delete(host);
}

const TIP_DELAY = 450;
const watched = new WeakSet<WorkspaceElement>();

/** Gives a tooltip to whatever has `data-tip` in an element. */
export function watchTips(host: WorkspaceElement): void {
  if (watched.has(host)) return;
  watched.add(host);
  const root = host.renderRoot;
  let current: Element | null = null;
  const point = (target: Element | null): void => {
    if (target === current) return;
    current = target;
    const tip = target?.getAttribute('data-tip');
    if (target && tip) showTooltip(host, tip, target, TIP_DELAY);
    else hideTooltip(host);
  };
  const tipAt = (target: EventTarget | null): Element | null =>
    target instanceof Element && root.contains(target) ? target.closest('[data-tip]') : null;
  root.addEventListener('pointerover', (event) => {
    if ((event as PointerEvent).pointerType !== 'touch' && !(event as PointerEvent).buttons)
      point(tipAt(event.target));
  });
  root.addEventListener('pointerout', (event) => point(tipAt((event as PointerEvent).relatedTarget)));
  root.addEventListener('focusin', ({ target }) => {
    if ((target as Element).matches('button:focus-visible')) point(tipAt(target));
  });
  root.addEventListener('focusout', () => point(null));
  for (const type of ['pointerdown', 'keydown']) root.addEventListener(type, () => hideTooltip(host), true);
  // The pointer may have come to rest while this code loaded.
  point(root.querySelector('[data-tip]:hover'));
  host.addController({ hostDisconnected: () => hideTooltip(host) });
}
