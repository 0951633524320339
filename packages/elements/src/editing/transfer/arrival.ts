import { EditError, type GmeObject, type Point, type Rect } from '@gme/core';
import { center, contains, inflate, spreadBoxes, union } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import { keepArrangement } from '../../tools/move.js';
import { partLabel } from '../../workspace/parts.js';
import { pasteNote, type NoteCopy } from '../annotations/copies.js';
import { freeOffset } from '../arrange/free-space.js';
import { text } from '../messages.js';
import { shiftRoute } from '../routes/storage.js';
import { offsetBetween, shifted } from '../subjects.js';

/** Objects and annotations that are about to appear on a canvas. With no place given, they find a free one. */
export interface Arrival {
  readonly label: string;
  /** Makes the objects, or brings them into the model. */
  create(): GmeObject[];
  readonly notes?: readonly NoteCopy[];
  /** Where the originals are shown, in the order of the boxes that `create` gives. */
  readonly origins?: readonly Point[];
  /** How far from the originals they go. */
  readonly offset?: Point | undefined;
  /** Where their middle goes. */
  readonly middle?: Point | undefined;
  /** Where the search for a free place begins. */
  readonly near?: Point | undefined;
}

const isBox = (object: GmeObject): boolean => object.metaKind !== 'connection';

/** The objects with the connections among them, which a copy is expected to have. Boxes come first. */
export function withConnections(objects: readonly GmeObject[]): GmeObject[] {
  const chosen = new Set(objects);
  const isHeld = (end: GmeObject | undefined): boolean => {
    for (let step = end; step; step = step.parent) if (chosen.has(step)) return true;
    return false;
  };
  const siblings = [...new Set(objects.map(({ parent }) => parent))].flatMap(
    (parent) => parent?.children ?? [],
  );
  // A connection may end on another, which must have joined first.
  for (let size = 0; size < chosen.size;) {
    size = chosen.size;
    for (const each of siblings) {
      const joins =
        !isBox(each) && [each.src, each.dst].every((end) => isHeld(end?.references[0] ?? end?.target));
      if (joins) chosen.add(each);
    }
  }
  return [...[...chosen].filter(isBox), ...[...chosen].filter((each) => !isBox(each))];
}

/** Parts are added in their primary aspects. Others may come along with one that is at home here. */
function checkAspect(objects: readonly GmeObject[], canvas: Canvas): void {
  const { aspects } = canvas.model.kind;
  const homesOf = ({ role }: GmeObject): string[] =>
    aspects.filter((aspect) => role && aspect.part(role.name)?.primary).map(({ name }) => name);
  const isAtHome = (box: GmeObject): boolean =>
    homesOf(box).length === 0 || homesOf(box).includes(canvas.diagram.aspectName);
  const boxes = objects.filter(isBox);
  if (!boxes[0] || boxes.some(isAtHome)) return;
  const home = canvas.model.kind.aspect(homesOf(boxes[0])[0]!)!;
  throw new EditError(text(canvas).addedElsewhere(partLabel(boxes[0]), home.displayName));
}

/** Why they cannot arrive. */
export function refusalOf(arrival: Pick<Arrival, 'create'>, canvas: Canvas): string | undefined {
  return canvas.model.project.preview(() => checkAspect(arrival.create(), canvas)).refusal;
}

function offsetFor(extent: Rect, bounds: Rect, { offset, middle, near }: Arrival, canvas: Canvas): Point {
  if (offset) return offset;
  if (middle) return offsetBetween(center(extent), middle);
  const { area } = canvas.viewport;
  const start = near ?? center(contains(inflate(area, -10), center(extent)) ? extent : area);
  const toStart = offsetBetween(center(extent), start);
  return shifted(toStart, freeOffset({ ...bounds, ...shifted(bounds, toStart) }, canvas));
}

function place(objects: readonly GmeObject[], arrival: Arrival, canvas: Canvas): Point {
  const { model, painter, diagram } = canvas;
  const { aspects } = model.kind;
  const here = diagram.aspectName;
  const boxes = objects.filter(isBox).map((object, index) => {
    const figure = painter.figure(object, here);
    const position = arrival.origins?.[index] ?? object.position(here);
    return { object, figure, position, width: figure.width, height: figure.height, labelHeight: 20 };
  });
  const corners = arrival.origins ?? spreadBoxes(boxes);
  const around = (rectOf: (box: (typeof boxes)[number]) => Rect): Rect | undefined =>
    union([
      ...boxes.map((box, index) => ({ ...rectOf(box), ...shifted(rectOf(box), corners[index]!) })),
      ...(arrival.notes ?? []).map(({ rect }) => rect),
    ]);
  const extent = around(({ width, height }) => ({ x: 0, y: 0, width, height }));
  if (!extent) return { x: 0, y: 0 };
  const offset = offsetFor(
    extent,
    around(({ figure }) => figure.bounds)!,
    arrival,
    canvas,
  );
  boxes.forEach(({ object }, index) => {
    const position = shifted(corners[index]!, offset);
    const showing = aspects.filter((aspect) => aspect.name !== here && aspect.part(object.role?.name ?? ''));
    for (const { name } of showing) {
      // A group keeps the arrangement that it had in each aspect.
      const former = boxes.length > 1 ? object.position(name) : undefined;
      object.setPosition(name, former ? shifted(former, offset) : position);
    }
    if (model.kind.aspect(here)?.part(object.role?.name ?? '') || showing.length === 0)
      object.setPosition(here, position);
  });
  for (const object of objects)
    if (!isBox(object)) aspects.forEach((_, index) => shiftRoute(object, index, offset));
  return offset;
}

/** Makes, places and selects them, as one undo step. */
export function deliver(arrival: Arrival, canvas: Canvas): void {
  const { host, diagram, workspace } = canvas;
  canvas.measure();
  const made = host.edit(arrival.label, () => {
    keepArrangement(canvas);
    const objects = arrival.create();
    checkAspect(objects, canvas);
    const offset = place(objects, arrival, canvas);
    return { objects, names: (arrival.notes ?? []).map((note) => pasteNote(note, offset, canvas)) };
  });
  if (!made || canvas.closed) return;
  const items = [
    ...made.objects.flatMap((object) => diagram.boxOf(object) ?? diagram.lineOf(object) ?? []),
    ...diagram.notes.filter(({ annotation }) => made.names.includes(annotation.name)),
  ];
  if (items.length > 0) canvas.select(items);
  else workspace.select(made.objects);
  const extent = union(items.flatMap((item) => (item.type === 'line' ? [] : [item.rect])));
  if (extent && !arrival.offset && !arrival.middle) canvas.reveal(extent);
  host.announce(text(canvas).added(made.objects.length + made.names.length));
}
