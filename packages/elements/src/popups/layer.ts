import { computePosition, flip, offset, shift, type Placement } from '@floating-ui/dom';
import type { CSSResult } from 'lit';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { addStyles } from '../theme/base-styles.js';
import type { Anchor } from './index.js';

/** Events that a popup keeps from the element under it, whose keys and gestures must not act. */
const KEPT_EVENTS = [
  'keydown',
  'pointerdown',
  'click',
  'dblclick',
  'wheel',
  'contextmenu',
  'copy',
  'cut',
  'paste',
];

/** Adds an element to the host's shadow root. `closed` is called if the host leaves the page. */
export function createLayer<Tag extends 'div' | 'dialog'>(
  host: WorkspaceElement,
  tag: Tag,
  name: string,
  styles: CSSResult,
  closed: () => void,
): { element: HTMLElementTagNameMap[Tag]; remove(): void } {
  const root = host.renderRoot as ShadowRoot;
  addStyles(root, styles);
  const element = document.createElement(tag);
  element.className = `popup ${name}`;
  element.part.add(name);
  for (const type of KEPT_EVENTS) element.addEventListener(type, (event) => event.stopPropagation());
  // Everything outside an open modal dialog is inert.
  (tag === 'div' ? (root.querySelector('dialog:modal') ?? root) : root).append(element);
  if (tag === 'div') {
    element.popover = 'manual';
    if (host.isConnected) element.showPopover();
  }
  const controller = { hostDisconnected: closed };
  host.addController(controller);
  return {
    element,
    remove(): void {
      host.removeController(controller);
      element.remove();
    },
  };
}

/** Puts a popup beside its anchor and inside the window. */
export async function place(
  popup: HTMLElement,
  anchor: Anchor,
  placement: Placement,
  gap: Parameters<typeof offset>[0],
): Promise<void> {
  const reference =
    anchor instanceof Element ? anchor : { getBoundingClientRect: () => DOMRect.fromRect(anchor) };
  const { x, y } = await computePosition(reference, popup, {
    placement,
    strategy: 'fixed',
    middleware: [offset(gap), flip({ padding: 8 }), shift({ padding: 8, crossAxis: true })],
  });
  popup.style.left = `${Math.round(x)}px`;
  popup.style.top = `${Math.round(y)}px`;
}

/** Remembers what has the focus, through shadow roots. The result gives it back. */
export function rememberFocus(host: Element): () => void {
  let focused =
    host.shadowRoot?.activeElement ??
    (host.getRootNode() as Document).activeElement ??
    document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return () => (focused as HTMLElement | null)?.focus({ preventScroll: true });
}
