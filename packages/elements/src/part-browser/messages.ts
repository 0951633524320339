import { defineMessages } from '../text/messages.js';

export const text = defineMessages('partBrowser', {
  title: 'Parts',
  aspects: 'Aspects',
  filter: 'Filter parts',
  hint: 'Drag a part onto the diagram, or click to add it.',
  folderHint: (folder: string) => `Click to add to ${folder}.`,
  noParts: 'Nothing can be added here',
  noMatch: 'No part has that name',
  added: (name: string) => `Added ${name}`,
});
