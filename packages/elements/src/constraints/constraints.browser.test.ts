import { expect } from 'chai';
import {
  click,
  drag,
  hasLoaded,
  press,
  queryAllDeep,
  resetMouse,
  setViewport,
  typeText,
  waitFor,
} from '../../../../tests/support/browser.js';
import { constraintsOf, setProblems } from '../index.js';
import { accessibilityFaults } from '../testing/page.js';
import { createWaterworks, waterParadigm } from './testing/waterworks.js';

const PAGE =
  '<gme-editor></gme-editor><gme-attribute-browser></gme-attribute-browser><gme-problems></gme-problems>';
const BROWSER = '<gme-constraint-browser></gme-constraint-browser>';

const all = (selector: string) => queryAllDeep(document.body, selector);
const wordsOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
const find = (selector: string, words = '') =>
  waitFor(() => all(selector).find((each) => wordsOf(each).includes(words)));

function attach(content: string, project = createWaterworks()) {
  const page = Object.assign(document.createElement('gme-project'), { innerHTML: content });
  page.style.height = '640px';
  page.querySelector<HTMLElement>('gme-constraint-browser')?.style.setProperty('height', '640px');
  document.body.append(page);
  page.project = project;
  const get = (name: string) => project.find(`Hillside/${name}`)!;
  return { page, project, get, workspace: page.workspace, editor: page.querySelector('gme-editor')! };
}

async function mount(content: string, project?) {
  const mounted = attach(content, project);
  await mounted.page.ready;
  await constraintsOf(mounted.workspace).live?.settled();
  return mounted;
}

/** A toast slides into place before it can be hit. */
async function answerToast(label: string) {
  const button = await find('.toast button', label);
  await Promise.all(button.parentElement!.getAnimations().map(({ finished }) => finished));
  await click(button);
}

async function enter(field: Element, value: string) {
  await click(field);
  await press('Control+a');
  await typeText(value);
}

async function expectAccessible(tag: string) {
  expect(await accessibilityFaults(document.querySelector(tag)!)).to.eql([]);
}

before(() => setViewport({ width: 1100, height: 680 }));
afterEach(() => all('gme-project').forEach((page) => page.remove()));
after(() => resetMouse());

// These come first, in this order, since what a page has loaded stays loaded.
describe('loading on demand', () => {
  it('loads nothing for a language without constraints, and no parser for functions', async () => {
    await mount('<gme-editor></gme-editor>', createWaterworks(waterParadigm({})));
    expect(hasLoaded('ocl/src/')).to.equal(false);
    const low = { check: (self) => self.get('level') < 200, on: ['attribute'], priority: 1 };
    const { get } = await mount(
      '<gme-editor></gme-editor>',
      createWaterworks(waterParadigm({ Tank: { low } })),
    );
    expect(() => get('Tower').set('level', 200)).to.throw('Tower');
    expect([hasLoaded('ocl/src/manager'), hasLoaded('chevrotain')]).to.eql([true, false]);
  });

  it('reports an edit made before OCL arrived, and guards all after ready', async () => {
    const { page, get } = attach('<gme-editor></gme-editor>');
    get('Spare').set('level', -5);
    await page.ready;
    expect(() => get('Tower').set('level', -1)).to.throw('A level cannot be negative.');
    await answerToast('Undo');
    expect([get('Spare').get('level'), hasLoaded('chevrotain'), hasLoaded('codemirror')]).to.eql([
      0,
      true,
      false,
    ]);
  });
});

describe('enforcement', () => {
  async function setLevel({ editor, get }, value: string) {
    await click(editor.rectOf(get('Reservoir')));
    await enter(await waitFor(() => all('input').find((input: any) => input.value === '40')), value);
    await press('Enter');
  }

  it('rolls back a critical violation and says why', async () => {
    const mounted = await mount(PAGE);
    await setLevel(mounted, '-3');
    await find('[role=alert], .toast', 'A level cannot be negative.');
    expect([mounted.get('Reservoir').get('level'), mounted.project.canUndo]).to.eql([40, false]);
  });

  it('keeps a lesser one with a badge, and offers to undo it', async () => {
    const mounted = await mount(PAGE);
    const badges = () => all('.badge').map((badge) => badge.dataset.tip);
    await waitFor(() => badges().length === 2);
    await setLevel(mounted, '500');
    await find('.toast', 'Reservoir: The tank overflows.');
    await waitFor(() => badges().filter((tip) => tip === 'The tank overflows.').length === 2);
    await answerToast('Undo');
    await waitFor(() => badges().length === 2);
    expect(mounted.get('Reservoir').get('level')).to.equal(40);
  });

  it('does not undo a later edit from an old notice', async () => {
    const { get } = await mount(PAGE);
    get('Reservoir').set('level', 500);
    const lift = get('Lift');
    lift.name = 'Later';
    await answerToast('Undo');
    await find('.toast', 'has changed since');
    expect([lift.name, get('Reservoir').get('level')]).to.eql(['Later', 500]);
  });

  it("follows the host's policy, and stops once the elements are gone", async () => {
    const { page, workspace, get } = await mount(PAGE);
    constraintsOf(workspace).policy = () => 'abort';
    expect(() => get('Reservoir').set('level', 500)).to.throw('overflows');
    page.remove();
    get('Reservoir').set('level', -1);
    expect(get('Reservoir').get('level')).to.equal(-1);
  });

  it('checks a model when it is closed', async () => {
    const { editor, project } = await mount(PAGE);
    await editor.open(project.root);
    await find('.toast', 'Hillside: Every tank keeps a quarter');
  });
});

describe('<gme-problems>', () => {
  const rows = () => all('[part=row]').map((row) => wordsOf(row.querySelector('.label')));

  it('lists the worst first, and follows edits and undo', async () => {
    const { project, editor, get } = await mount(PAGE);
    await waitFor(() => rows().length === 3);
    expect(rows()[0]).to.equal('A running pump needs a source.');
    project.find('Hillside')!.connect(get('Spare'), get('Booster'));
    await waitFor(() => rows().length === 2);
    await click(editor.rectOf(get('Lift'))!);
    await press('Control+z');
    await waitFor(() => rows().length === 3);
  });

  it('reveals and rings the object, says why, and leads to the culprits', async () => {
    const { workspace, editor, get, project } = await mount(PAGE);
    const surrounds = (object) => {
      const [ring, box] = [all('.ring path')[0]?.getBoundingClientRect(), editor.rectOf(object)!];
      return ring && ring.left < box.left && ring.right > box.right && ring.width < box.width * 2 + 60;
    };
    await editor.open(project.root);
    await click(await find('[part=row]', 'needs a source'));
    await waitFor(() => editor.model === get('Booster').parent && surrounds(get('Booster')));
    expect(wordsOf(await find('[part=details]'))).to.include('sources->notEmpty() is false');
    await expectAccessible('gme-problems');
    editor.zoom = 2;
    await waitFor(() => surrounds(get('Booster')));
    editor.zoom = 1;

    await click(await find('[part=row]', 'quarter in reserve'));
    await click(await find('[part=details] .links .link', 'Spare'));
    await waitFor(() => workspace.isSelected(get('Spare')) && surrounds(get('Spare')));
    await drag(editor.rectOf(get('Lift'))!, editor.rectOf(get('Lift'))!);
    await waitFor(() => all('.ring').length === 0);
    expect([document.head.querySelector('style'), '__rno_kf_s' in window]).to.eql([null, false]);
  });

  it('works by keyboard, filters, and lists other sources as text', async () => {
    const { workspace, get } = await mount(
      PAGE,
      createWaterworks(waterParadigm({ Tank: { Misspelt: 'levle > 0' } })),
    );
    setProblems(workspace, 'Survey', [{ severity: 'error', message: '<b>Rusty</b>', object: get('Tower') }]);
    await waitFor(() => rows().length === 2);
    all('gme-problems')[0].shadowRoot!.querySelector<HTMLElement>('.list')!.focus();
    for (const key of ['ArrowDown', 'Enter']) await press(key);
    await waitFor(() => workspace.isSelected(get('Tower')));
    await press('ArrowDown');
    await find('[part=details]', "Did you mean 'level'?");
    await enter(await find('[part=bar] input'), 'tower');
    await waitFor(() => rows().join() === '<b>Rusty</b>');
  });

  it('checks on demand, and narrows to a checked object', async () => {
    const { workspace, get } = await mount(PAGE);
    await click(await find('button', 'Check all'));
    await find('.toast', 'Booster: A running pump needs a source. (and 2 more)');
    await workspace.commands.run('check', { objects: [get('Lift')] });
    await find('.toast', 'No violations in 1 check.');
    await workspace.commands.run('check', { objects: [get('Tower')] });
    await waitFor(() => rows().join() === 'The tank overflows.');
    await click(await find('.chip'));
    await waitFor(() => rows().length === 3);
  });

  it('cancels a long check', async () => {
    let isSlow = false;
    const slow = () => {
      for (const end = performance.now() + 20; isSlow && performance.now() < end;);
      return true;
    };
    const project = createWaterworks(waterParadigm({ Tank: { slow } }));
    for (let count = 0; count < 1000; count++) project.root.create('Works').create('Tank');
    await mount('<gme-problems></gme-problems>', project);
    isSlow = true;
    await click(await find('button', 'Check all'));
    await find('progress');
    await click(await find('[part=bar] button', 'Cancel'));
    await find('.toast', 'The check was cancelled.');
  });
});

describe('<gme-constraint-browser>', () => {
  it('writes a constraint with completion and errors as you type, and enforces it', async () => {
    const { workspace, project, get } = await mount(BROWSER, createWaterworks(waterParadigm({})));
    workspace.select([get('Lift')]);
    await click(await find('.empty button', 'New constraint'));
    await waitFor(() => all('input[name=name]:focus')[0]);
    await typeText('Gentle');
    await click(await find('.cm-content'));
    await typeText('self.ra');
    // The list waits off screen until it is measured, and is redrawn as the word grows.
    const option = () => all('.cm-tooltip-autocomplete li')[0];
    await waitFor(() => option()?.getBoundingClientRect().top > 0 && wordsOf(option()).startsWith('rate'));
    await click(option());
    await typeText(' < 3 and nmae <> ""');
    await find('.cm-lintRange-error', 'nmae');
    await find('.trial', "Did you mean 'name'?");
    await press('Control+a');
    await typeText('rate < 3');
    await find('.trial', 'Holds for 2 objects.');
    await click(await find('summary'));
    await click(await find('input[name=attribute]'));
    await click(await find('button', 'Save'));
    await find('.flags', 'On for 2 of 2 objects');
    await expectAccessible('gme-constraint-browser');
    expect(project.root.registry.get('ConstraintDefinitions/meta::Pump::Gentle/Expression')).to.equal(
      'rate < 3',
    );
    get('Lift').set('rate', 4);
    await find('.toast', 'Lift: The constraint Gentle does not hold.');

    await click(await find('button', 'Delete'));
    await find('.empty', 'no constraints yet');
    project.undo();
    await find('[part=row]', 'Gentle');
  });

  it('turns a constraint off by object and for all, but not a critical one', async () => {
    const { workspace, get } = await mount(BROWSER);
    const violated = () => constraintsOf(workspace).live!.violationsOf(get('Tower')).length;
    await click(await find('[part=row]', 'NoOverflow'));
    await find('.cm-content', 'level <= capacity');
    await expectAccessible('gme-constraint-browser');
    await click(await find('.flag label', 'Tower'));
    await find('.flags', 'On for 3 of 4');
    expect(violated()).to.equal(0);
    await click(await find('.flags .all'));
    await find('.flags', 'On for 4 of 4');
    expect([violated(), get('Tower').registry.keys('ConstraintEnabling')]).to.eql([1, []]);
    await click(await find('[part=row]', 'NotNegative'));
    await waitFor(() => all('.flags input:disabled').length === 5);
  });

  it('keeps a draft that is refused, or left for another constraint', async () => {
    await mount(BROWSER);
    await click(await find('[part=row]', 'NoOverflow'));
    await click(await find('button', 'Duplicate'));
    await waitFor(() => all('input[name=name]:focus')[0]);
    await typeText('NotNegative');
    await press('Enter');
    await find('.toast', 'already has a constraint named NotNegative');
    await click(await find('[part=row]', 'Fed'));
    await find('.cm-content', 'runs dry');
    await click(await find('[part=row]', 'Not saved'));
    await find('.cm-content:not([aria-readonly])', 'level <= capacity');
  });

  it('stores settings, and offers no edit in a viewer', async () => {
    const { page, project } = await mount(BROWSER);
    await click(await find('[aria-label=Settings]'));
    await click(await find('input[name=tracking]'));
    await click(await find('dialog .primary'));
    await waitFor(() => project.root.registry.get('ConstraintManagerSettings/Tracking') === 'no');
    page.readonly = true;
    await click(await find('[part=row]', 'NoOverflow'));
    await find('.flags');
    expect(all('.flags input:enabled, [aria-label=Settings], [aria-label="New constraint"]')).to.eql([]);
  });
});
