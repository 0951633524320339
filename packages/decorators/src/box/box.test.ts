import { attachLibrary, PREFERENCES, writeProject } from '@gme/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkDecorator } from '../authoring/index.js';
import { boxDecorator, darkTheme, fitText, lightTheme, textWidth, wrapText } from '../index.js';
import { markupOf } from '../markup/markup.js';
import { ASPECT, paintShop, plant, svgIcon } from '../testing/plant.js';
import { contrast } from '../theme/color-math.js';

const ICONS = { 'a.svg': svgIcon(20, 30), 'b.svg': svgIcon(40, 50), 'c.svg': svgIcon(60, 70) };
const ROUTE = [
  { x: 0, y: 0 },
  { x: 200, y: 0 },
];

async function figureOf(object) {
  const { painter } = paintShop(ICONS);
  do painter.figure(object, ASPECT).draw({ theme: lightTheme });
  while (await painter.settled());
  return painter.figure(object, ASPECT);
}
const drawn = async (object) => markupOf((await figureOf(object)).draw({ theme: lightTheme }));

describe('Box', () => {
  it.each([
    {},
    { shape: 'diamond', glyph: 'M4 4h16', subtitle: '%name%', itemResizable: true },
    { itemResizable: true },
  ])('keeps the contract with %o', async (preferences) =>
    expect(await checkDecorator(boxDecorator, { preferences })).toEqual([]),
  );

  it("has GME's size for a model, and grows with its ports", async () => {
    const { unit, inlet, outlet } = plant();
    expect(await figureOf(unit)).toMatchObject({ width: 113, height: 71 });
    expect((await figureOf(unit)).ports.map(({ object, side }) => [object, side])).toEqual([
      [inlet, 'west'],
      [outlet, 'east'],
    ]);
    for (let count = 1; count < 10; count++) unit.create('Inlet');
    expect((await figureOf(unit)).height).toBe(13 + 14 * 10);
  });

  it('takes the size of the icon that fits the object', async () => {
    const { site, sensor, unit } = plant({
      Sensor: { icon: 'a' },
      Unit: { showPorts: false, icon: 'a', instanceIcon: 'b', subTypeIcon: 'c' },
      Link: { nullRefIcon: 'b' },
    });
    const objects = [
      sensor,
      unit.derive(site, { instance: true }),
      unit.derive(site),
      site.create('Link'),
      site.create('Link', { target: sensor }),
    ];
    expect((await Promise.all(objects.map(figureOf))).map(({ width }) => width)).toEqual([
      20, 40, 60, 40, 20,
    ]);
  });

  it('honours a stored size only if it is resizable', async () => {
    const { sensor } = plant();
    sensor.registry.set(`PartRegs/${ASPECT}/preferredSize`, '90,60');
    expect((await figureOf(sensor)).width).toBe(42);
    sensor.registry.set('itemResizable', 'true');
    expect(await figureOf(sensor)).toMatchObject({ width: 90, height: 60, resizable: true });
  });

  it.each(PREFERENCES.find(({ key }) => key === 'namePosition').choices)(
    'puts the name at %s',
    async (namePosition) => {
      const { label, width, height } = await figureOf(plant({ Sensor: { namePosition } }).sensor);
      const row = label.y + label.height <= 0 ? 'N' : label.y >= height ? 'S' : '';
      const column = label.x + label.width <= 0 ? 'W' : label.x >= width ? 'E' : '';
      expect(row + column || 'C').toBe(namePosition);
    },
  );

  it.each(
    Object.entries({
      color: '0xff0000',
      nameColor: '0xff0000',
      fillColor: '0xff0000',
      borderColor: '0xff0000',
      portColor: '0xff0000',
      gradientColor: '0xff0000',
      gradientDirection: '90',
      gradientFill: 'false',
      itemShadowCast: 'false',
      shadowColor: '0xff0000',
      shadowThickness: '20',
      shadowDirection: '180',
      roundCornerRect: 'false',
      roundCornerRadius: '20',
      isNameEnabled: 'false',
      nameWrap: '3',
      portLabelInside: 'false',
      portLabelLength: '2',
      showPorts: 'false',
      isTypeShown: 'true',
      isTypeInfoShown: 'false',
      isViolated: 'true',
      icon: 'a',
      shape: 'pill',
      size: '200,200',
      subtitle: '%rate%',
      glyph: 'M0 0h9',
    }),
  )('shows %s = %s, on an object and on a reference', async (key, value) => {
    const Unit = { gradientFill: true, itemShadowCast: true, roundCornerRect: true };
    const { site, unit } = plant({ Unit });
    const instance = unit.derive(site, { instance: true });
    for (const object of key.startsWith('isType')
      ? [instance]
      : [site.create('Link', { target: unit }), instance]) {
      const before = await drawn(object);
      object.registry.set(key, value);
      expect(await drawn(object)).not.toBe(before);
    }
  });

  it('marks types, subtypes, instances and references', async () => {
    const { site, unit } = plant();
    const objects = [
      unit.derive(site),
      unit.derive(site, { instance: true }),
      unit,
      site.create('Link', { target: unit }),
      site.create('Link'),
    ];
    const titles = (await Promise.all(objects.map(drawn))).map((markup) => /<title>(.*?)</.exec(markup)[1]);
    expect(titles).toEqual([
      'Subtype of Boiler',
      'Instance of Boiler',
      'Type',
      'Refers to Boiler',
      'Refers to nothing',
    ]);
  });

  it('marks what refers into a library, and not all that is in it', async () => {
    const { site } = plant();
    const { project } = site;
    const library = attachLibrary(project.root, writeProject(project, 'xme'), 'Stock');
    const unit = [...library.descendants()].find(({ name }) => name === 'Boiler');
    expect(await drawn(unit)).not.toContain('From the library');
    expect(await drawn(site.create('Link', { target: unit }))).toContain('From the library Stock');
  });

  it('holds any name inside a shape', () => {
    const { sensor } = plant();
    const { painter } = paintShop();
    const shapes = PREFERENCES.find(({ key }) => key === 'shape').choices;
    const holds = (name, shape) => {
      sensor.name = name;
      sensor.registry.set('shape', shape);
      const { bounds, width, height } = painter.figure(sensor, ASPECT);
      expect(bounds).toEqual({ x: 0, y: 0, width, height });
    };
    fc.assert(fc.property(fc.string({ maxLength: 200, size: 'max' }), fc.constantFrom(...shapes), holds), {
      seed: 1,
    });
  });
});

describe('connections', () => {
  const figureWith = (Pipe) => paintShop().painter.connection(plant({ Pipe }).pipe, ASPECT);

  it('have a look of their own for each end style, with no ids', () => {
    const styles = PREFERENCES.find(({ key }) => key === 'dstStyle').choices;
    const looks = styles.map((dstStyle) =>
      markupOf(figureWith({ dstStyle }).draw(ROUTE, { theme: lightTheme })),
    );
    expect(new Set(looks).size).toBe(10);
    expect(looks.join()).not.toMatch(/ id=|marker/);
  });

  it('put five labels where GME does', () => {
    const figure = figureWith({
      labelFormatStr: '%bore%',
      srcLabel1: 'a',
      srcLabel2: 'b',
      dstLabel1: 'c',
      dstLabel2: 'd',
    });
    const places = figure
      .labels(ROUTE)
      .map(
        ({ lines, x, y }) =>
          `${lines} ${x < 50 ? 'src' : x > 150 ? 'dst' : 'middle'} ${y < 0 ? 'above' : 'below'}`,
      );
    expect(places).toEqual(['a src below', 'b src above', 'c dst below', 'd dst above', '20 middle above']);
    expect(figure.labels([ROUTE[0], ROUTE[0]])).toEqual([]);
  });
});

describe('colours that a file sets', () => {
  const color = fc
    .integer({ min: 0, max: 0xffffff })
    .map((value) => `#${value.toString(16).padStart(6, '0')}`);

  it.each([lightTheme, darkTheme])('stay readable (%#)', (theme) => {
    const readable = (ink, paper) => {
      const tone = theme.tone(paper);
      expect(contrast(theme.ink(ink), theme.canvas)).toBeGreaterThanOrEqual(4.5);
      expect(contrast(theme.ink(ink, paper), theme.paper(paper))).toBeGreaterThanOrEqual(4.5);
      expect(contrast(theme.ink(undefined, paper), theme.paper(paper))).toBeGreaterThanOrEqual(4.5);
      expect(contrast(theme.pen(ink), theme.canvas)).toBeGreaterThanOrEqual(2.2);
      expect(contrast(tone.text, tone.fill)).toBeGreaterThanOrEqual(4.5);
    };
    fc.assert(fc.property(color, color, readable), {
      seed: 1,
      numRuns: 500,
      examples: [
        ['#000080', '#ffff00'],
        ['#000000', '#ffffff'],
      ],
    });
  });
});

describe('text', () => {
  it('wraps at spaces, then between the words of an identifier', () => {
    expect(wrapText('main feedWaterPressure', 70)).toEqual(['main feed', 'Water', 'Pressure']);
  });

  it('wraps and shortens to the width, and wrapping loses nothing', () => {
    const fits = (text, width) => {
      const lines = wrapText(text, width);
      expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      for (const line of [...lines, fitText(text, width)]) expect(textWidth(line)).toBeLessThanOrEqual(width);
    };
    fc.assert(
      fc.property(fc.string({ maxLength: 80, size: 'max' }), fc.integer({ min: 30, max: 200 }), fits),
      { seed: 1 },
    );
  });
});
