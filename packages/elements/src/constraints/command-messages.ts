import { defineMessages } from '../text/messages.js';

/** What is needed before the constraints' own code has loaded. */
export const text = defineMessages('constraintCommands', {
  check: 'Check constraints',
  checkAll: 'Check all constraints',
  notLoaded: 'The constraints could not be loaded, so they are not enforced.',
});
