import { createProject, defineParadigm, type GmeObject, type Paradigm, type Project } from '@gme/core';

/** A small language with every meta-kind. `extra` adds constraints and functions. */
function plantParadigm(extra: object = {}): Paradigm {
  return defineParadigm({
    name: 'Plant',
    root: ['System', 'Shelf'],
    kinds: {
      Shelf: { metaKind: 'folder', contains: ['System', 'Shelf'] },
      System: { contains: { systems: 'System', blocks: 'Block', aliases: 'Alias', groups: 'Group' } },
      Block: {
        ports: ['In', 'Out'],
        attributes: {
          gain: 1.5,
          taps: { type: 'integer', default: 4 },
          on: true,
          mode: ['fast', 'exact'],
          note: 'string',
        },
      },
      In: {},
      Out: {},
      Alias: { refersTo: 'Block' },
      Group: { members: 'Block' },
      Wire: { from: 'Out', to: 'In' },
    },
    ...extra,
  } as never);
}

export interface Plant extends Record<
  'main' | 'pump' | 'valve' | 'spare' | 'alias' | 'group' | 'wire',
  GmeObject
> {
  project: Project;
}

export function addBlock(parent: GmeObject, name: string): GmeObject {
  const block = parent.create('Block', { name });
  block.create('In', { name: 'in' });
  block.create('Out', { name: 'out' });
  return block;
}

/** Pump feeds Valve, and Valve feeds Spare through the reference Alias. Group holds Pump and Valve. */
export function plant(extra: object = {}): Plant {
  const project: Project = createProject(plantParadigm(extra), { name: 'Works' });
  const main: GmeObject = project.root.create('System', { name: 'Main' });
  const [pump, valve, spare] = [addBlock(main, 'Pump'), addBlock(main, 'Valve'), addBlock(main, 'Spare')];
  const alias = main.create('Alias', { name: 'Alias', target: spare });
  const group = main.create('Group', { name: 'Group' });
  group.addMember(pump);
  group.addMember(valve);
  const wire = main.connect(pump.find('out')!, valve.find('in')!);
  main.connect(valve.find('out')!, { target: spare.find('in')!, references: [alias] });
  project.clearHistory();
  return { project, main, pump, valve, spare, alias, group, wire };
}
