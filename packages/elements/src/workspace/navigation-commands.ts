import type { Command } from '../commands/command.js';
import { backIcon, forwardIcon, upIcon } from '../icons/icons.js';
import { text } from './messages.js';

export const navigationCommands: readonly Command[] = [
  {
    id: 'back',
    label: (context) => text(context).back,
    icon: backIcon,
    group: 'navigate',
    menus: ['toolbar'],
    enabled: ({ workspace }) => workspace.view.canGoBack,
    run: ({ workspace }) => workspace.view.back(),
  },
  {
    id: 'forward',
    label: (context) => text(context).forward,
    icon: forwardIcon,
    group: 'navigate',
    menus: ['toolbar'],
    enabled: ({ workspace }) => workspace.view.canGoForward,
    run: ({ workspace }) => workspace.view.forward(),
  },
  {
    id: 'open-parent',
    label: (context) => text(context).openParent,
    icon: upIcon,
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
