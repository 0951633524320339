import { PREFERENCES } from '@gme/core';
import { previewDecorator } from '../authoring/index.js';
import { objectGallery } from '../testing/gallery.js';
import { plant, svgIcon } from '../testing/plant.js';
import { boxDecorator } from './box.js';

/** The default decorator. Preferences choose its shape, colours, icon, ports and name, with no code. */
export default { title: 'Decorators/Box' };

type Preferences = Record<string, string | number | boolean>;
const BOLT = 'M13 3 5 14h6l-1 7 8-11h-6z';
const icons = { 'dial.svg': svgIcon(32, 32) };
const choicesOf = (key: string) => PREFERENCES.find((each) => each.key === key)!.choices!;
const caption = (preferences: Preferences) => Object.keys(preferences).join(', ');
const units = (list: Preferences[]) =>
  objectGallery(
    list.map((Unit) => [caption(Unit), plant({ Unit }).unit]),
    icons,
  );

export const AllStates = { render: () => previewDecorator(boxDecorator) };

export const WithIcon = {
  render: () => previewDecorator(boxDecorator, { preferences: { icon: 'dial' }, icons }),
};

/** With a `shape`, the name goes inside and the box grows to hold it. */
export const Card = {
  args: { shape: 'rounded', color: '#2f62e9', subtitle: '%power% kW', glyph: BOLT },
  argTypes: { shape: { control: 'select', options: choicesOf('shape') }, color: { control: 'color' } },
  render: (preferences: Preferences) =>
    previewDecorator(boxDecorator, { preferences, attributes: { power: 40 } }),
};

export const Shapes = {
  render: () =>
    objectGallery(choicesOf('shape').map((shape) => [shape, plant({ Sensor: { shape } }).sensor])),
};

export const FillsAndOutlines = {
  render: () =>
    units([
      { color: '0xe0e0a0' },
      { fillColor: '0xffff00' },
      { fillColor: '0x102a60' },
      { borderColor: '0x800000', nameColor: '0x000080' },
      { gradientFill: true, fillColor: '0x98fb98', gradientColor: '0xc4d7f2', gradientDirection: 45 },
      { itemShadowCast: true, shadowColor: '0x000000' },
      { roundCornerRect: true, roundCornerRadius: 24 },
      { roundCornerRect: false },
    ]),
};

export const Ports = {
  render: () =>
    units([
      { portLabelLength: 2 },
      { portLabelInside: false },
      { portColor: '0xc00000' },
      { showPorts: false },
      { icon: 'dial.svg' },
    ]),
};

export const NamePositions = {
  render: () =>
    objectGallery(
      choicesOf('namePosition').map((namePosition) => [
        namePosition,
        plant({ Sensor: { namePosition } }).sensor,
      ]),
    ),
};

export const Marks = {
  render() {
    const { site, unit, sensor } = plant({ Unit: { isTypeShown: true } });
    sensor.registry.set('isViolated', 'true');
    return objectGallery([
      ['Type', unit],
      ['Subtype', unit.derive(site)],
      ['Instance', unit.derive(site, { instance: true })],
      ['Reference', site.create('Link', { target: unit })],
      ['Null reference', site.create('Link')],
      ['isViolated', sensor],
    ]);
  },
};
