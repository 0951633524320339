import { readParadigm, readProject } from '@gme/core';
import { renderSvg } from '@gme/decorators/render';
import { XMLValidator } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { corpus, describeCorpus, readCorpus } from './support/node.js';

const NAMES = /\/(SFDemo|HFSM-Demo02|SampleForDecorator|TweakedRobotAssembly|MetaGME-model|SFMeta|UML)\.xme$/;

describeCorpus('real diagrams as SVG', () => {
  it.each(corpus.projects.filter(({ project }) => NAMES.test(project)))(
    '$project, with its paradigm and without',
    async (entry) => {
      const faults = [];
      for (const paradigm of [readParadigm(readCorpus(entry.paradigm)), undefined]) {
        const project = readProject(readCorpus(entry.project), { paradigm });
        const models = [...project.objects()].filter(({ metaKind }) => metaKind === 'model');
        for (const model of models.sort((a, b) => b.children.length - a.children.length).slice(0, 3)) {
          for (const { name: aspect } of model.kind.aspects) {
            const file = await renderSvg(model, {
              aspect,
              report: ({ cause }) => cause && faults.push(cause),
            });
            expect(XMLValidator.validate(file)).toBe(true);
            expect(file).not.toMatch(/="[^"]*(NaN|undefined|var\()/);
          }
        }
      }
      expect(faults).toEqual([]);
    },
  );
});
