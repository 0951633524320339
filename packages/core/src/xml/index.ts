// Internal to core: the file formats build on these.
export { decodeText } from './decode.js';
export { escapeAttribute, escapeText, isNameToken, unwritableCharacter } from './escape.js';
export { MAX_DEPTH, MAX_SIZE } from './limits.js';
export { parseXml, parseXmlInSteps, type XmlElement } from './parse.js';
export { placeOf, rejectForeignText, wrongRootError } from './recognize.js';
