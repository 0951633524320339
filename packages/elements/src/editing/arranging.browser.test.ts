import { createProject, defineParadigm, type Project, preferredSizeOf } from '@gme/core';
import { intersects, readCustomRoute } from '@gme/core/internal';
import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  centerOf,
  click,
  doubleClick,
  drag,
  nextFrame,
  press,
  waitFor,
  type Point,
} from '../../../../tests/support/browser.js';
import { cleanUp, expectNear, shifted } from '../../../../tests/support/editor.js';
import { mountRig } from './testing/harness.js';

afterEach(cleanUp);

const middle = (a: Point, b: Point) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const strokes = (...keys: string[]) =>
  keys.flatMap((key) => [
    { type: 'keyDown', key },
    { type: 'keyUp', key },
  ]);

describe('moving', () => {
  it('keeps the first keys, in order, while the editing code loads', async () => {
    const { editor, get, position, project } = await mountRig({ cold: true });
    editor.workspace.select([get('Feed')]);
    editor.focus();
    await executeServerCommand('input', strokes('ArrowRight', 'ArrowRight', 'n', 'ArrowDown'));
    await waitFor(() => position('Buffer').y !== 190);
    expect([position('Feed'), position('Buffer')]).to.eql([
      { x: 54, y: 60 },
      { x: 480, y: 197 },
    ]);
    expect(project.canUndo).to.equal(true);
  });

  it('moves by a cell or a pixel, and a held key is one step', async () => {
    const { rect, position, oneStep } = await mountRig();
    await click(rect('Store'));
    await press('Shift+ArrowUp');
    const down = { type: 'keyDown', key: 'ArrowLeft' };
    await oneStep(() => executeServerCommand('input', [down, down, ...strokes('ArrowLeft')]));
    expect(position('Store')).to.eql({ x: 279, y: 299 });
  });

  it('shows no guides while a drop would connect instead of move', async () => {
    const { rect, all, get } = await mountRig();
    const before = get('Store').incoming.length;
    await drag(rect('Feed'), rect('Store'), {
      async beforeDrop() {
        await waitFor(() => all('.chosen')[0]);
        await nextFrame();
        expect(all('.guide').length).to.equal(0);
      },
    });
    await waitFor(() => get('Store').incoming.length > before);
  });

  it('snaps to other boxes, to ports and on request to the grid', async () => {
    const { rect, spot, all, position, route, menu } = await mountRig();
    await drag(rect('Buffer'), shifted(rect('Buffer'), 130, 113), {
      beforeDrop: () => waitFor(() => all('.guide')[0]),
    });
    expect([position('Buffer'), all('.guide')]).to.eql([{ x: 610, y: 300 }, []]);

    const below = centerOf(rect('Filter/in')).y - centerOf(rect('Feed')).y + 3;
    await drag(rect('Feed'), shifted(rect('Feed'), 30, below));
    expect(route('Supply')).to.have.length(2);

    await menu(spot(650, 150), 'Arrange', 'Snap to grid');
    await drag(rect('Buffer'), shifted(rect('Buffer'), 10, -160));
    expect(position('Buffer')).to.eql({ x: 623, y: 140 });
  });

  it('scrolls at the edge, and keeps the box under the pointer', async () => {
    const { editor, rect, spot } = await mountRig();
    const { viewport } = editor.canvas!;
    await drag(rect('Buffer'), spot(755, 150), { beforeDrop: () => waitFor(() => viewport.area.x > 60) });
    const { x } = viewport.area;
    expectNear(centerOf(rect('Buffer')), spot(755, 150), 6);
    await nextFrame();
    expect(viewport.area.x).to.equal(x);
  });

  it('resizes from a corner as one step, and Escape takes it back', async () => {
    const { get, rect, position, oneStep } = await mountRig();
    await click(rect('Buffer'));
    const { x, y, width, height, right, bottom } = rect('Buffer');
    await oneStep(() => drag({ x: x - 3, y: y - 3 }, { x: x - 43, y: y - 33 }));
    expect(preferredSizeOf(get('Buffer'), 'Flow')).to.eql({ width: width + 40, height: height + 30 });
    expect(position('Buffer')).to.eql({ x: 440, y: 160 });
    await drag(
      { x: right + 3, y: bottom + 3 },
      { x: right + 60, y: bottom + 60 },
      { beforeDrop: () => press('Escape') },
    );
    expect(rect('Buffer').right).to.equal(right);
  });

  it('aligns and distributes', async () => {
    const { editor, get, rect, menu, oneStep } = await mountRig();
    const names = ['Booster', 'Store', 'Buffer'];
    editor.workspace.select(names.map(get));
    await oneStep(() => menu(rect('Store'), 'Align', 'Align top'));
    expect(new Set(names.map((name) => rect(name).top)).size).to.equal(1);
    await menu(rect('Store'), 'Align', 'Distribute horizontally');
    expect(rect('Store').left - rect('Booster').right).to.be.closeTo(
      rect('Buffer').left - rect('Store').right,
      1,
    );
  });

  it('synchs aspects, and moves aside what is in the way', async () => {
    const { get, spot, menu, all, oneStep } = await mountRig();
    get('Booster').setPosition('Flow', { x: 305, y: 195 });
    await menu(spot(650, 150), 'Arrange', 'Synch aspects…');
    await oneStep(async () => click(await waitFor(() => all('dialog .primary')[0])));
    expect(get('Booster').position('Control')).to.eql({ x: 305, y: 195 });
    expect(get('Gauge').position('Control')).not.to.eql({ x: 300, y: 200 });
  });
});

describe('auto layout', () => {
  it('can be cancelled, and otherwise is one step', async () => {
    const { editor, project, spot, all, rect, oneStep } = await mountRig();
    await click(spot(650, 150));
    const stop = project.subscribe(() => expect.fail('A cancelled layout changed the project.'));
    const layout = editor.workspace.commands.run('auto-layout');
    expect(all('.banner')).to.have.length(1);
    all('.banner button')[0]!.click();
    expect([await layout, all('.banner'), project.canUndo]).to.eql([true, [], false]);
    stop();

    await oneStep(() => press('Shift+L'));
    expect(rect('Store').left).to.be.above(rect('Booster').right);
    expect(centerOf(rect('Store')).y).to.be.closeTo(centerOf(rect('Booster')).y, 12);
  });

  it('lays out a selection clear of the rest', async () => {
    const { editor, get, rect, menu, oneStep, position } = await mountRig();
    editor.workspace.select([get('Booster'), get('Store')]);
    await oneStep(() => menu(rect('Store'), 'Arrange', 'Lay out the selection'));
    expect(position('Buffer')).to.eql({ x: 480, y: 190 });
    const { boxes } = editor.canvas!.diagram;
    expect(boxes.filter((a) => boxes.some((b) => a !== b && intersects(a.rect, b.rect)))).to.eql([]);
  });
});

describe('routes', () => {
  it('pins a dragged segment, carries it with its ends, and unpins it', async () => {
    const { editor, get, at, route, rect, menu, oneStep } = await mountRig();
    const pins = () => readCustomRoute(get('Return').registry.get('customConnectionData'), 0).pins;
    const grip = () => at(middle(route('Return')[1]!, route('Return')[2]!));
    await oneStep(() => drag(grip(), at({ x: 250, y: 270 })));
    expect(pins()).to.eql([{ segment: 1, segmentCount: 3, horizontal: false, position: 250 }]);
    expect(route('Return')[1]!.x).to.equal(250);

    editor.workspace.select([get('Booster'), get('Store')]);
    await oneStep(() => drag(rect('Store'), shifted(rect('Store'), 20, -30)));
    expect(route('Return')[1]!.x).to.equal(270);
    await menu(grip(), 'Unpin segment');
    expect(get('Return').registry.own('customConnectionData')).to.equal(undefined);
  });

  it('turns manual in place, then takes bends that snap and vanish', async () => {
    const { get, at, route, rect, menu, oneStep } = await mountRig();
    const before = route('Return');
    await oneStep(() => menu(rect('Return'), 'Route manually'));
    expect(get('Return').registry.get('isAutoRouted')).to.equal('false');
    expect(route('Return')).to.eql(before);

    const [, first, second] = before as Point[];
    const added = { x: first!.x + 70, y: Math.round(first!.y) };
    await oneStep(() => drag(at(middle(first!, second!)), at({ ...added, y: added.y + 2 })));
    expect(route('Return').slice(1, -1)).to.deep.include(added);
    await drag(at(added), at({ ...added, y: added.y - 40 }));
    const count = route('Return').length;
    await doubleClick(at({ ...added, y: added.y - 40 }));
    expect(route('Return')).to.have.length(count - 1);
  });

  it('leaves a bend free with Ctrl, snaps it on request, and resets the route', async () => {
    const { get, at, route, rect, menu } = await mountRig();
    await menu(rect('Return'), 'Route manually');
    const [, first, second] = route('Return') as Point[];
    const askew = { x: Math.round(first!.x) + 3, y: Math.round(second!.y) };
    await drag(at(second!), at({ ...askew, x: askew.x + 20 }));
    await drag(at({ ...askew, x: askew.x + 20 }), at(askew), { keys: ['Control'] });
    expect(route('Return')[2]).to.eql(askew);
    await menu(at(askew), 'Snap segments straight');
    expect(route('Return')[2]!.x).to.equal(route('Return')[1]!.x);
    await menu(at(route('Return')[2]!), 'Reset route');
    expect(get('Return').registry.own('customConnectionData')).to.equal(undefined);
  });

  it('reverses a connection whose paradigm allows no loop on the way', async () => {
    const project: Project = createProject(
      defineParadigm({
        name: 'Net',
        root: ['Net'],
        kinds: {
          Net: { contains: ['Place', 'Step', 'Arc'] },
          Place: {},
          Step: {},
          Arc: {
            attributes: { weight: 1 },
            joints: [
              { from: ['Place'], to: ['Step'] },
              { from: ['Step'], to: ['Place'] },
            ],
          },
        },
      }),
    );
    const net = project.root.create('Net');
    const [from, to] = ['Place', 'Step'].map((kind, i) =>
      net.create(kind, { position: { x: 50 + 250 * i, y: 90 } }),
    );
    net.connect(from!, to!, { name: 'Flow', attributes: { weight: 3 } });
    const { get, rect, menu, oneStep } = await mountRig({ project });
    await oneStep(() => menu(rect('Flow'), 'Reverse direction'));
    expect([get('Flow').src!.target, get('Flow').get('weight'), net.children.length]).to.eql([to, 3, 3]);
  });

  it('switches a model, and every model', async () => {
    const { project, model, spot, menu, route, oneStep } = await mountRig();
    const before = route('Return');
    await oneStep(() => menu(spot(650, 150), 'Routing', 'Route this model manually'));
    expect([model.registry.get('isModelAutoRouted'), route('Return')]).to.eql(['false', before]);
    await oneStep(() => menu(spot(650, 150), 'Routing', 'Route every model manually'));
    expect(project.find('Annex')!.registry.get('isModelAutoRouted')).to.equal('false');
    await menu(spot(650, 150), 'Routing', 'Route every model automatically');
    expect(model.registry.get('isModelAutoRouted')).to.equal(undefined);
  });

  it('sets sides, reverses, and reconnects an end', async () => {
    const { get, rect, menu, all, oneStep, toast, at, route } = await mountRig();
    const line = get('Return');
    const onLine = () => at(middle(route(line)[0]!, route(line)[1]!));
    await menu(onLine(), 'Arrives at', 'Top');
    expect(line.registry.get('autorouterPref')).to.equal('En');
    await oneStep(() => menu(onLine(), 'Reverse direction'));
    expect([line.src!.target.name, line.dst!.target.name, line.registry.get('autorouterPref')]).to.eql([
      'Store',
      'Booster',
      'Ne',
    ]);

    const handle = async () => (await nextFrame(), all('.handle.end')[1]!);
    await drag(await handle(), rect('Wet'));
    expect(await toast()).to.contain('Wet');
    await oneStep(async () => drag(await handle(), rect('Filter/in')));
    expect(line.dst!.target).to.equal(get('Filter/in'));

    await menu(rect('Buffer'), 'Appearance', 'Connections leave from', 'Top');
    expect(get('Buffer').registry.get('autorouterPref')).to.equal('ESW');
  });
});

describe('modes', () => {
  it('connects by two clicks, stays, and can remember a role', async () => {
    const { editor, get, rect, spot, choose, oneStep, all, labels } = await mountRig();
    await click(spot(650, 150));
    await press('2');
    expect(all('.banner')[0]!.textContent).to.contain('Click a source');
    await click(rect('Feed'));
    await oneStep(() => click({ x: centerOf(rect('Buffer')).x, y: rect('Buffer').top + 2 }));
    expect(get('Buffer').connections[0]!.registry.get('autorouterPref')).to.equal('n');

    await drag(rect('Store'), rect('Buffer'));
    await choose('Always use', 'Drain');
    await drag(rect('Buffer'), rect('Store'));
    expect([editor.model!.childrenOf('Drain').length, labels()]).to.eql([2, []]);
    await press('Escape');
    expect([editor.workspace.mode, all('.banner')]).to.eql(['normal', []]);

    await press('7');
    await drag(rect('Feed'), rect('Booster'));
    expect([editor.workspace.mode, get('Booster').connections.length]).to.eql(['normal', 2]);
  });

  it('disconnects at a line, a port or both ends', async () => {
    const { editor, project, model, rect, spot, menu } = await mountRig();
    const pipes = () => model.childrenOf('Pipe').map(({ name }) => name);
    await menu(spot(650, 150), 'Mode', 'Disconnect mode');
    await click(rect('Filter/in'));
    await click(rect('Return'));
    expect(pipes()).to.eql([]);
    project.undo();
    await press('8');
    await click(rect('Store'));
    await click(rect('Booster'));
    expect([pipes(), editor.workspace.mode]).to.eql([[], 'normal']);
    project.undo();
    await menu(rect('Store'), 'Disconnect all');
    expect(pipes()).to.eql([]);
  });

  it("edits a set's members, in the mode and from the menu", async () => {
    const { editor, get, rect, menu, all } = await mountRig();
    const members = () => get('Wet').members.map(({ name }) => name);
    await menu(rect('Wet'), 'Edit members');
    const { diagram } = editor.canvas!;
    expect(
      diagram.boxes.filter((box) => !editor.canvas!.isGreyed(box)).map(({ object }) => object.name),
    ).to.eql(['Feed', 'Wet']);
    for (const name of ['Store', 'Return', 'Feed']) await click(rect(name));
    expect(members()).to.have.members(['Store', 'Return']);
    await click(all('.banner button')[0]!);
    await menu(rect('Buffer'), 'Member of', 'Wet');
    expect(members()).to.include('Buffer');
  });

  it('zooms by click and by area', async () => {
    const { editor, rect, spot, surface } = await mountRig();
    await click(spot(650, 150));
    await press('5');
    await click(spot(300, 200));
    expect(editor.zoom).to.equal(1.5);
    await click(spot(300, 200), { button: 'right' });
    expect(editor.zoom).to.equal(1);
    await drag(shifted(rect('Store'), -80, -60), shifted(rect('Store'), 80, 60));
    expect(editor.zoom).to.be.above(3);
    expectNear(centerOf(rect('Store')), centerOf(surface()), 4);
  });

  it('zooms to the width or the height, and keeps the diagram in view along the other', async () => {
    const { editor, get, rect, surface } = await mountRig();
    const view = surface().getBoundingClientRect();
    const { commands, aspect } = editor.workspace;
    get('Store').setPosition(aspect!.name, { x: 200, y: 3000 });
    editor.canvas!.viewport.panBy(-9000, 9000);
    await commands.run('zoom-width');
    await nextFrame();
    const boxes = () => ['Feed', 'Buffer', 'Booster', 'Store'].map((name) => rect(name));
    for (const box of boxes()) expect(box.x).to.be.within(view.x, view.right - box.width);
    expect(editor.zoom).to.be.above(0.9);
    expect(rect('Feed').y).to.be.within(view.y, view.bottom);
    expect(rect('Store').y).to.be.above(view.bottom);

    await commands.run('zoom-height');
    await nextFrame();
    for (const box of boxes()) expect(box.y).to.be.within(view.y, view.bottom - box.height);
    expect(rect('Store').y - rect('Feed').y).to.be.above(view.height * 0.75);
    expect(rect('Feed').x).to.be.within(view.x, view.right);
  });

  it('highlights objects, their neighbours and the lines between', async () => {
    const { editor, project, rect, spot } = await mountRig();
    const canvas = editor.canvas!;
    const lit = () =>
      [...canvas.diagram.boxes, ...canvas.diagram.lines]
        .filter((item) => !canvas.isGreyed(item))
        .map(({ object }) => object.name);
    await click(spot(650, 150));
    await press('6');
    expect(lit()).to.eql([]);
    await click(rect('Buffer'));
    await click(rect('Booster'), { button: 'right' });
    expect(lit()).to.have.members(['Buffer', 'Booster', 'Store', 'Return']);
    await click(rect('Store'));
    expect(lit()).to.have.members(['Buffer', 'Booster']);
    expect(project.canUndo).to.equal(false);
  });
});
