// Each folder's index lists its public names.
export * from './appearance/index.js';
export * from './clipboard/index.js';
export * from './components/index.js';
export * from './diagram/index.js';
export * from './diff/index.js';
export * from './errors/index.js';
export * from './formats/index.js';
export * from './geometry/index.js';
export * from './layout/index.js';
export * from './library/index.js';
export * from './metamodel/load.js';
export * from './migration/index.js';
export * from './paradigm/index.js';
export * from './patterns/index.js';
export * from './project/index.js';
export * from './routing/index.js';
export * from './search/index.js';
