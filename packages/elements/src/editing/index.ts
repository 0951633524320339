import { badgeTool } from '../canvas/badge-tool.js';
import type { Canvas } from '../canvas/canvas.js';
import { selectionTool } from '../canvas/frames.js';
import { Input } from '../canvas/input.js';
import { overlayTool } from '../editor/overlays.js';
import type { Tool } from '../canvas/tool.js';
import type { Command } from '../commands/command.js';
import { constraintCommands } from '../constraints/commands.js';
import { editorCommands } from '../editor/commands.js';
import { exportCommands } from '../export/commands.js';
import { paletteCommands } from '../palette/commands.js';
import { addStyles } from '../theme/base-styles.js';
import { connectTool } from '../tools/connect.js';
import { decoratorTool } from '../tools/decorator.js';
import { insertTool } from '../tools/insert.js';
import { marqueeTool } from '../tools/marquee.js';
import { moveTool } from '../tools/move.js';
import { navigateTool } from '../tools/navigate.js';
import { openTool } from '../tools/open.js';
import { panTool } from '../tools/pan.js';
import { deselectTool } from '../tools/selection.js';
import { navigationCommands } from '../workspace/navigation-commands.js';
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
import { deleteCommand } from './relations/delete.js';
import { routeCommands } from './routes/commands.js';
import { routeTool } from './routes/route-tool.js';
import { editingStyles } from './styles.js';
import { transferCommands } from './transfer/commands.js';
import { dropTool } from './transfer/drop-tool.js';

// What loads on demand. `loading/` is its only importer.

export { formatKeys } from '../commands/keys.js';
export { startDrag } from '../drag/drag.js';
export { previewDrop, takeDrop } from '../editor/drops.js';
export { watchTips } from '../popups/tips.js';
export { insertPart } from '../tools/insert.js';
export { replay, replayKey } from './replay.js';
export { withPasted } from './transfer/system-clipboard.js';

/** An earlier tool is asked first, and a later one's overlay is on top. */
const tools: readonly Tool[] = [
  panTool,
  selectionTool,
  deselectTool,
  ...[tooltipTool, modeTool, resizeTool, routeTool, annotationTool, nudgeTool, snappingTool],
  // A decorator has the first word on a press and on a drop.
  decoratorTool,
  ...[connectTool, moveTool, marqueeTool, insertTool, openTool, navigateTool],
  badgeTool,
  overlayTool,
  ...[dropTool, carryRoutesTool, connectToNewTool, contextMenuTool, autoScrollTool, heldPreviewTool],
];

/** Gives a canvas that has only shown its diagram so far its input and all its tools. */
export function equip(canvas: Canvas): void {
  canvas.tools = tools;
  canvas.loadedInput = new Input(canvas);
  addStyles(canvas.host.renderRoot as ShadowRoot, editingStyles);
  for (const tool of tools) tool.open?.(canvas);
  canvas.requestPaint();
}

/** Completes the commands that were listed at start-up. Those have the ids, the order and the keys. */
export function fillIn(placeholders: readonly Command[]): void {
  const commands = [
    ...navigationCommands,
    ...constraintCommands,
    ...paletteCommands,
    ...editorCommands(),
    deleteCommand,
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
    Object.assign(placeholder, { palette: true, menus: [], enabled: undefined }, command);
  }
}
