import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ReadError } from '../errors/index.js';
import {
  decodeText,
  escapeAttribute,
  escapeText,
  MAX_DEPTH,
  MAX_SIZE,
  parseXml,
  unwritableCharacter,
} from './index.js';

const read = (source) => parseXml(decodeText(source));
const plain = ({ tag, attributes, text, children }) => ({
  tag,
  attributes: Object.fromEntries(attributes.keys().map((name) => [name, attributes.get(name)])),
  text,
  children: children.map(plain),
});
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const bytes = (text) => Buffer.from(text, 'latin1');

const BODY = '<a name="é €">\n<b>“x” &amp; y\nz</b></a>';
const CLEAN = `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE a SYSTEM "mga.dtd">\n${BODY}`;
const IN_1252 = '<a name="\xe9 \x80">\n<b>\x93x\x94 &amp; y\nz</b></a>';

describe('files as people save them', () => {
  it('refuses UTF-8 with a stray byte, where windows-1252 would garble the rest', () => {
    const mixed = Buffer.concat([Buffer.from('<a name="é €">\n'), bytes('Zo\xeb</a>')]);
    expect(() => decodeText(mixed)).toThrow(/^Line 2, column 3: The file is UTF-8, but/);
  });

  it.each(
    Object.entries({
      'UTF-8': Buffer.from(CLEAN),
      'UTF-8 with a BOM': Buffer.from(`\ufeff${CLEAN}`),
      'a string with a BOM': `\ufeff${CLEAN}`,
      'UTF-16LE with a BOM': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16LE without': Buffer.from(CLEAN, 'utf16le'),
      'UTF-16BE with a BOM': utf16be(`\ufeff${CLEAN}`),
      'UTF-16BE without': utf16be(CLEAN),
      'UTF-8 that says UTF-16': Buffer.from(CLEAN.replace('UTF-8', 'UTF-16')),
      'windows-1252, undeclared': bytes(`<?xml version="1.0"?>${IN_1252}`),
      'windows-1252, declared': bytes(`<?xml version="1.0" encoding="windows-1252"?>${IN_1252}`),
      'windows-1252 that says UTF-8': bytes(`<?xml version="1.0" encoding="UTF-8"?>${IN_1252}`),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'no prolog': BODY,
      'blank lines around': `\n\n${CLEAN}\n\n`,
      'character references': CLEAN.replace('é', '&#233;').replace('€', '&#x20AC;').replace('&amp;', '&#38;'),
      comments: CLEAN.replace('y', "<!-- it's <c> & -->y").replace('<a', '<!-- x --><a') + '<!-- end -->',
      CDATA: CLEAN.replace('&amp; y', '<![CDATA[& y]]><![CDATA[]]>'),
      'processing instructions': CLEAN.replace('<b>', "<?note it's?><b>"),
      'an internal subset': `<!DOCTYPE a [<!ELEMENT a ANY><!-- ]> ' --><!ENTITY x "]>">]>${BODY}`,
      'single quotes and spaces': CLEAN.replace('name="é €"', "\n\tname = 'é €' ").replace('</b>', '</b >'),
    }),
  )('reads %s like a clean file', (_, source) => {
    expect(plain(read(source))).toEqual({
      tag: 'a',
      attributes: { name: 'é €' },
      text: '\n',
      children: [{ tag: 'b', attributes: {}, text: '“x” & y\nz', children: [] }],
    });
  });

  it('follows a declared code page', () => {
    expect(read(bytes('<?xml version="1.0" encoding="windows-1251"?><a>\xe4\xe0</a>')).text).toBe('да');
  });

  it('gives each element its line', () => {
    const root = read('<!-- 1\r\n2 -->\r\n<a>\r\n<b\r\nx="1"/><![CDATA[<no>\n]]><c/></a>');
    expect([root, ...root.children].map(({ line }) => line)).toEqual([3, 4, 6]);
  });

  it('takes any name as only a name', () => {
    const { attributes, children } = read('<a __proto__="1" constructor="2"><constructor/></a>');
    expect([...attributes.keys(), children[0].tag]).toEqual(['__proto__', 'constructor', 'constructor']);
  });

  it('turns raw white space in attributes into spaces, and resolves references once', () => {
    expect(read('<a x="1\n2\t3&#10;&amp;lt;"/>').attributes.get('x')).toBe('1 2 3\n&lt;');
  });
});

describe('bad files', () => {
  const laughs = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('');

  it.each([
    ['', /empty/],
    ['<a>\n<b></a>', /^Line 2, column 4: Found <\/a>, but <b> from line 2 is still open/],
    ['<a/><b/>', /follows the end of the root/],
    ['<a/>text', /after the end of the root/],
    ['<a x="1" x="2"/>', /"x" twice/],
    ['<a x=1></a>', /malformed/],
    ['<a x="<"></a>', /malformed/],
    ['<a>1 < 2</a>', /&lt;/],
    ['<a x="R&D"></a>', /&amp;/],
    ['<a>&nbsp;</a>', /entity &nbsp;/],
    ['<a>&#1;</a>', /not a character/],
    ['<a>&#x110000;</a>', /not a character/],
    ['<a>\n\u0001</a>', /^Line 2.*U\+0001/],
    ['<a x="1\n&b;"/>', /^Line 2, column 1: The entity &b;/],
    ['plant.xme', /not XML/],
    [`<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a>&e30;</a>`, /own entities are not expanded/],
    ['<!DOCTYPE a [<!ENTITY x SYSTEM "other.xml">]><a>&x;</a>', /own entities are not expanded/],
    ['<!DOCTYPE html><html><title>404 Not Found</title><p>Gone</html>', /HTML page \("404 Not Found"\)/],
    ['<a>\n<<<<<<< HEAD\n<b/>\n=======\n<c/>\n>>>>>>> topic\n</a>', /^Line 2: .*merge conflict/],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:0', /git lfs pull/],
    [bytes('\x00\x00\x00\x00\x01\x00\x00\x00\xff\xfe'), /\.mga.*Export XML/],
    [bytes('\x10\x00\x00\x00\x9a\x13'), /\.mga.*Export XML/],
    [bytes('PK\x03\x04\x14\x00'), /archive/],
    [null, /string or a Uint8Array/],
  ])('refuses %j', (source, message) => {
    expect(() => read(source)).toThrow(ReadError);
    expect(() => read(source)).toThrow(message);
  });

  it('calls every cut of a file truncated', () => {
    const text = CLEAN.replace('<b>', '<!-- c --><b><![CDATA[x]]>');
    for (let length = 1; length < text.length; length++) {
      expect(() => read(text.slice(0, length)), text.slice(0, length)).toThrow(/truncated/);
    }
  });

  it('reads up to its limits and refuses beyond them', () => {
    const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(read(nested(MAX_DEPTH)).tag).toBe('a');
    expect(() => read(nested(MAX_DEPTH + 1))).toThrow(/nested deeper than the limit/);
    expect(() => read(new Uint8Array(MAX_SIZE + 1))).toThrow(/larger than the limit/);
  });

  it('throws nothing but a ReadError, however a file is damaged', () => {
    const damage = fc.tuple(fc.nat(CLEAN.length), fc.nat(3), fc.constantFrom(...'<>&"\'/!?[]-= x'));
    const property = fc.property(fc.array(damage, { maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        CLEAN,
      );
      try {
        read(text);
      } catch (error) {
        expect(error).toBeInstanceOf(ReadError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe('escaping', () => {
  it('keeps any text that XML can hold', () => {
    const unit = fc.oneof(
      fc.constantFrom(...'\r\n\t <>&"\']', '&amp;', ']]>', '😀'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    const property = fc.property(fc.string({ unit }), (text) => {
      fc.pre(!unwritableCharacter(text));
      const element = read(Buffer.from(`<a x="${escapeAttribute(text)}">${escapeText(text)}</a>`));
      expect([element.text, element.attributes.get('x')]).toEqual([text, text]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('names a character that XML cannot hold', () => {
    const found = ['a\0', '\x0b', '\ud83d', '\uffff', '😀\t\r\n\x7f'].map(unwritableCharacter);
    expect(found).toEqual(['U+0000', 'U+000B', 'U+D83D', 'U+FFFF', undefined]);
  });
});
