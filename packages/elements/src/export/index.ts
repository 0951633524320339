import type { GmeObject } from '@gme/core';
import type { GmeEditor } from '../editor/editor.js';

// The host's side of exporting. The work loads on first use.

export interface ExportOptions {
  /** The default is the colours that the editor has on the page. */
  readonly theme?: 'light' | 'dark';
  /** False leaves the background transparent. */
  readonly background?: boolean;
  /** Space around the drawing, in pixels. The default is 24. */
  readonly margin?: number;
  /** Only these objects, and the connections between them. */
  readonly objects?: Iterable<GmeObject>;
}

export interface PngOptions extends ExportOptions {
  /** Image pixels for each pixel of the diagram. The default is 2. It is lowered where a browser could not hold the image. */
  readonly scale?: number;
}

/** The editor's open diagram as the text of a stand-alone SVG file, with final routes. */
export async function exportSvg(editor: GmeEditor, options: ExportOptions = {}): Promise<string> {
  return (await import('./pictures.js')).svgOf(editor, options);
}

/** The editor's open diagram as a PNG file. */
export async function exportPng(editor: GmeEditor, options: PngOptions = {}): Promise<Blob> {
  return (await import('./pictures.js')).pngOf(editor, options);
}

/** Opens the browser's print dialog on the editor's open diagram, alone on one page. */
export async function printDiagram(editor: GmeEditor, options: ExportOptions = {}): Promise<void> {
  return (await import('./pictures.js')).print(editor, options);
}
