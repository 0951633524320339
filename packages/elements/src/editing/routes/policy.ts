import type { GmeObject, Point } from '@gme/core';
import { Diagram, spreadBoxes, dropStraightBends } from '@gme/core/internal';
import type { Figure } from '@gme/decorators';
import type { Canvas } from '../../canvas/canvas.js';
import type { GmeEditor } from '../../editor/editor.js';
import { customRouteOf, storeRoute } from './storage.js';

// Switching between automatic and manual routes. Call these inside an edit.

const editorOf = ({ host }: Canvas): GmeEditor => host as GmeEditor;

/** Looks at a diagram that is not on the screen, as this canvas's editor would show it. */
export function withDiagram<T>(
  model: GmeObject,
  aspect: string,
  canvas: Canvas,
  look: (diagram: Diagram<Figure>) => T,
): T {
  const diagram = new Diagram(model, aspect, {
    measure: (object) => canvas.painter.figure(object, aspect),
    spread: spreadBoxes,
    autoRoute: editorOf(canvas).routing !== 'manual',
    avoidLabels: !editorOf(canvas).routesCrossLabels,
  });
  try {
    return look(diagram);
  } finally {
    diagram.dispose();
  }
}

export function isModelManual(model: GmeObject, canvas: Canvas): boolean {
  const preference = model.registry.get('isModelAutoRouted');
  return preference ? preference === 'false' : editorOf(canvas).routing === 'manual';
}

/** Stores the bends of automatic routes, in every aspect, so that they stay as they are once they are manual. */
function freezeRoutes(model: GmeObject, canvas: Canvas, chosen: (connection: GmeObject) => boolean): void {
  if (!model.children.some((child) => child.metaKind === 'connection' && chosen(child))) return;
  model.kind.aspects.forEach(({ name }, index) => {
    const read = (diagram: Diagram<Figure>): [GmeObject, Point[]][] => {
      const lines = diagram.lines.filter(
        ({ object, manual }) => !manual && chosen(object) && customRouteOf(object, index).bends.length === 0,
      );
      if (lines.length > 0) diagram.refine();
      return lines.map((line) => [line.object, dropStraightBends(diagram.routeOf(line)!)]);
    };
    const isOpen = model === canvas.model && name === canvas.diagram.aspectName;
    for (const [connection, bends] of isOpen ? read(canvas.diagram) : withDiagram(model, name, canvas, read))
      storeRoute(connection, index, { bends });
  });
}

export function routeConnections(connections: readonly GmeObject[], manual: boolean, canvas: Canvas): void {
  const chosen = new Set(connections);
  if (manual) freezeRoutes(canvas.model, canvas, (connection) => chosen.has(connection));
  for (const { registry } of connections) {
    registry.delete('isAutoRouted');
    const inherited = registry.get('isAutoRouted');
    const isManual = inherited ? inherited === 'false' : isModelManual(canvas.model, canvas);
    if (isManual !== manual) registry.set('isAutoRouted', `${!manual}`);
  }
}

/** Connections that have a setting of their own keep it. */
export function routeModels(models: readonly GmeObject[], manual: boolean, canvas: Canvas): void {
  const depthOf = (model: GmeObject): number => {
    let depth = 0;
    for (let base = model.base; base; base = base.base) depth++;
    return depth;
  };
  // Bases go first, so that what derives from them need store nothing.
  const ordered = models.toSorted((a, b) => depthOf(a) - depthOf(b));
  const follows = ({ registry, readOnly }: GmeObject): boolean => !readOnly && !registry.get('isAutoRouted');
  if (manual) for (const model of ordered) freezeRoutes(model, canvas, follows);
  for (const model of ordered) {
    if (isModelManual(model, canvas) === manual) continue;
    model.registry.delete('isModelAutoRouted');
    if (isModelManual(model, canvas) !== manual) model.registry.set('isModelAutoRouted', `${!manual}`);
  }
}
