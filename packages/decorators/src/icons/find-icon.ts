import type { Icon, IconData, Lookup } from './icon-library.js';
import { candidateNames } from './icon-names.js';

/** Shows a URL as it is, which needs neither CORS nor `data:` in the page's security policy. */
function loadImage(href: string): Promise<Icon | undefined> {
  return new Promise((resolve) => {
    const image = new Image();
    image.onload = () =>
      resolve({ href, width: image.naturalWidth || 32, height: image.naturalHeight || 32 });
    image.onerror = () => resolve(undefined);
    image.src = href;
  });
}

async function load(data: IconData, file: string, embed: boolean): Promise<Icon | undefined> {
  const isAddress = typeof data === 'string' || data instanceof URL;
  const onPage = !embed && typeof Image !== 'undefined';
  if (isAddress && onPage && !/\.(tiff?|[ew]mf)$/i.test(file)) return loadImage(String(data));
  const icon = await (await import('./image-files.js')).readIcon(data);
  // Where a security policy forbids data: URLs, the default look is better than a broken image.
  return icon && onPage && !(await loadImage(icon.href)) ? undefined : icon;
}

/** The first image that a lookup has under one of the file names that `name` may stand for. */
export async function findIcon(
  name: string,
  lookups: readonly Lookup[],
  embed: boolean,
): Promise<Icon | undefined> {
  for (const lookup of lookups) {
    for (const file of candidateNames(name)) {
      try {
        for (const answer of lookup(file)) {
          const data = await answer;
          const icon = data && (await load(data, file, embed));
          if (icon) return icon;
        }
      } catch {
        // As in GME, an icon that cannot be had gives the default look.
      }
    }
  }
  return undefined;
}
