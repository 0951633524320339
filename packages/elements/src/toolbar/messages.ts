import { defineMessages } from '../text/messages.js';

export const text = defineMessages('toolbar', {
  title: 'Commands',
  more: 'More commands',
});
