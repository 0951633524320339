import { writeParadigm, type GmeObject, type Paradigm, type Project } from '@gme/core';
import { LiveLanguage, type Compilation, type Diagnostic } from '@gme/core/metamodel';
import { keepChoices, keepTexts, type TextChanges } from '@gme/core/internal/metamodel';
import { fieldEditorsOf } from '../attribute-browser/field.js';
import type { Command } from '../commands/command.js';
import { download } from '../files/transfer.js';
import { downloadIcon } from '../icons/icons.js';
import { setProblems } from '../problems/sources.js';
import type { Workspace } from '../workspace/workspace.js';
import { errorsIn, showBadges } from './diagnostics.js';
import { metamodelState } from './feature.js';
import { text } from './messages.js';
import { nameNewObjects } from './naming.js';
import { oclFieldEditor } from './ocl-fields.js';
import { drawingCommands } from './shortcuts.js';

const SOURCE = 'MetaGME';

/** Gives a workspace what the author of a metamodel needs, until `signal` aborts. */
export async function supportMetamodel(
  workspace: Workspace,
  metamodel: Project,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return;
  const language = new LiveLanguage(metamodel);
  const state = metamodelState(workspace);
  const editors = fieldEditorsOf(workspace);
  const editor = oclFieldEditor(language);
  // A command that the host has put in the table already is its replacement for ours.
  const commands = [downloadCommand(language), ...drawingCommands()].filter(
    ({ id }) => !workspace.commands.get(id),
  );
  const stops = [
    workspace.commands.add(...commands),
    nameNewObjects(metamodel),
    keepChoices(language),
    keepTexts(language, (changes) => tellOfTexts(workspace, changes)),
  ];
  state.language = language;
  editors.add(editor);
  signal.addEventListener('abort', () => {
    for (const stop of stops) stop();
    language.dispose();
    editors.delete(editor);
    state.language = undefined;
    showBadges(workspace, SOURCE, []);
  });

  let checkText: ((compilation: Compilation) => Diagnostic[]) | undefined;
  /** Most edits leave the language as it was, and with it the faults in its text. */
  let checked: { paradigm: Paradigm | undefined; faults: Diagnostic[] } | undefined;
  const report = async (): Promise<void> => {
    const isWritten = (object: GmeObject): boolean => object.kind.name.startsWith('Constraint');
    if (!checkText && language.compilation.names.some(({ object }) => isWritten(object)))
      checkText = (await import('@gme/ocl')).diagnoseConstraints;
    if (signal.aborted) return;
    const { compilation } = language;
    const { paradigm, diagnostics } = compilation;
    const isCurrent = checked?.paradigm === paradigm && checked?.faults.every(({ object }) => object.exists);
    if (checkText && !isCurrent) checked = { paradigm, faults: checkText(compilation) };
    const all = diagnostics.concat(checked?.faults ?? []);
    setProblems(workspace, SOURCE, all);
    showBadges(workspace, SOURCE, all);
    workspace.refresh();
  };
  language.subscribe(() => void report().catch((error) => workspace.fail(error)));
  await report();
}

function tellOfTexts(workspace: Workspace, { rewritten, doubtful }: TextChanges): void {
  const words = text(workspace);
  if (rewritten.length > 0) workspace.notify(words.rewritten(rewritten.length), { objects: rewritten });
  if (doubtful.length === 0) return;
  const objects = doubtful.map(({ object }) => object);
  const places = objects.map(({ name }) => name);
  workspace.notify(words.doubtful(doubtful[0]!.name, places), { severity: 'warning', objects });
}

function downloadCommand(language: LiveLanguage): Command {
  return {
    id: 'download-paradigm',
    label: (context) => text(context).download,
    icon: downloadIcon,
    group: 'export',
    menus: ['main'],
    enabled: () => !!language.compilation.paradigm,
    run({ workspace }) {
      const words = text(workspace);
      const paradigm = language.compilation.paradigm!;
      const file = `${paradigm.name}.xmp`;
      const errors = errorsIn(language.compilation).length;
      download(file, writeParadigm(paradigm));
      if (errors > 0) workspace.notify(words.savedWithErrors(file, errors), { severity: 'warning' });
      else workspace.notify(words.saved(file));
    },
  };
}
