import type { Canvas } from '../canvas/canvas.js';
import { isFromControl } from '../canvas/dom.js';
import { matchesKeys } from '../commands/keys.js';
import { awaitingEditing, editing, whenLoaded, type Editing } from './editing.js';

// What the user does while the editing code loads is held here, and `editing/replay.ts` carries it out in order. Only
// what cannot wait is done at once: taking the focus and the pointer, and stopping the browser's own reaction.

const types = `pointerdown pointermove pointerup pointercancel pointerleave mousedown dblclick contextmenu wheel
keydown keyup dragover drop`;

/** Holds a canvas's input until the tools are there, and then puts them on it. */
export function holdInput(canvas: Canvas): void {
  const { workspace, surface, signal } = canvas;
  const equip = (): void => editing.module?.equip(canvas);
  if (editing.module) return equip();
  awaitingEditing.add(equip);
  signal.addEventListener('abort', () => awaitingEditing.delete(equip));
  let isPressed = false;

  const takesKey = (event: KeyboardEvent): unknown =>
    // What is held may enable a command, as a move does Undo.
    workspace.commands.all.some(({ keys }) => keys?.some((each) => matchesKeys(event, each))) ||
    /^(Arrow|ContextMenu|F10)/.test(event.key) ||
    (event.key.length === 1 && !event.ctrlKey && !event.metaKey) ||
    // With nothing to end, this key is the page's: it may close a dialog.
    (event.key === 'Escape' && (isPressed || workspace.selection[0] || workspace.mode !== 'normal'));

  const hold = (event: Event): void => {
    const { type, ctrlKey, metaKey } = event as KeyboardEvent;
    const { dataTransfer } = event as DragEvent;
    if (editing.module || isFromControl(event)) return;
    if (type === 'keydown' && !takesKey(event as KeyboardEvent)) return;
    if (type === 'wheel' && !ctrlKey && !metaKey && !surface.matches(':focus')) return;
    if (dataTransfer && !dataTransfer.types.includes('Files')) return;
    if (type === 'pointerdown') canvas.grab(event as PointerEvent);
    if (!type.startsWith('pointer')) event.preventDefault();
    if (type === 'keydown' || type === 'drop') event.stopPropagation();
    const held = { event, origin: surface.getBoundingClientRect(), files: [...(dataTransfer?.files ?? [])] };
    const replay = (module: Editing): void => module.replay(held, canvas);
    if (/^(pointerdown|keydown|wheel|drop)/.test(type)) {
      isPressed = true;
      whenLoaded(workspace, replay);
    } else if (editing.loading) editing.preload(replay);
  };
  for (const type of types.split(/\s/)) surface.addEventListener(type, hold, { signal, passive: false });
  if (workspace.mode !== 'normal') editing.preload();
}
