import type { GmeObject, Point, Role } from '@gme/core';
import type { Canvas } from '../../canvas/canvas.js';
import type { DropOperation } from '../../drag/drag.js';
import { showMenu } from '../../popups/index.js';
import { partLabel } from '../../workspace/parts.js';
import { text } from '../messages.js';

/** The roles among which objects of one kind must choose. Empty where each simply keeps or finds its own. */
export function rolesFor(objects: readonly GmeObject[], operation: DropOperation, canvas: Canvas): Role[] {
  const { model, diagram } = canvas;
  const boxes = objects.filter(({ metaKind }) => metaKind !== 'connection');
  const [first] = boxes;
  if (!first || boxes.some(({ kind }) => kind !== first.kind)) return [];
  const isLink = operation !== 'copy' && operation !== 'move';
  // One role would be forced on the connections too.
  if (!isLink && boxes.length < objects.length) return [];
  const all = operation === 'reference' ? model.referenceRolesFor(first) : model.rolesFor(first.kind);
  const primary = all.filter(({ name }) => model.kind.aspect(diagram.aspectName)?.part(name)?.primary);
  const roles = primary.length > 0 ? primary : all;
  return operation !== 'reference' && roles.some(({ name }) => name === first.role?.name) ? [] : roles;
}

/** Goes on with the only role, or with the one that the user picks from a menu at a client point. */
export function chooseRole(
  roles: readonly Role[],
  at: Point,
  canvas: Canvas,
  use: (role?: Role) => void,
): void {
  if (roles.length < 2) return use(roles[0]);
  const items = roles.map((role) => ({ label: partLabel({ kind: role.kind, role }), run: () => use(role) }));
  void showMenu(canvas.host, items, at, { label: text(canvas).chooseRole });
}
