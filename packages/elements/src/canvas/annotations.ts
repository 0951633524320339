export { annotationsOf } from '@gme/core';
export { drawAnnotation, measureAnnotation } from '@gme/decorators/internal';
