import { createProject, defineParadigm, type GmeObject, type Paradigm, type Project } from '@gme/core';

const kinds = {
  Works: { contains: { tanks: 'Tank', pumps: 'Pump' } },
  Tank: {
    attributes: { level: { type: 'integer', default: 40 }, capacity: { type: 'integer', default: 100 } },
  },
  Pump: { attributes: { rate: 2.5, mode: ['steady', 'pulsed'] }, preferences: { shape: 'ellipse' } },
  Pipe: { from: ['Tank', 'Pump'], to: ['Tank', 'Pump'] },
};

const waterRules = {
  Tank: {
    NotNegative: {
      expression: 'level >= 0',
      on: ['attribute'],
      priority: 1,
      description: 'A level cannot be negative.',
    },
    NoOverflow: { expression: 'level <= capacity', on: ['attribute'], description: 'The tank overflows.' },
  },
  Pump: {
    Fed: {
      expression:
        '-- A pump that runs dry burns out.\nlet sources = connectedFCOs("src") in\nrate > 0 implies sources->notEmpty()',
      priority: 1,
      description: 'A running pump needs a source.',
    },
  },
  Works: {
    Reserve: {
      expression: 'tanks->forAll(tank | tank.level * 4 >= tank.capacity)',
      on: ['closeModel'],
      description: 'Every tank keeps a quarter in reserve.',
    },
  },
};

export function waterParadigm(constraints: object = waterRules): Paradigm {
  return defineParadigm({ name: 'Water', kinds, constraints } as never);
}

/** Under its own rules, Tower overflows, Booster has no source, and Cistern and Spare are too low. */
export function createWaterworks(paradigm = waterParadigm()): Project {
  const project: Project = createProject(paradigm, { name: 'Waterworks' });
  const works: GmeObject = project.root.create('Works', { name: 'Hillside' });
  const add = (kind: string, name: string, x: number, y: number, level?: number): GmeObject =>
    works.create(kind, { name, position: { x, y }, attributes: { level } });
  const lift = add('Pump', 'Lift', 240, 60);
  works.connect(add('Tank', 'Reservoir', 40, 60), lift);
  works.connect(lift, add('Tank', 'Tower', 440, 60, 130));
  works.connect(add('Pump', 'Booster', 240, 190), add('Tank', 'Cistern', 440, 190, 10));
  add('Tank', 'Spare', 40, 190, 0);
  project.clearHistory();
  return project;
}
