import { readFileSync } from 'node:fs';
import { createProject, readParadigm, readProject, type Paradigm } from '@gme/core';
import { evaluate, manageConstraints, OclError } from '@gme/ocl';
import { expect, it } from 'vitest';
import { corpus, describeCorpus, readCorpus, sharedPath } from './support/node.js';

const paradigms = new Map<string, Paradigm>();

function paradigmAt(path: string) {
  if (!paradigms.has(path)) paradigms.set(path, readParadigm(readCorpus(path)));
  return paradigms.get(path)!;
}

function outcomeOf(run: () => unknown) {
  try {
    return run() ?? { undefined: true };
  } catch (error) {
    if (error instanceof OclError) return { error: error.kind };
    throw error;
  }
}

describeCorpus('OCL on real files', () => {
  it('gives the model-labelled result of every case', () => {
    const cases = JSON.parse(readFileSync(sharedPath('reference/ocl-cases.json'), 'utf8'));
    const paradigm = paradigmAt('gme/Paradigms/SF/SF.xmp');
    const project = readProject(readCorpus('gme/Paradigms/SF/SFDemo.xme'), { paradigm });
    expect(cases.length).toBeGreaterThanOrEqual(231);
    for (const { id, context, expr, expect: expected } of cases) {
      const self = context === null ? undefined : project.find(context)!;
      expect
        .soft(
          outcomeOf(() => evaluate(expr, self)),
          `${id}: ${expr}`,
        )
        .toEqual(expected);
    }
  });

  it('compiles every constraint and definition but the one that names an unknown kind', () => {
    const faulty = corpus.paradigms.flatMap(
      (path) => manageConstraints(createProject(paradigmAt(path))).faulty,
    );
    expect(new Set(faulty.map(({ name }) => name))).toEqual(new Set(['MatchingInterfaces']));
    expect(faulty[0].diagnostics[0].message).toMatch(/no type 'ComponentImplementation'/);
  });

  it('checks every project that has a paradigm, live and on demand alike', async () => {
    let evaluated = 0;
    for (const entry of corpus.projects) {
      if (!entry.paradigm) continue;
      const manager = manageConstraints(
        readProject(readCorpus(entry.project), { paradigm: paradigmAt(entry.paradigm) }),
      );
      const report = await manager.checkAll({ violationLimit: 'none' });
      const live = manager.watch();
      const keys = (violations) =>
        violations.map(({ constraint, object }) => `${object.id} ${constraint.fullName}`).sort();
      expect(report.outcome, entry.project).toBe('complete');
      expect(keys(live.violations), entry.project).toEqual(keys(report.violations));
      for (const { error, reasons, constraint } of report.violations) {
        expect(error, constraint.fullName).toBeUndefined();
        expect(reasons, constraint.fullName).not.toEqual([]);
      }
      live.dispose();
      evaluated += report.evaluated;
    }
    expect(evaluated).toBeGreaterThan(10_000);
  });
});
