export { type SpreadBox, spreadBoxes } from './spread.js';
