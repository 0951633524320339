import { createProject, defineParadigm, type Project } from '@gme/core';

/** A whole language in twenty lines. */
export const stateMachine = defineParadigm({
  name: 'StateMachine',
  displayName: 'State machine',
  kinds: {
    Machine: { contains: ['Start', 'State', 'Transition'] },
    Start: { preferences: { shape: 'ellipse', size: '28,28', fillColor: '#596273', isNameEnabled: false } },
    State: {
      attributes: {
        entry: { displayName: 'On entry', lines: 3 },
        final: { displayName: 'Final', default: false },
      },
      preferences: { shape: 'rounded', color: '#2f62e9' },
    },
    Transition: {
      from: ['Start', 'State'],
      to: 'State',
      attributes: { event: { displayName: 'Event' }, guard: { displayName: 'Guard' } },
      preferences: { labelFormatStr: '%event%' },
    },
  },
  constraints: {
    Machine: {
      oneStart: { expression: 'self.parts("Start")->size() = 1', description: 'A machine has one start.' },
    },
  },
});

/** A media player's states, in the model `Player`. */
export function createStateMachineProject(): Project {
  const project = createProject(stateMachine, { name: 'Media player' });
  project.transact('Build the sample', () => {
    const player = project.root.create('Machine', { name: 'Player' });
    const start = player.create('Start', { name: 'Start', position: { x: 42, y: 77 } });
    const stopped = player.create('State', { name: 'Stopped', position: { x: 133, y: 70 } });
    const playing = player.create('State', {
      name: 'Playing',
      position: { x: 364, y: 70 },
      attributes: { entry: 'speaker.on()' },
    });
    const paused = player.create('State', { name: 'Paused', position: { x: 364, y: 238 } });
    player.connect(start, stopped);
    player.connect(stopped, playing, { attributes: { event: 'play' } });
    player.connect(playing, paused, { attributes: { event: 'pause' } });
    player.connect(paused, playing, { attributes: { event: 'play' } });
    player.connect(paused, stopped, { attributes: { event: 'stop' } });
  });
  project.clearHistory();
  project.markSaved();
  return project;
}
