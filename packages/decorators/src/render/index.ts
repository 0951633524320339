export { markupOf } from '../markup/markup.js';
export { renderSvg } from './render-svg.js';
export type { RenderOptions } from './render-svg.js';
