import type { Point, Rect } from '../geometry/index.js';
import type { RouteEnd } from '../routing/index.js';

export interface LayoutBox extends Rect {
  readonly id: string;
  /** Labels outside the box, in the same coordinates. They are given room too. */
  readonly labels?: readonly Rect[];
}

/** The same boxes and ends as a `Router` takes. Edges that end on anything but these boxes are left out. */
export interface LayoutGraph {
  readonly boxes: readonly LayoutBox[];
  readonly edges: readonly { readonly src: RouteEnd; readonly dst: RouteEnd }[];
}

export type LayoutDirection = 'right' | 'down' | 'left' | 'up';

export interface LayoutOptions {
  /** The way that edges point. By default, the way that most of their ports and sides face. */
  readonly direction?: LayoutDirection;
  /** Stops the layout, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/**
 * Arranges boxes in layers with ELK, which is loaded on first use and runs in a worker where there are any.
 * Gives each box's new top left corner; together they start where the boxes did before.
 */
export async function autoLayout(
  graph: LayoutGraph,
  options: LayoutOptions = {},
): Promise<Map<string, Point>> {
  options.signal?.throwIfAborted();
  if (graph.boxes.length === 0) return new Map();
  const { layOutInLayers } = await import('./layers.js');
  return layOutInLayers(graph, options);
}
