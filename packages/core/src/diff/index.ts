export { diffProjects } from './diff.js';
export { formatDiff } from './format.js';
export type { DiffPlace, Difference, FieldDifference, ProjectDiff } from './types.js';
