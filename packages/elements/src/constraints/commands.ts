import type { Command, CommandContext } from '../commands/command.js';
import { checkIcon } from '../icons/icons.js';
import { constraintsOf } from './constraints.js';
import { text } from './command-messages.js';

const visible = ({ workspace }: CommandContext): boolean =>
  !!constraintsOf(workspace).manager?.constraints.length;

export const constraintCommands: readonly Command[] = [
  {
    id: 'check',
    label: (context) => text(context).check,
    icon: checkIcon,
    menus: ['canvas', 'object', 'connection', 'tree'],
    visible,
    enabled: ({ objects, container }) => objects.length > 0 || !!container,
    run: ({ workspace, objects, container }) =>
      constraintsOf(workspace).check(objects.length > 0 ? objects : [container!]),
  },
  {
    id: 'check-all',
    label: (context) => text(context).checkAll,
    icon: 'm1.5 8.5 3 3 6-7m-3 6.5.5.5 6-7',
    menus: ['main'],
    visible,
    run: ({ workspace }) => constraintsOf(workspace).check(),
  },
];
