// What the other workspaces use of the elements and users do not. It is no part of the published API.
export { followWorkspace } from './workspace/workspace-link.js';
export { autosaveText } from './text/autosave.js';
export { presenceText } from './text/presence.js';
