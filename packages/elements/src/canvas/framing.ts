import type { Rect } from '@gme/core';
import { inflate, union } from '@gme/core/internal';
import type { Canvas } from './canvas.js';
import type { Camera } from './viewport.js';

/** A diagram with more boxes than this opens at full size: all of it at once could not be read. */
const mostBoxesToFit = 300;
const margin = 16;
/** Room for a first pan before the rest of a large diagram has been read. */
const firstMargin = 400;

/** Around all that the diagram shows; undefined when it is empty. */
export function extentOf({ diagram }: Canvas): Rect | undefined {
  const { bounds } = diagram;
  if (!bounds || diagram.boxCount > mostBoxesToFit) return bounds;
  diagram.refine({ milliseconds: 20 });
  return union([bounds, ...diagram.lines.flatMap((line) => diagram.routeOf(line)!)]);
}

export function frameAll(canvas: Canvas): void {
  const extent = extentOf(canvas);
  if (extent) canvas.viewport.fit(extent);
  else canvas.viewport.camera = { x: 0, y: 0, zoom: 1 };
}

/** The first view of a model: all of it where that makes sense, or else its top left corner. */
export function frameFirst(canvas: Canvas, zoom: number | undefined): void {
  const { diagram, viewport } = canvas;
  const extent = zoom === undefined && diagram.boxCount <= mostBoxesToFit && extentOf(canvas);
  if (extent) viewport.fit(extent);
  // One box that is very far from the others leaves nothing in the middle.
  if (extent && showsAnything(canvas)) {
    if (canvas.locked) return;
    // The room to spare goes right of and below the origin, where desktop GME has its whole canvas.
    const { x, y, zoom: fitted } = viewport.camera;
    const limit = (start: number): number => Math.round(margin - Math.min(0, start) * fitted);
    viewport.camera = { x: Math.min(x, limit(extent.x)), y: Math.min(y, limit(extent.y)), zoom: fitted };
  } else {
    viewport.camera = { x: 0, y: 0, zoom: zoom ?? 1 };
    if (!showsAnything(canvas)) viewport.reveal(inflate(diagram.boxes[0]!.bounds, margin));
  }
}

/** What a view as large as the window would show, for use before the real one has been measured. */
export function largestView({ x, y, zoom }: Camera): Rect {
  return inflate(
    { x: -x / zoom, y: -y / zoom, width: innerWidth / zoom, height: innerHeight / zoom },
    firstMargin / zoom,
  );
}

export function showsAnything({ diagram, viewport }: Canvas): boolean {
  return diagram.boxCount === 0 || diagram.boxesIn(viewport.area).length > 0;
}
