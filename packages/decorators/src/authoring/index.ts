export { checkDecorator } from './conformance.js';
export { previewDecorator } from './preview.js';
export type { PreviewOptions } from './preview.js';
export type { SampleOptions } from './samples.js';
