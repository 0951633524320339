import type { Point } from '@gme/core';
import {
  allowedSides,
  autoLayout,
  center,
  contains,
  offsetRect,
  union,
  type DiagramLine,
  type LayoutDirection,
  type LayoutGraph,
  type RouteEnd,
} from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { Box } from '../../canvas/tool.js';
import { layoutIcon } from '../../icons/icons.js';
import { storePositions } from '../../tools/move.js';
import { showBanner } from '../feedback.js';
import { text } from '../messages.js';
import { storeRoute } from '../routes/storage.js';
import { isModelLike } from '../routes/sides.js';
import { shifted } from '../subjects.js';
import { freeOffset } from './free-space.js';

function running(canvas: Canvas): { controller?: AbortController } {
  return canvas.state(running, () => ({}));
}

function endOn({ object, figure }: Box, line: DiagramLine, which: 'src' | 'dst'): RouteEnd {
  const { target, references } = line.object[which]!;
  const port = figure.ports.find((each) => each.object === target || each.object === references[0]);
  if (port) {
    const { x, y } = center(port);
    const onEdge = {
      west: { x: 0, y },
      east: { x: figure.width, y },
      north: { x, y: 0 },
      south: { x, y: figure.height },
    };
    return { box: object.id, port: onEdge[port.side], side: port.side };
  }
  const [forced, allowed] = [line.object, object].map(({ registry }) => registry.get('autorouterPref'));
  return { box: object.id, sides: allowedSides(which, forced, allowed, isModelLike(object)) };
}

function graphOf(boxes: readonly Box[], { diagram }: Canvas): LayoutGraph {
  return {
    boxes: boxes.map(({ object, rect, figure }) => ({
      id: object.id,
      ...rect,
      labels: [offsetRect(figure.bounds, rect)],
    })),
    edges: diagram.lines.flatMap((line) => {
      const [from, to] = [diagram.boxOf(line.from), diagram.boxOf(line.to)];
      return from && to ? [{ src: endOn(from, line, 'src'), dst: endOn(to, line, 'dst') }] : [];
    }),
  };
}

function apply(boxes: readonly Box[], corners: ReadonlyMap<string, Point>, canvas: Canvas): void {
  const { diagram, viewport } = canvas;
  const label = text(canvas).autoLayout;
  const extent = union(boxes.map(({ object, figure }) => offsetRect(figure.bounds, corners.get(object.id)!)));
  if (!extent) return;
  // A selection may have grown over its neighbours.
  const offset = freeOffset(extent, canvas, new Set(boxes));
  const positions = new Map(boxes.map((box) => [box, shifted(corners.get(box.object.id)!, offset)]));
  canvas.host.edit(label, () => {
    for (const { object } of boxes) {
      // Pins and bends were made for the old places.
      for (const line of diagram.linesAt(object))
        storeRoute(line.object, diagram.aspectIndex, { pins: [], bends: [] });
    }
    storePositions(canvas, positions, label);
  });
  const result = union(boxes.map(({ bounds }) => bounds))!;
  if (!contains(viewport.area, result)) viewport.fit(result, viewport.zoom);
}

/** Lays boxes out as one undo step. Escape, the banner's button, another layout or leaving the diagram cancels. */
export async function layOut(
  boxes: readonly Box[],
  canvas: Canvas,
  direction?: LayoutDirection,
): Promise<void> {
  const words = text(canvas);
  running(canvas).controller?.abort();
  const controller = (running(canvas).controller = new AbortController());
  const { signal } = controller;
  const cancel = (): void => controller.abort();
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    cancel();
  };
  canvas.signal.addEventListener('abort', cancel, { signal });
  canvas.surface.addEventListener('keydown', onKey, { signal, capture: true });
  const banner = { icon: layoutIcon, message: words.layingOut, button: words.cancel, run: cancel };
  signal.addEventListener('abort', showBanner(canvas, banner));
  try {
    const corners = await autoLayout(graphOf(boxes, canvas), { signal, ...(direction && { direction }) });
    if (signal.aborted) return;
    canvas.input.cancel();
    apply(
      boxes.filter((box) => canvas.diagram.has(box)),
      corners,
      canvas,
    );
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    cancel();
  }
}
