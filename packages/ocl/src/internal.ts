// What the elements use of the language and users do not. It is no part of the published API.
export { oclEngine } from './engine.js';
export type { OclEngine } from './manager/index.js';
