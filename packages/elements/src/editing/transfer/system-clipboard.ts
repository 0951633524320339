import type { Workspace } from '../../workspace/workspace.js';

interface Memory {
  /** What was last copied here. It serves where the browser denies the clipboard. */
  copied?: string;
  /** The text of the `paste` event that is being served. */
  pasted?: string | undefined;
}

function memoryOf(workspace: Workspace): Memory {
  return workspace.state(memoryOf, () => ({}));
}

/** Writes through a `copy` event, which needs no permission and no secure page. */
export function writeClipboard(workspace: Workspace, text: string): void {
  memoryOf(workspace).copied = text;
  const page = workspace.owner.ownerDocument;
  let written = false;
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
    written = true;
  };
  page.addEventListener('copy', write, true);
  page.execCommand('copy');
  page.removeEventListener('copy', write, true);
  if (!written) navigator.clipboard?.writeText(text).catch(() => {});
}

/** Makes `text` the clipboard's content for the length of `act`. */
export function withPasted(workspace: Workspace, text: string | undefined, act: () => void): void {
  const memory = memoryOf(workspace);
  memory.pasted = text;
  act();
  memory.pasted = undefined;
}

/**
 * Gives the clipboard's text to `use`: at once for a key, and else when the browser allows it, or undefined if
 * it does not. What must come from this very project needs no such question.
 */
export function readClipboard(
  workspace: Workspace,
  { ownProject }: { ownProject: boolean },
  use: (text: string | undefined) => void,
): void | Promise<void> {
  const { copied, pasted } = memoryOf(workspace);
  const known = pasted ?? (ownProject ? copied : undefined);
  if (known !== undefined || !navigator.clipboard?.readText) return use(known ?? copied);
  return navigator.clipboard
    .readText()
    .catch(() => copied)
    .then(use);
}
