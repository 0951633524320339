export type { Terminal } from './command.js';
export { run } from './run.js';
