import {
  defineInterpreter,
  defineParadigm,
  readProject,
  writeParadigm,
  writeProject,
  createProject,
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
  describeCorpus,
  doubleClick,
  drag,
  hover,
  nextFrame,
  press,
  readCorpus,
  corpus,
  setViewport,
  typeText,
  waitFor,
} from '../../../../tests/support/browser.js';
import type { GmeConsole, GmeSearch, GmeToolbar, GmeWorkbench } from '../index.js';
import {
  accessibilityFaults,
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

const WORKBENCH = '<gme-workbench></gme-workbench>';

function choose(select: HTMLElement, value: string): Promise<void> {
  (select as HTMLSelectElement).value = value;
  select.dispatchEvent(new Event('change'));
  return nextFrame();
}

before(() => setViewport({ width: 1300, height: 800 }));
afterEach(unmountAll);

describe('the toolbar and the palette', () => {
  const PAGE = '<gme-project><gme-toolbar></gme-toolbar><gme-editor></gme-editor></gme-project>';

  it('shows the table, follows what can run, and explains its buttons', async () => {
    const { find, project, workspace } = await mountProject(PAGE);
    expect((await one('button', 'Undo')).ariaDisabled).to.equal('true');
    find('Synthesizer/Bus').name = 'Changed';
    await hover(await one('button', 'Undo Rename'));
    await one('.tooltip', 'Undo Rename');
    await click(await one('button', 'Undo Rename'));
    expect([project.canUndo, focused().role]).to.eql([false, 'application']);
    let runs = 0;
    workspace.commands.add({ id: 'publish', label: 'Publish', menus: ['toolbar'], run: () => runs++ });
    await click(await one('button', 'Publish'));
    expect(runs).to.equal(1);
  });

  it('shows chosen commands, moves by arrow keys, and puts what does not fit in a menu', async () => {
    const { root } = await mountProject<GmeToolbar>(
      '<gme-toolbar commands="undo redo | open-parent back no-such"></gme-toolbar>',
    );
    expect(all('button').map((button) => button.dataset.command)).to.eql([
      'undo',
      'redo',
      'open-parent',
      'back',
    ]);
    all('button')[0]!.focus();
    await press('End');
    expect(focused().ariaLabel).to.equal('Back');
    root.style.width = '110px';
    await click(await one('button', 'More commands'));
    await click(await menuItem('Open parent'));
    expect(root.workspace.model!.name).to.equal('Studio');
  });

  it('runs a command, adds a part and goes to an object by typing', async () => {
    const { root, workspace } = await mountProject(PAGE);
    root.querySelector('gme-editor')!.focus();
    const run = async (text: string) => {
      await press('Control+k');
      await one('.palette');
      await typeText(text);
      await press('Enter');
    };
    await run('add gain');
    expect(workspace.selection[0]!.kind.name).to.equal('Gain');
    await press('Escape');
    await run('undo');
    expect(workspace.project!.canUndo).to.equal(false);
    await run('tape');
    expect([workspace.selection[0]!.path, focused().role]).to.eql(['Synthesizer/Echo/Tape', 'application']);
  });

  it('runs an interpreter as one step, and offers its files to the host and then the user', async () => {
    const { root, project, workspace } = await mountProject(PAGE);
    const generated = record(root, 'gme-generate');
    root.interpreters = [
      defineInterpreter({ name: 'Foreign', paradigms: ['Other'], run() {} }),
      defineInterpreter({
        name: 'Stamp',
        async run({ focus, info, writeFile }) {
          focus!.name = 'Stamped';
          await nextFrame();
          focus!.set('notes', 'done');
          info('Stamped it', focus!);
          writeFile('out/report.txt', '<b>fine</b>');
        },
      }),
    ];
    await click(await one('button', 'Stamp'));
    expect(textOf(await one('.generated pre'))).to.equal('<b>fine</b>');
    await press('Escape');
    expect([
      generated.length,
      workspace.log.entries[0]!.text,
      workspace.commands.canRun('interpret:Foreign'),
    ]).to.eql([1, 'Stamped it', false]);
    project.undo();
    expect(project.canUndo).to.equal(false);
    root.readonly = true;
    await click(await one('button', 'Stamp'));
    await one('.toast', 'Stamp failed');
    expect(project.find('Stamped')).to.equal(undefined);
  });

  it('stops an interpreter on request, and takes its edits back', async () => {
    const { root, project } = await mountProject(PAGE);
    const run = ({ focus, signal }: any) => (
      (focus.name = 'Half'),
      new Promise<void>((resolve) => (signal.onabort = resolve))
    );
    root.interpreters = [{ name: 'Slow', run }];
    await click(await one('button', 'Slow'));
    await click(await one('.dialog button', 'Stop'));
    await waitFor(() => project.find('Synthesizer'));
  });

  it('keeps a message off the zoom control of a narrow editor', async () => {
    const { workspace } = await mountProject('<gme-editor style="width: 520px; height: 400px"></gme-editor>');
    workspace.notify('A message that is long enough to reach from one side of the editor to the other.');
    const [toast, zoom] = [await one('.toast'), await one('.zoom')];
    await waitFor(() => toast.style.top && toast.getAnimations().length === 0);
    expect(toast.getBoundingClientRect().bottom).to.be.below(zoom.getBoundingClientRect().top);
  });

  it('attaches add-ons to the open project', async () => {
    const { root, workspace, find } = await mountProject(PAGE);
    root.addOns = [{ name: 'Guard', onEvent: ({ veto }) => veto('Not today.') }];
    workspace.edit('Rename', () => (find('Synthesizer/Bus').name = 'No'));
    expect(textOf(await one('.toast'))).to.contain('Not today.');
    root.addOns = [];
    find('Synthesizer/Bus').name = 'Yes';
  });
});

describe('search', () => {
  const ALONE = '<gme-search style="width:900px;height:500px"></gme-search>';
  const found = () => all('[role=option] .label').map(textOf);

  it('finds as the user types, reveals by keyboard, and follows edits', async () => {
    const { workspace, find } = await mountProject(ALONE);
    await click(await one('input', 'Search'));
    await typeText('kind:Filter cutoff<3000');
    await waitFor(() => found().length === 3);
    await press('ArrowDown');
    await press('Enter');
    expect([workspace.model!.name, workspace.selection[0]!.name]).to.eql(['Lead', 'Tone']);
    find('Synthesizer/Warmth').set('cutoff', 100);
    await waitFor(() => found().includes('Warmth'));
  });

  it('explains a bad pattern', async () => {
    const { root } = await mountProject<GmeSearch>(ALONE);
    root.query = 'name:(ab';
    expect(textOf(await one('[role=alert]'))).to.contain('(ab');
  });

  it('joins two groups, filters by meta-kind, searches in results and finds references', async () => {
    const { root, workspace, find } = await mountProject(ALONE);
    await click(await one('button', 'Options'));
    await click(await one('input', 'Name'));
    await typeText('^B');
    await click(await one('input', 'Kind, second'));
    await typeText('Mixer');
    await waitFor(() => found().join() === 'Blend,Blend,Bus,Blend');
    await choose(await one('select', 'Join'), 'xor');
    await waitFor(() => found().join() === 'Bass,Sum,Bass tone,Building blocks');
    await click(await one('.check', 'Folders'));
    await waitFor(() => found().length === 3);
    await choose(await one('select', 'Scope'), 'previous');
    await click(await one('input', 'Search'));
    await typeText('tone');
    await waitFor(() => found().join() === 'Bass tone');
    expect(await accessibilityFaults(root)).to.eql([]);
    await click(await one('button', 'Reset'));
    workspace.select([find('Synthesizer/Bass/Tone')]);
    await waitFor(() => found().length === 4);
    await choose(await one('select', 'References'), 'toSelected');
    await waitFor(() => found().join() === 'Bass tone');
  });
});

describe('the console', () => {
  const ALONE = '<gme-console style="height:400px"></gme-console>';
  async function ask(text: string) {
    await click(await one('textarea'));
    await typeText(text);
    await press('Enter');
  }

  it('shows messages as text, with links that reveal', async () => {
    const { root, workspace, find } = await mountProject(ALONE);
    workspace.log.add('<img src=x>', { severity: 'warning', objects: [find('Synthesizer/Echo/Tape')] });
    expect(textOf(await one('.message .text'))).to.equal('<img src=x>');
    await click(await one('.link', 'Tape'));
    expect(workspace.model!.name).to.equal('Echo');
    expect(await accessibilityFaults(root)).to.eql([]);
    await click(await one('button', 'Clear'));
    expect(all('.message')).to.eql([]);
  });

  it('answers OCL about the open model, explains mistakes and recalls what was asked', async () => {
    await mountProject(ALONE);
    await ask('self.name');
    await one('.message', '"Synthesizer"');
    await ask('self.atomParts("Gain")');
    await one('.link', 'Master');
    await ask('self.nmae');
    expect(textOf(await one('.message.error'))).to.contain('nmae');
    await press('ArrowUp');
    expect((focused() as HTMLTextAreaElement).value).to.equal('self.nmae');
  });

  it('runs JavaScript only where the host allows it, as one step that a throw takes back', async () => {
    const { root, project } = await mountProject<GmeConsole>(ALONE);
    expect(all('select')).to.eql([]);
    root.scripting = true;
    await choose(await one('select'), 'JavaScript');
    await ask('it.name = "A"; project.name = "B"; return gme.model.name + 1');
    await one('.message', '"A1"');
    await ask('it.name = "C"; throw new Error("Stop")');
    await one('.message.error');
    expect(project.root.children[0]!.name).to.equal('A');
    project.undo();
    expect(project.canUndo).to.equal(false);
    root.readonly = true;
    await ask('it.name = "D"');
    await waitFor(() => all('.message.error').length === 2);
    expect(project.canUndo).to.equal(false);
  });
});

describe('the workbench', () => {
  const file = (name: string, content: string | Uint8Array) => new File([content as BlobPart], name);
  const mountEmpty = () => mount(WORKBENCH).querySelector('gme-workbench')!;
  const lamp = (version: string, attributes: Record<string, number>) =>
    defineParadigm({ name: 'Lamps', version, kinds: { Room: { contains: ['Lamp'] }, Lamp: { attributes } } });

  it('starts a project, adds to it and saves it, with the text being typed', async () => {
    const workbench = mountEmpty();
    workbench.paradigms = [stateMachine];
    const saves = record(workbench, 'gme-save');
    workbench.addEventListener('gme-save', (event) => event.preventDefault());
    await click(await one('button', 'New project'));
    await one('.dialog');
    await typeText('Door');
    await press('Enter');
    await click(await part('Machine'));
    await click(await one('.field input'));
    await press('Control+a');
    await typeText('Lock');
    await press('Control+s');
    expect(saves.map(({ fileName }) => fileName)).to.eql(['Door.xme']);
    expect(readProject(saves[0].text, { paradigm: stateMachine }).find('Lock')!.kind.name).to.equal(
      'Machine',
    );
  });

  it('opens a dropped project with its paradigm, and saves it under its name and format', async () => {
    const workbench = mountEmpty();
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(file('tune.json', writeProject(createSynthesizerProject(), 'json')));
    dataTransfer.items.add(file('flow.xmp', writeParadigm(signalFlow)));
    (await one('.welcome')).dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
    await one('.title', 'Studio');
    expect(workbench.project!.paradigmIsInferred).to.equal(false);
    const saves = record(workbench, 'gme-save');
    workbench.addEventListener('gme-save', (event) => event.preventDefault());
    await click(await one('button', 'Main menu'));
    await click(await menuItem('Save'));
    expect([saves[0].fileName, saves[0].format]).to.eql(['tune.json', 'json']);
  });

  it('asks before it drops unsaved edits, and keeps the project when a file is broken', async () => {
    const { root, project, find } = await mountProject<GmeWorkbench>(WORKBENCH);
    const errors = record(root, 'gme-error');
    await root.openFiles([file('broken.xme', '<project')]);
    await root.openFiles([file('broken.xmp', 'hello')]);
    expect(errors.map(({ message }) => message.split(':')[0])).to.eql(['broken.xme', 'broken.xmp']);
    find('Synthesizer/Bus').name = 'Changed';
    const player = file('player.xme', writeProject(createStateMachineProject(), 'xme'));
    void root.openFiles([player]);
    await click(await one('.dialog button', 'Cancel'));
    expect(root.project).to.equal(project);
    void root.openFiles([player]);
    await click(await one('.dialog button', 'Discard'));
    await one('.toast', 'The paradigm StateMachine is not known');
    await root.openFiles([file('machine.xmp', writeParadigm(stateMachine))]);
    expect([root.project!.paradigmIsInferred, root.project!.modified]).to.eql([false, false]);
  });

  it('opens an old project with its own generation, and upgrades it from the list with nothing dropped', async () => {
    const [first, second] = [lamp('1', { watts: 40 }), lamp('2', { lumens: 400 })];
    const old: Project = createProject(first);
    old.root.create('Room').create('Lamp', { attributes: { watts: 60 } });
    const workbench = mountEmpty();
    workbench.paradigms = [first, second];
    await workbench.openFiles([file('old.xme', writeProject(old, 'xme'))]);
    expect(workbench.project!.paradigm).to.equal(first);
    await one('.toast button', 'Upgrade');
    await click(await one('.status-bar button', 'Lamps 1'));
    await click(await one('.paradigms button', 'Upgrade'));
    expect(textOf(await one('.misfits'))).to.contain('watts');
    await click(await one('.dialog .primary'));
    await one('.status-bar button', 'Lamps 2');
    expect([workbench.project!.find('Room/Lamp')!.get('watts'), workbench.project!.modified]).to.eql([
      '60',
      true,
    ]);
  });

  it('upgrades a project that opened with the new generation, by the names that the user chooses', async () => {
    const old: Project = createProject(lamp('1', { watts: 40 }));
    old.root.create('Room').create('Lamp', { attributes: { watts: 60 } });
    const workbench = mountEmpty();
    workbench.paradigms = [lamp('2', { age: 0, wattage: 40 })];
    await workbench.openFiles([file('old.xme', writeProject(old, 'xme'))]);
    await click(await one('.toast button', 'Upgrade'));
    (await one('.gaps select')).focus();
    await press('ArrowDown');
    await one('.drops', 'The attribute watts');
    await press('ArrowDown');
    await one('.upgrade [role=status]', 'Everything');
    await click(await one('.dialog .primary'));
    await waitFor(() => workbench.project!.problems.length === 0);
    expect(workbench.project!.find('Room/Lamp')!.get('wattage')).to.equal(60);
  });

  it('upgrades the edits that a host or a colleague makes while it asks', async () => {
    const workbench = mountEmpty();
    const old: Project = (workbench.project = createProject(lamp('1', { watts: 40 })));
    const opening = workbench.openFiles([file('lamps.xmp', writeParadigm(lamp('2', { age: 0 })))]);
    await one('.upgrade [role=status]', 'Everything');
    old.root.create('Room').create('Lamp', { attributes: { watts: 60 } });
    expect(textOf(await one('.misfits'))).to.contain('watts');
    await click(await one('.dialog .primary'));
    await opening;
    expect([workbench.project === old, workbench.project!.size]).to.eql([false, old.size]);
  });

  it('finds the paradigm of src among its own, and lets the host say when its save is done', async () => {
    const workbench = mountEmpty();
    workbench.paradigms = [stateMachine];
    workbench.src = addressOf(writeProject(createStateMachineProject(), 'json'));
    const project = (await workbench.ready)!;
    expect(project.paradigm).to.equal(stateMachine);
    const saves = record(workbench, 'gme-save');
    workbench.addEventListener('gme-save', (event) => event.preventDefault());
    for (const name of ['First', 'Second']) {
      project.name = name;
      await workbench.workspace.commands.run('save');
    }
    saves[0].markSaved();
    expect(project.modified).to.equal(true);
    saves[1].markSaved();
    expect(project.modified).to.equal(false);
  });

  it('builds a model from nothing by keyboard alone', async () => {
    const workbench = mountEmpty();
    workbench.paradigms = [stateMachine];
    workbench.focus();
    await waitFor(() => textOf(focused()) === 'Open…');
    await press('Tab');
    await press('Enter');
    await one('.dialog');
    await press('Enter');
    await waitFor(() => focused().matches('.folder'));
    for (const key of ['Shift+F6', 'Enter', 'ArrowRight']) await press(key);
    for (const name of ['Open', 'Shut']) {
      await press('Enter');
      while ((focused().getRootNode() as ShadowRoot).host.localName !== 'gme-attribute-browser')
        await press('F6');
      await press('Control+a');
      await typeText(name);
      for (const key of ['Enter', 'Shift+F6', 'Shift+F6']) await press(key);
    }
    const built = workbench.project!.find('Machine')!.children;
    expect(built.map(({ kind, name }) => `${kind.name} ${name}`)).to.eql(['State Open', 'State Shut']);
  });

  it('goes from pane to pane by F6', async () => {
    await mountProject(WORKBENCH);
    (await one('[role=tree]')).focus();
    const visited = [];
    for (const key of ['F6', 'F6', 'F6', 'F6', 'Shift+F6']) {
      await press(key);
      visited.push((focused().getRootNode() as ShadowRoot).host.localName.slice('gme-'.length));
    }
    expect(visited).to.eql([
      'part-browser',
      'editor',
      'attribute-browser',
      'model-browser',
      'attribute-browser',
    ]);
  });

  it('opens models in tabs, and closes them', async () => {
    const { workspace } = await mountProject(WORKBENCH);
    await doubleClick(await one('[role=treeitem]', 'Echo'));
    expect(all('.model-tabs [role=tab]').map(textOf)).to.eql(['Synthesizer', 'Echo']);
    await click(await one('.model-tabs [role=tab]', 'Synthesizer'));
    await click(await one('.model-tabs [aria-selected=true] .close'));
    expect(workspace.view.tabs.map(({ name }) => name)).to.eql(['Echo']);
  });

  it('resizes panes by pointer and key, hides them, and finds by Ctrl+F', async () => {
    await mountProject(WORKBENCH);
    const left = await one('.pane.left');
    const splitter = await one('[role=separator]', 'Resize Models');
    const { x } = splitter.getBoundingClientRect();
    await drag({ x: x + 4, y: 300 }, { x: x + 64, y: 300 });
    splitter.focus();
    await press('ArrowLeft');
    expect(left.offsetWidth).to.equal(256 + 60 - 16);
    await click(await one('.status-bar button', 'Models and parts'));
    expect(left.offsetWidth).to.equal(0);
    await press('Control+f');
    await waitFor(() => focused().ariaLabel === 'Search' && focused().localName === 'input');
  });

  it('keeps the diagram wide on an upright tablet, and has no accessibility fault', async () => {
    const { root } = await mountProject('<gme-workbench style="width:768px"></gme-workbench>');
    await one('[role=treeitem]');
    expect((await one('gme-editor')).offsetWidth).to.be.above(500);
    expect((await one('.top-bar')).scrollWidth).to.equal(768);
    expect(await accessibilityFaults(root)).to.eql([]);
  });

  describeCorpus('with real files', () => {
    it('opens SFDemo.xme with its paradigm, and saves it as it was read', async () => {
      const entry = corpus.projects.find((each) => each.project.endsWith('/SFDemo.xme') && each.paradigm)!;
      const [content, paradigm] = await Promise.all([readCorpus(entry.project), readCorpus(entry.paradigm!)]);
      const workbench = mountEmpty();
      const saves = record(workbench, 'gme-save');
      workbench.addEventListener('gme-save', (event) => event.preventDefault());
      await workbench.openFiles([file('SFDemo.xme', content), file('SF.xmp', paradigm)]);
      await workbench.workspace.commands.run('save');
      expect(saves[0].text).to.equal(
        writeProject(readProject(content, { paradigm: workbench.project!.paradigm }), 'xme'),
      );
    });
  });
});
