import { previewDecorator } from '../authoring/index.js';
import { classDiagram } from '../testing/plant.js';
import umlDecorator from './uml.js';

/** Draws the classes of GME's UML paradigm. */
export default { title: 'Decorators/UML' };

export const AllStates = {
  args: {
    Stereotype: 'entity',
    IsAbstract: false,
    Attributes: 'number : String\nbalance : Real = 0\nclosed : Boolean',
  },
  render(attributes: Record<string, string | boolean>) {
    const sheet = classDiagram(umlDecorator.id);
    const account = sheet.create('Class', { name: 'Account', attributes });
    const copy = sheet.create('ClassCopy', { name: 'Account copy', target: account });
    const signs = ['Inheritance', 'Connector', 'Constraint', 'ConstraintDefinition'].map((kind) =>
      sheet.create(kind),
    );
    return previewDecorator(umlDecorator, { objects: [account, copy, ...signs] });
  },
};
