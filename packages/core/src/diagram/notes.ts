import type { Annotation } from '../appearance/index.js';
import type { Size } from '../geometry/index.js';
import type { DiagramNote } from './items.js';

export type Note = { -readonly [K in keyof DiagramNote]: DiagramNote[K] };

/** A model's annotations as items. One that was among `previous` stays the same item. */
export function notesOf(annotations: readonly [Annotation, Size][], previous: readonly Note[]): Note[] {
  const byName = new Map(previous.map((note) => [note.annotation.name, note]));
  return annotations.map(([annotation, { width, height }], order) => {
    const note: Note = { type: 'note', annotation, order, rect: { ...annotation.position, width, height } };
    return Object.assign(byName.get(annotation.name) ?? note, note);
  });
}
