import { text } from '../../canvas/messages.js';
import type { Command } from '../../commands/command.js';
import { deleteSelection, selectedNotes } from '../../editor/commands.js';
import { deleteIcon } from '../../icons/icons.js';
import { confirmDelete } from './confirm-delete.js';
import { isSecondary, reachOf } from './reach.js';

/** Asks first where a delete would reach further than the user sees. */
export const deleteCommand: Command = {
  id: 'delete',
  label: (context) => text(context).delete,
  icon: deleteIcon,
  group: 'edit',
  menus: ['object', 'connection', 'port', 'tree'],
  edits: true,
  enabled: (context) => context.objects.some(({ parent }) => parent) || selectedNotes(context).length > 0,
  run(context) {
    const reach = reachOf(context);
    const isPlain = reach.deleted.length + reach.orphaned.length === 0;
    return isPlain && !context.objects.some((object) => isSecondary(object, context))
      ? deleteSelection(context)
      : confirmDelete(context, reach);
  },
};
