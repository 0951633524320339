// What the editor uses of this workspace and decorator authors do not. It is no part of the published API.
export { drawAnnotation, measureAnnotation } from './annotations/annotation.js';
export { canvasColor } from './theme/kind-look.js';
export { decoratorsIn } from './registry/registry.js';
export { contrast } from './theme/color-math.js';
