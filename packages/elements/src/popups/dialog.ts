import { css, html, nothing, render } from 'lit';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { text } from '../workspace/messages.js';
import { createLayer, rememberFocus } from './layer.js';

interface DialogAction<T> {
  readonly label: string;
  readonly value: T;
  /** Enter chooses it, and it needs the form to be valid. */
  readonly primary?: boolean | undefined;
  readonly danger?: boolean | undefined;
}

export interface DialogOptions<T> {
  readonly title: string;
  /** A template. Its named fields come back as `data`; `label.field` stacks a caption over its control. */
  readonly body: unknown;
  readonly actions: readonly DialogAction<T>[];
  /** The text of the button that cancels, or false for none. */
  readonly cancel?: string | false | undefined;
  /** Closes the dialog as if cancelled. */
  readonly signal?: AbortSignal | undefined;
}

export interface DialogResult<T> {
  readonly action: T;
  readonly data: FormData;
}

export interface ConfirmOptions {
  readonly title: string;
  readonly message?: string;
  /** Listed under the message. */
  readonly details?: readonly string[];
  readonly confirm?: string;
  readonly cancel?: string;
  readonly danger?: boolean;
}

export interface PromptOptions {
  readonly title: string;
  readonly label: string;
  readonly value?: string;
  readonly confirm?: string;
}

const styles = css`
  .dialog {
    inset: 0;
    width: min(440px, 100vw - 32px);
    margin: auto;
    padding: 20px;
    border-radius: calc(var(--_radius) * 2);
    overflow-wrap: anywhere;
  }
  .dialog::backdrop {
    background: #10141d55;
  }
  .dialog form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .dialog :is(form, h2, p, ul) {
    margin: 0;
  }
  .dialog h2 {
    font-size: 1.15em;
    font-weight: 600;
  }
  .dialog p {
    white-space: pre-line;
  }
  .dialog .details {
    max-height: 180px;
    padding: 8px 8px 8px 24px;
    overflow: auto;
    border-radius: var(--_radius);
    background: var(--_hover);
  }
  .dialog .field {
    display: grid;
    gap: 4px;
  }
  /* The primary action comes first in the form, so that Enter means it, and is shown last. */
  .dialog .actions {
    display: flex;
    flex-flow: row-reverse wrap;
    gap: 8px;
    margin-top: 8px;
  }
  .dialog .actions button {
    min-width: 72px;
  }
`;

const LISTED_DETAILS = 100;

export function openDialog<T>(
  host: WorkspaceElement,
  options: DialogOptions<T>,
): Promise<DialogResult<T> | undefined> {
  if (!host.isConnected || options.signal?.aborted) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    const restoreFocus = rememberFocus(host);
    const finish = (result?: DialogResult<T>): void => {
      if (!dialog.parentNode) return;
      dialog.close();
      remove();
      restoreFocus();
      resolve(result);
    };
    const { element: dialog, remove } = createLayer(host, 'dialog', 'dialog', styles, finish);
    const actions = options.actions.toSorted((a, b) => Number(!!b.primary) - Number(!!a.primary));
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      const action = actions[Number((event.submitter as HTMLButtonElement | null)?.value ?? 0)];
      finish(action && { action: action.value, data: new FormData(event.target as HTMLFormElement) });
    };
    const cancel = options.cancel ?? text(host).cancel;
    render(
      html`<form @submit=${submit}>
        <h2>${options.title}</h2>
        ${options.body}
        <div class="actions">
          ${actions.map(
            ({ label, primary, danger }, index) =>
              html`<button
                value=${index}
                class="${primary ? 'primary' : ''} ${danger ? 'danger' : ''}"
                ?formnovalidate=${!primary}
              >
                ${label}
              </button>`,
          )}
          ${cancel ? html`<button type="button" @click=${() => finish()}>${cancel}</button>` : nothing}
        </div>
      </form>`,
      dialog,
    );
    dialog.ariaLabel = options.title;
    dialog.addEventListener('cancel', () => finish());
    options.signal?.addEventListener('abort', () => finish());
    dialog.showModal();
    dialog.querySelector<HTMLInputElement>('input:focus')?.select();
  });
}

export async function openConfirm(host: WorkspaceElement, options: ConfirmOptions): Promise<boolean> {
  const { title, message, details = [], confirm = text(host).ok, cancel, danger } = options;
  const listed = details.length > LISTED_DETAILS ? [...details.slice(0, LISTED_DETAILS), '…'] : details;
  const body = html`${message ? html`<p>${message}</p>` : nothing}
  ${
    listed[0] === undefined
      ? nothing
      : html`<ul class="details" tabindex="0">
          ${listed.map((line) => html`<li>${line}</li>`)}
        </ul>`
  }`;
  const result = openDialog(host, {
    title,
    body,
    cancel,
    actions: [{ label: confirm, value: true, primary: true, danger }],
  });
  host.renderRoot.querySelector<HTMLElement>('dialog:last-of-type .primary')?.focus();
  return !!(await result);
}

export async function openPrompt(
  host: WorkspaceElement,
  options: PromptOptions,
): Promise<string | undefined> {
  const { title, label, value = '', confirm = text(host).ok } = options;
  const body = html`<label class="field"
    >${label}<input name="answer" autocomplete="off" dir="auto" .value=${value}
  /></label>`;
  const result = await openDialog(host, {
    title,
    body,
    actions: [{ label: confirm, value: true, primary: true }],
  });
  return result?.data.get('answer') as string | undefined;
}
