import type { Canvas } from '../canvas/canvas.js';
import type { Tool } from '../canvas/tool.js';
import type { Command } from '../commands/command.js';
import { exportCommands } from '../export/commands.js';
import { addStyles } from '../theme/base-styles.js';
import { annotationCommands, annotationTool } from './annotations/annotation-tool.js';
import { autoScrollTool } from './arrange/auto-scroll.js';
import { arrangeCommands } from './arrange/commands.js';
import { carryRoutesTool } from './arrange/move-items.js';
import { nudgeTool } from './arrange/nudge.js';
import { resizeTool } from './arrange/resize.js';
import { snappingTool } from './arrange/snapping.js';
import { heldPreviewTool } from './feedback.js';
import { contextMenuTool } from './menus/context-menu.js';
import { helpCommand } from './menus/help.js';
import { tooltipTool } from './menus/tooltips.js';
import { modeCommands } from './modes/commands.js';
import { modeTool } from './modes/mode-tool.js';
import { relationCommands } from './relations/commands.js';
import { connectToNewTool } from './relations/connect-to-new.js';
import { routeCommands } from './routes/commands.js';
import { routeTool } from './routes/route-tool.js';
import { editingStyles } from './styles.js';
import { transferCommands } from './transfer/commands.js';
import { dropTool } from './transfer/drop-tool.js';

// What loads on demand. `loading/` is its only importer.

export { confirmDelete } from './relations/confirm-delete.js';
export { withPasted } from './transfer/system-clipboard.js';

/** Asked before the canvas's own tools. */
const firstTools = [tooltipTool, modeTool, resizeTool, routeTool, annotationTool, nudgeTool, snappingTool];
/** Asked after them, so that a decorator has the first word on a drop. */
const lastTools = [
  dropTool,
  carryRoutesTool,
  connectToNewTool,
  contextMenuTool,
  autoScrollTool,
  heldPreviewTool,
];

/** Puts the editing tools on a canvas, in place of the one that waited for them. */
export function equip(canvas: Canvas, waiting: Tool): void {
  if (canvas.closed || !canvas.tools.includes(waiting)) return;
  canvas.tools = [...canvas.tools.flatMap((tool) => (tool === waiting ? firstTools : tool)), ...lastTools];
  addStyles(canvas.host.renderRoot as ShadowRoot, editingStyles);
  for (const tool of [...firstTools, ...lastTools]) tool.open?.(canvas);
  canvas.requestPaint();
}

/** Completes the commands that were listed at start-up. Those have the ids, the order and the keys. */
export function fillIn(placeholders: readonly Command[]): void {
  const commands = [
    ...transferCommands,
    ...relationCommands,
    ...annotationCommands,
    ...modeCommands,
    ...arrangeCommands,
    ...routeCommands,
    ...exportCommands,
    helpCommand,
  ];
  for (const placeholder of placeholders) {
    const command = commands.find(({ id }) => id === placeholder.id);
    if (!command) throw new Error(`The command ${placeholder.id} is listed but not defined.`);
    Object.assign(placeholder, { palette: true, menus: [] }, command);
  }
}
