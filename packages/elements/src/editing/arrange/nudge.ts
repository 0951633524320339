import type { Point } from '@gme/core';
import type { Canvas } from '../../canvas/canvas.js';
import { text as editorText } from '../../canvas/messages.js';
import type { Tool } from '../../canvas/tool.js';
import { shifted } from '../subjects.js';
import { moveItems } from './move-items.js';
import { gridCell } from './snapping.js';

const arrows = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

function holding(canvas: Canvas): { release?: (() => void) | undefined } {
  return canvas.state(holding, () => ({}));
}

/** However long a key is held, its moves are one undo step. */
function holdStep(canvas: Canvas): void {
  const state = holding(canvas);
  if (state.release) return;
  const step = canvas.model.project.beginStep(editorText(canvas).move);
  const listening = new AbortController();
  const release = (state.release = (): void => {
    state.release = undefined;
    listening.abort();
    step.end();
  });
  const options = { capture: true, signal: listening.signal };
  for (const type of ['keyup', 'blur', 'pointerdown'])
    canvas.surface.addEventListener(type, release, options);
  canvas.signal.addEventListener('abort', release, options);
}

/** An arrow key moves the selection by a cell of the grid, or with Shift by a pixel. */
export const nudgeTool: Tool = {
  key(event, canvas) {
    const arrow = arrows.get(event.key);
    if (!arrow || event.ctrlKey || event.metaKey || event.altKey || canvas.locked) {
      holding(canvas).release?.();
      return false;
    }
    const items = canvas.selection.filter((item) => item.type !== 'line');
    if (items.length === 0) return false;
    const length = event.shiftKey ? 1 : gridCell;
    const offset = { x: arrow.x * length, y: arrow.y * length };
    // A key that is replayed has been released long since.
    if (event.isTrusted) holdStep(canvas);
    moveItems(canvas, new Map(items.map((item) => [item, shifted(item.rect, offset)])));
    if (items.length === 1) canvas.reveal(items[0]!.rect);
    return true;
  },
};
