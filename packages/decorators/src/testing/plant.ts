// A small language and model for tests and stories.
import { createProject, defineParadigm, type GmeObject } from '@gme/core';
import { DecoratorRegistry, Painter, type DecoratorProblem, type IconSource, IconLibrary } from '../index.js';

export const ASPECT = 'Aspect';

export function plant(preferences: Record<string, Record<string, string | number | boolean>> = {}) {
  const paradigm = defineParadigm({
    name: 'Plant',
    kinds: {
      Site: { contains: ['Unit', 'Sensor', 'Link', 'Group', 'Pipe'] },
      Unit: { ports: ['Inlet', 'Outlet'], attributes: { rate: 2.5 }, preferences: preferences.Unit },
      Sensor: {
        attributes: { level: 4, on: true, mode: ['fast', 'exact'] },
        preferences: preferences.Sensor,
      },
      Link: { refersTo: ['Unit', 'Sensor'], preferences: preferences.Link },
      Group: { members: 'Sensor', preferences: preferences.Group },
      Inlet: { preferences: preferences.Inlet },
      Outlet: {},
      Pipe: {
        from: ['Outlet', 'Sensor'],
        to: ['Inlet', 'Sensor'],
        attributes: { bore: 20 },
        preferences: preferences.Pipe,
      },
    },
  });
  const project = createProject(paradigm);
  const site: GmeObject = project.root.create('Site', { name: 'Site' });
  const unit = site.create('Unit', { name: 'Boiler', position: { x: 210, y: 35 } });
  const inlet = unit.create('Inlet', { name: 'water', position: { x: 20, y: 20 } });
  const outlet = unit.create('Outlet', { name: 'steam', position: { x: 400, y: 20 } });
  const sensor = site.create('Sensor', { name: 'Level', position: { x: 35, y: 49 } });
  const pipe = site.connect(sensor, inlet);
  return { project, site, unit, inlet, outlet, sensor, pipe };
}

/** A painter with a registry of its own, and the problems that it has reported. */
export function paintShop(icons?: IconSource) {
  const registry = new DecoratorRegistry();
  const problems: DecoratorProblem[] = [];
  const painter = new Painter({
    registry,
    icons: new IconLibrary(icons),
    report: (each) => problems.push(each),
  });
  return { registry, painter, problems };
}

export function svgIcon(width: number, height: number): Uint8Array {
  return new TextEncoder().encode(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 32 32" preserveAspectRatio="none"><circle cx="16" cy="16" r="11" fill="#ffd166" stroke="#222" stroke-width="2"/><path d="m16 16 6-6" stroke="#222" stroke-width="2" stroke-linecap="round"/></svg>`,
  );
}

/** A language with the kinds and attributes that the Meta and UML decorators read. */
export function classDiagram(decorator: string) {
  const preferences = { decorator };
  const attributes = { IsAbstract: false, Stereotype: '', Attributes: '' };
  const classes = ['Model', 'Atom', 'Reference', 'Set', 'Connection', 'FCO', 'Folder', 'Aspect', 'Class'];
  const others = [
    'BooleanAttribute',
    'EnumAttribute',
    'FieldAttribute',
    'Inheritance',
    'ImplementationInheritance',
    'InterfaceInheritance',
    'Equivalence',
    'Connector',
    'Constraint',
    'ConstraintFunc',
    'ConstraintDefinition',
  ];
  const kinds: Record<string, any> = {
    ModelProxy: { refersTo: 'Model', attributes, preferences },
    ClassCopy: { refersTo: 'Class', preferences },
    HasAttribute: { from: others.slice(0, 3), to: ['Model', 'ModelProxy', 'Atom'] },
  };
  for (const name of classes) kinds[name] = { attributes, preferences };
  for (const name of others) kinds[name] = { preferences };
  const paradigm = defineParadigm({
    name: 'Classes',
    kinds: { ...kinds, Sheet: { contains: Object.keys(kinds), aspects: { Attributes: Object.keys(kinds) } } },
  } as any);
  return (createProject(paradigm).root as GmeObject).create('Sheet');
}
