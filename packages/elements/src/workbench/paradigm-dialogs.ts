import { writeParadigm, type Paradigm } from '@gme/core';
import { html, nothing, render, type TemplateResult } from 'lit';
import { chooseFiles, download } from '../files/transfer.js';
import { deleteIcon, downloadIcon, plusIcon, renderIcon } from '../icons/icons.js';
import { showDialog } from '../popups/index.js';
import { canUpgrade, paradigmLabel, type Documents } from './documents.js';
import { text } from './messages.js';
import type { GmeWorkbench } from './workbench.js';

/** Asks for a name and a language. With no language known, it asks for one of those first. */
export async function askForNewProject(host: GmeWorkbench, documents: Documents): Promise<void> {
  const words = text(host);
  await documents.recalled();
  const { paradigms } = documents;
  if (paradigms.names.length === 0) await showParadigms(host, documents);
  const { names } = paradigms;
  if (names.length === 0) return;
  const result = await showDialog(host, {
    title: words.newTitle,
    body: html`<label class="field"
        >${words.name}<input name="name" required autocomplete="off" .value=${words.untitled}
      /></label>
      <label class="field"
        >${words.paradigm}
        <select name="paradigm">
          ${names.map((name) => html`<option value=${name} ?selected=${name === host.project?.paradigm.name}>${paradigmLabel(paradigms.current(name)!)}</option>`)}
        </select>
      </label>`,
    actions: [{ label: words.create, value: true, primary: true }],
  });
  const paradigm = result && paradigms.current(String(result.data.get('paradigm')));
  if (paradigm) await documents.create(paradigm, String(result.data.get('name')));
}

/** Lists every known paradigm with its generations, to add, download, remove, or move the open project to. */
export async function showParadigms(host: GmeWorkbench, documents: Documents): Promise<void> {
  const words = text(host);
  await documents.recalled();
  const { paradigms } = documents;
  const body = document.createElement('div');
  const closing = new AbortController();
  let chosen: Paradigm | undefined;

  const add = async (): Promise<void> => {
    await documents.addParadigms(await chooseFiles('.xmp,.xme,.mta', { multiple: true }));
    draw();
  };
  const renderGeneration = (paradigm: Paradigm): TemplateResult => {
    const { project } = host;
    const label = paradigmLabel(paradigm);
    const isCurrent = paradigms.current(paradigm.name) === paradigm;
    const isInUse = project?.paradigm === paradigm;
    const use = (): void => {
      chosen = paradigm;
      closing.abort();
    };
    const remove = (): void => {
      documents.unregister(paradigm);
      draw();
      body.querySelector('button')?.focus();
    };
    const makeCurrent = (): void => {
      documents.register(paradigm);
      draw();
      body.querySelector('button')?.focus();
    };
    return html`<li>
      <div>
        <strong>${label}</strong
        ><small
          >${[isCurrent ? words.current : words.older, isInUse && words.inUse, paradigm.guid.replace(/[{}]/g, '').slice(0, 8)].filter(Boolean).join(' · ')}</small
        >
      </div>
      ${isCurrent ? nothing : html`<button type="button" class="quiet" data-tip=${words.currentHint} @click=${makeCurrent}>${words.makeCurrent}</button>`}
      ${project && !host.locked && canUpgrade(project, paradigm) ? html`<button type="button" @click=${use}>${isCurrent ? words.upgradeAction : words.use}</button>` : nothing}
      <button
        type="button"
        class="icon"
        aria-label=${words.downloadParadigm(label)}
        @click=${() => download(`${paradigm.name}.xmp`, writeParadigm(paradigm))}
      >
        ${renderIcon(downloadIcon)}
      </button>
      <button
        type="button"
        class="icon"
        aria-label=${words.remove(label)}
        ?disabled=${isInUse}
        @click=${remove}
      >
        ${renderIcon(deleteIcon)}
      </button>
    </li>`;
  };
  const draw = (): void => {
    const all = paradigms.names.flatMap((name) => paradigms.generations(name).toReversed());
    render(
      html`${
          all[0]
            ? html`<ul>
                ${all.map(renderGeneration)}
              </ul>`
            : html`<p>${words.noParadigms}</p>`
        } <button type="button" @click=${add}>${renderIcon(plusIcon)}${words.addParadigm}</button>`,
      body,
    );
  };

  body.className = 'paradigms';
  draw();
  await showDialog(host, {
    title: words.paradigmsTitle,
    body,
    actions: [],
    cancel: words.close,
    signal: closing.signal,
  });
  if (chosen) await documents.changeParadigm(chosen);
}
