import type { Point } from '@gme/core';
import type { DiagramLine } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import { text as editorText } from '../../canvas/messages.js';
import { perform } from '../../canvas/outcome.js';
import type { Tool } from '../../canvas/tool.js';
import { destinationsOf, storePositions, type Movable } from '../../tools/move.js';
import { customRouteOf, isCustomized, shiftedRoute, shiftRoute } from '../routes/storage.js';
import { offsetBetween } from '../subjects.js';

/** The lines with pins or bends whose ends both lie on these items. */
function routesAmong(items: ReadonlyMap<Movable, Point>, { diagram }: Canvas): DiagramLine[] {
  return [...items.keys()].flatMap((item) =>
    item.type === 'note'
      ? []
      : diagram
          .linesAt(item.object)
          .filter(({ from, to }) => from === item.object && items.has(diagram.boxOf(to)!))
          .filter(({ object }) => isCustomized(object, diagram.aspectIndex)),
  );
}

/** Stores positions as one undo step. Pins and bends go along where both ends of their line move alike. */
export function moveItems(
  canvas: Canvas,
  positions: ReadonlyMap<Movable, Point>,
  label = editorText(canvas).move,
): void {
  const { diagram } = canvas;
  const moved = new Map([...positions].filter(([{ rect }, { x, y }]) => rect.x !== x || rect.y !== y));
  const first = [...moved.keys()][0];
  if (!first) return;
  const refusal = [...moved.keys()]
    .map((item) => (item.type === 'box' ? item.object : canvas.model).refusalTo('edit'))
    .find(Boolean);
  if (refusal) return perform({ refusal, run: () => {} }, canvas);
  canvas.host.edit(label, () => {
    for (const { object, from, to } of routesAmong(moved, canvas)) {
      const [one, other] = [from, to].map((end) =>
        offsetBetween(diagram.boxOf(end)!.rect, moved.get(diagram.boxOf(end)!)!),
      );
      if (one!.x === other!.x && one!.y === other!.y) shiftRoute(object, diagram.aspectIndex, one!);
    }
    storePositions(canvas, moved, label);
  });
}

const carried = new WeakMap<object, DiagramLine[]>();

/** Takes pins and bends along with a dragged group. */
export const carryRoutesTool: Tool = {
  endMove(move, canvas) {
    const { diagram, model } = canvas;
    const lines = carried.get(move.origins) ?? routesAmong(move.origins, canvas);
    carried.set(move.origins, lines);
    if (lines.length === 0 || model.refusalTo('edit')) return undefined;
    for (const line of lines)
      diagram.previewRoute(line, shiftedRoute(customRouteOf(line.object, diagram.aspectIndex), move.offset));
    return { run: () => moveItems(canvas, destinationsOf(move)) };
  },
};
