import { addAnnotation, annotationsOf, createProject, EditError, writeProject } from '@gme/core';
import { DecoratorRegistry, defineDecorator } from '@gme/decorators';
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
  resetMouse,
  sendKeys,
  setViewport,
  typeText,
  waitFor,
  wheel,
} from '../../../../tests/support/browser.js';
import { setBadges } from '../index.js';
import {
  cleanUp,
  eastHandle,
  expectNear,
  mountEditor,
  mountPage,
  place,
  shifted,
} from '../../../../tests/support/editor.js';
import { createPlant, createPumpField, plantParadigm } from './testing/plant.js';

before(() => setViewport({ width: 1200, height: 700 }));
afterEach(cleanUp);
after(() => resetMouse());

describe('viewing', () => {
  it('draws objects where their author put them, and changes nothing', async () => {
    const { editor, project, rect, get, drawn } = await mountEditor();
    expect([rect('Store').x - rect('Feed').x, rect('Store').y - rect('Feed').y]).to.eql([340, 150]);
    expectNear(drawn('Store')!.querySelector('rect, path')!.getBoundingClientRect(), rect('Store'), 1.5);
    expect(editor.rectOf(get('Gauge'))).to.equal(null);
    expect(project.canUndo).to.equal(false);
  });

  it('switches aspect, opens a child, follows a reference and goes up again', async () => {
    const { editor, model, rect, get, all, spot, selected } = await mountEditor();
    await click(all('[role=tab]')[1]!);
    expect([!!rect('Gauge'), !!rect('Store')]).to.eql([true, false]);
    await click(all('[role=tab]')[0]!);
    await doubleClick(rect('Spare'));
    expect(selected()).to.eql(['Filter']);
    await doubleClick(rect('Filter'));
    expect(editor.model).to.equal(get('Filter'));
    await doubleClick(spot(300, 300));
    expect(editor.model).to.equal(model);
    await click(all('.crumb')[0]!);
    expect(editor.model!.metaKind).to.equal('folder');
    await click(editor.rectOf(model)!);
    expect(editor.model).to.equal(model);
  });

  it('pans, zooms at the pointer, fits, and remembers the view of each model', async () => {
    const { editor, model, rect, get, all, spot } = await mountEditor();
    const start = rect('Feed');
    await drag(spot(500, 100), spot(540, 130), { button: 'middle' });
    await drag(spot(500, 100), spot(510, 110), { keys: [' '] });
    expectNear(rect('Feed'), { x: start.x + 50, y: start.y + 40 });
    const anchor = centerOf(rect('Store'));
    await wheel(anchor, { deltaY: -100, keys: ['Control'] });
    await waitFor(() => editor.zoom > 1.1);
    expectNear(centerOf(rect('Store')), anchor);
    await editor.open(get('Filter'));
    await editor.open(model);
    expectNear(centerOf(rect('Store')), anchor);
    await click(all('[aria-label="Zoom to fit"]')[0]!);
    expect(editor.zoom).to.equal(1);
    await press('-');
    expect(all('.zoom')[0]!.textContent).to.include('75%');
  });

  it('offers a model in an empty project, and a hint in an empty model', async () => {
    const { editor, all } = await mountEditor(createProject(plantParadigm));
    await click(all('.additions button')[0]!);
    expect(editor.model!.kind.name).to.equal('Skid');
    expect(all('.blank')[0]!.textContent).to.include('Drag a part');
  });

  it('refuses to open what is not a model of its project', async () => {
    const { editor, get, model } = await mountEditor();
    const failure = (opening: Promise<void>) =>
      opening.then(
        () => '',
        (error) => error.message,
      );
    expect(await failure(editor.open(get('Feed')))).to.include('not a model');
    expect(await failure(editor.open(createPlant().find('Works')!))).to.include('not in this');
    expect(await failure(editor.open(model, 'Nowhere'))).to.include('no aspect');
  });

  it('is a true viewer when readonly', async () => {
    const { editor, project, rect, selected, field } = await mountEditor();
    editor.readonly = true;
    await drag(rect('Feed'), shifted(rect('Feed'), 30, 30));
    await drag(rect('Filter/out'), rect('Store'));
    await click(rect('Feed'));
    await press('Delete');
    await press('F2');
    expect([project.canUndo, selected(), field()]).to.eql([false, ['Feed'], undefined]);
  });

  it('shows badges', async () => {
    const { editor, get, all, rect } = await mountEditor();
    setBadges(
      editor.workspace,
      'test',
      new Map([[get('Feed'), { severity: 'error', text: 'Too fast' } as const]]),
    );
    const badge = await waitFor(() => all('.badge.error')[0]);
    expectNear(centerOf(badge), { x: rect('Feed').right, y: rect('Feed').top });
    setBadges(
      editor.workspace,
      'test',
      new Map([[get('Filter/out'), { severity: 'warning', text: 'Dry' } as const]]),
    );
    // The port shows on its model and on the reference to that.
    await waitFor(() => all('.badge.warning').length === 2 && !all('.badge.error')[0]);
  });
});

describe('selecting and moving', () => {
  it('selects by click, with modifiers, and by marquee', async () => {
    const { rect, selected, spot } = await mountEditor();
    await click(rect('Feed'));
    await click(rect('Store'), { keys: ['Shift'] });
    await click(rect('Feed'), { keys: ['Control'] });
    expect(selected()).to.eql(['Store']);
    await click(rect('Supply'));
    expect(selected()).to.eql(['Supply']);
    await drag(spot(10, 10), spot(400, 170));
    expect(selected()).to.eql(['Feed', 'Filter', 'Supply']);
    await click(spot(560, 60));
    expect(selected()).to.eql([]);
    await press('Control+a');
    expect(selected()).to.have.length(6);
  });

  it('moves the selection in one step, with lines following before the drop', async () => {
    const { editor, project, rect, get } = await mountEditor();
    editor.workspace.select([get('Feed'), get('Buffer')]);
    const [feed, buffer, line] = [rect('Feed'), rect('Buffer'), rect('Supply')];
    await drag(feed, shifted(feed, 28, 63), {
      beforeDrop() {
        expect(rect('Supply').bottom).to.be.above(line.bottom + 20);
        expect(project.canUndo).to.equal(false);
      },
    });
    expectNear(rect('Buffer'), { x: buffer.x + 28, y: buffer.y + 63 }, 7);
    expect(get('Feed').position('Control')).to.eql({ x: 40, y: 50 });
    await press('Control+z');
    expect(project.canUndo).to.equal(false);
    expectNear(rect('Feed'), feed, 0);
  });

  it('takes a move back on Escape, and survives the object being deleted under the pointer', async () => {
    const { project, rect, get } = await mountEditor();
    const start = rect('Store');
    await drag(start, shifted(start, 60, 60), { beforeDrop: () => press('Escape') });
    expectNear(rect('Store'), start, 0);
    await drag(start, shifted(start, 60, 60), { beforeDrop: () => get('Store').delete() });
    expect(project.undoLabel).to.equal('Delete');
  });

  it('keeps a spread-out pile as it was shown, once something has been moved', async () => {
    const project = createProject(plantParadigm);
    const skid = project.root.create('Skid');
    for (const name of ['A', 'B', 'C', 'D']) skid.create('Tank', { name, position: { x: 12, y: 12 } });
    const piled = writeProject(project, 'xme');
    const { editor, rect } = await mountEditor(project);
    await drag(rect('A'), shifted(rect('A'), 400, 280));
    const shown = skid.children.map((child) => rect(child).toJSON());
    await editor.open(project.root);
    await editor.open(skid);
    expect(skid.children.map((child) => rect(child).toJSON())).to.eql(shown);
    project.undo();
    expect(writeProject(project, 'xme')).to.equal(piled);
  });

  it('moves and deletes an annotation', async () => {
    const project = createPlant();
    addAnnotation(project.find('Works')!, { text: 'Mind the gap', position: { x: 400, y: 60 } });
    const { model, all } = await mountEditor(project);
    const note = all('.notes > g')[0]!;
    await drag(note, shifted(note, 0, 42));
    expect(annotationsOf(model, 'Flow')[0]!.position.y).to.be.closeTo(102, 7);
    await press('Delete');
    await waitFor(() => all('.notes > g').length === 0);
  });
});

describe('editing', () => {
  it('renames in place: Enter and a click elsewhere commit, Escape does not', async () => {
    const { rect, get, field, hasFocus, spot, drawn } = await mountEditor();
    const pump = get('Feed');
    await doubleClick(rect(pump));
    await typeText('Main');
    await press('Enter');
    expect([pump.name, hasFocus(), !!drawn('Main')]).to.eql(['Main', true, true]);
    await press('F2');
    await typeText('Wrong');
    await press('Escape');
    expect([pump.name, field()]).to.eql(['Main', undefined]);
    await doubleClick(drawn('Main')!.querySelector('text:last-of-type')!);
    await typeText('Last');
    await click(spot(560, 60));
    expect(pump.name).to.equal('Last');
  });

  it('deletes with the connections, and undoes and redoes by key', async () => {
    const { project, rect, get, all } = await mountEditor();
    const saved = writeProject(project, 'xme');
    await click(rect('Feed'));
    await press('Delete');
    await waitFor(() => all('.lines > g').length === 0);
    await press('Control+z');
    expect(writeProject(project, 'xme')).to.equal(saved);
    expect(all('.lines > g')).to.have.length(1);
    await press('Control+y');
    expect(get('Feed')).to.equal(undefined);
  });

  it('takes a part where it is dropped, and a clicked one at a free spot', async () => {
    const { editor, model, part, spot, rect, hasFocus } = await mountPage();
    await drag(part('Pump'), spot(300, 400));
    expectNear(centerOf(rect('Pump')), spot(300, 400));
    expect(hasFocus()).to.equal(true);
    await click(part('Tank'));
    const added = rect(editor.workspace.selection[0]!);
    const overlaps = (other: DOMRect | null) =>
      other &&
      other.x < added.right &&
      added.x < other.right &&
      other.y < added.bottom &&
      added.y < other.bottom;
    expect(
      model.children
        .filter((child) => child.metaKind !== 'connection' && overlaps(editor.rectOf(child)))
        .map((child) => child.name),
    ).to.eql(['Tank']);
  });

  it('connects from a port, with legal targets lit', async () => {
    const { rect, get, all } = await mountEditor();
    await drag(rect('Filter/out'), rect('Store'), {
      // Feed, Buffer, Store and Filter's own inlet.
      beforeDrop: () => expect(all('.candidate')[0]!.getAttribute('d')!.match(/M/g)).to.have.length(4),
    });
    expect(get('Store').connections.map((each) => each.src!.target)).to.eql([get('Filter/out')]);
  });

  it('connects from the port of a reference, and from a handle to a port nearby', async () => {
    const { editor, rect, get } = await mountEditor();
    const offset = centerOf(rect('Filter/out')).x - centerOf(rect('Filter')).x;
    await drag(shifted(rect('Spare'), offset, 0), rect('Store'));
    expect(editor.workspace.selection[0]!.src!.references).to.eql([get('Spare')]);
    await drag(eastHandle(rect('Buffer')), shifted(rect('Filter/in'), -12, 6));
    expect(get('Buffer').connections[0]!.dst!.target).to.equal(get('Filter/in'));
  });

  it('says why a connection is refused, before and after the drop', async () => {
    const { editor, project, rect, all } = await mountEditor();
    await drag(rect('Filter/in'), rect('Feed'), {
      beforeDrop: () => expect(all('.hint.refused')[0]!.textContent).to.include('other way round'),
    });
    expect(editor.workspace.log.entries.at(-1)!.text).to.include('other way round');
    await drag(eastHandle(rect('Feed')), rect('Feed'));
    expect(project.canUndo).to.equal(false);
  });

  it('asks for the role when several fit', async () => {
    const { rect, get, menuItem, hasFocus } = await mountEditor();
    await drag(eastHandle(rect('Buffer')), rect('Store'));
    await click(await menuItem('Drain'));
    expect(get('Store').connections.map((each) => each.kind.name)).to.eql(['Drain']);
    expect(hasFocus()).to.equal(true);
  });

  it('explains that an instance takes no parts, and a read-only object no move', async () => {
    const { editor, project, model, part, spot, rect, get } = await mountPage();
    get('Feed').setReadOnly(true);
    await drag(rect('Feed'), spot(300, 400));
    expect(editor.workspace.log.entries.at(-1)!.text).to.include('read-only');
    const instance = model.derive(project.root, { instance: true });
    await editor.open(instance);
    await drag(part('Pump'), spot(300, 400));
    expect(project.undoLabel).to.equal('Create instance');
  });
});

describe('large diagrams', () => {
  it('draws only what is near the view, and silhouettes from far away', async () => {
    const { editor, rect, all, spot, drawn, get } = await mountEditor(createPumpField(900));
    expect(all('.boxes > g').length).to.be.within(15, 80);
    await drag(spot(600, 25), spot(20, 25), { button: 'middle' });
    expect([!!drawn('P0'), !!drawn('P7')]).to.eql([false, true]);
    await editor.zoomToFit();
    await editor.routesSettled();
    expect(all('.boxes > g')).to.have.length(0);
    const pixelAt = ({ x, y }: { x: number; y: number }) => {
      const tile = (all('.tile') as HTMLCanvasElement[]).find((each) => {
        const box = each.getBoundingClientRect();
        return x >= box.x && x < box.right && y >= box.y && y < box.bottom;
      });
      if (!tile) return [0, 0, 0, 0];
      const box = tile.getBoundingClientRect();
      const context = new OffscreenCanvas(box.width, box.height).getContext('2d')!;
      context.drawImage(tile, 0, 0);
      return [...context.getImageData(x - box.x, y - box.y, 1, 1).data];
    };
    const from = centerOf(rect('P0'));
    const light = pixelAt(from);
    expect(light[3]).to.equal(255);
    await drag(from, shifted(from, -30, 0));
    expect(get('P0').position('Flow')!.x).to.be.below(-100);
    expect(pixelAt(from)[3]).to.be.below(255);
    for (const name of ['P0', 'P2']) expect(pixelAt(centerOf(rect(name)))[3]).to.equal(255);
    editor.style.colorScheme = 'dark';
    await waitFor(() => pixelAt(centerOf(rect('P0')))[1]! < light[1]! - 60);
  });
});

describe('decorators', () => {
  /** A bar that shows `speed`, with a line of text under it that shows `note`. */
  const slider = defineDecorator({
    id: 'test.Slider',
    measure: () => ({ width: 100, height: 60 }),
    draw: (
      subject,
      view,
    ) => svg`<rect class="bar" width=${subject.attribute('speed')} height="20" data-selected=${view.selected}></rect>
      <text class="peer">${subject.object?.parent?.children.find((child) => child.kind.name === 'Tank')?.name}</text>`,
    cursor: (_subject, { y }) => (y < 20 ? 'ew-resize' : undefined),
    press: ({ object }, { y }) =>
      y < 20 ? { label: 'Set speed', move: ({ x }) => object.set('speed', Math.round(x)) } : undefined,
    doubleClick: ({ object }, { y }) =>
      y >= 20 && y < 40 ? { label: 'Stop', run: () => object.set('speed', 0) } : undefined,
    texts: ({ object }) => [
      {
        x: 0,
        y: 40,
        width: 100,
        height: 20,
        label: 'Note',
        text: `${object.get('note')}`,
        commit(text) {
          if (text === 'no') throw new EditError('Not that.');
          object.set('note', text);
        },
      },
    ],
    drop: ({ object }, { objects, fileTypes }) =>
      objects[0]?.kind.name === 'Tank' || fileTypes[0] === 'text/plain'
        ? { label: 'Note it', run: (files) => object.set('note', (objects[0] ?? files[0]!).name) }
        : undefined,
  });

  async function mountSlider() {
    const page = await mountEditor();
    page.editor.workspace.decorators.useFor('Pump', slider);
    await waitFor(() => page.all('.bar')[0]);
    const at = (x: number, y: number) => ({ x: page.rect('Feed').x + x, y: page.rect('Feed').y + y });
    return { ...page, at, pump: page.get('Feed') };
  }

  it('hands a press to the decorator, as one undo step that Escape takes back', async () => {
    const { project, at, pump, all, surface } = await mountSlider();
    await hover(at(50, 10));
    expect(getComputedStyle(surface()).cursor).to.equal('ew-resize');
    await drag(at(50, 10), at(80, 10));
    expect([all('.bar')[0]!.getAttribute('width'), all('.bar')[0]!.dataset.selected]).to.eql(['80', 'true']);
    await drag(at(80, 10), at(20, 10), { beforeDrop: () => press('Escape') });
    expect(pump.get('speed')).to.equal(80);
    project.undo();
    expect([pump.get('speed'), project.canUndo]).to.eql([50, false]);
  });

  it('runs its double click, and edits its texts in place', async () => {
    const { editor, at, pump } = await mountSlider();
    await doubleClick(at(50, 30));
    expect(pump.get('speed')).to.equal(0);
    for (const text of ['yes', 'no']) {
      await doubleClick(at(30, 50));
      await sendKeys({ type: `${text}\n` });
    }
    expect([pump.get('note'), editor.workspace.log.entries.at(-1)!.text]).to.eql(['yes', 'Not that.']);
  });

  it('offers it dropped objects and files', async () => {
    const { at, pump, rect, get, surface } = await mountSlider();
    await drag(rect('Store'), at(50, 30));
    expect([pump.get('note'), get('Store').position('Flow')]).to.eql(['Store', { x: 380, y: 200 }]);
    // No driver can drag a file in from the desktop.
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([''], 'manual.txt', { type: 'text/plain' }));
    const dropAt = ({ x, y }: { x: number; y: number }) =>
      surface().dispatchEvent(
        Object.defineProperty(
          new DragEvent('drop', { clientX: x, clientY: y, cancelable: true }),
          'dataTransfer',
          { value: dataTransfer },
        ),
      );
    expect([dropAt(at(400, 30)), dropAt(at(50, 30)), pump.get('note')]).to.eql([true, false, 'manual.txt']);
  });

  it('repaints when anything that it read changes, and when it asks to', async () => {
    const { editor, get, all } = await mountSlider();
    get('Buffer').name = 'Cistern';
    await waitFor(() => all('.peer')[0]!.textContent === 'Cistern');
    let frames = 0;
    editor.workspace.decorators.useFor('Pump', {
      ...slider,
      draw: (_subject, view) => (++frames < 4 && view.repaint(), svg`<text class="tick">${frames}</text>`),
    });
    await waitFor(() => all('.tick')[0]?.textContent === '4');
    await nextFrame();
    await nextFrame();
    expect(frames).to.equal(4);
  });

  it('falls back to Box with one report, and goes on', async () => {
    const { editor, rect, drawn, selected } = await mountEditor();
    const reports: string[] = [];
    editor.addEventListener('gme-error', ({ detail }) => reports.push(detail.message));
    editor.workspace.decorators.useFor('Tank', {
      ...slider,
      draw() {
        throw new Error('Out of ink');
      },
    });
    await waitFor(() => reports.length);
    await click(shifted(rect('Store'), 0, 10));
    expect([reports.length, !!drawn('Buffer'), selected()]).to.eql([1, true, ['Store']]);
    expect(reports[0]).to.include('Out of ink');
  });

  it('lets one editor of a project have a registry of its own, with a lazy decorator', async () => {
    const { provider, all, get } = await mountPage();
    const second = place('gme-editor', '', provider);
    get('Feed').registry.set('decorator', 'test.Slider');
    second.decorators = new DecoratorRegistry();
    second.decorators.registerLazy('test.Slider', async () => slider);
    await waitFor(() => second.shadowRoot!.querySelector('.bar'));
    expect(all('.bar')).to.have.length(0);
  });
});
