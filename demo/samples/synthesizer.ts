import { addAnnotation, createProject, type AttributeValue, type GmeObject, type Project } from '@gme/core';
import { signalFlow } from './signal-flow.js';

const HINT_FONT = {
  family: 'Arial',
  size: 13,
  weight: 400,
  italic: false,
  underline: false,
  strikeout: false,
};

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
  add(voice, 'Oscillator', 'Main', 42, 49, { wave: 'Saw', frequency: 220 });
  add(voice, 'Oscillator', 'Sub', 42, 140, { wave: 'Square', frequency: 110 });
  add(voice, 'Input', 'mod', 70, 238);
  add(voice, 'Mixer', 'Blend', 252, 140);
  add(voice, 'Filter', 'Tone', 441, 140, { cutoff: 2400 });
  add(voice, 'Output', 'out', 630, 147);
  chain(voice, 'Main', 'Blend', 'Tone', 'out');
  chain(voice, 'Sub', 'Blend');
  chain(voice, 'mod', 'Blend');
  return voice;
}

function buildEcho(parent: GmeObject): GmeObject {
  const echo = add(parent, 'System', 'Echo', 448, 441);
  add(echo, 'Input', 'in', 42, 91);
  add(echo, 'Mixer', 'Sum', 217, 84);
  add(echo, 'Delay', 'Tape', 413, 84, { time: 375 });
  add(echo, 'Gain', 'Feedback', 315, 210, { level: -9 });
  add(echo, 'Output', 'wet', 623, 91);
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
      instance.setPosition('Signals', { x: 231, y: 112 + index * 140 });
      return instance;
    }) as [GmeObject, GmeObject];
    bass.find('Tone')!.set('cutoff', 320);

    const vibrato = add(synth, 'Oscillator', 'Vibrato', 42, 119, { frequency: 5 });
    add(synth, 'Input', 'Pedal', 70, 266, { channels: 1 });
    const bus = add(synth, 'Mixer', 'Bus', 448, 189);
    const warmth = add(synth, 'Filter', 'Warmth', 651, 189, { cutoff: 8000 });
    const echo = buildEcho(synth);
    const master = add(synth, 'Gain', 'Master', 651, 448, { level: -3 });
    add(synth, 'Output', 'Speakers', 665, 588);
    synth.create('Probe', { name: 'Bass tone', target: bass.find('Tone'), position: { x: 231, y: 448 } });
    chain(synth, 'Vibrato', 'Lead/mod');
    chain(synth, 'Pedal', 'Bass/mod');
    chain(synth, 'Lead/out', 'Bus', 'Warmth');
    chain(synth, 'Bass/out', 'Bus');
    synth.connect(warmth, master, { attributes: { label: 'dry' } }).registry.set('autorouterPref', 'Sn');
    synth
      .connect(bus, echo.find('in')!, { attributes: { label: 'send' } })
      .registry.set('autorouterPref', 'S');
    chain(synth, 'Echo/wet', 'Master');
    synth.connect(master, synth.find('Speakers')!).registry.set('autorouterPref', 'Sn');
    const hint = 'Double-click a system to look inside. Drag from a port or a handle to connect.';
    addAnnotation(synth, { text: hint, position: { x: 35, y: 42 }, aspect: 'Signals', font: HINT_FONT });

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
