import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { baseStyles } from '../theme/base-styles.js';
import { declarationsOf, PRESETS, saveBrand, savedBrand, type Brand } from './brand.js';
import { contrastWarnings, hexOf } from './contrast.js';

export interface Token {
  readonly name: string;
  readonly description: string;
  /** Missing for the diagram's font, which the decorators resolve. */
  readonly default?: string;
}

const SCHEMES = ['light', 'dark'];
const PAIR = /^light-dark\((#\w+), (#\w+)\)$/;

const styles = css`
  :host {
    display: grid;
    grid-template-columns: 316px minmax(0, 1fr);
    height: max(520px, 100vh);
    background: var(--_surface);
  }
  form {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr) auto;
    min-height: 0;
    border-inline-end: 1px solid var(--_border);
  }
  header,
  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    padding: 8px 12px;
  }
  header {
    border-bottom: 1px solid var(--_border);
  }
  footer {
    border-top: 1px solid var(--_border);
  }
  .tokens {
    padding: 0 12px 12px;
    overflow: auto;
  }
  h2 {
    margin: 14px 0 2px;
    font-size: 1em;
  }
  .token {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 3px 8px;
    padding: 5px 0;
  }
  .token > :not(.color) {
    grid-column: 1 / -1;
  }
  .color {
    display: flex;
    gap: 4px;
  }
  .color input {
    width: 100%;
  }
  .color [type='color'] {
    flex: none;
    width: var(--_row);
    padding: 0 2px;
  }
  small {
    color: var(--_muted);
  }
  code,
  .color,
  textarea {
    font: 12px var(--_font-mono);
  }
  select {
    flex: 1;
  }
  textarea {
    width: 100%;
    height: 96px;
    padding: 6px 8px;
    white-space: pre;
    resize: vertical;
  }
  input:user-invalid {
    border-color: var(--_danger);
  }
  [role='status'] {
    width: 100%;
    max-height: 6em;
    overflow: auto;
    color: var(--_warning);
  }
  [role='status']:empty {
    display: none;
  }
  slot {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }
`;

/** A form of every token beside its children, which it themes. The form keeps the defaults, so that it stays readable. */
export class TokenEditor extends LitElement {
  static override properties = {
    tokens: { attribute: false },
    brand: { state: true },
    copied: { state: true },
  };
  static override styles = [baseStyles, styles];

  declare tokens: readonly Token[];
  declare private brand: Brand;
  declare private copied: boolean;

  constructor() {
    super();
    this.brand = savedBrand();
  }

  override render(): TemplateResult {
    const declarations = declarationsOf(this.brand);
    const rule = declarations && `:root {\n  color-scheme: light dark;\n${declarations}}`;
    const { tokens } = this;
    const colors = tokens.filter((token) => PAIR.test(token.default ?? ''));
    const warnings = contrastWarnings(new Map(colors.map((token) => [token.name, this.#pairOf(token)])));
    return html`<form aria-label="Tokens" @submit=${(event: Event) => event.preventDefault()}>
        <header>
          <select aria-label="Start from a preset" @change=${this.#startFrom}>
            <option value="">Start from…</option>
            ${Object.keys(PRESETS).map((name) => html`<option>${name}</option>`)}
          </select>
          <button type="button" ?disabled=${!rule} @click=${() => this.#change({})}>Reset</button>
          <button type="button" class="primary" ?disabled=${!rule} @click=${this.#copy}>
            ${this.copied ? 'Copied' : 'Copy CSS'}
          </button>
        </header>
        <div class="tokens">
          <h2>Colours <small>light and dark</small></h2>
          ${colors.map((token) =>
            this.#renderToken(
              token,
              SCHEMES.map((_, index) => this.#renderColor(token, index)),
            ),
          )}
          <h2>Type, density and shape</h2>
          ${tokens.filter((token) => !colors.includes(token)).map((token) => this.#renderToken(token, this.#renderText(token)))}
        </div>
        <footer>
          <div role="status" tabindex=${warnings.length > 0 ? 0 : nothing}>
            ${warnings.map((warning) => html`<div>${warning}</div>`)}
          </div>
          <textarea
            readonly
            aria-label="CSS for your page"
            placeholder=${'Change a token. Its CSS appears here,\nand every story takes it up.'}
            .value=${rule}
          ></textarea>
        </footer>
      </form>
      <slot .style=${declarations}></slot>`;
  }

  #renderToken({ name, description }: Token, fields: unknown): TemplateResult {
    return html`<div class="token">
      <div><code>${name}</code> <small>${description.replaceAll('`', '')}</small></div>
      ${fields}
    </div>`;
  }

  #renderColor(token: Token, scheme: number): TemplateResult {
    const pair = this.#pairOf(token);
    const label = `${token.name}, ${SCHEMES[scheme]}`;
    const set = ({ target }: { target: HTMLInputElement }): void => {
      const color = hexOf(target.value);
      target.setCustomValidity(color ? '' : 'Enter a colour such as #0f766e.');
      if (color) this.#set(token.name, `light-dark(${pair.with(scheme, color).join(', ')})`);
      else target.reportValidity();
    };
    return html`<div class="color">
      <input type="color" aria-label="${label}, picker" .value=${live(pair[scheme]!)} @input=${set} />
      <input aria-label=${label} spellcheck="false" .value=${live(pair[scheme]!)} @change=${set} />
    </div>`;
  }

  #renderText({ name, default: fallback }: Token): TemplateResult {
    return html`<input
      aria-label=${name}
      spellcheck="false"
      placeholder=${(fallback ?? 'var(--gme-font)').replaceAll('--_', '--gme-')}
      .value=${live(this.brand[name] ?? '')}
      @input=${({ target }: { target: HTMLInputElement }) => this.#set(name, target.value)}
    />`;
  }

  #pairOf({ name, default: fallback }: Token): string[] {
    return (PAIR.exec(this.brand[name] ?? '') ?? PAIR.exec(fallback!)!)
      .slice(1)
      .map((color) => hexOf(color)!);
  }

  #set(name: string, value: string): void {
    this.#change(
      Object.fromEntries(Object.entries({ ...this.brand, [name]: value }).filter(([, each]) => each)),
    );
  }

  #change(brand: Brand): void {
    this.brand = brand;
    this.copied = false;
    saveBrand(brand);
  }

  readonly #startFrom = ({ target }: { target: HTMLSelectElement }): void => {
    this.#change({ ...this.brand, ...PRESETS[target.value as keyof typeof PRESETS] });
    target.value = '';
  };

  readonly #copy = async (): Promise<void> => {
    const field = this.renderRoot.querySelector('textarea')!;
    // Where the clipboard is refused, the text is at least ready for the keyboard.
    field.select();
    await navigator.clipboard?.writeText(field.value).then(
      () => (this.copied = true),
      () => undefined,
    );
  };
}
