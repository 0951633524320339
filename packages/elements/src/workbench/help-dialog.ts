import { html, nothing, type TemplateResult } from 'lit';
import { resolveText } from '../commands/command-table.js';
import { formatKeys } from '../commands/keys.js';
import { editing } from '../loading/editing.js';
import { showDialog } from '../popups/index.js';
import { text as workspaceText } from '../workspace/messages.js';
import { paradigmLabel } from './documents.js';
import { text } from './messages.js';
import type { GmeWorkbench } from './workbench.js';

type Row = readonly [label: string, keys: string];

/** The commands' groups that stand under each heading. Any other stands under the first. */
const SECTIONS = [
  ['keysGeneral', []],
  ['keysModes', ['mode']],
  ['keysEditing', ['history', 'clipboard', 'edit', 'insert', 'arrange']],
  ['keysDragging', []],
  ['keysNavigation', ['navigate']],
] as const;

const DRAGS = [
  ['dragCopy', 'Mod'],
  ['dragReference', 'Mod+Shift'],
  ['dragInstance', 'Alt'],
  ['dragSubtype', 'Alt+Shift'],
] as const;

function renderSection(title: string, rows: readonly Row[]): TemplateResult | typeof nothing {
  if (rows.length === 0) return nothing;
  return html`<section>
    <h3>${title}</h3>
    <dl>
      ${rows.map(
        ([label, keys]) =>
          html`<dt>${label}</dt>
            <dd><kbd>${keys}</kbd></dd>`,
      )}
    </dl>
  </section>`;
}

/** Lists the keys of the commands as they are now, the host's included, and says which language is open. */
export async function showHelp(host: GmeWorkbench): Promise<void> {
  const words = text(host);
  const { workspace, project, locked } = host;
  // Most commands have no label until their code has loaded.
  await editing.use(() => {});
  const context = host.commandContext({ objects: [] });
  const sections = new Map(SECTIONS.map(([title]) => [title, [] as Row[]]));
  const { undo, redo } = workspaceText(host);
  // These two name the step that they would take back.
  const plain = new Map([
    ['undo', undo('')],
    ['redo', redo('')],
  ]);
  for (const { id, label, keys, group, edits } of workspace.commands.all) {
    if (!keys?.[0] || (edits && locked)) continue;
    const [title] = SECTIONS.find(([, groups]) => groups.some((each) => each === group)) ?? SECTIONS[0];
    sections.get(title)!.push([plain.get(id) ?? resolveText(label, context), formatKeys(keys[0])]);
  }
  for (const [label, keys] of locked ? [] : DRAGS)
    sections.get('keysDragging')!.push([words[label], formatKeys(`${keys}+${words.drag}`)]);
  const paradigm = project && !project.paradigmIsInferred ? project.paradigm : undefined;
  await showDialog(host, {
    title: words.help,
    body: html`<div class="help" role="group" aria-label=${words.help} tabindex="0">
        <div>${[...sections].map(([title, rows]) => renderSection(words[title], rows))}</div>
      </div>
      ${paradigm ? html`<p class="about">${[words.about(paradigmLabel(paradigm)), paradigm.author].filter(Boolean).join(' · ')}</p>` : nothing}`,
    actions: [],
    cancel: words.close,
  });
}
