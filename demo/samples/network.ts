import { createProject, type AttributeValue, type GmeObject, type Paradigm, type Project } from '@gme/core';
import { createMetamodel } from '@gme/core/metamodel';

/** A language of computer networks, drawn as a metamodel on the sheet `Sheet`. */
export function createNetworkMetamodel(): Project {
  const metamodel = createMetamodel('Networks');
  const sheet = metamodel.find('Sheet')!;
  const add = (
    kind: string,
    name: string,
    x: number,
    y: number,
    attributes?: Record<string, AttributeValue>,
  ): GmeObject => sheet.create(kind, { name, position: { x, y }, attributes });
  const line = (role: string, src: GmeObject, dst: GmeObject): GmeObject => sheet.connect(src, dst, { role });

  const network = add('Model', 'Network', 175, 28, { InRootFolder: true });
  const device = add('FCO', 'Device', 180, 154, { IsAbstract: true });
  const router = add('Atom', 'Router', 84, 322, { GeneralPreferences: 'shape = hexagon\ncolor = 0x2f62e9' });
  const host = add('Atom', 'Host', 259, 322, {
    GeneralPreferences: 'shape = rounded\ncolor = 0x12875c\nsubtitle = %address%',
  });
  const link = add('Connection', 'Link', 364, 28, { LabelFormatStr: '%speed%' });
  const inheritance = add('Inheritance', 'Inheritance', 197, 245);
  const connector = add('Connector', 'Connector', 402, 171);
  line('Containment', device, network);
  line('Containment', link, network);
  line('BaseInheritance', device, inheritance);
  line('DerivedInheritance', inheritance, router);
  line('DerivedInheritance', inheritance, host);
  line('SourceToConnector', device, connector);
  line('ConnectorToDestination', connector, device);
  line('AssociationClass', link, connector);
  line('HasAttribute', add('FieldAttribute', 'address', 441, 322, { Prompt: 'Address' }), host);
  line(
    'HasAttribute',
    add('EnumAttribute', 'speed', 539, 28, { Prompt: 'Speed', MenuItems: '1 Gb/s\n10 Gb/s' }),
    link,
  );
  const rule = add('Constraint', 'HasAddress', 462, 231, {
    ConstraintDescription: 'A host needs an address.',
    ConstraintEqn: 'self.address <> ""',
  });
  line('HasConstraint', rule, host);
  metamodel.clearHistory();
  metamodel.markSaved();
  return metamodel;
}

/** A small network in that language, in the model `Office`. */
export function createOfficeProject(paradigm: Paradigm): Project {
  const project = createProject(paradigm, { name: 'Office' });
  const office = project.root.create('Network', { name: 'Office' });
  const gateway = office.create('Router', { name: 'Gateway', position: { x: 189, y: 42 } });
  for (const [index, name] of ['Laptop', 'Server', 'Printer'].entries()) {
    const position = { x: 35 + 161 * index, y: 210 };
    const host = office.create('Host', { name, position, attributes: { address: `10.0.0.${index + 2}` } });
    office.connect(gateway, host, { attributes: name === 'Server' ? { speed: '10 Gb/s' } : {} });
  }
  project.clearHistory();
  project.markSaved();
  return project;
}
