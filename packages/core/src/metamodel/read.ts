import { openContents, readContents, type FileContents } from '../formats/contents.js';
import type { Paradigm } from '../paradigm/index.js';
import type { Project } from '../project/index.js';
import { finish } from '../steps/steps.js';
import { metaGme } from './metagme/language.js';

/** The version of MetaGME that fits a file, if it is a metamodel. Only old versions gave sheets attributes. */
export function metaGmeFor({ data }: FileContents): Paradigm | undefined {
  if (data.info.paradigmName !== 'MetaGME') return undefined;
  const oldSheets =
    data.objects.some(({ kind, attributes }) => kind === 'ParadigmSheet' && attributes?.length) ||
    (data.defaults ?? []).some(([kind]) => kind === 'ParadigmSheet');
  return metaGme({ oldSheets });
}

/** Opens a project under the built-in MetaGME, whichever version saved it. Any other gets an inferred paradigm. */
export function readMetamodel(source: string | Uint8Array): Project {
  const contents = finish(readContents(source));
  return finish(openContents(contents, metaGmeFor(contents)));
}
