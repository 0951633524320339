import { css, html, nothing } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { chooseFiles, download } from '../files/transfer.js';
import { showDialog } from '../popups/index.js';
import { addStyles } from '../theme/base-styles.js';
import type { Field } from './field.js';
import { textDialogText as text } from './more-messages.js';

const styles = css`
  .dialog:has(.large-text) {
    width: min(820px, 100vw - 32px);
  }
  .large-text {
    height: min(480px, 55vh);
  }
  .file-actions {
    display: flex;
    gap: 8px;
    align-items: center;
  }
`;

/**
 * Edits long text in a dialog. Where GME hands a `content-type` attribute to a desktop program, the text can go
 * out as a file of that type and come back from one.
 */
export async function editText(
  host: WorkspaceElement,
  field: Field,
  start: string,
): Promise<string | undefined> {
  const words = text(host);
  const { label, contentType = '', disabled = false } = field;
  const area = createRef<HTMLTextAreaElement>();
  const isExtension = contentType.startsWith('.');
  const save = (): void =>
    download(
      label + (isExtension ? contentType : ''),
      area.value?.value ?? '',
      isExtension ? undefined : contentType,
    );
  const replace = async (): Promise<void> => {
    const [file] = await chooseFiles(contentType);
    const content = await file?.text();
    if (content !== undefined && area.value) area.value.value = content;
  };
  addStyles(host.renderRoot as ShadowRoot, styles);
  const result = await showDialog(host, {
    title: label,
    body: html`<textarea
        ${ref(area)}
        name="text"
        class="large-text ${contentType ? 'code' : ''}"
        aria-label=${label}
        dir="auto"
        spellcheck="false"
        ?readonly=${disabled}
        .value=${start}
      ></textarea>
      ${
        contentType
          ? html`<div class="file-actions">
              <button type="button" @click=${save}>${words.download}</button>
              ${disabled ? nothing : html`<button type="button" @click=${replace}>${words.upload}</button>`}<small
                >${contentType}</small
              >
            </div>`
          : nothing
      }`,
    actions: disabled ? [] : [{ label: words.save, value: true, primary: true }],
    cancel: disabled ? words.close : undefined,
  });
  return result && String(result.data.get('text')).replaceAll('\r\n', '\n');
}
