// What `gme-toolkit/collab` is built on. It serves any transport that can order a log.
export { SharedLog, type Conflict, type SharedLogOptions } from './shared-log.js';
export { openSnapshot, takeSnapshot, type Snapshot } from './snapshot.js';
