import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createProject, defineParadigm } from 'gme-toolkit/core';
import { DecoratorRegistry, Painter } from 'gme-toolkit/decorators';
import { checkDecorator } from 'gme-toolkit/decorators/authoring';
import gaugeDecorator from './index.js';

function setUp() {
  const paradigm = defineParadigm({
    name: 'Test',
    kinds: { Panel: { contains: ['Meter'] }, Meter: { attributes: { value: 10 } } },
  });
  const project = createProject(paradigm);
  const meter = project.root.create('Panel').create('Meter');
  const registry = new DecoratorRegistry();
  registry.useFor('Meter', gaugeDecorator);
  return { project, meter, figure: new Painter({ registry }).figure(meter, 'Aspect') };
}

const TOP_OF_DIAL = { x: 56, y: 16 };

test('keeps the decorator contract', async () => {
  assert.deepEqual(await checkDecorator(gaugeDecorator, { attributes: { value: 95 } }), []);
});

test('a drag along the dial sets the value, as one undo step', () => {
  const { project, meter, figure } = setUp();
  const gesture = figure.press(TOP_OF_DIAL)!;
  gesture.move({ x: 100, y: 95 });
  assert.equal(meter.get('value'), 100);
  gesture.end(TOP_OF_DIAL);
  assert.equal(meter.get('value'), 50);
  project.undo();
  assert.equal(meter.get('value'), 10);
});

test('a locked gauge leaves the press to the editor', () => {
  const { figure } = setUp();
  figure
    .menu(TOP_OF_DIAL)
    .find(({ label }) => label === 'Lock gauge')!
    .run();
  assert.equal(figure.press(TOP_OF_DIAL), undefined);
});
