// fast-xml-parser always imports its entity decoder, DOCTYPE reader, number parser and validator: 12 kB gzipped.
// packages/core/src/xml does those jobs itself and gives the parser only a validated root element, so that code
// never runs. The browser bundle leaves it out. The package trials read files through the result.

const PREFIX = '\0unused:';

/** What stands in for each import: only as much as the parser touches when it starts. */
const STAND_INS = new Map([
  [
    '@nodable/entities',
    `export class EntityDecoder { reset() {} }
     export const XML = {}, CURRENCY = {}, COMMON_HTML = {}, ENTITY_ACTION = {};`,
  ],
  ['is-unsafe', 'export let isUnsafe, HTML, XML;'],
  ['strnum', 'export default undefined;'],
  ['./DocTypeReader.js', 'export default class {}'],
  ['../validator.js', 'export let validate;'],
]);

export function trimXmlParser() {
  return {
    name: 'gme-trim-xml-parser',
    enforce: 'pre',
    resolveId: (source, importer) =>
      STAND_INS.has(source) && importer?.includes('/fast-xml-parser/') ? PREFIX + source : undefined,
    load: (id) => (id.startsWith(PREFIX) ? STAND_INS.get(id.slice(PREFIX.length)) : undefined),
  };
}
