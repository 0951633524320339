import type { End, Point, Rect } from '@gme/core';
import { center, union } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { linePath } from '../../canvas/dom.js';
import type { Box, Move, Tool } from '../../canvas/tool.js';
import type { Workspace } from '../../workspace/workspace.js';
import { shifted } from '../subjects.js';

export const gridCell = 7;
/** How near a guide attracts, in pixels on the screen. */
const pull = 5;

type Axis = 'x' | 'y';

/** A place where what is dragged lines up with something. */
interface Guide {
  /** The offset along the axis that lines them up. */
  readonly offset: number;
  /** Where the line is drawn. */
  readonly position: number;
  readonly other: Rect;
  /** Middles win over edges, and a straight connection over both. */
  readonly bonus: number;
}

interface Snapping {
  origins?: Move['origins'];
  area?: Rect;
  extent?: Rect;
  guides?: Record<Axis, Guide[]>;
  shown?: string;
  leavesOriginals?: boolean;
}

export function snapSettings(workspace: Workspace): { grid: boolean; guides: boolean } {
  return workspace.state(snapSettings, () => ({ grid: false, guides: true }));
}

function snapping(canvas: Canvas): Snapping {
  return canvas.state(snapping, () => ({}));
}

function marksOf(rect: Rect, axis: Axis): number[] {
  const length = axis === 'x' ? rect.width : rect.height;
  return [rect[axis], rect[axis] + length / 2, rect[axis] + length];
}

/** Where connections to ports run straight across. */
function portGuides({ grabbed, origins }: Move, { diagram }: Canvas): Guide[] {
  if (grabbed.type !== 'box') return [];
  const portOf = (box: Box, end: End | undefined): Rect | undefined =>
    box.figure.ports.find(
      ({ object, side }) => object === end?.target && (side === 'east' || side === 'west'),
    );
  const levelOf = (box: Box, port: Rect | undefined): number => (port ? center(port).y : box.rect.height / 2);
  return diagram.linesAt(grabbed.object).flatMap(({ object, from, to }) => {
    const leaves = from === grabbed.object;
    const other = diagram.boxOf(leaves ? to : from);
    if (!other || origins.has(other)) return [];
    const mine = portOf(grabbed, leaves ? object.src : object.dst);
    const theirs = portOf(other, leaves ? object.dst : object.src);
    if (!mine && !theirs) return [];
    const position = other.rect.y + levelOf(other, theirs);
    return [
      {
        offset: position - origins.get(grabbed)!.y - levelOf(grabbed, mine),
        position,
        other: other.rect,
        bonus: 3,
      },
    ];
  });
}

function leavesOriginals({ pointer }: Move): boolean {
  return pointer.ctrlKey || pointer.metaKey || pointer.altKey;
}

/** A drag that leaves the originals in place can line up with them. */
function originalGuide(move: Move, extent: Rect, axis: Axis): Guide[] {
  return leavesOriginals(move)
    ? [{ offset: 0, position: center(extent)[axis], other: extent, bonus: 2 }]
    : [];
}

function guidesFor(move: Move, canvas: Canvas): Required<Pick<Snapping, 'extent' | 'guides'>> {
  const state = snapping(canvas);
  const { origins } = move;
  const { area } = canvas.stage;
  if (state.origins !== origins || state.area !== area) {
    const extent = union([...origins].map(([{ rect }, corner]) => ({ ...rect, ...corner })))!;
    const others = canvas.diagram.boxesIn(canvas.viewport.area).filter((box) => !origins.has(box));
    const along = (axis: Axis): Guide[] => {
      const own = marksOf(extent, axis);
      return others.flatMap(({ rect }) =>
        marksOf(rect, axis).map((position, mark) => ({
          offset: position - own[mark]!,
          position,
          other: rect,
          bonus: mark % 2,
        })),
      );
    };
    const guides = { x: along('x'), y: [...along('y'), ...portGuides(move, canvas)] };
    Object.assign(state, { origins, area, extent, guides });
  }
  return { extent: state.extent!, guides: state.guides! };
}

function nearest(guides: readonly Guide[], offset: number, pixel: number): Guide | undefined {
  let best: Guide | undefined;
  let least = Infinity;
  for (const guide of guides) {
    const distance = Math.abs(guide.offset - offset) / pixel;
    if (distance <= pull && distance - guide.bonus < least) [best, least] = [guide, distance - guide.bonus];
  }
  return best;
}

/** One line through the moved rectangle and all that it lines up with. */
function drawGuide(best: Guide, all: readonly Guide[], moved: Rect, axis: Axis): string {
  const alike = all.filter(({ position, bonus }) => position === best.position && bonus === best.bonus);
  const { x, y, width, height } = union([moved, best.other, ...alike.map(({ other }) => other)])!;
  const at = best.position;
  return axis === 'x'
    ? linePath([
        { x: at, y: y - 8 },
        { x: at, y: y + height + 8 },
      ])
    : linePath([
        { x: x - 8, y: at },
        { x: x + width + 8, y: at },
      ]);
}

/** Draws a dragged selection to the edges, middles and ports of other boxes, and else to the grid. */
export const snappingTool: Tool = {
  adjustMove(move, canvas) {
    const settings = snapSettings(canvas.workspace);
    const { grabbed, origins } = move;
    const offset: Record<Axis, number> = { ...move.offset };
    const origin: Point = origins.get(grabbed)!;
    const axes = ['x', 'y'] as const;
    if (settings.grid && grabbed.type === 'box') {
      for (const axis of axes)
        offset[axis] = Math.round((origin[axis] + offset[axis]) / gridCell) * gridCell - origin[axis];
    }
    if (!settings.guides || canvas.stage.far) return offset;
    const { extent, guides } = guidesFor(move, canvas);
    const found = axes.flatMap((axis) => {
      const guide = nearest(
        [...guides[axis], ...originalGuide(move, extent, axis)],
        move.offset[axis],
        canvas.pixel,
      );
      if (guide) offset[axis] = Math.round(guide.offset);
      return guide ? [{ axis, guide }] : [];
    });
    const moved = { ...extent, ...shifted(extent, offset) };
    snapping(canvas).leavesOriginals = leavesOriginals(move);
    snapping(canvas).shown = found
      .map(({ axis, guide }) => drawGuide(guide, guides[axis], moved, axis))
      .join('');
    return offset;
  },

  dragged(pointer, canvas) {
    if (!pointer) Object.assign(snapping(canvas), { origins: undefined, guides: undefined, shown: '' });
  },

  overlay(canvas) {
    const { shown, leavesOriginals } = snapping(canvas);
    // A drop that connects or is refused puts the box back, so there is nothing to line up.
    const lands = !canvas.outcome?.refusal && (leavesOriginals || !canvas.outcome?.preview);
    return shown && lands && canvas.input.dragging ? svg`<path class="guide" d=${shown}></path>` : undefined;
  },
};
