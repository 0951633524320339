import type { Paradigm } from '@gme/core';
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

/** Makes the open metamodel's language the current paradigm of its name. It tells the user if it cannot. */
function register(host: GmeWorkbench, documents: Documents): Paradigm | undefined {
  const compilation = compileMetamodel(host.project!);
  const [error] = errorsIn(compilation);
  if (compilation.paradigm && !error) return documents.register(compilation.paradigm);
  host.workspace.notify(error!.message, { severity: 'error', objects: [error!.object] });
  return undefined;
}

export function interpretMetamodel(host: GmeWorkbench, documents: Documents): void {
  const paradigm = register(host, documents);
  if (!paradigm) return;
  const words = text(host);
  const { commands } = host.workspace;
  host.workspace.notify(words.interpreted(paradigm.displayName), {
    action: { label: words.downloadShort, run: () => void commands.run('download-paradigm') },
  });
}

export async function startProjectInLanguage(host: GmeWorkbench, documents: Documents): Promise<void> {
  const paradigm = register(host, documents);
  if (paradigm) await documents.create(paradigm, text(host).untitled);
}
