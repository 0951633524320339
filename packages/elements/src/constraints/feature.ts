import type { Feature } from '../workspace/workspace.js';
import { constraintsOf } from './constraints.js';

export const constraintFeature: Feature = {
  activate: (workspace, project) => constraintsOf(workspace).activate(project),
  loading: (workspace) => constraintsOf(workspace).loading,
  viewChanged: (workspace, view) => constraintsOf(workspace).enforcement?.followTabs(view),
};
