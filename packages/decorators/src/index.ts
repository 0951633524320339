export * from './contract/decorator.js';
export type * from './contract/interactions.js';
