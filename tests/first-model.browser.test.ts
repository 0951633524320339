import { defineParadigm, type GmeObject } from '@gme/core';
import { expect } from 'chai';
import { focused } from '../packages/elements/src/testing/page.js';
import {
  click,
  doubleClick,
  drag,
  press,
  queryAllDeep,
  setViewport,
  tap,
  typeText,
  waitFor,
} from './support/browser.js';
import { cleanUp, doubleTap, eastHandle, mountPage, swipe } from './support/editor.js';

const pipeline = defineParadigm({
  name: 'Pipeline',
  kinds: {
    Pipeline: { contains: ['Step', 'Then'] },
    Step: { attributes: { command: 'string' }, preferences: { shape: 'rounded' } },
    Then: { from: 'Step', to: 'Step' },
  },
});
/** With the model and the connections between them, they make a dozen objects. */
const NAMES = ['Get', 'Lint', 'Make', 'Test', 'Pack', 'Ship'];

async function mountEmptyProject() {
  const page = await mountPage((provider) => (provider.paradigm = pipeline));
  const { editor, attributes } = page;
  return {
    ...page,
    newest: () => editor.rectOf(editor.workspace.selection[0]!)!,
    step: (index: number) => editor.rectOf(editor.model!.find(NAMES[index]!)!)!,
    place: (index: number) => page.spot(110 + (index % 3) * 200, 100 + Math.floor(index / 3) * 180),
    command: () => queryAllDeep(attributes, 'input').at(-1)!,
  };
}

function expectPipeline(model: GmeObject) {
  expect(model.project.root.children.length).to.equal(1);
  expect(model.childrenOf('Step').map((step) => [step.name, step.get('command')])).to.eql(
    NAMES.map((name) => [name, name.toLowerCase()]),
  );
  expect(model.childrenOf('Then').map(({ src, dst }) => [src!.target.name, dst!.target.name])).to.eql(
    NAMES.slice(1).map((name, index) => [NAMES[index], name]),
  );
}

describe('a first model, from an empty project on the bare page', function () {
  this.timeout(120_000);
  before(() => setViewport({ width: 1200, height: 700 }));
  afterEach(cleanUp);

  it('is built by mouse', async () => {
    const { editor, part, newest, step, place, command } = await mountEmptyProject();
    await drag(part('Pipeline'), editor);
    for (const [index, name] of NAMES.entries()) {
      await drag(part('Step'), place(index));
      await doubleClick(newest());
      await typeText(name);
      await click(command());
      await typeText(name.toLowerCase());
      if (index === 0) continue;
      // From a handle, or by dropping one box on the other.
      const from = step(index - 1);
      await drag(index % 2 ? eastHandle(from) : from, step(index));
      expect(step(index - 1).x).to.equal(from.x);
    }
    expectPipeline(editor.model!);
  });

  it('is built by keyboard alone', async () => {
    const { editor, part, surface, command, selected } = await mountEmptyProject();
    const tabTo = async (target: () => Element, key = 'Tab') => {
      for (let presses = 0; presses < 9 && focused() !== target(); presses++) await press(key);
      expect(focused() === target(), focused().outerHTML.slice(0, 80)).to.equal(true);
    };
    part('Pipeline').focus();
    await press('Enter');
    for (const name of NAMES) {
      await tabTo(() => part('Step'), 'Shift+Tab');
      await press('Enter');
      await press('F2');
      await typeText(`${name}\n`);
    }
    for (const [index, name] of NAMES.entries()) {
      for (let presses = 0; presses < NAMES.length && selected()[0] !== name; presses++) await press('n');
      await tabTo(command);
      await typeText(`${name.toLowerCase()}\n`);
      await tabTo(surface, 'Shift+Tab');
      const next = NAMES[index + 1];
      if (!next) break;
      await press('c');
      const offered = () => queryAllDeep(editor, '.hint')[0]!.textContent!;
      for (let presses = 0; presses < NAMES.length && !offered().includes(next); presses++)
        await press('ArrowDown');
      await press('Enter');
    }
    expectPipeline(editor.model!);
  });

  it('is built by touch alone, with the keyboard on the screen for text', async function () {
    const { editor, all, part, field, newest, step, place, command } = await mountEmptyProject();
    await tap(all('.additions button')[0]!);
    await waitFor(() => part('Step'));
    for (const [index, name] of NAMES.entries()) {
      await swipe(part('Step'), place(index));
      await doubleTap(newest());
      await waitFor(field);
      await typeText(name);
      await tap(command());
      await waitFor(() => focused() === command());
      await typeText(name.toLowerCase());
      if (index === 0) continue;
      await tap(step(index - 1));
      await swipe(eastHandle(step(index - 1)), step(index));
    }
    expectPipeline(editor.model!);
  });

  it('numbers parts that are clicked in, keeps them clear of the zoom buttons, and takes keys for them', async () => {
    const { editor, all, part, newest } = await mountEmptyProject();
    editor.style.cssText = 'flex: none; min-width: 0; width: 220px';
    await click(part('Pipeline'));
    for (let count = 0; count < 5; count++) {
      await click(part('Step'));
      expect(newest().bottom).to.be.below(all('.zoom')[0]!.getBoundingClientRect().top);
    }
    await press('Delete');
    expect(editor.model!.children.map(({ name }) => name)).to.eql(['Step', 'Step2', 'Step3', 'Step4']);
  });
});
