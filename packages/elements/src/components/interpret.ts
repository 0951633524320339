import { EditError, runInterpreter, type GeneratedFile, type Interpreter } from '@gme/core';
import { css, html } from 'lit';
import type { CommandContext } from '../commands/command.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { download } from '../files/transfer.js';
import { downloadIcon, renderIcon } from '../icons/icons.js';
import { openDialog } from '../popups/dialog.js';
import { addStyles } from '../theme/base-styles.js';
import { fire } from '../workspace/events.js';
import { text as workspaceText } from '../workspace/messages.js';
import { text } from './messages.js';

const styles = css`
  /* It keeps the user from editing at once, but a quick run ends before it is seen. */
  .dialog:has(.running),
  .dialog:has(.running)::backdrop {
    animation: running 0.1s 0.3s backwards;
  }
  @keyframes running {
    from {
      opacity: 0;
    }
  }
  .running {
    width: 100%;
  }
  .generated {
    display: grid;
    gap: 8px;
    max-height: 50vh;
    overflow: auto;
  }
  .generated summary {
    cursor: pointer;
  }
  .generated > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
  }
  .generated pre {
    margin: 8px 0 0;
    padding: 8px;
    border-radius: var(--_radius);
    background: var(--_hover);
    font: 0.875em / 1.5 var(--_font-mono);
    white-space: pre-wrap;
  }
  .dialog:has(.generated pre) {
    width: min(720px, 100vw - 32px);
  }
`;

const PREVIEWED_CHARACTERS = 20_000;

function showFiles(host: WorkspaceElement, title: string, files: readonly GeneratedFile[]): Promise<unknown> {
  const words = text(host);
  const rows = files.map(
    ({ path, content }) =>
      html`<div>
        ${
          typeof content === 'string'
            ? html`<details ?open=${files.length === 1}>
                <summary>${path}</summary>
                <pre>${content.slice(0, PREVIEWED_CHARACTERS)}</pre>
              </details>`
            : html`<span>${path}</span>`
        }
        <button
          type="button"
          class="icon"
          aria-label=${words.download(path)}
          @click=${() => download(path.split('/').at(-1)!, content)}
        >
          ${renderIcon(downloadIcon)}
        </button>
      </div>`,
  );
  return openDialog(host, {
    title,
    body: html`<p>${words.generated(files.length)}</p>
      <div class="generated">${rows}</div>`,
    actions: [],
    cancel: words.close,
  });
}

/** Runs an interpreter behind a modal dialog, logs its messages and offers its files. In a viewer it may only read. */
export async function interpret(
  interpreter: Interpreter,
  { workspace, element, objects }: CommandContext,
): Promise<void> {
  const { project, model } = workspace;
  if (!project || !element) return;
  const words = text(workspace);
  const { name } = interpreter;
  const [finished, stopped] = [new AbortController(), new AbortController()];
  addStyles(element.renderRoot as ShadowRoot, styles);
  const body = html`<progress class="running" aria-label=${words.running}></progress>`;
  void openDialog(element, {
    title: name,
    body,
    actions: [],
    cancel: words.stop,
    signal: finished.signal,
  }).then(() => stopped.abort());
  const allowEdits = element.locked
    ? project.beforeCommit(() => {
        throw new EditError(workspaceText(workspace).readonly);
      })
    : undefined;
  const { ok, files, messages } = await runInterpreter(interpreter, project, {
    focus: model,
    selection: objects,
    signal: stopped.signal,
    onMessage: (message) => workspace.log.add(message.text, message),
  });
  allowEdits?.();
  finished.abort();
  const failure = messages.find(({ severity }) => severity === 'error');
  if (!ok) workspace.notify(failure?.text ?? name, { severity: 'error', log: false });
  else if (files.length === 0)
    workspace.notify(messages.at(-1)?.text ?? words.finished(name), { log: messages.length === 0 });
  else if (fire(workspace.owner, 'gme-generate', { interpreter, files }))
    void showFiles(element, name, files);
}
