// How tests run the command without starting a process. It is no part of the published API.
export { run } from './run.js';
