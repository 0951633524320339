import type { Point } from '@gme/core';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { NoticeOptions } from '../workspace/workspace.js';
import type { ConfirmOptions, DialogOptions, DialogResult, PromptOptions } from './dialog.js';
import type { MenuEntry } from './menu-item.js';

// Popups open in the top layer from inside an element's shadow root. Their code loads on first use.

export type { MenuEntry, MenuItem } from './menu-item.js';

/** An element, or a rectangle or point in client coordinates. */
export type Anchor = Element | DOMRect | Point;

let loaded: typeof import('./popups.js') | undefined;

/** Acts at once when the code is there, so that no key falls between the request and the popup. */
function withPopups<T>(act: (popups: typeof import('./popups.js')) => T | Promise<T>): Promise<T> {
  return loaded
    ? Promise.resolve(act(loaded))
    : import('./popups.js').then((popups) => act((loaded = popups)));
}

/** Resolves once the menu has closed, the focus has returned and the chosen item has been started. */
export function showMenu(
  host: WorkspaceElement,
  entries: readonly MenuEntry[],
  anchor: Anchor,
  options: { label?: string } = {},
): Promise<void> {
  return withPopups((popups) => popups.openMenu(host, entries, anchor, options.label));
}

/** Resolves with undefined if the user cancels. */
export function showDialog<T>(
  host: WorkspaceElement,
  options: DialogOptions<T>,
): Promise<DialogResult<T> | undefined> {
  return withPopups((popups) => popups.openDialog(host, options));
}

export function confirmDialog(host: WorkspaceElement, options: ConfirmOptions): Promise<boolean> {
  return withPopups((popups) => popups.openConfirm(host, options));
}

export function promptDialog(host: WorkspaceElement, options: PromptOptions): Promise<string | undefined> {
  return withPopups((popups) => popups.openPrompt(host, options));
}

export function showToast(host: WorkspaceElement, message: string, options: NoticeOptions): void {
  host.announce(message);
  void withPopups((popups) => popups.openToast(host, message, options));
}

export function hideToast(host: HTMLElement): void {
  loaded?.closeToast(host);
}

/** Each host has one tooltip at most. The value ends it, whether it is waiting or showing. */
const tooltips = new WeakMap<WorkspaceElement, () => void>();

export function showTooltip(host: WorkspaceElement, message: string, anchor: Anchor, delay = 0): void {
  hideTooltip(host);
  let close: (() => void) | undefined;
  const timer = setTimeout(() => {
    void withPopups((popups) => {
      if (tooltips.get(host) === end) close = popups.openTooltip(host, message, anchor);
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

/** Gives a tooltip to whatever has `data-tip` in a shadow root. */
export function watchTips(host: WorkspaceElement, root: HTMLElement | DocumentFragment): void {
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
  // Fetch the popups while the user is on the way to needing one.
  for (const type of ['pointerover', 'focusin']) {
    root.addEventListener(type, () => void withPopups(() => {}).catch(() => {}), { once: true });
  }
}
