import { compileMetamodel, createMetamodel } from '@gme/core/metamodel';
import { showDialog } from '../popups/index.js';
import type { Documents } from '../workbench/documents.js';
import type { GmeWorkbench } from '../workbench/workbench.js';
import { errorsIn } from './diagnostics.js';
import { text } from './messages.js';
import { renderName } from './shortcuts.js';

// The workbench's commands that start and use a metamodel.

export async function askForNewMetamodel(host: GmeWorkbench, documents: Documents): Promise<void> {
  const words = text(host);
  const result = await showDialog(host, {
    title: words.newTitle,
    body: renderName(words.languageName, words.defaultName, words),
    actions: [{ label: words.create, value: true, primary: true }],
  });
  if (result) await documents.replace(createMetamodel(String(result.data.get('name'))));
}

/** Adds the open metamodel's language to the workbench's paradigms, and starts a project in it. */
export async function startProjectInLanguage(host: GmeWorkbench, documents: Documents): Promise<void> {
  const compilation = compileMetamodel(host.project!);
  const { paradigm } = compilation;
  const [error] = errorsIn(compilation);
  if (error || !paradigm)
    return host.workspace.notify(error!.message, { severity: 'error', objects: [error!.object] });
  documents.paradigms.register(paradigm);
  await documents.create(paradigm, text(host).untitled);
}
