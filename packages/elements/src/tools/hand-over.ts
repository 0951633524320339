import { nothing } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { showOutcome } from '../canvas/outcome.js';
import type { Gesture, Pointer, Tool } from '../canvas/tool.js';
import { Carrier, dropOperation, dropTargetAt } from '../drag/drag.js';

/** A drag this far beyond the view, in pixels, still scrolls it, and is no drop on a neighbour. */
const margin = 50;

function isAway({ view, client }: Pointer, { viewport, host }: Canvas): boolean {
  const { width, height } = viewport.size;
  if (Math.max(-view.x, -view.y, view.x - width, view.y - height) <= margin) return false;
  const target = dropTargetAt(host, client.x, client.y);
  return !!target && target !== host;
}

function handingOver(move: Gesture, canvas: Canvas): Gesture {
  let carrier: Carrier | undefined;
  const end = (drops: boolean): void => {
    const ending = carrier;
    carrier = undefined;
    ending?.end(drops);
  };
  const begin = (): Carrier | undefined => {
    const objects = canvas.selection.flatMap((item) => (item.type === 'box' ? item.object : []));
    if (objects.length === 0) return undefined;
    canvas.diagram.endPreview();
    showOutcome(canvas, undefined);
    for (const tool of canvas.tools) tool.dragged?.(undefined, canvas);
    canvas.requestPaint();
    return new Carrier(canvas.host, { payload: { type: 'objects', objects }, ghost: nothing });
  };
  return {
    ...move,
    // The view must stay where it is while the objects are elsewhere.
    get movesView() {
      return !!carrier;
    },
    drag(pointer) {
      if (!isAway(pointer, canvas)) end(false);
      else if (!carrier) {
        // The first step of a move selects what was grabbed.
        move.drag?.(pointer);
        carrier = begin();
      }
      if (!carrier) return move.drag?.(pointer);
      const { x, y } = pointer.client;
      carrier.moveTo({ x, y, operation: dropOperation(pointer), ask: pointer.button === 'right' });
    },
    drop: (pointer) => (carrier ? end(true) : move.drop?.(pointer)),
    finish: () => end(false),
  };
}

/** Lets the tool's drag of boxes go on into another editor or the model browser, as a drag from the browser would. */
export function withHandOver(tool: Tool): Tool {
  return {
    ...tool,
    press(pointer, canvas) {
      const gesture = tool.press?.(pointer, canvas);
      return gesture && pointer.hit?.item.type === 'box' && !canvas.locked
        ? handingOver(gesture, canvas)
        : gesture;
    },
  };
}
