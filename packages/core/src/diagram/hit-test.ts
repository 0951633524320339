import { center, contains, distanceToPolyline, inflate, type Point } from '../geometry/index.js';
import type { Diagram } from './diagram.js';
import type { BoxMeasure, DiagramBox, DiagramHit, DiagramLine, PortPlace } from './items.js';

export interface HitOptions {
  /** How far from a line or a port still counts, in diagram pixels. The default is 4. */
  readonly tolerance?: number;
  /** False takes ports for a part of their box. */
  readonly ports?: boolean;
}

/** Small things win over large: a port, then a box, a name, a line and an annotation. */
export function hitTest<M extends BoxMeasure>(
  diagram: Diagram<M>,
  point: Point,
  { tolerance = 4, ports = true }: HitOptions = {},
): DiagramHit<M> | undefined {
  const area = inflate({ x: point.x, y: point.y, width: 0, height: 0 }, tolerance);
  const boxes = diagram.boxesIn(area).reverse();
  for (const item of boxes) {
    const port = ports ? portAt(item, point, tolerance) : undefined;
    if (port) return { item, part: 'port', port };
    if (contains(item.rect, point)) return { item, part: 'body' };
  }
  for (const item of boxes) {
    const { figure, rect } = item;
    const local = { x: point.x - rect.x, y: point.y - rect.y };
    if (figure.label && contains(figure.label, local)) return { item, part: 'label' };
  }
  let line: DiagramLine | undefined;
  let least = tolerance;
  for (const candidate of diagram.linesIn(area)) {
    const distance = distanceToPolyline(diagram.routeOf(candidate) ?? [], point);
    if (distance <= least) [line, least] = [candidate, distance];
  }
  const item =
    line ??
    boxes.find(({ rect }) => contains(inflate(rect, tolerance / 2), point)) ??
    diagram.notes.findLast(({ rect }) => contains(rect, point));
  return item && { item, part: 'body' };
}

function portAt({ figure, rect }: DiagramBox, point: Point, tolerance: number): PortPlace | undefined {
  const local = { x: point.x - rect.x, y: point.y - rect.y };
  // However far out the view is, the middle of a box must stay free to drag it by.
  const reach = Math.min(tolerance, rect.width / 10);
  let nearest: PortPlace | undefined;
  let least = Infinity;
  for (const port of figure.ports ?? []) {
    if (!contains(inflate(port, reach), local)) continue;
    const middle = center(port);
    const distance = Math.hypot(middle.x - local.x, middle.y - local.y);
    if (distance < least) [nearest, least] = [port, distance];
  }
  return nearest;
}
