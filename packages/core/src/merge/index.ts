// What collaboration is built on. It is no part of the published API.
export { SharedLog, type Conflict, type SharedLogOptions } from './shared-log.js';
export { openSnapshot, takeSnapshot, type Snapshot } from './snapshot.js';
