import { createProject, writeParadigm, writeProject } from '@gme/core';
import { expect } from 'chai';
import { centerOf, click, drag, setViewport, waitFor } from '../../../../tests/support/browser.js';
import { createPlant, plantParadigm } from '../editor/testing/plant.js';
import type { GmeEditor, GmeWorkbench } from '../index.js';
import { all, focused, menuItem, mountProject, one, textOf, unmountAll } from '../testing/page.js';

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
    await click(await one('[role=treeitem]', 'Site'), { button: 'right' });
    expect((await menuItem('Delete')).ariaDisabled).to.equal('true');
    willChoose(file('Stock.xme', writeProject(stock, 'xme')));
    await click(await menuItem('Attach a library'));
    const feed = await waitFor(() => project.find('Stock.xme/Works/Feed'));
    stock.find('Works/Feed')!.name = 'Intake';
    await click(await one('[role=treeitem]', 'Stock.xme'), { button: 'right' });
    willChoose(file('Stock.xme', writeProject(stock, 'xme')));
    await click(await menuItem('Refresh'));
    await one('.toast', 'Refreshed Stock.xme: 0 added, 1 changed');
    expect(feed.name).to.equal('Intake');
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
