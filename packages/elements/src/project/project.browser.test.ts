import {
  createProject,
  defineParadigm,
  writeParadigm,
  writeProject,
  type Paradigm,
  type Project,
} from '@gme/core';
import { expect } from 'chai';
import {
  createStateMachineProject,
  createSynthesizerProject,
  signalFlow,
  stateMachine,
} from '../../../../demo/samples/index.js';
import {
  click,
  hover,
  nextFrame,
  press,
  setViewport,
  tap,
  waitFor,
} from '../../../../tests/support/browser.js';
import { defineElements, type GmeProject } from '../index.js';
import { confirmDialog, promptDialog, showMenu } from '../popups/index.js';
import {
  addressOf,
  all,
  focused,
  menuItem,
  mount,
  mountProject,
  one,
  part,
  record,
  textOf,
  unmountAll,
} from '../testing/page.js';

const PAGE = `<gme-project><gme-part-browser></gme-part-browser><gme-editor></gme-editor><gme-attribute-browser></gme-attribute-browser></gme-project>`;
const synthesizer = writeProject(createSynthesizerProject(), 'xme');
const player = writeProject(createStateMachineProject(), 'json');

function chores(task: string): Paradigm {
  const Then = { from: task, to: task, attributes: { when: '' }, preferences: { labelFormatStr: '%when%' } };
  return defineParadigm({
    name: 'Chores',
    kinds: { List: { contains: [task, 'List'] }, [task]: {}, Then } as never,
  });
}
const today = createProject(chores('Task')).root.create('List', { name: 'Today' });
today.create('Task', { name: 'Sweep' });
const oldChores = writeProject(today.project, 'json');

function mountEmpty(markup = PAGE): GmeProject {
  return mount(markup).querySelector('gme-project')!;
}

before(() => setViewport({ width: 1200, height: 800 }));
afterEach(unmountAll);

describe('opening a project', () => {
  it('reads src under paradigm, and is drawn by the time it is ready', async () => {
    const root = mountEmpty(
      PAGE.replace(
        '<gme-project',
        `$& src="${addressOf(synthesizer)}" paradigm="${addressOf(writeParadigm(signalFlow))}"`,
      ),
    );
    const loads = record(root, 'gme-load');
    const project = (await root.ready)!;
    expect(project).to.equal(root.project);
    expect(project.paradigmIsInferred).to.equal(false);
    expect(loads).to.have.length(1);
    expect(root.querySelector('gme-editor')!.rectOf(project.find('Synthesizer/Bus')!)).not.to.equal(null);
    expect(document.activeElement).to.equal(document.body);
  });

  it('starts a new project from a paradigm alone', async () => {
    const root = mountEmpty();
    root.paradigm = stateMachine;
    expect((await root.ready)!.paradigm).to.equal(stateMachine);
  });

  it('lets the last request win, also for those who wait on an earlier one', async () => {
    const root = mountEmpty();
    const errors = record(root, 'gme-error');
    root.src = addressOf(synthesizer);
    const first = root.ready;
    await Promise.resolve();
    root.src = addressOf('<broken');
    root.src = addressOf(player);
    expect((await first)!.name).to.equal('Media player');
    expect(errors).to.eql([]);
  });

  it('prefers a project that is set after src', async () => {
    const root = mountEmpty();
    const project = createStateMachineProject();
    root.src = addressOf(synthesizer);
    const first = root.ready;
    root.project = project;
    expect(await first).to.equal(project);
  });

  for (const [title, src, cause] of [
    ['a missing file', '/corpus/no-such-file.xme', /no-such-file\.xme.*4\d\d/],
    ['half a file', addressOf(synthesizer.slice(0, 3000)), /Line \d+/],
  ] as const) {
    it(`keeps the open project after ${title}, and shows and fires the cause`, async () => {
      const { root, project } = await mountProject(PAGE);
      const errors = record(root, 'gme-error');
      root.src = src;
      expect(await root.ready.catch((error) => error.message)).to.match(cause);
      expect(root.project).to.equal(project);
      expect(errors.map(({ message }) => cause.test(message))).to.eql([true]);
      expect(textOf(await one('.toast'))).to.match(cause);
    });
  }

  it('explains a failure once, in place of the diagram, when nothing is open', async () => {
    const root = mountEmpty();
    await root.load('not a project').catch(() => {});
    await one('[role=alert]', 'The project could not be opened');
    expect(all('[role=alert]')).to.have.length(1);
  });

  it('keeps the edits when the paradigm changes to another version', async () => {
    const root = mountEmpty();
    root.src = addressOf(synthesizer);
    (await root.ready)!.find('Synthesizer/Bus')!.name = 'Edited';
    root.paradigm = signalFlow;
    const project = (await root.ready)!;
    expect(project.paradigm).to.equal(signalFlow);
    expect(project.find('Synthesizer/Edited')).not.to.equal(undefined);
    expect(project.modified).to.equal(true);
  });
});

describe('the shared workspace', () => {
  it('fires each change and selection once, and not for setting what is already so', async () => {
    const { root, workspace, find, project } = await mountProject(PAGE);
    const [changes, selections] = [
      record(root.parentNode!, 'gme-change'),
      record(root.parentNode!, 'gme-select'),
    ];
    workspace.select([find('Synthesizer/Bus')]);
    workspace.select([find('Synthesizer/Bus')]);
    root.project = project;
    find('Synthesizer/Bus').delete();
    project.undo();
    expect(changes.map(({ transaction }) => transaction.origin)).to.eql(['local', 'undo']);
    expect(selections.map(({ selection }) => selection.length)).to.eql([1, 0]);
  });

  it('is joined by for, also when the provider comes later or is replaced', async () => {
    const browser = mount('<gme-attribute-browser for="late"></gme-attribute-browser>').querySelector(
      'gme-attribute-browser',
    )!;
    for (let round = 0; round < 2; round++) {
      const { root, workspace } = await mountProject('<gme-project id="late"></gme-project>');
      await waitFor(() => browser.workspace === workspace);
      root.remove();
    }
  });

  it('leaves no listener on the project after many mounts, and survives a move', async () => {
    const project = createStateMachineProject();
    let listeners = 0;
    const subscribe = project.subscribe.bind(project);
    project.subscribe = (listener) => {
      const stop = subscribe(listener);
      listeners++;
      return () => (listeners--, stop());
    };
    const { root } = await mountProject(PAGE, project);
    const parent = root.parentElement!;
    for (let round = 0; round < 20; round++) parent.append(root);
    root.remove();
    await nextFrame();
    expect(listeners).to.equal(0);
    parent.append(root);
    project.find('Player')!.name = 'Moved';
    await one('header', 'Moved');
  });

  it('reveals an object in an aspect that shows it, and goes back and forward', async () => {
    const { workspace, find } = await mountProject(PAGE);
    await workspace.reveal(find('Synthesizer/Echo/Tape'));
    expect(workspace.model).to.equal(find('Synthesizer/Echo'));
    await workspace.reveal(find('Synthesizer/Voice core'));
    expect(workspace.aspect!.name).to.equal('Deployment');
    expect(workspace.selection).to.eql([find('Synthesizer/Voice core')]);
    await workspace.commands.run('back');
    expect([workspace.model!.name, workspace.selection.length]).to.eql(['Echo', 0]);
    await workspace.commands.run('forward');
    expect(workspace.model!.name).to.equal('Synthesizer');
  });

  it('goes to the nearest ancestor when the open model is deleted', async () => {
    const { workspace, find } = await mountProject(PAGE);
    workspace.open(find('Building blocks/Voice'));
    find('Building blocks').delete();
    expect(workspace.view.tabs).to.eql([workspace.project!.root]);
  });

  it('shows a refusal instead of throwing it, and keeps nothing of the edit', async () => {
    const { root, workspace, find } = await mountProject(PAGE);
    const errors = record(root, 'gme-error');
    const result = workspace.edit('Try', () => {
      find('Synthesizer/Bus').name = 'Changed';
      return find('Synthesizer/Lead').create('Gain');
    });
    expect([result, errors.length, workspace.project!.canUndo]).to.eql([undefined, 0, false]);
    expect(textOf(await one('.toast'))).to.contain('instance');
  });

  it('lets a host replace a command and take that back; a viewer has no editing commands', async () => {
    const { root, workspace, find, project } = await mountProject(PAGE);
    find('Synthesizer/Bus').name = 'Changed';
    let runs = 0;
    const restore = workspace.commands.add({ id: 'undo', label: 'Ours', keys: ['Mod+Z'], run: () => runs++ });
    root.querySelector('gme-editor')!.focus();
    await press('Control+z');
    restore();
    root.readonly = true;
    await press('Control+z');
    expect([runs, project.canUndo]).to.eql([1, true]);
    root.readonly = false;
    await press('Control+z');
    expect([runs, project.canUndo]).to.eql([1, false]);
  });

  it('translates, and keeps English for what is missing or of the wrong sort', async () => {
    const { root } = await mountProject(PAGE);
    root.translations = { attributeBrowser: { attributes: 'Merkmale', reset: 'not a function' } };
    await one('[role=tab]', 'Merkmale');
    await one('[role=tab]', 'Preferences');
  });

  it("translates core's refusals and problems, and leaves the project's own English", async () => {
    const root = mountEmpty(PAGE.replace('</gme-project>', '<gme-problems></gme-problems>$&'));
    root.translations = {
      refusals: { readOnly: (object) => `Gesperrt: ${object}`, needsNumber: (name) => `Zahl: ${name}` },
      reports: { unknownKind: (_, kind) => `Unbekannt: ${kind}` },
    };
    root.paradigm = chores('Job');
    const project = (await root.load(oldChores))!;
    await one('[part=row] .label', 'Unbekannt: Task');
    expect(project.problems[0]!.message).to.contain('has no atom kind Task');
    const list = project.find('Today')!;
    list.setReadOnly(true);
    await one('.remark', 'Gesperrt: List "Today"');
    await one('.hint', 'Gesperrt: List "Today"');
    root.workspace.edit('Rename', () => (list.name = 'Never'));
    await one('.toast', 'Gesperrt: List "Today"');
  });

  it('upgrades what was saved with an earlier language, and nothing else', async () => {
    const root = mountEmpty();
    Object.assign(root, { paradigm: chores('Job'), upgrade: { kinds: { Task: 'Job' } } });
    const project = (await root.load(oldChores))!;
    expect([project.find('Today/Sweep')!.kind.name, project.problems, project.modified]).to.eql([
      'Job',
      [],
      true,
    ]);
    expect((await root.load(writeProject(project, 'json')))!.modified).to.equal(false);
  });

  it('starts a single model, keeps the user in it, and lists its parts as the language does', async () => {
    const root = mountEmpty(
      PAGE.replace('project', 'project single-model').replace('browser', 'browser sort="paradigm"'),
    );
    root.paradigm = chores('Task');
    const project = (await root.ready)!;
    const { workspace } = root;
    expect([workspace.model!.name, project.modified, project.canUndo]).to.eql(['List', false, false]);
    expect([all('.crumb').length, workspace.commands.canRun('open-parent')]).to.eql([0, false]);
    expect(all('[part=part]').map((each) => textOf(each.lastElementChild!))).to.eql(['Task', 'List']);
    workspace.open(workspace.model!.create('List'));
    await one('.crumb', 'List');
    expect([all('.crumb').length, workspace.commands.canRun('open-parent')]).to.eql([1, true]);
  });

  it('renames a connection by its label, where that shows one attribute', async () => {
    const project: Project = createProject(chores('Task'));
    const list = project.root.create('List');
    const [first, second] = [40, 300].map((x) => list.create('Task', { position: { x, y: 40 } }));
    const then = list.connect(first!, second!, { attributes: { when: 'x' } });
    const { root } = await mountProject(PAGE, project);
    await click(root.querySelector('gme-editor')!.rectOf(then)!);
    await press('F2');
    await one('.text-field');
    await press('y');
    await press('Enter');
    await waitFor(() => then.get('when') === 'y');
    expect(then.name).to.equal('Then');
  });

  it('commits a field by Enter also where the attribute browser has no tabs', async () => {
    const { workspace } = await mountProject(PAGE.replace('attribute-browser', '$& tabs="attributes"'));
    const field = await one('input.control');
    await click(field);
    await press('End');
    await press('x');
    await press('Enter');
    await waitFor(() => workspace.model!.name === 'Synthesizerx');
  });

  it('defines its tags once', () => {
    const before = customElements.get('gme-project');
    defineElements();
    expect(customElements.get('gme-project')).to.equal(before);
  });
});

describe('layout and theme', () => {
  const boxes = (root: Element) => [...root.children].map((child) => child.getBoundingClientRect());

  it('needs no CSS: parts, editor and attributes stand in a row that fits the window', async () => {
    const { root } = await mountProject(PAGE);
    const [parts, editor, attributes] = boxes(root);
    expect([parts!.right, editor!.right]).to.eql([editor!.left, attributes!.left]);
    expect(editor!.width).to.be.above(600);
    expect(root.getBoundingClientRect().height).to.be.within(700, 800);
    expect(parts!.height).to.equal(editor!.height);
  });

  for (const bar of ['', '<gme-toolbar></gme-toolbar>']) {
    it(`lays out the host's own panels at both ends${bar && ', under a toolbar'}`, async () => {
      const own = `<aside slot="end">${'Long<br>'.repeat(99)}</aside><nav slot="start"></nav>${bar}`;
      const { root } = await mountProject(PAGE.replace('</gme-project>', `${own}$&`));
      const [parts, editor, attributes, end, start] = boxes(root);
      expect([parts!.left - start!.right, end!.left - attributes!.right, end!.width].map(Math.round)).to.eql([
        1, 1, 240,
      ]);
      expect([end!.top, end!.bottom, end!.bottom <= innerHeight]).to.eql([editor!.top, editor!.bottom, true]);
    });
  }

  it('gives the pictures of parts whole pixels, so that no outline is cut off', async () => {
    await mountProject(PAGE);
    const heights = all('[part=part] svg').map((picture) => Number(picture.getAttribute('height')));
    expect([heights.length > 0, heights.filter((height) => height % 1)]).to.eql([true, []]);
  });

  it('stacks them on a phone', async () => {
    const size = { width: innerWidth, height: innerHeight };
    await setViewport({ width: 500, height: 800 });
    const { root } = await mountProject(PAGE);
    const [parts, editor, attributes] = boxes(root);
    await setViewport(size);
    expect([parts!.bottom, editor!.bottom]).to.eql([editor!.top, attributes!.top]);
    expect(Math.min(editor!.width, editor!.height)).to.be.above(400);
    expect(attributes!.bottom).to.be.at.most(800);
  });

  it('gives a panel that stands alone and unstyled room for its content', async () => {
    await mountProject('<gme-model-browser></gme-model-browser>');
    expect((await one('[role=tree]')).offsetHeight).to.be.above(200);
  });

  it("gives way to the host's sizes and grid", async () => {
    const { root } = await mountProject(
      PAGE.replace(
        '<gme-project',
        '$& style="display:grid;grid-template-columns:150px 1fr 350px;height:302px"',
      ),
    );
    expect(boxes(root).map(({ height }) => height)).to.eql([300, 300, 300]);
    expect([boxes(root)[0]!.width, boxes(root)[2]!.width]).to.eql([150, 350]);
  });

  it('takes tokens and the colour scheme from any ancestor', async () => {
    const { root } = await mountProject(PAGE);
    const background = () => getComputedStyle(root.firstElementChild!).backgroundColor;
    expect(background()).to.equal('rgb(255, 255, 255)');
    root.parentElement!.style.colorScheme = 'dark';
    expect(background()).to.equal('rgb(29, 32, 38)');
    root.parentElement!.style.setProperty('--gme-surface', 'rgb(1, 2, 3)');
    expect(background()).to.equal('rgb(1, 2, 3)');
  });

  it('is no dead end when the project is empty', async () => {
    const language = defineParadigm({ name: 'Tiny', kinds: { Sheet: { contains: ['Dot'] }, Dot: {} } });
    const { project } = await mountProject(PAGE, createProject(language));
    await click(await part('Sheet'));
    await click(await part('Dot'));
    expect(project.find('Sheet')!.children.map((child) => child.kind.name)).to.eql(['Dot']);
  });
});

describe('popups', () => {
  async function mountInDialog() {
    const dialog = mount(
      '<dialog style="overflow:hidden;width:200px;height:80px;padding:0"><gme-editor></gme-editor></dialog>',
    ).querySelector('dialog')!;
    const editor = dialog.querySelector('gme-editor')!;
    dialog.showModal();
    editor.project = createStateMachineProject();
    await editor.ready;
    editor.focus();
    return { dialog, editor };
  }

  it('runs a menu with submenus by keyboard, inside a modal dialog, and gives the focus back', async () => {
    const { dialog, editor } = await mountInDialog();
    const before = focused();
    const chosen: string[] = [];
    const item = (label: string, rest = {}) => ({ label, run: () => chosen.push(label), ...rest });
    const entries = [
      item('First'),
      item('Off', { disabled: true }),
      'separator' as const,
      { label: 'More', items: [item('Inner'), item('Zed')] },
    ];
    const closed = showMenu(editor, entries, { x: 20, y: 20 });
    await menuItem('First');
    for (const key of ['Home', 'ArrowDown', 'ArrowRight', 'ArrowLeft', 'Enter', 'z', 'Enter'])
      await press(key);
    await closed;
    expect([chosen, focused()]).to.eql([['Zed'], before]);

    void showMenu(editor, entries, { x: 20, y: 20 });
    await hover(await menuItem('More'));
    await click(await menuItem('Inner'));
    void showMenu(editor, entries, { x: 20, y: 20 });
    await menuItem('First');
    await press('Escape');
    expect([chosen, dialog.open, all('.menu').length, editor.children.length]).to.eql([
      ['Zed', 'Inner'],
      true,
      0,
      0,
    ]);
  });

  it('closes a menu on a touch outside, and when its element goes', async () => {
    const { root } = await mountProject(PAGE);
    const editor = root.querySelector('gme-editor')!;
    const first = showMenu(editor, [{ label: 'Only' }], { x: 300, y: 300 });
    await menuItem('Only');
    await tap({ x: 2, y: 2 });
    await first;
    const second = showMenu(editor, [{ label: 'Only' }], { x: 300, y: 300 });
    editor.remove();
    await second;
    expect(editor.shadowRoot!.querySelector('.menu')).to.equal(null);
  });

  it('asks by dialog: Enter agrees, Escape cancels, and markup stays text', async () => {
    const { editor } = await mountInDialog();
    const refused = confirmDialog(editor, { title: '<b>Sure?</b>', details: ['<img src=x>'] });
    expect((await one('.dialog')).querySelector('b, img')).to.equal(null);
    await press('Escape');
    expect(await refused).to.equal(false);
    const answer = promptDialog(editor, { title: 'Name', label: 'Name', value: 'old' });
    await one('.dialog');
    await press('n');
    await press('Enter');
    expect(await answer).to.equal('n');
  });
});
