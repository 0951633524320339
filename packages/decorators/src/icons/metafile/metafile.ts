import type { Size } from '@gme/core';
import { dataUrl } from '../data-url.js';
import type { Icon } from '../icon-library.js';
import { playEmf } from './emf.js';
import { playWmf } from './wmf.js';

/** A picture may be a page in size. Beyond this it is scaled down, so that it does not bury the diagram. */
const LONGEST_SIDE = 512;

/** Says that the file is there, and that nothing in it could be drawn. */
function placeholder(format: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 42 42"><rect x="1" y="1" width="40" height="40" rx="5" fill="none" stroke="#596273" stroke-dasharray="3 2"/><text x="21" y="25" font-family="sans-serif" font-size="11" text-anchor="middle" fill="#596273">${format}</text></svg>`;
}

function iconOf(svg: string, size: Size): Icon {
  return { href: dataUrl('svg+xml', new TextEncoder().encode(svg)), ...size };
}

/** Turns a Windows metafile into SVG, passing over the records that it does not know. Throws if the file is damaged. */
export async function readMetafile(bytes: Uint8Array, format: 'WMF' | 'EMF'): Promise<Icon | undefined> {
  const device = format === 'EMF' ? playEmf(bytes) : playWmf(bytes);
  const { width, height } = device.size;
  if (!(width > 0 && height > 0)) return undefined;
  if (device.isBlank) return iconOf(placeholder(format), { width: 42, height: 42 });
  const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
  return iconOf(await device.toSvg(), { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
}
