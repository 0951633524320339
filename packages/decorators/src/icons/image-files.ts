import type { Size } from '@gme/core';
import { decodeBmp } from './bmp.js';
import { dataUrl } from './data-url.js';
import type { Icon, IconData } from './icon-library.js';
import { encodePng, type Pixels } from './png.js';
import { decodeTiff } from './tiff.js';

/** The key of a placeable metafile, and the type and header size of a plain one. */
const WMF_STARTS = ['\xd7\xcd\xc6\x9a', '\x01\0\t\0', '\x02\0\t\0'];

function jpegSize(data: DataView): Size | undefined {
  for (let offset = 2; offset + 9 < data.byteLength; offset += 2 + data.getUint16(offset + 2)) {
    const marker = data.getUint8(offset + 1);
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return { width: data.getUint16(offset + 7), height: data.getUint16(offset + 5) };
  }
  return undefined;
}

function webpSize(data: DataView, head: string): Size {
  if (head[15] === 'X') {
    return { width: (data.getUint32(24, true) & 0xffffff) + 1, height: (data.getUint32(26, true) >>> 8) + 1 };
  }
  if (head[15] === ' ')
    return { width: data.getUint16(26, true) & 0x3fff, height: data.getUint16(28, true) & 0x3fff };
  const bits = data.getUint32(21, true);
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}

function svgSize(bytes: Uint8Array): Size | undefined {
  const text = new TextDecoder().decode(bytes);
  // A server may answer a missing file with its home page, which can hold an <svg> of its own.
  const tag = /<html[\s>]|<!doctype html/i.test(text) ? undefined : /<svg\s[^>]*/.exec(text)?.[0];
  if (!tag) return undefined;
  const length = (name: string): number =>
    Number(new RegExp(`\\s${name}=["']([\\d.]+)(px)?["']`).exec(tag)?.[1]);
  const box =
    /viewBox=["']([^"']*)/
      .exec(tag)?.[1]
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  return { width: length('width') || box[2] || 32, height: length('height') || box[3] || 32 };
}

async function asPng(pixels: Pixels | undefined): Promise<Icon | undefined> {
  return (
    pixels && { href: dataUrl('png', await encodePng(pixels)), width: pixels.width, height: pixels.height }
  );
}

async function bytesOf(data: IconData): Promise<Uint8Array | undefined> {
  if (typeof data === 'string' || data instanceof URL) {
    const response = await fetch(data);
    return response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined;
  }
  return 'arrayBuffer' in data ? new Uint8Array(await data.arrayBuffer()) : data;
}

/** Reads an image, told by its content, as a `data:` URL. BMP and TIFF become PNG, and metafiles SVG. */
export async function readIcon(source: IconData): Promise<Icon | undefined> {
  const bytes = await bytesOf(source);
  if (!bytes) return undefined;
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const head = String.fromCharCode(...bytes.subarray(0, 44));
  const icon = (type: string, size: Size | undefined): Icon | undefined =>
    size?.width && size.height ? { href: dataUrl(type, bytes), ...size } : undefined;
  if (head.startsWith('\x89PNG'))
    return icon('png', { width: data.getUint32(16), height: data.getUint32(20) });
  if (head.startsWith('GIF8'))
    return icon('gif', { width: data.getUint16(6, true), height: data.getUint16(8, true) });
  if (head.startsWith('\xff\xd8')) return icon('jpeg', jpegSize(data));
  if (head.startsWith('WEBP', 8)) return icon('webp', webpSize(data, head));
  if (head.startsWith('BM')) return asPng(decodeBmp(data));
  if (head.startsWith('II*') || head.startsWith('MM\0*')) return asPng(decodeTiff(data));
  const metafile = head.startsWith(' EMF', 40)
    ? 'EMF'
    : WMF_STARTS.some((start) => head.startsWith(start)) && 'WMF';
  if (metafile) return (await import('./metafile/metafile.js')).readMetafile(bytes, metafile);
  return icon('svg+xml', svgSize(bytes));
}
