import { addAnnotation, ReadError, type Point, type Rect } from '@gme/core';
import type { DiagramNote } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { TextSource } from '../../text/messages.js';
import { text } from '../messages.js';
import { shifted } from '../subjects.js';

/** An annotation on its way to another place. */
export interface NoteCopy {
  readonly text: string;
  readonly rect: Rect;
  /** Its registry values, less those that place and hide it. */
  readonly style: readonly (readonly [key: string, value: string])[];
}

/** On the clipboard, annotations follow the copied objects on a line that starts so. */
const marker = '\ngme-annotations ';

export function copyNote(
  { annotation, rect }: DiagramNote,
  { model }: Canvas,
  corner: Point = rect,
): NoteCopy {
  const root = `annotations/${annotation.name}`;
  const style = model.registry
    .subkeys(root)
    .filter((key) => key !== 'aspects' && key !== 'hidden')
    .map((key) => [key, model.registry.get(`${root}/${key}`) ?? ''] as const);
  return { text: annotation.text, rect: { ...rect, x: corner.x, y: corner.y }, style };
}

/** Adds a copy to the canvas's aspect, and gives its name. */
export function pasteNote(note: NoteCopy, offset: Point, { model, diagram }: Canvas): string {
  const position = shifted(note.rect, offset);
  const name = addAnnotation(model, {
    text: note.text,
    position,
    aspect: diagram.aspectName,
    background: undefined,
  });
  model.registry.delete(`annotations/${name}/logfont`);
  for (const [key, value] of note.style) model.registry.set(`annotations/${name}/${key}`, value);
  return name;
}

export function joinNotes(copied: string, notes: readonly NoteCopy[]): string {
  return notes.length > 0 ? copied + marker + JSON.stringify(notes) : copied;
}

function isNoteCopy(value: unknown): value is NoteCopy {
  const { text: content, rect, style } = (value ?? {}) as Partial<NoteCopy>;
  const isEntry = (entry: unknown): boolean =>
    Array.isArray(entry) && entry.length === 2 && entry.every((part) => typeof part === 'string');
  return (
    typeof content === 'string' &&
    [rect?.x, rect?.y, rect?.width, rect?.height].every(Number.isFinite) &&
    Array.isArray(style) &&
    style.every(isEntry)
  );
}

export function splitNotes(content: string, source: TextSource): { rest: string; notes: NoteCopy[] } {
  const start = content.indexOf(marker);
  if (start < 0) return { rest: content, notes: [] };
  let notes: unknown;
  try {
    notes = JSON.parse(content.slice(start + marker.length));
  } catch {
    notes = undefined;
  }
  if (!Array.isArray(notes) || !notes.every(isNoteCopy)) throw new ReadError(text(source).damagedClipboard);
  return { rest: content.slice(0, start), notes };
}
