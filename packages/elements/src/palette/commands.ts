import type { Command } from '../commands/command.js';
import { text } from './messages.js';

export const paletteCommands: readonly Command[] = [
  {
    id: 'command-palette',
    label: (context) => text(context).title,
    icon: 'M6 6h4v4H6zm0 0H4.25A1.75 1.75 0 1 1 6 4.25zm4 0V4.25A1.75 1.75 0 1 1 11.75 6zm0 4h1.75A1.75 1.75 0 1 1 10 11.75zm-4 0v1.75A1.75 1.75 0 1 1 4.25 10z',
    group: 'palette',
    menus: ['toolbar'],
    palette: false,
    run: async (context) => (await import('./palette.js')).openPalette(context),
  },
];
