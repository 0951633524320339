// A content security policy may forbid `data:` images, so an exported drawing's icons are decoded by hand.

/** Holds an icon's address in place of `href`. The image would be fetched as soon as the drawing joined a page. */
export const addressAttribute = 'data-address';

export function parseDrawing(markup: string): SVGSVGElement {
  const inert = markup.replaceAll('<image href=', `<image ${addressAttribute}=`);
  return new DOMParser().parseFromString(inert, 'image/svg+xml').querySelector('svg')!;
}

/** The bitmap for each `href` of a `<use>`. Undefined if the drawing holds any other image, such as an SVG icon. */
export async function decodeIcons(root: SVGSVGElement): Promise<Map<string, ImageBitmap> | undefined> {
  const decode = async (image: Element): Promise<[string, ImageBitmap]> => {
    const content = atob(image.getAttribute(addressAttribute)!.split(';base64,')[1]!);
    const bytes = Uint8Array.from(content, (each) => each.charCodeAt(0));
    return [`#${image.closest('symbol')!.id}`, await createImageBitmap(new Blob([bytes]))];
  };
  try {
    const icons = new Map(await Promise.all([...root.querySelectorAll('image')].map(decode)));
    return [...root.querySelectorAll('use')].every((use) => icons.has(use.getAttribute('href')!))
      ? icons
      : undefined;
  } catch {
    return undefined;
  }
}

/** Makes the icons of a parsed drawing show in the document that it is now part of. */
export async function showIcons(root: SVGSVGElement): Promise<void> {
  const icons = await decodeIcons(root);
  const page = root.ownerDocument;
  if (!icons) {
    const restore = (image: Element): Promise<unknown> =>
      new Promise((resolve) => {
        for (const type of ['load', 'error']) image.addEventListener(type, resolve);
        image.setAttribute('href', image.getAttribute(addressAttribute)!);
      });
    return void (await Promise.all([...root.querySelectorAll(`image[${addressAttribute}]`)].map(restore)));
  }
  for (const use of root.querySelectorAll('use')) {
    const icon = icons.get(use.getAttribute('href')!)!;
    const holder = page.createElementNS(root.namespaceURI, 'foreignObject');
    for (const { name, value } of use.attributes) holder.setAttribute(name, value);
    const bitmap = Object.assign(page.createElement('canvas'), { width: icon.width, height: icon.height });
    Object.assign(bitmap.style, { display: 'block', width: '100%', height: '100%' });
    bitmap.getContext('2d')!.drawImage(icon, 0, 0);
    holder.append(bitmap);
    use.replaceWith(holder);
  }
}
