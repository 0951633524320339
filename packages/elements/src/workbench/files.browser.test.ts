import {
  attachLibrary,
  copyText,
  createProject,
  defineParadigm,
  readProject,
  writeParadigm,
  writeProject,
} from '@gme/core';
import { expect } from 'chai';
import {
  centerOf,
  click,
  drag,
  press,
  setViewport,
  typeText,
  waitFor,
} from '../../../../tests/support/browser.js';
import { createPlant, plantParadigm } from '../editor/testing/plant.js';
import { withPasted } from '../editing/transfer/system-clipboard.js';
import type { GmeEditor, GmeWorkbench } from '../index.js';
import {
  accessibilityFaults,
  all,
  focused,
  menuItem,
  mount,
  mountProject,
  one,
  textOf,
  unmountAll,
} from '../testing/page.js';
import { fileHandles } from './dropped-files.js';

const file = (name: string, content: string) => new File([content], name);
const icon = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
const mountWorkbench = (style = '') =>
  mountProject<GmeWorkbench>(`<gme-workbench></gme-workbench><style>${style}</style>`, createPlant());

/** Answers the next file chooser, which a test cannot reach. */
function willChoose(chosen: File) {
  HTMLInputElement.prototype.click = function () {
    Reflect.deleteProperty(HTMLInputElement.prototype, 'click');
    const transfer = new DataTransfer();
    transfer.items.add(chosen);
    this.files = transfer.files;
    this.dispatchEvent(new Event('change'));
  };
}

before(() => setViewport({ width: 1300, height: 800 }));
afterEach(unmountAll);

describe('files in the workbench', () => {
  it("says what to do with GME's binary and multi-user files", async () => {
    const { root } = await mountWorkbench();
    root.project!.markSaved();
    for (const [name, content, advice] of [
      ['a.mga', '\0\0\0\0\x01', 'Export XML'],
      ['a.mta', '<\0\0\0\x01', 'open the .xmp'],
      ['a.mgx', '<GME projectGUID="1"/>', 'multi-user'],
    ] as const) {
      await root.openFiles([file(name, content)]);
      expect(textOf(await one('.toast', name))).to.contain(advice);
    }
  });

  it("adds opened icons to the host's", async () => {
    const { root, workspace } = await mountWorkbench();
    root.icons = { 'pump.svg': new Blob([icon(1)]), 'tank.svg': new Blob([icon(2)]) };
    await root.openFiles([file('tank.svg', icon(3))]);
    await root.openFiles([file('valve.svg', icon(4))]);
    const widths = () => ['pump', 'tank', 'valve'].map((name) => workspace.icons.get(name)?.width);
    widths();
    await workspace.icons.settled();
    expect(widths()).to.eql([1, 3, 4]);
  });

  it('takes a failure away when the next file opens, and starts on a model with connections', async () => {
    const { root, workspace } = await mountWorkbench();
    root.project!.markSaved();
    await root.openFiles([file('broken.xme', '<project')]);
    await one('.toast', 'broken.xme');
    const project = createProject(plantParadigm);
    project.root.create('Skid', { name: 'Stub' }).create('Pump');
    const line = project.root.create('Skid', { name: 'Line' });
    line.connect(line.create('Pump'), line.create('Pump'));
    await root.openFiles([
      file('a.xme', writeProject(project, 'xme')),
      file('a.xmp', writeParadigm(plantParadigm)),
    ]);
    expect([all('.toast').map(textOf), workspace.model!.name]).to.eql([[], 'Line']);
  });

  it('leaves the focus where the user has put it while a chosen project waits for its icons', async () => {
    const { root, workspace, project } = await mountWorkbench();
    project.find('Works/Feed')!.registry.set('icon', 'slow.svg');
    project.markSaved();
    let arrive = () => {};
    const slow = new Promise<undefined>((resolve) => (arrive = () => resolve(undefined)));
    root.icons = () => slow;
    willChoose(file('site.xme', writeProject(project, 'xme')));
    const opening = workspace.commands.run('open-project');
    await waitFor(() => root.project !== project);
    const field = await one('.field input');
    await click(field);
    arrive();
    await opening;
    await root.updateComplete;
    await all<GmeEditor>('gme-editor')[0]!.zoomToFit();
    expect(focused() === field, focused().outerHTML.slice(0, 80)).to.equal(true);
  });

  it('attaches and refreshes a library from the menu of the root, which cannot be deleted', async () => {
    const { project } = await mountWorkbench();
    const stock = createPlant();
    attachLibrary(stock.root, createPlant(), 'Basics');
    await click(await one('[role=treeitem]', 'Site'), { button: 'right' });
    expect((await menuItem('Delete')).ariaDisabled).to.equal('true');
    willChoose(file('Stock.xme', writeProject(stock, 'xme')));
    await click(await menuItem('Attach a library'));
    await click(await one('dialog button', 'Share them'));
    const feed = await waitFor(() => project.find('Stock.xme/Works/Feed'));
    expect(project.find('Basics')!.libraryName).to.equal('Basics');
    stock.find('Works/Feed')!.name = 'Intake';
    await click(await one('[role=treeitem]', 'Stock.xme'), { button: 'right' });
    willChoose(file('Stock.xme', writeProject(stock, 'xme')));
    await click(await menuItem('Refresh'));
    await one('.toast', 'Refreshed Stock.xme: 0 added, 1 changed');
    expect(feed.name).to.equal('Intake');
  });
});

describe('the frame of the workbench', () => {
  it('counts a faulty constraint among the problems, as the panel does', async () => {
    const paradigm = defineParadigm({
      name: 'Faulty',
      kinds: { Box: {} },
      constraints: { Box: { typo: 'nmae = ""' } },
    });
    await mountProject('<gme-workbench></gme-workbench>', createProject(paradigm));
    await click(await one('.status-bar button', 'Problems'));
    await one('.row .label', 'typo has an error');
    await one('.status-bar .count', '1');
  });

  it('keeps the keys working after a button of a message was used', async () => {
    const { workspace } = await mountWorkbench();
    workspace.notify('Look.', { action: { label: 'Act', run: () => undefined } });
    await click(await one('.toast button', 'Act'));
    await press('Control+k');
    await one('.palette');
  });

  it('goes to the object nearest to the root first', async () => {
    const { workspace, project } = await mountWorkbench();
    project.find('Works/Feed')!.name = 'Twin';
    const near = project.root.create('Skid', { name: 'Twin' });
    void workspace.commands.run('command-palette');
    await one('.palette');
    await typeText('twin');
    await press('Enter');
    await waitFor(() => workspace.isSelected(near) || workspace.model === near);
  });
});

describe('the diagram in the workbench', () => {
  it('takes styles for the parts of its panels', async () => {
    await mountWorkbench(
      'gme-workbench::part(editor-zoom), gme-workbench::part(model-browser-row) { order: 7 }',
    );
    for (const selector of ['.zoom', '[role=treeitem]'])
      expect(getComputedStyle(await one(selector)).order, selector).to.equal('7');
  });

  it('connects a port to the nearest port of a box and a box to a port, but only moves a box to an edge', async () => {
    const { find } = await mountWorkbench();
    const editor = await one<GmeEditor>('gme-editor');
    const rect = (path: string) => editor.rectOf(find(`Works/${path}`))!;
    const sources = (path: string) => find(`Works/${path}`).connections.map(({ src }) => src!.target.name);
    const outOfSpare = centerOf(rect('Spare'));
    outOfSpare.x += centerOf(rect('Filter/out')).x - centerOf(rect('Filter')).x;
    await drag(outOfSpare, rect('Filter'));
    const before = rect('Buffer');
    await drag(before, rect('Filter/in'));
    expect([sources('Filter/in'), rect('Buffer').x]).to.eql([['Feed', 'out', 'Buffer'], before.x]);
    await drag(rect('Store'), { x: rect('Feed').x + 2, y: rect('Feed').bottom - 2 });
    expect([editor.project!.undoLabel, find('Works/Store').connections.length]).to.eql(['Move', 0]);
  });
});

describe('importing and merging', () => {
  /** The open project, and a version of it with one more pump and one renamed. */
  async function versions() {
    const page = await mountWorkbench();
    const other = readProject(writeProject(page.project, 'xme'), { paradigm: plantParadigm });
    other.find('Works')!.create('Pump', { name: 'Extra' });
    other.find('Works/Feed')!.name = 'Intake';
    return { ...page, other };
  }

  it('offers to merge a version of the open project, and shows what each way would do', async () => {
    const { project, other, find, root } = await versions();
    const { size } = project;
    await click(await one('button', 'Main menu'));
    willChoose(file('Site.xme', writeProject(other, 'xme')));
    await click(await menuItem('Import a project'));
    await one('dialog [role=status]', 'This adds 1 object.');
    await one('dialog li', 'Pump "Feed" keeps its name');
    expect(await accessibilityFaults(await one('dialog'))).to.eql([]);
    await click(await one('dialog label', 'Add'));
    await one('dialog [role=status]', `This adds ${size} objects.`);
    await click(await one('dialog label', 'Merge and overwrite'));
    await click(await one('dialog .primary'));
    await one('.toast', 'Added 1 object and changed 1.');
    expect([!!find('Works/Intake'), project.size]).to.eql([true, size + 1]);
    root.project!.undo();
    expect([!!find('Works/Feed'), project.size]).to.eql([true, size]);
  });

  it('merges the clipboard into the open model, and offers to overwrite what differs', async () => {
    const { workspace, other, find } = await versions();
    await click(await one('button', 'Main menu'));
    await menuItem('Import a project');
    await press('Escape');
    withPasted(workspace, copyText(other.find('Works')!.children), () =>
      workspace.commands.run('paste-merge'),
    );
    const overwrite = await one('.toast button', 'Overwrite');
    expect([workspace.selection.map(({ name }) => name), !!find('Works/Feed')]).to.eql([['Extra'], true]);
    await click(overwrite);
    await waitFor(() => find('Works/Intake'));
  });
});

describe('saving to a file on disk', () => {
  const original = Object.getOwnPropertyDescriptor(window, 'showSaveFilePicker');
  afterEach(() =>
    original
      ? Object.defineProperty(window, 'showSaveFilePicker', original)
      : Reflect.deleteProperty(window, 'showSaveFilePicker'),
  );

  it('downloads when the user does not allow writing a dropped file', async () => {
    const { root, workspace, project } = await mountWorkbench();
    const dropped = file('site.xme', writeProject(project, 'xme'));
    fileHandles.set(dropped, Promise.resolve({ requestPermission: async () => 'denied' } as never));
    project.markSaved();
    await root.openFiles([dropped]);
    const downloads: string[] = [];
    HTMLAnchorElement.prototype.click = function () {
      downloads.push(this.download);
    };
    await workspace.commands.run('save');
    Reflect.deleteProperty(HTMLAnchorElement.prototype, 'click');
    expect(downloads).to.eql(['site.xme']);
  });

  it('saves the text that is being typed on the diagram, and leaves the keys working', async () => {
    const { root, workspace, find } = await mountWorkbench();
    const saved: string[] = [];
    root.addEventListener('gme-save', (event) => (event.preventDefault(), saved.push(event.detail.text)));
    workspace.select([find('Works/Feed')]);
    await workspace.commands.run('rename');
    await one('.text-field');
    await typeText('Intake');
    await press('Control+s');
    expect(saved.map((text) => text.includes('Intake'))).to.eql([true]);
    await press('F2');
    await one('.text-field');
  });

  it('asks before it replaces a project that was edited while the next was read', async () => {
    const { root, project } = await mountWorkbench();
    const next = file('next.json', writeProject(createProject(plantParadigm), 'json'));
    next.arrayBuffer = () => ((project.name = 'Meanwhile'), Blob.prototype.arrayBuffer.call(next));
    project.markSaved();
    const opening = root.openFiles([next]);
    await click(await one('dialog button', 'Cancel'));
    await opening;
    expect([root.project === project, root.workspace.status.state]).to.eql([true, 'idle']);
  });

  it('asks again before closing if there were edits while the file was written', async () => {
    const { root, workspace, project } = await mountWorkbench();
    const stream = { write: () => (project.name = 'Meanwhile'), close() {} };
    const chosen = file('a.xme', '');
    const handle = { name: 'a.xme', createWritable: () => stream, getFile: async () => chosen };
    Object.assign(window, { showSaveFilePicker: async () => handle });
    await workspace.commands.run('save-to-file');
    project.name = 'Before';
    void workspace.commands.run('close-project');
    await click(await one('dialog button', 'Save'));
    await waitFor(() => all('dialog').some((each) => textOf(each).includes('Meanwhile')));
    expect(root.project === project).to.equal(true);
  });

  it("writes there from then on, asks before it overwrites another's change, and closes", async () => {
    // The browser's own picker cannot be reached, so it answers with a file of the origin's private disk.
    const handle = await (
      await navigator.storage.getDirectory()
    ).getFileHandle('site.json', { create: true });
    Object.assign(window, { showSaveFilePicker: async () => handle });
    const stored = async () => (await handle.getFile()).text();
    const { workspace, project, find, root } = await mountWorkbench();
    await workspace.commands.run('save-to-file');
    find('Works/Feed').name = 'Intake';
    await workspace.commands.run('save');
    expect([await stored(), project.modified]).to.eql([writeProject(project, 'json'), false]);

    const { lastModified } = await handle.getFile();
    while ((await handle.getFile()).lastModified === lastModified) {
      const stream = await handle.createWritable();
      await stream.write('theirs');
      await stream.close();
    }
    find('Works/Intake').name = 'Last';
    const closing = workspace.commands.run('close-project');
    await click(await one('dialog button', 'Save'));
    await one('dialog', 'Overwrite site.json?');
    await press('Escape');
    await closing;
    expect([await stored(), root.project === project, project.modified]).to.eql(['theirs', true, true]);
    void workspace.commands.run('close-project');
    await click(await one('dialog button', 'Discard'));
    await one('.welcome');
  });
});

describe('what the workbench remembers', () => {
  it('has the paradigms, icons and panes of the last visit, under its own name only', async () => {
    const name = `test ${Math.random()}`;
    const visit = async (remember = name) => {
      unmountAll();
      const workbench = mount(`<gme-workbench remember="${remember}"></gme-workbench>`).querySelector(
        'gme-workbench',
      )!;
      await workbench.updateComplete;
      return workbench;
    };
    const lamps = (version: string) =>
      defineParadigm({ name: 'Lamps', version, kinds: { Room: { contains: ['Room'] } } });
    const saved = file('home.xme', writeProject(createProject(lamps('1')), 'xme'));
    const first = await visit();
    await first.openFiles([
      saved,
      ...['1', '2'].map((each) => file('lamps.xmp', writeParadigm(lamps(each)))),
      file('room.svg', icon(5)),
    ]);
    await click(await one('.status-bar button', 'Details'));
    await click(await one('.status-bar button', 'Lamps 1'));
    await click(await one('dialog button', 'Make current'));
    await one('dialog small', 'Current · In use');

    const second = await visit();
    await second.openFiles([saved]);
    second.workspace.icons.get('room');
    await second.workspace.icons.settled();
    expect([second.project!.paradigmIsInferred, second.workspace.icons.get('room')?.width]).to.eql([
      false,
      5,
    ]);
    expect([all('gme-attribute-browser').length, all('.toast').length]).to.eql([0, 0]);
    const stranger = await visit(`${name}!`);
    await stranger.openFiles([saved]);
    expect(stranger.project!.paradigmIsInferred).to.equal(true);
  });
});

describe('two editors', () => {
  it("takes a drag from one diagram into the other, or onto a row of the tree, with GME's modifiers", async () => {
    const { workspace, find, project } = await mountWorkbench();
    const other = project.root.create('Skid', { name: 'Other' });
    await workspace.commands.run('open-beside', { objects: [other] });
    await workspace.commands.run('split-below');
    await one('.editors.below');
    const [first, second] = all<GmeEditor>('gme-editor');
    await first!.zoomToFit();
    const [feed, buffer] = [find('Works/Feed'), find('Works/Buffer')];
    const position = feed.position(first!.aspect!.name);
    await drag(first!.rectOf(feed)!, second!, { keys: ['Alt'] });
    expect([other.children[0]?.base === feed, feed.position(first!.aspect!.name)]).to.eql([true, position]);
    await drag(first!.rectOf(buffer)!, await one('[role=treeitem]', 'Other'));
    expect([buffer.parent!.name, all('.ghost').length]).to.eql(['Other', 0]);
  });

  it('opens a model to the side, follows the one in use, and keeps the tabs when they join', async () => {
    const { workspace, find } = await mountWorkbench();
    const models = () => all<GmeEditor>('gme-editor').map(({ model }) => model!.name);
    await click((await one<GmeEditor>('gme-editor')).rectOf(find('Works/Filter'))!, { button: 'right' });
    await click(await menuItem('Open to the side'));
    await waitFor(() => models().join() === 'Works,Filter' && workspace.model!.name === 'Filter');
    await click(await one('.model-tabs [role=tab]', 'Works'));
    expect(workspace.model!.name).to.equal('Works');
    await workspace.commands.run('split-beside');
    await waitFor(() => models().join() === 'Works');
    await click(await one('.model-tabs [role=tab]', 'Filter'), { button: 'right' });
    await click(await menuItem('Open to the side'));
    await waitFor(() => models().length === 2);
    await click(await one('.model-tabs [role=tab]', 'Works'), { button: 'right' });
    await click(await menuItem('Close other tabs'));
    await click(await one('.model-tabs .close'));
    await waitFor(() => models().join() === 'Filter' && workspace.view.tabs.length === 1);
  });
});

describe('help and scripts', () => {
  it("lists the keys on F1, with the host's", async () => {
    const { root, workspace } = await mountWorkbench();
    workspace.commands.add({ id: 'publish', label: 'Publish', keys: ['Alt+P'], run() {} });
    await click(await one('[role=treeitem]', 'Site'));
    await press('F1');
    expect(textOf((await one('.help dt', 'Publish')).nextElementSibling!)).to.equal('Alt+P');
    await one('.help dt', 'Auto layout');
    expect(await accessibilityFaults(root.shadowRoot!.querySelector('dialog')!)).to.eql([]);
  });

  it('runs a script from a file, and registers the interpreter that a module exports', async () => {
    const { root, workspace, project } = await mountWorkbench();
    await workspace.commands.run('toggle-console');
    await one('gme-console');
    expect(all('button').some(({ ariaLabel }) => ariaLabel?.startsWith('Load a script'))).to.equal(false);
    root.scripting = true;
    const load = async (name: string, source: string) => {
      willChoose(file(name, source));
      await click(await one('button', 'Load a script'));
    };
    await load('sign.js', 'project.author = "Script";\nproject.version = "2";');
    await waitFor(() => project.version === '2');
    await load('none.js', 'export const answer = 42;');
    await one('.message.error', 'Error The file exports no interpreter');
    await load(
      'stamp.js',
      'export default { name: "Stamp", run({ project }) { project.comment = "Stamped"; } };',
    );
    await one('.message', 'Information Registered Stamp');
    await workspace.commands.run('interpret:Stamp');
    expect(project.comment).to.equal('Stamped');
  });
});
