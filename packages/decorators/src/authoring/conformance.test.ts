import { writeProject } from '@gme/core';
import { unsafeSVG } from 'lit/directives/unsafe-svg.js';
import { describe, expect, it } from 'vitest';
import { defineDecorator, drawConnection, svg, type Decorator } from '../index.js';
import { plant } from '../testing/plant.js';
import { checkDecorator } from './index.js';

const least = defineDecorator({
  id: 'Dot',
  measure: () => ({ width: 20, height: 20 }),
  draw: (_, { theme }) => svg`<circle cx="10" cy="10" r="10" fill=${theme.accent} />`,
});
let count = 0;

describe('checkDecorator', () => {
  it('passes the least decorator, and one for connections', async () => {
    expect(await checkDecorator(least)).toEqual([]);
    expect(await checkDecorator({ id: 'Line', drawConnection })).toEqual([]);
    const draw = (_, { theme }) => svg`<g fill=${theme.tone(theme.accent).text}><text>x</text></g>`;
    expect(await checkDecorator({ ...least, draw })).toEqual([]);
  });

  it('names a hook that connections lack', async () => {
    const line = { id: 'Line', drawConnection, click: () => undefined };
    expect(await checkDecorator(line)).toEqual(['click is never called on a connection.']);
  });

  it.each<[RegExp, Partial<Decorator>]>([
    [/id without whitespace/, { id: '' }],
    [/draw\(\) threw/, { draw: ({ object }) => svg`<text fill="red">${object.name}</text>` }],
    [/NaN/, { draw: (subject) => svg`<rect width=${Number(subject.attribute('absent'))} />` }],
    [/style attribute/, { draw: () => svg`<rect style="fill: red" />` }],
    [/CSS variable/, { draw: () => svg`<rect fill="var(--mine)" />` }],
    [/outside file/, { draw: () => svg`<image href="logo.png" />` }],
    [/written as markup/, { draw: ({ name }) => svg`<text fill="red">${unsafeSVG(name)}</text>` }],
    [/animates/, { draw: () => svg`<animate dur="1s" />` }],
    [/black in the dark/, { draw: () => svg`<text fill="black">x</text>` }],
    [/black in the dark/, { draw: () => svg`<g fill="red"></g><text>x</text>` }],
    [
      /colour of the drawing is undefined/,
      { draw: (_, { theme }) => svg`<rect fill=${theme['primary']} />` },
    ],
    [/is an object/, { draw: (_, { theme }) => svg`<rect fill=${theme.tone('#008080')} />` }],
    [
      /tone\(\) takes #rrggbb.*"teal"/,
      { draw: (_, { theme }) => svg`<rect fill=${theme.tone('teal').fill} />` },
    ],
    [/onClick is never called.* is click/, { onClick() {}, helper() {} } as object],
    [/click\(\) threw/, { click: ({ object }) => ({ label: 'Go', run: () => void object.target.name }) }],
    [/Drawing twice/, { draw: () => svg`<rect width=${count++} />` }],
    [/Measuring twice/, { measure: () => ({ width: ++count, height: 9 }) }],
    [
      /port lies beyond/,
      {
        measure: ({ ports }) => ({
          width: 9,
          height: 9,
          ports: ports.map((port) => ({ ...port, x: 0, y: 50, width: 4, height: 4 })),
        }),
      },
    ],
    [/edits the project/, { cursor: ({ object }) => void (object.name += 'x') }],
    [/menu\(\) threw/, { menu: ({ object }) => [{ label: 'Go', run: () => void object.target.name }] }],
    [/accessible name/, { accessibleName: () => '' }],
  ])('finds the fault %s, once', async (fault, hooks) => {
    expect(await checkDecorator({ ...least, ...hooks })).toEqual([expect.stringMatching(fault)]);
  });

  it("leaves the author's own objects as they were", async () => {
    const { project, sensor } = plant();
    const before = writeProject(project, 'json');
    const menu = ({ object }) => [{ label: 'Zero', run: () => object.set('level', 0) }];
    expect(await checkDecorator({ ...least, menu }, { objects: [sensor] })).toEqual([]);
    expect(writeProject(project, 'json')).toBe(before);
  });
});
