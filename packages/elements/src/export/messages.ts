import { defineMessages } from '../text/messages.js';

export const text = defineMessages('export', {
  export: 'Export diagram',
  svg: 'Export as SVG',
  png: 'Export as PNG',
  print: 'Print…',
  noDiagram: 'The editor has no open model to export.',
  noBitmap: 'The browser could not make a PNG of this diagram. Export it as SVG instead.',
});
