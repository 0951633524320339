export { Diagram, type DiagramOptions } from './diagram.js';
export { hitTest, type HitOptions } from './hit-test.js';
export {
  endAt,
  offsetRect,
  type BoxMeasure,
  type DiagramBox,
  type DiagramHit,
  type DiagramItem,
  type DiagramLine,
  type DiagramNote,
  type PortPlace,
} from './items.js';
export type { RouteCustomization } from './lines.js';
