import type { GmeObject } from '@gme/core';
import { detachObject } from '@gme/core';
import type { Canvas } from '../../canvas/canvas.js';
import type { Command, CommandContext } from '../../commands/command.js';
import { only } from '../../commands/only.js';
import { canvasCommand } from '../../editor/commands.js';
import { disconnectIcon, resetIcon } from '../../icons/icons.js';
import { say, text, type Word } from '../messages.js';
import { reverse } from './reverse.js';

/** Edits every one of the context's objects that it applies to. */
function forEach(
  id: string,
  wordOf: (object: GmeObject | undefined) => Word,
  applies: (object: GmeObject) => boolean,
  edit: (object: GmeObject) => void,
): Command {
  const label = (context: CommandContext): string => text(context)[wordOf(context.objects.find(applies))];
  return {
    id,
    label,
    group: 'edit',
    menus: ['object', 'connection', 'tree'],
    edits: true,
    visible: ({ objects }) => objects.some(applies),
    enabled: ({ workspace, objects }) =>
      !workspace.project!.preview(() => objects.filter(applies).forEach(edit)).refusal,
    run: (context) =>
      context.workspace.edit(label(context), () => context.objects.filter(applies).forEach(edit)),
  };
}

/** The connections of this diagram that end on the objects, or on their ports. */
function connectionsOn({ diagram }: Canvas, { objects }: CommandContext): GmeObject[] {
  const all = objects.flatMap((object) =>
    diagram.boxOf(object)
      ? diagram.linesAt(object).map((line) => line.object)
      : object.connections.filter((connection) => diagram.lineOf(connection)),
  );
  return [...new Set(all)].filter((connection) => !connection.refusalTo('delete'));
}

function canReverse(connection: GmeObject | undefined): boolean {
  const { src, dst, parent, kind } = connection ?? {};
  if (!src || !dst || connection!.refusalTo('delete') || parent!.metaKind !== 'model') return false;
  return parent!.connectionRoles(dst, src).some((role) => role.kind === kind);
}

export const relationCommands: readonly Command[] = [
  {
    id: 'go-to-base',
    label: (context) =>
      text(context)[(only(context) ?? context.container)?.isInstance ? 'goToType' : 'goToBase'],
    group: 'navigate',
    menus: ['object', 'connection', 'canvas', 'tree'],
    visible: (context) => !!(context.objects.length > 0 ? only(context) : context.container)?.base,
    run(context) {
      const { workspace } = context;
      const base = (only(context) ?? context.container)!.base!;
      return only(context) ? workspace.reveal(base) : workspace.open(base, workspace.aspect?.name);
    },
  },
  forEach(
    'detach',
    () => 'detach',
    (object) => !!object.base && !object.isInherited,
    (object) => detachObject(object),
  ),
  {
    ...forEach(
      'reset-relation',
      () => 'resetRelation',
      ({ base, isBound, metaKind }) =>
        !!base && !isBound && ['reference', 'set', 'connection'].includes(metaKind),
      (object) => object.revert(),
    ),
    icon: resetIcon,
  },
  forEach(
    'clear-relation',
    (object) => (object?.metaKind === 'set' ? 'clearSet' : 'clearReference'),
    (object) => !!object.target || object.members.length > 0,
    (object) =>
      object.target
        ? object.redirect(undefined)
        : object.members.forEach((member) => object.removeMember(member)),
  ),
  canvasCommand({
    id: 'disconnect-all',
    label: say('disconnectAll'),
    icon: disconnectIcon,
    group: 'edit',
    menus: ['object', 'port'],
    edits: true,
    enabled: (canvas, context) => connectionsOn(canvas, context).length > 0,
    run: (canvas, context) =>
      canvas.workspace.commands.run('delete', { ...context, objects: connectionsOn(canvas, context) }),
  }),
  {
    id: 'reverse-connection',
    label: say('reverse'),
    group: 'edit',
    menus: ['connection'],
    edits: true,
    enabled: (context) => canReverse(only(context)),
    run(context) {
      const turned = context.workspace.edit(text(context).reverse, () => reverse(only(context)!));
      if (turned) context.workspace.select([turned]);
    },
  },
];
