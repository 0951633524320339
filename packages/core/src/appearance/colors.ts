/** Reads GME's `0xRRGGBB` (prefix and leading zeros optional) or CSS's `#rrggbb` and `#rgb`, as `#rrggbb`. */
export function parseColor(text: string | undefined): string | undefined {
  const match = /^\s*(0x|#)?([\da-f]{1,8})\s*$/i.exec(text ?? '');
  if (!match?.[2]) return undefined;
  const digits = match[1] === '#' && match[2].length === 3 ? match[2].replace(/./g, '$&$&') : match[2];
  return `#${digits.toLowerCase().padStart(6, '0').slice(-6)}`;
}

/** A colour as GME stores it, `0xrrggbb`. Text that is no colour gives the empty string, which means the default. */
export function formatColor(color: string | undefined): string {
  return parseColor(color)?.replace('#', '0x') ?? '';
}
