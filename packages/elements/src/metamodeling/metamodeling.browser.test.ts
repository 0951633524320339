import { createProject, defineParadigm, readParadigm, writeProject } from '@gme/core';
import { compileMetamodel, createMetamodel } from '@gme/core/metamodel';
import { expect } from 'chai';
import { createNetworkMetamodel, createOfficeProject } from '../../../../demo/samples/network.js';
import {
  click,
  drag,
  hover,
  nextFrame,
  press,
  setViewport,
  typeText,
  waitFor,
} from '../../../../tests/support/browser.js';
import { eastHandle, helpers } from '../../../../tests/support/editor.js';
import { Sheet } from '../../../core/src/metamodel/testing/sheet.js';
import { followMetamodel } from '../index.js';
import {
  accessibilityFaults,
  addressOf,
  all,
  menuItem,
  mount,
  mountProject,
  one,
  part,
  textOf,
  unmountAll,
} from '../testing/page.js';
import { createPlantMetamodel } from './testing/plant.js';

const SIDE = `<gme-project style="height:430px">
  <gme-toolbar></gme-toolbar><gme-part-browser></gme-part-browser><gme-editor></gme-editor>
  <gme-attribute-browser></gme-attribute-browser>
</gme-project>`;

/** One side of the page, and what a user does there. */
async function side(root) {
  await root.ready;
  const editor = root.querySelector('gme-editor');
  const view = () => helpers(editor);
  const part = async (label) => {
    const labels = () => all('.part > [dir]', root);
    const button = (await waitFor(() => labels().find((each) => textOf(each) === label))).parentElement;
    button.scrollIntoView({ block: 'nearest' });
    return button;
  };
  const field = async (label) => {
    const control = (await one<HTMLLabelElement>('.field > label', label, root)).control;
    control.scrollIntoView({ block: 'nearest' });
    return control;
  };
  const fill = async (label, value) => {
    await click(await field(label));
    await press('Control+a');
    await typeText(value);
    await press('Enter');
  };
  return {
    root,
    editor,
    part,
    field,
    fill,
    parts: () => all('.part > [dir]', root).map(textOf),
    badges: () => all('.badge', editor).map((badge) => badge.dataset.tip),
    async select(name) {
      await editor.showObject(view().get(name));
      await click(view().rect(name));
    },
    async add(label, name, x, y) {
      await drag(await part(label), view().spot(x, y));
      await fill('Name', name);
    },
    async connect(from, to) {
      await hover(view().rect(from));
      await drag(eastHandle(view().rect(from)), view().rect(to));
    },
    async shortcut(label, name, more = '') {
      await click(await waitFor(() => all('button', root).find((button) => textOf(button) === 'Add')));
      await click(await menuItem(label));
      await one('dialog input');
      await typeText(name);
      if (more) await press('Tab').then(() => typeText(more));
      await press('Enter');
      await waitFor(() => root.project.find(`Sheet/${name}`));
    },
  };
}

let language;

async function sideBySide(metamodel, model?) {
  const [left, right] = mount(SIDE + SIDE).children as any;
  left.project = metamodel;
  right.project = model;
  language = await followMetamodel(right, metamodel);
  return [await side(left), await side(right)];
}

function network() {
  const metamodel = createNetworkMetamodel();
  return sideBySide(metamodel, createOfficeProject(compileMetamodel(metamodel).paradigm!));
}

const rows = () => all('[role=option]').map(textOf);

/** The next file that the page hands to the user. */
async function downloadOf(act): Promise<[name: string, text: string]> {
  const original = HTMLAnchorElement.prototype.click;
  let file;
  HTMLAnchorElement.prototype.click = function () {
    file = fetch(this.href).then(async (response) => [this.download, await response.text()]);
  };
  try {
    await act();
    return await waitFor(() => file);
  } finally {
    HTMLAnchorElement.prototype.click = original;
  }
}

describe('metamodeling', function () {
  this.timeout(90_000);
  before(() => setViewport({ width: 1300, height: 900 }));
  afterEach(() => {
    language?.dispose();
    language = undefined;
    unmountAll();
  });

  // These are the steps of docs/metamodel-tutorial.md.
  it('draws a language from nothing, and builds a model in it', async () => {
    const [meta, model] = await sideBySide(createMetamodel('MyLanguage'));
    await meta.add('Model', 'Machine', 160, 50);
    await meta.add('Atom', 'State', 160, 170);
    await meta.connect('State', 'Machine');

    await click(await model.part('Machine'));
    await waitFor(() => model.editor.model.kind.name === 'Machine');
    await model.add('State', 'Idle', 120, 120);
    await model.add('State', 'Running', 380, 120);

    await meta.select('State');
    await meta.shortcut('Connection', 'Transition');
    await model.connect('Idle', 'Running');

    await meta.select('Transition');
    await meta.shortcut('Attribute', 'event');
    await model.fill('event', 'start');

    await meta.shortcut('Constraint', 'HasEvent', 'A transition needs an event.');
    await click(await one('.cm-content'));
    await press('Control+a');
    await typeText('self.evnt.size() > 0');
    expect(textOf(await one('.cm-lintRange-error'))).to.equal('evnt');
    await press('Control+a');
    await typeText('self.event.size() > 0');
    await press('Control+Enter');

    await model.connect('Running', 'Idle');
    await waitFor(() => model.badges().length === 1);
    await model.fill('event', 'stop');
    await waitFor(() => model.badges().length === 0);

    await meta.select('State');
    await meta.fill('Name', 'Mode');
    await model.part('Mode');

    const { project } = model.root;
    const transitions = project
      .objectsOfKind('Transition')
      .map((line) => [line.src.target.name, line.get('event'), line.dst.target.name]);
    expect(transitions).to.have.deep.members([
      ['Idle', 'start', 'Running'],
      ['Running', 'stop', 'Idle'],
    ]);
    expect(project.objectsOfKind('Mode')).to.have.length(2);
    expect([project.problems, language.compilation.diagnostics]).to.deep.equal([[], []]);
  });

  it('keeps the view through a rename, and flags what a removed kind leaves behind', async () => {
    const [meta, model] = await network();
    model.editor.zoom = 0.75;
    await model.select('Laptop');
    const before = helpers(model.editor).rect('Gateway').toJSON();
    meta.root.project.find('Sheet/address').name = 'ip';
    await model.root.ready;
    expect(model.root.workspace.selection.map((object) => object.get('ip'))).to.deep.equal(['10.0.0.2']);
    expect(helpers(model.editor).rect('Gateway').toJSON()).to.deep.equal(before);
    meta.root.project.undo();

    meta.root.project.find('Sheet/Router').delete();
    await waitFor(() => model.badges().some((tip) => tip.includes('Router')));
    expect(model.parts()).to.deep.equal(['Host']);
    expect(helpers(model.editor).rect('Gateway')).not.to.equal(null);
    meta.root.project.undo();
    await waitFor(() => model.badges().length === 0);
  });

  it('leaves the last good language in force, and says so on both sides', async () => {
    const [meta, model] = await network();
    model.root.id = 'model';
    const problems = mount('<gme-problems for="model" style="height:120px"></gme-problems>');
    const { project } = model.root;
    await meta.select('Router');
    await meta.fill('Name', 'Host');
    await waitFor(() => meta.badges().some((tip) => tip.includes('is also the name of')));
    expect(meta.badges()).to.have.length(1);
    await one('.label', 'The last good language stays in force', problems);
    expect(model.root.project).to.equal(project);
    await meta.fill('Name', 'Switch');
    await model.part('Switch');
    await waitFor(() => rows().length === 0);
  });

  it('lists compile errors and faulty constraints, reveals their objects, and forgets them with the project', async () => {
    const { root, workspace, find } = await mountProject(
      '<gme-project><gme-editor></gme-editor><gme-attribute-browser></gme-attribute-browser><gme-problems></gme-problems></gme-project>',
      createNetworkMetamodel(),
    );
    expect(rows()).to.deep.equal([]);
    find('Sheet').create('Atom');
    expect(find('Sheet').create('Atom').name).to.equal('Atom2');
    const text = find('Sheet/HasAddress').get('ConstraintEqn');
    find('Sheet/address').name = 'ip';
    await one('.toast', 'The new name is also in 2 constraints and labels');
    find('Sheet/HasAddress').set('ConstraintEqn', text);
    await click(await one('.label', '"HasAddress" cannot run'));
    await waitFor(() => workspace.selection[0] === find('Sheet/HasAddress'));
    expect([workspace.aspect!.name, rows().length]).to.deep.equal(['Constraints', 3]);

    // The open field follows the language, and what is typed in it outlives the selection.
    await one('.cm-lintRange-error');
    find('Sheet/ip').name = 'address';
    await waitFor(() => all('.cm-lintRange-error').length === 0);
    await click(await one('.cm-content'));
    await press('Control+a');
    await typeText('true');
    find('Sheet/Router').name = 'Switch';
    await nextFrame();
    workspace.select([]);
    await waitFor(() => find('Sheet/HasAddress').get('ConstraintEqn') === 'true');

    root.project = createProject(defineParadigm({ name: 'Other', kinds: { Thing: {} } }));
    await waitFor(() => rows().length === 0);
    expect(workspace.commands.get('download-paradigm')).to.equal(undefined);
  });

  it('lists the errors of a metamodel that is given as the paradigm, and not its warnings', async () => {
    const metamodel = createNetworkMetamodel();
    metamodel.find('Sheet')!.create('Atom', { name: 'Unused' });
    metamodel
      .find('Sheet')!
      .create('Constraint', { name: 'Loose', attributes: { ConstraintDescription: 'x' } });
    const address = addressOf(writeProject(metamodel, 'xme'));
    mount(`<gme-problems paradigm="${address}" style="height:300px"></gme-problems>`);
    await click(await one('.label', 'The Constraint "Loose" has no'));
    expect(rows().join()).not.to.contain('Unused');
    expect(textOf(await one('.why'))).to.contain('Networks/Sheet/Loose');
  });

  it('edits the choices in the language panel, keeps them through renames, and downloads the result', async () => {
    const { root, find } = await mountProject(
      '<gme-language style="height:600px"></gme-language>',
      createPlantMetamodel(),
    );
    await click(await one('button', 'Move Timing up'));
    await click(await one('input', 'Unit is primary in Timing'));
    (await one('select', 'Ports of Unit in Flow')).focus();
    await typeText('Timing');
    (await one('select', 'Name of')).focus();
    await typeText('Pump');
    await click(await one('input', 'Namespace'));
    await typeText('plant');
    await press('Enter');
    find('Sheet/Unit').name = 'Cell';
    find('Sheet/Timing').name = 'Schedule';
    await one('input', 'plant::Cell is primary in Schedule');
    expect(await accessibilityFaults(root)).to.deep.equal([]);

    const [name, content] = await downloadOf(async () => click(await one('button', 'Download')));
    const paradigm = readParadigm(content);
    const parts = paradigm.kind('plant::Cell')!.aspects.map((aspect) => {
      const { primary, kindAspect } = aspect.part('plant::Cell')!;
      return [aspect.name, primary, kindAspect];
    });
    expect(name).to.equal('Plant.xmp');
    expect(parts).to.deep.equal([
      ['Schedule', false, undefined],
      ['Flow', true, 'Schedule'],
    ]);
    expect(paradigm.kind('plant::Pump')).not.to.equal(undefined);
  });

  it('derives classes and adds aspects by command, one undo step each, without overlaps', async () => {
    const [meta, model] = await network();
    const { project } = meta.root;
    await meta.select('Device');
    await meta.shortcut('Derived class', 'Printer');
    await model.part('Printer');
    await meta.select('Network');
    await meta.shortcut('Aspect', 'Cabling');
    await meta.select('Network');
    await meta.shortcut('Contained class', 'Rack');
    await model.part('Rack');
    expect([model.editor.aspect.name, language.compilation.diagnostics]).to.deep.equal(['Cabling', []]);
    expect(project.objectsOfKind('Inheritance')).to.have.length(1);
    await meta.editor.open(meta.editor.model, 'All');
    const boxes = meta.editor.model.children
      .filter(({ metaKind }) => metaKind !== 'connection')
      .map((each) => meta.editor.rectOf(each));
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).to.deep.equal([]);
    for (let step = 0; step < 3; step++) project.undo();
    expect(project.canUndo).to.equal(false);
  });

  it('takes a metamodel that is dropped with a project as its language', async () => {
    const metamodel = createNetworkMetamodel();
    const model = createOfficeProject(compileMetamodel(metamodel).paradigm!);
    for (const format of ['xme', 'json'] as const) {
      const workbench = mount('<gme-workbench></gme-workbench>').firstElementChild as any;
      const dataTransfer = new DataTransfer();
      for (const project of [metamodel, model])
        dataTransfer.items.add(new File([writeProject(project, format)], `${project.name}.${format}`));
      (await one('.welcome')).dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
      const { name, paradigmIsInferred } = await waitFor(() => workbench.project);
      expect([name, paradigmIsInferred]).to.deep.equal(['Office', false]);
      unmountAll();
    }
  });

  it('interprets a changed metamodel in the workbench, and carries an old project over its renames', async () => {
    const metamodel = createNetworkMetamodel();
    const model = createOfficeProject(compileMetamodel(metamodel).paradigm!);
    const [language, office] = [metamodel, model].map(
      (project) => new File([writeProject(project, 'xme')], `${project.name}.xme`),
    );
    const { name } = model.root.children[0]!.kind;
    const workbench = mount('<gme-workbench style="height:800px"></gme-workbench>').firstElementChild as any;
    await workbench.openFiles([language, office]);
    await workbench.openFiles([language]);
    await click(await one('.status-bar button', 'Language'));
    workbench.project.objectsOfKind('Model').find((each) => each.name === name).name = 'Renamed';
    workbench.project.markSaved();
    await click(await one('button', 'Interpret the metamodel'));
    await one('.toast', 'This is now the current version');
    await workbench.openFiles([office]);
    await click(await one('.toast button', 'Upgrade'));
    await one('.upgrade li', `The kind ${name} becomes Renamed`);
    await click(await one('.dialog .primary'));
    await waitFor(() => workbench.project.objectsOfKind('Renamed').length > 0);
    expect([workbench.project.problems, (await one('.status-bar')).textContent.includes('Language')]).to.eql([
      [],
      false,
    ]);
  });

  it('shows a contained class in the aspects that its model inherits from another sheet', async () => {
    const s = new Sheet();
    const base = s.model('Base');
    s.aspect('Flow', [base], []);
    const other = s.project.root.create('ParadigmSheet');
    const [proxy, operator] = [other.create('ModelProxy', { target: base }), other.create('Inheritance')];
    const heir = other.create('Model', { name: 'Heir' });
    other.connect(proxy, operator, { role: 'BaseInheritance' });
    other.connect(operator, heir, { role: 'DerivedInheritance' });
    const { workspace } = await mountProject(SIDE, s.project);
    await workspace.reveal(heir);
    await waitFor(() => workspace.commands.canRun('add-contained-class'));
    const adding = workspace.commands.run('add-contained-class');
    await one('dialog input');
    await press('Enter');
    await adding;
    expect(
      s.paradigm
        .kind('Heir')!
        .aspect('Flow')!
        .parts.map(({ role }) => role.name),
    ).to.eql(['Part']);
  });

  it('starts a metamodel in the workbench, and then a project in its language', async () => {
    const workbench = mount('<gme-workbench style="height:800px"></gme-workbench>').firstElementChild as any;
    await click(await one('button', 'New metamodel'));
    await one('dialog input');
    await typeText('Rooms');
    await press('Enter');
    const model = await part('Model');
    model.scrollIntoView({ block: 'center' });
    await click(model);
    await click(await one('button', 'Language'));
    await one('small', '1 kind');
    await click(await one('button', 'Main menu'));
    await click(await menuItem('New project in this language'));
    await click(await one('button', 'Discard'));
    await waitFor(() => workbench.project.paradigm.name === 'Rooms');
    expect(workbench.project.paradigm.root.childKinds.map(({ name }) => name)).to.deep.equal(['Model']);
  });
});
