export { checkDecorator } from './conformance.js';
export { GmeDecoratorPreview, previewDecorator } from './preview.js';
export type { SampleOptions } from './samples.js';
