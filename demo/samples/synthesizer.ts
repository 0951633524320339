import { createProject, type AttributeValue, type GmeObject, type Project } from '@gme/core';
import { signalFlow } from './signal-flow.js';

function add(
  parent: GmeObject,
  kind: string,
  name: string,
  x: number,
  y: number,
  attributes: Record<string, AttributeValue> = {},
): GmeObject {
  return parent.create(kind, { name, attributes, position: { x, y } });
}

/** Connects each object to the next. Steps are paths below `model`. */
function chain(model: GmeObject, ...paths: string[]): void {
  const objects = paths.map((path) => model.find(path)!);
  objects.slice(1).forEach((object, index) => model.connect(objects[index]!, object));
}

function buildVoice(folder: GmeObject): GmeObject {
  const voice = folder.create('System', {
    name: 'Voice',
    attributes: { notes: 'Two oscillators through one filter.' },
  });
  add(voice, 'Oscillator', 'Main', 42, 42, { wave: 'Saw', frequency: 220 });
  add(voice, 'Oscillator', 'Sub', 42, 140, { wave: 'Square', frequency: 110 });
  add(voice, 'Input', 'mod', 42, 245);
  add(voice, 'Mixer', 'Blend', 266, 140);
  add(voice, 'Filter', 'Tone', 441, 140, { cutoff: 2400 });
  add(voice, 'Output', 'out', 637, 147);
  chain(voice, 'Main', 'Blend', 'Tone', 'out');
  chain(voice, 'Sub', 'Blend');
  chain(voice, 'mod', 'Blend');
  return voice;
}

function buildEcho(parent: GmeObject): GmeObject {
  const echo = add(parent, 'System', 'Echo', 560, 224);
  add(echo, 'Input', 'in', 42, 91);
  add(echo, 'Mixer', 'Sum', 175, 84);
  add(echo, 'Delay', 'Tape', 357, 84, { time: 375 });
  add(echo, 'Gain', 'Feedback', 266, 203, { level: -9 });
  add(echo, 'Output', 'wet', 560, 91);
  chain(echo, 'in', 'Sum', 'Tape', 'wet');
  chain(echo, 'Tape', 'Feedback', 'Sum');
  return echo;
}

/** A synthesizer in the model `Synthesizer`, with two instances of `Building blocks/Voice`. */
export function createSynthesizerProject(): Project {
  const project: Project = createProject(signalFlow, { name: 'Studio' });
  project.transact('Build the sample', () => {
    const synth = project.root.create('System', { name: 'Synthesizer' });
    const voice = buildVoice(project.root.create('Folder', { name: 'Building blocks' }));
    const [lead, bass] = ['Lead', 'Bass'].map((name, index) => {
      const instance = voice.derive(synth, { instance: true });
      instance.name = name;
      instance.setPosition('Signals', { x: 231, y: 56 + index * 168 });
      return instance;
    }) as [GmeObject, GmeObject];
    bass.find('Tone')!.set('cutoff', 320);

    const vibrato = add(synth, 'Oscillator', 'Vibrato', 28, 70, { frequency: 5 });
    add(synth, 'Input', 'Pedal', 56, 245, { channels: 1 });
    const bus = add(synth, 'Mixer', 'Bus', 399, 154);
    const warmth = add(synth, 'Filter', 'Warmth', 553, 70, { cutoff: 8000 });
    const echo = buildEcho(synth);
    const master = add(synth, 'Gain', 'Master', 735, 154, { level: -3 });
    add(synth, 'Output', 'Speakers', 742, 308);
    synth.create('Probe', { name: 'Bass tone', target: bass.find('Tone'), position: { x: 224, y: 371 } });
    chain(synth, 'Vibrato', 'Lead/mod');
    chain(synth, 'Pedal', 'Bass/mod');
    chain(synth, 'Lead/out', 'Bus', 'Warmth', 'Master', 'Speakers');
    chain(synth, 'Bass/out', 'Bus', 'Echo/in');
    chain(synth, 'Echo/wet', 'Master');

    const cores = { 'Voice core': [vibrato, lead, bass], 'Effects core': [bus, warmth, echo, master] };
    Object.entries(cores).forEach(([name, members], row) => {
      const core = add(synth, 'Core', name, 28, 70 + row * 168);
      members.forEach((member, column) => {
        core.addMember(member);
        member.setPosition('Deployment', { x: 231 + column * 168, y: 63 + row * 168 });
      });
    });
  });
  project.clearHistory();
  project.markSaved();
  return project;
}
