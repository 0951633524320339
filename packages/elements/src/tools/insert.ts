import type { GmeObject, Point, Size } from '@gme/core';
import { center, contains, inflate } from '@gme/core/internal';
import { tokenTheme } from '@gme/decorators';
import { svg } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { text } from '../canvas/messages.js';
import type { Tool } from '../canvas/tool.js';
import { freeName, partLabel } from '../workspace/parts.js';
import type { PartChoice } from '../workspace/view.js';
import { keepArrangement } from './move.js';

function cornerFor({ width, height }: Size, middle: Point): Point {
  return { x: Math.round(middle.x - width / 2), y: Math.round(middle.y - height / 2) };
}

/** The part as the open model knows it. It may come from a part browser that follows another view. */
function nameOf({ kind, role }: PartChoice, { model }: Canvas): string {
  return role && model.kind.role(role.name)?.kind === kind ? role.name : kind.name;
}

/** Beside the selected box if that is in view, so that parts added one after another form a row. */
function spotInView(size: Size, canvas: Canvas): Point {
  const { diagram, viewport, workspace } = canvas;
  const last = diagram.boxOf(workspace.selection.at(-1))?.rect;
  const near = center(last && contains(viewport.area, last) ? last : viewport.area);
  const area = inflate(viewport.area, -24 * canvas.pixel);
  // The zoom buttons lie over the bottom edge.
  return diagram.freeSpot(size, cornerFor(size, near), { ...area, height: area.height - 48 * canvas.pixel });
}

/** Creates a part with its middle on a point, or else at a free spot in view, and selects it. */
export function insertPart(part: PartChoice, canvas: Canvas, middle?: Point): GmeObject | undefined {
  const { host, model, diagram, painter, workspace } = canvas;
  const words = text(canvas);
  canvas.measure();
  const object = host.edit(words.add((part.role ?? part.kind).displayName), () => {
    const created = model.create(nameOf(part, canvas), { name: freeName(model.children, partLabel(part)) });
    keepArrangement(canvas);
    const figure = painter.figure(created, diagram.aspectName);
    const position = middle ? cornerFor(figure, middle) : spotInView(figure, canvas);
    const aspects = model.kind.aspects.filter((aspect) => aspect.part(created.role!.name));
    for (const { name } of aspects.length > 0 ? aspects : [{ name: diagram.aspectName }])
      created.setPosition(name, position);
    return created;
  });
  if (!object?.exists) return undefined;
  const box = diagram.boxOf(object);
  if (!box) void workspace.reveal(object);
  else if (!middle) canvas.reveal(box.bounds);
  workspace.select([object]);
  host.announce(words.added(object.name));
  return object;
}

/** Takes parts that are dragged in from the part browser. */
export const insertTool: Tool = {
  drop({ payload }, { point }, canvas) {
    if (payload.type !== 'part') return undefined;
    const { model, painter, diagram } = canvas;
    const run = (): void => {
      if (insertPart(payload, canvas, point)) canvas.focus(true);
    };
    const { refusal } = model.project.preview(() => model.create(nameOf(payload, canvas)));
    if (refusal) return { refusal, run };
    const figure = painter.part(payload.role ?? payload.kind, diagram.aspectName);
    const { x, y } = cornerFor(figure, point);
    const drawing = figure.draw({ theme: tokenTheme });
    return { run, preview: svg`<g class="phantom" transform="translate(${x} ${y})">${drawing}</g>` };
  },
};
