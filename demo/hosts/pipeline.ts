// What the three hosts share: a language of the team's own, and a place for the JSON.
import { createProject, defineParadigm, readProject, writeProject, type Project } from 'gme-toolkit/core';

export const pipeline = defineParadigm({
  name: 'Pipeline',
  kinds: {
    Pipeline: { contains: ['Trigger', 'Step', 'Then'] },
    Trigger: { attributes: { on: ['push', 'schedule'] }, preferences: { shape: 'ellipse' } },
    Step: { attributes: { command: 'string', retries: 0 }, preferences: { shape: 'rounded' } },
    Then: { from: ['Trigger', 'Step'], to: 'Step' },
  },
});

function createFirstPipeline(): Project {
  const project = createProject(pipeline, { name: 'Website' });
  const release = project.root.create('Pipeline', { name: 'Release' });
  const push = release.create('Trigger', { name: 'Push', position: { x: 40, y: 93 } });
  const build = release.create('Step', { name: 'Build', position: { x: 220, y: 100 } });
  const test = release.create('Step', { name: 'Test', position: { x: 400, y: 100 } });
  build.set('command', 'npm run build');
  test.set('command', 'npm test');
  release.connect(push, build);
  release.connect(build, test);
  project.clearHistory();
  return project;
}

/** A product would ask its server. */
export function openPipeline(key: string): Project {
  const json = localStorage.getItem(key);
  return json ? readProject(json, { paradigm: pipeline }) : createFirstPipeline();
}

/** Gives the text of the status line. */
export function storePipeline(key: string, project: Project): string {
  const json = writeProject(project, 'json');
  localStorage.setItem(key, json);
  project.markSaved();
  return `Stored ${project.objectsOfKind('Step').length} steps as ${json.length} characters of JSON.`;
}

export const HINT = 'Edit the pipeline, then reload the page.';
