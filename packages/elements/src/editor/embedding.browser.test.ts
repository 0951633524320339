import { addAnnotation, createProject, readProject, writeProject } from '@gme/core';
import { defineDecorator } from '@gme/decorators';
import { expect } from 'chai';
import { svg } from 'lit';
import {
  centerOf,
  click,
  drag,
  hover,
  press,
  queryAllDeep,
  resetMouse,
  setViewport,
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
  helpers,
  mountEditor,
  mountPage,
  place,
  shifted,
  swipe,
} from '../../../../tests/support/editor.js';
import { createPlant, plantParadigm } from './testing/plant.js';

before(() => setViewport({ width: 1200, height: 700 }));
afterEach(cleanUp);
after(() => resetMouse());

describe('the editor as a guest', () => {
  it('drops, connects and shows menus two shadow roots deep', async () => {
    const outer = place('div').attachShadow({ mode: 'open' });
    const inner = place('div', '', outer).attachShadow({ mode: 'open' });
    const { part, spot, rect, get, menuItem } = await mountPage(undefined, inner);
    await drag(part('Tank'), spot(450, 400));
    await drag(rect('Filter/out'), rect('Tank'));
    await drag(eastHandle(rect('Buffer')), rect('Tank'));
    await click(await menuItem('Drain'));
    expect(get('Tank').connections.map((each) => each.kind.name)).to.have.members(['Pipe', 'Drain']);
  });

  it('leaves keys to the inputs of the host and of decorators, and Tab to the page', async () => {
    const { editor, project, rect, all, selected, spot } = await mountEditor();
    editor.workspace.decorators.useFor(
      'Pump',
      defineDecorator({
        id: 'test.Form',
        measure: () => ({ width: 90, height: 40 }),
        draw: () => svg`<foreignObject width="90" height="40"><input class="own" size="5" /></foreignObject>`,
      }),
    );
    const inputs = [place('input'), (await waitFor(() => all('.own')[0])) as HTMLInputElement];
    project.name = 'An edit to undo';
    await click(rect('Store'));
    for (const input of inputs) {
      await click(input);
      await typeText('cnp');
      await press('Backspace');
      expect(input.value).to.equal('cn');
      for (const key of ['Control+a', 'Delete']) await press(key);
      expect(input.value).to.equal('');
      await press('Control+z');
      expect(input.value).to.equal('cn');
    }
    expect([project.name, selected(), editor.model!.name]).to.eql(['An edit to undo', ['Store'], 'Works']);
    project.undo();
    expect(project.canUndo).to.equal(false);
    await click(spot(560, 60));
    for (let i = 0; i < 8 && document.activeElement === editor; i++) await press('Tab');
    expect(document.activeElement).to.equal(inputs[0]);
  });

  it('never takes the focus or scrolls the page by itself', async () => {
    const input = place('input', 'margin-bottom: 500px');
    input.focus();
    const { editor, get, rect, model } = await mountEditor();
    await hover(rect('Feed'));
    model.create('Tank', { position: { x: 2000, y: 2000 } });
    await editor.workspace.reveal(get('Tank'));
    await editor.open(get('Filter'));
    await editor.zoomToFit();
    expect([document.activeElement, scrollY]).to.eql([input, 0]);
  });

  it('lets the wheel scroll the page until it has the focus, and zooms with Control', async () => {
    const { editor, rect, spot } = await mountEditor();
    place('div', 'height: 2000px');
    await wheel(spot(560, 200), { deltaY: 40 });
    await waitFor(() => scrollY >= 40);
    await wheel(spot(560, 200), { deltaY: 20, keys: ['Control'] });
    await waitFor(() => editor.zoom < 1);
    await click(spot(560, 60));
    const before = rect('Feed').y;
    await wheel(spot(560, 200), { deltaY: 40 });
    await waitFor(() => rect('Feed').y < before);
    expect(scrollY).to.be.closeTo(40, 1);
  });

  it('does not depend on another editor', async () => {
    const row = place('div', 'display: flex');
    const first = await mountEditor(createPlant(), row, 'width: 500px; flex: none');
    const { rect, get, all } = await mountEditor(createPlant(), row, 'width: 500px; flex: none');
    first.editor.hidden = true;
    await drag(rect('Filter/out'), rect('Store'));
    first.editor.remove();
    await drag(rect('Store'), shifted(rect('Store'), 0, 70));
    expect([get('Store').connections.length, get('Store').position('Flow')!.y > 250]).to.eql([1, true]);
    // Markers and patterns are found by id, and so could be the other editor's.
    expect(all('.lines [marker-end], .lines use')).to.have.length(0);
    expect(all('.lines > g')[0]!.querySelectorAll('path').length, 'a line and its arrowhead').to.be.above(1);
    expect(getComputedStyle(all('.grid')[0]!).backgroundImage).to.match(/^radial-gradient/);
    expect(first.project.canUndo).to.equal(false);
  });

  it('shows one drag in two views of a project, each with its own zoom and scroll', async () => {
    const provider = place('gme-project', 'display: flex; height: 460px');
    provider.project = createPlant();
    const editors = [place('gme-editor', '', provider), place('gme-editor', '', provider)];
    await provider.ready;
    const [left, right] = editors.map(helpers);
    let changes = 0;
    provider.addEventListener('gme-change', () => changes++);
    right!.editor.zoom = 0.5;
    const before = right!.rect('Store').y;
    await drag(left!.rect('Store'), shifted(left!.rect('Store'), 0, 70));
    expect(right!.rect('Store').y - before).to.be.closeTo(35, 4);
    expectNear(
      right!.drawn('Store')!.querySelector('rect, path')!.getBoundingClientRect(),
      right!.rect('Store'),
      1.5,
    );
    const [inLeft, inRight] = [left!.rect('Store'), right!.rect('Store')];
    await drag(left!.spot(20, 20), left!.spot(50, 20), { button: 'middle' });
    expect([left!.rect('Store').x - inLeft.x, right!.rect('Store').x - inRight.x]).to.eql([30, 0]);
    expect([changes, left!.editor.zoom]).to.eql([1, 1]);
  });

  for (const scale of [0.5, 1.5]) {
    it(`is exact under a parent scaled by ${scale}`, async () => {
      const parent = place('div', `transform: scale(${scale}); transform-origin: 0 0`);
      const { editor, part, spot, rect, all } = await mountPage(
        undefined,
        parent,
        'display: flex; width: 1100px; height: 460px',
      );
      const target = centerOf(spot(420 * scale, 90 * scale));
      await drag(part('Tank'), target);
      const tank = rect('Tank');
      expectNear({ x: tank.x + tank.width / 2, y: tank.y + tank.height / 2 }, target);
      await drag(rect('Filter/out'), tank);
      await editor.routesSettled();
      const path = all('.lines > g').at(-1)!.querySelector('path') as unknown as SVGPathElement;
      const { x, y } = path.getPointAtLength(0);
      const port = rect('Filter/out');
      const start = new DOMPoint(x, y).matrixTransform(path.getScreenCTM()!);
      expectNear(start, { x: rect('Filter').right, y: port.y + port.height / 2 });
    });
  }

  it('is right once shown, after loading and fitting while hidden, and has a size unstyled', async () => {
    const parent = place('div', 'display: none; width: 300px');
    const { editor, rect, drawn, surface } = await mountEditor(createPlant(), parent, '');
    await editor.zoomToFit();
    expect(rect('Store')).to.equal(null);
    parent.style.display = 'block';
    await waitFor(() => drawn('Store'));
    expect(editor.clientHeight).to.be.above(300);
    expect(rect('Store').right).to.be.within(200, surface().getBoundingClientRect().right);
  });

  it('leaves no listener on the project after 100 mounts, and works after being moved', async () => {
    const project = createPlant();
    let open = 0;
    const [subscribe, createTracker] = [project.subscribe.bind(project), project.createTracker.bind(project)];
    project.subscribe = (listener) => {
      const stop = subscribe(listener);
      open++;
      return () => (open--, stop());
    };
    project.createTracker = <Key>() => {
      const tracker = createTracker<Key>();
      open++;
      return { ...tracker, dispose: () => (open--, tracker.dispose()) };
    };
    const { editor, rect, get } = await mountEditor(project);
    expect(open).to.be.above(1);
    editor.zoom = 1.25;
    for (let i = 0; i < 100; i++) {
      editor.remove();
      document.body.append(editor);
      await editor.updateComplete;
    }
    await drag(rect('Buffer'), shifted(rect('Buffer'), 0, 70));
    expect([get('Buffer').position('Flow')!.y > 240, editor.zoom]).to.eql([true, 1.25]);
    editor.remove();
    expect(open).to.equal(0);
  });

  it('never runs markup from the model', async () => {
    const project = createPlant();
    const markup = '<img src=x onerror="window.ran=1"><script>window.ran=1</script>';
    const works = project.find('Works')!;
    addAnnotation(works, { text: markup, position: { x: 9, y: 300 } });
    for (const object of [...works.children, works]) {
      object.name = markup;
      for (const key of ['icon', 'color', 'fillColor', 'backgroundColor', 'labelFormatStr', 'decorator'])
        object.registry.set(key, `"/>${markup}`);
    }
    const pump = works.childrenOf('Pump')[0]!;
    pump.set('note', markup);
    const { all, rect, field, provider, attributes } = await mountPage((page) => (page.project = project));
    await click(rect(pump));
    await waitFor(() => queryAllDeep<HTMLInputElement>(attributes, 'input').at(-1)?.value === markup);
    await press('F2');
    expect([field()!.value, queryAllDeep(provider, 'img, script'), 'ran' in window]).to.eql([
      markup,
      [],
      false,
    ]);
    expect(all('.current')[0]!.textContent).to.equal(markup);
  });

  it('ignores Enter and Escape while an input method composes, and keeps any script', async () => {
    const { project, rect, get, field, drawn } = await mountEditor();
    const pump = get('Feed');
    for (const name of ['給水ポンプ第一号機', 'مضخة التغذية']) {
      await click(rect(pump));
      await press('F2');
      await typeText(name);
      // Firefox's automation cannot start a composition.
      for (const key of ['Enter', 'Escape'])
        field()!.dispatchEvent(
          new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true, composed: true }),
        );
      expect(field()!.scrollWidth).to.be.at.most(field()!.clientWidth);
      await press('Enter');
      const text = [...drawn(name)!.querySelectorAll('text')].find((each) => each.textContent === name)!;
      expect(centerOf(text).x).to.be.closeTo(centerOf(rect(pump)).x, 2);
      expect(readProject(writeProject(project, 'xme')).find(`Works/${name}`)).to.not.equal(undefined);
    }
  });
});

describe('without a mouse', () => {
  it('builds a connected model by keyboard alone', async () => {
    const project = createProject(plantParadigm);
    const model = project.root.create('Skid');
    const { part, surface, selected } = await mountPage((provider) => (provider.project = project));
    for (const kind of ['Pump', 'Tank', 'Tank']) {
      part(kind).focus();
      await press('Enter');
    }
    for (let i = 0; i < 12 && !surface().matches(':focus'); i++) await press('Tab');
    await press('Delete');
    for (let i = 0; i < 2 && selected()[0] !== 'Pump'; i++) await press('n');
    await press('F2');
    await typeText('Source');
    for (const key of ['Enter', 'c', 'ArrowRight', 'ArrowLeft', 'Enter']) await press(key);
    expect(model.children.map((child) => child.name)).to.eql(['Source', 'Tank', 'Pipe']);
    expect(model.find('Pipe')!.dst!.target.name).to.equal('Tank');
  });

  it('tells a screen reader of objects, their connections and edits', async () => {
    const { editor, announced, selected, drawn } = await mountEditor();
    expect(drawn('Feed')!.getAttribute('aria-label')).to.equal('Feed, Pump');
    editor.focus();
    await press('ArrowRight');
    await press('Control+ArrowLeft');
    expect(announced()).to.include('Feed, Pump. Connects to in of Filter.');
    const visited = [];
    for (const key of [']', ']', 'p', '[', '[']) {
      await press(key);
      visited.push(selected()[0]);
    }
    expect(visited).to.eql(['Supply', 'Filter', 'in', 'Supply', 'Feed']);
    await press('Delete');
    await waitFor(() => announced().includes('Deleted 1 object'));
  });

  it('creates, moves, connects, renames and opens by touch', async () => {
    const { editor, part, spot, rect, get, field } = await mountPage();
    await tap(part('Tank'));
    const tank = await waitFor(() => get('Tank'));
    await swipe(rect(tank), spot(480, 420));
    expectNear(centerOf(rect(tank)), spot(480, 420), 8);
    await swipe(rect('Filter/out'), rect(tank));
    await tap(rect('Feed'));
    await swipe(eastHandle(rect('Feed')), rect(tank));
    expect(tank.connections).to.have.length(2);
    await doubleTap(rect(tank));
    expect(field()!.matches(':focus')).to.equal(true);
    await typeText('Sump');
    await tap(spot(560, 40));
    expect(tank.name).to.equal('Sump');
    await doubleTap(rect('Filter'));
    expect(editor.model!.name).to.equal('Filter');
  });

  it('opens the menu by a long press, and deletes from it', async () => {
    const { rect, get, menuItem } = await mountEditor();
    await touch.start(rect('Store'));
    const item = await menuItem('Delete');
    await touch.end();
    await tap(item);
    await waitFor(() => !get('Store'));
  });

  it('pans with one finger and zooms with two, and a second finger takes a move back', async () => {
    const { editor, project, rect, spot } = await mountEditor();
    const start = rect('Store');
    await swipe(spot(500, 60), spot(460, 100));
    expectNear(rect('Store'), { x: start.x - 40, y: start.y + 40 });
    const first = centerOf(rect('Store'));
    await swipe(first, shifted(first, 0, -30), false);
    await touch.start(shifted(first, -100, -30), 1);
    await touch.move(shifted(first, -200, -30), 1);
    await touch.end(1);
    await touch.end();
    expect(editor.zoom).to.be.closeTo(2, 0.05);
    expect(project.canUndo).to.equal(false);
  });

  it('rolls a move back when the pointer is cancelled', async () => {
    const { project, rect, surface } = await mountEditor();
    const start = rect('Store');
    let pointerId = 0;
    surface().addEventListener('pointerdown', (event) => (pointerId = event.pointerId));
    await drag(start, shifted(start, 50, 50), {
      beforeDrop: () => surface().dispatchEvent(new PointerEvent('pointercancel', { pointerId })),
    });
    expectNear(rect('Store'), start, 0);
    expect(project.canUndo).to.equal(false);
  });
});
