// Best settings: an asynchronous paper that freezes when idle, lazy views, only visible cells, no DOM
// measuring, and the rightAngle router.
import { dia, g, routers, shapes } from '@joint/core';

const Box = dia.Element.define(
  'bench.Box',
  {},
  {
    markup: [
      { tagName: 'rect', selector: 'body', attributes: { fill: 'white', stroke: 'black' } },
      { tagName: 'text', selector: 'label', attributes: { x: 30, y: 40, 'font-size': 13 } },
    ],
  },
);

const pin = {
  position: 'absolute',
  markup: [{ tagName: 'circle', attributes: { r: 4, magnet: true } }],
  size: { width: 8, height: 8 },
};

let paper;

export function build({ nodes, edges }) {
  const graph = new dia.Graph({}, { cellNamespace: shapes });
  const boxes = nodes.map(({ id, label, x, y, width, height, ports }) => {
    const items = ports.map((port) => ({ id: port.id, group: 'pin', args: { x: port.x, y: port.y } }));
    const attrs = { body: { width, height }, label: { text: label } };
    return new Box({
      id,
      z: 1,
      position: { x, y },
      size: { width, height },
      attrs,
      ports: { groups: { pin }, items },
    });
  });
  const links = edges.map(({ id, source, sourcePort, target, targetPort }) => {
    const ends = { source: { id: source, port: sourcePort }, target: { id: target, port: targetPort } };
    return new shapes.standard.Link({ id, z: 0, ...ends });
  });
  graph.resetCells([...boxes, ...links]);
  return graph;
}

export function show(graph, host, zoom) {
  const { clientWidth: width, clientHeight: height } = host;
  let area = new g.Rect(0, 0, width / zoom, height / zoom);
  const isVisible = (cell) =>
    cell.isLink()
      ? area.intersect(cell.getSourceCell().getBBox().union(cell.getTargetCell().getBBox()))
      : area.intersect(cell.getBBox());
  paper = new dia.Paper({
    model: graph,
    width,
    height,
    async: true,
    frozen: true,
    autoFreeze: true,
    viewManagement: { lazyInitialize: true },
    cellVisibility: zoom === 1 ? (cell) => !!isVisible(cell) : null,
    cellViewNamespace: shapes,
    defaultRouter: { name: 'rightAngle', args: { sourceDirection: 'right', targetDirection: 'left' } },
    defaultAnchor: { name: 'center', args: { useModelGeometry: true } },
    defaultConnectionPoint: { name: 'anchor' },
    measureNode: (node, view) => new g.Rect(node.tagName === 'circle' ? pin.size : view.model.size()),
    interactive: { linkMove: false },
    guard: (event) => event.button === 1,
  });
  host.append(paper.el);
  paper.scale(zoom);
  paper.unfreeze();
  paper.updateCellsVisibility();

  // The open-source edition has no panning; this is the least that does it.
  host.addEventListener('pointermove', ({ buttons, movementX, movementY }) => {
    if (buttons !== 4) return;
    const { tx, ty } = paper.translate();
    paper.translate(tx + movementX, ty + movementY);
    area = new g.Rect(-(tx + movementX) / zoom, -(ty + movementY) / zoom, area.width, area.height);
    if (zoom === 1) paper.wakeUp();
  });
}

export const rectOf = (id) => paper.findViewByModel(id).el.getBoundingClientRect();

/** The manhattan router alone, with no views, and with obstacles looked up in a prebuilt grid. */
export function route({ nodes, edges }) {
  const CELL = 100;
  const key = (x, y) => Math.floor(x / CELL) * 4096 + Math.floor(y / CELL);
  const grid = new Map();
  for (const node of nodes) {
    const rect = new g.Rect(node).inflate(9);
    for (let x = rect.x - (rect.x % CELL); x <= rect.x + rect.width; x += CELL) {
      for (let y = rect.y - (rect.y % CELL); y <= rect.y + rect.height; y += CELL) {
        grid.set(key(x, y), [...(grid.get(key(x, y)) ?? []), rect]);
      }
    }
  }
  const options = {
    maximumLoops: 20_000,
    startDirections: ['right'],
    endDirections: ['left'],
    isPointObstacle: (point) =>
      grid.get(key(point.x, point.y))?.some((rect) => rect.containsPoint(point)) ?? false,
  };
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const anchorOf = (node, id) => new g.Point(node).offset(node.ports.find((port) => port.id === id));
  return edges.map(({ source, sourcePort, target, targetPort }) => {
    const view = {
      options: {},
      model: { get: (end) => ({ id: end === 'source' ? source : target }) },
      sourceBBox: new g.Rect(byId.get(source)),
      targetBBox: new g.Rect(byId.get(target)),
      sourceAnchor: anchorOf(byId.get(source), sourcePort),
      targetAnchor: anchorOf(byId.get(target), targetPort),
    };
    return [view.sourceAnchor, ...routers.manhattan([], options, view), view.targetAnchor];
  });
}
