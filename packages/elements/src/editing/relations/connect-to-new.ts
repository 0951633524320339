import type { End, GmeObject, Point, Rect, Role } from '@gme/core';
import { svg } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { linePath } from '../../canvas/dom.js';
import { text as editorText } from '../../canvas/messages.js';
import type { Tool } from '../../canvas/tool.js';
import { metaKindIcons } from '../../icons/icons.js';
import type { MenuItem } from '../../popups/index.js';
import { partLabel, partsOf } from '../../workspace/parts.js';
import { askAt } from '../feedback.js';
import { text } from '../messages.js';
import { operationDone } from '../modes/mode.js';
import { deliver } from '../transfer/arrival.js';

/** Something new that a connection could end on: a part, or a port of a new part. */
interface Ending {
  readonly part: Role;
  readonly port: Role | undefined;
  readonly roles: readonly Role[];
}

const labelOf = (role: Role): string => partLabel({ kind: role.kind, role });

function createEnd(
  { part, port }: Omit<Ending, 'roles'>,
  model: GmeObject,
): { box: GmeObject; end: GmeObject } {
  const box = model.create(part.name);
  // A port near the left edge of its model is drawn on the left.
  return { box, end: port ? box.create(port.name, { position: { x: 42, y: 42 } }) : box };
}

function endingsFor(source: End, { model, diagram }: Canvas): Ending[] {
  if (model.refusalTo('create')) return [];
  const aspect = model.kind.aspect(diagram.aspectName);
  const shown = model.kind.roles.filter(({ name }) => !aspect || aspect.part(name));
  const paths = shown.flatMap(({ kind }) => kind.joints.flatMap(({ dst }) => dst));
  return partsOf(model, aspect).flatMap(({ role: part }) => {
    const own = paths.filter((path) => path[0] === part!.name && path.length <= 2);
    const ports = new Set(
      own.flatMap(([, name]) => (name === undefined ? [undefined] : (part!.kind.role(name) ?? []))),
    );
    return [...ports].flatMap((port) => {
      let roles: Role[] = [];
      model.project.preview(() => {
        roles = model.connectionRoles(source, createEnd({ part: part!, port }, model).end);
      });
      roles = roles.filter((role) => shown.includes(role));
      return roles.length > 0 ? [{ part: part!, port, roles }] : [];
    });
  });
}

/** The parts that a connection from `source` could end on. Each item creates one and connects it. */
export function endingItems(
  source: End,
  canvas: Canvas,
  place: { middle: Point } | { near: Point },
): MenuItem[] {
  const { model } = canvas;
  const make = (ending: Ending, role: Role): void => {
    const create = (): GmeObject[] => {
      const { box, end } = createEnd(ending, model);
      model.connect(source, end, { role: role.name });
      return [box];
    };
    deliver({ label: editorText(canvas).add(labelOf(ending.part)), create, ...place }, canvas);
    if (canvas.workspace.mode === 'connect') operationDone(canvas);
  };
  return endingsFor(source, canvas).map((ending) => {
    const { part, port, roles } = ending;
    return {
      label: port ? text(canvas).withPort(labelOf(part), labelOf(port)) : labelOf(part),
      icon: metaKindIcons[part.kind.metaKind],
      ...(roles.length > 1
        ? { items: roles.map((role) => ({ label: role.displayName, run: () => make(ending, role) })) }
        : { run: () => make(ending, roles[0]!) }),
    };
  });
}

function nearestIn({ x, y, width, height }: Rect, point: Point): Point {
  return { x: Math.max(x, Math.min(point.x, x + width)), y: Math.max(y, Math.min(point.y, y + height)) };
}

/** Whether the connection that is being drawn can end on anything new. */
function prospect(canvas: Canvas): { exists?: boolean | undefined } {
  return canvas.state(prospect, () => ({}));
}

/** A connection that is released over empty canvas offers what it could end on. */
export const connectToNewTool: Tool = {
  endConnection(source, pointer, canvas) {
    if (!(prospect(canvas).exists ??= endingsFor(source, canvas).length > 0)) return undefined;
    const words = text(canvas);
    const run = (): Promise<void> => {
      const { point } = pointer;
      const from = canvas.diagram.rectOf(source.references[0] ?? source.target);
      const preview = svg`<path class="rubber-band" d=${from ? linePath([nearestIn(from, point), point]) : ''}></path>
        <circle class="handle active" cx=${point.x} cy=${point.y} r=${4 * canvas.pixel}></circle>`;
      return askAt(pointer, canvas, endingItems(source, canvas, { middle: point }), {
        label: words.connectToNew,
        preview,
      });
    };
    return { label: words.releaseToAdd, run };
  },

  dragged(pointer, canvas) {
    if (!pointer) prospect(canvas).exists = undefined;
  },
};
