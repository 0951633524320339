import { ReadError } from '../errors/index.js';
import { MAX_SIZE } from './limits.js';
import { placeOf } from './recognize.js';

/** Bytes 0x80 to 0x9f. Some versions of Node decode windows-1252 as Latin-1, which differs only here. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * The text of a file, without a byte order mark. The bytes decide the encoding before the declaration does,
 * because editors re-encode a file and leave its declaration as it was.
 */
export function decodeText(source: string | Uint8Array): string {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new ReadError("Expected the file's content, as a string or a Uint8Array.");
  }
  if (source.length > MAX_SIZE) {
    throw new ReadError(
      `The file is larger than the limit of ${MAX_SIZE / 2 ** 20} MB. Split it into libraries.`,
    );
  }
  const text = (typeof source === 'string' ? source : decodeBytes(source)).replace(/^\ufeff+/, '');
  rejectBinary(text.slice(0, 512));
  return text;
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) {
    return decodeUtf16(bytes, 'utf-16le');
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) {
    return decodeUtf16(bytes, 'utf-16be');
  }
  const head = decodeWindows1252(bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(head)?.[1] ?? 'utf-8';
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes, declared);
  }
}

function decodeUtf16(bytes: Uint8Array, encoding: string): string {
  // Streaming holds back half a character at the end, so a cut file is reported as cut.
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    throw new ReadError('The file starts as UTF-16 but is damaged. Save it again as UTF-8.');
  }
}

/** Bytes that are not UTF-8: the declared code page, else the one that GME writes without saying so. */
function decodeLegacy(bytes: Uint8Array, declared: string): string {
  let decoder;
  try {
    decoder = new TextDecoder(declared);
  } catch {
    throw new ReadError(`The file's encoding, "${declared}", is not supported. Save it as UTF-8.`, {
      line: 1,
    });
  }
  if (!/^(utf-|windows-1252)/.test(decoder.encoding)) return decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') rejectDamagedUtf8(bytes);
  return decodeWindows1252(bytes[0] === 0xef && bytes[1] === 0xbb ? bytes.subarray(3) : bytes);
}

/** Read as windows-1252, a file that is UTF-8 but for a few bytes would have all its other accents garbled. */
function rejectDamagedUtf8(bytes: Uint8Array): void {
  // Streaming holds back half a character at the end, so a cut file is reported as cut.
  const text = new TextDecoder().decode(bytes, { stream: true });
  const foreign = text.replace(/\p{ASCII}+/gu, '');
  const sound = foreign.replaceAll('\ufffd', '').length;
  const first = text.indexOf('\ufffd');
  if (first === -1 || sound < foreign.length - sound) return;
  throw new ReadError(
    'The file is UTF-8, but a character here is in another encoding. Type it again and save the file as UTF-8.',
    placeOf(text, first),
  );
}

function decodeWindows1252(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80]!);
}

function rejectBinary(head: string): void {
  // eslint-disable-next-line no-control-regex -- the signatures of zip and gzip
  if (/^(PK\x03\x04|\x1f[‹\ufffd])/.test(head)) {
    throw new ReadError('This is a compressed archive. Unpack it and open the .xme or .xmp file inside.');
  }
  // eslint-disable-next-line no-control-regex -- text files have no such characters
  if (/^\s*[<{]/.test(head) ? /^\s*.\0/.test(head) : /[\0-\x08\x0e-\x1f]/.test(head)) {
    throw new ReadError(
      'This is a binary file, perhaps an .mga project or an .mta paradigm. Only desktop GME reads those. ' +
        'For a project, choose File > Export XML in GME and open the .xme. ' +
        'For a paradigm, open the .xmp that lies beside the .mta.',
    );
  }
}
