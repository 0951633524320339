import type { Point } from '@gme/core';
import { activePins, distance, nearestOnPolyline, type DiagramLine, type Route } from '@gme/core/internal';
import { svg, type SVGTemplateResult } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { linePath } from '../../canvas/dom.js';
import type { Gesture, Pointer, Tool } from '../../canvas/tool.js';
import { extendsSelection, selectHit } from '../../tools/selection.js';
import { editedObject, isNear } from '../subjects.js';
import { reconnectGesture } from './reconnect.js';
import { bendGesture, removeBend, segmentCursor, segmentGesture } from './reshape.js';
import type { EndName } from './sides.js';
import { customRouteOf } from './storage.js';

/** The handle of an end stands this far up the line, in pixels on the screen, clear of those that connect. */
const endStandOff = 22;

/** What a pointer has hold of on a line. */
interface Grip {
  readonly line: DiagramLine;
  readonly cursor: string;
  begin(): Gesture;
}

function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

function endHandle(route: Route, end: EndName, canvas: Canvas): Point {
  const [tip, next] = end === 'src' ? [route[0]!, route[1]!] : [route.at(-1)!, route.at(-2)!];
  const most = route.length === 2 ? 0.3 : 0.6;
  return between(tip, next, Math.min(most, (endStandOff * canvas.pixel) / (distance(tip, next) || 1)));
}

/** The index in its route of the inner point that a pointer is on. */
export function cornerAt(route: Route, pointer: Pointer, canvas: Canvas): number | undefined {
  const index = route.findIndex(
    (point, each) => each > 0 && each < route.length - 1 && isNear(pointer, point, canvas),
  );
  return index < 0 ? undefined : index;
}

function gripAt(pointer: Pointer, canvas: Canvas): Grip | undefined {
  const { diagram, workspace } = canvas;
  const { hit } = pointer;
  if (canvas.locked || canvas.stage.far || workspace.mode !== 'normal' || hit?.port) return undefined;
  const selected = diagram.lineOf(editedObject(canvas));
  if (selected) {
    const route = diagram.routeOf(selected)!;
    const isOnEnd = (end: EndName): boolean =>
      isNear(pointer, endHandle(route, end, canvas), canvas, 6) ||
      // People also reach for the arrowhead.
      (end === 'dst' && hit?.item === selected && isNear(pointer, route.at(-1)!, canvas, 10));
    const end = (['dst', 'src'] as const).find(isOnEnd);
    if (end) return { line: selected, cursor: 'grab', begin: () => reconnectGesture(selected, end, canvas) };
  }
  // A line that is not selected yet leaves room for the handles around boxes, and for a finger to pan.
  const isOnBend = selected?.manual && cornerAt(diagram.routeOf(selected)!, pointer, canvas) !== undefined;
  const line = isOnBend ? selected : hit?.item.type === 'line' ? hit.item : undefined;
  if (!line || line.object.refusalTo('edit') || (pointer.touch && line !== selected)) return undefined;
  const route = diagram.routeOf(line)!;
  if ([route[0]!, route.at(-1)!].some((tip) => isNear(pointer, tip, canvas, 18)) && !isOnBend)
    return undefined;
  const corner = cornerAt(route, pointer, canvas);
  const { segment } = nearestOnPolyline(route, pointer.point)!;
  if (line.manual)
    return {
      line,
      cursor: 'move',
      begin: () => bendGesture(line, corner ?? segment + 1, corner === undefined, canvas),
    };
  const segments = corner === undefined ? [segment] : [corner - 1, corner];
  return {
    line,
    cursor: segmentCursor(route, segments),
    begin: () => segmentGesture(line, segments, canvas),
  };
}

function drawHandles(line: DiagramLine, canvas: Canvas): SVGTemplateResult {
  const { diagram, pixel } = canvas;
  const route = diagram.routeOf(line)!;
  const dot = ({ x, y }: Point, radius: number, look = ''): SVGTemplateResult =>
    svg`<circle class="handle ${look}" cx=${x} cy=${y} r=${radius * pixel}></circle>`;
  const pins = line.manual ? [] : activePins(route, customRouteOf(line.object, diagram.aspectIndex).pins);
  const pinned = pins.map(({ segment }) => linePath(route.slice(segment, segment + 2))).join('');
  const ends = (['src', 'dst'] as const).map((end) => endHandle(route, end, canvas));
  const middles = route
    .slice(1)
    .flatMap((point, index) => {
      const isInner = index > 0 && index < route.length - 2;
      const isLong = distance(route[index]!, point) > 24 * pixel;
      return isLong && (line.manual || isInner) ? [between(route[index]!, point, 0.5)] : [];
    })
    .filter((middle) => ends.every((end) => distance(end, middle) > 12 * pixel));
  return svg`<path class="pinned" d=${pinned}></path>
    ${middles.map((middle) => dot(middle, 3.5, 'faint'))}
    ${line.manual ? route.slice(1, -1).map((bend) => dot(bend, 4, 'bend')) : []}
    ${ends.map((end) => dot(end, 4.5, 'end'))}`;
}

/** Reshapes a line by a drag: its segments, its bends and its ends. */
export const routeTool: Tool = {
  press(pointer, canvas) {
    const grip = pointer.button === 'left' ? gripAt(pointer, canvas) : undefined;
    if (!grip) return undefined;
    const { line } = grip;
    if (!canvas.isSelected(line) && !extendsSelection(pointer)) canvas.select([line]);
    return { ...grip.begin(), click: (keys) => selectHit({ item: line, part: 'body' }, keys, canvas) };
  },

  cursor(pointer, canvas) {
    const grip = gripAt(pointer, canvas);
    return grip && canvas.isSelected(grip.line) ? grip.cursor : undefined;
  },

  doubleClick(pointer, canvas) {
    const line = canvas.diagram.lineOf(editedObject(canvas));
    const bend = line?.manual ? cornerAt(canvas.diagram.routeOf(line)!, pointer, canvas) : undefined;
    if (bend !== undefined) removeBend(line!, bend, canvas);
    return bend !== undefined;
  },

  overlay(canvas) {
    const line = canvas.input.dragging ? undefined : canvas.diagram.lineOf(editedObject(canvas));
    return line && drawHandles(line, canvas);
  },
};
