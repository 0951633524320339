import { defineMessages } from '../text/messages.js';

export const text = defineMessages('overview', {
  title: 'Overview',
  keys: (model: string) => `Overview of ${model}. The arrow keys move the view.`,
});
