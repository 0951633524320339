// Every hook of the decorator contract, in the real editor.
import {
  boxDecorator,
  drawLabel,
  labelAt,
  lightTheme,
  svg,
  textWidth,
  themeOf,
  type Decorator,
} from '@gme/decorators';
import { previewDecorator } from '@gme/decorators/authoring';
import { expect } from 'chai';
import { render } from 'lit';
import gauge from '../examples/gauge-decorator/src/index.js';
import { plant, svgIcon } from '../packages/decorators/src/testing/plant.js';
import { cleanUp, mountEditor, place } from './support/editor.js';
import {
  centerOf,
  click,
  doubleClick,
  drag,
  hover,
  press,
  queryAllDeep,
  typeText,
  waitFor,
} from './support/browser.js';

afterEach(cleanUp);

async function mount(decorator: Decorator | string, preferences = {}) {
  const model = plant(preferences);
  const page = await mountEditor(model.project);
  const { decorators } = page.editor.workspace;
  decorators.register(gauge);
  decorators.useFor('Unit', decorator);
  page.editor.zoom = 1;
  await page.editor.open(model.site);
  model.project.clearHistory();
  const at = (x: number, y: number) => ({ x: page.rect(model.unit).x + x, y: page.rect(model.unit).y + y });
  return { ...page, ...model, at, shows: (text: string) => waitFor(() => page.drawn(text)) };
}

const square = (hooks: Partial<Decorator>): Decorator => ({
  id: 'Square',
  measure: () => ({ width: 70, height: 70 }),
  draw: (_, { theme }) => svg`<rect width="70" height="70" fill=${theme.node} />`,
  ...hooks,
});

describe('the gauge sample in an editor', () => {
  const GAUGE = 'Sample.Gauge attribute=rate, max=10';

  it('is dragged to set its attribute, as one undo step that moves nothing', async () => {
    const { project, unit, at, shows, surface } = await mount(GAUGE);
    await hover(at(56, 16));
    await waitFor(() => getComputedStyle(surface()).cursor === 'grab');
    await drag(at(56, 16), at(100, 95));
    expect([unit.get('rate'), unit.position('Aspect')]).to.eql([10, { x: 210, y: 35 }]);
    const drawing = await shows('10');
    expect(drawing.getAttribute('aria-label')).to.equal('Boiler, gauge, 10 of 10');
    expect(drawing.querySelector('animate')).to.exist;
    project.undo();
    expect([unit.get('rate'), project.canUndo]).to.eql([2.5, false]);
  });

  it('takes a drag back on Escape', async () => {
    const { project, unit, at } = await mount(GAUGE);
    const beforeDrop = async () => {
      await waitFor(() => unit.get('rate') === 10);
      await press('Escape');
    };
    await drag(at(56, 16), at(100, 95), { beforeDrop });
    expect([unit.get('rate'), project.canUndo]).to.eql([2.5, false]);
  });

  it('has its value edited in place', async () => {
    const { unit, at, field } = await mount(GAUGE);
    await doubleClick(at(56, 56));
    await waitFor(field);
    await typeText('7');
    await press('Enter');
    expect(unit.get('rate')).to.equal(7);
  });

  it('has ports of its own, on which connections end', async () => {
    const { editor, unit, inlet, pipe, rect } = await mount(GAUGE);
    await editor.routesSettled();
    expect(rect(inlet).bottom).to.be.closeTo(rect(unit).bottom, 1);
    expect(rect(pipe).right).to.be.closeTo(centerOf(rect(inlet)).x, 1);
  });

  it('adds menu items, and keeps their state in the registry', async () => {
    const { unit, at, menuItem } = await mount(GAUGE);
    await click(at(56, 56), { button: 'right' });
    await click(await menuItem('Lock gauge'));
    await waitFor(() => unit.registry.get('gauge/locked') === 'true');
  });

  it('is resized', async () => {
    const { unit, at, rect, all } = await mount(GAUGE);
    await click(at(56, 56));
    await waitFor(() => all('.handle').length > 0);
    await drag(at(114, 100), at(170, 142));
    await waitFor(() => rect(unit).width > 150);
    expect(unit.registry.get('PartRegs/Aspect/preferredSize')).to.exist;
  });

  it('accepts a dropped object and a dropped file', async () => {
    const { site, unit, at, rect, surface, shows } = await mount(GAUGE);
    const other = site.create('Unit', {
      name: 'Spare',
      attributes: { rate: 9 },
      position: { x: 210, y: 175 },
    });
    await shows('Spare');
    await drag(rect(other), at(56, 56));
    expect([unit.get('rate'), other.position('Aspect')]).to.eql([9, { x: 210, y: 175 }]);

    // No driver can drag from the desktop, so this one event is made by hand.
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['4 bar'], 'reading.txt', { type: 'text/plain' }));
    const { x: clientX, y: clientY } = at(56, 56);
    const event = Object.defineProperty(
      new DragEvent('drop', { clientX, clientY, bubbles: true }),
      'dataTransfer',
      { value: dataTransfer },
    );
    surface().dispatchEvent(event);
    await waitFor(() => unit.get('rate') === 4);
  });

  it('cannot be set in a read-only editor', async () => {
    const { editor, unit, at } = await mount(GAUGE);
    editor.readonly = true;
    await editor.updateComplete;
    await drag(at(56, 16), at(100, 95));
    expect(unit.get('rate')).to.equal(2.5);
  });
});

describe('a decorator in an editor', () => {
  it('repaints when what it read on another object changes, when selected, and when it asks', async () => {
    let frames = 0;
    const { sensor, unit, rect, shows } = await mount(
      square({
        draw({ object }, { selected, repaint }) {
          if (frames++ < 3) repaint();
          return svg`<text>level ${object.parent.find('Level').get('level')} ${selected} ${frames > 3}</text>`;
        },
      }),
    );
    await shows('level 4 false true');
    sensor.set('level', 8);
    await shows('level 8 false');
    await click(rect(unit));
    await shows('level 8 true');
  });

  it('takes a double click in place of the editor', async () => {
    const { editor, site, unit, rect } = await mount(
      square({ doubleClick: ({ object }) => ({ label: 'Stop', run: () => object.set('rate', 0) }) }),
    );
    await doubleClick(rect(unit));
    expect([unit.get('rate'), editor.model]).to.eql([0, site]);
  });

  it('takes clicks on a part of it, and is still selected and moved', async () => {
    const { editor, project, site, unit, at, rect, surface } = await mount(
      square({
        click: ({ object }, { x }) =>
          x < 35
            ? { label: 'Raise', run: () => object.set('rate', Number(object.get('rate')) + 1) }
            : undefined,
      }),
    );
    await hover(at(20, 20));
    await waitFor(() => getComputedStyle(surface()).cursor === 'pointer');
    await click(at(50, 50));
    expect([unit.get('rate'), project.canUndo]).to.eql([2.5, false]);
    await doubleClick(at(20, 20));
    expect([unit.get('rate'), editor.model, [...editor.workspace.selection]]).to.eql([4.5, site, [unit]]);
    const { y } = rect(unit);
    await drag(at(20, 20), at(20, 90));
    await waitFor(() => rect(unit).y > y + 50);
    editor.readonly = true;
    await editor.updateComplete;
    await click(at(20, 20));
    expect(unit.get('rate')).to.equal(4.5);
  });

  it('may arrive late, and one that throws leaves Box and one report', async () => {
    const { editor, site, unit, rect, shows } = await mount('Late');
    expect(rect(unit).width).to.equal(113);
    editor.workspace.decorators.registerLazy('Late', async () => square({}));
    await waitFor(() => rect(unit).width === 70);
    editor.workspace.decorators.useFor('Unit', square({ id: 'Faulty', draw: () => JSON.parse('{') }));
    site.create('Unit', { name: 'Spare', position: { x: 35, y: 175 } });
    await shows('Spare');
    const reports = () => editor.workspace.log.entries.filter(({ text }) => text.includes('Faulty'));
    expect(await waitFor(() => reports().length)).to.equal(1);
  });

  it('draws connections, and adds to their menu', async () => {
    const { editor, pipe, all, rect, sensor, menuItem } = await mount(boxDecorator);
    editor.workspace.decorators.useFor('Pipe', {
      id: 'Thick',
      drawConnection: (subject, { points: [start] }) =>
        svg`<circle class="bore" cx=${start.x + 12} cy=${start.y} r=${Number(subject.attribute('bore')) / 5} />`,
      menu: ({ object }) => [{ label: 'Widen', run: () => object.set('bore', 30) }],
    });
    await editor.routesSettled();
    const mark = await waitFor(() => all('.bore')[0]);
    expect(centerOf(mark).x).to.be.greaterThan(rect(sensor).right);
    await click(mark, { button: 'right' });
    await click(await menuItem('Widen'));
    await waitFor(() => pipe.get('bore') === 30 && all('.bore')[0].getAttribute('r') === '6');
  });

  it("tints Box over the page's node token, on screen as in an export", async () => {
    const { editor, shows } = await mount(boxDecorator, { Unit: { color: '#808080' } });
    editor.style.setProperty('--gme-node', 'rgb(250, 200, 0)');
    const { fill } = getComputedStyle((await shows('Boiler')).querySelector('path'));
    const bytes = fill.match(/[\d.]+/g).map((share) => Math.round(Number(share) * 255));
    expect(bytes).to.eql([240, 195, 15]);
    expect(themeOf(editor).tone('#808080').fill).to.equal('#f0c30f');
  });

  it("follows the page's font and its own colours' tones, on screen as in an export", async () => {
    const draw = (_, { theme }) => svg`<text fill=${theme.tone(theme.accent).text} y="20">Tinted</text>`;
    const { editor, shows } = await mount(square({ draw }));
    const style = getComputedStyle((await shows('Tinted')).querySelector('text'));
    const { canvas, text, accent, muted, danger, warning, success } = lightTheme;
    expect(themeOf(editor.shadowRoot.querySelector('svg').parentElement)).to.include({
      canvas,
      text,
      accent,
      muted,
      danger,
      warning,
      success,
    });
    editor.style.cssText += '--gme-accent: oklch(0.628 0.2577 29.23); --gme-font: Brand';
    expect(style.fill).to.match(/^oklch/);
    expect(style.fontFamily).to.match(/^Brand, Inter/);
    editor.style.setProperty('--gme-font-diagram', 'Narrow');
    expect(themeOf(editor).accent).to.equal('#ff0000');
    for (const font of [style.fontFamily, themeOf(editor).font]) expect(font).to.match(/^Narrow, /);
  });

  it('takes the size of an icon when it arrives', async () => {
    const { editor, sensor, rect } = await mount(boxDecorator, { Sensor: { icon: 'dial' } });
    editor.icons = {
      'Dial.svg': URL.createObjectURL(new Blob([svgIcon(50, 20)], { type: 'image/svg+xml' })),
    };
    await waitFor(() => rect(sensor).width === 50);
  });
});

describe('the decorator kit in a browser', () => {
  it("previews every state, follows the page's tokens, and lets a gauge be dragged", async () => {
    const preview = place('div', '--gme-node: rgb(1, 2, 3)').appendChild(
      previewDecorator(gauge, { attributes: { value: 5 } }),
    );
    await waitFor(() => queryAllDeep(preview, '.selection').length === 2);
    const captions = queryAllDeep(preview, '.dark figcaption').map((each) => each.textContent);
    expect(captions).to.include.members([
      'Selected',
      'Greyed out',
      'Far away',
      'In the part browser',
      'Null reference',
    ]);
    const face = queryAllDeep(preview, 'svg > path')[0];
    expect(getComputedStyle(face).fill).to.equal('rgb(1, 2, 3)');
    const { x, y } = face.getBoundingClientRect();
    await drag({ x: x + 56, y: y + 16 }, { x: x + 100, y: y + 95 });
    await waitFor(() => face.parentElement.textContent.includes('100'));
  });

  it('gives the plain colours of an element, in its colour scheme', () => {
    const theme = themeOf(place('div', 'color-scheme: dark; --gme-accent: rgb(4, 5, 6)'));
    expect([theme.accent, theme.canvas, theme.pick('light', 'dark')]).to.eql(['#040506', '#16181d', 'dark']);
  });

  it('measures text about as wide as the browser draws it', () => {
    const sheet = place('div').appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
    sheet.setAttribute('font-family', lightTheme.font);
    const text = 'ProductionWorkOrder_0..* (Gain 15%)';
    for (const style of [{ size: 100 }, { size: 100, weight: 600 }]) {
      render(drawLabel(labelAt(text, { x: 0, y: 0 }, style), 'black'), sheet);

      const drawn = sheet.querySelector('text').getComputedTextLength();
      expect(textWidth(text, style) / drawn).to.be.within(0.8, 1.2);
    }
  });
});
