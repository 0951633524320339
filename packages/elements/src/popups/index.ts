import type { Point } from '@gme/core';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { OnDemand } from '../on-demand/on-demand.js';
import type { NoticeOptions } from '../workspace/workspace.js';
import type { ConfirmOptions, DialogOptions, DialogResult, PromptOptions } from './dialog.js';
import type { MenuEntry } from './menu-item.js';

// Popups open in the top layer from inside an element's shadow root. Their code loads on first use.

export type { MenuEntry, MenuItem } from './menu-item.js';

/** An element, or a rectangle or point in client coordinates. */
export type Anchor = Element | DOMRect | Point;

/** It acts at once when the code is there, so that no key falls between the request and the popup. */
export const popups = new OnDemand(() => import('./popups.js'));

/** Resolves once the menu has closed, the focus has returned and the chosen item has been started. */
export function showMenu(
  host: WorkspaceElement,
  entries: readonly MenuEntry[],
  anchor: Anchor,
  options: { label?: string } = {},
): Promise<void> {
  return popups.use(({ openMenu }) => openMenu(host, entries, anchor, options.label));
}

/** Resolves with undefined if the user cancels. */
export function showDialog<T>(
  host: WorkspaceElement,
  options: DialogOptions<T>,
): Promise<DialogResult<T> | undefined> {
  return popups.use(({ openDialog }) => openDialog(host, options));
}

export function confirmDialog(host: WorkspaceElement, options: ConfirmOptions): Promise<boolean> {
  return popups.use(({ openConfirm }) => openConfirm(host, options));
}

export function promptDialog(host: WorkspaceElement, options: PromptOptions): Promise<string | undefined> {
  return popups.use(({ openPrompt }) => openPrompt(host, options));
}

export function showToast(host: WorkspaceElement, message: string, options: NoticeOptions): void {
  host.announce(message);
  void popups.use(({ openToast }) => openToast(host, message, options));
}

export function hideToast(host: HTMLElement): void {
  popups.module?.closeToast(host);
}
