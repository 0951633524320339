// A small language with every meta-kind, and a project in it.
import { createProject, defineParadigm, type GmeObject, type Project } from '@gme/core';

export const circuitKinds = {
  Board: { contains: ['Chip', 'Socket', 'Probe', 'Group', 'Wire'] },
  Chip: {
    ports: ['Pin'],
    attributes: {
      gain: 1.5,
      count: { type: 'integer', default: 1, displayName: 'Pin count' },
      note: 'string',
      powered: false,
      speed: ['slow', 'fast'],
    },
  },
  Pin: {},
  Socket: { refersTo: ['Chip', 'Socket'] },
  Probe: {},
  Group: { members: ['Chip', 'Probe'] },
  Wire: { from: ['Pin', 'Probe'], to: ['Pin', 'Probe'] },
} as const;

export const circuits = defineParadigm({ name: 'Circuits', version: '1', kinds: circuitKinds });

/** On the board Main: Amplifier/out feeds Filter/in, and Meter feeds Amplifier/in through the socket Spare. */
export function createCircuit(): { project: Project; at: (path: string) => GmeObject } {
  const project: Project = createProject(circuits, { name: 'Radio' });
  const board = project.root.create('Board', { name: 'Main' });
  const at = (path: string): GmeObject => board.find(path)!;
  for (const [name, attributes] of [
    ['Amplifier', { gain: 20, count: 8, note: 'Feeds the filter', powered: true, speed: 'fast' }],
    ['Filter', { gain: 0.5, note: 'low|pass (RC)' }],
  ] as const) {
    const chip = board.create('Chip', { name, attributes, position: { x: 10, y: name.length } });
    chip.create('Pin', { name: 'in' });
    chip.create('Pin', { name: 'out' });
  }
  board.create('Socket', { name: 'Spare', target: at('Amplifier') });
  board.create('Socket', { name: 'Empty' });
  board.create('Probe', { name: 'Meter' });
  board.create('Group', { name: 'Analog' }).addMember(at('Meter'));
  board.connect(at('Amplifier/out'), at('Filter/in'), { name: 'signal' });
  board.connect(at('Meter'), { target: at('Amplifier/in'), references: [at('Spare')] }, { name: 'test' });
  project.clearHistory();
  project.markSaved();
  return { project, at };
}
