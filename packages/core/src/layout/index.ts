export {
  autoLayout,
  type LayoutBox,
  type LayoutDirection,
  type LayoutGraph,
  type LayoutOptions,
} from './auto-layout.js';
export { type SpreadBox, spreadBoxes } from './spread.js';
