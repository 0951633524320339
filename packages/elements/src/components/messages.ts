import { defineMessages } from '../text/messages.js';

export const text = defineMessages('interpreters', {
  running: 'Running…',
  stop: 'Stop',
  finished: (name: string) => `${name} has finished.`,
  generated: (count: number) => (count === 1 ? 'It generated one file.' : `It generated ${count} files.`),
  download: (path: string) => `Download ${path}`,
  close: 'Close',
});
