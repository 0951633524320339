import { describe, expect, it } from 'vitest';
import { attachLibrary, copyText, createProject, defineParadigm, pasteText, ReadError } from '../index.js';
import { isCopiedText } from '../internal.js';
import { brokenInvariants } from '../testing/invariants.js';
import { add, newProject, tangledProject } from '../testing/workshop.js';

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
    source.find('Part')!.moveTo(add(source.root, 'Shelf', 'Stock'));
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
