import type { Annotation } from '../appearance/index.js';
import type { Point, Rect, Side, Size } from '../geometry/index.js';
import type { End, GmeObject } from '../project/index.js';

/** A port's place on its box. A connection meets the box on `side`, level with the port's middle. */
export interface PortPlace extends Rect {
  readonly object: GmeObject;
  readonly side: Side;
}

/** What a diagram needs to know of an object's looks. Coordinates are from the box's top left corner. */
export interface BoxMeasure extends Size {
  readonly ports?: readonly PortPlace[];
  /** Where its name is drawn. */
  readonly label?: Rect | null | undefined;
  /** Everything that is drawn for it. The default is the box and the name. */
  readonly bounds?: Rect;
}

/** A model, atom, reference or set in a diagram. It stays the same item for as long as it is shown. */
export interface DiagramBox<M extends BoxMeasure = BoxMeasure> {
  readonly type: 'box';
  readonly object: GmeObject;
  /** The latest result of the diagram's `measure`. */
  readonly figure: M;
  /** Where it is shown, which differs from its stored position where that is missing or taken. */
  readonly rect: Rect;
  /** The box with its name and other labels. */
  readonly bounds: Rect;
  /** Later ones are drawn on top. */
  readonly order: number;
}

export interface DiagramLine {
  readonly type: 'line';
  readonly object: GmeObject;
  /** The children of the model that show its source and destination, themselves or as ports. */
  readonly from: GmeObject | undefined;
  readonly to: GmeObject | undefined;
  /** Whether the user places its bends, rather than the router. */
  readonly manual: boolean;
  readonly order: number;
}

export interface DiagramNote {
  readonly type: 'note';
  readonly annotation: Annotation;
  readonly rect: Rect;
  readonly order: number;
}

export type DiagramItem<M extends BoxMeasure = BoxMeasure> = DiagramBox<M> | DiagramLine | DiagramNote;

/** What lies at a point. */
export interface DiagramHit<M extends BoxMeasure = BoxMeasure> {
  readonly item: DiagramItem<M>;
  /** `label` is a name that lies outside its box. */
  readonly part: 'body' | 'label' | 'port';
  readonly port?: PortPlace;
}

/** Moves a rectangle that is given from `origin` into the coordinates that `origin` is in. */
export function offsetRect({ x, y, width, height }: Rect, origin: Point): Rect {
  return { x: x + origin.x, y: y + origin.y, width, height };
}

/** The end by which a connection would reach `object`, or its port. A reference leads to its target's ports. */
export function endAt(object: GmeObject, port?: GmeObject): End {
  if (!port) return { target: object, references: [] };
  const references = new Set<GmeObject>();
  let link: GmeObject | undefined = object;
  for (; link?.metaKind === 'reference' && !references.has(link); link = link.target) references.add(link);
  return { target: port, references: [...references] };
}

export function byOrder(a: { readonly order: number }, b: { readonly order: number }): number {
  return a.order - b.order;
}
