import { defineMessages } from '../text/messages.js';

export const text = defineMessages('recovery', {
  offer: (project: string, time: Date) =>
    `"${project}" has unsaved edits from ${time.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}.`,
  restore: 'Restore',
  discard: 'Discard',
  later: 'Decide later',
  restoreStep: 'Restore unsaved edits',
  restored: 'The unsaved edits are back.',
  replaceTitle: (project: string) => `Replace "${project}"?`,
  replaceMessage:
    'The edits were made to another project, or to another version of this one. Restoring opens that in its place.',
  taken: 'Another tab has restored or discarded these edits.',
  otherTab: (project: string) =>
    `"${project}" is also being edited in another tab. Edits there do not appear here, and saving in one tab can replace what the other saved.`,
  full: "The browser's storage is full, so new edits cannot be recovered after a crash. Save your work.",
  blocked: (cause: string) =>
    `The browser's storage cannot be used, so edits cannot be recovered after a crash. Save your work. (${cause})`,
  damaged: (cause: string) => `The unsaved edits could not be restored. ${cause}`,
});
