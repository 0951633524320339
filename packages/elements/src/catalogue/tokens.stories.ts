import { getCustomElements, type Meta, type StoryObj } from '@storybook/web-components-vite';
import { css, html, LitElement } from 'lit';
import { live } from 'lit/directives/live.js';
import { createSynthesizerProject, selecting } from '../testing/stories.js';
import { baseStyles } from '../theme/base-styles.js';

export default {
  title: 'Theming/Tokens',
  tags: ['!autodocs'],
  parameters: { controls: { disable: true } },
} satisfies Meta;

interface Token {
  name: string;
  description: string;
  default: string;
}

type Values = Record<string, string>;

const SCHEMES = ['light', 'dark'];
const PAIR = /^light-dark\((#\w+), (#\w+)\)$/;

function tokens(): Token[] {
  const modules: { declarations: { tagName?: string; cssProperties: Token[] }[] }[] =
    getCustomElements().modules;
  return modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === 'gme-project')!
    .cssProperties;
}

/** A colour field takes only six digits. */
function longHex(color: string) {
  return color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
}

/** The form keeps the default tokens, so that it stays readable whatever is chosen. */
class TokenEditor extends LitElement {
  static override properties = { values: { attribute: false } };
  static override styles = [
    baseStyles,
    css`
      :host {
        display: grid;
        grid-template: minmax(0, 1fr) auto / 330px minmax(0, 1fr);
        gap: 12px 20px;
        height: max(520px, 100vh - 32px);
      }
      form {
        grid-row: span 2;
        padding: 2px 8px 2px 2px;
        overflow: auto;
      }
      .token {
        display: grid;
        grid-template-columns: minmax(0, 1fr) auto auto;
        gap: 0 6px;
        align-items: center;
        padding: 3px 0;
      }
      .heading,
      small {
        color: var(--_muted);
      }
      small {
        display: block;
      }
      .heading span,
      input[type='color'] {
        width: 40px;
        padding: 1px;
        text-align: center;
      }
      input[type='text'] {
        grid-column: 1 / -1;
      }
      code,
      textarea {
        font-family: var(--_font-mono);
      }
      .result {
        display: flex;
        gap: 8px;
        align-items: start;
      }
      textarea {
        flex: 1;
        height: 120px;
      }
    `,
  ];

  declare values: Values;
  readonly #project = createSynthesizerProject();
  readonly #selection = selecting('Synthesizer/Echo');

  override render() {
    const declarations = Object.entries(this.values)
      .map(([name, value]) => `  ${name}: ${value};\n`)
      .join('');
    const all = tokens();
    return html`<form aria-label="Tokens">
        <div class="token heading">Token<span>Light</span><span>Dark</span></div>
        ${[
          ...all.filter((token) => PAIR.test(token.default)),
          ...all.filter((token) => !PAIR.test(token.default)),
        ].map((token) => this.#renderToken(token))}
      </form>
      <gme-project .style=${declarations} .project=${this.#project} ${this.#selection}>
        <gme-toolbar></gme-toolbar><gme-editor></gme-editor><gme-attribute-browser></gme-attribute-browser>
      </gme-project>
      <div class="result">
        <textarea
          readonly
          aria-label="CSS for your page"
          placeholder="Change a token, and its CSS appears here."
          .value=${declarations && `gme-project {\n${declarations}}`}
        ></textarea>
        <button ?disabled=${!declarations} @click=${() => (this.values = {})}>Reset</button>
      </div>`;
  }

  #renderToken({ name, description, default: fallback }: Token) {
    const set = (value: string) => {
      this.values = Object.fromEntries(
        Object.entries({ ...this.values, [name]: value }).filter(([, each]) => each),
      );
    };
    const typed = (event: Event) => (event.target as HTMLInputElement).value;
    const pair = PAIR.exec(this.values[name] ?? fallback)?.slice(1);
    return html`<div class="token">
      <div><code>${name}</code><small>${description.replaceAll('`', '')}</small></div>
      ${
        PAIR.test(fallback) && pair
          ? pair.map(
              (color, index) =>
                html`<input
                  type="color"
                  aria-label="${name}, ${SCHEMES[index]}"
                  .value=${live(longHex(color))}
                  @input=${(event: Event) => set(`light-dark(${pair.with(index, typed(event)).join(', ')})`)}
                />`,
            )
          : html`<input
              type="text"
              aria-label=${name}
              placeholder=${fallback}
              .value=${live(this.values[name] ?? '')}
              @input=${(event: Event) => set(typed(event))}
            />`
      }
    </div>`;
  }
}

if (!customElements.get('token-editor')) customElements.define('token-editor', TokenEditor);

function startingWith(values: Values): StoryObj {
  return { render: () => html`<token-editor .values=${values}></token-editor>` };
}

export const Editor = startingWith({});

export const Paper = startingWith({
  '--gme-surface': 'light-dark(#fbf7ef, #24201a)',
  '--gme-raised': 'light-dark(#fffdf8, #2e2921)',
  '--gme-canvas': 'light-dark(#f4eee1, #1c1914)',
  '--gme-border': 'light-dark(#e0d6c2, #40392d)',
  '--gme-accent': 'light-dark(#9a3f12, #f5a97a)',
  '--gme-font': 'Georgia, serif',
  '--gme-font-size': '14px',
  '--gme-radius': '2px',
});
