import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'GME Toolkit' }),
  layoutCustomisations: {
    // The token page is a form of its own, and needs the height.
    showPanel: ({ storyId }, shown) => !storyId?.startsWith('theming-tokens') && shown,
  },
});
