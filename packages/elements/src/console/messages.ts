import { defineMessages } from '../text/messages.js';

export const text = defineMessages('console', {
  messages: 'Messages',
  empty: 'Messages and the answers to queries appear here.',
  language: 'Language',
  oclPrompt: 'Ask in OCL, such as self.name',
  scriptPrompt: 'Run JavaScript, with gme, project and it',
  clear: 'Clear the console',
  runScript: 'Run script',
  scriptBlocked: 'The page does not allow scripts to run. Its security policy needs script-src blob:.',
  loadScript: 'Load a script or an interpreter…',
  scriptImports: 'The file imports other modules, which cannot be found from here. Bundle it into one file.',
  noComponents: 'The file exports no interpreter or add-on. Those have a name, and run or onEvent.',
  registered: (name: string) => `Registered ${name}.`,
  objects: (count: number) => (count === 1 ? '1 object' : `${count.toLocaleString()} objects`),
  more: (count: number) => `and ${count.toLocaleString()} more`,
  info: 'Information',
  warning: 'Warning',
  error: 'Error',
});
