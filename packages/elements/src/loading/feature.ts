import type { ReactiveController } from 'lit';
import { isTyping, matchesKeys } from '../commands/keys.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import type { Feature, Workspace } from '../workspace/workspace.js';
import { awaitingEditing, editing, placeholders, whenLoaded } from './editing.js';

/** How long a paste key waits for the browser's `paste` event, in milliseconds. */
const pastePatience = 250;

/**
 * Only a `paste` event gives the clipboard without asking for permission, and a command's key would suppress
 * that event. So the key is held back from the commands until the text is there.
 */
function holdPasteKey(event: KeyboardEvent, workspace: Workspace): void {
  const path = event.composedPath();
  const pastes = ['Mod+V', 'Mod+Shift+V'].some((keys) => matchesKeys(event, keys));
  if (!pastes || !event.isTrusted || isTyping(event)) return;
  if (!path.some((node) => (node as WorkspaceElement).dropTarget)) return;
  event.stopPropagation();
  // Browsers send it to wherever the page's text selection is.
  const page = workspace.owner.ownerDocument;
  const resume = (paste?: ClipboardEvent): void => {
    clearTimeout(timer);
    page.removeEventListener('paste', resume, true);
    paste?.preventDefault();
    paste?.stopPropagation();
    const text = paste?.clipboardData?.getData('text/plain');
    whenLoaded(workspace, ({ withPasted, replayKey }) =>
      withPasted(workspace, text, () => replayKey(event, path[0]!)),
    );
  };
  const timer = setTimeout(resume, pastePatience);
  page.addEventListener('paste', resume, true);
}

export const editingFeature: Feature = {
  commands: placeholders,
  activate(workspace) {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onKey = (event: KeyboardEvent): void => holdPasteKey(event, workspace);
    const listen = (): void => {
      for (const element of [workspace.owner, ...workspace.elements])
        element.addEventListener('keydown', onKey, options);
    };
    // Elements that are linked by `for` lie outside the owner, and may be about to join.
    listen();
    setTimeout(listen);
    return () => listening.abort();
  },
};

/** Fetches the editing code as a user approaches an element, and gives the element its share of it. */
export function awaitApproach(element: WorkspaceElement): ReactiveController {
  const arrive = (): void => {
    editing.module!.watchTips(element);
    element.workspace.refresh('commands');
  };
  for (const type of ['pointerover', 'focusin', 'dragenter'])
    element.addEventListener(type, () => editing.preload());
  return {
    hostConnected: () => (editing.module ? editing.module.watchTips(element) : awaitingEditing.add(arrive)),
    hostDisconnected: () => awaitingEditing.delete(arrive),
  };
}
