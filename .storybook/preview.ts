import { type Preview, setCustomElementsManifest } from '@storybook/web-components-vite';
import manifest from 'virtual:custom-elements';
import { declarationsOf, PRESETS, savedBrand } from '../packages/elements/src/catalogue/brand.js';
import { applyControls, chooseControls } from './controls.js';
import './preview.css';

setCustomElementsManifest(manifest);

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: {
      description: 'The color scheme that the page gives the elements',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
          { value: 'system', title: 'System' },
        ],
      },
    },
    tokens: {
      description: 'The tokens that the page sets',
      toolbar: {
        icon: 'paintbrush',
        dynamicTitle: true,
        items: [
          { value: 'yours', title: 'Your tokens' },
          { value: 'default', title: 'Default tokens' },
          ...Object.keys(PRESETS).map((name) => ({ value: name, title: name })),
        ],
      },
    },
  },
  initialGlobals: { theme: 'light', tokens: 'yours' },
  argTypesEnhancers: [chooseControls],
  decorators: [
    applyControls,
    (story, { globals, parameters }) => {
      document.documentElement.dataset.theme = globals.theme;
      const brand =
        globals.tokens === 'yours' ? savedBrand() : PRESETS[globals.tokens as keyof typeof PRESETS];
      document.documentElement.style.cssText = brand && !parameters.setsTokens ? declarationsOf(brand) : '';
      return story();
    },
  ],
  parameters: {
    a11y: { test: 'error' },
    controls: { expanded: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Theming',
          ['Tokens', 'Layouts'],
          'Elements',
          ['Workbench', 'Project', 'Editor'],
          'Decorators',
          ['Box', 'Connections', 'Parts', 'Meta', 'UML'],
        ],
      },
    },
  },
};

export default preview;
