import { defineMessages } from './messages.js';

/** The text of React's `useAutosave`. It stands here so that `Translations` covers it. */
export const autosaveText = defineMessages('autosave', {
  lastEditsLost: (project: string, cause: string): string =>
    `The last edits to "${project}" were not saved. ${cause}`,
});
