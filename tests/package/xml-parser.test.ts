import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, expect, it, vi } from 'vitest';
import { decodeText, parseXml } from '../../packages/core/src/xml/index.js';
import { trimmedXmlParser } from '../../scripts/build/xml-parser.js';
import { corpus, describeCorpus, readCorpus, scratchFolder } from '../support/node.js';

let code: string;
beforeAll(async () => void (code = await trimmedXmlParser()));
afterEach(() => vi.doUnmock('fast-xml-parser'));

/** Each copy of the module has its own class for attributes. */
const plain = ({ attributes, children, ...rest }) => ({
  ...rest,
  attributes: [...attributes],
  children: children.map(plain),
});

/** `parseXml` as browsers get it. */
async function trimmedParseXml() {
  const file = join(scratchFolder(), 'parser.mjs');
  writeFileSync(file, code);
  const { XMLParser } = await import(file);
  const parse = vi.spyOn(XMLParser.prototype, 'parse');
  vi.resetModules();
  vi.doMock('fast-xml-parser', () => ({ XMLParser }));
  const trimmed = (await import('../../packages/core/src/xml/index.js')).parseXml;
  trimmed('<a/>');
  expect(parse).toHaveBeenCalled();
  parse.mockRestore();
  return trimmed;
}

it('the parser that browsers get reads every sort of markup as the library does', async () => {
  const trimmed = await trimmedParseXml();
  for (const text of [
    '<?xml version="1.0"?><!DOCTYPE a SYSTEM "a.dtd"><a b="1" c=\'&lt;&#65;\' d="">2.50</a>',
    '<a><?sheet version="1.1"?><!-- <b> -->x &amp; y<![CDATA[<&]]><b/><b c=">" /></a>',
    '<x:a xmlns:x="u" x:b="true">\r\n<toString valueOf="0x10"> 007 </toString></x:a>',
    `<a>${'<b c="d"><e>f</e></b>'.repeat(6000)}</a>`,
  ]) {
    expect(plain(trimmed(text))).toEqual(plain(parseXml(text)));
  }
});

describeCorpus('the parser that browsers get', () => {
  it('reads real files as the library does', async () => {
    const trimmed = await trimmedParseXml();
    const projects = corpus.projects
      .filter(({ objects }) => objects < 300)
      .slice(0, 3)
      .map(({ project }) => project);
    for (const path of [...projects, ...corpus.paradigms.slice(0, 3)]) {
      const text = decodeText(readCorpus(path));
      expect(plain(trimmed(text)), path).toEqual(plain(parseXml(text)));
    }
  });
});
