import type { ElkExtendedEdge, ElkNode } from 'elkjs/lib/elk-api.js';
import { type Point, type Rect, type Side, union } from '../geometry/index.js';
import type { BoxEnd, PortEnd, RouteEnd } from '../routing/index.js';
import type { LayoutBox, LayoutDirection, LayoutGraph, LayoutOptions } from './auto-layout.js';
import { runElk } from './elk.js';

/** The sides by which edges leave and arrive when they follow a direction. */
const FLOW: Readonly<Record<LayoutDirection, readonly [Side, Side]>> = {
  right: ['east', 'west'],
  down: ['south', 'north'],
  left: ['west', 'east'],
  up: ['north', 'south'],
};

/** Beyond this many boxes, ELK's finer methods take minutes. */
const LARGE = 400;

/** A box together with its labels, which is what ELK places. Its ids are ours, so any box id is safe. */
interface Block {
  readonly box: LayoutBox;
  readonly outline: Rect;
  readonly node: ElkNode;
  readonly ports: Map<string, string>;
}

export async function layOutInLayers(
  graph: LayoutGraph,
  { direction = directionOf(graph), signal }: LayoutOptions,
): Promise<Map<string, Point>> {
  const blocks = graph.boxes.map((box, index): Block => {
    const outline = union([box, ...(box.labels ?? [])])!;
    const { width, height } = outline;
    const layoutOptions = { 'elk.portConstraints': 'FIXED_POS' };
    return {
      box,
      outline,
      node: { id: `n${index}`, width, height, ports: [], layoutOptions },
      ports: new Map(),
    };
  });
  const byId = new Map(blocks.map((block) => [block.box.id, block]));
  const edges: ElkExtendedEdge[] = [];
  for (const { src, dst } of graph.edges) {
    if (!('box' in src && 'box' in dst)) continue;
    const [from, to] = [byId.get(src.box), byId.get(dst.box)];
    if (!from || !to || from === to) continue;
    const [out, back] = FLOW[direction];
    edges.push({
      id: `e${edges.length}`,
      sources: [portFor(from, src, out)],
      targets: [portFor(to, dst, back)],
    });
  }

  const layoutOptions = {
    'elk.algorithm': 'layered',
    'elk.direction': direction.toUpperCase(),
    'elk.aspectRatio': '1.6',
    'elk.spacing.nodeNode': '35',
    'elk.spacing.componentComponent': '49',
    'elk.spacing.edgeNode': '14',
    'elk.layered.spacing.nodeNodeBetweenLayers': '56',
    'elk.layered.spacing.edgeNodeBetweenLayers': '18',
    'elk.layered.thoroughness': blocks.length > LARGE ? '1' : '10',
    'elk.layered.nodePlacement.strategy': blocks.length > LARGE / 4 ? 'BRANDES_KOEPF' : 'NETWORK_SIMPLEX',
  };
  const result = await runElk(
    { id: 'root', layoutOptions, children: blocks.map(({ node }) => node), edges },
    signal,
  );

  const nodes = new Map(result.children!.map((node) => [node.id, node]));
  const corners = blocks.map(({ box, outline, node }) => {
    const { x = 0, y = 0 } = nodes.get(node.id)!;
    return { x: x + box.x - outline.x, y: y + box.y - outline.y };
  });
  const before = union(graph.boxes)!;
  const after = union(corners)!;
  return new Map(
    corners.map(({ x, y }, index) => [
      graph.boxes[index]!.id,
      { x: Math.round(x - after.x + before.x), y: Math.round(y - after.y + before.y) },
    ]),
  );
}

function sidesOf(end: RouteEnd): readonly Side[] {
  return 'port' in end ? [end.side] : 'box' in end ? (end.sides ?? []) : [];
}

function directionOf({ edges }: LayoutGraph): LayoutDirection {
  const suits = (end: RouteEnd, side: Side): number =>
    Number(sidesOf(end).length === 0 || sidesOf(end).includes(side));
  const scored = Object.entries(FLOW).map(([direction, [out, back]]) => ({
    direction: direction as LayoutDirection,
    score: edges.reduce((sum, { src, dst }) => sum + suits(src, out) + suits(dst, back), 0),
  }));
  return scored.sort((a, b) => b.score - a.score)[0]!.direction;
}

/** The ELK port for an end. One that may slide takes the middle of the side nearest to the flow's. */
function portFor({ box, outline, node, ports }: Block, end: BoxEnd | PortEnd, wanted: Side): string {
  const sides = sidesOf(end);
  const side = sides.length === 0 || sides.includes(wanted) ? wanted : sides[0]!;
  const at = 'port' in end ? end.port : { x: box.width / 2, y: box.height / 2 };
  const x = side === 'west' ? 0 : side === 'east' ? outline.width : box.x - outline.x + at.x;
  const y = side === 'north' ? 0 : side === 'south' ? outline.height : box.y - outline.y + at.y;
  const key = `${side} ${x} ${y}`;
  let id = ports.get(key);
  if (!id) {
    ports.set(key, (id = `${node.id}p${ports.size}`));
    node.ports!.push({
      id,
      x,
      y,
      width: 0,
      height: 0,
      layoutOptions: { 'elk.port.side': side.toUpperCase() },
    });
  }
  return id;
}
