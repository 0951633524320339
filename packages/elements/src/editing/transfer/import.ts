import {
  importObjects,
  loadProject,
  type GmeObject,
  type ImportNote,
  type ImportOptions,
  type ImportReport,
  type Project,
} from '@gme/core';
import { html, nothing, render } from 'lit';
import type { CommandContext } from '../../commands/command.js';
import { inFile } from '../../files/read.js';
import { showDialog } from '../../popups/index.js';
import { addStyles } from '../../theme/base-styles.js';
import { text } from '../messages.js';
import { dialogStyles } from './dialog-styles.js';

type Mode = NonNullable<ImportOptions['mode']>;

const MODES: readonly Mode[] = ['add', 'merge', 'overwrite'];
/** The log keeps only so many messages, and a dialog has no room for more. */
const LISTED = 100;

function summaryOf({ added, changed }: ImportReport, words: ReturnType<typeof text>, before = false): string {
  const count = added.reduce((sum, object) => sum + 1 + [...object.descendants()].length, 0);
  return (before ? words.importWould : words.imported)(count, changed.length);
}

/** Imports as one undo step, and tells what came of it. Where the project kept its own side, it offers the other. */
export function bringIn(
  source: string | Project,
  parent: GmeObject,
  mode: Mode,
  label: string,
  context: CommandContext,
): void {
  const { workspace, element = workspace } = context;
  const report = element.edit(label, () => importObjects(source, parent, { mode }));
  if (!report) return;
  workspace.select(report.added.filter((object) => object.parent === parent));
  tell(report, context, () => bringIn(source, parent, 'overwrite', label, context));
}

function tell(report: ImportReport, { workspace }: CommandContext, overwrite: () => void): void {
  const words = text(workspace);
  const { conflicts, dropped } = report;
  const notes = [...dropped, ...conflicts];
  for (const { message, object } of notes.slice(0, LISTED))
    workspace.log.add(workspace.translate(message), { severity: 'warning', objects: [object] });
  const lines = notes.slice(0, 2).map(({ message }) => message);
  if (notes.length > lines.length) lines.push(words.moreNotes(notes.length - lines.length));
  const { project } = workspace;
  const run = (): unknown => workspace.project === project && overwrite();
  workspace.notify([summaryOf(report, words), ...lines].join('\n'), {
    severity: notes.length > 0 ? 'warning' : 'info',
    log: false,
    ...(conflicts.length > 0 && { action: { label: words.takeIncoming, run } }),
  });
}

/** Asks how a project's file is to come into a folder, and shows what each way would do. */
export async function importFile(file: File, folder: GmeObject, context: CommandContext): Promise<void> {
  const host = context.element!;
  const words = text(context);
  const { project } = folder;
  const { translate } = context.workspace;
  const content = new Uint8Array(await file.arrayBuffer());
  const source = await inFile(file.name, () => loadProject(content, { paradigm: project.paradigm }));
  // A file that shares objects with the project is a version of it, and adding would make each of them twice.
  const guids = new Set([...project.objects()].flatMap(({ guid, library }) => (library ? [] : guid)));
  let mode: Mode = source.root.children.some(({ guid }) => guids.has(guid)) ? 'merge' : 'add';

  const body = Object.assign(document.createElement('div'), { className: 'choices' });
  const draw = (): void => {
    let summary = '';
    let notes: ImportNote[] = [];
    const { refusal } = project.preview(() => {
      const report = importObjects(source, folder, { mode });
      summary = summaryOf(report, words, true);
      notes = [...report.dropped, ...report.conflicts];
    });
    const choose = (next: Mode): void => {
      mode = next;
      draw();
    };
    render(
      html`<fieldset>
          <legend>${words.importInto(folder.name)}</legend>
          ${MODES.map(
            (each) =>
              html`<label
                ><input type="radio" name="mode" .checked=${each === mode} @change=${() => choose(each)} />
                <span>${words[`${each}Import`]}<small>${words[`${each}ImportHint`]}</small></span></label
              >`,
          )}
        </fieldset>
        <p role="status" class=${refusal ? 'refused' : ''}>${refusal ? translate(refusal) : summary}</p>
        ${
          notes[0]
            ? html`<ul class="details" tabindex="0">
                ${notes.slice(0, LISTED).map(({ message }) => html`<li>${translate(message)}</li>`)}
                ${notes.length > LISTED ? html`<li>…</li>` : nothing}
              </ul>`
            : nothing
        }`,
      body,
    );
  };
  draw();
  addStyles(host.renderRoot as ShadowRoot, dialogStyles);
  const agreed = await showDialog(host, {
    title: words.importTitle(file.name),
    body,
    actions: [{ label: words.import, value: true, primary: true }],
  });
  if (agreed && host.project === project)
    bringIn(source, folder, mode, words.importTitle(file.name), context);
}
