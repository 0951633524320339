import type { GmeObject, Point } from '@gme/core';
import { center } from '@gme/core/internal';
import type { Canvas } from '../canvas/canvas.js';
import { text } from '../canvas/messages.js';
import type { Box, Tool } from '../canvas/tool.js';
import { announceSelection } from './describe.js';

const directions: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The box from which the selected connection was reached, and which way. */
function trail(canvas: Canvas): { box?: GmeObject; forward?: boolean } {
  return canvas.state(trail, () => ({}));
}

function goTo(object: GmeObject | undefined, canvas: Canvas): void {
  const rect = object && canvas.diagram.rectOf(object);
  if (!object || !rect) return;
  canvas.workspace.select([object]);
  canvas.reveal(rect);
  announceSelection(canvas);
}

function step<T>(list: readonly T[], current: T | undefined, by: number): T | undefined {
  const index = list.indexOf(current!);
  return index < 0 ? list.at(by > 0 ? 0 : -1) : list.at((index + by) % list.length);
}

function connectionsOf(box: GmeObject, forward: boolean, { diagram }: Canvas): GmeObject[] {
  return diagram
    .linesAt(box)
    .flatMap((line) => ((forward ? line.from : line.to) === box ? [line.object] : []));
}

/** The box that is selected, itself or by one of its ports. */
export function currentBox({ workspace, diagram }: Canvas): Box | undefined {
  const object = workspace.selection.at(-1);
  return object && (diagram.boxOf(object) ?? diagram.boxWithPort(object));
}

/** Goes through the boxes in reading order; from a connection, through the others of the box that it left. */
export function selectNext(by: 1 | -1, canvas: Canvas): void {
  const current = canvas.workspace.selection.at(-1);
  const { box, forward = true } = trail(canvas);
  const siblings = box ? connectionsOf(box, forward, canvas) : [];
  if (current && siblings.includes(current)) return goTo(step(siblings, current, by), canvas);
  const boxes = canvas.diagram.boxes.sort((a, b) => a.rect.y - b.rect.y || a.rect.x - b.rect.x);
  goTo(step(boxes, currentBox(canvas), by)?.object, canvas);
}

/** Goes through the ports of the selected box, and back to the box. */
export function selectPort(by: 1 | -1, canvas: Canvas): void {
  const box = currentBox(canvas);
  const stops = box ? [box.object, ...box.figure.ports.map((port) => port.object)] : [];
  goTo(step(stops, canvas.workspace.selection.at(-1), by), canvas);
}

/** From a box or port to its first connection that way, and from a connection to its end. */
export function followConnection(forward: boolean, canvas: Canvas): void {
  const current = canvas.workspace.selection.at(-1);
  const line = canvas.diagram.lineOf(current);
  if (line) return goTo(forward ? line.to : line.from, canvas);
  const box = currentBox(canvas)?.object;
  const startsHere = ({ src, dst }: GmeObject): boolean =>
    box === current || (forward ? src : dst)?.target === current;
  const next = box && connectionsOf(box, forward, canvas).find(startsHere);
  Object.assign(trail(canvas), { box, forward });
  if (next) goTo(next, canvas);
  else canvas.host.announce(text(canvas).noConnection);
}

function nearestToward(from: Box, direction: Point, { diagram }: Canvas): Box | undefined {
  const origin = center(from.rect);
  let nearest: Box | undefined;
  let least = Infinity;
  for (const box of diagram.boxes) {
    const { x, y } = center(box.rect);
    const ahead = (x - origin.x) * direction.x + (y - origin.y) * direction.y;
    const aside = Math.abs((x - origin.x) * direction.y - (y - origin.y) * direction.x);
    if (ahead > 0 && ahead + 3 * aside < least) [nearest, least] = [box, ahead + 3 * aside];
  }
  return nearest;
}

/** An arrow selects the first box. From there, with Ctrl or in a viewer, it goes to the next one that way. */
export const navigateTool: Tool = {
  key(event, canvas) {
    const direction = directions[event.key];
    if (!direction || event.altKey || event.shiftKey) return false;
    const box = currentBox(canvas);
    const travels = event.ctrlKey || event.metaKey || canvas.locked;
    if (canvas.workspace.selection.length + canvas.selectedNotes.size === 0) selectNext(1, canvas);
    else if (box && travels) goTo(nearestToward(box, direction, canvas)?.object, canvas);
    else return false;
    return true;
  },
};
