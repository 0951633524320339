import { describe, expect, it } from 'vitest';
import {
  attachLibrary,
  copyText,
  createProject,
  defineParadigm,
  diffProjects,
  importObjects,
  librariesOf,
  moveObjects,
  pasteText,
  ReadError,
  readProject,
  refreshLibrary,
  writeProject,
  type ClosureRelation,
  type GmeObject,
  type ImportNote,
  type Project,
} from '../index.js';
import { brokenInvariants } from '../testing/invariants.js';
import { attempt, randomEdit, seededRandom } from '../testing/random-edits.js';
import { add, newProject, tangledProject, through, workshop } from '../testing/workshop.js';
import { isCopiedText } from './clipping.js';
import { closureSize, extractProject } from './extract.js';

const names = (objects: readonly GmeObject[]) =>
  objects
    .map(({ name }) => name)
    .sort()
    .join(' ');

describe('copied text', () => {
  it('pastes in its own project like a copy, also after a cut', () => {
    const project = tangledProject();
    const text = copyText([project.find('Type')!]);
    project.find('Type')!.delete();
    const [type] = pasteText(text, project.root);
    expect([type.find('Part')!.base, type.find('near')!.target]).toEqual([
      project.find('Part'),
      type.find('Part'),
    ]);
    expect(type.childrenOf('Wire')).toHaveLength(2);
    expect(brokenInvariants(project)).toEqual([]);
  });

  it('stands alone in another project: inherited values become own, and outside targets null', () => {
    const source = tangledProject();
    source.find('Part/in')!.set('level', 8);
    const project = newProject();
    const [copy] = pasteText(copyText([source.find('Subtype')!]), project.root);
    expect([copy.base, copy.find('link')!.target, copy.find('Part/in')!.get('level')]).toEqual([
      undefined,
      undefined,
      8,
    ]);
    expect(brokenInvariants(project)).toEqual([]);
  });

  it('brings what it depends on as a closure, once', () => {
    const source = tangledProject();
    moveObjects([source.find('Part')!], add(source.root, 'Shelf', 'Stock'));
    const text = copyText([source.find('Top')!], { closure: true });
    const project = newProject();
    pasteText(text, project.root);
    const [top] = pasteText(text, project.root);
    expect(project.root.children.map(({ name }) => name).sort()).toEqual([
      'Stock',
      'Subtype',
      'Top',
      'Top',
      'Type',
    ]);
    expect([top.find('Subtype')!.base, top.find('Subtype/link')!.target]).toEqual([
      project.find('Subtype'),
      project.find('Stock/Part'),
    ]);
    expect(brokenInvariants(project)).toEqual([]);
  });

  it('takes the siblings and connections that a closure needs', () => {
    const source = tangledProject();
    const destination = add(newProject().root, 'Unit', 'D');
    pasteText(
      copyText(
        ['Type/far', 'Type/own'].map((path) => source.find(path)!),
        { closure: true },
      ),
      destination,
    );
    expect(destination.children.map(({ name }) => name).sort()).toEqual([
      'Part',
      'Wire',
      'far',
      'near',
      'own',
    ]);
  });

  it('finds a library that both projects hold', () => {
    const parts = tangledProject();
    const [first, second] = [newProject(), newProject()];
    for (const { root } of [first, second]) attachLibrary(root, parts, 'lib');
    const instance = first.find('lib/Type')!.derive(first.root, { instance: true });
    expect(pasteText(copyText([instance]), second.root)[0].base).toBe(second.find('lib/Type'));
    expect(brokenInvariants(second)).toEqual([]);
  });

  it('pastes as a reference, subtype or instance, in the same project only', () => {
    const project = tangledProject();
    const [part, top] = [project.find('Part')!, project.find('Top')!];
    const text = copyText([part]);
    const [reference, subtype, instance] = (['reference', 'subtype', 'instance'] as const).map(
      (as) => pasteText(text, top, { as })[0],
    );
    expect([reference.target, subtype.isSubtype, instance.isInstance]).toEqual([part, true, true]);
    expect(() => pasteText(text, newProject().root, { as: 'instance' })).toThrow(/only be pasted as a copy/);
  });

  it("reads desktop GME's clipboard", () => {
    const text = `<?xml version="1.0"?><!DOCTYPE clipboard SYSTEM "mga.dtd" [<!ELEMENT clipboard (folder|model|atom)*>]>
      <clipboard paradigmnamehint="Workshop"><model id="m" kind="Unit"><name>M</name>
        <atom id="a" kind="Pin" role="Pin"><name>a</name></atom><reference id="r" kind="Link" role="Link" referred="a"><name>r</name></reference>
      </model></clipboard>`;
    const [model] = pasteText(text, newProject().root);
    expect(model.find('r')!.target).toBe(model.find('a'));
  });

  it('refuses other text, damaged text and other languages', () => {
    const text = copyText([tangledProject().find('Part')!]);
    const { root } = newProject();
    expect([isCopiedText(text), isCopiedText('hello')]).toEqual([true, false]);
    for (const bad of ['hello', text.slice(0, -20), text.replace('"model"', '"atom"')])
      expect(() => pasteText(bad, root)).toThrow(ReadError);
    const other = createProject(
      defineParadigm({ name: 'Other', kinds: { Box: { contains: ['Box'] } }, root: ['Box'] }),
    );
    expect(() => pasteText(text, other.root)).toThrow(/no kind Unit.*Workshop/);
  });
});

describe('a closure along chosen relations', () => {
  const pasted = (source: Project, path: string, closure: ClosureRelation[]) => {
    const project = newProject();
    pasteText(copyText([source.find(path)!], { closure }), add(project.root, 'Unit', 'D'));
    expect(brokenInvariants(project)).toEqual([]);
    return [names(project.find('D')!.children), names(project.root.children)];
  };

  it('follows connections in one direction, as far as they lead', () => {
    const source = newProject();
    const unit = add(source.root, 'Unit', 'U');
    const [a, b, c, d] = [...'abcd'].map((name) => add(unit, 'Pin', name));
    for (const [src, dst] of [
      [a, b],
      [b, c],
      [c, d],
    ])
      unit.connect(src, dst);
    expect(pasted(source, 'U/b', ['outgoing'])[0]).toBe('Wire Wire b c d');
    expect(pasted(source, 'U/b', ['incoming'])[0]).toBe('Wire a b');
    expect(pasted(source, 'U/b', [])[0]).toBe('b');
  });

  it('becomes a project of the root objects around it, with their GUIDs and folders', () => {
    const source = tangledProject();
    moveObjects([source.find('Part')!], add(source.root, 'Shelf', 'Stock'));
    const objects = [source.find('Type/own')!];
    const project = extractProject(objects, ['targets', 'bases'], 'Extract');
    expect([names(project.root.children), project.find('Type/link')!.target!.path]).toEqual([
      'Stock Type',
      'Stock/Part',
    ]);
    expect(importObjects(project, source.root, { mode: 'merge' }).added).toEqual([]);
    expect(closureSize([source.find('Type/link')!], ['targets'])).toEqual({ selection: 1, support: 4 });
  });

  it('follows relations backwards, and leaves out those not chosen', () => {
    const source = tangledProject();
    expect(pasted(source, 'Type/Part', ['referrers', 'sets'])).toEqual(['Part far group near', 'D']);
    expect(pasted(source, 'Type/Part', ['bases'])).toEqual(['Part', 'D Part']);
    expect(pasted(source, 'Type/own', ['derived'])).toEqual(['own', 'D Subtype Top']);
    expect(() => pasted(source, 'Part', ['uncles' as never])).toThrow(/follows targets.*not "uncles"/);
  });
});

describe('importing', () => {
  const twin = (project: Project) => readProject(writeProject(project, 'xme'), { paradigm: workshop });
  const differences = (first: Project, second: Project) => diffProjects(first, second).changes;
  const messages = (notes: readonly ImportNote[]) => notes.map(({ message }) => message);

  it.for(['add', 'merge'] as const)('gives an empty project all of another, as one step (%s)', (mode) => {
    const source = tangledProject();
    source.root.registry.set('ConstraintDefinitions/x', 'kept');
    source.find('Part/in')!.setReadOnly(true);
    const project = newProject();
    const { added, dropped } = importObjects(writeProject(source, 'xme'), project.root, { mode });
    expect([names(added), dropped, differences(source, project)]).toEqual(['Part Subtype Top Type', [], []]);
    expect(project.find('Type/own')!.guid).toBe(source.find('Type/own')!.guid);
    project.undo();
    expect(project.size).toBe(1);
  });

  it('adds a second time with new GUIDs, and merges a second time with no change', () => {
    const project = tangledProject();
    const { size } = project;
    const report = importObjects(twin(project), project.root, { mode: 'overwrite' });
    expect([report, project.canUndo]).toEqual([
      { added: [], changed: [], conflicts: [], dropped: [] },
      false,
    ]);
    importObjects(twin(project), project.root);
    expect(new Set([...project.objects()].map(({ guid }) => guid)).size).toBe(2 * size - 1);
    expect(brokenInvariants(project)).toEqual([]);
  });

  it('shares a library that the project has, and attaches one that it lacks', () => {
    const [parts, tools, source, project] = [tangledProject(), tangledProject(), newProject(), newProject()];
    attachLibrary(project.root, parts, 'here');
    attachLibrary(source.root, parts, 'parts').find('Type')!.derive(source.root);
    add(source.root, 'Link', 'tool', attachLibrary(source.root, tools, 'tools').find('Part'));
    importObjects(source, project.root);
    expect(names(librariesOf(project))).toBe('here tools');
    expect([project.find('Type')!.base!.path, project.find('tool')!.target!.path]).toEqual([
      'here/Type',
      'tools/Part',
    ]);
    tools.find('Part')!.name = 'Piece';
    refreshLibrary(project.find('tools')!, tools);
    expect([project.find('tool')!.target!.name, brokenInvariants(project)]).toEqual(['Piece', []]);
  });

  it('does not take the objects or libraries of two files without GUIDs for each other', () => {
    const generated = (name: string) => {
      const project = newProject();
      project.root.create('Unit', { name });
      const text = writeProject(project, 'xme').replace(/ (guid|[cm]date)="[^"]*"/g, '');
      return readProject(text, { paradigm: workshop });
    };
    const [here, there] = [generated('Pump'), generated('Valve')];
    const instance = there.find('Valve')!.derive(there.root, { instance: true });
    expect(importObjects(copyText([instance]), here.root).added[0]!.base?.name).toBeUndefined();
    expect(pasteText(copyText([instance]), here.root)[0]!.base?.name).toBeUndefined();

    const using = (name: string) => {
      const project = newProject();
      const library = attachLibrary(project.root, generated(name), `${name}.xme`);
      library.children[0]!.derive(project.root, { instance: true }).name = `My ${name}`;
      return project;
    };
    const project = using('Pump');
    for (const name of ['Valve', 'Valve']) importObjects(using(name), project.root, { mode: 'merge' });
    expect([project.find('My Valve')!.base!.name, librariesOf(project).length]).toEqual(['Valve', 2]);
  });

  it('links to an object that came earlier and was renamed, or that has the same path', () => {
    const [source, project] = [tangledProject(), newProject()];
    importObjects(copyText([source.find('Part')!]), project.root).added[0].name = 'Renamed';
    const [type] = importObjects(copyText([source.find('Type')!]), project.root).added;
    expect([type.find('link')!.target!.name, type.find('Part')!.base!.name]).toEqual(['Renamed', 'Renamed']);
    const stranger = tangledProject();
    const [subtype] = importObjects(copyText([source.find('Subtype')!]), stranger.root).added;
    expect([subtype.base, subtype.children.length]).toEqual([
      stranger.find('Type'),
      source.find('Subtype')!.children.length,
    ]);
    expect(brokenInvariants(stranger)).toEqual([]);
  });

  it('says which links are missing, and mends them when the same text is merged later', () => {
    const [source, project] = [newProject(), newProject()];
    const [part, user] = [add(source.root, 'Unit', 'Part'), add(source.root, 'Unit', 'User')];
    add(part, 'Pin', 'out');
    user.connect(through(add(user, 'Link', 'link', part), 'out'), add(user, 'Pin', 'own'));
    expect(messages(importObjects(copyText([user]), project.root).dropped)).toEqual([
      'Link "link" refers to nothing, as its target is not in this project.',
      'Wire was left out, as one of its ends is not in this project.',
    ]);
    importObjects(copyText([part]), project.root);
    const { added, changed } = importObjects(copyText([user]), project.root, { mode: 'merge' });
    expect([names(added), names(changed), differences(source, project)]).toEqual(['Wire', 'link', []]);
  });

  it("keeps the project's side of a difference, unless told to overwrite", () => {
    const project = tangledProject();
    project.find('Part')!.set('label', 'mine');
    const source = twin(project);
    source.find('Part')!.set('label', 'theirs');
    source.find('Part')!.set('size', 4);
    source.find('Type/own')!.name = 'other';
    expect(messages(importObjects(source, project.root, { mode: 'merge' }).conflicts).sort()).toEqual([
      'Pin "own" keeps its name, not "other".',
      'Unit "Part" keeps "mine" for Label, not "theirs".',
    ]);
    expect([project.find('Part')!.get('label'), project.find('Part')!.get('size')]).toEqual(['mine', 4]);
    importObjects(source, project.root, { mode: 'overwrite' });
    expect(differences(source, project)).toEqual([]);
  });

  it('pairs unrelated objects by name and connections by their ends, and a moved object by its GUID', () => {
    const [source, project] = [tangledProject(), tangledProject()];
    add(source.find('Part')!, 'Pin', 'spare');
    source.find('Type')!.connect(source.find('Type/Part/spare')!, source.find('Type/own')!);
    source.find('Top/Subtype/Part/spare')!.set('level', 3);
    expect(names(importObjects(source, project.root, { mode: 'merge' }).added)).toBe('Wire spare');
    expect([project.size, project.find('Top/Subtype/Part/spare')!.get('level')]).toEqual([source.size, 3]);
    const moved = twin(source);
    moveObjects([moved.find('Top')!], add(moved.root, 'Shelf', 'Away'));
    expect(importObjects(source, moved.root, { mode: 'merge' }).added).toEqual([]);
  });

  it('reports what a read-only object cannot take, and refuses a place that takes nothing', () => {
    const project = tangledProject();
    const source = twin(project);
    add(source.find('Top')!, 'Pin', 'late');
    project.find('Top')!.setReadOnly(true);
    expect(messages(importObjects(source, project.root, { mode: 'merge' }).dropped)).toEqual([
      'Pin "late" was left out. Unit "Top" is read-only.',
    ]);
    expect(() => importObjects(source, project.find('Top')!)).toThrow(/read-only/);
    expect(() => importObjects('<project', project.root)).toThrow(ReadError);
  });

  // GME_SEEDS=2000 runs a long search.
  it('keeps every rule and every object when two sides have been edited at random', () => {
    for (let seed = 1; seed <= Number(process.env.GME_SEEDS ?? 9); seed++) {
      const random = seededRandom(seed);
      const project = tangledProject();
      const source = twin(project);
      for (let step = 0; step < 30; step++)
        for (const side of [project, source]) attempt(randomEdit(side, random));
      const before = [...project.objects()];
      const mode = (['add', 'merge', 'overwrite'] as const)[seed % 3];
      importObjects(source, project.root, { mode });
      expect([brokenInvariants(project), before.filter(({ exists }) => !exists)], `seed ${seed}`).toEqual([
        [],
        [],
      ]);
    }
  });
});
