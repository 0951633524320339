export { readProject, writeProject, type ProjectFormat, type ReadProjectOptions } from './project-file.js';
