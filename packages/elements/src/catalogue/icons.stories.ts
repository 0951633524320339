import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import * as editingIcons from '../editing/icons.js';
import * as commonIcons from '../icons/icons.js';

export default {
  title: 'Theming/Icons',
  tags: ['!autodocs'],
  parameters: { controls: { disable: true } },
} satisfies Meta;

const icons = Object.entries({ ...commonIcons, ...editingIcons })
  .flatMap(([name, path]) =>
    typeof path === 'string'
      ? [{ name: name.replace(/Icon$/, '').replace(/[A-Z]/g, ' $&').toLowerCase(), path }]
      : [],
  )
  .sort((first, second) => first.name.localeCompare(second.name));

export const Icons: StoryObj = {
  render: () =>
    html`<p>
        Icons are paths on a 16 by 16 grid, stroked 1.3 wide in the colour of text. Draw a command's
        <code>icon</code> the same way.
      </p>
      <div
        .style=${'display:grid;grid-template-columns:repeat(auto-fill,104px);gap:20px 4px;font-size:12px;text-align:center'}
      >
        ${icons.map(
          ({ name, path }) =>
            html`<div>
              <svg
                aria-hidden="true"
                width="32"
                height="32"
                viewBox="0 0 16 16"
                fill="none"
                stroke="currentColor"
                stroke-width="1.3"
                stroke-linecap="round"
                stroke-linejoin="round"
              >
                <path d=${path}></path>
              </svg>
              <div>${name}</div>
            </div>`,
        )}
      </div>`,
};
