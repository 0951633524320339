import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig, type Plugin } from 'vite';
import { elementsManifest } from '../scripts/build/elements-manifest.js';
import { sourceAliases } from '../scripts/build/workspaces.js';

const MANIFEST = 'virtual:custom-elements';

/** Storybook offers a text field for a `string`, but a JSON editor for a `string | undefined`. */
function manifestText(): string {
  return JSON.stringify(elementsManifest()).replaceAll(' | undefined"', '"');
}

/** Controls and API tables come from the source as it is now, with no build first. */
const manifestPlugin: Plugin = {
  name: 'gme-elements-manifest',
  resolveId: (id) => (id === MANIFEST ? `\0${id}` : undefined),
  load: (id) => (id === `\0${MANIFEST}` ? `export default ${manifestText()}` : undefined),
};

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../{packages,examples}/*/src/**/*.@(mdx|stories.ts)'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      logLevel: 'warn',
      plugins: [manifestPlugin],
      resolve: { alias: sourceAliases() },
      worker: { format: 'es' },
      build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    }),
};

export default config;
