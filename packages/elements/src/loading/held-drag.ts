import type { DragDescription } from '../drag/drag.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { editing, whenLoaded } from './editing.js';

/** Starts a drag for a `pointerdown`, with what the pointer has done by the time that the code is there. */
export function dragWhenLoaded(
  source: WorkspaceElement,
  down: PointerEvent,
  describe: () => DragDescription,
): void {
  const held: Event[] = [];
  const holding = new AbortController();
  for (const type of ['pointermove', 'pointerup', 'pointercancel', 'keydown']) {
    source.ownerDocument.addEventListener(type, (event) => held.push(event), {
      capture: true,
      signal: holding.signal,
    });
  }
  whenLoaded(source.workspace, ({ startDrag }) => startDrag(source, down, describe, held));
  const stop = (): void => holding.abort();
  editing.use(stop).catch(stop);
}
