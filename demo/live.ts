import { writeProject, type Project } from '@gme/core';
import { compileMetamodel, createMetamodel, type LiveLanguage } from '@gme/core/metamodel';
import { followMetamodel, type GmeProject } from '@gme/elements';
import { createNetworkMetamodel, createOfficeProject } from './samples/network.js';
import { offerThemes } from './theme.js';

const [left, right] = document.querySelectorAll('gme-project') as unknown as [GmeProject, GmeProject];
const state = document.querySelector('output')!;
let language: LiveLanguage | undefined;
/** Requests wait for one another, so that only one language is ever followed. */
let shown: Promise<void>;

function showState(): void {
  const [obstacle] = language?.obstacles ?? [];
  const misfits = right.project?.problems ?? [];
  const others = misfits.length > 1 ? ` (and ${misfits.length - 1} more)` : '';
  state.className = obstacle || misfits[0] ? 'warning' : '';
  if (obstacle) state.value = `The last good language stays in force. ${obstacle.message}`;
  else if (misfits[0]) state.value = `Kept and flagged: ${misfits[0].message}${others}`;
  else if (right.project?.paradigm.root.childKinds.length === 0)
    state.value = 'Drag a Model onto the sheet of the metamodel to begin.';
  else state.value = 'The model is in the language that the metamodel defines.';
}

async function show(metamodel: Project, model?: Project): Promise<void> {
  language?.dispose();
  left.project = metamodel;
  right.project = model;
  language = await followMetamodel(right, metamodel);
  language.subscribe(showState);
  showState();
}

function showSample(): Promise<void> {
  const metamodel = createNetworkMetamodel();
  return show(metamodel, createOfficeProject(compileMetamodel(metamodel).paradigm!));
}

function hasEdits(): boolean {
  return [left, right].some(({ project }) => project?.modified);
}

function offer(selector: string, start: () => Promise<void>): void {
  document.querySelector(selector)!.addEventListener('click', () => {
    if (!hasEdits() || confirm('Discard the changes?')) shown = shown.then(start);
  });
}

function save(project: Project): void {
  const href = URL.createObjectURL(new Blob([writeProject(project, 'xme')]));
  const suffix = project === left.project ? '-metamodel' : '';
  Object.assign(document.createElement('a'), { href, download: `${project.name}${suffix}.xme` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  project.markSaved();
}

offer('#blank', () => show(createMetamodel('MyLanguage')));
offer('#sample', showSample);
offerThemes();
for (const side of [left, right])
  side.querySelector('[data-save]')!.addEventListener('click', () => save(side.project!));
right.addEventListener('gme-change', showState);
addEventListener('beforeunload', (event) => hasEdits() && event.preventDefault());
shown = showSample();
