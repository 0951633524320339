import type { Choices, Compilation, NameChoice, PartChoice } from '@gme/core/metamodel';
import {
  storeAspectOrder,
  storeNameChoice,
  storeNamespace,
  storePartChoice,
} from '@gme/core/internal/metamodel';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { Panel } from '../element/panel.js';
import { checkIcon, downloadIcon, errorIcon, renderIcon } from '../icons/icons.js';
import { errorsIn } from './diagnostics.js';
import { isMetamodel, metamodelState } from './feature.js';
import type { GmeLanguage } from './language.js';
import { text } from './messages.js';
import { styles } from './styles.js';

const upIcon = 'm4 10 4-4 4 4';
const downIcon = 'm4 6 4 4 4-4';

function field({ target }: Event): HTMLInputElement {
  return target as HTMLInputElement;
}

export default class LanguagePanel extends Panel<GmeLanguage> {
  static override styles = [styles];

  /** The model whose mapping is shown. */
  #model = '';

  render(): unknown {
    const { project } = this.workspace;
    if (!project) return this.host.renderStatus();
    if (!isMetamodel(project)) return html`<p class="empty">${text(this).notMetamodel}</p>`;
    const compilation = metamodelState(this.workspace).language?.compilation;
    if (!compilation) return nothing;
    const { choices } = compilation;
    return html`${this.#renderBar(compilation)}
      <div class="body" tabindex=${this.host.locked ? 0 : nothing} @keydown=${this.#onKey}>
        <div class="column">${this.#renderNamespace(choices)}${this.#renderOrder(choices)}</div>
        ${this.#renderMapping(choices)}
        ${choices.mergedNames.length > 0 ? this.#section(text(this).mergedNames, choices.mergedNames.map(this.#renderName)) : nothing}
      </div>`;
  }

  #section(title: string, content: unknown): TemplateResult {
    return html`<div class="section" part="section" role="group" aria-label=${title}>
      <h2>${title}</h2>
      ${content}
    </div>`;
  }

  /** A refused or needless edit must still put the control back. */
  #edit(store: () => void): void {
    this.host.edit(text(this).choose, store);
    this.update();
  }

  #renderBar(compilation: Compilation): TemplateResult {
    const words = text(this);
    const { commands, project } = this.workspace;
    const { paradigm } = compilation;
    const errors = errorsIn(compilation).length;
    const state = errors > 0 ? words.errors(errors) : words.compiles;
    return html`<div class="bar ${errors > 0 ? 'error' : ''}" part="bar">
      ${renderIcon(errors > 0 ? errorIcon : checkIcon)}
      <p>
        <strong>${paradigm?.name ?? project!.name}</strong>
        <small>${paradigm ? `${words.kinds(paradigm.kinds.length - 1)} · ` : ''}${state}</small>
      </p>
      <button
        ?disabled=${!commands.canRun('download-paradigm')}
        @click=${() => commands.run('download-paradigm')}
      >
        ${renderIcon(downloadIcon)}${words.downloadShort}
      </button>
    </div>`;
  }

  #renderNamespace({ namespace }: Choices): TemplateResult {
    const words = text(this);
    const input = this.root.querySelector<HTMLInputElement>('.namespace:focus');
    const store = (event: Event): void => {
      this.#edit(() => storeNamespace(this.workspace.project!, field(event).value.trim()));
      field(event).value = metamodelState(this.workspace).language!.compilation.choices.namespace;
    };
    return this.#section(
      words.namespace,
      html`<input
          class="namespace"
          autocomplete="off"
          spellcheck="false"
          aria-label=${words.namespace}
          placeholder=${words.none}
          ?readonly=${this.host.locked}
          .value=${live(input?.value ?? namespace)}
          @change=${store}
        /><small>${words.namespaceHint}</small>`,
    );
  }

  #renderOrder({ aspectOrder }: Choices): TemplateResult {
    const words = text(this);
    const mover = (name: string, index: number, step: number): TemplateResult => {
      const label = (step < 0 ? words.earlier : words.later)(name);
      const other = aspectOrder[index + step];
      const move = async (event: Event): Promise<void> => {
        const button = event.currentTarget as HTMLElement;
        if (other === undefined) return;
        this.#edit(() =>
          storeAspectOrder(this.workspace.project!, aspectOrder.with(index, other).with(index + step, name)),
        );
        // A row that moves loses the focus.
        await this.host.updateComplete;
        button.focus();
      };
      return html`<button
        class="icon"
        aria-label=${label}
        aria-disabled=${other === undefined}
        @click=${move}
      >
        ${renderIcon(step < 0 ? upIcon : downIcon)}
      </button>`;
    };
    const renderAspect = (name: string, index: number): TemplateResult =>
      html`<li>
        <bdi>${name}</bdi>${this.host.locked ? nothing : [mover(name, index, -1), mover(name, index, 1)]}
      </li>`;
    return this.#section(
      words.aspectOrder,
      aspectOrder.length > 0
        ? html`<ol>
            ${repeat(aspectOrder, (name) => name, renderAspect)}
          </ol>`
        : html`<small>${words.noAspects}</small>`,
    );
  }

  #renderMapping({ parts }: Choices): TemplateResult {
    const words = text(this);
    const open = parts.filter((part) => part.canBeSecondary || part.kindAspects.length > 1);
    const models = [...new Set(open.map(({ model }) => model))];
    if (models.length === 0) return this.#section(words.mapping, html`<small>${words.noMapping}</small>`);
    const shown = models.includes(this.#model) ? this.#model : models[0];
    const show = (event: Event): void => {
      this.#model = field(event).value;
      this.update();
    };
    return this.#section(
      words.mapping,
      html`<select aria-label=${words.model} @change=${show}>
          ${models.map((model) => html`<option value=${model} .selected=${live(model === shown)}>${model}</option>`)}
        </select>
        <table>
          <tr>
            <th scope="col">${words.role}</th>
            <th scope="col">${words.aspect}</th>
            <th scope="col" data-tip=${words.primaryHint}>${words.primary}</th>
            <th scope="col">${words.portsFrom}</th>
          </tr>
          ${open.filter(({ model }) => model === shown).map(this.#renderPart)}
        </table>`,
    );
  }

  readonly #renderPart = (part: PartChoice, index: number, all: PartChoice[]): TemplateResult => {
    const words = text(this);
    const { role, aspect, kindAspect, kindAspects } = part;
    const { locked } = this.host;
    const isFirst = all[index - 1]?.role !== role;
    return html`<tr class=${isFirst ? 'first' : ''}>
      <td>${isFirst ? role : nothing}</td>
      <td>${aspect}</td>
      <td>
        <input
          type="checkbox"
          aria-label=${words.primaryIn(role, aspect)}
          ?disabled=${locked || !part.canBeSecondary}
          .checked=${live(part.primary)}
          @change=${(event: Event) => this.#edit(() => storePartChoice(part, { primary: field(event).checked }))}
        />
      </td>
      <td>
        ${
          kindAspects.length > 1
            ? html`<select
                aria-label=${words.portsOf(role, aspect)}
                ?disabled=${locked}
                @change=${(event: Event) => this.#edit(() => storePartChoice(part, { kindAspect: field(event).value || null }))}
              >
                <option value="" .selected=${live(!part.stored.kindAspect)}>${words.automatic}</option>
                ${kindAspects.map((name) => html`<option value=${name} .selected=${live(name === part.stored.kindAspect)}>${name}</option>`)}
              </select>`
            : kindAspect
        }
      </td>
    </tr>`;
  };

  readonly #renderName = (choice: NameChoice): TemplateResult => {
    const words = text(this);
    const { name, names, displayName, displayNames, chosen } = choice;
    const merged = choice.objects.map((object) => object.name).join(' = ');
    // With one name and one displayed name there is no conflict, and GME reads no choice.
    const disabled = this.host.locked || (names.length === 1 && displayNames.length <= 1);
    const isOpen = !chosen && !disabled;
    return html`<div class="merged">
      <button class="link" @click=${() => this.workspace.reveal(choice.objects[0]!)}>${merged}</button>
      <select
        aria-label=${words.nameOf(merged)}
        ?disabled=${disabled}
        @change=${(event: Event) => this.#edit(() => storeNameChoice(choice, { name: field(event).value }))}
      >
        ${isOpen ? html`<option disabled .selected=${live(true)}>${words.unchosen}</option>` : nothing}
        ${names.map((each) => html`<option value=${each} .selected=${live(!isOpen && each === name)}>${each}</option>`)}
      </select>
      <input
        autocomplete="off"
        aria-label=${words.displayedNameOf(merged)}
        placeholder=${words.displayedName}
        ?disabled=${disabled}
        .value=${displayName}
        @change=${(event: Event) => this.#edit(() => storeNameChoice(choice, { displayName: field(event).value }))}
      />
    </div>`;
  };

  /** Undo should work from here, but Delete must not take what is selected on the sheet. */
  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey) this.host.handleKey(event, { objects: [] });
  };
}
