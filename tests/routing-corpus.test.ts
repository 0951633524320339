import { type GmeObject, readParadigm, readProject } from '@gme/core';
import { contains, Diagram, inflate, intersects, spreadBoxes, union } from '@gme/core/internal';
import { Painter } from '@gme/decorators';
import { expect, it } from 'vitest';
import { corpus, describeCorpus, readCorpus } from './support/node.js';

function faultsIn(diagram: Diagram): string[] {
  const faults: string[] = [];
  for (const line of diagram.lines) {
    const route = diagram.routeOf(line)!;
    for (let i = 1; i < route.length; i++) {
      const segment = union([route[i - 1], route[i]])!;
      if (segment.width > 0 && segment.height > 0) faults.push(`${line.object.id} slants`);
      for (const { object, rect } of diagram.boxesIn(segment)) {
        if (object === line.from || object === line.to || !intersects(inflate(rect, -0.01), segment))
          continue;
        // There is no way round a box that covers the port.
        if (contains(rect, route[0]) || contains(rect, route.at(-1)!)) continue;
        faults.push(`${line.object.id} passes through ${object.name}`);
      }
    }
  }
  return faults.map((fault) => `${diagram.model.path} (${diagram.aspectName}): ${fault}`);
}

describeCorpus('routes in the corpus', () => {
  it('pass through no unrelated box, in any diagram', { timeout: 240_000 }, async () => {
    const paradigms = new Map(corpus.paradigms.map((path) => [path, readParadigm(readCorpus(path))]));
    const hasLines = (model: GmeObject) => model.children.some(({ metaKind }) => metaKind === 'connection');
    const faults: string[] = [];
    const seen = new Set<string>();
    let routes = 0;
    for (const entry of corpus.projects) {
      const project = readProject(readCorpus(entry.project), { paradigm: paradigms.get(entry.paradigm!) });
      const painter = new Painter();
      for (const model of [...project.objects()].filter(hasLines)) {
        for (const { name } of model.kind.aspects) {
          // Measuring one child loads the paradigm's decorator.
          painter.figure(model.children.find(({ metaKind }) => metaKind !== 'connection') ?? model, name);
          await painter.settled();
          const diagram = new Diagram(model, name, {
            measure: (object) => painter.figure(object, name),
            spread: spreadBoxes,
          });
          diagram.dispose();
          // Instances and copies repeat most diagrams many times.
          const shape = JSON.stringify([
            diagram.boxes.map(({ rect }) => rect),
            diagram.lines.map((line) => diagram.routeOf(line)),
          ]);
          if (seen.has(shape)) continue;
          seen.add(shape);
          diagram.refine();
          routes += diagram.lines.length;
          faults.push(...faultsIn(diagram).map((fault) => `${entry.project}: ${fault}`));
        }
      }
    }
    expect(routes).toBeGreaterThan(10_000);
    expect(faults).toEqual([]);
  });
});
