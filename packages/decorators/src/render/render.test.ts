import { addAnnotation, copyObjects } from '@gme/core';
import { inflate, intersects } from '@gme/core/internal';
import { XMLValidator } from 'fast-xml-parser';
import { html, nothing, svg } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { describe, expect, it } from 'vitest';
import { darkTheme, DecoratorRegistry } from '../index.js';
import { plant, svgIcon } from '../testing/plant.js';
import { markupOf, renderSvg } from './index.js';

describe('markupOf', () => {
  it.each([
    [svg`<a x=${1} y="${2} ${'"<'}" z='"'/>`, '<a x="1" y="2 &quot;&lt;" z="&quot;"/>'],
    [svg`<a x=${1}/>`, '<a x="1"/>'],
    [
      svg`<a x=${nothing} y=${ifDefined(undefined)} ?on=${true} ?off=${false} z=${0}></a>`,
      '<a on="" z="0"></a>',
    ],
    [svg`<a @click=${() => {}} .value=${1} ${ref()} x=${2}><!-- ${'gone'} -->${3}</a>`, '<a x="2">3</a>'],
    [
      svg`<a class=${classMap({ on: true, off: false })}>${repeat([1, 2], (each) => svg`<b>${each}</b>`)}</a>`,
      '<a class=" on "><b>1</b><b>2</b></a>',
    ],
    [
      svg`<a>1 < 2&nbsp;&amp; R&D ${'<b>\u0001\ud800😀'}${html`<br />`}${null}</a>`,
      '<a>1 &lt; 2&#160;&amp; R&amp;D &lt;b&gt;\ufffd\ufffd😀</a>',
    ],
  ])('writes template %# as XML', (template, markup) => {
    expect(markupOf(template)).toBe(markup);
  });
});

describe('renderSvg', () => {
  it('gives a stand-alone file with each icon and id once, and leaves the project alone', async () => {
    const { project, site, unit } = plant({ Sensor: { icon: 'dial' }, Unit: { gradientFill: true } });
    site.create('Sensor');
    copyObjects([unit], site);
    project.markSaved();
    const file = await renderSvg(site, { icons: { 'dial.svg': svgIcon(32, 32) }, theme: 'dark' });
    expect(XMLValidator.validate(file)).toBe(true);
    expect(file).toContain(darkTheme.canvas);
    expect(file).not.toMatch(/var\(|light-dark|href="(?!data:|#)/);
    expect([file.match(/data:image/g).length, file.match(/<use /g).length]).toEqual([1, 2]);
    const ids = file.match(/ id="[^"]*"/g);
    expect(new Set(ids).size).toBe(ids.length);
    expect(project.modified).toBe(false);
  });

  it("keeps users' text as text", async () => {
    const text = '"><script>&';
    const { site, sensor, inlet } = plant({
      Pipe: { labelFormatStr: text },
      Unit: { glyph: text, portLabelLength: 0 },
    });
    for (const object of [site, sensor, inlet]) object.name = text;
    addAnnotation(site, { text, position: { x: 0, y: 200 }, font: { family: text } });
    const file = await renderSvg(site);
    expect(XMLValidator.validate(file)).toBe(true);
    expect(file).not.toContain('<script');
    expect(file.split('&quot;&gt;&lt;script&gt;&amp;<').length - 1).toBe(5);
  });

  it('draws only the chosen objects and the connections between them', async () => {
    const { site, sensor, unit } = plant({ Pipe: { labelFormatStr: 'pipe' } });
    expect(await renderSvg(site, { objects: [sensor] })).not.toMatch(/Boiler|>pipe</);
    expect(await renderSvg(site, { objects: [sensor, unit] })).toContain('>pipe<');
  });

  it.each(['ellipse', 'diamond', 'triangle'])('ends connections on the outline of a(n) %s', async (shape) => {
    const { site, sensor } = plant({ Sensor: { shape, size: '140,140' } });
    sensor.setPosition('Aspect', { x: 0, y: 280 });
    const others = [0, 1, 2].map((row) =>
      site.create('Sensor', { position: { x: 420, y: 140 + row * 154 } }),
    );
    for (const other of others) site.connect(sensor, other);
    const registry = new DecoratorRegistry();
    const starts = [];
    registry.useFor('Pipe', {
      id: 'Spy',
      drawConnection: (_, { points }) => (starts.push(points[0]), svg``),
    });
    const [, left, top] = /translate\((\d+) (2[78]\d)\)/
      .exec(await renderSvg(site, { registry }))
      .map(Number);
    expect(starts).toHaveLength(4);
    for (const start of starts) {
      const [x, y] = [Math.abs(start.x - left - 70), start.y - top - 70];
      const miss = {
        ellipse: Math.hypot(x, y) - 70,
        diamond: x + Math.abs(y) - 70,
        triangle: y === 70 ? 0 : x - (y + 70) / 2,
      };
      expect(Math.abs(miss[shape])).toBeLessThanOrEqual(1.5);
    }
  });

  it('keeps the labels of neighbouring connections apart', async () => {
    const { site, sensor } = plant({
      Pipe: { srcLabel1: 'source', srcLabel2: '0..*', labelFormatStr: 'reading' },
    });
    const other = site.create('Sensor', { position: { x: 35, y: 350 } });
    for (let count = 0; count < 2; count++) site.connect(sensor, other);
    const registry = new DecoratorRegistry();
    const placed = [];
    registry.useFor('Pipe', {
      id: 'Spy',
      drawConnection: (_, { labels }) => (placed.push(...labels), svg``),
    });
    await renderSvg(site, { registry });
    expect(placed).toHaveLength(9);
    expect(
      placed.filter((a) => placed.some((b) => a !== b && intersects(inflate(a, -1), inflate(b, -1)))),
    ).toEqual([]);
  });

  it('says what is wrong with a model or an aspect', async () => {
    const { site, sensor } = plant();
    await expect(renderSvg(sensor)).rejects.toThrow('Level is a Sensor, not a model');
    await expect(renderSvg(site, { aspect: 'Side' })).rejects.toThrow('Its aspects are: Aspect.');
  });
});
