import type { Command } from '../commands/command.js';
import { backIcon, forwardIcon, redoIcon, undoIcon, upIcon } from '../icons/icons.js';
import { text } from './messages.js';

/** Undo and navigation, which need no editor. */
export const workspaceCommands: readonly Command[] = [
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
  {
    id: 'back',
    label: (context) => text(context).back,
    icon: backIcon,
    keys: ['Alt+ArrowLeft', 'Z'],
    group: 'navigate',
    menus: ['toolbar'],
    enabled: ({ workspace }) => workspace.view.canGoBack,
    run: ({ workspace }) => workspace.view.back(),
  },
  {
    id: 'forward',
    label: (context) => text(context).forward,
    icon: forwardIcon,
    keys: ['Alt+ArrowRight', 'X'],
    group: 'navigate',
    menus: ['toolbar'],
    enabled: ({ workspace }) => workspace.view.canGoForward,
    run: ({ workspace }) => workspace.view.forward(),
  },
  {
    id: 'open-parent',
    label: (context) => text(context).openParent,
    icon: upIcon,
    keys: ['Alt+ArrowUp', 'Backspace'],
    group: 'navigate',
    menus: ['toolbar', 'canvas'],
    enabled: ({ workspace }) => !!workspace.model && !!workspace.above(workspace.model),
    run: ({ workspace }) => {
      const { model } = workspace;
      if (!model?.parent) return;
      workspace.open(model.parent);
      workspace.select([model]);
    },
  },
];
