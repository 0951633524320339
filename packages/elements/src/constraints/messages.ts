import { defineMessages } from '../text/messages.js';

export const text = defineMessages('constraints', {
  undo: 'Undo',
  cancel: 'Cancel',
  show: 'Show',
  overtaken: 'The project has changed since that edit. Use the Undo command to go back step by step.',
  checking: 'Checking constraints…',
  clean: (count: number) => `No violations in ${count} ${count === 1 ? 'check' : 'checks'}.`,
  cancelled: 'The check was cancelled.',
  skipped: (count: number) =>
    `${count} faulty ${count === 1 ? 'constraint was' : 'constraints were'} skipped.`,
});
