import { describe, expect, it } from 'vitest';
import {
  addAnnotation,
  annotationsOf,
  createProject,
  defineParadigm,
  moveAnnotation,
  portsOf,
  readProject,
  writeProject,
  type GmeObject,
} from '../index.js';
import { Diagram, endAt, hitTest, intersects, spreadBoxes } from '../internal.js';
import { attempt, randomEdit, seededRandom } from '../testing/random-edits.js';
import { add, newProject } from '../testing/workshop.js';

/** Boxes grow with their names and ports, so that edits change sizes. */
function measure(object: GmeObject, aspect: string) {
  const width = 60 + object.name.length;
  const ports = portsOf(object, aspect).map(({ object, side }, i) => ({
    object,
    side,
    x: side === 'west' ? 0 : width - 8,
    y: 4 + 12 * i,
    width: 8,
    height: 8,
  }));
  const height = 40 + 12 * ports.length;
  return { width, height, ports, label: { x: 0, y: height + 2, width, height: 12 } };
}

const open = (model: GmeObject, aspect?: string, options = {}) =>
  new Diagram(model, aspect, {
    measure,
    annotations: (name) => annotationsOf(model, name).map((each) => [each, { width: 50, height: 20 }]),
    spread: spreadBoxes,
    ...options,
  });

function bench() {
  const project = newProject();
  const top = add(project.root, 'Unit', 'Top');
  const a = top.create('Unit', { name: 'A', position: { x: 20, y: 20 } });
  const b = top.create('Unit', { name: 'B', position: { x: 300, y: 20 } });
  const out = a.create('Pin', { name: 'out', position: { x: 400, y: 20 } });
  const into = b.create('Pin', { name: 'in', position: { x: 20, y: 20 } });
  const wire = top.connect(out, into);
  return { project, top, a, b, out, into, wire, aspect: top.kind.aspects[0]!.name };
}

describe('Diagram', () => {
  it('joins ports at the edges of their boxes', () => {
    const { top, wire, out } = bench();
    const diagram = open(top);
    diagram.refine();
    expect(diagram.routeOf(diagram.lineOf(wire)!)).toEqual([
      { x: 81, y: 28 },
      { x: 300, y: 28 },
    ]);
    expect(diagram.rectOf(out)).toEqual({ x: 73, y: 24, width: 8, height: 8 });
  });

  it('reaches ports through a chain of references, and lines through other lines', () => {
    const { top, a, b, out, wire } = bench();
    const near = add(top, 'Link', 'near', a);
    const far = add(top, 'Link', 'far', near);
    expect(endAt(far, out)).toEqual({ target: out, references: [far, near] });
    const through = top.connect(endAt(far, out), b);
    const rider = top.connect(wire, near);
    const diagram = open(top);
    diagram.refine();
    expect(diagram.linesAt(far).map((line) => line.object)).toEqual([through]);
    expect(diagram.routeOf(diagram.lineOf(rider)!)![0]!.y).toBe(28);
  });

  it('tells a port, a box, a name, a line and an annotation apart', () => {
    const { top, a, out, wire } = bench();
    addAnnotation(top, { text: 'Note', position: { x: 150, y: 200 } });
    const diagram = open(top);
    const at = (x: number, y: number) => {
      const hit = hitTest(diagram, { x, y });
      return (
        hit && [
          hit.part,
          hit.item.type === 'note' ? hit.item.annotation.text : (hit.port ?? hit.item).object.id,
        ]
      );
    };
    expect([at(77, 28), at(40, 50), at(40, 80), at(200, 31), at(160, 210), at(200, 100)]).toEqual([
      ['port', out.id],
      ['body', a.id],
      ['label', a.id],
      ['body', wire.id],
      ['body', 'Note'],
      undefined,
    ]);
  });

  it('previews a move without touching the project', () => {
    const { project, top, b, wire } = bench();
    const saved = writeProject(project, 'xme');
    const diagram = open(top);
    diagram.previewPosition(diagram.boxOf(b)!, { x: 300, y: 220 });
    expect(diagram.routeOf(diagram.lineOf(wire)!)!.at(-1)).toEqual({ x: 300, y: 228 });
    expect(diagram.takeChanges()).toEqual(new Set([diagram.boxOf(b), diagram.lineOf(wire)]));
    diagram.endPreview();
    expect(diagram.rectOf(b)).toMatchObject({ x: 300, y: 20 });
    expect(writeProject(project, 'xme')).toBe(saved);
  });

  it('spreads a pile for display, and undoes a move out of it to the place that was shown', () => {
    const { project, top, aspect } = bench();
    const pile = [1, 2, 3].map(() => top.create('Pin', { position: { x: 12, y: 12 } }));
    const diagram = open(top);
    const loose = top.create('Pin');
    const rects = diagram.boxes.map((box) => box.rect);
    expect(rects).toHaveLength(6);
    expect(rects.filter((one) => rects.some((other) => one !== other && intersects(one, other)))).toEqual([]);
    expect(loose.position(aspect)).toBeUndefined();
    pile[1]!.setPosition(aspect, { x: 900, y: 900 });
    project.undo();
    expect(diagram.boxes.map((box) => box.rect)).toEqual(rects);
  });

  it('measures again only what an edit concerns', () => {
    const { top, a, out } = bench();
    for (let i = 0; i < 50; i++) top.create('Pin', { position: { x: 100 * i, y: 400 } });
    const measured: GmeObject[] = [];
    const diagram = open(top, undefined, {
      measure: (object: GmeObject, aspect: string) => (measured.push(object), measure(object, aspect)),
    });
    measured.length = 0;
    out.delete();
    const added = top.create('Pin');
    expect(measured).toEqual([a, added]);
    diagram.dispose();
    a.name = 'Changed';
    expect(measured).toHaveLength(2);
  });

  it('follows annotations and the routing preferences', () => {
    const { top, wire } = bench();
    const diagram = open(top);
    const name = addAnnotation(top, { text: 'Note', position: { x: 1, y: 2 } });
    const [note] = diagram.notes;
    moveAnnotation(top, name, { x: 5, y: 6 });
    expect(note!.rect).toEqual({ x: 5, y: 6, width: 50, height: 20 });
    wire.registry.set('customConnectionData', '0,0,0,0,2,0,200,150,0,0');
    top.registry.set('isModelAutoRouted', 'false');
    expect(diagram.routeOf(diagram.lineOf(wire)!)![1]).toEqual({ x: 200, y: 150 });
    wire.registry.set('isAutoRouted', 'true');
    expect(diagram.lineOf(wire)!.manual).toBe(false);
  });

  it('shows an aspect’s own roles, and what the paradigm does not know', () => {
    const language = (extra: object) =>
      defineParadigm({
        name: 'Shop',
        root: ['Floor'],
        kinds: {
          Floor: {
            contains: ['Tool', 'Lamp', 'Cord', ...Object.keys(extra)],
            aspects: { Work: ['Tool', 'Cord', ...Object.keys(extra)], Light: ['Lamp', 'Cord'] },
          },
          Tool: {},
          Lamp: {},
          Cord: { from: ['Tool'], to: ['Tool', 'Lamp', ...Object.keys(extra)] },
          ...extra,
        },
      } as never);
    const old = createProject(language({ Robot: {} }));
    const built = old.root.create('Floor');
    const [tool, lamp, robot] = ['Tool', 'Lamp', 'Robot'].map((kind, i) =>
      built.create(kind, { position: { x: 200 * i, y: 9 } }),
    );
    built.connect(tool!, lamp!, { name: 'to lamp' });
    built.connect(tool!, robot!, { name: 'to robot' });
    const floor = readProject(writeProject(old, 'xme'), { paradigm: language({}) }).find('Floor')!;
    const shown = (aspect: string) => {
      const { boxes, lines } = open(floor, aspect);
      return [...boxes, ...lines].map((item) => item.object.name);
    };
    expect(shown('Work')).toEqual(['Tool', 'Robot', 'to robot']);
    expect(shown('Light')).toEqual(['Lamp']);
  });

  it('starts a large diagram with one area, and ends up the same as one read at once', () => {
    const { project, top, aspect } = bench();
    const pins = project.transact('Fill', () =>
      Array.from({ length: 600 }, (_, i) =>
        top.create('Pin', { position: { x: 150 * (i % 30), y: 200 + 120 * Math.floor(i / 30) } }),
      ),
    );
    project.transact('Wire', () => pins.slice(1, 300).forEach((pin, i) => top.connect(pins[i]!, pin)));
    const firstArea = { x: 0, y: 0, width: 500, height: 400 };
    const picture = (diagram: Diagram) => [
      diagram.boxes.map((box) => box.rect),
      diagram.lines.map((line) => diagram.routeOf(line)),
    ];
    let measured = 0;
    const staged = open(top, aspect, {
      firstArea,
      measure: (object: GmeObject) => (measured++, measure(object, aspect)),
    });
    const whole = open(top);
    expect(staged.boxesIn(firstArea).map((box) => box.rect)).toEqual(
      whole.boxesIn(firstArea).map((box) => box.rect),
    );
    expect([staged.boxCount, staged.settled, measured < 60]).toEqual([602, false, true]);
    while (!staged.refine({ milliseconds: 0 }));
    whole.refine();
    expect(picture(staged)).toEqual(picture(whole));
    expect(open(top, aspect, { firstArea }).rectOf(pins[599]!)).toEqual(whole.rectOf(pins[599]!));
    const interrupted = open(top, aspect, { firstArea });
    interrupted.refine({ milliseconds: 0 });
    for (const index of [0, 70, 599]) pins[index]!.delete();
    expect(interrupted.boxes.map((box) => box.object)).toEqual(whole.boxes.map((box) => box.object));
    expect(interrupted.lines.map((line) => line.object)).toEqual(whole.lines.map((line) => line.object));
  });

  it('equals a fresh diagram after any edits, undo included', () => {
    const summary = (diagram: Diagram<ReturnType<typeof measure>>) =>
      [
        ...diagram.boxes.map(
          ({ object, figure }) =>
            `${object.id} ${figure.width} ${figure.ports.map((port) => port.object.id)}`,
        ),
        ...diagram.lines.map(({ object, from, to }) => `${object.id} ${from?.id} ${to?.id}`),
      ].sort();
    let lines = 0;
    for (let seed = 1; seed <= 6; seed++) {
      const random = seededRandom(seed);
      const { project, top } = bench();
      const live = new Map([[top, open(top)]]);
      for (let step = 0; step < 120; step++) {
        if (random(6) === 0 && step > 20) project.undo();
        else attempt(randomEdit(project, random));
        for (const model of project.objectsOfKind('Unit'))
          if (!live.has(model) && live.size < 8) live.set(model, open(model));
        for (const [model, diagram] of live) {
          if (!model.exists || step % 4) continue;
          const fresh = open(model);
          expect(summary(diagram), `seed ${seed}, step ${step}`).toEqual(summary(fresh));
          for (const box of diagram.boxes) expect(diagram.boxesIn(box.rect)).toContain(box);
          lines += fresh.lines.length;
          fresh.dispose();
        }
      }
    }
    expect(lines).toBeGreaterThan(100);
  });
});
