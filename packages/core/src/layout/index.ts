export { autoLayout, type LayoutDirection, type LayoutGraph } from './auto-layout.js';
export { spreadBoxes } from './spread.js';
