import type { Canvas } from '../../canvas/canvas.js';
import type { Tool } from '../../canvas/tool.js';
import type { Mode } from '../../workspace/workspace.js';
import { showBanner } from '../feedback.js';
import { text } from '../messages.js';
import { connectMode } from './connect-mode.js';
import { disconnectMode } from './disconnect-mode.js';
import type { ModeBehavior } from './mode.js';
import { drawMembers, setMode } from './set-mode.js';
import { visualizeMode, zoomMode } from './viewing-modes.js';

export const behaviors: Readonly<Record<Mode, ModeBehavior | undefined>> = {
  normal: undefined,
  connect: connectMode,
  disconnect: disconnectMode,
  set: setMode,
  zoom: zoomMode,
  visualize: visualizeMode,
};

function behaviorOf(canvas: Canvas): ModeBehavior | undefined {
  const behavior = behaviors[canvas.workspace.mode];
  return behavior?.edits && canvas.locked ? undefined : behavior;
}

/** Keeps the banner in step with the mode, which an editor with no toolbar would not show otherwise. */
function followMode(canvas: Canvas): void {
  const { workspace } = canvas;
  let shown: { behavior?: ModeBehavior | undefined; message?: string | undefined; remove?(): void } = {};
  const follow = (): void => {
    const behavior = behaviorOf(canvas);
    if (behavior !== shown.behavior) behavior?.enter?.(canvas);
    if (behavior?.greyed) canvas.redraw();
    const message = behavior?.hint(canvas);
    if (behavior === shown.behavior && message === shown.message) return;
    shown.remove?.();
    shown = { behavior, message };
    if (!behavior || !message) return;
    const run = (): void => workspace.setMode('normal');
    shown.remove = showBanner(canvas, { icon: behavior.icon, message, button: text(canvas).done, run });
  };
  canvas.signal.addEventListener('abort', workspace.subscribe(follow));
  follow();
}

/** Hands the pointer to the workspace's mode. Escape returns to normal. */
export const modeTool: Tool = {
  open: followMode,
  press: (pointer, canvas) => behaviorOf(canvas)?.press?.(pointer, canvas),
  cursor: (pointer, canvas) => behaviorOf(canvas)?.cursor?.(pointer, canvas),
  greyed: (item, canvas) => behaviorOf(canvas)?.greyed?.(item, canvas) ?? false,
  overlay: (canvas) => (behaviorOf(canvas) ?? { overlay: drawMembers }).overlay?.(canvas),
  // Two quick clicks in a mode are two operations.
  doubleClick: (_pointer, canvas) => !!behaviorOf(canvas),

  key(event, { workspace }) {
    if (event.key !== 'Escape' || workspace.mode === 'normal') return false;
    workspace.setMode('normal');
    return true;
  },
};
