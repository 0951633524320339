import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  attachLibrary,
  copyObjects,
  GmeError,
  loadProject,
  ReadError,
  readProject,
  writeParadigm,
  writeProject,
} from '../index.js';
import { add, newProject, tangledProject, workshop } from '../testing/workshop.js';

const FORMATS = ['xme', 'json'] as const;
const read = (source) => readProject(source, { paradigm: workshop });
const file = (body: string) =>
  `<project metaname="Workshop"><name>P</name>\n<folder id="root" kind="RootFolder"><name>R</name>\n${body}\n</folder></project>`;

describe.each(FORMATS)('a project as %s', (format) => {
  it('keeps any text that can be typed', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('\r', ' a\r\n\tb ', ']]>', '&amp;', '__proto__', 'constructor', '007'),
    );
    fc.assert(
      fc.property(text, (value) => {
        const project = newProject();
        const unit = add(project.root, 'Unit', 'U');
        fc.pre(!project.preview(() => (unit.name = value)).refusal);
        unit.name = project.comment = value;
        unit.set('label', value);
        unit.registry.set(value, value);
        const reopened = read(new TextEncoder().encode(writeProject(project, format)));
        const [copy] = reopened.root.children;
        expect([copy.name, copy.get('label'), copy.registry.own(value), reopened.comment]).toEqual(
          Array(4).fill(value),
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('changes in a few lines for one attribute', () => {
    const project = tangledProject();
    const before = writeProject(project, format).split('\n');
    project.find('Top')!.set('size', 4);
    const after = writeProject(project, format).split('\n');
    const head = after.findIndex((line, index) => line !== before[index]);
    const tail = after.toReversed().findIndex((line, index) => line !== before.at(-1 - index));
    expect(after.length - head - tail).toBeLessThanOrEqual(3);
  });

  it('reads the same with a byte order mark, in UTF-16 and with CRLF', () => {
    const project = tangledProject();
    project.comment = 'Größe\n€';
    const text = writeProject(project, format);
    for (const source of [
      `\ufeff${text}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      text.replaceAll('\n', '\r\n'),
    ]) {
      expect(writeProject(read(source), 'json')).toBe(writeProject(read(text), 'json'));
    }
  });

  it('is refused wherever it is cut, and never crashes when damaged', () => {
    const text = writeProject(tangledProject(), format).trimEnd();
    fc.assert(
      fc.property(fc.nat(text.length - 1), fc.nat(60), (place, length) => {
        expect(() => read(text.slice(0, place))).toThrow(ReadError);
        try {
          const project = readProject(
            text.slice(0, place) + text.slice(place + length),
            length % 2 ? { paradigm: workshop } : {},
          );
          expect(read(writeProject(project, format)).size).toBe(project.size);
          expect(project.problems.every(({ message }) => message)).toBe(true);
        } catch (error) {
          if (!(error instanceof GmeError)) throw error;
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

describe('a file that is no whole project', () => {
  it.each([
    [
      file('<reference id="r" kind="Link" referred="gone"><name>L</name></reference>'),
      /Line 3: The reference "L" \(r\) points to gone.*Restore/,
    ],
    [
      file(
        '<model id="a" kind="Unit" derivedfrom="b"><name/></model>\n<model id="b" kind="Unit" derivedfrom="a"><name/></model>',
      ),
      /Line 3.*circle of bases/,
    ],
    [
      file('<atom id="a" kind="Pin"><name/></atom>\n<atom id="a" kind="Pin"><name/></atom>'),
      /Line 4.*id of an earlier/,
    ],
    [
      file('<atom id="a" kind="Pin"><name/><atom kind="Pin"><name/></atom></atom>'),
      /cannot lie inside the atom/,
    ],
    [file('<atom id="a"><name/></atom>'), /Line 3.*lacks its "kind"/],
    [file('<atom kind="Pin" relid="x"><name/></atom>'), /relid="x" must be a whole number/],
    [file('<widget/>'), /<widget> does not belong in <folder>/],
    [file('<<<<<<< HEAD\n=======\n>>>>>>> other'), /merge/i],
    [writeParadigm(workshop), /paradigm/],
    ['<!DOCTYPE html><html><body>Not found', /HTML|web page/],
    ['{"nodes": []}', /not a project of gme-toolkit/],
    ['{"format": "gme-project", "version": 2}', /version 2.*Update/],
    [
      writeProject(tangledProject(), 'json').replace('"name": "in"', '"name": 7'),
      /root\.children\[0\]\.children\[0\]\.name cannot be 7/,
    ],
    [
      writeProject(tangledProject(), 'json').replace('"name": "in"', '"name": "in", "colour": 1'),
      /unknown property "colour"/,
    ],
  ])('is refused with cause and place: %#', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe('a project that its paradigm does not fit', () => {
  const drifted = file(`<model id="m" kind="Unit"><name>M</name>
    <attribute kind="size"><value>many</value></attribute><attribute kind="weight"><value>3</value></attribute>
    <atom id="a" kind="Valve" role="Valve"><name>V</name><attribute kind="open" status="meta"><value>true</value></attribute></atom>
    <atom id="b" kind="Note" role="Remark"><name>N</name></atom>
    <connection id="c" kind="Wire" role="Wire"><connpoint role="src" target="a"/><connpoint role="dst" target="b"/><connpoint role="tap" target="a"/></connection>
  </model>`);

  it('lists its problems, keeps everything through JSON, and can still be edited', () => {
    const project = read(drifted);
    const codes = () => project.problems.map(({ code, object }) => `${object!.id} ${code}`);
    expect(codes()).toEqual([
      'm illegal-value',
      'm unknown-attribute',
      'a unknown-kind',
      'b unknown-role',
      'c illegal-relation',
    ]);
    const xme = writeProject(project, 'xme');
    expect(xme).toMatch(/many.*weight.*Valve.*open.*Remark.*role="tap"/s);
    expect(
      writeProject(read(writeProject(project, 'json')), 'xme')
        .split('\n')
        .sort(),
    ).toEqual(xme.split('\n').sort());

    const model = project.find('M')!;
    copyObjects([model], project.root)[0]!.delete();
    model.set('size', 2);
    model.reset('weight');
    model.find('V')!.delete();
    expect(codes()).toEqual(['b unknown-role']);
  });

  it('opens with an inferred paradigm that shows its ports and allows what it holds', () => {
    const project = readProject(writeProject(tangledProject(), 'xme'));
    expect([project.paradigmIsInferred, project.problems.map(({ code }) => code)]).toEqual([
      true,
      ['inferred-paradigm'],
    ]);
    const type = project.find('Type')!;
    expect(type.kind.aspects[0].parts.filter(({ linked }) => linked).map(({ role }) => role.name)).toEqual([
      'Pin',
    ]);
    expect(type.connect(type.create('Pin'), type.find('Part/in')!).kind.name).toBe('Wire');
    expect(type.find('own')!.get('on')).toBe(false);
  });
});

describe('loadProject', () => {
  const notes = Array.from(
    { length: 20_000 },
    (_, index) => `<atom kind="Pin"><name>a<!-- ${index} -->&amp;${index}</name></atom>`,
  );
  const large = file(`<model kind="Unit"><name>M</name>\n${notes.join('\n')}</model>`);

  it('reads a large file in slices, with progress', async () => {
    const heard: number[] = [];
    const project = await loadProject(large, { onProgress: (fraction) => heard.push(fraction) });
    expect(project.find('M')!.children.map(({ name }) => name)).toEqual(
      notes.map((_, index) => `a&${index}`),
    );
    expect(heard).toEqual(heard.toSorted((a, b) => a - b));
    expect(heard.at(-1)).toBeLessThanOrEqual(1);
    await expect(loadProject(large.replace('</model>', '<atom/></model>'))).rejects.toThrow(/Line 20003/);
  });

  it('can be cancelled', async () => {
    const controller = new AbortController();
    await expect(
      loadProject(large, { signal: controller.signal, onProgress: () => controller.abort() }),
    ).rejects.toThrow(/abort/);
  });
});

describe('the JSON Schema', () => {
  const validate = new Ajv2020().compile(
    JSON.parse(readFileSync(new URL('project.schema.json', import.meta.url), 'utf8')),
  );

  it('accepts what is written, and rejects what the reader rejects', () => {
    const project = tangledProject();
    attachLibrary(project.root, tangledProject(), 'lib');
    project
      .find('Part')!
      .create('Pin', { attributes: { level: 2, on: true }, position: { x: 1, y: 2 } })
      .setReadOnly(true);
    project.find('Part/in')!.delete();
    for (const each of [project, readProject(writeProject(project, 'xme'))]) {
      expect(validate(JSON.parse(writeProject(each, 'json'))), JSON.stringify(validate.errors)).toBe(true);
    }
    for (const [good, bad] of [
      ['"metaKind": "atom"', '"metaKind": "gizmo"'],
      ['"relid"', '"relId"'],
      ['"version": 1', '"version": 2'],
    ]) {
      const text = writeProject(project, 'json').replace(good, bad);
      expect(validate(JSON.parse(text))).toBe(false);
      expect(() => read(text)).toThrow(ReadError);
    }
  });
});
