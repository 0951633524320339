import { copyObjects, createProject, defineParadigm } from '@gme/core';
import type { AttributeValue, GmeObject, Kind, Paradigm, Role } from '@gme/core';
import type { AnyDecorator } from '../contract/decorator.js';

/** Says what a decorator is tried on. */
export interface SampleOptions {
  /** Attributes that the sample objects have, with their values. */
  readonly attributes?: Readonly<Record<string, AttributeValue>>;
  readonly preferences?: Readonly<Record<string, string | number | boolean>>;
  /** As in the `decorator` preference: `min=0, max=10`. */
  readonly parameters?: string;
  /** Objects of your own language, in place of the samples. Edits made to them are undone. */
  readonly objects?: readonly GmeObject[];
}

export interface Sample {
  readonly title: string;
  readonly object: GmeObject;
  readonly aspect: string;
  /** What the part browser would show for it. */
  readonly part: Role | Kind;
}

/** A name that shows up in a drawing as elements if it is not treated as text. */
export const MARKUP_NAME = '<b id="x">R&D</b>';

function sampleOf(title: string, object: GmeObject): Sample {
  const aspects = object.parent?.kind.aspects ?? [];
  const aspect = aspects.find((each) => object.role && each.part(object.role.name)) ?? aspects[0];
  return { title, object, aspect: aspect?.name ?? '', part: object.role ?? object.kind };
}

function sampleParadigm({ attributes = {}, preferences = {} }: SampleOptions): Paradigm {
  const typed = Object.entries(attributes).map(([name, value]) => [name, { default: value }]);
  const look = {
    attributes: Object.fromEntries(typed) as Record<string, { default: AttributeValue }>,
    preferences,
  };
  return defineParadigm({
    name: 'Samples',
    kinds: {
      Sheet: { contains: ['Unit', 'Item', 'Link', 'Group', 'Wire'] },
      Unit: { ...look, ports: ['Input', 'Output'] },
      Item: { ...look },
      Link: { ...look, refersTo: 'Unit' },
      Group: { ...look, members: 'Item' },
      Input: {},
      Output: {},
      Wire: { ...look, from: 'Item', to: 'Item' },
    },
  }) as Paradigm;
}

/** One object of each sort that a decorator may meet. The first is the typical one. */
export function samplesFor(decorator: AnyDecorator, options: SampleOptions): Sample[] {
  if (options.objects) return options.objects.map((object) => sampleOf(object.name, object));
  const sheet: GmeObject = createProject(sampleParadigm(options)).root.create('Sheet');
  const item = sheet.create('Item', { name: 'Sensor' });
  if (!('measure' in decorator)) {
    const other = sheet.create('Item', { name: 'Display' });
    return [
      sampleOf('Connection', sheet.connect(item, other, { name: 'Reading' })),
      sampleOf('Markup in the name', sheet.connect(other, item, { name: MARKUP_NAME })),
    ];
  }
  const unit = sheet.create('Unit', { name: 'Boiler' });
  unit.create('Input', { name: 'fuel', position: { x: 20, y: 20 } });
  unit.create('Input', { name: 'water', position: { x: 20, y: 120 } });
  unit.create('Output', { name: 'steam', position: { x: 400, y: 20 } });
  const instance = unit.derive(sheet, { instance: true });
  instance.name = 'Boiler 2';
  const plain = copyObjects([unit], sheet)[0]!;
  plain.name = 'Boiler';
  return [
    sampleOf('Model', plain),
    sampleOf('Atom', item),
    sampleOf('Set', sheet.create('Group', { name: 'Alarms' })),
    sampleOf('Reference', sheet.create('Link', { name: 'Boiler link', target: unit })),
    sampleOf('Null reference', sheet.create('Link', { name: 'Unset link' })),
    sampleOf('Instance', instance),
    sampleOf('Long name', sheet.create('Unit', { name: 'Secondary feed water pressure regulator' })),
    sampleOf('Markup in the name', sheet.create('Item', { name: MARKUP_NAME })),
    sampleOf('No name', sheet.create('Item', { name: '' })),
  ];
}
