import { describe, expect, it } from 'vitest';
import { checkDecorator } from '../authoring/index.js';
import { lightTheme } from '../index.js';
import { markupOf } from '../markup/markup.js';
import metaDecorator from '../meta/meta.js';
import { classDiagram, paintShop } from '../testing/plant.js';
import umlDecorator from '../uml/uml.js';

async function figureOf(object) {
  const { painter } = paintShop();
  painter.figure(object, 'Attributes');
  await painter.settled();
  return painter.figure(object, 'Attributes');
}

async function textsOf(object) {
  const markup = markupOf((await figureOf(object)).draw({ theme: lightTheme }));
  return [...markup.matchAll(/>([^<]+)<\/text>/g)].map(([, text]) => text);
}

describe('Meta', () => {
  function metamodel(parameters = '') {
    const sheet = classDiagram(`Mga.Decorator.MetaDecorator ${parameters}`);
    const model = sheet.create('Model', { name: 'Machine' });
    const proxy = sheet.create('ModelProxy', {
      name: 'Engine',
      target: model,
      attributes: { IsAbstract: true },
    });
    const power = sheet.create('FieldAttribute', { name: 'Power', position: { x: 0, y: 90 } });
    sheet.connect(power, model);
    sheet.connect(sheet.create('BooleanAttribute', { name: 'Running', position: { x: 50, y: 10 } }), proxy);
    return { sheet, model, proxy, power };
  }

  it('gathers attributes and abstractness over a class and its proxies', async () => {
    const { model, proxy } = metamodel();
    expect(await textsOf(model)).toEqual(['«Model»', 'Running', 'bool', 'Power', 'field', 'Machine']);
    expect(await textsOf(proxy)).toEqual(['«ModelProxy»', 'Running', 'bool', 'Power', 'field', 'Engine']);
    expect((await figureOf(model)).label.italic).toBe(true);
  });

  it('takes showattributes and showabstract', async () => {
    const { model } = metamodel('showattributes=false, showabstract=false');
    expect(await textsOf(model)).toEqual(['«Model»', 'Machine']);
    expect((await figureOf(model)).label.italic).toBe(false);
  });

  it('names constraints but not triangles, diamonds and dots', async () => {
    const { sheet } = metamodel();
    const kinds = ['Inheritance', 'Equivalence', 'Connector', 'Constraint'];
    expect(await Promise.all(kinds.map((kind) => textsOf(sheet.create(kind))))).toEqual([
      [],
      [],
      [],
      ['Constraint'],
    ]);
  });

  it('renames an attribute from its row', async () => {
    const { model, power } = metamodel();
    (await figureOf(model)).texts()[1].commit('Torque');
    expect(power.name).toBe('Torque');
  });

  it('keeps the contract', async () => {
    const { sheet, model, proxy } = metamodel();
    expect(
      await checkDecorator(metaDecorator, {
        objects: [model, proxy, sheet.create('ModelProxy'), sheet.create('ConstraintFunc')],
      }),
    ).toEqual([]);
  });
});

describe('UML', () => {
  it("shows a class's contents on a copy of it, and edits them there", async () => {
    const sheet = classDiagram('Mga.UMLDecorator');
    const Attributes = 'id : std::string\r\n\r\nat : Time = 12:00\nuntyped';
    const target = sheet.create('Class', { attributes: { Stereotype: 'entity', Attributes } });
    const copy = sheet.create('ClassCopy', { name: 'Copy', target });
    expect(await textsOf(copy)).toEqual([
      '«entity»',
      'id',
      'std::string',
      'at',
      'Time = 12:00',
      'untyped',
      'Copy',
    ]);
    (await figureOf(copy))
      .texts()
      .find(({ multiline }) => multiline)
      .commit('a : b');
    expect(target.get('Attributes')).toBe('a : b');
  });

  it('keeps the contract, also on kinds that it was not made for', async () => {
    expect(await checkDecorator(umlDecorator)).toEqual([]);
  });
});
