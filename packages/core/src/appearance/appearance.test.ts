import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  addAnnotation,
  annotationsOf,
  connectionLabels,
  createProject,
  defineParadigm,
  EditError,
  formatColor,
  formatLabel,
  moveAnnotation,
  parseColor,
  portsOf,
  preferencesOf,
  readProject,
  removeAnnotation,
  showAnnotation,
  updateAnnotation,
  writeProject,
} from '../index.js';
import { newProject } from '../testing/workshop.js';

const paradigm = defineParadigm({
  name: 'Rig',
  kinds: {
    Bench: {
      contains: ['Box', 'Link', 'Wire'],
      aspects: {
        Flow: ['Box', 'Link', 'Wire'],
        Power: ['Box'],
        Service: [{ role: 'Box', kindAspect: 'Power' }],
      },
    },
    Box: {
      ports: ['Pin', 'Plug'],
      aspects: { Flow: ['Pin'], Power: ['Plug'] },
      preferences: { color: '0xff', nameWrap: 8 },
    },
    Link: { refersTo: ['Box', 'Link'] },
    Pin: {},
    Plug: {},
    Wire: {
      from: 'Box',
      to: 'Box',
      attributes: { live: true, gauge: 1.5, core: [{ value: 'cu', displayName: 'Copper' }] },
      preferences: { labelFormatStr: '%name%', dstLabel2: '%core%' },
    },
  },
});

function setUp() {
  const project = createProject(paradigm);
  const bench = project.root.create('Bench');
  return { project, bench, box: bench.create('Box') };
}

describe("a project's preferences for a kind", () => {
  it('hold for present and later objects that set none, through saving and until undone', () => {
    const project = newProject();
    const [plain, own] = [project.root.create('Unit'), project.root.create('Unit')];
    own.registry.set('color', '0x0000ff');
    const tracker = project.createTracker<string>();
    tracker.run('plain', () => preferencesOf(plain));
    project.root.registry.set('KindPreferences/Unit/color', '0xff0000');
    expect(tracker.takeStale()).toEqual(['plain']);
    const reopened = readProject(writeProject(project, 'xme'), { paradigm: project.paradigm });
    const objects = [plain, own, reopened.root.create('Unit'), reopened.root.create('Pin')];
    expect(objects.map((object) => preferencesOf(object).color)).toEqual([
      '#ff0000',
      '#0000ff',
      '#ff0000',
      undefined,
    ]);
    expect([preferencesOf(plain).icon, plain.registry.sourceOf('color')]).toEqual(['unit.svg', 'default']);
    project.undo();
    expect(preferencesOf(plain).color).toBeUndefined();
  });
});

describe('preferences', () => {
  it('come from the object, then its base, then its kind', () => {
    const { bench, box } = setUp();
    const instance = box.derive(bench, { instance: true });
    expect(preferencesOf(instance)).toMatchObject({ color: '#0000ff', nameWrap: 8, isNameEnabled: true });
    box.registry.set('color', '0x00ff00');
    instance.registry.set('nameWrap', '3');
    expect(preferencesOf(instance)).toMatchObject({ color: '#00ff00', nameWrap: 3 });
    expect(preferencesOf(box.kind).color).toBe('#0000ff');
  });

  it.each([
    ['nameWrap', '', 0],
    ['color', '', undefined],
    ['color', 'teal', undefined],
    ['shadowThickness', 'deep', 9],
    ['itemResizable', 'T', true],
    ['itemResizable', 'yes', false],
    ['showPorts', '0', true],
    ['showPorts', 'false', false],
    ['namePosition', '8', 'C'],
    ['namePosition', 'nw', 'NW'],
    ['namePosition', '9', undefined],
    ['dstStyle', 'harpoon', 'butt'],
    ['size', '0,10', undefined],
  ])('read %s = "%s" as %s', (key, text, value) => {
    const { box } = setUp();
    box.registry.set(key, text);
    expect(preferencesOf(box)[key]).toBe(value);
  });

  it('are not disturbed by a move', () => {
    const { project, box } = setUp();
    box.registry.set('color', '0');
    const tracker = project.createTracker();
    tracker.run('box', () => preferencesOf(box));
    box.setPosition('Flow', { x: 7, y: 7 });
    expect(tracker.takeStale()).toEqual([]);
    box.registry.set('fillColor', '0');
    expect(tracker.takeStale()).toEqual(['box']);
  });

  it('hold colours as RGB, with or without prefix and leading zeros', () => {
    expect(['0', '0x0', '0xFF8000', 'ff', '#f80'].map(parseColor)).toEqual([
      '#000000',
      '#000000',
      '#ff8000',
      '#0000ff',
      '#ff8800',
    ]);
    expect(formatColor('#FF8000')).toBe('0xff8000');
  });
});

describe('ports', () => {
  const listed = (ports) => ports.map(({ object, side }) => `${object.name} ${side}`);

  it('take side and order from their places inside', () => {
    const { box } = setUp();
    const places = { far: [600, 10], low: [100, 90], half: [299, 50], past: [300, 50] };
    for (const [name, [x, y]] of Object.entries(places)) box.create('Pin', { name, position: { x, y } });
    box.create('Pin', { name: 'nowhere' });
    expect(listed(portsOf(box, 'Flow'))).toEqual([
      'nowhere west',
      'far east',
      'half west',
      'past east',
      'low west',
    ]);
  });

  it('follow the aspect, the kind aspect and chains of references', () => {
    const { bench, box } = setUp();
    box.create('Pin');
    box.create('Plug');
    const link = bench.create('Link', { target: bench.create('Link', { target: box }) });
    expect(listed(portsOf(box, 'Power'))).toEqual(['Plug west']);
    expect(listed(portsOf(box, 'Service'))).toEqual(['Plug west']);
    expect(listed(portsOf(link, 'Flow'))).toEqual(['Pin west']);
    expect(portsOf(bench.create('Link'), 'Flow')).toEqual([]);
  });
});

describe('labels', () => {
  it('substitute names and attributes once, and keep everything else', () => {
    const { bench, box } = setUp();
    const wire = bench.connect(box, box, { name: '%kind%' });
    expect(connectionLabels(wire)).toEqual({
      middle: '%kind%',
      src1: '',
      src2: '',
      dst1: '',
      dst2: 'Copper',
    });
    expect(formatLabel(wire, '50% of %gauge%%live% %Gauge% %role% 100%')).toBe(
      '50% of 1.5True %Gauge% Wire 100%',
    );
  });
});

describe('annotations', () => {
  const position = { x: 10, y: 20 };

  it('have a place and a visibility in each aspect', () => {
    const { project, bench } = setUp();
    const name = addAnnotation(bench, { text: 'Note', position });
    moveAnnotation(bench, name, { x: 50, y: 60 }, 'Power');
    showAnnotation(bench, name, 'Service', false);
    const places = () =>
      ['Flow', 'Power', 'Service'].map((aspect) => annotationsOf(bench, aspect)[0]?.position);
    expect(places()).toEqual([position, { x: 50, y: 60 }, undefined]);
    project.undo();
    expect(places()[2]).toEqual(position);
  });

  it('reach derived models only if inheritable, and are hidden there when deleted', () => {
    const { project, bench } = setUp();
    const name = addAnnotation(bench, { text: 'Note', position });
    const subtype = bench.derive(project.root);
    expect(annotationsOf(subtype)).toEqual([]);
    updateAnnotation(bench, name, { inheritable: true });
    expect(annotationsOf(subtype)).toMatchObject([{ text: 'Note', inherited: true }]);
    removeAnnotation(subtype, name);
    expect([annotationsOf(subtype).length, annotationsOf(bench).length]).toEqual([0, 1]);
  });

  it('read the narrow LOGFONT of older files', () => {
    const { bench } = setUp();
    const name = addAnnotation(bench, { position });
    const bytes = `f5 ff ff ff ${'00 '.repeat(12)}bc 02 00 00 ff 00 00 00 03 02 01 22 54 69 6d 65 73 ${'00 '.repeat(27)}`;
    bench.registry.set(`annotations/${name}/logfont`, bytes);
    expect(annotationsOf(bench)[0].font).toMatchObject({
      family: 'Times',
      size: 11,
      weight: 700,
      italic: true,
    });
  });

  it('keep any font through a saved file', () => {
    const font = fc.record({
      family: fc.stringMatching(/^[A-Zé明 ]{1,31}$/),
      size: fc.integer({ min: 1, max: 200 }),
      weight: fc.constantFrom(400, 700),
      italic: fc.boolean(),
      underline: fc.boolean(),
      strikeout: fc.boolean(),
    });
    const survives = (chosen) => {
      const { project, bench } = setUp();
      addAnnotation(bench, { position, font: chosen });
      const [again] = readProject(writeProject(project, 'xme'), { paradigm }).root.children;
      expect(annotationsOf(again)[0].font).toEqual(chosen);
    };
    fc.assert(fc.property(font, survives), { seed: 1, numRuns: 20 });
  });

  it('refuse an edit of one that is not there', () => {
    expect(() => updateAnnotation(setUp().bench, 'Gone', { text: '' })).toThrow(EditError);
  });
});
