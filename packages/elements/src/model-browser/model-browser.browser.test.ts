import { attachLibrary, createProject, writeProject, type Project } from '@gme/core';
import { expect } from 'chai';
import { createSynthesizerProject, stateMachine } from '../../../../demo/samples/index.js';
import {
  click,
  doubleClick,
  drag,
  nextFrame,
  press,
  setViewport,
  tap,
  typeText,
  waitFor,
} from '../../../../tests/support/browser.js';
import type { GmeModelBrowser } from '../index.js';
import {
  accessibilityFaults,
  all,
  focused,
  menuItem,
  mountProject,
  one,
  textOf,
  unmountAll,
} from '../testing/page.js';

const ALONE = '<gme-model-browser style="width:300px;height:760px"></gme-model-browser>';
const WITH_EDITOR =
  '<gme-project><gme-model-browser></gme-model-browser><gme-editor></gme-editor></gme-project>';

const names = () => all('[role=treeitem] .label').map(textOf);
const row = (name: string) =>
  waitFor(() => all('[role=treeitem] .label').find((each) => textOf(each) === name));
const keys = async (...chords: string[]) => {
  for (const chord of chords) await press(chord);
};

before(() => setViewport({ width: 1300, height: 800 }));
afterEach(unmountAll);

describe('the model browser', () => {
  it('shows containment with folders first, marks instances, and follows edits and the selection', async () => {
    const { root, workspace, find } = await mountProject(ALONE);
    expect(names().slice(0, 5)).to.eql(['Studio', 'Building blocks', 'Synthesizer', 'Bass', 'Bass tone']);
    expect((await row('Bass')).parentElement!.getAttribute('aria-description')).to.equal('System, Instance');
    find('Synthesizer/Warmth').name = 'Air';
    await row('Air');
    expect(names()[3]).to.equal('Air');
    workspace.select([find('Synthesizer/Echo/Tape')]);
    expect((await row('Tape')).parentElement!.ariaSelected).to.equal('true');
    expect(await accessibilityFaults(root)).to.eql([]);
  });

  it('filters, sorts, and shows connections on request', async () => {
    const { root } = await mountProject<GmeModelBrowser>(ALONE);
    await click(await one('button', 'Sort and show'));
    await click(await menuItem('Sort by creation'));
    expect(names().slice(3, 6)).to.eql(['Lead', 'Bass', 'Vibrato']);
    await click(await one('button', 'Sort and show'));
    await click(await menuItem('Show connections'));
    await row('Signal');
    await click(await one('input', 'Filter'));
    await typeText('tape');
    expect(names()).to.eql(['Studio', 'Synthesizer', 'Echo', 'Tape']);
    root.filter = 'nothing like it';
    await one('.empty', 'Nothing');
  });

  it('selects with Ctrl and Shift, opens a model, and shows anything else in its parent', async () => {
    const { workspace, find } = await mountProject(WITH_EDITOR);
    await click(await row('Bus'));
    await click(await row('Lead'), { keys: ['Shift'] });
    await click(await row('Echo'), { keys: ['Control'] });
    expect(workspace.selection.map(({ name }) => name)).to.eql(['Bus', 'Effects core', 'Lead']);
    await doubleClick(await row('Echo'));
    expect(workspace.model).to.equal(find('Synthesizer/Echo'));
    await doubleClick(await row('Voice core'));
    expect([workspace.model!.name, workspace.aspect!.name]).to.eql(['Synthesizer', 'Deployment']);
  });

  it('moves, expands, finds, renames, deletes and undoes by keyboard', async () => {
    const { workspace, project } = await mountProject(WITH_EDITOR);
    await click(await row('Studio'));
    await keys('ArrowDown', 'ArrowRight', 'ArrowRight', '*');
    await row('Blend');
    await typeText('sub');
    expect(workspace.selection[0]!.path).to.equal('Building blocks/Voice/Sub');
    await keys('End', 'F2');
    await typeText('Glow');
    await press('Enter');
    expect([workspace.selection[0]!.name, focused().role]).to.eql(['Glow', 'tree']);
    await press('Delete');
    await waitFor(() => !project.find('Synthesizer/Glow'));
    await keys('Control+z', 'Control+z');
    await row('Warmth');
  });

  it('inserts from the menu and goes on to the name', async () => {
    const { project } = await mountProject(ALONE);
    await click(await row('Building blocks'), { button: 'right' });
    await click(await menuItem('Insert'));
    await click(await menuItem('System'));
    await waitFor(() => focused().localName === 'input');
    await typeText('Chorus');
    await press('Enter');
    expect(project.find('Building blocks/Chorus')!.kind.name).to.equal('System');
  });

  it('opens the menu by key and by touch', async () => {
    const { find } = await mountProject(ALONE);
    await click(await row('Echo'));
    await press('Shift+F10');
    await click(await menuItem('Read-only'));
    expect(find('Synthesizer/Echo/Tape').readOnly).to.equal(true);
    await tap(await row('Bus'));
    await tap(await one('.row.active .actions-button'));
    await tap(await menuItem('Read-only'));
    await waitFor(() => find('Synthesizer/Bus').readOnly);
  });

  for (const [operation, modifiers, check] of [
    ['moves', [], (made, source) => made === source],
    ['copies', ['Control'], (made, source) => made !== source && !made.base && made.kind === source.kind],
    ['refers', ['Control', 'Shift'], (made, source) => made.target === source],
    ['makes an instance', ['Alt'], (made, source) => made.base === source && made.isInstance],
    ['makes a subtype', ['Alt', 'Shift'], (made, source) => made.base === source && made.isSubtype],
  ] as [string, string[], (made: any, source: any) => boolean][]) {
    it(`${operation} by dragging with ${modifiers.join('+') || 'no key'}`, async () => {
      const { workspace, find } = await mountProject(ALONE);
      const source = find('Synthesizer/Master');
      await drag(await row('Master'), await row('Echo'), { keys: modifiers });
      const [made] = workspace.selection;
      expect([made!.parent!.name, check(made, source)]).to.eql(['Echo', true]);
    });
  }

  it('says why a drop is refused, redirects a reference, and asks after a right drag', async () => {
    const { project, find } = await mountProject(ALONE);
    await drag(await row('Master'), await row('Lead'), {
      beforeDrop: async () => expect(textOf(await one('.refused'))).to.contain('instance'),
    });
    expect(project.canUndo).to.equal(false);
    await drag(await row('Master'), await row('Bass tone'));
    expect(find('Synthesizer/Bass tone').target!.name).to.equal('Master');
    await drag(await row('Master'), await row('Echo'), { button: 'right' });
    await click(await menuItem('Copy into Echo'));
    expect(find('Synthesizer/Echo/Master').kind.name).to.equal('Gain');
  });

  it('hands a drag to the editor, with its place and operation', async () => {
    const { root, workspace, find } = await mountProject(WITH_EDITOR);
    const drops: unknown[] = [];
    root.querySelector('gme-editor')!.dropTarget = {
      over: () => ({}),
      leave() {},
      drop: (drag) => drops.push(drag),
    };
    workspace.select([find('Building blocks/Voice')]);
    await drag(await row('Voice'), { x: 400, y: 700 }, { keys: ['Alt'] });
    const payload = { type: 'objects', objects: workspace.selection };
    expect(drops).to.eql([{ payload, x: 400, y: 700, operation: 'instance', ask: false }]);
  });

  it("shows the selection's family, and what the paradigm permits", async () => {
    await mountProject(ALONE);
    await click(await row('Lead'));
    await click(await one('[role=tab]', 'Inheritance'));
    expect(names()).to.eql(['Voice', 'Bass', 'Lead']);
    await click(await one('[role=tab]', 'Meta'));
    await doubleClick(await row('System'));
    await row('Oscillator');
  });

  it('marks a library, refuses to rename in it, and detaches it', async () => {
    const { project, workspace } = await mountProject(ALONE);
    const library = attachLibrary(project.root, writeProject(createSynthesizerProject(), 'xme'), 'parts.xme');
    workspace.select([library.find('Building blocks/Voice')!]);
    await click(await row('Voice'));
    await press('F2');
    expect(textOf(await one('.toast'))).to.contain('library');
    await click(await row(library.name), { button: 'right' });
    await click(await menuItem('Make an ordinary folder'));
    expect(library.library).to.equal(undefined);
  });

  it('offers no edit in a viewer', async () => {
    const { root, project } = await mountProject(ALONE);
    root.readonly = true;
    await drag(await row('Master'), await row('Echo'));
    await click(await row('Echo'));
    await keys('F2', 'Delete', 'Shift+F10');
    await menuItem('Open');
    expect([
      project.canUndo,
      all('.menu-item')
        .map(textOf)
        .filter((label) => /Insert|Rename|Delete|Read-only|Cut|Paste/.test(label)),
    ]).to.eql([false, []]);
  });

  it('draws only the rows in view of a long list', async () => {
    const project: Project = createProject(stateMachine);
    const machine = project.root.create('Machine');
    project.transact('Fill', () => {
      for (let index = 0; index < 5000; index++) machine.create('State', { name: `S${index}` });
    });
    const { workspace } = await mountProject(ALONE, project);
    workspace.select([machine.find('S2500')!]);
    await row('S2501');
    expect(names().length).to.be.below(60);
    (await one('.list')).scrollTop = 1e9;
    await row('S4999');
    await nextFrame();
    expect(names().length).to.be.below(60);
  });
});
