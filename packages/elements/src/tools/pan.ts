import type { Canvas } from '../canvas/canvas.js';
import type { Gesture, Pointer, Tool } from '../canvas/tool.js';

export function panGesture(start: Pointer, { viewport }: Canvas): Gesture {
  let last = start.view;
  return {
    cursor: 'grabbing',
    movesView: true,
    drag({ view }) {
      viewport.panBy(view.x - last.x, view.y - last.y);
      last = view;
    },
  };
}

/** Pans with the middle button, or with Space held. */
export const panTool: Tool = {
  press: (pointer, canvas) =>
    pointer.button === 'middle' || canvas.input.spaceIsDown ? panGesture(pointer, canvas) : undefined,
  cursor: (_pointer, canvas) => (canvas.input.spaceIsDown ? 'grab' : undefined),
};
