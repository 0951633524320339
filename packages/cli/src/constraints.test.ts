import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, defineParadigm, writeParadigm, writeProject } from '@gme/core';
import { metaGme } from '@gme/core/metamodel';
import { describe, expect, it } from 'vitest';
import { Sheet } from '../../core/src/metamodel/testing/sheet.js';
import { gme } from '../../../tests/support/cli.js';
import { scratchFolder } from '../../../tests/support/node.js';

function files(Tank: Record<string, unknown>) {
  const kinds = { Site: { contains: { tanks: 'Tank' } }, Tank: { attributes: { level: 'integer' } } };
  const constraints = {
    Tank,
    Site: { dry: { expression: 'tanks->forAll(t | t.level < 9)', description: 'Nothing overflows.' } },
  };
  const paradigm = defineParadigm({ name: 'Tanks', kinds, constraints } as never);
  const project = createProject(paradigm);
  const site = project.root.create('Site', { name: 'North' });
  site.create('Tank', { name: 'A', attributes: { level: 3 } });
  site.create('Tank', { name: 'B', attributes: { level: 12 } });
  const folder = scratchFolder();
  const [xme, xmp] = [join(folder, 'site.xme'), join(folder, 'tanks.xmp')];
  writeFileSync(xme, writeProject(project, 'xme'));
  writeFileSync(xmp, writeParadigm(paradigm));
  return { xmp, project: [xme, '--paradigm', xmp] };
}

describe('gme check with constraints', () => {
  it('lists faulty constraints, and violations with their reasons', async () => {
    const { status, stdout } = await gme('check', ...files({ typo: 'levle > 0' }).project);
    expect(status).toBe(1);
    expect(stdout).toContain(
      "Faulty constraint meta::Tank::typo: Line 1, column 1: There is no variable, attribute or type 'levle'. Did you mean 'level'?",
    );
    expect(stdout).toContain(
      "North: Nothing overflows. [dry, priority 2]\n    t.level < 9 is false, where t.level = 12, t = Tank 'B'.\n    Because of North/B",
    );
    expect(stdout).toContain('0 problems, 1 faulty constraint, 1 violation.');
  });

  it('prints JSON', async () => {
    expect(
      JSON.parse((await gme('check', ...files({ typo: '1 +' }).project, '--json')).stdout),
    ).toMatchObject({
      problems: [],
      faultyConstraints: [{ name: 'typo', diagnostics: [{ kind: 'syntax', line: 1 }] }],
      violations: [{ name: 'dry', path: 'North', result: 'false', culprits: [{ path: 'North/B' }] }],
    });
  });

  it('lists what keeps a metamodel from compiling', async () => {
    const metamodel = createProject(metaGme());
    metamodel.root.create('ParadigmSheet', { name: 'Sheet' }).create('Atom', { name: 'not a name' });
    const file = join(scratchFolder(), 'meta.xme');
    writeFileSync(file, writeProject(metamodel, 'xme'));
    const { problems } = JSON.parse((await gme('check', file, '--json')).stdout);
    expect(problems).toContainEqual(expect.objectContaining({ path: 'Sheet/not a name' }));
  });

  it("checks the text of a metamodel's constraints and functions, and lists its warnings on request", async () => {
    const sheet = new Sheet();
    const tank = sheet.model('Tank');
    sheet.add('Atom', 'Stray');
    sheet.attribute(tank, 'level', { DataType: 'integer' });
    const rule = (name, ConstraintEqn) =>
      sheet.line('HasConstraint', sheet.add('Constraint', name, { ConstraintEqn }), tank);
    rule('Good', 'self.level > 0');
    rule('Typo', 'self.levle > 0');
    const signature = { CFuncContext: 'meta::Tank', CFuncParamList: 'by : int', CFuncReturnType: 'int' };
    sheet.add('ConstraintFunc', 'scaled', { ...signature, CFuncDefinition: 'self.level * by' });
    sheet.add('ConstraintFunc', 'wrong', { ...signature, CFuncDefinition: 'self.name' });
    const file = join(scratchFolder(), 'tanks.xme');
    writeFileSync(file, writeProject(sheet.project, 'xme'));
    const { status, stdout, stderr } = await gme('check', file, '--json', '--warnings');
    expect(JSON.parse(stdout).problems.map(({ path }) => path)).toEqual(['Sheet/wrong', 'Sheet/Typo']);
    expect([status, stderr]).toEqual([1, expect.stringContaining('warning: Sheet/Stray')]);
  });

  it('checks a paradigm alone, where a warning is no finding', async () => {
    expect((await gme('check', files({ typo: 'levle > 0' }).xmp)).status).toBe(1);
    const { status, stderr } = await gme('check', files({ arrow: 'self->level > 0' }).xmp, '--warnings');
    expect([status, stderr]).toEqual([0, expect.stringContaining("'->' is for collections")]);
  });
});

describe('gme eval', () => {
  it('answers without a project, at the root, and for an object', async () => {
    const { project } = files({});
    expect((await gme('eval', 'Sequence{1..4}->sum()')).stdout.trim()).toBe('10');
    expect((await gme('eval', 'atoms()', ...project)).stdout.trim()).toBe('North/A\nNorth/B');
    const { stdout } = await gme('eval', 'tanks.level', ...project, '--self', 'North', '--json');
    expect(JSON.parse(stdout)).toMatchObject({ type: 'ocl::Bag(ocl::Integer)', value: [3, 12] });
  });

  it('says why a value is undefined, and underlines a mistake', async () => {
    expect(await gme('eval', 'Set{}->theOnly()')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('there are 0'),
    });
    expect(await gme('eval', '"a".sise')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('  "a".sise\n      ^^^^'),
    });
  });
});
