// Checked by `npm run typecheck`: what TypeScript users may write, and what they may not.
import { defineParadigm, type GmeObject, type LanguageOf, type Project } from 'gme-toolkit/core';
import type { GmeEditor as EditorElement } from 'gme-toolkit/elements';
import { GmeEditor, GmeWorkbench, useSelection } from 'gme-toolkit/react';
import { GmePresence } from 'gme-toolkit/react/presence';
import { createRef } from 'react';

declare const project: Project;

const editor: EditorElement = document.createElement('gme-editor');
editor.addEventListener('gme-select', ({ detail }) => detail.selection satisfies readonly GmeObject[]);
// @ts-expect-error A change has no selection.
document.addEventListener('gme-change', ({ detail }) => detail.selection);

export const chores = defineParadigm({ name: 'Chores', kinds: { Task: { attributes: { hours: 1 } } } });

export function useHours(): number[] {
  const selection = useSelection<LanguageOf<typeof chores>>();
  // @ts-expect-error No such kind.
  selection.filter((object) => object.is('Tusk'));
  return selection.filter((object) => object.is('Task')).map((task) => task.get('hours'));
}

export const elements = [
  <GmePresence ref={createRef<GmePresence>()} name="Ada" connection="connected" />,
  <GmeEditor ref={createRef<GmeEditor>()} />,
  <GmeEditor ref={createRef<EditorElement>()} project={project} zoom={2} readonly for="a" recovery="a" />,
  <GmeEditor
    className="wide"
    style={{ height: 400 }}
    icons="/icons"
    onGmeError={({ detail }) => detail.message}
  />,
  <GmeWorkbench paradigms={[project.paradigm]} onGmeSave={({ detail }) => detail.markSaved()} />,
  // @ts-expect-error No such routing.
  <GmeEditor routing="curved" />,
  // @ts-expect-error It is only read.
  <GmeEditor model={project.root} />,
  // @ts-expect-error It is a method.
  <GmeEditor zoomToFit={async () => {}} />,
  // @ts-expect-error It is another element's.
  <GmeEditor scripting />,
];
