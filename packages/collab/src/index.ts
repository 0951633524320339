export type { Conflict } from '@gme/core/internal/merge';
export { collaborationOf, type Collaboration } from './collaboration.js';
export { CollaborationError } from './document.js';
export { joinProject, shareProject, type JoinOptions } from './share.js';
