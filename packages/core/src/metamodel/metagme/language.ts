import { buildParadigm } from '../../paradigm/build.js';
import { translateSpec } from '../../paradigm/define/translate.js';
import type { Paradigm } from '../../paradigm/index.js';
import { OLD_SHEET } from './attributes.js';
import { GUARDS } from './guards.js';
import { KINDS } from './kinds.js';

const built = new Map<boolean, Paradigm>();

/**
 * MetaGME, the language in which languages are drawn. It has the name and GUID of desktop GME's, so that each
 * loads the other's metamodels. With `oldSheets`, sheets also accept three attributes of the oldest versions.
 */
export function metaGme({ oldSheets = false } = {}): Paradigm {
  if (!built.has(oldSheets)) {
    const ParadigmSheet = { ...KINDS.ParadigmSheet, attributes: oldSheets ? OLD_SHEET : {} };
    const definition = translateSpec({
      name: 'MetaGME',
      guid: '{C84D2738-4519-44F2-B4C1-114F73567576}',
      kinds: { ...KINDS, ParadigmSheet },
      root: ['ParadigmSheet', 'SheetFolder'],
      constraints: GUARDS,
    });
    built.set(oldSheets, buildParadigm(definition));
  }
  return built.get(oldSheets)!;
}
