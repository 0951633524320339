export { readProject, writeProject, type ProjectFormat, type ReadProjectOptions } from './project-file.js';
export {
  autosave,
  type Autosave,
  type AutosaveOptions,
  type SaveProject,
  type SaveStatus,
} from './autosave.js';
