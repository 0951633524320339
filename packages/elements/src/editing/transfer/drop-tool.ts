import type { GmeObject, Point, Role } from '@gme/core';
import { center, contains, spreadBoxes, union } from '@gme/core/internal';
import { tokenTheme, type Figure } from '@gme/decorators';
import { drawAnnotation } from '@gme/decorators/internal';
import { svg, type SVGTemplateResult } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { rectPath } from '../../canvas/dom.js';
import { frameAround } from '../../canvas/frames.js';
import type { Box, Move, Outcome, Pointer, Tool } from '../../canvas/tool.js';
import { dropOperation, type DropOperation } from '../../drag/drag.js';
import { transfer } from '../../drag/transfer.js';
import { destinationsOf } from '../../tools/move.js';
import { copyNote } from '../annotations/copies.js';
import { moveItems } from '../arrange/move-items.js';
import { askAt } from '../feedback.js';
import { text } from '../messages.js';
import { offsetBetween } from '../subjects.js';
import { deliver, refusalOf, withConnections, type Arrival } from './arrival.js';
import { chooseRole, rolesFor } from './roles.js';

const operations: readonly DropOperation[] = ['move', 'copy', 'reference', 'instance', 'subtype'];
/** More than these are previewed as outlines. */
const mostPhantoms = 40;

/** What is being dragged. It is made once for each drag, and remembers its refusals. */
interface Load {
  readonly objects: readonly GmeObject[];
  readonly origins: readonly Point[];
  readonly notes: NonNullable<Arrival['notes']>;
  readonly drawing: SVGTemplateResult;
  readonly middle: Point;
  readonly refusals: Map<unknown, string | undefined>;
}

const loads = new WeakMap<object, Load>();

function loadOf(key: object, create: () => Load): Load {
  if (!loads.has(key)) loads.set(key, create());
  return loads.get(key)!;
}

function remember(load: Load, key: unknown, ask: () => string | undefined): string | undefined {
  if (!load.refusals.has(key)) load.refusals.set(key, ask());
  return load.refusals.get(key);
}

const drawAt = ({ x, y }: Point, drawing: unknown): SVGTemplateResult =>
  svg`<g transform="translate(${x} ${y})">${drawing}</g>`;

function pack(objects: readonly GmeObject[], figures: readonly Figure[], origins: readonly Point[]): Load {
  const rects = figures.map(({ width, height }, index) => ({ ...origins[index]!, width, height }));
  const drawing =
    figures.length > mostPhantoms
      ? svg`<path class="marquee" d=${rects.map(rectPath).join('')}></path>`
      : svg`<g class="phantom">${figures.map((figure, index) => drawAt(origins[index]!, figure.draw({ theme: tokenTheme })))}</g>`;
  const middle = center(union(rects) ?? { x: 0, y: 0, width: 0, height: 0 });
  return { objects, origins, notes: [], drawing, middle, refusals: new Map() };
}

function liftFromCanvas({ origins }: Move, canvas: Canvas): Load {
  const items = [...origins.keys()];
  const boxes = items.filter((item) => item.type === 'box');
  const notes = items.filter((item) => item.type === 'note');
  const load = pack(
    boxes.map(({ object }) => object),
    boxes.map(({ figure }) => figure),
    boxes.map((box) => origins.get(box)!),
  );
  const sheets = notes.map((note) =>
    drawAt(origins.get(note)!, drawAnnotation(note.annotation, { theme: tokenTheme })),
  );
  return {
    ...load,
    notes: notes.map((note) => copyNote(note, canvas, origins.get(note))),
    drawing: svg`<g class="phantom">${sheets}</g>${load.drawing}`,
  };
}

function liftFromElsewhere(objects: readonly GmeObject[], { painter, diagram }: Canvas): Load {
  // What lies inside another dragged object travels with that.
  const all = new Set(objects);
  const isOutermost = (object: GmeObject): boolean => {
    for (let step = object.parent; step; step = step.parent) if (all.has(step)) return false;
    return true;
  };
  const boxes = objects.filter((each) => each.metaKind !== 'connection' && isOutermost(each));
  const drawn = boxes.filter(({ metaKind }) => metaKind !== 'folder');
  const figures = drawn.map((object) => painter.figure(object, diagram.aspectName));
  const origins = spreadBoxes(
    figures.map(({ width, height }, index) => ({
      width,
      height,
      labelHeight: 20,
      position: drawn[index]!.position(diagram.aspectName),
    })),
  );
  return pack(boxes.length > 0 ? boxes : objects, figures, origins);
}

/** A single object that is held over a reference redirects it. */
function redirection(load: Load, { point }: Pointer, canvas: Canvas): Outcome | undefined {
  const [target, other] = load.objects;
  if (!target || other) return undefined;
  const box: Box | undefined = canvas.diagram
    .boxesIn({ ...point, width: 0, height: 0 })
    .findLast(({ object, rect }) => object !== target && contains(rect, point));
  const reference = box?.object;
  if (!box || reference?.metaKind !== 'reference' || reference.target === target) return undefined;
  const label = text(canvas).redirect(reference.name, target.name);
  const redirect = (): void => reference.redirect(target);
  const refusal = remember(load, reference, () => target.project.preview(redirect).refusal);
  return {
    label,
    refusal,
    preview: svg`<path class="chosen ${refusal ? 'refused' : 'candidate'}" d=${frameAround(box.rect, canvas)}></path>`,
    run() {
      canvas.host.edit(label, redirect);
      canvas.select([box]);
      canvas.focus();
    },
  };
}

function outcomeOf(
  load: Load,
  operation: DropOperation,
  offset: Point,
  pointer: Pointer,
  canvas: Canvas,
): Outcome {
  const { model } = canvas;
  const label = text(canvas)[operation === 'copy' ? 'copyHere' : operation];
  const brought = (): GmeObject[] => withConnections(load.objects);
  const roles = (): Role[] => rolesFor(brought(), operation, canvas);
  const arrival = (role?: Role): Arrival => ({
    label,
    offset,
    origins: load.origins,
    notes: operation === 'copy' ? load.notes : [],
    create() {
      if (load.objects.length === 0) return [];
      if (operation !== 'move') return transfer(brought(), model, operation, role);
      // Those that are here already only change their place.
      const strangers = brought().filter(({ parent }) => parent !== model);
      if (strangers.length > 0) transfer(strangers, model, operation, role);
      return [...load.objects];
    },
  });
  return {
    label,
    refusal: remember(load, operation, () => refusalOf(arrival(roles()[0]), canvas)),
    preview: drawAt(offset, load.drawing),
    run() {
      canvas.focus();
      chooseRole(roles(), pointer.client, canvas, (role) => deliver(arrival(role), canvas));
    },
  };
}

/** A drag with the right button ends in a menu of all that it could do. */
function choice(
  outcomes: () => Outcome[],
  preview: SVGTemplateResult,
  pointer: Pointer,
  canvas: Canvas,
): Outcome {
  const label = text(canvas).chooseAction;
  const items = (): Parameters<typeof askAt>[2] =>
    outcomes().map((outcome) => ({ label: outcome.label!, disabled: !!outcome.refusal, run: outcome.run }));
  return { label, preview, run: () => askAt(pointer, canvas, items(), { label, preview }) };
}

/** Copies, references, instances and subtypes by a drag, on the canvas or from the model browser. */
export const dropTool: Tool = {
  endMove(move, canvas) {
    const { pointer, offset, origins } = move;
    const operation = dropOperation(pointer);
    const lift = (): Load => loadOf(origins, () => liftFromCanvas(move, canvas));
    if (operation === 'move' && pointer.button === 'left') {
      // Passing over a reference that cannot take it is just a move.
      const outcome = origins.size === 1 ? redirection(lift(), pointer, canvas) : undefined;
      return outcome?.refusal ? undefined : outcome;
    }
    const load = lift();
    const offered = load.objects.length > 0 ? operations.slice(1) : (['copy'] as const);
    const outcomeFor = (each: DropOperation): Outcome => outcomeOf(load, each, offset, pointer, canvas);
    if (pointer.button === 'left') return outcomeFor(load.objects.length > 0 ? operation : 'copy');
    const moving = { label: text(canvas).move, run: () => moveItems(canvas, destinationsOf(move)) };
    return choice(() => [moving, ...offered.map(outcomeFor)], drawAt(offset, load.drawing), pointer, canvas);
  },

  drop({ payload, operation, ask }, pointer, canvas) {
    if (payload.type !== 'objects') return undefined;
    const load = loadOf(payload, () => liftFromElsewhere(payload.objects, canvas));
    const offset = offsetBetween(load.middle, pointer.point);
    const redirect = redirection(load, pointer, canvas);
    const outcomeFor = (each: DropOperation): Outcome => outcomeOf(load, each, offset, pointer, canvas);
    if (!ask) return redirect ?? outcomeFor(operation);
    const all = (): Outcome[] => [...(redirect ? [redirect] : []), ...operations.map(outcomeFor)];
    return choice(all, drawAt(offset, load.drawing), pointer, canvas);
  },
};
