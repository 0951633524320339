import { createProject, defineParadigm, type GmeObject, type Paradigm, type Project } from '@gme/core';

/** A small language with ports, references, two aspects, and two roles that join the same ends. */
export const plantParadigm: Paradigm = defineParadigm({
  name: 'Plant',
  root: ['Skid'],
  kinds: {
    Skid: {
      contains: ['Skid', 'Inlet', 'Outlet', 'Pump', 'Tank', 'Sensor', 'Shortcut', 'Pipe', 'Drain', 'Cable'],
      ports: ['Inlet', 'Outlet'],
      aspects: {
        Flow: ['Skid', 'Inlet', 'Outlet', 'Pump', 'Tank', 'Shortcut', 'Pipe', 'Drain'],
        Control: ['Sensor', 'Pump', 'Cable'],
      },
    },
    Inlet: {},
    Outlet: {},
    Pump: { attributes: { speed: 50, note: 'string' } },
    Tank: {},
    Sensor: {},
    Shortcut: { refersTo: ['Skid', 'Pump'] },
    Pipe: { from: ['Pump', 'Tank', 'Skid/Outlet', 'Shortcut/Outlet'], to: ['Pump', 'Skid/Inlet', 'Tank'] },
    Drain: { from: ['Tank'], to: ['Tank'] },
    Cable: { from: ['Sensor'], to: ['Pump'] },
  },
});

/** `Works` holds Feed -> Filter/in, and Buffer, Store and a shortcut to Filter that nothing joins yet. */
export function createPlant(): Project {
  const project: Project = createProject(plantParadigm, { name: 'Site' });
  const add = (parent: GmeObject, kind: string, name: string, x: number, y: number) =>
    parent.create(kind, { name, position: { x, y } });
  const works = project.root.create('Skid', { name: 'Works' });
  const feed = add(works, 'Pump', 'Feed', 40, 50);
  const filter = add(works, 'Skid', 'Filter', 190, 40);
  const inlet = add(filter, 'Inlet', 'in', 30, 40);
  add(filter, 'Outlet', 'out', 300, 40);
  add(works, 'Tank', 'Buffer', 40, 200);
  add(works, 'Tank', 'Store', 380, 200);
  add(works, 'Shortcut', 'Spare', 190, 190).target = filter;
  add(works, 'Sensor', 'Gauge', 200, 60);
  works.connect(feed, inlet, { name: 'Supply' });
  project.clearHistory();
  return project;
}

/** Rows of pumps, each piped to the next. */
export function createPumpField(count: number): Project {
  const project: Project = createProject(plantParadigm, { name: 'Site' });
  const columns = Math.ceil(Math.sqrt(count));
  project.transact('Build', () => {
    const field = project.root.create('Skid', { name: 'Field' });
    let last: GmeObject | undefined;
    for (let i = 0; i < count; i++) {
      const position = { x: 40 + (i % columns) * 130, y: 40 + Math.floor(i / columns) * 100 };
      const pump = field.create('Pump', { name: `P${i}`, position });
      if (last && i % columns > 0) field.connect(last, pump);
      last = pump;
    }
  });
  project.clearHistory();
  return project;
}
