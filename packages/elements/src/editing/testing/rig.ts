import {
  addAnnotation,
  createProject,
  defineParadigm,
  type GmeObject,
  type Paradigm,
  type Project,
} from '@gme/core';

/** A small language with ports, references, a set, a secondary aspect, and two roles that join the same ends. */
const rigParadigm: Paradigm = defineParadigm({
  name: 'Rig',
  root: ['Unit'],
  kinds: {
    Unit: {
      contains: ['Unit', 'Inlet', 'Pump', 'Tank', 'Sensor', 'Shortcut', 'Zone', 'Pipe', 'Drain'],
      ports: ['Inlet'],
      aspects: {
        Flow: ['Unit', 'Inlet', 'Pump', 'Tank', 'Shortcut', 'Zone', 'Pipe', 'Drain'],
        Control: ['Sensor', { role: 'Pump', primary: false }],
      },
    },
    Inlet: {},
    Pump: { attributes: { speed: 50 } },
    Tank: { preferences: { itemResizable: 'true', description: 'Holds <b>water</b>' } },
    Sensor: {},
    Shortcut: { refersTo: ['Unit', 'Pump'] },
    Zone: { members: ['Pump', 'Tank', 'Pipe'] },
    Pipe: { from: ['Pump', 'Tank'], to: ['Pump', 'Tank', 'Unit/Inlet'], preferences: { dstStyle: 'arrow' } },
    Drain: { from: ['Tank'], to: ['Tank'] },
  },
});

/** `Works` holds Feed -> Filter/in and Booster -> Store. `Annex` is empty. */
export function createRig(): Project {
  const project: Project = createProject(rigParadigm, { name: 'Site' });
  const add = (parent: GmeObject, kind: string, name: string, x: number, y: number) =>
    parent.create(kind, { name, position: { x, y } });
  const works = project.root.create('Unit', { name: 'Works' });
  project.root.create('Unit', { name: 'Annex' });
  const feed = add(works, 'Pump', 'Feed', 40, 60);
  const filter = add(works, 'Unit', 'Filter', 220, 30);
  const inlet = add(filter, 'Inlet', 'in', 30, 40);
  const booster = add(works, 'Pump', 'Booster', 40, 200);
  const store = add(works, 'Tank', 'Store', 300, 300);
  add(works, 'Tank', 'Buffer', 480, 190);
  add(works, 'Shortcut', 'Spare', 480, 40).target = feed;
  add(works, 'Zone', 'Wet', 140, 340).addMember(feed);
  add(works, 'Sensor', 'Gauge', 300, 200);
  works.connect(feed, inlet, { name: 'Supply' });
  works.connect(booster, store, { name: 'Return' }).registry.set('autorouterPref', 'Ew');
  addAnnotation(works, { text: 'Check weekly', position: { x: 440, y: 350 }, aspect: 'Flow' });
  project.clearHistory();
  return project;
}
