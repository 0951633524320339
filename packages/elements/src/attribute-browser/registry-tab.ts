import type { GmeObject } from '@gme/core';
import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { plusIcon, renderIcon } from '../icons/icons.js';
import { showDialog } from '../popups/index.js';
import { originOf, type Field } from './field.js';
import { text as browserText } from './messages.js';
import { registryText as text } from './more-messages.js';
import type { TabContext } from './tab.js';

/** The browsers that list only what objects hold themselves. */
const ownOnly = new WeakSet<WorkspaceElement>();

async function addEntry(host: WorkspaceElement, object: GmeObject): Promise<void> {
  const words = text(host);
  const result = await showDialog(host, {
    title: words.add,
    body: html`<label class="field"
        >${words.key}<input name="key" required pattern="[^\\/]+(\\/[^\\/]+)*" autocomplete="off"
      /></label>
      <label class="field">${words.value}<input name="value" autocomplete="off" /></label>`,
    actions: [{ label: words.add, value: true, primary: true }],
  });
  if (result)
    host.edit(words.add, () =>
      object.registry.set(String(result.data.get('key')), String(result.data.get('value'))),
    );
}

export function renderRegistry({ host, form, objects, disabled }: TabContext): unknown {
  const words = text(host);
  const object = objects[0]!;
  if (objects.length > 1) return html`<p class="remark">${words.oneAtATime}</p>`;
  const { registry } = object;
  const fields = registry
    .keys('', { own: ownOnly.has(host) })
    .toSorted()
    .map((key): Field => ({
      key: `registry ${key}`,
      label: key || browserText(host).registry,
      type: 'string',
      value: registry.get(key) ?? '',
      disabled,
      ...originOf(objects, (each) => each.registry.sourceOf(key)),
      write: (value) => registry.set(key, value as string),
      reset: () => registry.delete(key),
    }));
  const toggle = (): void => {
    if (!ownOnly.delete(host)) ownOnly.add(host);
    host.requestUpdate();
  };
  return html`
    <label class="option"
      ><input type="checkbox" .checked=${!ownOnly.has(host)} @change=${toggle} />${words.showInherited}</label
    >
    <div class="entries">
      ${
        fields[0]
          ? repeat(
              fields,
              ({ key }) => key,
              (field) => form.renderField(field),
            )
          : html`<p class="remark">${words.empty}</p>`
      }
    </div>
    ${disabled ? nothing : html`<button class="add-entry" @click=${() => addEntry(host, object)}>${renderIcon(plusIcon)}${words.add}</button>`}
  `;
}
