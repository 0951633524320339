import type { Canvas } from '../canvas/canvas.js';
import type { Hit, ModifierKeys, Tool } from '../canvas/tool.js';
import { announceSelection } from './describe.js';

export function extendsSelection({ shiftKey, ctrlKey, metaKey }: ModifierKeys): boolean {
  return shiftKey || ctrlKey || metaKey;
}

/** What a click on something does to the selection. */
export function selectHit({ item, port }: Hit, keys: ModifierKeys, canvas: Canvas): void {
  const how = extendsSelection(keys) ? 'toggle' : 'replace';
  if (port) canvas.workspace.select([port.object], how);
  else canvas.select([item], how);
  announceSelection(canvas);
}

/** Escape deselects. */
export const deselectTool: Tool = {
  key(event, canvas) {
    if (event.key !== 'Escape' || canvas.workspace.mode !== 'normal') return false;
    const any = canvas.workspace.selection.length + canvas.selectedNotes.size > 0;
    canvas.select([]);
    // With nothing to deselect, the key is left to the page: it may close a dialog.
    return any;
  },
};
