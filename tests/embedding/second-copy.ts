// Imported by its address, this is a bundle of its own, and so another copy of the toolkit.
export { GmeEditor } from 'gme-toolkit/elements';
export { createPlant } from '../../packages/elements/src/editor/testing/plant.js';
