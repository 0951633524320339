// How tests run the command without starting a process. It is no part of the published API.
export type { Terminal } from './command.js';
export { run } from './run.js';
