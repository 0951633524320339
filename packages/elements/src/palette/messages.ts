import { defineMessages } from '../text/messages.js';

export const text = defineMessages('palette', {
  title: 'Command palette',
  placeholder: 'Type a command or the name of an object',
  noMatch: 'Nothing has that name',
  goTo: 'Go to',
});
