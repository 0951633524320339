import { createProject, defineParadigm, type Project } from '@gme/core';
import { expect } from 'chai';
import {
  click,
  drag,
  nextFrame,
  press,
  setViewport,
  touchDrag,
  typeText,
  waitFor,
} from '../../../../tests/support/browser.js';
import {
  accessibilityFaults,
  all,
  focused,
  mount,
  mountProject,
  one,
  part,
  textOf,
  unmountAll,
} from '../testing/page.js';
import { createSynthesizerProject } from '../../../../demo/samples/index.js';

const PAGE = `<gme-project><gme-part-browser></gme-part-browser><gme-editor></gme-editor><gme-attribute-browser></gme-attribute-browser></gme-project>`;
const ALONE = '<gme-attribute-browser style="width:320px"></gme-attribute-browser>';

before(() => setViewport({ width: 1300, height: 800 }));
afterEach(unmountAll);

describe('the part browser', () => {
  const labels = () => all('.part > span:last-child').map(textOf);

  it("lists the aspect's primary parts by label, and its tabs switch the aspect", async () => {
    const { workspace, root } = await mountProject(PAGE);
    expect(labels()).to.eql([
      'Delay',
      'Filter',
      'Gain',
      'Input',
      'Mixer',
      'Oscillator',
      'Output',
      'Probe',
      'Script',
      'System',
    ]);
    await click(await one('[role=tab]', 'Deployment', root.firstElementChild!));
    expect([workspace.aspect!.name, labels()]).to.eql(['Deployment', ['Core']]);
  });

  it('drops a part under the pointer, two shadow roots deep, as one step', async () => {
    const inner = mount('<div></div>')
      .firstElementChild!.attachShadow({ mode: 'open' })
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' });
    inner.innerHTML = PAGE;
    const root = inner.querySelector('gme-project')!;
    const project = (root.project = createSynthesizerProject());
    await root.ready;
    const size = project.size;
    await drag(await part('Gain'), { x: 330, y: 680 });
    const { x, y, width, height } = root.querySelector('gme-editor')!.rectOf(root.workspace.selection[0]!)!;
    expect(Math.hypot(x + width / 2 - 330, y + height / 2 - 680)).to.be.below(8);
    expect(project.size).to.equal(size + 1);
    project.undo();
    expect([project.size, project.canUndo]).to.eql([size, false]);
  });

  it('adds nothing when a drag ends by Escape, off the editor, or back on the part', async () => {
    const { project } = await mountProject(PAGE);
    const tile = await part('Gain');
    await drag(tile, { x: 330, y: 680 }, { beforeDrop: () => press('Escape') });
    await drag(tile, { x: 1200, y: 700 });
    const { x, y } = tile.getBoundingClientRect();
    await drag({ x: x + 10, y: y + 10 }, { x: x + 40, y: y + 30 });
    expect([project.canUndo, all('.ghost').length]).to.eql([false, 0]);
  });

  it('adds by keyboard and by touch', async () => {
    const { workspace } = await mountProject(PAGE);
    (await part('Delay')).focus();
    await press('ArrowRight');
    await press('Enter');
    expect(workspace.selection[0]!.kind.name).to.equal('Filter');
    const { y } = (await part('Script')).getBoundingClientRect();
    await touchDrag(await part('Script'), { x: 330, y: y + 60 });
    expect(workspace.selection[0]!.kind.name).to.equal('Script');
  });

  it('says why an instance takes no parts, and offers none in a viewer', async () => {
    const { root, workspace, find } = await mountProject(PAGE);
    root.readonly = true;
    await nextFrame();
    expect(all('.part:enabled')).to.eql([]);
    root.readonly = false;
    workspace.open(find('Synthesizer/Lead'));
    await waitFor(() => all('.hint').map(textOf).join().includes('is an instance'));
    expect(all('.part:enabled')).to.eql([]);
  });

  it('filters a long list', async () => {
    const names = Array.from({ length: 20 }, (_, index) => `Kind${index}`);
    const kinds = { Sheet: { contains: names }, ...Object.fromEntries(names.map((name) => [name, {}])) };
    const project: Project = createProject(defineParadigm({ name: 'Many', kinds }));
    project.root.create('Sheet');
    await mountProject('<gme-part-browser></gme-part-browser>', project);
    await click(await one('input'));
    await typeText('d7');
    expect(labels()).to.eql(['Kind7']);
  });
});

describe('the attribute browser', () => {
  const row = async (label: string) => (await one('.field > label', label)).parentElement!;
  const control = async <E extends HTMLElement = HTMLInputElement>(label: string) =>
    (await row(label)).querySelector<E>('[id^=field-]:is(input, select, textarea)')!;
  async function enter(label: string, text: string, key = 'Enter') {
    const input = await control(label);
    input.focus();
    input.select();
    await typeText(text);
    if (key) await press(key);
  }
  async function show(paths: string[], markup = ALONE) {
    const page = await mountProject<HTMLElementTagNameMap['gme-attribute-browser']>(markup);
    const objects = paths.map((path) => page.find(`Synthesizer/${path}`));
    page.workspace.select(objects);
    await nextFrame();
    return { ...page, objects, object: objects[0]! };
  }

  it('edits every type of value, each as one step', async () => {
    const { object, project } = await show(['Warmth']);
    await enter('Name', 'Glow');
    await enter('Cutoff', '1.5e3', 'Tab');
    await enter('Order', '4');
    await click(await control('Bypass'));
    (await control('Response')).focus();
    await press('ArrowDown');
    await waitFor(() => object.get('response') === 'High-pass');
    expect([object.name, object.get('cutoff'), object.get('order'), object.get('bypass')]).to.eql([
      'Glow',
      1500,
      4,
      true,
    ]);
    for (let step = 0; step < 5; step++) await press('Control+z');
    expect([project.canUndo, (await control('Cutoff')).value]).to.eql([false, '8000']);
  });

  it('keeps a bad number in the field with the reason, and Escape takes it back', async () => {
    const { object } = await show(['Warmth']);
    await enter('Order', '2.5');
    expect(textOf(await one('[role=alert]'))).to.contain('whole number');
    expect([(await control('Order')).value, object.sourceOf('order')]).to.eql(['2.5', 'default']);
    await press('Escape');
    expect([(await control('Order')).value, all('[role=alert]').length]).to.eql(['2', 0]);
  });

  it('shows own, inherited and default values as such, and resets by button and by key', async () => {
    const { object, workspace, find } = await show(['Bass/Tone']);
    expect([(await row('Cutoff')).dataset.source, (await row('Order')).dataset.source]).to.eql([
      'own',
      'default',
    ]);
    await click(await one('button', 'Reset Cutoff'));
    expect([object.get('cutoff'), focused()]).to.eql([2400, await control('Cutoff')]);
    expect(textOf(await row('Cutoff'))).to.contain('Inherited from Tone');
    workspace.select([find('Synthesizer/Warmth')]);
    await one('header', 'Warmth');
    (await control('Cutoff')).focus();
    await press('Control+d');
    expect(find('Synthesizer/Warmth').sourceOf('cutoff')).to.equal('default');
  });

  it('gives typed text to the object it was typed for when a click selects another', async () => {
    const { root, object, find } = await show(['Master'], PAGE);
    await enter('Name', 'Final', '');
    await click(root.querySelector('gme-editor')!.rectOf(find('Synthesizer/Bus'))!);
    expect([object.name, (await control('Name')).value]).to.eql(['Final', 'Bus']);
  });

  it('keeps what is being typed through an edit from elsewhere, and through composition keys', async () => {
    const { object } = await show(['Warmth']);
    await enter('Name', 'Half', '');
    object.set('order', 8);
    for (const key of ['Enter', 'Escape'])
      focused().dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true }));
    await nextFrame();
    expect([object.name, (await control('Name')).value, (await control('Order')).value]).to.eql([
      'Warmth',
      'Half',
      '8',
    ]);
  });

  it('shows the rows that several objects share, flags differences and writes to all', async () => {
    const { objects, project } = await show(['Warmth', 'Master', 'Bus']);
    expect(all('.field > label').map(textOf)).to.eql(['Name', 'Bypass']);
    expect((await control('Name')).placeholder).to.equal('Mixed');
    await click(await control('Bypass'));
    expect(objects.map((object) => object.get('bypass'))).to.eql([true, true, true]);
    objects[0]!.set('bypass', false);
    await nextFrame();
    expect((await control('Bypass')).indeterminate).to.equal(true);
    project.undo();
    project.undo();
    expect(project.canUndo).to.equal(false);
  });

  it('edits several lines, keeps their line ends, and offers a larger window', async () => {
    const { object } = await show(['Echo']);
    object.set('notes', 'one\r\ntwo');
    await nextFrame();
    await click(await control('Notes'));
    await press('Control+End');
    await press('Enter');
    await typeText('three');
    expect(object.get('notes')).to.equal('one\r\ntwo');
    await press('Tab');
    await waitFor(() => object.get('notes') === 'one\r\ntwo\r\nthree');
    await click(await one('button', 'Edit Notes'));
    (await one<HTMLTextAreaElement>('.large-text')).select();
    await typeText('large');
    await click(await one('.dialog button', 'Save'));
    await waitFor(() => object.get('notes') === 'large');
  });

  it("uses a host's field editor, and ours when that throws", async () => {
    const { root, object } = await show(['Warmth']);
    root.fieldEditors = [
      {
        matches: ({ attribute }) => attribute.name === 'order',
        render: () => {
          throw new Error('Broken');
        },
      },
      {
        matches: ({ attribute }) => attribute.name === 'cutoff',
        render: ({ value, set }) =>
          Object.assign(document.createElement('button'), {
            textContent: `Double ${value}`,
            onclick: () => set(Number(value) * 2),
          }),
      },
    ];
    await click(await one('button', 'Double 8000'));
    await one('button', 'Double 16000');
    expect([object.get('cutoff'), (await control('Order')).value]).to.eql([16000, '2']);
  });

  it('changes nothing in a viewer, or on a read-only object', async () => {
    const { root, object, project } = await show(['Warmth']);
    root.readonly = true;
    await enter('Name', 'No');
    expect([project.canUndo, all('button.mark').length]).to.eql([false, 0]);
    root.readonly = false;
    object.setReadOnly(true);
    expect(textOf(await one('.remark'))).to.contain('read-only');
    expect((await control('Name')).readOnly).to.equal(true);
  });

  it('stores preferences as GME spells them, for the selection or the whole kind', async () => {
    const { object, find } = await show(['Warmth']);
    await click(await one('[role=tab]', 'Preferences'));
    await enter('Fill', 'sky');
    expect(textOf(await one('[role=alert]'))).to.contain('color');
    await enter('Fill', '#102030');
    expect(object.registry.own('fillColor')).to.equal('0x102030');
    await click(await one('.option', 'Apply to every Filter'));
    await enter('Wrap after', '9');
    const { registry } = find('Building blocks/Voice/Tone');
    expect([registry.get('nameWrap'), registry.own('nameWrap')]).to.eql(['9', undefined]);
  });

  it('lists properties with links, and edits those of the project', async () => {
    const { workspace, project, find } = await show(['Bass tone']);
    await click(await one('[role=tab]', 'Properties'));
    await enter('Author', 'The team');
    expect(project.author).to.equal('The team');
    await click(await one('.link', 'Tone'));
    expect(workspace.selection).to.eql([find('Synthesizer/Bass/Tone')]);
  });

  it('adds, edits and removes registry entries', async () => {
    const { object } = await show(['Warmth']);
    await click(await one('[role=tab]', 'Registry'));
    await click(await one('button', 'Add entry'));
    await one('.dialog');
    await typeText('__proto__/tool');
    await press('Enter');
    await enter('__proto__/tool', 'on');
    expect(object.registry.own('__proto__/tool')).to.equal('on');
    await click(await one('button', 'Reset __proto__/tool'));
    expect(object.registry.own('__proto__/tool')).to.equal(undefined);
  });

  it('has no accessibility fault on any tab', async () => {
    const { root } = await show(['Bass']);
    for (const tab of ['attributes', 'preferences', 'properties', 'registry'] as const) {
      root.tab = tab;
      await root.updateComplete;
      expect(await accessibilityFaults(root)).to.eql([]);
    }
  });
});
