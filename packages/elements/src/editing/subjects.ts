import type { GmeObject, Point } from '@gme/core';
import { distance, type DiagramLine, type DiagramNote } from '@gme/core/internal';
import type { Canvas } from '../canvas/canvas.js';
import type { Box, Pointer } from '../canvas/tool.js';
import type { CommandContext } from '../commands/command.js';
import { canvasOf, inEditor } from '../editor/commands.js';

// What commands and tools act on.

export function boxesOf({ diagram }: Canvas, { objects }: CommandContext): Box[] {
  return objects.flatMap((object) => diagram.boxOf(object) ?? []);
}

export function linesOf({ diagram }: Canvas, { objects }: CommandContext): DiagramLine[] {
  return objects.flatMap((object) => diagram.lineOf(object) ?? []);
}

/** The selected annotations count only where the editor itself asks. */
export function notesOf(context: CommandContext): DiagramNote[] {
  const canvas = inEditor(context) ? canvasOf(context) : undefined;
  return canvas ? [...canvas.selectedNotes].filter((note) => canvas.diagram.has(note)) : [];
}

/** The one selected object, while it can be reshaped by hand. */
export function editedObject({ workspace, locked, stage }: Canvas): GmeObject | undefined {
  const [object, other] = workspace.selection;
  const isIdle = locked || stage.far || other || workspace.mode !== 'normal';
  return isIdle || object?.refusalTo('edit') ? undefined : object;
}

/** Whether a pointer is on a handle. `reach` is in pixels on the screen, and a finger's is longer. */
export function isNear({ point, touch }: Pointer, handle: Point, canvas: Canvas, reach = 7): boolean {
  return distance(point, handle) <= reach * (touch ? 2 : 1) * canvas.pixel;
}

export function shifted({ x, y }: Point, by: Point): Point {
  return { x: x + by.x, y: y + by.y };
}

export function offsetBetween(from: Point, to: Point): Point {
  return { x: Math.round(to.x - from.x), y: Math.round(to.y - from.y) };
}

/** Gives a preference a value, and stores it only if the object would not inherit it. Empty means none. */
export function storePreference({ registry }: GmeObject, key: string, value: string): void {
  const holds = (): boolean => (registry.get(key) ?? '') === value;
  if (holds()) return;
  registry.delete(key);
  if (!holds()) registry.set(key, value);
}
