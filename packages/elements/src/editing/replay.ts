import type { Point } from '@gme/core';
import type { Canvas } from '../canvas/canvas.js';
import type { GmeEditor } from '../editor/editor.js';

/** An event that came before the code that answers it. */
export interface HeldEvent {
  readonly event: Event;
  /** Where the canvas was then. The page may have scrolled since. */
  readonly origin: Point;
  /** A drop's files, which its event gives up once it is over. */
  readonly files: readonly File[];
}

/** Canvases of which a press was dropped. The keys after it were meant for what it would have selected. */
const overtaken = new WeakSet<Canvas>();

/** Carries out what `loading/held-input.ts` has held. */
export function replay({ event, origin, files }: HeldEvent, canvas: Canvas): void {
  const editor = canvas.host as GmeEditor;
  if (!editor.isConnected || editor.project !== canvas.model.project || overtaken.has(canvas)) return;
  if (event instanceof KeyboardEvent) {
    return replayKey(event, editor.renderRoot.querySelector('.text-field') ?? canvas.surface);
  }
  // An earlier event may have opened another model. This one was not aimed at that.
  if (editor.canvas !== canvas && event.type === 'pointerdown') overtaken.add(canvas);
  if (editor.canvas !== canvas || !(event instanceof MouseEvent)) return;
  const now = canvas.surface.getBoundingClientRect();
  const clientX = event.clientX + now.x - origin.x;
  const clientY = event.clientY + now.y - origin.y;
  if (event.type !== 'drop') {
    // A copy would lose the time stamp, which tells a tap from a long press.
    return canvas.input.handle(
      Object.defineProperties(event, { clientX: { value: clientX }, clientY: { value: clientY } }),
    );
  }
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  canvas.surface.dispatchEvent(
    new DragEvent('drop', {
      dataTransfer,
      clientX,
      clientY,
      bubbles: true,
      cancelable: true,
      composed: true,
    }),
  );
}

/** Sends a key again. A browser types nothing for such a key, so that is done here. */
export function replayKey(event: KeyboardEvent, target: EventTarget): void {
  const { type, key, ctrlKey, metaKey } = event;
  const isUntaken = target.dispatchEvent(new KeyboardEvent(type, event));
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (!isUntaken || !isField || type !== 'keydown' || ctrlKey || metaKey) return;
  const [start, end] = [target.selectionStart ?? 0, target.selectionEnd ?? 0];
  if (key === 'Backspace')
    target.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
  else if (key === 'Enter' || key.length === 1)
    target.setRangeText(key === 'Enter' ? '\n' : key, start, end, 'end');
  target.dispatchEvent(new Event('input'));
}
