import { previewDecorator } from '../authoring/index.js';
import { objectGallery } from '../testing/gallery.js';
import { classDiagram } from '../testing/plant.js';
import metaDecorator from './meta.js';

/** Draws the class diagrams of metamodels, coloured by stereotype. */
export default { title: 'Decorators/Meta' };

function metamodel() {
  const sheet = classDiagram(metaDecorator.id);
  const model = sheet.create('Model', { name: 'Machine', attributes: { IsAbstract: true } });
  sheet.connect(sheet.create('FieldAttribute', { name: 'Power' }), model);
  sheet.connect(sheet.create('BooleanAttribute', { name: 'Running' }), model);
  return { sheet, model, proxy: sheet.create('ModelProxy', { name: 'Machine', target: model }) };
}

export const AllStates = {
  render() {
    const { model, proxy } = metamodel();
    return previewDecorator(metaDecorator, { objects: [model, proxy] });
  },
};

export const EveryKind = {
  render() {
    const { sheet } = metamodel();
    const roles = sheet.kind.roles.filter(
      ({ kind }) => kind.metaKind === 'atom' && !/^Class|Definition/.test(kind.name),
    );
    return objectGallery(roles.map(({ name }) => [name, sheet.create(name, { name: 'Name' })]));
  },
};
