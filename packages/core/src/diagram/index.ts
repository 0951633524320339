export { Diagram } from './diagram.js';
export { hitTest } from './hit-test.js';
export {
  endAt,
  offsetRect,
  type DiagramBox,
  type DiagramHit,
  type DiagramItem,
  type DiagramLine,
  type DiagramNote,
  type PortPlace,
} from './items.js';
