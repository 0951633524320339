import { createProject, defineParadigm } from '@gme/core';
import { Router } from '@gme/core/internal';
import '@gme/elements';

const paradigm = defineParadigm({
  name: 'Bench',
  kinds: {
    Sheet: { contains: ['Node'] },
    Node: { ports: ['In', 'Out'] },
    In: {},
    Out: {},
    Wire: { from: 'Out', to: 'In' },
  },
});

const boxes = new Map();
let editor;

export function build({ nodes, edges }) {
  const project = createProject(paradigm);
  return project.transact('Build', () => {
    const sheet = project.root.create('Sheet');
    const ports = new Map();
    for (const { id, label, x, y, ports: own } of nodes) {
      const box = sheet.create('Node', { name: label, position: { x, y } });
      boxes.set(id, box);
      for (const port of own) {
        const [kind, x] = port.side === 'left' ? ['In', 30] : ['Out', 400];
        ports.set(`${id} ${port.id}`, box.create(kind, { name: port.id, position: { x, y: 4 * port.y } }));
      }
    }
    for (const { source, sourcePort, target, targetPort } of edges) {
      sheet.connect(ports.get(`${source} ${sourcePort}`), ports.get(`${target} ${targetPort}`));
    }
    return sheet;
  });
}

export async function show(sheet, host, zoom) {
  editor = document.createElement('gme-editor');
  if (zoom === 1) editor.zoom = 1;
  editor.project = sheet.project;
  host.append(editor);
  await Promise.all([editor.open(sheet), zoom < 1 && editor.zoomToFit()]);
}

export const rectOf = (id) => editor.rectOf(boxes.get(id));
export const settle = () => editor.routesSettled();

export function route({ nodes, edges }) {
  const router = new Router();
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const end = (box, id, side) => ({ box, port: byId.get(box).ports.find((port) => port.id === id), side });
  for (const node of nodes) router.setBox(node.id, node);
  for (const { id, source, sourcePort, target, targetPort } of edges) {
    router.setEdge(id, { src: end(source, sourcePort, 'east'), dst: end(target, targetPort, 'west') });
  }
  router.refine();
  return edges.map(({ id }) => router.route(id));
}
