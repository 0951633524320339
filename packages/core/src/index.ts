// The published API. The index of each folder here lists its public names; internal.ts has the other folders.
export * from './appearance/index.js';
export * from './clipboard/index.js';
export * from './components/index.js';
export * from './diff/index.js';
export * from './errors/index.js';
export * from './formats/index.js';
export type { Point, Rect, Side, Size } from './geometry/index.js';
export * from './library/index.js';
export * from './metamodel/load.js';
export * from './migration/index.js';
export * from './paradigm/index.js';
export * from './project/index.js';
export * from './search/index.js';
