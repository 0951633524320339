import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { writeProject } from 'gme-toolkit/core';
import { exportSvg, type WorkspaceElement } from 'gme-toolkit/elements';
import { createSynthesizerProject } from '../../demo/samples/index.js';
import { editing } from '../../packages/elements/src/loading/editing.js';
import {
  createPlant,
  createPumpField,
  plantParadigm,
} from '../../packages/elements/src/editor/testing/plant.js';
import {
  all,
  menuItem,
  mountProject,
  one,
  record,
  unmountAll,
} from '../../packages/elements/src/testing/page.js';
import {
  centerOf,
  click,
  doubleTap,
  drag,
  nextFrame,
  press,
  setViewport,
  tap,
  touch,
  typeText,
  waitFor,
} from '../support/browser.js';
import { cleanUp, mountEditor, mountPage, place, shifted } from '../support/editor.js';

before(() => setViewport({ width: 1280, height: 800 }));
afterEach(() => {
  cleanUp();
  unmountAll();
});

describe('popups', () => {
  it("escape overflow: hidden in a modal dialog, and add nothing to the host's DOM", async () => {
    const dialog = place('dialog', 'margin: 20px; padding: 0; overflow: hidden; transform: translateX(0)');
    dialog.showModal();
    const { editor, rect, get, hasFocus } = await mountEditor(
      createPlant(),
      dialog,
      'width: 420px; height: 240px',
    );
    await editor.zoomToFit();
    const added: MutationRecord[] = [];
    const observer = new MutationObserver((records) => added.push(...records));
    observer.observe(document, { childList: true, subtree: true });

    await click(rect('Store'), { button: 'right' });
    const item = await menuItem('Delete');
    const [{ x, y }, edge] = [centerOf(item), dialog.getBoundingClientRect()];
    expect(x > edge.right || y > edge.bottom, 'the item lies outside the dialog').to.equal(true);
    await click(item);
    await waitFor(() => !get('Store'));
    expect(hasFocus()).to.equal(true);

    await click(rect('Buffer'), { button: 'right' });
    await menuItem('Delete');
    await press('Escape');
    expect([all('.menu-item').length, dialog.open]).to.eql([0, true]);
    await press('F2');
    await press('Escape');
    expect(dialog.open, 'after Escape in a name').to.equal(true);
    await drag(rect('Buffer'), shifted(rect('Buffer'), 30, 0), { beforeDrop: () => press('Escape') });
    expect(dialog.open, 'after Escape in a drag').to.equal(true);
    observer.disconnect();
    expect(added).to.have.length(0);
  });
});

describe('gestures', () => {
  it('opens the menu by a long press, and runs an item by a tap', async () => {
    const { rect, get } = await mountEditor();
    await touch.start(rect('Store'));
    const item = await menuItem('Delete');
    await touch.end();
    await tap(item);
    await waitFor(() => !get('Store'));
  });

  it('does not click what a touch brings up under the finger', async () => {
    const { rect, field, get } = await mountEditor();
    await tap(rect('Feed'));
    const clicks = record(document, 'mousedown');
    await doubleTap(rect('Store'));
    await typeText('Sump\n');
    expect([!!get('Sump'), field(), clicks.length]).to.eql([true, undefined, 1]);
    await touch.start(rect('Sump'));
    await menuItem('Delete');
    await touch.end();
    await press('Escape');
    expect(clicks).to.have.length(1);
  });

  it('takes a tap for a tap while the page is busy', async () => {
    const { editor, rect, selected } = await mountEditor();
    const stall = () => {
      for (const end = performance.now() + 600; performance.now() < end;);
    };
    editor.addEventListener('pointerdown', stall, { once: true });
    const clicks = record(editor, 'click');
    await tap(rect('Store'));
    expect([selected(), all('.menu').length, clicks.length]).to.eql([['Store'], 0, 1]);
  });

  it('undoes a drop in one step, with its position and what instances inherited', async () => {
    const { project, model, part, spot } = await mountPage();
    const instance = model.derive(project.root, { instance: true });
    const before = writeProject(project, 'xme');
    await drag(part('Tank'), spot(450, 400));
    expect(instance.find('Tank')!.position('Flow')).to.eql(model.find('Tank')!.position('Flow')!);
    await press('Control+z');
    expect(writeProject(project, 'xme')).to.equal(before);
  });
});

describe('a change of src', () => {
  const { fetch } = window;
  afterEach(() => (window.fetch = fetch));

  it('lets the last request win, even if an earlier one is answered after it', async () => {
    const answers: ((response: Response) => void)[] = [];
    window.fetch = () => new Promise((answer) => answers.push(answer));
    const fileOf = (name: string) =>
      new Response(writeProject(Object.assign(createPlant(), { name }), 'xme'));
    const editor = Object.assign(place('gme-editor'), { paradigm: plantParadigm });
    for (const [index, src] of ['first.xme', 'last.xme'].entries()) {
      editor.src = src;
      await waitFor(() => answers[index]);
    }
    answers[1]!(fileOf('Last'));
    await editor.ready;
    const loads = record(editor, 'gme-load');
    const late = fileOf('First');
    answers[0]!(late);
    await waitFor(() => late.bodyUsed);
    for (let frame = 0; frame < 5; frame++) await nextFrame();
    expect([editor.project!.name, loads]).to.eql(['Last', []]);
  });
});

describe('large edits', () => {
  it('pastes 1,000 objects with 1,500 connections, and draws and takes input while it routes them', async () => {
    const field = createPumpField(1000);
    const model = field.find('Field')!;
    const pumps = model.childrenOf('Pump');
    field.transact('Join rows', () => {
      for (let index = 0; model.children.length < 2500; index++)
        model.connect(pumps[index]!, pumps[index + 32]!);
    });
    field.clearHistory();
    const { editor, spot, all: inEditor } = await mountEditor(field);
    await click(spot(10, 10));
    for (const key of ['a', 'c']) await press(`Control+${key}`);
    await editor.routesSettled();
    const [{ diagram }, zoom] = [editor.canvas!, editor.zoom];
    const refine = diagram.refine.bind(diagram);
    let slices = 0;
    diagram.refine = (limits) => (slices++, refine(limits));
    // By this clock every machine is slow: a slice of work runs out of time at its first look.
    let now = performance.now();
    performance.now = () => (now += 20);
    try {
      await press('Control+v');
      await waitFor(() => model.children.length === 5000);
      slices = 0;
      await waitFor(() => slices > 20);
      await press('-');
      await waitFor(() => editor.zoom < zoom);
      expect(diagram.settled, 'routing is over').to.equal(false);
    } finally {
      Reflect.deleteProperty(performance, 'now');
    }
    expect(editor.workspace.selection.length).to.be.at.least(1000);
    expect(inEditor('.boxes > g').length, 'only a view is drawn').to.be.within(1, 400);
    await press('Control+z');
    expect([model.children.length, field.canUndo]).to.eql([2500, false]);
    await editor.routesSettled();
    expect(diagram.lines).to.have.length(1500);
  }).timeout(60_000);
});

describe('an exported SVG', () => {
  it('has nothing from outside, and rsvg-convert draws it as the browser does', async function () {
    const { editor } = await mountEditor(createSynthesizerProject());
    const markup = await exportSvg(editor);
    expect(markup).not.to.match(
      /var\(|light-dark|color-mix|currentColor|@import|href="(?!#|data:)|url\((?!#)/,
    );
    const png = await executeServerCommand<string, { markup: string }>('rsvg-convert', { markup });
    if (!png.startsWith('data:')) return this.skip();
    const [ours, theirs] = await Promise.all(
      [`data:image/svg+xml,${encodeURIComponent(markup)}`, png].map(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        // Halved, since the two smooth the edges of text in their own ways.
        const [width, height] = [image.width >> 1, image.height >> 1];
        const context = new OffscreenCanvas(width, height).getContext('2d')!;
        context.drawImage(await createImageBitmap(image), 0, 0, width, height);
        return context.getImageData(0, 0, width, height).data;
      }),
    );
    expect(ours!.length).to.equal(theirs!.length);
    const inked = ours!.filter((value, index) => Math.abs(value - ours![index % 4]!) > 60).length;
    const differing = ours!.filter((value, index) => Math.abs(value - theirs![index]!) > 60).length;
    expect(inked).to.be.above(1000);
    expect(differing / inked).to.be.below(0.1);
  });
});

describe('a viewer', () => {
  const PANELS = ['editor', 'part-browser', 'attribute-browser', 'model-browser', 'toolbar', 'search'];
  const TAGS = [...PANELS, 'console', 'problems', 'constraint-browser', 'overview', 'workbench'].map(
    (name) => `gme-${name}`,
  );
  /** They hand over to the browser's own windows. */
  const LEAVING = /export|print|save|open-project|help/;

  /** `readonly` is on the element alone, so the workspace would take an edit. There is one to undo and one to redo. */
  async function mountViewer(tag: string) {
    const project = createPlant();
    for (const name of ['First', 'Second']) project.name = name;
    project.undo();
    const mounted = await mountProject(
      `<gme-project><div><${tag} readonly></${tag}></div></gme-project>`,
      project,
    );
    const element = mounted.root.querySelector<WorkspaceElement>(tag)!;
    await editing.use(() => {});
    const edits: string[] = [];
    project.subscribe(({ label }) => edits.push(label));
    return { ...mounted, element, edits };
  }

  for (const tag of TAGS) {
    it(`${tag} changes nothing by any key or control`, async () => {
      const { element, workspace, find, edits } = await mountViewer(tag);
      workspace.select([find('Works/Feed')]);
      await nextFrame();
      all('.surface, [role=tree], button, [tabindex="0"]', element.shadowRoot!)[0]?.focus();
      if (tag === 'gme-workbench') (await one('.surface')).focus();
      for (const key of [
        'Control+z',
        'Control+Shift+Z',
        'Control+d',
        'Shift+ArrowRight',
        'Delete',
        'F2',
        'x',
        'Enter',
      ])
        await press(key);
      workspace.select([find('Works/Feed')]);
      const tried = new Set<Element>();
      // Pressing a tab or a row brings up more controls.
      for (let round = 0; round < 8; round++) {
        await nextFrame();
        const fresh = all<HTMLInputElement>(
          'button, input, textarea, select, [part~=row]',
          element.shadowRoot!,
        ).filter(
          (control) =>
            !tried.has(control) &&
            !control.disabled &&
            !/open|save|export|print|new/i.test(control.ariaLabel ?? ''),
        );
        for (const control of [
          ...fresh.filter(({ role }) => role !== 'tab'),
          ...fresh.filter(({ role }) => role === 'tab').slice(0, 1),
        ]) {
          tried.add(control);
          if (control.matches('button, [part~=row], [type=checkbox], [type=radio]')) control.click();
          else if (!control.readOnly) {
            control.value = '7';
            for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
          }
        }
      }
      expect(edits).to.eql([]);
    });
  }

  it('has no command that edits, or that only answers that it may not', async () => {
    const { element, workspace, project, find, edits } = await mountViewer('gme-editor');
    const before = writeProject(project, 'json');
    const refused: string[] = [];
    let runs = 0;
    for (const shared of [false, true]) {
      workspace.readonly = shared;
      for (const paths of [[], ['Feed'], ['Supply'], ['Spare'], ['Filter'], ['Feed', 'Buffer', 'Store']]) {
        for (const { id } of workspace.commands.all.filter((command) => !LEAVING.test(command.id))) {
          workspace.open(find('Works'), 'Flow');
          workspace.select(paths.map((path) => find(`Works/${path}`)));
          if (!workspace.commands.canRun(id, { element })) continue;
          workspace.log.clear();
          const running = workspace.commands.run(id, { element });
          await Promise.race([running, nextFrame()]);
          if (all('dialog, .menu').length > 0) await press('Escape');
          if (workspace.log.entries.some(({ text }) => /read-only/i.test(text))) refused.push(id);
          workspace.setMode('normal');
          runs++;
        }
      }
    }
    expect(runs).to.be.above(50);
    expect([edits, refused, writeProject(project, 'json') === before]).to.eql([[], [], true]);
  }).timeout(60_000);
});

describe("the user's settings", () => {
  async function setMedia(name: string, value: string) {
    await executeServerCommand('media', { features: [{ name, value }] });
    await waitFor(() => matchMedia(`(${name}: ${value})`).matches);
  }

  afterEach(() => executeServerCommand('media', { features: [] }));

  it("take the system's colours under forced colours, whatever the tokens say", async () => {
    await setMedia('forced-colors', 'active');
    const { editor, all: inEditor } = await mountEditor();
    editor.style.setProperty('--gme-line', 'rgb(1, 2, 3)');
    await nextFrame();
    const strokes = inEditor('svg path').map((path) => getComputedStyle(path).stroke);
    expect(strokes).to.include(getComputedStyle(place('p', 'color: CanvasText')).color);
    expect(strokes).not.to.include('rgb(1, 2, 3)');
  });

  it('animate nothing under reduced motion', async () => {
    const { editor } = await mountEditor();
    const animation = async () => {
      editor.workspace.notify('Done.');
      return getComputedStyle(await one('.toast')).animationName;
    };
    expect(await animation()).not.to.equal('none');
    await setMedia('prefers-reduced-motion', 'reduce');
    expect(await animation()).to.equal('none');
  });
});
