import { ContextEvent, createContext } from '@lit/context';
import type { Workspace } from './workspace.js';

/** The `@lit/context` key under which every element offers its workspace to its descendants. */
export const workspaceContext = createContext<Workspace>('gme-workspace');

/** The parent, also across a shadow boundary. */
export function parentOf(node: Node): Element | null {
  return node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

/**
 * Follows the workspace of the element with an id, or else of the nearest provider above. The provider may be
 * parsed, defined or replaced later. Returns what ends the search.
 */
export function followWorkspace(
  element: Element,
  id: string | undefined,
  found: (workspace: Workspace) => void,
): () => void {
  let stopped = false;
  let unsubscribe: (() => void) | undefined;
  let target: Element | undefined;

  const receive = (workspace: Workspace, dispose?: () => void): void => {
    if (stopped) return dispose?.();
    if (dispose !== unsubscribe) unsubscribe?.();
    unsubscribe = dispose;
    found(workspace);
  };
  const ask = (asked: Element): void => {
    if (stopped) return;
    // Providers hand their subscribers on to closer providers. A stand-in keeps `for` out of that.
    const asker = id ? document.createElement('span') : element;
    asked.dispatchEvent(new ContextEvent(workspaceContext, asker, receive, true));
  };
  const askOnceDefined = (provider: Element, asked: Element): void =>
    void customElements.whenDefined(provider.localName).then(() => ask(asked));
  const isPending = (candidate: Element): boolean =>
    candidate.localName.includes('-') && !candidate.matches(':defined');

  const roots: (Document | ShadowRoot)[] = [];
  for (let node: Element | null = element; node; node = parentOf(node)) {
    if (!node.parentElement) roots.push(node.getRootNode() as Document | ShadowRoot);
    if (!id && node !== element && isPending(node)) askOnceDefined(node, element);
  }
  const seek = (): void => {
    if (target?.isConnected) return;
    target =
      roots.map((root) => root.getElementById(id ?? '')).find((each) => each && each !== element) ??
      undefined;
    if (target && isPending(target)) askOnceDefined(target, target);
    else if (target) ask(target);
  };

  const observer = id ? new MutationObserver(seek) : undefined;
  for (const root of roots) observer?.observe(root, { childList: true, subtree: true });
  if (id) seek();
  else ask(element);
  return () => {
    stopped = true;
    observer?.disconnect();
    unsubscribe?.();
  };
}
