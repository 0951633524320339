import type { End, Rect, Role } from '@gme/core';
import { endAt, offsetRect, type DiagramLine, type PortPlace } from '@gme/core/internal';
import type { Canvas } from './canvas.js';
import { text } from './messages.js';
import type { Box, Hit } from './tool.js';

/** Something on the canvas at which a connection can start or end: a box, one of its ports, or a line. */
export interface Terminal {
  readonly item: Box | DiagramLine;
  readonly port?: PortPlace | undefined;
}

export function terminalOf(hit: Hit | undefined): Terminal | undefined {
  return hit && hit.item.type !== 'note' ? { item: hit.item, port: hit.port } : undefined;
}

export function sameTerminal(a: Terminal | undefined, b: Terminal | undefined): boolean {
  return a?.item === b?.item && a?.port?.object === b?.port?.object;
}

export function endOf({ item, port }: Terminal): End {
  return endAt(item.object, port?.object);
}

/** For a line, the middle of its middle segment. */
export function rectOfTerminal({ item, port }: Terminal, { diagram }: Canvas): Rect {
  if (item.type === 'box') return port ? offsetRect(port, item.rect) : item.rect;
  const route = diagram.routeOf(item) ?? [{ x: 0, y: 0 }];
  const middle = route.length >> 1;
  const [a, b] = [route[Math.max(0, middle - 1)]!, route[middle]!];
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, width: 0, height: 0 };
}

/** A box and its ports. */
export function terminalsOn(item: Box): Terminal[] {
  return [{ item }, ...item.figure.ports.map((port) => ({ item, port }))];
}

/** A connection that the aspect does not show would vanish as it was made. Primary parts come first. */
function inAspect(roles: readonly Role[], { model, diagram }: Canvas): Role[] {
  const aspect = model.kind.aspect(diagram.aspectName);
  const shown = roles.filter(({ name }) => !aspect || aspect.part(name));
  const primary = shown.filter(({ name }) => aspect?.part(name)?.primary);
  return primary.length > 0 ? primary : shown;
}

/** The roles in which a connection may be drawn between two terminals. */
export function rolesBetween(source: Terminal, target: Terminal, canvas: Canvas): Role[] {
  return inAspect(canvas.model.connectionRoles(endOf(source), endOf(target)), canvas);
}

/** Whether any connection of this aspect can start at the box itself. */
export function canStartAt({ object }: Box, canvas: Canvas): boolean {
  const starts = ({ kind }: Role): boolean =>
    kind.joints.some(({ src }) => src.some((path) => path.length === 1 && path[0] === object.role?.name));
  const { model } = canvas;
  return !model.refusalTo('create') && inAspect(model.kind.roles.filter(starts), canvas).length > 0;
}

/** Why two terminals cannot be joined, in the kernel's words. */
export function refusalBetween(source: Terminal, target: Terminal, canvas: Canvas): string | undefined {
  const { model, diagram } = canvas;
  const refusal = model.refusalTo('create');
  if (refusal || rolesBetween(source, target, canvas).length > 0) return refusal;
  const [src, dst] = [endOf(source), endOf(target)];
  const [hidden] = model.connectionRoles(src, dst);
  if (!hidden) return model.project.preview(() => model.connect(src, dst)).refusal;
  return text(canvas).noRoleInAspect(hidden.displayName, model.kind.aspect(diagram.aspectName)!.displayName);
}
