import { deleteObjects, type GmeObject } from '@gme/core';
import type { CommandContext } from '../../commands/command.js';
import { canvasOf, inEditor } from '../../editor/commands.js';

/** What a delete does that the user neither chose nor sees. An object's contents and own connections are expected. */
export interface Reach {
  readonly deleted: readonly GmeObject[];
  /** References that lose their targets. */
  readonly orphaned: readonly GmeObject[];
}

export function reachOf(context: CommandContext): Reach {
  const { objects, workspace } = context;
  const diagram = canvasOf(context)?.diagram;
  const chosen = new Set(objects);
  const gone = new Set(workspace.project!.preview(() => deleteObjects(objects)).deleted);
  const isUnseen = (object: GmeObject): boolean =>
    !chosen.has(object) && !gone.has(object.parent!) && !diagram?.rectOf(object);
  const parents = new Set(objects.map(({ parent }) => parent));
  const isOwnConnection = ({ metaKind, parent }: GmeObject): boolean =>
    metaKind === 'connection' && parents.has(parent);
  return {
    deleted: [...gone].filter((each) => isUnseen(each) && !isOwnConnection(each)),
    orphaned: [...gone].flatMap(({ referrers }) =>
      referrers.filter((each) => !gone.has(each) && isUnseen(each)),
    ),
  };
}

/** Whether the editor shows an object in an aspect that only borrows it. It is added and deleted in another. */
export function isSecondary({ role, parent, metaKind }: GmeObject, context: CommandContext): boolean {
  const { model, aspect } = context.workspace;
  return (
    inEditor(context) &&
    parent === model &&
    metaKind !== 'connection' &&
    !!role &&
    aspect?.part(role.name)?.primary === false &&
    model!.kind.aspects.some((each) => each.part(role.name)?.primary)
  );
}
