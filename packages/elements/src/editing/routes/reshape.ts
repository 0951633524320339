import type { Point } from '@gme/core';
import {
  activePins,
  dropStraightBends,
  inflate,
  pinSegment,
  snapBend,
  union,
  type DiagramLine,
  type Route,
  type SegmentPin,
} from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import { showOutcome } from '../../canvas/outcome.js';
import type { Gesture, Pointer } from '../../canvas/tool.js';
import { text } from '../messages.js';
import { customRouteOf, storeRoute } from './storage.js';

/** The route that a line has with other pins or bends, final around it. */
function tryOut(
  line: DiagramLine,
  custom: { pins?: SegmentPin[]; bends?: Point[] },
  { diagram }: Canvas,
): Route {
  diagram.previewRoute(line, custom);
  diagram.refine({
    area: inflate(union(diagram.routeOf(line) ?? []) ?? { x: 0, y: 0, width: 0, height: 0 }, 20),
  });
  return diagram.routeOf(line) ?? [];
}

export function segmentCursor(route: Route, segments: readonly number[]): string {
  const [segment = 0, other] = segments;
  if (other !== undefined) return 'move';
  return route[segment]!.y === route[segment + 1]!.y ? 'ns-resize' : 'ew-resize';
}

/** Drags one segment of an automatic route, or the two at a corner. They stop at the last place that holds. */
export function segmentGesture(line: DiagramLine, segments: readonly number[], canvas: Canvas): Gesture {
  const { diagram, host } = canvas;
  const route = diagram.routeOf(line)!;
  const stored = customRouteOf(line.object, diagram.aspectIndex).pins;
  let held: SegmentPin[] | undefined;
  return {
    cursor: segmentCursor(route, segments),
    drag({ point, view }) {
      const pins = segments.reduce((each, segment) => pinSegment(route, each, segment, point), [...stored]);
      const active = activePins(tryOut(line, { pins }, canvas), pins);
      const holds = active.some(({ segment }) => segments.includes(segment));
      if (holds) held = active;
      else tryOut(line, { pins: held ?? [...stored] }, canvas);
      showOutcome(canvas, holds ? undefined : { label: text(canvas).segmentIsHeld }, view);
    },
    drop() {
      const pins = held;
      if (pins)
        host.edit(text(canvas).pinSegment, () => storeRoute(line.object, diagram.aspectIndex, { pins }));
    },
  };
}

/** Drags the point at an index of a manual route, or with `adds` a new one before it. Ctrl turns snapping off. */
export function bendGesture(line: DiagramLine, index: number, adds: boolean, canvas: Canvas): Gesture {
  const { diagram, host } = canvas;
  const route = diagram.routeOf(line)!;
  const [before, after] = [route.slice(0, index), route.slice(adds ? index : index + 1)];
  const follow = ({ point, ctrlKey, metaKey }: Pointer): Route => {
    const free = { x: Math.round(point.x), y: Math.round(point.y) };
    const bend = ctrlKey || metaKey ? free : snapBend(free, before.at(-1)!, after[0]!);
    return tryOut(line, { bends: [...before, bend, ...after].slice(1, -1) }, canvas);
  };
  return {
    cursor: 'move',
    drag: follow,
    drop(pointer) {
      const bends = dropStraightBends(follow(pointer));
      host.edit(text(canvas).moveBend, () => storeRoute(line.object, diagram.aspectIndex, { bends }));
    },
  };
}

export function removeBend(line: DiagramLine, index: number, canvas: Canvas): void {
  const { diagram, host } = canvas;
  const bends = diagram.routeOf(line)!.toSpliced(index, 1).slice(1, -1);
  host.edit(text(canvas).removeBend, () => storeRoute(line.object, diagram.aspectIndex, { bends }));
}

/** The bends of a manual route, with every segment that is nearly level or upright made so. */
export function straightenedBends(route: Route): Point[] {
  const points = [...route];
  for (let index = 1; index < points.length - 1; index++) {
    // Each bend follows the one before, which has settled; the last also minds the end.
    const next = index === points.length - 2 ? points[index + 1]! : points[index - 1]!;
    points[index] = snapBend(points[index]!, points[index - 1]!, next);
  }
  return dropStraightBends(points);
}
