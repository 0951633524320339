import type { LitElement } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import type { Outcome, Tool } from '../../canvas/tool.js';
import { editing, placeholders, preload, replayKey, whenLoaded } from './on-demand.js';

/** Does something once the editing tools are on the canvas. */
function later(canvas: Canvas, act: () => unknown): true {
  return whenLoaded(canvas.workspace, ({ equip }) => canvas.closed || (equip(canvas, waitingTool), act()));
}

function askLater(canvas: Canvas, question: (tool: Tool) => Outcome | undefined): Outcome {
  return { run: () => later(canvas, () => canvas.perform(canvas.ask(question))) };
}

/** Holds the place of the editing tools, and keeps for them what the user does while they load. */
export const waitingTool: Tool = {
  open(canvas) {
    const { workspace, host, signal } = canvas;
    const load = (): void => preload(workspace, ({ equip }) => equip(canvas, waitingTool));
    const check = (): unknown => (editing || workspace.mode !== 'normal') && load();
    for (const type of ['pointerover', 'focusin']) host.addEventListener(type, load, { signal });
    signal.addEventListener('abort', workspace.subscribe(check));
    check();
    // No change of the workspace tells an overview of an editor that joins after it.
    for (const element of workspace.elements)
      if (element.localName === 'gme-overview') (element as LitElement).requestUpdate();
  },

  key(event, canvas) {
    const { workspace, surface } = canvas;
    const queue = canvas.state(waitingTool, () => ({ started: false }));
    queue.started ||=
      (/^Arrow/.test(event.key) && canvas.selection.length > 0) ||
      (/^(Enter|F2)$/.test(event.key) && canvas.selectedNotes.size > 0) ||
      (event.key === 'Escape' && workspace.mode !== 'normal') ||
      placeholders().includes(workspace.commands.forKey(event)!);
    // Once one key waits, all must, to keep their order.
    if (!queue.started || event.key === 'Tab') return false;
    preload(workspace, () => (queue.started = false));
    return later(canvas, () => surface.matches(':focus') && replayKey(event, surface));
  },

  menu: (pointer, canvas) => later(canvas, () => canvas.ask((tool) => tool.menu?.(pointer, canvas))),

  doubleClick: (pointer, canvas) =>
    pointer.hit?.item.type === 'note' &&
    later(canvas, () => canvas.ask((tool) => tool.doubleClick?.(pointer, canvas))),

  drop: (drag, pointer, canvas) =>
    drag.payload.type === 'objects'
      ? askLater(canvas, (tool) => tool.drop?.(drag, pointer, canvas))
      : undefined,

  endMove(move, canvas) {
    const { ctrlKey, metaKey, altKey, button } = move.pointer;
    const isPlain = !ctrlKey && !metaKey && !altKey && button === 'left';
    return isPlain ? undefined : askLater(canvas, (tool) => tool.endMove?.(move, canvas));
  },
};
