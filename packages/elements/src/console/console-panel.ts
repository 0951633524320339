import { GmeError } from '@gme/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { isComposing } from '../commands/keys.js';
import { renderObjectLink } from '../element/object-link.js';
import { Panel } from '../element/panel.js';
import { chooseFiles } from '../files/transfer.js';
import { chevronRightIcon, deleteIcon, openIcon, renderIcon, severityIcons } from '../icons/icons.js';
import type { LogEntry } from '../workspace/log.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { runQuery, runScript } from './answers.js';
import type { GmeConsole } from './console.js';
import { text } from './messages.js';
import { isModule, registerComponents } from './script-file.js';

const styles = css`
  /* Reversed, so that it stays at its end as messages come, unless the user has scrolled away. */
  .scroller {
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    min-height: 0;
    overflow-y: auto;
  }
  [role='log'] {
    flex: 1 0 auto;
    padding: 4px 0;
  }
  .message {
    display: flex;
    gap: 8px;
    padding: 3px 14px;
  }
  .message > .glyph {
    margin-top: 1px;
    color: var(--_muted);
  }
  .message > div {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .message > div > * {
    margin-inline-end: 10px;
  }
  .message .text {
    white-space: pre-wrap;
  }
  .message .text:empty {
    display: none;
  }
  .typed .text,
  textarea {
    font: 0.925em / 1.5 var(--_font-mono);
  }
  .typed,
  time {
    color: var(--_muted);
  }
  time {
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
  }
  .warning > .glyph {
    color: var(--_warning);
  }
  .message.error,
  .error > .glyph {
    color: var(--_danger);
  }
  .prompt {
    display: flex;
    flex: none;
    gap: 8px;
    align-items: center;
    padding: 4px 6px;
    padding-inline-start: 14px;
    border-top: 1px solid var(--_border);
  }
  .prompt > .glyph,
  .prompt button {
    color: var(--_muted);
  }
  .prompt:has(textarea:focus) > .glyph {
    color: var(--_accent);
  }
  textarea {
    flex: 1;
    min-height: 0;
    max-height: 96px;
    padding: 4px 0;
    border: 0;
    outline: 0;
    background: none;
    resize: none;
    field-sizing: content;
  }
`;

const LISTED_LINKS = 50;

export default class ConsolePanel extends Panel<GmeConsole> {
  static override styles = [styles];

  readonly #history: string[] = [];
  /** Messages that echo the prompt. */
  readonly #typed = new WeakSet<LogEntry>();
  #recalled = 0;
  #wantsScript = false;
  /** Counts the changes that can rename or delete what a link leads to. */
  #edits = 0;

  get #isScript(): boolean {
    return this.#wantsScript && this.#allowsScript;
  }

  get #allowsScript(): boolean {
    return this.host.scripting && !this.host.locked;
  }

  override changed({ type }: WorkspaceChange): void {
    if (type === 'transaction' || type === 'project') this.#edits++;
    if (type === 'log') this.update();
  }

  render(): TemplateResult {
    const words = text(this);
    const { log, project } = this.workspace;
    const prompt = this.#isScript ? words.scriptPrompt : words.oclPrompt;
    const chooseLanguage = (event: Event): void => {
      this.#wantsScript = (event.target as HTMLSelectElement).selectedIndex === 1;
      this.update();
    };
    return html`<div class="scroller" role="group" aria-label=${words.messages} tabindex="0">
        <div role="log" ?hidden=${log.entries.length === 0}>
          ${repeat(
            log.entries,
            (entry) => entry,
            (entry) => guard([words, entry.objects[0] && this.#edits], () => this.#renderEntry(entry)),
          )}
        </div>
        ${log.entries.length === 0 ? html`<p class="empty">${words.empty}</p>` : nothing}
      </div>
      <div class="prompt">
        ${renderIcon(chevronRightIcon)}
        <textarea
          part="prompt"
          rows="1"
          dir="ltr"
          spellcheck="false"
          autocapitalize="off"
          aria-label=${prompt}
          placeholder=${prompt}
          ?disabled=${!project}
          @keydown=${this.#onKey}
        ></textarea>
        ${
          this.#allowsScript
            ? html`<select aria-label=${words.language} @change=${chooseLanguage}>
                  <option>OCL</option>
                  <option .selected=${this.#wantsScript}>JavaScript</option>
                </select>
                <button
                  class="icon"
                  aria-label=${words.loadScript}
                  data-tip=${words.loadScript}
                  @click=${this.#load}
                >
                  ${renderIcon(openIcon)}
                </button>`
            : nothing
        }
        <button class="icon" aria-label=${words.clear} data-tip=${words.clear} @click=${() => log.clear()}>
          ${renderIcon(deleteIcon)}
        </button>
      </div>`;
  }

  #renderEntry(entry: LogEntry): TemplateResult {
    const words = text(this);
    const { severity, objects, time } = entry;
    const isTyped = this.#typed.has(entry);
    const rest = objects.length - LISTED_LINKS;
    return html`<div class="message ${severity} ${isTyped ? 'typed' : ''}" part="message">
      ${renderIcon(isTyped ? chevronRightIcon : severityIcons[severity])}
      ${severity === 'normal' ? nothing : html`<span class="visually-hidden">${words[severity]}</span>`}
      <div>
        <span class="text">${entry.text}</span
        >${objects.slice(0, LISTED_LINKS).map((object) => renderObjectLink(this.workspace, object))}${rest > 0 ? words.more(rest) : nothing}
      </div>
      ${severity === 'normal' ? nothing : html`<time>${time.toLocaleTimeString()}</time>`}
    </div>`;
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const prompt = event.target as HTMLTextAreaElement;
    const { key, shiftKey } = event;
    if (isComposing(event) || shiftKey) return;
    const beyond =
      key === 'ArrowUp'
        ? prompt.value.slice(0, prompt.selectionStart)
        : prompt.value.slice(prompt.selectionEnd);
    if (key === 'Enter') {
      void this.#submit(prompt.value.trim());
      prompt.value = '';
    } else if ((key === 'ArrowUp' || key === 'ArrowDown') && !beyond.includes('\n')) {
      const next = this.#recalled + (key === 'ArrowUp' ? -1 : 1);
      if (next < 0 || next > this.#history.length) return;
      prompt.value = this.#history[(this.#recalled = next)] ?? '';
    } else return;
    event.preventDefault();
  };

  /** A script is run, and can be recalled like typed text. A module registers its components. */
  readonly #load = async (): Promise<void> => {
    const [file] = await chooseFiles('.js,.mjs');
    const code = (await file?.text())?.trim();
    if (!code || !this.#allowsScript) return;
    if (isModule(code)) return this.#answer(file!.name, () => registerComponents(this.workspace, code));
    this.#wantsScript = true;
    await this.#submit(code, file!.name);
  };

  async #submit(code: string, echo = code): Promise<void> {
    if (!code) return;
    if (code !== this.#history.at(-1)) this.#history.push(code);
    this.#recalled = this.#history.length;
    await this.#answer(echo, () => (this.#isScript ? runScript : runQuery)(this.workspace, code));
  }

  async #answer(echo: string, run: () => Promise<void>): Promise<void> {
    const { workspace } = this;
    workspace.log.add(echo);
    this.#typed.add(workspace.log.entries.at(-1)!);
    this.root.querySelector('.scroller')?.scrollTo(0, 0);
    try {
      await run();
    } catch (error) {
      workspace.log.add(error instanceof GmeError ? error.message : String(error), { severity: 'error' });
    }
  }
}
