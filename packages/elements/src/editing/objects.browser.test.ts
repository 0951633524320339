import { annotationsOf, copyText } from '@gme/core';
import { defineDecorator } from '@gme/decorators';
import { expect } from 'chai';
import { svg } from 'lit';
import {
  centerOf,
  click,
  doubleClick,
  drag,
  hover,
  nextFrame,
  press,
  queryAllDeep,
  tap,
  touch,
  typeText,
  waitFor,
  wheel,
} from '../../../../tests/support/browser.js';
import {
  cleanUp,
  doubleTap,
  eastHandle,
  expectNear,
  place,
  shifted,
  swipe,
} from '../../../../tests/support/editor.js';
import { createPlant, createPumpField } from '../editor/testing/plant.js';
import { delayEditing, editingHelpers, mountRig } from './testing/harness.js';
import { createRig } from './testing/rig.js';

afterEach(cleanUp);

/** Copies text from a field of the page, as another tab or program would. */
async function copyFromPage(text: string) {
  const field = place('textarea', 'position: fixed; right: 0; top: 0; width: 20px');
  field.value = text;
  field.focus();
  field.select();
  await press('Control+c');
  field.remove();
}

describe('before the editing code has loaded', () => {
  it('serves the first right click', async () => {
    const { rect, labels, editor } = await mountRig({ cold: true });
    expect(editor.workspace.commands.canRun('export-svg')).to.equal(true);
    editor.workspace.commands.remove('duplicate');
    await click(rect('Feed'), { button: 'right' });
    await waitFor(() => labels().includes('Copy'));
    expect(labels()).not.to.include('Duplicate');
  });

  describe('on a slow line', () => {
    let arrive;
    beforeEach(async () => (arrive = await delayEditing()));
    afterEach(() => arrive());

    it('keeps a drag, a new name and a wheel turn, in order, though the page has scrolled', async () => {
      const { rect, get, position, editor } = await mountRig({ cold: true });
      place('div', 'height: 3000px');
      const [store, start] = [get('Store'), position('Store')];
      await drag(rect(store), shifted(rect(store), 0, 70));
      for (const key of ['ArrowRight', 'Control+z', 'F2']) await press(key);
      await typeText('Cans');
      for (const key of ['Backspace', 'Enter']) await press(key);
      await wheel(rect('Feed'), { deltaY: -20, keys: ['Control'] });
      scrollTo(0, 120);
      expect(position(store)).to.eql(start);
      await arrive();
      expect([store.name, position(store)]).to.eql(['Can', { x: start.x, y: start.y + 70 }]);
      expect(editor.zoom).to.be.above(1);
    });

    it("draws a host's selection, and the annotations", async () => {
      const { editor, get, all } = await mountRig({ cold: true });
      await editor.workspace.reveal(get('Store'));
      expect(all('.selected')[0]!.getAttribute('d')).to.match(/^M/);
      expect(all('.notes > g')).not.to.be.empty;
    });

    it('keeps keys from a project that has opened since', async () => {
      const { editor } = await mountRig({ cold: true });
      editor.focus();
      for (const key of ['Control+a', 'Delete']) await press(key);
      const next = (editor.project = createRig());
      const { size } = next;
      await editor.ready;
      await arrive();
      await nextFrame();
      expect(next.size).to.equal(size);
    });

    it('drops the keys that follow a click which it had to drop', async () => {
      const { rect, project, editor } = await mountRig({ cold: true });
      project.clearHistory();
      await doubleClick(rect('Filter'));
      await click(rect('Store'));
      for (const key of ['n', 'ArrowRight']) await press(key);
      await arrive();
      await nextFrame();
      expect([editor.model!.name, project.canUndo]).to.eql(['Filter', false]);
    });

    it('goes on with a drag that began before', async () => {
      const { rect, position } = await mountRig({ cold: true });
      const { x, y } = position('Store');
      await drag(rect('Store'), shifted(rect('Store'), 0, 70), { beforeDrop: arrive });
      expect(position('Store')).to.eql({ x, y: y + 70 });
    });

    it('keeps a swipe and a double tap', async () => {
      const { rect, get, position, editor } = await mountRig({ cold: true });
      const { x, y } = position('Store');
      await swipe(rect('Store'), shifted(rect('Store'), 0, 70));
      await doubleTap(rect('Filter'));
      await arrive();
      expect(get('Store').position(editor.aspect!.name)).to.eql({ x, y: y + 70 });
      expect(editor.model).to.equal(get('Filter'));
    });

    it('tells a long press from a tap', async () => {
      const { rect, labels } = await mountRig({ cold: true });
      await touch.start(rect('Store'));
      const start = performance.now();
      await waitFor(() => performance.now() > start + 550);
      await touch.end();
      await arrive();
      await waitFor(() => labels().includes('Copy'));
    });

    it('keeps a part that was dragged in, and one that was clicked', async () => {
      const provider = place('gme-project', 'width: 780px; height: 540px');
      const [parts, editor] = [place('gme-part-browser', '', provider), place('gme-editor', '', provider)];
      provider.project = createRig();
      await provider.ready;
      const { model, spot, rect } = editingHelpers(editor);
      const [before, target] = [model.children.length, spot(200, 440)];
      const [part] = queryAllDeep(parts, '.part');
      await drag(part!, target);
      await click(part!);
      await arrive();
      expect(model.children).to.have.length(before + 2);
      expectNear(centerOf(rect(model.children[before]!)), target, 2);
    });
  });
});

describe('context menus', () => {
  it('offers each sort of thing what applies to it, and gives the focus back', async () => {
    const { rect, spot, menu, labels, hasFocus, selected } = await mountRig();
    const offered = async (target: Parameters<typeof menu>[0]) => {
      await menu(target);
      const all = labels();
      await press('Escape');
      return all;
    };
    expect(await offered(spot(650, 150))).to.include.members(['Insert', 'Paste', 'Arrange', 'Mode']);
    expect(await offered(rect('Spare'))).to.include.members([
      'Follow reference',
      'Clear reference',
      'Delete',
    ]);
    expect(await offered(rect('Store'))).not.to.include.members(['Follow reference']);
    expect(await offered(rect('Filter/in'))).to.include.members(['Go to', 'Disconnect all']);
    expect(selected()).to.eql(['in']);
    expect(await offered(rect('Return'))).to.include.members(['Reverse direction', 'Route manually']);
    expect(await offered(spot(470, 362))).to.include.members(['Edit text', 'Show in', 'Delete']);
    expect(hasFocus()).to.equal(true);
  });

  it('inserts a part where it was opened, and opens by key', async () => {
    const { editor, spot, menu, rect, oneStep, labels } = await mountRig();
    await oneStep(() => menu(spot(640, 140), 'Insert', 'Tank'));
    expectNear(centerOf(rect(editor.workspace.selection[0]!)), spot(640, 140));
    await press('Shift+F10');
    await waitFor(() => labels().includes('Duplicate'));
  });

  it('opens by a long press, and connects to a new object by touch', async () => {
    const { get, rect, labels, all } = await mountRig();
    await touch.start(rect('Buffer'));
    await waitFor(() => labels()[0]);
    await touch.end();
    const shown = (label: string) =>
      all('.menu-item').find((item) => item.innerText.trim() === label && item.parentElement!.style.left);
    for (const label of ['Connect to new', 'Pump']) await tap(await waitFor(() => shown(label)));
    expect((await waitFor(() => get('Buffer').connections[0])).dst!.target.kind.name).to.equal('Pump');
  });

  it('clears a reference, and resets it to its base', async () => {
    const { editor, project, get, rect, menu } = await mountRig();
    await menu(rect('Spare'), 'Clear reference');
    expect(get('Spare').target).to.equal(undefined);
    const instance = get('Spare').derive(editor.model!, { instance: true });
    instance.setPosition('Flow', { x: 620, y: 120 });
    instance.target = get('Booster');
    await menu(rect(instance), 'Reset to base');
    expect([instance.target, project.undoLabel]).to.eql([undefined, 'Reset to base']);
  });

  it("lists a decorator's items, and in a viewer nothing that edits", async () => {
    const { editor, get, rect, menu, labels } = await mountRig();
    const turbo = defineDecorator({
      id: 'turbo',
      measure: () => ({ width: 50, height: 40 }),
      draw: () => svg`<rect width="50" height="40"></rect>`,
      menu: ({ object }) => [{ label: 'Full speed', run: () => object.set('speed', 100) }],
    });
    editor.workspace.decorators.useFor('Pump', turbo);
    await waitFor(() => rect('Feed').width === 50);
    await menu(rect('Feed'), 'Full speed');
    expect(get('Feed').get('speed')).to.equal(100);
    editor.readonly = true;
    await menu(rect('Feed'));
    expect(labels()).to.have.members(['Highlight neighbors', 'Go to', 'Copy', 'Copy closure…']);
  });

  it('goes along connections, to targets and to bases', async () => {
    const { editor, project, get, rect, menu, selected, spot } = await mountRig();
    await menu(rect('Booster'), 'Go to', 'To Store');
    expect(selected()).to.eql(['Store']);
    await menu(rect('Spare'), 'Follow reference');
    expect(selected()).to.eql(['Feed']);
    const instance = get('Filter').derive(project.find('Annex')!, { instance: true });
    await editor.open(instance);
    await menu(spot(30, 30), 'Go to type');
    expect(editor.model).to.equal(get('Filter'));
    await editor.workspace.reveal(instance);
    await menu(rect(instance), 'Detach from base');
    expect(instance.base).to.equal(undefined);
  });

  it('shows a tooltip as plain text, and opens only web pages as help', async () => {
    const { get, rect, all, toast, spot } = await mountRig();
    await hover(rect('Store'));
    expect(await waitFor(() => all('.tooltip')[0]?.textContent)).to.equal('Store · Tank\nHolds <b>water</b>');
    await hover(spot(650, 150));
    expect(all('.tooltip')).to.eql([]);

    const opened: string[] = [];
    const { open } = window;
    window.open = (url) => (opened.push(`${url}`), null);
    try {
      await click(rect('Store'));
      get('Store').registry.set('help', ' Java\tScript:void 0');
      await press('F1');
      expect(await toast()).to.contain('not a web page');
      get('Store').registry.set('help', '$PARADIGMDIR\\help\\tank.html');
      await press('F1');
    } finally {
      window.open = open;
    }
    expect(opened).to.eql([`${location.origin}/help/tank.html`]);
  });
});

describe('the clipboard', () => {
  it('copies with the connections among the objects, and pastes on a free spot', async () => {
    const { editor, model, rect, oneStep, position } = await mountRig();
    await click(rect('Booster'));
    await click(rect('Store'), { keys: ['Shift'] });
    await press('Control+c');
    await oneStep(() => press('Control+v'));
    const [pump, tank, pipe] = editor.workspace.selection;
    expect([pipe!.src!.target, pipe!.dst!.target]).to.eql([pump, tank]);
    expect(position(tank!).x - position(pump!).x).to.equal(260);
    const { diagram } = editor.canvas!;
    for (const each of [pump!, tank!]) expect(diagram.boxesIn(diagram.boxOf(each)!.rect)).to.have.length(1);
    expect(model.childrenOf('Pipe')).to.have.length(3);
  });

  it('goes through the system clipboard, both ways', async () => {
    const { get, rect, spot, model, editor } = await mountRig();
    await click(rect('Buffer'));
    await press('Control+x');
    expect(model.find('Buffer')).to.equal(undefined);
    const field = place('textarea', 'position: fixed; right: 0; top: 0; width: 20px');
    field.focus();
    await press('Control+v');
    expect(field.value).to.contain('"Buffer"');

    const elsewhere = createRig().find('Works/Feed')!;
    elsewhere.name = 'Imported';
    await copyFromPage(copyText([elsewhere]));
    await click(spot(640, 260));
    await press('Control+v');
    await waitFor(() => get('Imported'));
    expectNear(centerOf(editor.rectOf(get('Imported'))), spot(640, 260));
  });

  it('copies and pastes from the menu', async () => {
    const { model, rect, spot, menu } = await mountRig();
    await menu(rect('Spare'), 'Copy closure…');
    await click(await waitFor(() => queryAllDeep(document, 'dialog .primary')[0]));
    // The browser's question cannot be answered from here, so it is declined.
    const { readText } = navigator.clipboard;
    navigator.clipboard.readText = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    try {
      await menu(spot(400, 420), 'Paste');
    } finally {
      navigator.clipboard.readText = readText;
    }
    const copy = await waitFor(() => model.childrenOf('Shortcut')[1]);
    expect(copy.target).to.equal(model.childrenOf('Pump')[2]);
  });

  it('says why other text cannot be pasted, and leaves a text field its own paste', async () => {
    const { project, spot, toast, rect, field } = await mountRig();
    await copyFromPage('Plain words');
    await click(spot(640, 260));
    await press('Control+v');
    expect(await toast()).to.contain('holds no objects');
    await click(rect('Feed'));
    await press('F2');
    await press('Control+v');
    expect(field()!.value).to.equal('Plain words');
    expect(project.canUndo).to.equal(false);
  });

  it('pastes as reference, subtype and instance, and redirects to what was copied', async () => {
    const { editor, get, rect, spot, menu, oneStep } = await mountRig();
    const made = () => editor.workspace.selection[0]!;
    await click(rect('Booster'));
    await press('Control+c');
    await oneStep(() => press('Control+Shift+v'));
    expect(made().target).to.equal(get('Booster'));
    await menu(spot(650, 130), 'Paste special', 'Paste as subtype');
    expect([made().base, made().isSubtype]).to.eql([get('Booster'), true]);
    await menu(spot(650, 260), 'Paste special', 'Paste as instance');
    expect(made().isInstance).to.equal(true);
    await menu(rect('Spare'), 'Refer to the copied object');
    expect(get('Spare').target).to.equal(get('Booster'));
  });

  it('duplicates and derives beside the original', async () => {
    const { editor, get, rect, menu, oneStep, position } = await mountRig();
    await click(rect('Buffer'));
    await oneStep(() => press('Control+d'));
    const copy = editor.workspace.selection[0]!;
    expect(position(copy).y).to.equal(190);
    expect(position(copy).x).to.be.within(530, 620);
    await oneStep(() => menu(rect('Filter'), 'Create', 'Create instance'));
    expect(editor.workspace.selection[0]!.base).to.equal(get('Filter'));
  });

  it('pastes 1,000 objects with their connections as one step', async () => {
    const { model, project, spot } = await mountRig({ project: createPumpField(1000) });
    const count = model.children.length;
    await click(spot(10, 10));
    for (const key of ['a', 'c', 'v']) await press(`Control+${key}`);
    await waitFor(() => model.children.length === 2 * count);
    await press('Control+z');
    expect([model.children.length, project.canUndo]).to.eql([count, false]);
  });
});

describe('dragging objects', () => {
  it('copies, refers and derives by modifier, and leaves the original', async () => {
    const { editor, get, rect, spot, oneStep, position } = await mountRig();
    const feed = get('Feed');
    const dragWith = async (keys: string[], y: number) => {
      await oneStep(() => drag(rect(feed), spot(660, y), { keys }));
      const made = editor.workspace.selection[0]!;
      expectNear(centerOf(rect(made)), spot(660, y), 8);
      return made;
    };
    expect(await dragWith(['Control'], 120)).to.include({ kind: feed.kind, base: undefined });
    expect(await dragWith(['Control', 'Shift'], 270)).to.include({ target: feed });
    expect(await dragWith(['Alt'], 340)).to.include({ base: feed, isInstance: true });
    expect(await dragWith(['Alt', 'Shift'], 420)).to.include({ base: feed, isSubtype: true });
    expect(position(feed)).to.eql({ x: 40, y: 60 });
  });

  it('refuses with a reason, and offers a menu after a right drag', async () => {
    const { project, model, rect, spot, all, choose } = await mountRig();
    await drag(rect('Store'), spot(650, 270), {
      keys: ['Control', 'Shift'],
      beforeDrop: () => expect(all('.hint.refused')[0]!.textContent).to.contain('Tank'),
    });
    expect(project.canUndo).to.equal(false);
    await drag(rect('Store'), spot(650, 270), { button: 'right' });
    await choose('Copy here');
    expect(model.childrenOf('Tank')).to.have.length(3);
  });

  it('redirects a reference that an object is dropped on', async () => {
    const { get, rect, oneStep, position } = await mountRig();
    await oneStep(() => drag(rect('Booster'), rect('Spare')));
    expect(get('Spare').target).to.equal(get('Booster'));
    expect(position('Booster')).to.eql({ x: 40, y: 200 });
  });

  it('takes drops and pastes in the model browser', async () => {
    const provider = place('gme-project', 'display: flex; width: 780px; height: 540px');
    provider.project = createRig();
    const tree = place('gme-model-browser', 'width: 200px; flex: none', provider);
    const editor = place('gme-editor', '', provider);
    await provider.ready;
    const { project, spot, rect, oneStep } = editingHelpers(editor);
    const row = (name: string) =>
      waitFor(() =>
        queryAllDeep(tree, '[role=treeitem]').find((each) => each.innerText.trim().startsWith(name)),
      );
    const annex = project.find('Annex')!;
    const from = await row('Annex');
    await oneStep(() => drag(from, spot(90, 440), { keys: ['Alt'] }));
    const instance = annex.derived[0]!;
    expectNear(centerOf(rect(instance)), spot(90, 440));

    await click(rect('Buffer'));
    await press('Control+c');
    await click(await row('Annex'));
    await press('Control+v');
    await waitFor(() => annex.find('Buffer'));
  });

  it('offers what a connection could end on, and creates both', async () => {
    const { editor, get, rect, spot, labels, choose, oneStep } = await mountRig();
    await drag(eastHandle(rect('Buffer')), spot(660, 260));
    await waitFor(() => labels()[0]);
    expect(labels()).to.eql(['Pump', 'Tank', 'Unit › Inlet']);
    await oneStep(() => choose('Unit › Inlet'));
    const unit = editor.workspace.selection[0]!;
    expectNear(centerOf(rect(unit)), spot(660, 260));
    expect(get('Buffer').connections[0]!.dst!.target.parent).to.equal(unit);
  });
});

describe('deleting', () => {
  it('asks when more goes than is in view', async () => {
    const { project, get, rect, all, model } = await mountRig();
    const instance = get('Buffer').derive(project.find('Annex')!, { instance: true });
    await click(rect('Buffer'));
    await press('Delete');
    expect(await waitFor(() => all('dialog')[0]?.textContent)).to.contain('Annex/Buffer');
    await press('Escape');
    expect(instance.exists).to.equal(true);
    await press('Delete');
    await click(await waitFor(() => all('dialog .danger')[0]));
    await waitFor(() => !instance.exists);

    await click(rect('Filter'));
    await press('Delete');
    expect(model.find('Filter')).to.equal(undefined);
  });

  it("takes an object's connections in other aspects without a question", async () => {
    const { get, rect, model } = await mountRig({ project: createPlant() });
    const cable = model.connect(get('Gauge'), get('Feed'));
    await click(rect('Feed'));
    await press('Delete');
    expect(cable.exists).to.equal(false);
  });

  it('neither deletes nor adds a part in its secondary aspect', async () => {
    const { editor, project, model, rect, toast, all } = await mountRig();
    await editor.open(model, 'Control');
    await click(rect('Feed'));
    await press('Delete');
    expect(await toast()).to.contain('belongs to the aspect Flow');
    await press('Control+d');
    await waitFor(() => all('.toast')[0]?.textContent!.includes('is added in the aspect Flow'));
    expect(project.canUndo).to.equal(false);
  });
});

describe('annotations', () => {
  it('are written, edited, moved and copied in place', async () => {
    const { model, spot, menu, field, oneStep } = await mountRig();
    const note = (index = 1) => annotationsOf(model, 'Flow')[index]!;
    await oneStep(async () => {
      await menu(spot(600, 120), 'Add annotation');
      await typeText('<a>');
      await press('Enter');
      await typeText('b');
      await press('Control+Enter');
    });
    expect(note()).to.deep.include({ text: '<a>\nb', position: { x: 600, y: 120 }, aspects: ['Flow'] });
    await doubleClick(spot(612, 130));
    await typeText('Later');
    await click(spot(680, 290));
    expect([note().text, field()]).to.eql(['Later', undefined]);
    await drag(spot(612, 130), spot(632, 270));
    expect(note().position).to.eql({ x: 620, y: 260 });
    await press('Control+c');
    await hover(spot(620, 420));
    await oneStep(() => press('Control+v'));
    expect(note(2)).to.deep.include({ text: 'Later', font: note().font, background: note().background });
    await doubleClick(spot(632, 270));
    await press('Backspace');
    await press('Control+Enter');
    expect(annotationsOf(model)).to.have.length(2);
  });

  it('have a style, and a visibility and position in each aspect', async () => {
    const { editor, model, spot, menu, all, oneStep } = await mountRig();
    const note = (aspect: string) => annotationsOf(model, aspect)[0];
    await menu(spot(470, 362), 'Style…');
    await click(await waitFor(() => all('input[name=bold]')[0]));
    await oneStep(() => click(all('dialog .primary')[0]!));
    expect(note('Flow')).to.deep.include({ color: undefined, background: '#fff6d6' });
    expect(note('Flow')!.font.weight).to.equal(700);

    await menu(spot(470, 362), 'Show in', 'Control');
    await drag(spot(470, 362), shifted(spot(470, 362), 150, 60));
    expect([note('Flow')!.position.x, note('Control')!.position.x]).to.eql([590, 440]);
    await editor.open(model, 'Control');
    await menu(spot(30, 30), 'Annotations', 'Check weekly');
    expect(note('Control')).to.equal(undefined);
  });
});
