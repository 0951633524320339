import { GmeError } from '@gme/core';
import { themeOf } from '@gme/decorators';
import { renderSvg } from '@gme/decorators/render';
import type { GmeEditor } from '../editor/editor.js';
import { parseDrawing, showIcons } from './embedded-icons.js';
import type { ExportOptions, PngOptions } from './index.js';
import { text } from './messages.js';
import { paintSvg } from './paint-svg.js';

/** What every browser's canvas can hold. */
const largest = { side: 16_384, area: 2 ** 26 };

export async function svgOf(editor: GmeEditor, options: ExportOptions): Promise<string> {
  if (!editor.project) await editor.ready;
  const { canvas } = editor;
  if (!canvas) throw new GmeError(text(editor).noDiagram);
  const { model, diagram, painter, surface } = canvas;
  return renderSvg(model, {
    ...options,
    theme: options.theme ?? themeOf(surface),
    aspect: model.kind.aspect(diagram.aspectName)?.name,
    registry: painter.registry,
    icons: painter.icons,
    autoRoute: editor.routing !== 'manual',
    avoidLabels: !editor.routesCrossLabels,
  });
}

/** The browser draws any SVG, but only as an image, which a strict content security policy forbids. */
async function paintAsImage(markup: string, bitmap: HTMLCanvasElement): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    bitmap.getContext('2d')!.drawImage(image, 0, 0, bitmap.width, bitmap.height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

export async function pngOf(editor: GmeEditor, { scale: wanted = 2, ...options }: PngOptions): Promise<Blob> {
  if (!(wanted > 0)) throw new RangeError(`The scale must be above 0, not ${wanted}.`);
  const markup = await svgOf(editor, options);
  const root = parseDrawing(markup);
  const { width, height } = root.viewBox.baseVal;
  const scale = Math.min(
    wanted,
    largest.side / Math.max(width, height),
    Math.sqrt(largest.area / (width * height)),
  );
  const bitmap = document.createElement('canvas');
  bitmap.width = Math.max(1, Math.floor(width * scale));
  bitmap.height = Math.max(1, Math.floor(height * scale));
  try {
    if (!(await paintSvg(root, bitmap, editor.renderRoot))) await paintAsImage(markup, bitmap);
    const blob = await new Promise<Blob | null>((resolve) => bitmap.toBlob(resolve, 'image/png'));
    if (!blob) throw new RangeError('The image is too large.');
    return blob;
  } catch (cause) {
    throw new GmeError(text(editor).noBitmap, { cause });
  }
}

/** Prints from a frame of its own, so that the host's page is neither printed nor restyled. */
export async function print(editor: GmeEditor, options: ExportOptions): Promise<void> {
  const root = parseDrawing(await svgOf(editor, { theme: 'light', background: false, ...options }));
  const { width, height } = root.viewBox.baseVal;
  editor.renderRoot.querySelector('iframe.print')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'print visually-hidden',
    tabIndex: -1,
  });
  frame.ariaHidden = 'true';
  // Firefox replaces a new frame's document once, a moment later.
  await new Promise((resolve) => {
    frame.onload = resolve;
    editor.renderRoot.append(frame);
  });
  const page = frame.contentWindow as Window & typeof globalThis;
  const sheet = new page.CSSStyleSheet();
  sheet.replaceSync(`@page { size: ${width > height ? 'landscape' : 'portrait'}; margin: 12mm }
    html, body { height: 100%; margin: 0 }
    body > svg { display: block; max-width: 100%; max-height: 100%; margin: auto }`);
  page.document.adoptedStyleSheets = [sheet];
  page.document.title = editor.model?.name ?? '';
  page.document.body.append(root);
  page.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
  await showIcons(root);
  page.print();
}
