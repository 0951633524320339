import { EditError } from '@gme/core';
import { describe, expect, it, vi } from 'vitest';
import { boxDecorator, DecoratorRegistry, lightTheme, Painter, svg, type Decorator } from '../index.js';
import { markupOf } from '../markup/markup.js';
import { ASPECT, paintShop, plant } from '../testing/plant.js';

const dot = (id: string, more: Partial<Decorator> = {}): Decorator => ({
  id,
  measure: () => ({ width: 20, height: 20 }),
  draw: () => svg`<circle r="10" />`,
  ...more,
});
const drawn = (figure) => markupOf(figure.draw({ theme: lightTheme }));
const fail = () => {
  throw new Error('broken');
};
const AT = { x: 1, y: 1 };

describe('choosing a decorator', () => {
  it("reads GME's ids and parameters over the decorator's defaults", () => {
    const { sensor } = plant({ Sensor: { decorator: ' acme.DOT  size = 1 2, eq=a=b,bare' } });
    const { registry, painter } = paintShop();
    registry.register(dot('Acme.Dot', { parameters: { size: '5', hue: 'red' } }));
    const { subject, decorator } = painter.figure(sensor, ASPECT);
    expect(decorator.id).toBe('Acme.Dot');
    expect(Object.fromEntries(subject.parameters)).toEqual({ size: '12', hue: 'red', eq: 'a=b', bare: '' });
  });

  it("puts the object's choice before the host's, and the host's before the paradigm's", () => {
    const { sensor } = plant({ Sensor: { decorator: 'A' } });
    const { registry, painter } = paintShop();
    for (const id of ['A', 'C']) registry.register(dot(id));
    const chosen = () => painter.figure(sensor, ASPECT).decorator.id;
    const undo = registry.useFor('Sensor', dot('B'));
    expect([chosen(), painter.part(sensor.kind, ASPECT).decorator.id]).toEqual(['B', 'B']);
    sensor.registry.set('decorator', 'C');
    expect(chosen()).toBe('C');
    sensor.registry.delete('decorator');
    undo();
    expect(chosen()).toBe('A');
  });

  it('falls back on a parent registry, hears of late arrivals there, and leaks nothing into it', async () => {
    const { sensor } = plant({ Sensor: { decorator: 'Late' } });
    const shared = new DecoratorRegistry(null);
    const [first, second] = [0, 1].map(() => new Painter({ registry: new DecoratorRegistry(shared) }));
    const heard = vi.fn();
    second.subscribe(heard);
    first.registry.register(dot('Late'));
    expect(second.figure(sensor, ASPECT).decorator).toBe(boxDecorator);
    shared.register(dot('Late'));
    await Promise.resolve();
    expect(heard).toHaveBeenCalledOnce();
    expect(second.figure(sensor, ASPECT).width).toBe(20);
  });

  it('loads a lazy decorator once, when it is first needed', async () => {
    const { sensor, unit } = plant({ Sensor: { decorator: 'Lazy' } });
    const { registry, painter, problems } = paintShop();
    const load = vi.fn(async () => ({ default: dot('Lazy') }));
    registry.registerLazy('lazy', load);
    painter.figure(unit, ASPECT);
    expect(await painter.settled()).toBe(false);
    expect(painter.figure(sensor, ASPECT).decorator).toBe(boxDecorator);
    expect(await painter.settled()).toBe(true);
    expect(painter.figure(sensor, ASPECT).decorator.id).toBe('Lazy');
    expect(load).toHaveBeenCalledOnce();
    expect(problems).toEqual([]);
  });

  it('takes a whole package in one call, by ids or for kinds, and takes it back', () => {
    const { sensor, unit } = plant({ Sensor: { decorator: 'A' }, Unit: { decorator: 'B' } });
    const { registry, painter } = paintShop();
    const chosen = () => [sensor, unit].map((each) => painter.figure(each, ASPECT).decorator.id);
    const [a, b] = [dot('A'), dot('B')];
    for (const given of [[a, b], { a, b, default: a, SIZE: 3, measure: () => 0, nothing: null }]) {
      const undo = registry.register(given);
      expect(chosen()).toEqual(['A', 'B']);
      undo();
      expect(chosen()).toEqual([boxDecorator.id, boxDecorator.id]);
    }
    expect(() => registry.useFor({ Sensor: b, Unit: undefined })).toThrow(/but this is undefined/);
    expect(chosen()[0]).toBe(boxDecorator.id);
    registry.useFor({ Sensor: b, Unit: a });
    expect(chosen()).toEqual(['B', 'A']);
    expect(() => registry.useFor(a as any, 'Sensor')).toThrow(/Name the kind first/);
  });

  it("picks a lazy decorator from a module's exports by its id", async () => {
    const { sensor, unit } = plant({ Sensor: { decorator: 'B' }, Unit: { decorator: 'C' } });
    const { registry, painter, problems } = paintShop();
    for (const id of ['b', 'C']) registry.registerLazy(id, async () => ({ a: dot('A'), b: dot('B') }));
    const chosen = () => [sensor, unit].map((each) => painter.figure(each, ASPECT).decorator.id);
    chosen();
    await painter.settled();
    expect(chosen()).toEqual(['B', boxDecorator.id]);
    await Promise.resolve();
    expect(JSON.stringify(problems.map((each: any) => each.message ?? each))).toContain(
      'its module has only A, B',
    );
  });

  it('lets a hook destructure the functions of its subject', () => {
    const { sensor } = plant({ Sensor: { mine: 'yes' } });
    const { attribute, setting, icon } = paintShop().painter.figure(sensor, ASPECT).subject;
    expect([attribute('level'), setting('mine'), icon('none')]).toEqual([4, 'yes', undefined]);
  });

  it('refuses what is no decorator, or one for a later contract', () => {
    const { registry } = paintShop();
    expect(() => registry.register(dot('two words'))).toThrow(/id without whitespace/);
    expect(() => registry.register({ id: 'X' } as any)).toThrow(/measure\(\) and draw\(\)/);
    expect(() => registry.register(dot('X', { contract: 2 }))).toThrow(/Update gme-toolkit/);
  });
});

describe('a faulty decorator', () => {
  it.each([
    ['is unknown', () => {}, /X is not registered/],
    ['cannot be loaded', (registry) => registry.registerLazy('X', fail), /could not be loaded \(broken\)/],
    [
      'throws in measure',
      (registry) => registry.register(dot('X', { measure: fail })),
      /measure\(\) for Level: broken/,
    ],
    [
      'gives no size',
      (registry) => registry.register(dot('X', { measure: () => ({ width: NaN, height: 1 }) })),
      /a width and a height above 0/,
    ],
    ['throws in draw', (registry) => registry.register(dot('X', { draw: fail })), /draw\(\)/],
    ['draws a string', (registry) => registry.register(dot('X', { draw: () => '<g/>' as any })), /svg tag/],
    [
      'is for connections',
      (registry) => registry.register({ id: 'X', drawConnection: fail }),
      /only connections/,
    ],
  ])('that %s gives way to Box, with one report', async (_, register, message) => {
    const { sensor, unit } = plant({ Sensor: { decorator: 'X' }, Unit: { decorator: 'x' } });
    const { registry, painter, problems } = paintShop();
    register(registry);
    for (let round = 0; round < 2; round++) {
      expect(drawn(painter.figure(sensor, ASPECT))).toMatch(/^<path .*>Level</);
      drawn(painter.figure(unit, ASPECT));
      await painter.settled();
    }
    expect(problems.map((each) => each.message)).toEqual([expect.stringMatching(message)]);
  });

  it('leaves a connection its default look', async () => {
    const { pipe } = plant();
    const { registry, painter, problems } = paintShop();
    const line = () =>
      markupOf(painter.connection(pipe, ASPECT).draw([AT, { x: 50, y: 1 }], { theme: lightTheme }));
    const plain = line();
    registry.useFor('Pipe', {
      id: 'Own',
      drawConnection: (_, { points }) => svg`<text>${points.length}</text>`,
    });
    expect(line()).toBe('<text>2</text>');
    registry.useFor('Pipe', { id: 'Bad', drawConnection: fail });
    expect(line()).toBe(plain);
    await painter.settled();
    expect(problems).toHaveLength(1);
  });
});

describe('interactions', () => {
  function setUp(hooks: Partial<Decorator>) {
    const [model, shop] = [plant(), paintShop()];
    shop.registry.useFor('Sensor', dot('X', hooks));
    model.project.clearHistory();
    return { ...model, ...shop, figure: shop.painter.figure(model.sensor, ASPECT) };
  }
  const slider: Partial<Decorator> = {
    press: ({ object }) => ({ label: 'Slide', move: ({ x }) => (x < 0 ? fail() : object.set('level', x)) }),
  };

  it('make a gesture one undo step', () => {
    const { project, sensor, figure } = setUp(slider);
    const gesture = figure.press(AT);
    for (const x of [5, 6, 7]) gesture.move({ x, y: 0 });
    gesture.end(AT);
    expect([sensor.get('level'), project.undoLabel]).toEqual([7, 'Slide']);
    project.undo();
    expect([sensor.get('level'), project.canUndo]).toEqual([4, false]);
  });

  it.each([
    ['is cancelled', (gesture) => gesture.cancel()],
    ['throws', (gesture) => gesture.move({ x: -1, y: 0 })],
  ])('take back a gesture that %s', (_, stop) => {
    const { project, sensor, figure } = setUp(slider);
    const gesture = figure.press(AT);
    gesture.move({ x: 9, y: 0 });
    stop(gesture);
    gesture.move({ x: 10, y: 0 });
    gesture.end(AT);
    expect([sensor.get('level'), project.canUndo]).toEqual([4, false]);
  });

  it('pass a refusal on, and report any other fault; neither leaves an edit behind', async () => {
    const item = (object, error) => ({
      label: 'Try',
      run() {
        object.name = 'Changed';
        throw error;
      },
    });
    const { sensor, figure, problems } = setUp({
      menu: ({ object }) => [item(object, new EditError('No.')), item(object, new Error('bug'))],
    });
    const [refused, faulty] = figure.menu(AT);
    expect(refused.run).toThrow('No.');
    faulty.run();
    await Promise.resolve();
    expect([sensor.name, problems.length]).toEqual(['Level', 1]);
  });

  it('store a size no smaller than the minimum, per aspect', () => {
    const { sensor, figure } = setUp({
      measure: () => ({ width: 50, height: 50, resizable: true, minimumSize: { width: 30, height: 30 } }),
    });
    figure.resize({ width: 80.4, height: 5 });
    expect(sensor.registry.own(`PartRegs/${ASPECT}/preferredSize`)).toBe('80,30');
  });

  it('are not offered for a part, which shows defaults', () => {
    const { sensor, painter } = setUp({
      ...slider,
      draw: (subject) => svg`<text>${subject.attribute('level')}</text>`,
    });
    sensor.set('level', 9);
    const part = painter.part(sensor.role, ASPECT);
    expect(part.press(AT)).toBeUndefined();
    expect(drawn(part)).toMatch(/>4<.*>Sensor</);
  });
});
