const DEFINITION = /<(clipPath|linearGradient) id="gme-\w+".*?<\/\1>/gs;
const ICON =
  /<image href="(data:[^"]*)"( width="[^"]*" height="[^"]*") preserveAspectRatio="none"([^>]*)\/>/g;

/** Drawings carry their own gradients, clips and icons. A file needs each only once, and its ids unique. */
export function shareDefinitions(markup: string): string {
  const definitions = new Set<string>();
  const icons = new Map<string, string>();
  const body = markup
    .replace(DEFINITION, (definition) => (definitions.add(definition), ''))
    .replace(ICON, (_, href: string, size: string, rest: string) => {
      let id = icons.get(href);
      if (!id) {
        icons.set(href, (id = `gme-icon-${icons.size + 1}`));
        const stretch = 'preserveAspectRatio="none"';
        definitions.add(
          `<symbol id="${id}" viewBox="0 0 1 1" ${stretch}><image href="${href}" width="1" height="1" ${stretch}/></symbol>`,
        );
      }
      return `<use href="#${id}"${size}${rest}/>`;
    });
  return definitions.size > 0 ? `<defs>\n${[...definitions].join('\n')}\n</defs>\n${body}` : body;
}
