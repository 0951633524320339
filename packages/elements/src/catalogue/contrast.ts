import { contrast } from '@gme/decorators/internal';

/** What is drawn on what, and the ratio that WCAG AA asks of it. */
const PAIRS: readonly [ink: string, papers: readonly string[], least: number][] = [
  ['text', ['surface', 'raised', 'canvas', 'node'], 4.5],
  ['muted', ['surface', 'raised', 'canvas'], 4.5],
  ['accent', ['surface', 'canvas'], 4.5],
  ['on-accent', ['accent'], 4.5],
  ['danger', ['surface'], 4.5],
  ['warning', ['surface'], 4.5],
  ['success', ['surface'], 4.5],
  ['line', ['canvas'], 3],
];

/** Any opaque CSS colour, or bare hexadecimal digits as design tools copy them, as `#rrggbb`. */
export function hexOf(text: string): string | undefined {
  const color = text.trim().replace(/^[\da-f]+$/i, '#$&');
  if (!CSS.supports('color', color)) return undefined;
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = 'transparent';
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha] = context.getImageData(0, 0, 1, 1).data;
  return alpha === 255 ? `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')}` : undefined;
}

/** Says which colours are too faint to read, given each token's light and dark value. */
export function contrastWarnings(colors: ReadonlyMap<string, readonly string[]>): string[] {
  return ['light', 'dark'].flatMap((scheme, index) => {
    const color = (name: string): string => colors.get(`--gme-${name}`)![index]!;
    return PAIRS.flatMap(([ink, papers, least]) => {
      const ratio = (paper: string): number => contrast(color(ink), color(paper));
      const worst = papers.reduce((first, second) => (ratio(second) < ratio(first) ? second : first));
      const shown = Math.floor(ratio(worst) * 10) / 10;
      return shown < least ? `In ${scheme}, ${ink} on ${worst} is ${shown}:1; it needs ${least}:1.` : [];
    });
  });
}
