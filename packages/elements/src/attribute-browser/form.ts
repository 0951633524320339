import { GmeError, type AttributeValue } from '@gme/core';
import { formatValue, parseValue } from '@gme/core/internal';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isComposing, matchesKeys } from '../commands/keys.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { fitIcon, renderIcon, resetIcon } from '../icons/icons.js';
import { breakable } from '../text/breakable.js';
import type { Field } from './field.js';
import { text } from './messages.js';

const MOST_LINES = 12;

/** Text that was typed and is not in the project yet. It keeps its field, whose objects may leave the selection. */
interface Draft {
  readonly field: Field;
  readonly text: string;
}

/** Draws fields and commits what is entered: choices at once, text on Enter or when the focus leaves. */
export class Form {
  readonly #host: WorkspaceElement;
  readonly #drafts = new Map<string, Draft>();
  readonly #errors = new Map<string, string>();
  readonly #controls = new Map<string, { field: Field; control: unknown }>();

  constructor(host: WorkspaceElement) {
    this.#host = host;
  }

  /** Commits what is typed, before the fields go away. What cannot be committed is reported. */
  finish(): void {
    for (const { field } of [...this.#drafts.values()]) {
      if (!this.#commitDraft(field.key)) {
        this.#host.workspace.notify(
          text(this.#host).notSaved(field.label, this.#errors.get(field.key) ?? ''),
          { severity: 'warning' },
        );
      }
    }
    this.discard();
  }

  discard(): void {
    for (const map of [this.#drafts, this.#errors, this.#controls]) map.clear();
  }

  /** For a list that stays the same while the selection does. */
  render(fields: readonly Field[]): unknown {
    return fields.map((field) => this.renderField(field));
  }

  renderField(field: Field): TemplateResult {
    const words = text(this.#host);
    const { key, label, source, base, value } = field;
    const id = `field-${encodeURIComponent(key)}`;
    const error = this.#errors.get(key);
    const isLong =
      field.type === 'string' &&
      ((field.lines ?? 1) > 1 || !!field.contentType || /[\r\n]/.test(String(value)));
    const custom = this.#customControl(field);
    const origin =
      source === 'inherited'
        ? words.inheritedFrom(base?.name ?? '…')
        : source === 'default'
          ? words.isDefault
          : '';
    return html`<div
      class="field ${isLong ? 'long' : ''}"
      part="field"
      data-source=${this.#drafts.has(key) ? 'own' : (source ?? nothing)}
      @keydown=${(event: KeyboardEvent) => this.#onKey(event, field)}
    >
      <label id="${id}-label" for=${id} data-tip=${field.help || nothing}>${breakable(label)}</label>
      ${custom ? html`<div class="control" role="group" aria-labelledby="${id}-label">${custom}</div>` : this.#renderControl(field, id, isLong)}
      ${
        isLong && !custom
          ? html`<button
              class="icon enlarge"
              aria-label=${words.enlarge(label)}
              data-tip=${words.enlarge(label)}
              @click=${() => this.#enlarge(field)}
            >
              ${renderIcon(fitIcon)}
            </button>`
          : nothing
      }
      ${
        source === 'own' && field.reset && !field.disabled
          ? html`<button
              class="icon mark"
              aria-label=${words.reset(label)}
              data-tip=${words.reset(label)}
              @click=${() => this.#reset(field, id)}
            >
              ${renderIcon(resetIcon)}
            </button>`
          : html`<span class="mark ${origin ? 'origin' : ''}" data-tip=${origin || nothing}></span>`
      }
      <span
        id="${id}-note"
        class="note ${error ? 'error' : ''}"
        role=${error ? 'alert' : nothing}
        ?hidden=${!error && source !== 'inherited'}
        >${error ?? (source === 'inherited' ? origin : [origin, field.help].filter(Boolean).join('. '))}</span
      >
    </div>`;
  }

  /** A host's control is drawn again only when it has something new to show, so that a node keeps its focus. */
  #customControl(field: Field): unknown {
    if (!field.control) return undefined;
    let kept = this.#controls.get(field.key);
    if (!kept || !Object.is(kept.field.value, field.value) || kept.field.disabled !== field.disabled) {
      kept = { field, control: field.control((value) => this.#commit(field, value)) };
      this.#controls.set(field.key, kept);
    }
    return kept.control;
  }

  #renderControl(field: Field, id: string, isLong: boolean): TemplateResult {
    const { key, type, value, disabled = false } = field;
    const note = `${id}-note`;
    const mixed = value === undefined ? text(this.#host).mixed : undefined;
    const input = (event: Event): HTMLInputElement => event.target as HTMLInputElement;
    if (type === 'boolean') {
      return html`<input
        id=${id}
        type="checkbox"
        aria-describedby=${note}
        ?disabled=${disabled}
        .checked=${live(value === true)}
        .indeterminate=${live(!!mixed)}
        @change=${(event: Event) => this.#commit(field, input(event).checked)}
      />`;
    }
    if (type === 'enum') {
      const items = field.items ?? [];
      const index = items.findIndex((item) => item.value === value);
      // A file may hold a value that the paradigm no longer offers.
      return html`<select
        id=${id}
        class="control"
        aria-describedby=${note}
        ?disabled=${disabled}
        @change=${(event: Event) => this.#commit(field, input(event).value)}
      >
        ${index < 0 ? html`<option disabled .selected=${live(true)}>${mixed ?? value}</option>` : nothing}
        ${items.map((item, at) => html`<option value=${item.value} .selected=${live(at === index)}>${item.displayName}</option>`)}
      </select>`;
    }
    const shown =
      this.#drafts.get(key)?.text ?? (value === undefined ? '' : formatValue(value).replace(/\r\n?/g, '\n'));
    const invalid = this.#errors.has(key);
    const onInput = (event: Event): void => {
      this.#drafts.set(key, { field, text: input(event).value });
      this.#errors.delete(key);
      this.#host.requestUpdate();
    };
    // The focus also leaves a field that a render removes, which is no time to edit.
    const onBlur = (): void => queueMicrotask(() => this.#commitDraft(key));
    if (isLong) {
      return html`<textarea
        id=${id}
        class="control ${field.contentType ? 'code' : ''}"
        dir="auto"
        spellcheck="false"
        aria-describedby=${note}
        aria-invalid=${invalid}
        rows=${Math.min(MOST_LINES, Math.max(field.lines ?? 3, 2))}
        placeholder=${mixed ?? nothing}
        ?readonly=${disabled}
        .value=${live(shown)}
        @input=${onInput}
        @blur=${onBlur}
      ></textarea>`;
    }
    const box = html`<input
      id=${id}
      class="control"
      dir="auto"
      autocomplete="off"
      spellcheck="false"
      aria-describedby=${note}
      aria-invalid=${invalid}
      placeholder=${mixed ?? nothing}
      ?readonly=${disabled}
      .value=${live(shown)}
      @input=${onInput}
      @blur=${onBlur}
    />`;
    if (type !== 'color') return box;
    return html`<div class="control color">
      <input
        type="color"
        aria-labelledby="${id}-label"
        class=${shown ? '' : 'unset'}
        ?disabled=${disabled}
        .value=${live(/^#[\da-f]{6}$/i.test(shown) ? shown : '#808080')}
        @change=${(event: Event) => this.#commit(field, input(event).value)}
      />${box}
    </div>`;
  }

  #onKey(event: KeyboardEvent, field: Field): void {
    if (isComposing(event)) return;
    const { key } = field;
    const target = event.target as HTMLElement;
    const isOurs = target.matches('input, select, textarea') && !target.closest('.control[role=group]');
    if (matchesKeys(event, 'Mod+D') && field.reset && !field.disabled) this.#reset(field, target.id);
    else if (!isOurs) return;
    else if (matchesKeys(event, 'Mod+S')) return void this.#commitDraft(key);
    else if (event.key === 'Enter' && target.matches('input.control')) this.#commitDraft(key);
    else if (matchesKeys(event, 'Mod+Enter')) this.#commitDraft(key);
    else if (event.key === 'Escape' && this.#drafts.delete(key)) this.#errors.delete(key);
    else {
      // With nothing typed to take back, undo means the project's.
      const { commands } = this.#host.workspace;
      const context = this.#host.commandContext();
      const command = this.#drafts.has(key) ? undefined : commands.forKey(event, context);
      if (command?.group !== 'history') return;
      void commands.run(command.id, context);
    }
    event.preventDefault();
    this.#host.requestUpdate();
  }

  #commitDraft(key: string): boolean {
    const draft = this.#drafts.get(key);
    if (!draft) return true;
    const { field } = draft;
    const words = text(this.#host);
    // Fields show every line end as LF. A value keeps the ones it came with.
    const typed = String(field.value).includes('\r\n') ? draft.text.replaceAll('\n', '\r\n') : draft.text;
    const value = field.type === 'color' ? typed : parseValue(field.type, typed);
    if (value !== undefined) return this.#commit(field, value);
    this.#errors.set(key, field.type === 'integer' ? words.needsInteger : words.needsNumber);
    this.#host.requestUpdate();
    return false;
  }

  #commit(field: Field, value: AttributeValue): boolean {
    const isUnchanged = Object.is(value, field.value) && (field.source ?? 'own') === 'own';
    return this.#edit(field, text(this.#host).set(field.label), () => isUnchanged || field.write(value));
  }

  #reset(field: Field, id: string): void {
    this.#drafts.delete(field.key);
    this.#edit(field, text(this.#host).reset(field.label), () => field.reset?.());
    // The button goes away with the value.
    this.#host.shadowRoot?.getElementById(id)?.focus();
  }

  /** A refusal shows under the field, beside the text that caused it. */
  #edit(field: Field, label: string, edit: () => unknown): boolean {
    const host = this.#host;
    const draft = this.#drafts.get(field.key);
    host.requestUpdate();
    this.#drafts.delete(field.key);
    this.#errors.delete(field.key);
    if (field.disabled || host.locked) return false;
    try {
      host.project?.transact(label, edit);
      return true;
    } catch (error) {
      if (!(error instanceof GmeError)) host.workspace.fail(error);
      if (draft) this.#drafts.set(field.key, draft);
      this.#errors.set(field.key, this.#host.workspace.translate((error as Error).message));
      return false;
    }
  }

  async #enlarge(field: Field): Promise<void> {
    const start = this.#drafts.get(field.key)?.text ?? String(field.value ?? '');
    const edited = await (await import('./text-dialog.js')).editText(this.#host, field, start);
    if (edited === undefined) return;
    this.#drafts.set(field.key, { field, text: edited });
    this.#commitDraft(field.key);
  }
}
