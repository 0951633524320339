import { copyObjects, EditError, moveObjects, type GmeObject, type Role } from '@gme/core';
import type { DropOperation } from './drag.js';

/** Does what dropping objects on a model or folder means, and gives what is there afterwards. Throws a refusal. */
export function transfer(
  objects: readonly GmeObject[],
  parent: GmeObject,
  operation: DropOperation,
  role?: Role,
): GmeObject[] {
  const options = { role: role?.name };
  if (operation === 'copy') return copyObjects(objects, parent, options);
  if (operation === 'move') {
    moveObjects(objects, parent, options);
    return [...objects];
  }
  // Connections come along in a marquee, but are not what the user means to refer to or derive from.
  const boxes = objects.filter((object) => object.metaKind !== 'connection');
  return (boxes.length > 0 ? boxes : objects).map((object) => {
    if (operation !== 'reference')
      return object.derive(parent, { ...options, instance: operation === 'instance' });
    const name = (role ?? parent.referenceRolesFor(object)[0])?.name ?? referenceKindFor(object, parent);
    return parent.create(name, { name: object.name, target: object });
  });
}

/** A folder has no roles: it holds references by kind. */
function referenceKindFor(target: GmeObject, folder: GmeObject): string {
  const kind = folder.kind.childKinds.find(
    ({ metaKind, targets }) =>
      metaKind === 'reference' && targets.some((path) => path.length === 1 && path[0] === target.kind.name),
  );
  if (!kind)
    throw new EditError(
      `${folder.kind.displayName} holds no reference that can refer to ${target.kind.displayName}.`,
    );
  return kind.name;
}
