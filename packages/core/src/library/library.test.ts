import { describe, expect, it } from 'vitest';
import {
  attachLibrary,
  copyObjects,
  createProject,
  defineParadigm,
  detachLibrary,
  librariesOf,
  moveObjects,
  readProject,
  refreshLibrary,
  writeProject,
} from '../index.js';
import { brokenInvariants } from '../testing/invariants.js';
import { add, newProject, through, workshop } from '../testing/workshop.js';

function hosted() {
  const source = newProject();
  const part = add(source.root, 'Unit', 'Part');
  for (const name of ['in', 'out']) add(part, 'Pin', name);
  add(source.root, 'Unit', 'Old');
  const project = newProject();
  const library = attachLibrary(project.root, writeProject(source, 'xme'), 'parts.xme');
  const top = add(project.root, 'Unit', 'Top');
  const instance = library.find('Part')!.derive(top, { instance: true });
  const link = add(top, 'Link', 'link', library.find('Part'));
  const kept = top.connect(through(link, 'in'), instance.find('in')!, { name: 'kept' });
  top.connect(through(link, 'out'), instance.find('in')!, { name: 'cut' });
  add(top, 'Link', 'orphan', library.find('Old'));
  library.find('Old')!.derive(top).name = 'doomed';
  return { source, project, library, instance, kept };
}

describe('a library', () => {
  it('keeps its GUIDs, cannot be edited, and survives a save', () => {
    const { source, project } = hosted();
    const reopened = readProject(writeProject(project, 'xme'), { paradigm: workshop });
    const part = reopened.find('parts.xme/Part')!;
    expect(part.guid).toBe(source.find('Part')!.guid);
    for (const edit of [
      () => part.create('Pin'),
      () => part.delete(),
      () => (part.name = 'x'),
      () => moveObjects([part], reopened.root),
    ]) {
      expect(edit).toThrow(/belongs to the library "parts.xme"/);
    }
    expect(copyObjects([part], reopened.root)[0]!.refusalTo('edit')).toBeUndefined();
  });

  it('refreshes by GUID, reports what happened, and undoes in one step', () => {
    const { source, project, library, instance, kept } = hosted();
    instance.find('in')!.set('level', 4);
    source.find('Part/in')!.name = 'input';
    add(source.find('Part')!, 'Pin', 'fresh');
    for (const path of ['Part/out', 'Old']) source.find(path)!.delete();
    const before = writeProject(project, 'xme');

    const report = refreshLibrary(library, writeProject(source, 'json'));
    expect(
      Object.fromEntries(
        Object.entries(report).map(([key, entries]) => [key, entries.map(({ path }) => path).sort()]),
      ),
    ).toEqual({
      added: ['parts.xme/Part/fresh'],
      changed: ['parts.xme/Part/input'],
      removed: ['parts.xme/Old', 'parts.xme/Part/out'],
      dropped: ['Top/cut', 'Top/doomed', 'Top/orphan'],
    });
    expect(instance.children.map(({ name }) => name)).toEqual(['input', 'fresh']);
    expect([kept.exists, instance.find('input')!.get('level')]).toEqual([true, 4]);
    expect(brokenInvariants(project)).toEqual([]);
    project.undo();
    expect(writeProject(project, 'xme')).toBe(before);
  });

  it('moves a child that moved inside a type, with its overrides, at every level of derivation', () => {
    const { source, project, library, kept } = hosted();
    const subtype = library.find('Part')!.derive(project.root);
    const pins = [subtype, subtype.derive(project.root)].map((model) => model.find('in')!);
    pins.forEach((pin, index) => pin.set('level', index + 1));
    const group = add(subtype, 'Group', 'group');
    group.addMember(pins[0]);
    moveObjects([source.find('Part/in')!], add(source.find('Part')!, 'Unit', 'New'));
    refreshLibrary(library, source);
    expect(pins.map((pin) => [pin.path, pin.get('level')])).toEqual([
      ['Part/New/in', 1],
      ['Part/New/in', 2],
    ]);
    expect([kept.exists, group.members, brokenInvariants(project), project.problems]).toEqual([
      false,
      [],
      [],
      [],
    ]);
  });

  it('matches by relid when its file has no GUIDs', () => {
    const { source } = hosted();
    const old = () => writeProject(source, 'xme').replace(/ guid="[^"]*"/g, '');
    const library = attachLibrary(newProject().root, old(), 'old');
    const part = library.find('Part')!;
    source.find('Part')!.name = 'Renamed';
    refreshLibrary(library, old());
    expect(part.path).toBe('old/Renamed');
  });

  it('is renamed with its folder, detached, or removed with all that derives from it', () => {
    const { project, library, instance } = hosted();
    library.name = 'moved.xme';
    expect(library.libraryName).toBe('moved.xme');
    detachLibrary(library);
    expect([librariesOf(project), library.find('Part')!.refusalTo('edit'), project.problems]).toEqual([
      [],
      undefined,
      [],
    ]);
    project.undo();
    library.delete();
    expect([instance.exists, project.find('Top/link')!.target]).toEqual([false, undefined]);
  });

  it('stays nested, or is shared when optimized', () => {
    const { source, project: middle } = hosted();
    const project = newProject();
    const nested = attachLibrary(project.root, middle, 'plain').find('parts.xme')!;
    expect(() => refreshLibrary(nested, source)).toThrow(/belongs to the library "plain"/);
    const shared = attachLibrary(project.root, source, 'parts');
    const optimized = attachLibrary(project.root, middle, 'optimized', { optimize: true });
    expect(optimized.find('Top/link')!.target).toBe(shared.find('Part'));
    expect([optimized.registry.get('_includes'), shared.registry.get('_includedBy')]).toEqual([
      shared.guid,
      optimized.guid,
    ]);
    add(source.find('Part')!, 'Pin', 'fresh');
    refreshLibrary(shared, source);
    expect([optimized.find('Top/Part/fresh')?.name, nested.find('Part/fresh')]).toEqual(['fresh', undefined]);
    refreshLibrary(optimized, middle);
    expect(brokenInvariants(project)).toEqual([]);

    const lone = newProject();
    attachLibrary(lone.root, middle, 'optimized', { optimize: true });
    expect(
      librariesOf(lone)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['optimized', 'parts.xme']);
  });

  it('is refused when it does not fit the paradigm', () => {
    const foreign = createProject(
      defineParadigm({ name: 'Other', kinds: { Box: { contains: ['Box'] } }, root: ['Box'] }),
    );
    foreign.root.create('Box');
    const project = newProject();
    expect(() => attachLibrary(project.root, foreign, 'other')).toThrow(
      /does not fit the paradigm Workshop.*Box/,
    );
    expect(project.size).toBe(1);
  });
});
