import type { Command } from '../commands/command.js';
import { redoIcon, undoIcon } from '../icons/icons.js';
import { text } from './messages.js';

/** These are there from the start, since a host's own edits may need them. */
export const historyCommands: readonly Command[] = [
  {
    id: 'undo',
    label: (context) => text(context).undo(context.workspace.project?.undoLabel ?? ''),
    icon: undoIcon,
    keys: ['Mod+Z'],
    group: 'history',
    menus: ['toolbar', 'canvas'],
    edits: true,
    enabled: ({ workspace }) => !!workspace.project?.canUndo,
    run: ({ workspace, element }) => {
      element?.announce(text(workspace).undo(workspace.project?.undoLabel ?? ''));
      workspace.project?.undo();
    },
  },
  {
    id: 'redo',
    label: (context) => text(context).redo(context.workspace.project?.redoLabel ?? ''),
    icon: redoIcon,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    group: 'history',
    menus: ['toolbar', 'canvas'],
    edits: true,
    enabled: ({ workspace }) => !!workspace.project?.canRedo,
    run: ({ workspace, element }) => {
      element?.announce(text(workspace).redo(workspace.project?.redoLabel ?? ''));
      workspace.project?.redo();
    },
  },
];
