// fast-xml-parser always imports its entity decoder, DOCTYPE reader, number parser, validator and path matcher:
// 16 kB gzipped. packages/core/src/xml does those jobs itself or has no use for them, and gives the parser only a
// validated root element, so that code never runs. This makes a copy without it. The "browser" field of
// package.json gives that copy to dist/browser and to users' bundlers; Node runs the library itself.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'vite';
import { readJson } from './workspaces.js';

const LIBRARY = 'node_modules/fast-xml-parser';
const PREFIX = '\0unused:';

/** What stands in for each import: only as much as the parser touches with our options. */
const STAND_INS = new Map([
  [
    '@nodable/entities',
    `export class EntityDecoder { reset() {} }
     export const XML = {}, CURRENCY = {}, COMMON_HTML = {}, ENTITY_ACTION = {};`,
  ],
  ['is-unsafe', 'export let isUnsafe, HTML, XML;'],
  [
    'path-expression-matcher',
    `export class Matcher { readOnly() {} reset() {} push() {} pop() {} getCurrentTag() {} }
     export class ExpressionSet { size = 0; }
     export let Expression;`,
  ],
  ['strnum', 'export default undefined;'],
  ['./DocTypeReader.js', 'export default class {}'],
  ['./node2json.js', 'export default undefined;'],
  ['../validator.js', 'export let validate;'],
]);

const withStandIns = {
  name: 'gme-trim-xml-parser',
  enforce: 'pre',
  resolveId: (source) => (STAND_INS.has(source) ? PREFIX + source : undefined),
  load: (id) => (id.startsWith(PREFIX) ? STAND_INS.get(id.slice(PREFIX.length)) : undefined),
};

export function xmlParserLicense() {
  const { version, license } = readJson(`${LIBRARY}/package.json`);
  return `## fast-xml-parser - ${version} (${license})\n\n${readFileSync(`${LIBRARY}/LICENSE`, 'utf8')}`;
}

/** The text of a module that exports `XMLParser`. */
export async function trimmedXmlParser() {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [withStandIns],
    build: {
      write: false,
      minify: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input: `${LIBRARY}/src/xmlparser/XMLParser.js`, preserveEntrySignatures: 'strict' },
    },
  });
  const code = output[0].code.replace('XMLParser as default', 'XMLParser');
  return `/*\n${xmlParserLicense()}*/\n${code}`;
}

export async function buildXmlParser() {
  const file = readJson('package.json').browser['fast-xml-parser'];
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, await trimmedXmlParser());
}
