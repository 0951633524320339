// Best settings: a minimal renderer and only the modules for moving and panning. It has no ports and no
// router, and drags a ghost: connections follow on the drop.
import Diagram from 'diagram-js';
import 'diagram-js/assets/diagram-js.css';
import BaseRenderer from 'diagram-js/lib/draw/BaseRenderer.js';
import modeling from 'diagram-js/lib/features/modeling/index.js';
import move from 'diagram-js/lib/features/move/index.js';
import moveCanvas from 'diagram-js/lib/navigation/movecanvas/index.js';

function append(parent, tag, attributes) {
  const element = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return element;
}

class Renderer extends BaseRenderer {
  static $inject = ['eventBus'];

  canRender() {
    return true;
  }

  drawShape(parent, { width, height, title }) {
    const rect = append(parent, 'rect', { width, height, fill: 'white', stroke: 'black' });
    append(parent, 'text', { x: 30, y: 40, 'font-size': 13 }).textContent = title;
    return rect;
  }

  drawConnection(parent, { waypoints }) {
    const points = waypoints.map(({ x, y }) => `${x},${y}`).join(' ');
    return append(parent, 'polyline', { points, fill: 'none', stroke: 'black' });
  }
}

let diagram;

export function build({ nodes, edges }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const anchorOf = (box, id) => {
    const { x, y, ports } = byId.get(box);
    const port = ports.find((candidate) => candidate.id === id);
    return { x: x + port.x, y: y + port.y };
  };
  const lines = edges.map(({ id, source, sourcePort, target, targetPort }) => {
    const [from, to] = [anchorOf(source, sourcePort), anchorOf(target, targetPort)];
    const x = (from.x + to.x) / 2;
    return { id, source, target, waypoints: [from, { x, y: from.y }, { x, y: to.y }, to] };
  });
  const renderer = { __init__: ['renderer'], renderer: ['type', Renderer] };
  const container = document.createElement('div');
  diagram = new Diagram({ canvas: { container }, modules: [modeling, move, moveCanvas, renderer] });
  const factory = diagram.get('elementFactory');
  const shapes = new Map(
    nodes.map(({ id, label, x, y, width, height }) => [
      id,
      factory.createShape({ id, title: label, x, y, width, height }),
    ]),
  );
  const connections = lines.map((line) =>
    factory.createConnection({ ...line, source: shapes.get(line.source), target: shapes.get(line.target) }),
  );
  return { container, shapes, connections };
}

export function show({ container, shapes, connections }, host, zoom) {
  const canvas = diagram.get('canvas');
  // Filled while it is detached, so that the browser lays it out once.
  for (const shape of shapes.values()) canvas.addShape(shape);
  for (const connection of connections) canvas.addConnection(connection);
  host.append(container);
  canvas.resized();
  canvas.viewbox({ x: 0, y: 0, width: host.clientWidth / zoom, height: host.clientHeight / zoom });
}

export const rectOf = (id) =>
  diagram.get('elementRegistry').getGraphics(id).querySelector('rect').getBoundingClientRect();
